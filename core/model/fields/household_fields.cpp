#include "model/fields/tables.h"

namespace hearthplan {
namespace {

constexpr Range setPointRangeC{-100, 100};

Text crossedSetPoints(const Occupants& occupants) {
    const TimeAxis axis;
    const Profile minC = occupants.minC.on(axis, Quantity::Level);
    const Profile maxC = occupants.maxC.on(axis, Quantity::Level);
    for (int hour = 0; hour < axis.stepCount(); ++hour) {
        if (maxC[hour] < minC[hour]) {
            return Text::tr("must be at least the heating set point, but is %1 °C against %2 °C in hour %3 of the year")
                .arg(maxC[hour])
                .arg(minC[hour])
                .arg(hour + 1);
        }
    }
    return {};
}

const FieldTable<ComfortBand>& comfortBandTable() {
    static const auto table = [] {
        FieldTable<ComfortBand> t;
        t.add(&ComfortBand::aboveMinimumK, "above_minimum_k", Text::tr("Preheat by"), "K", {0, 20},
              Text::tr("SEMS may heat this far above the heating set point."))
            .byDefault(3)
            .slider(0, 5);
        t.add(&ComfortBand::belowSimulationK, "below_simulation_k", Text::tr("Precool by"), "K", {0, 20},
              Text::tr("SEMS may keep the rooms this much cooler than the simulation, down to the heating set point."))
            .byDefault(3)
            .slider(0, 5);
        t.add(&ComfortBand::aboveSimulationK, "above_simulation_k", Text::tr("Warmer by"), "K", {0, 20},
              Text::tr("SEMS may always keep the rooms this much warmer than the simulation, up to the set point of "
                       "any cooling."))
            .byDefault(1)
            .slider(0, 5);
        return t;
    }();
    return table;
}

} // namespace

const FieldTable<Occupants>& occupantsTable() {
    static const auto table = [] {
        FieldTable<Occupants> t;
        t.add(&Occupants::persons, "persons", Text::tr("Persons"), "", {1, 10'000},
              Text::tr("Scales the built-in profiles of appliances and hot water."))
            .byDefault(3);
        t.add(&Occupants::occupancy, "occupancy", Text::tr("Occupancy"),
              Text::tr("Shapes the built-in profiles, and says when the set points for absence apply."))
            .oneOf({{std::string("always_home"), Text::tr("Always home")},
                    {std::string("commuting"), Text::tr("Commuting")},
                    {std::string("working_from_home"), Text::tr("Working from home")}});
        t.add(&Occupants::minC, "min_c", Text::tr("Heat to"), "°C", setPointRangeC, Text::tr("The heating set point."))
            .byDefault(20);
        t.add(&Occupants::maxC, "max_c", Text::tr("Cool to"), "°C", setPointRangeC,
              Text::tr("The cooling set point. Without cooling, hours above it are counted as too warm."))
            .byDefault(27);
        t.add(&Occupants::awayMinC, "away_min_c", Text::tr("Heat to, when out"), "°C", setPointRangeC,
              Text::tr("Applies while nobody is at home, where it is the lower of the two."))
            .ifEmpty(Text::tr("the same"))
            .advanced();
        t.add(&Occupants::awayMaxC, "away_max_c", Text::tr("Cool to, when out"), "°C", setPointRangeC,
              Text::tr("Applies while nobody is at home, where it is the higher of the two."))
            .ifEmpty(Text::tr("the same"))
            .advanced();
        t.add(&Occupants::appliancesKwhPerPerson, "appliances_kwh_per_person", Text::tr("Appliances a person"), "kWh/a",
              {0, 1'000'000}, Text::tr("Electricity for lighting, cooking and appliances."))
            .byDefault(1000)
            .advanced();
        t.add(&Occupants::hotWaterKwhPerPerson, "hot_water_kwh_per_person", Text::tr("Hot water a person"), "kWh/a",
              {0, 1'000'000}, Text::tr("Heat in the hot water at the tap."))
            .byDefault(500)
            .advanced();
        t.add(&Occupants::seed, "seed", Text::tr("Habits seed"), "", seedRange,
              Text::tr("Another number gives other daily habits with the same totals. Give households the same one to "
                       "compare their devices."))
            .byDefault(1)
            .ifEmpty(Text::tr("the household's position in the study"))
            .advanced();
        t.add(&Occupants::appliancesKwh, "appliances_kwh", Text::tr("Appliances"), "kWh", {0, 1'000'000},
              Text::tr("Your own series of electricity per step. It replaces the built-in profile and its total."))
            .amount()
            .ifEmpty(Text::tr("built-in profile"))
            .advanced();
        t.add(&Occupants::hotWaterKwh, "hot_water_kwh", Text::tr("Hot water"), "kWh", {0, 1'000'000},
              Text::tr("Your own series of heat per step. It replaces the built-in profile and its total."))
            .amount()
            .ifEmpty(Text::tr("built-in profile"))
            .advanced();
        t.addRule({"max_c", "min_c"}, crossedSetPoints);
        return t;
    }();
    return table;
}

const FieldTable<Household>& householdTable() {
    static const auto table = [] {
        FieldTable<Household> t;
        t.add(&Household::name, "name", Text::tr("Name"), Text::tr("Names the household in results and files."))
            .ifEmpty(Text::tr("by its position"));
        t.add(&Household::weight, "weight", Text::tr("Stands for"), "", {0, 1e9},
              Text::tr("The number of such buildings in a stock. Totals and comparisons count it this often."))
            .byDefault(1)
            .advanced();
        t.addPart(&Household::geometry, "geometry", Text::tr("Geometry"), Presence::Always, geometryTable(),
                  Text::tr("Puts the building on the map. The defaults of its zone, occupants and PV then follow from "
                           "its outline."));
        t.addPart(&Household::fabric, "construction", Text::tr("Construction"), Presence::Always, fabricTable(),
                  Text::tr("For a building with an outline."));
        t.addPart(&Household::building, "building", Text::tr("Thermal zone"), Presence::Always, buildingTable());
        t.addPart(&Household::insulation, "insulation", Text::tr("Added insulation"), Presence::Optional,
                  insulationTable(), Text::tr("Improves the thermal zone, element by element."));
        t.addPart(&Household::ventilation, "ventilation", Text::tr("Heat recovery"), Presence::Optional,
                  ventilationTable(), Text::tr("Mechanical ventilation, added to the thermal zone."));
        t.addPart(&Household::occupants, "occupants", Text::tr("Occupants"), Presence::Always, occupantsTable());
        t.addPart(&Household::heating, "heating", Text::tr("Heating"), Presence::Optional, heatingTable());
        t.addPart(&Household::heatingElement, "heating_element", Text::tr("Heating element"), Presence::Optional,
                  heatingElementTable());
        t.addPart(&Household::spaceHeatingTank, "space_heating_tank", Text::tr("Buffer tank"), Presence::Optional,
                  spaceHeatingTankTable(), Text::tr("Stores space heat. Only SEMS charges it."));
        t.addPart(&Household::hotWaterTank, "hot_water_tank", Text::tr("Hot water tank"), Presence::Optional,
                  hotWaterTankTable());
        t.addPart(&Household::cooling, "cooling", Text::tr("Cooling"), Presence::Optional, coolingTable());
        t.addPart(&Household::pv, "pv", Text::tr("PV"), Presence::OneOrMore, pvTable());
        t.addPart(&Household::battery, "battery", Text::tr("Battery"), Presence::Optional, batteryTable());
        t.addPart(&Household::vehicle, "vehicle", Text::tr("Vehicle"), Presence::Optional, vehicleTable());
        t.addPart(&Household::tariff, "tariff", Text::tr("Tariff"), Presence::Always, tariffTable(),
                  Text::tr("What is entered here replaces the site's tariff for this household."));
        t.addPart(&Household::sems, "sems", Text::tr("SEMS comfort band"), Presence::Always, comfortBandTable());
        return t;
    }();
    return table;
}

} // namespace hearthplan
