#include "io/buildings/building_options.h"

#include "model/input_error.h"

#include <QStringList>

namespace hearthplan {
namespace {

GeoPoint originFrom(const QString& text) {
    const QStringList halves = text.split(u',');
    bool hasLatitude = false;
    bool hasLongitude = false;
    const GeoPoint origin{halves.value(1).toDouble(&hasLongitude), halves.value(0).toDouble(&hasLatitude)};
    if (halves.size() == 2 && hasLatitude && hasLongitude && std::abs(origin.latitudeDeg) <= 90 &&
        std::abs(origin.longitudeDeg) <= 180)
        return origin;
    throw InputError("", Text::verbatim("origin"),
                     Text::tr("\"%1\" is not a latitude and a longitude, such as 48.21,16.37").arg(text.toStdString()));
}

} // namespace

std::span<const BuildingAttributeSpec> buildingAttributes() {
    static const std::vector<BuildingAttributeSpec> specs{
        {BuildingAttribute::Name, "name", Text::tr("Name")},
        {BuildingAttribute::Use, "use", Text::tr("Use")},
        {BuildingAttribute::Storeys, "storeys", Text::tr("Storeys")},
        {BuildingAttribute::Height, "height", Text::tr("Height")},
        {BuildingAttribute::YearBuilt, "year", Text::tr("Year built")},
        {BuildingAttribute::HeatedArea, "heated-area", Text::tr("Heated area")},
        {BuildingAttribute::Dwellings, "dwellings", Text::tr("Dwellings")},
        {BuildingAttribute::RoofShape, "roof", Text::tr("Roof shape")},
        {BuildingAttribute::Footprint, "footprint", Text::tr("Footprint area")},
    };
    return specs;
}

std::vector<OptionSpec> buildingOptionSpecs() {
    std::vector<OptionSpec> specs{
        {"layer", "NAME", Text::tr("The layer or sheet that holds the buildings.")},
        {"crs", "EPSG:CODE", Text::tr("The coordinate system, where the file names none or a wrong one.")},
        {"origin", "LAT,LON", Text::tr("Where to put buildings whose position is not known.")},
    };
    for (const BuildingAttributeSpec& spec : buildingAttributes())
        specs.push_back({spec.option, "COLUMN", Text::tr("%1: its column, or \"none\".").arg(spec.label)});
    return specs;
}

BuildingOptions buildingOptionsFrom(const std::map<std::string, QString>& values) {
    const auto given = [&](const std::string& name) {
        return values.contains(name) ? std::optional(values.at(name).trimmed()) : std::nullopt;
    };
    BuildingOptions options{given("layer"), given("crs")};
    if (const auto origin = given("origin"))
        options.origin = originFrom(*origin);
    for (const BuildingAttributeSpec& spec : buildingAttributes()) {
        if (const auto column = given(spec.option))
            options.columns[spec.attribute] = column->toLower() == u"none" ? QString() : *column;
    }
    return options;
}

} // namespace hearthplan
