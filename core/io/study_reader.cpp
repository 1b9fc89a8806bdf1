#include "io/study_json.h"

#include "io/json.h"
#include "io/series_axis.h"
#include "io/series_file.h"
#include "io/weather/weather_file.h"
#include "model/climate_catalogue.h"
#include "model/fields/tables.h"
#include "model/study.h"
#include "model/validation.h"

#include <QDir>

#include <numeric>

namespace hearthplan {
namespace {

InputError fault(const std::string& place, Text cause) {
    return {"", Text::verbatim(place), std::move(cause)};
}

InputError notA(const std::string& place, const Text& allowed, const Json& given) {
    const Text what = given.is_object()  ? Text::tr("an object")
                      : given.is_array() ? Text::tr("a list of %1").arg(static_cast<double>(given.size()))
                                         : Text::verbatim(given.dump());
    return fault(place, Text::tr("must be %1, not %2").arg(allowed).arg(what));
}

std::size_t editDistance(std::string_view from, std::string_view to) {
    std::vector<std::size_t> row(to.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : from) {
        std::size_t diagonal = row[0]++;
        for (std::size_t i = 1; i < row.size(); ++i)
            diagonal =
                std::exchange(row[i], std::min({row[i] + 1, row[i - 1] + 1, diagonal + (letter == to[i - 1] ? 0 : 1)}));
    }
    return row.back();
}

InputError unknownKey(const std::string& place, const std::string& key, const std::vector<std::string>& known) {
    const std::string typed = QString::fromStdString(key).toLower().toStdString();
    const auto distance = [&](const std::string& candidate) {
        return typed.size() > 3 && candidate.starts_with(typed) ? 1 : editDistance(typed, candidate);
    };
    const std::string nearest = std::ranges::min(known, {}, distance);
    std::string list;
    for (const std::string& candidate : known)
        list += (list.empty() ? "" : ", ") + candidate;
    return fault(keyPath(place, key), distance(nearest) <= 2 + typed.size() / 8
                                          ? Text::tr("is not a known key; did you mean \"%1\"?").arg(nearest)
                                          : Text::tr("is not a known key; the keys here are %1").arg(list));
}

double readNumber(const Json& json, const std::string& place) {
    if (!json.is_number())
        throw notA(place, Text::tr("a number"), json);
    return json.get<double>();
}

QString readText(const Json& json, const std::string& place) {
    if (!json.is_string())
        throw notA(place, Text::tr("text"), json);
    return QString::fromStdString(json.get<std::string>());
}

Profile readNumbers(const Json& json, const std::string& place) {
    if (!json.is_array())
        throw notA(place, Text::tr("a list of numbers"), json);
    Profile values;
    for (const Json& item : json)
        values.push_back(item.is_number() ? item.get<double>()
                                          : readNumber(item, place + '[' + std::to_string(values.size()) + ']'));
    return values;
}

std::array<double, 24> readDay(const Json& json, const std::string& place) {
    std::array<double, 24> day{};
    if (json.is_number())
        day.fill(json.get<double>());
    else if (json.is_array() && json.size() == day.size())
        std::ranges::copy(readNumbers(json, place), day.begin());
    else
        throw notA(place, Text::tr("a number or a list of 24 numbers"), json);
    return day;
}

std::vector<GeoPoint> readPoints(const Json& json, const std::string& place) {
    std::vector<GeoPoint> points;
    for (const Json& point : json) {
        if (!point.is_array() || point.size() < 2 || !point[0].is_number() || !point[1].is_number())
            throw fault(place, Text::tr("must be a list of corners, each as [longitude, latitude]"));
        points.push_back({point[0].get<double>(), point[1].get<double>()});
    }
    return points;
}

/// GeoJSON's coordinates of a multilinestring.
Lines readLines(const Json& json, const std::string& place) {
    std::vector<GeoLine> lines;
    for (const Json& line : json)
        lines.push_back(readPoints(line, place + '[' + std::to_string(lines.size()) + ']'));
    return Lines(std::move(lines));
}

/// GeoJSON's coordinates of a multipolygon or polygon, or a bare ring.
Outline readOutline(Json json, const std::string& place) {
    int depth = 0;
    for (const Json* inner = &json; inner->is_array() && !inner->empty(); inner = &inner->front())
        ++depth;
    if (depth < 2 || depth > 4)
        throw fault(place, Text::tr("must be a list of corners, each as [longitude, latitude]"));
    for (; depth < 4; ++depth)
        json = Json::array({std::move(json)});

    Outline outline;
    for (const Json& polygon : json) {
        GeoPolygon& part = outline.emplace_back();
        for (const Json& corners : polygon) {
            GeoRing& ring = &corners == &polygon.front() ? part.outer : part.courtyards.emplace_back();
            ring = readPoints(corners, place);
            if (ring.size() > 1 && ring.front() == ring.back())
                ring.pop_back();
        }
    }
    return outline;
}

class Reader {
public:
    explicit Reader(StudySources sources) : sources_(std::move(sources)) {}

