#include "study/compare/typical_measures.h"

#include "building/device_catalogue.h"
#include "study/wording.h"

namespace hearthplan {
namespace {

Record measure(const Text& name, const char* part, Record entries) {
    Record change{{"name", translated(name).toStdString()}};
    change.addPart(part, std::move(entries));
    return change;
}

std::vector<Record> fromCatalogue(const char* part) {
    std::vector<Record> measures;
    for (const CatalogueDevice& device : deviceCatalogue()) {
        if (device.part == part)
            measures.push_back(measure(device.label, part, device.entries));
    }
    return measures;
}

/// Without a size, so that each building gets what it needs.
std::vector<Record> generators(const Heating& today) {
    std::vector<Record> measures;
    const auto add = [&](HeatingType type, const Text& name, const char* key, std::optional<double> supplyC) {
        Record entries{{"type", std::string(key)}};
        if (supplyC)
            entries.set("space_supply_c", *supplyC);
        if (type != today.type || today.capacityKw == 0)
            measures.push_back(measure(name, "heating", entries));
    };
    const double supplyC = today.isHeatPump() ? today.spaceSupplyC : 50;
    add(HeatingType::AirHeatPump, Text::tr("Air heat pump"), "air_heat_pump", supplyC);
    add(HeatingType::GroundHeatPump, Text::tr("Ground heat pump"), "ground_heat_pump", supplyC);
    add(HeatingType::BiomassBoiler, Text::tr("Pellet boiler"), "biomass_boiler", {});
    add(HeatingType::DistrictHeating, Text::tr("District heating"), "district_heating", {});
    return measures;
}

std::vector<Record> sized(const Text& name, const char* part, const char* key, double today,
                          std::initializer_list<double> sizes) {
    std::vector<Record> measures;
    for (const double size : sizes) {
        Record entries{{key, size}};
        if (std::string_view(part) == "battery") {
            entries.set("charge_kw", size / 2);
            entries.set("discharge_kw", size / 2);
        }
        if (size > today)
            measures.push_back(measure(name.arg(size), part, entries));
    }
    return measures;
}

} // namespace

std::vector<MeasureGroup> typicalMeasures(const Study& study, int household) {
    const Household today = household >= 0 ? study.household(household) : Household();
    std::vector<Record> pv =
        sized(Text::tr("PV, %1 kWp"), "pv", "peak_kw", today.pv.empty() ? 0 : today.pv.front().peakKw, {5, 10, 15});
    if (today.pv.empty() && household >= 0 && study.isOnMap(household))
        pv.insert(pv.begin(), measure(Text::tr("PV on the whole roof"), "pv", {}));

    std::vector<MeasureGroup> groups{
        {Text::tr("Heating"), generators(today.heating)},
        {Text::tr("Insulation"), fromCatalogue("insulation")},
        {Text::tr("PV"), pv},
        {Text::tr("Battery"),
         sized(Text::tr("Battery, %1 kWh"), "battery", "capacity_kwh", today.battery.capacityKwh, {5, 10, 15})},
        {Text::tr("Buffer tank"), sized(Text::tr("Buffer tank, %1 l"), "space_heating_tank", "volume_l",
                                        today.spaceHeatingTank.volumeL, {750, 1500})},
        {Text::tr("Hot water tank"),
         sized(Text::tr("Hot water tank, %1 l"), "hot_water_tank", "volume_l", today.hotWaterTank.volumeL, {300, 500})},
    };
    if (today.ventilation.ductedShare == 0)
        groups.push_back({Text::tr("Ventilation"), {measure(Text::tr("Heat recovery"), "ventilation", {})}});
    std::erase_if(groups, [](const MeasureGroup& group) { return group.measures.empty(); });
    return groups;
}

Record suggestedMatrix(const Study& study, int household) {
    constexpr std::size_t tickedGroups = 4;
    Record matrix;
    for (const MeasureGroup& group : typicalMeasures(study, household)) {
        Record component{{"name", translated(group.label).toStdString()}};
        component.addPart("options", {{"name", translated(Text::tr("As it is")).toStdString()}});
        for (Record option : group.measures) {
            if (component.parts("options").size() > 1 || matrix.parts("components").size() >= tickedGroups)
                option.set("ticked", false);
            component.addPart("options", option);
        }
        matrix.addPart("components", component);
    }
    return matrix;
}

} // namespace hearthplan
