#include "io/buildings/building_file.h"
#include "io/json_writer.h"
#include "model/arithmetic.h"

#include <cmath>

namespace hearthplan {
namespace {

void writeNames(JsonWriter& json, std::string_view key, const QStringList& names) {
    json.key(key).beginList();
    for (const QString& name : names)
        json.text(name.toStdString());
    json.endList();
}

void writeRemarks(JsonWriter& json, std::string_view key, const std::vector<FeatureRemark>& remarks) {
    json.key(key).beginList();
    for (const FeatureRemark& remark : remarks) {
        json.beginObject().key("feature").text(remark.feature.english());
        json.key("reason").text(remark.reason.english()).endObject();
    }
    json.endList();
}

/// A line for each reason, with the first few features.
void addRemarks(std::vector<std::pair<Text, Text>>& lines, const Text& label,
                const std::vector<FeatureRemark>& remarks) {
    std::map<std::string, std::vector<const FeatureRemark*>> byReason;
    for (const FeatureRemark& remark : remarks)
        byReason[remark.reason.english()].push_back(&remark);
    for (const auto& [reason, group] : byReason) {
        const std::size_t named = std::min<std::size_t>(group.size(), 3);
        Text features = group[0]->feature;
        for (std::size_t i = 1; i < named; ++i)
            features = Text::tr("%1, %2").arg(features).arg(group[i]->feature);
        if (group.size() > named)
            features = Text::tr("%1 and %2 more").arg(features).arg(static_cast<double>(group.size() - named));
        lines.emplace_back(label, Text::tr("%1: %2").arg(features).arg(group[0]->reason));
    }
}

} // namespace

void writeInspection(JsonWriter& json, const BuildingFile& file) {
    json.key("count").number(static_cast<double>(file.buildings.size()));
    json.key("footprint_m2").number(rounded(file.footprintM2(), 2));
    json.key("format").text(file.format.english());
    json.key("layer").text(file.layer.toStdString());
    writeNames(json, "layers", file.layers);
    json.key("crs").text(file.crs.toStdString());
    const GeoPoint middle = file.hasPositions ? file.centre() : GeoPoint{std::nan(""), std::nan("")};
    json.key("latitude").number(rounded(middle.latitudeDeg, 6));
    json.key("longitude").number(rounded(middle.longitudeDeg, 6));
    writeNames(json, "attributes", file.attributes);
    json.key("mapping").beginObject();
    for (const auto& [attribute, mapped] : file.mapping) {
        json.key(buildingAttributes()[static_cast<int>(attribute)].option).beginObject();
        json.key("column").text(mapped.column.toStdString()).key("count").number(mapped.count).endObject();
    }
    json.endObject();
    writeRemarks(json, "rejected", file.rejected);
    writeRemarks(json, "repaired", file.repaired);
    json.key("notes").beginList();
    for (const Text& note : file.notes)
        json.text(note.english());
    json.endList();
}

std::vector<std::pair<Text, Text>> describe(const BuildingFile& file) {
    std::vector<std::pair<Text, Text>> lines{
        {Text::tr("Buildings"), Text::verbatim(std::to_string(file.buildings.size()))},
        {Text::tr("Footprint"), Text::tr("%1 m²").arg(rounded(file.footprintM2(), 1))},
        {Text::tr("Format"), file.format},
    };
    if (!file.layer.isEmpty())
        lines.emplace_back(Text::tr("Layer"), Text::verbatim(file.layer.toStdString()));
    if (file.hasPositions) {
        const GeoPoint middle = file.centre();
        lines.emplace_back(Text::tr("Coordinate system"), Text::verbatim(file.crs.toStdString()));
        lines.emplace_back(Text::tr("Centre"), Text::tr("latitude %1, longitude %2")
                                                   .arg(rounded(middle.latitudeDeg, 5))
                                                   .arg(rounded(middle.longitudeDeg, 5)));
    }
    for (const auto& [attribute, mapped] : file.mapping) {
        if (!mapped.column.isEmpty()) {
            lines.emplace_back(buildingAttributes()[static_cast<int>(attribute)].label,
                               Text::tr("\"%1\", on %2").arg(mapped.column.toStdString()).arg(mapped.count));
        }
    }
    addRemarks(lines, Text::tr("Rejected"), file.rejected);
    addRemarks(lines, Text::tr("Repaired"), file.repaired);
    for (const Text& note : file.notes)
        lines.emplace_back(Text::tr("Note"), note);
    return lines;
}

} // namespace hearthplan