    Study readStudy(Json json) {
        if (!json.is_object())
            throw notA("", Text::tr("a study: an object with \"households\""), json);
        if (json.contains("version") && readNumber(json["version"], "version") != studyVersion) {
            throw fault(
                "version",
                Text::tr("is %1, but this Hearthplan reads version %2").arg(json["version"].dump()).arg(studyVersion));
        }
        if (json.contains("series"))
            readShelf(json["series"]);
        json.erase("version");
        json.erase("series");

        Record study = readRecord(studyComponent(), json, "");
        study = withAxisOfSeries(study);
        if (problems_.empty())
            return Study(study);
        std::ranges::move(fieldProblems(study), std::back_inserter(problems_));
        throw InputError(std::move(problems_));
    }

private:
    /// Notes a fault and goes on, so that the user hears of all at once.
    template <class Step>
    void collect(Step step) {
        try {
            step();
        } catch (const InputError& error) {
            problems_.insert(problems_.end(), error.problems().begin(), error.problems().end());
        }
    }

    /// Names the key as well as the place in the file that it refers to.
    template <class Step>
    static std::invoke_result_t<Step> inFile(const std::string& place, Step step) {
        try {
            return step();
        } catch (const InputError& error) {
            const Problem& problem = error.problems().front();
            if (problem.file.empty())
                throw;
            throw fault(place, problem.text());
        }
    }

    [[nodiscard]] QString pathOf(const Json& json, const std::string& place) const {
        if (!sources_.folder)
            throw fault(place, Text::tr("a project holds its series and cannot refer to a file"));
        return QDir(*sources_.folder).filePath(readText(json, place).replace(u'\\', u'/'));
    }

    void readShelf(const Json& json) {
        if (!json.is_object())
            throw notA("series", Text::tr("an object of named lists"), json);
        for (const auto& [name, values] : json.items())
            sources_.series[name] = std::make_shared<SeriesData>(name, readNumbers(values, keyPath("series", name)));
    }

    Record readRecord(const Component& component, const Json& json, const std::string& place) {
        if (!json.is_object())
            throw notA(place, Text::tr("an object"), json);
        Record record;
        Record ofFile;
        for (const auto& item : json.items()) {
            collect([&] {
                if (&component == &weatherTable() && item.key() == "file")
                    ofFile =
                        inFile(place, [&] { return readWeatherFile(pathOf(item.value(), keyPath(place, "file"))); });
                else
                    readEntry(component, item.key(), item.value(), place, record);
            });
        }
        // The site has the study's country to go by, and a zone only its climate.
        if (ofFile.find("latitude") && place != "weather")
            ofFile.set("climate",
                       nearestClimate(numberIn(ofFile, "latitude", 0), numberIn(ofFile, "longitude", 0)).name);
        return ofFile.values().empty() ? record : record.over(ofFile);
    }

    void readEntry(const Component& component, const std::string& key, const Json& json, const std::string& place,
                   Record& record) {
        const Field* field = component.field(key);
        const Part* part = component.part(key);
        if (!field && !part) {
            std::vector<std::string> known;
            std::ranges::transform(component.fields, std::back_inserter(known), &Field::key);
            std::ranges::transform(component.parts, std::back_inserter(known), &Part::key);
            throw unknownKey(place, key, known);
        }
        if (json.is_null())
            return;
        if (field) {
            record.set(key, readValue(*field, json, keyPath(place, key)));
        } else if (json.is_array() && (part->presence == Presence::List || part->presence == Presence::OneOrMore)) {
            for (int index = 0; index < std::ssize(json); ++index)
                record.addPart(key,
                               readRecord(*part->component, json[index], keyPath(place, *part, index, json.size())));
        } else if (part->presence == Presence::List) {
            throw notA(keyPath(place, key), Text::tr("a list"), json);
        } else {
            record.addPart(key, readRecord(*part->component, json, keyPath(place, key)));
        }
    }

