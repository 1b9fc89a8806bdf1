#include "io/buildings/attribute_mapping.h"

#include "io/buildings/attribute_values.h"
#include "io/buildings/city_model.h"
#include "io/buildings/column_names.h"
#include "model/input_error.h"

#include <algorithm>

namespace hearthplan::geodata {
namespace {

using Attribute = BuildingAttribute;

std::optional<double> within(std::optional<double> value, double least, double most) {
    return value && *value >= least && *value <= most ? value : std::nullopt;
}

std::optional<double> interpret(Attribute attribute, const QString& column, const QString& text) {
    switch (attribute) {
    case Attribute::Name:
        return 0;
    case Attribute::Use:
        if (const auto use = useIn(text, column))
            return static_cast<int>(*use);
        return std::nullopt;
    case Attribute::RoofShape:
        return isFlatRoof(text);
    case Attribute::Storeys:
        return within(quantityIn(text), 1, 170);
    case Attribute::Height:
        return within(quantityIn(text), 1.5, 830);
    case Attribute::YearBuilt:
        return within(yearIn(text), 1000, 2100);
    case Attribute::Dwellings:
        return within(quantityIn(text), 0, 5000);
    case Attribute::HeatedArea:
    case Attribute::Footprint:
        return within(quantityIn(text), 1, 1e6);
    }
    return std::nullopt;
}

bool isNeeded(Attribute attribute, const RawLayer& layer) {
    const auto lacksOutline = [](const RawFeature& feature) { return feature.shape.empty() && feature.fault.empty(); };
    return attribute != Attribute::Footprint || std::ranges::any_of(layer.features, lacksOutline);
}

void addSample(QStringList& samples, const QString& text) {
    if (samples.size() < 5 && !samples.contains(text))
        samples.append(text);
}

int columnNamed(const RawLayer& layer, const QString& name, const BuildingAttributeSpec& spec) {
    if (name.isEmpty() || layer.find(name) >= 0)
        return name.isEmpty() ? -1 : layer.find(name);
    for (const QString& column : layer.columns()) {
        if (folded(column) == folded(name))
            return layer.find(column);
    }
    throw InputError("", Text::verbatim(spec.option),
                     Text::tr("there is no column \"%1\"; the columns are: %2")
                         .arg(name.toStdString())
                         .arg(layer.columns().join(u", ").toStdString()));
}

} // namespace

AttributeMapping::AttributeMapping(const RawLayer& layer, const BuildingOptions& options) : layer_(layer) {
    for (const BuildingAttributeSpec& spec : buildingAttributes()) {
        const auto chosen = options.columns.find(spec.attribute);
        const int column =
            chosen == options.columns.end() ? guess(spec.attribute) : columnNamed(layer, chosen->second, spec);
        tallies_[spec.attribute] = {column, {layer.columns().value(column)}};
    }
}

int AttributeMapping::guess(Attribute attribute) const {
    struct Candidate {
        int rank;
        int column;
        int usableCount;
    };
    if (!isNeeded(attribute, layer_))
        return -1;
    std::vector<Candidate> candidates;
    int mostUsable = 0;
    for (int column = 0; column < layer_.columns().size(); ++column) {
        const std::optional<int> rank = rankOfColumn(layer_.columns()[column], attribute);
        // To OpenStreetMap, "building" is a use.
        if (!rank || (attribute == Attribute::Name && layer_.columns()[column] == u"building" && !layer_.crs.isEmpty()))
            continue;
        int filled = 0;
        int usable = 0;
        for (const RawFeature& feature : layer_.features) {
            const QString text = feature.value(column);
            filled += text.isEmpty() ? 0 : 1;
            usable += meaning(attribute, column, text) ? 1 : 0;
        }
        if (filled == 0 || (isVague(*rank) && 2 * usable < filled))
            continue;
        candidates.push_back({*rank, column, usable});
        mostUsable = std::max(mostUsable, isVague(*rank) ? 1 : usable);
    }
    // A fitting name with few values gives way to the next.
    if (attribute != Attribute::Name)
        std::erase_if(candidates, [&](const Candidate& each) { return 2 * each.usableCount < mostUsable; });
    return candidates.empty() ? -1 : std::ranges::min(candidates, {}, &Candidate::rank).column;
}

std::optional<double> AttributeMapping::meaning(Attribute attribute, int column, const QString& text) const {
    if (text.isEmpty() || attribute == Attribute::Name)
        return text.isEmpty() ? std::nullopt : std::optional(0.0);
    auto& known = meanings_[{attribute, column}];
    auto found = known.constFind(text);
    if (found == known.constEnd())
        found = known.insert(text, interpret(attribute, layer_.columns().value(column), text));
    return *found;
}

/// The mapped column's text, or what else the feature has where that says nothing.
QString AttributeMapping::textOf(Attribute attribute, const RawFeature& feature) const {
    const int column = tallies_.at(attribute).column;
    QString text = feature.value(column);
    const auto other = [&](const QString& name) { return feature.value(layer_.find(name)); };
    if (attribute == Attribute::Name && column >= 0 && (text.isEmpty() || column == layer_.find("addr:street")))
        return (other("addr:street") + u' ' + other("addr:housenumber")).trimmed();
    if (column < 0 || meaning(attribute, column, text))
        return text;
    if (attribute == Attribute::Height && text.isEmpty())
        return other(modelHeightColumn);
    if (attribute == Attribute::RoofShape)
        return other(modelRoofColumn);
    if (attribute == Attribute::Use && column == layer_.find("building") && text == u"yes") {
        for (const char* key : {"building:use", "amenity", "leisure"}) {
            if (meaning(attribute, column, other(key)))
                return other(key);
        }
        return !other("shop").isEmpty() ? "shop" : !other("office").isEmpty() ? "office" : "";
    }
    return text;
}

std::optional<double> AttributeMapping::valueOf(Attribute attribute, const RawFeature& feature) const {
    return meaning(attribute, tallies_.at(attribute).column, textOf(attribute, feature));
}

std::optional<double> AttributeMapping::take(Attribute attribute, const RawFeature& feature) {
    Tally& tally = tallies_[attribute];
    const QString text = textOf(attribute, feature);
    const std::optional<double> value = meaning(attribute, tally.column, text);
    if (!text.isEmpty()) {
        ++(value ? tally.used.count : tally.droppedCount);
        addSample(value ? tally.used.samples : tally.droppedSamples, text);
    }
    return value;
}

std::optional<double> AttributeMapping::footprintM2(const RawFeature& feature) const {
    if (const std::optional<double> areaM2 = valueOf(Attribute::Footprint, feature))
        return areaM2;
    const std::optional<double> heatedM2 = valueOf(Attribute::HeatedArea, feature);
    return heatedM2 ? std::optional(*heatedM2 / valueOf(Attribute::Storeys, feature).value_or(1)) : std::nullopt;
}

ImportedBuilding AttributeMapping::read(const RawFeature& feature) {
    ImportedBuilding building;
    if (take(Attribute::Name, feature))
        building.name = textOf(Attribute::Name, feature).simplified().toStdString();
    building.storeys = take(Attribute::Storeys, feature);
    building.heightM = take(Attribute::Height, feature);
    building.yearBuilt = take(Attribute::YearBuilt, feature);
    building.heatedAreaM2 = take(Attribute::HeatedArea, feature);
    building.dwellings = take(Attribute::Dwellings, feature);
    if (const std::optional<double> use = take(Attribute::Use, feature))
        building.use = static_cast<Use>(static_cast<int>(*use));
    if (const std::optional<double> isFlat = take(Attribute::RoofShape, feature))
        building.hasFlatRoof = *isFlat != 0;
    take(Attribute::Footprint, feature);
    return building;
}

void AttributeMapping::report(BuildingFile& file) const {
    for (const BuildingAttributeSpec& spec : buildingAttributes()) {
        const Tally& tally = tallies_.at(spec.attribute);
        if (isNeeded(spec.attribute, layer_))
            file.mapping[spec.attribute] = tally.used;
        if (tally.droppedCount == 0)
            continue;
        const Text note =
            spec.attribute == Attribute::Use
                ? Text::tr("%1: taken as housing where it is none of the known uses (%2 in all), such as: %3")
                : Text::tr("%1: dropped where it is implausible or not understood (%2 in all), such as: %3");
        file.notes.push_back(
            note.arg(spec.label).arg(tally.droppedCount).arg(tally.droppedSamples.join(u", ").toStdString()));
    }
}

} // namespace hearthplan::geodata
