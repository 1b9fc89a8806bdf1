#include "io/study_json.h"

#include "io/json_writer.h"
#include "io/series_axis.h"

#include <QByteArrayList>

namespace hearthplan {
namespace {

QByteArray listText(const QByteArrayList& items) {
    return '[' + items.join(", ") + ']';
}

QByteArray ringText(const GeoRing& ring) {
    QByteArrayList corners;
    for (const GeoPoint corner : ring)
        corners += listText({exactDigits(corner.longitudeDeg), exactDigits(corner.latitudeDeg)});
    return listText(corners);
}

class Writer {
public:
    explicit Writer(SeriesShelf& shelf) : shelf_(shelf) {}

    QByteArray write(const Record& study, bool withSeries) {
        json_.beginObject().key("version").number(studyVersion);
        writeEntries(studyComponent(), withAxisPinned(study));
        if (withSeries && !shelf_.empty()) {
            json_.key("series").beginObject();
            for (const auto& [name, data] : shelf_)
                json_.key(name).numbers(data->values());
            json_.endObject();
        }
        return json_.endObject().finish();
    }

private:
    void writeEntries(const Component& component, const Record& record) {
        for (const Field& field : component.fields) {
            if (const Value* value = record.find(field.key)) {
                json_.key(field.key);
                std::visit([this](const auto& held) { writeValue(held); }, *value);
            }
        }
        for (const Part& part : component.parts) {
            const std::span<const Record> list = record.parts(part.key);
            if (list.empty())
                continue;
            const bool asList = part.presence == Presence::List || list.size() > 1;
            json_.key(part.key);
            if (asList)
                json_.beginList();
            for (const Record& item : list) {
                json_.beginObject();
                writeEntries(*part.component, item);
                json_.endObject();
            }
            if (asList)
                json_.endList();
        }
    }

    void writeValue(bool flag) { json_.flag(flag); }
    void writeValue(double number) { json_.number(number); }
    void writeValue(const std::string& words) { json_.text(words); }

    void writeValue(const Names& names) {
        json_.beginList();
        for (const std::string& name : names)
            json_.text(name);
        json_.endList();
    }

    void writeValue(const Footprint& footprint) {
        QByteArrayList parts;
        for (const GeoPolygon& part : footprint.outline()) {
            QByteArrayList rings{ringText(part.outer)};
            std::ranges::transform(part.courtyards, std::back_inserter(rings), ringText);
            parts += listText(rings);
        }
        json_.verbatim(listText(parts));
    }

    void writeValue(const Lines& lines) {
        json_.beginList();
        for (const GeoLine& line : lines.all())
            json_.verbatim(ringText(line));
        json_.endList();
    }

    void writeValue(const Series& series) {
        if (const std::optional<double> number = series.plainNumber()) {
            json_.number(*number);
            return;
        }
        json_.beginObject();
        if (const auto* number = std::get_if<double>(&series.source)) {
            json_.key("value").number(*number);
        } else if (const auto* schedule = std::get_if<WeeklySchedule>(&series.source)) {
            json_.key("weekday").numbers(schedule->weekday);
            if (schedule->weekend != schedule->weekday)
                json_.key("weekend").numbers(schedule->weekend);
        } else {
            json_.key("series").text(shelve(std::get<SharedSeriesData>(series.source)));
        }
        if (series.annualTotal)
            json_.key("annual_total").number(*series.annualTotal);
        if (series.scale != 1)
            json_.key("scale").number(series.scale);
        if (series.offset != 0)
            json_.key("offset").number(series.offset);
        json_.endObject();
    }

    /// Two files of one name may hold different values; the later then gets a number.
    std::string shelve(const SharedSeriesData& data) {
        std::string name = data->name();
        for (int copy = 2; shelf_.try_emplace(name, data).first->second->digest() != data->digest(); ++copy)
            name = data->name() + " (" + std::to_string(copy) + ')';
        return name;
    }

    SeriesShelf& shelf_;
    JsonWriter json_;
};

} // namespace

QByteArray studyToJson(const Record& study) {
    SeriesShelf series;
    return Writer(series).write(study, true);
}

QByteArray studyToJson(const Record& study, SeriesShelf& series) {
    return Writer(series).write(study, false);
}

} // namespace hearthplan