    Value readValue(const Field& field, const Json& json, const std::string& place) {
        if (field.kind == FieldKind::Corners)
            return Footprint(readOutline(json, place));
        if (field.kind == FieldKind::Streets && json.is_array())
            return readLines(json, place);
        if (field.kind == FieldKind::NameList && json.is_string())
            return Names{json.get<std::string>()};
        if (field.kind == FieldKind::NameList && json.is_array()) {
            Names names;
            for (const Json& name : json)
                names.push_back(readText(name, place + '[' + std::to_string(names.size()) + ']').toStdString());
            return names;
        }
        if (field.isSeries() && (json.is_number() || json.is_structured()))
            return readSeries(json, place);
        if (json.is_number())
            return json.get<double>();
        if (json.is_string())
            return json.get<std::string>();
        if (json.is_boolean())
            return json.get<bool>();
        throw notA(place, field.allowed(), json);
    }

    Series readSeries(const Json& json, const std::string& place) {
        if (json.is_number())
            return Series(json.get<double>());
        if (json.is_array())
            return Series(std::make_shared<const SeriesData>(place, readNumbers(json, place)));

        const std::vector<std::string> known{"file",    "column",  "decimal",      "series", "value",
                                             "weekday", "weekend", "annual_total", "scale",  "offset"};
        for (const auto& item : json.items()) {
            if (std::ranges::count(known, item.key()) == 0)
                throw unknownKey(place, item.key(), known);
        }
        Series series = readSource(json, place);
        if (json.contains("annual_total"))
            series.annualTotal = readNumber(json["annual_total"], keyPath(place, "annual_total"));
        if (json.contains("scale"))
            series.scale = readNumber(json["scale"], keyPath(place, "scale"));
        if (json.contains("offset"))
            series.offset = readNumber(json["offset"], keyPath(place, "offset"));
        return series;
    }

    Series readSource(const Json& json, const std::string& place) {
        if (json.count("file") + json.count("series") + json.count("value") + json.count("weekday") != 1)
            throw fault(place, Text::tr("needs exactly one of \"file\", \"series\", \"value\" and \"weekday\""));
        for (const auto& [key, owner] : {std::pair("column", "file"), {"decimal", "file"}, {"weekend", "weekday"}}) {
            if (json.contains(key) && !json.contains(owner))
                throw fault(keyPath(place, key), Text::tr("goes only with \"%1\"").arg(owner));
        }
        if (json.contains("value"))
            return Series(readNumber(json["value"], keyPath(place, "value")));
        if (json.contains("weekday")) {
            const auto weekday = readDay(json["weekday"], keyPath(place, "weekday"));
            return Series(WeeklySchedule{
                weekday, json.contains("weekend") ? readDay(json["weekend"], keyPath(place, "weekend")) : weekday});
        }
        if (json.contains("file"))
            return Series(readColumn(json, place));
        const std::string name = readText(json["series"], keyPath(place, "series")).toStdString();
        if (!sources_.series.contains(name))
            throw fault(keyPath(place, "series"), Text::tr("there is no \"%1\" under \"series\"").arg(name));
        return Series(sources_.series[name]);
    }

    SharedSeriesData readColumn(const Json& json, const std::string& place) {
        std::optional<DecimalMark> mark;
        if (json.contains("decimal")) {
            if (json["decimal"] != "." && json["decimal"] != ",")
                throw notA(keyPath(place, "decimal"), Text::tr("\".\" or \",\""), json["decimal"]);
            mark = json["decimal"] == "." ? DecimalMark::Point : DecimalMark::Comma;
        }
        const QString path = pathOf(json["file"], keyPath(place, "file"));
        const QString column = json.contains("column") ? readText(json["column"], keyPath(place, "column")) : QString();
        return inFile(place, [&] { return files_.try_emplace(path, path).first->second.column(column, mark); });
    }

    StudySources sources_;
    std::map<QString, SeriesFile> files_;
    std::vector<Problem> problems_;
};

} // namespace

Study parseStudy(const QString& json, StudySources sources) {
    return Reader(std::move(sources)).readStudy(parseJson(json));
}

} // namespace hearthplan
