#include "model/fields/tables.h"

#include <cmath>

namespace hearthplan {
namespace {

/// Efficiencies and CO2 refer to the lower heating value. All are editable assumptions, with prices in euros.
struct Generator {
    const char* key;
    Text label;
    double efficiency;
    double co2KgPerKwh;
    double fuelPerKwh;
};

/// In the order of HeatingType.
const std::vector<Generator>& generators() {
    static const std::vector<Generator> list{
        {"air_heat_pump", Text::tr("Air heat pump"), 1, 0, 0},
        {"ground_heat_pump", Text::tr("Ground heat pump"), 1, 0, 0},
        {"gas_boiler", Text::tr("Gas boiler"), 0.95, 0.202, 0.11},
        {"oil_boiler", Text::tr("Oil boiler"), 0.9, 0.266, 0.10},
        {"coal_boiler", Text::tr("Coal boiler"), 0.75, 0.34, 0.08},
        {"biomass_boiler", Text::tr("Biomass boiler"), 0.85, 0.025, 0.07},
        {"electric_heating", Text::tr("Electric heating"), 1, 0, 0},
        {"district_heating", Text::tr("District heating"), 1, 0.18, 0.13},
    };
    return list;
}

void assumeByType(Field& field, double Generator::*member, bool forElectricToo) {
    std::string figures;
    std::vector<std::string> types;
    for (const Generator& generator : generators()) {
        if (generator.fuelPerKwh > 0 || (forElectricToo && generator.key == std::string_view("electric_heating"))) {
            figures +=
                (figures.empty() ? "" : ", ") + std::string(generator.key) + ' ' + plainNumber(generator.*member);
            types.emplace_back(generator.key);
        }
    }
    field.onlyFor(std::move(types)).derived(Text::verbatim(figures), [member](const Record& record) {
        const std::string type = wordsIn(record, "type", generators().front().key);
        return (*std::ranges::find(generators(), type, &Generator::key)).*member;
    });
}

void addHeatPumpFields(FieldTable<Heating>& t) {
    const std::vector<std::string> heatPumps{"air_heat_pump", "ground_heat_pump"};
    t.add(&Heating::carnotFactor, "carnot_factor", Text::tr("Carnot factor"), "", {0.05, 1},
          Text::tr("The share of the ideal COP that the heat pump reaches."))
        .derived(Text::tr("0.35 for air, 0.4 for ground"),
                 [](const Record& record) { return wordsIn(record, "type", "") == "ground_heat_pump" ? 0.4 : 0.35; })
        .onlyFor(heatPumps);
    t.add(&Heating::spaceSupplyC, "space_supply_c", Text::tr("Heating supply"), "°C", {20, 100},
          Text::tr("About 35 °C for underfloor heating and 55 °C for radiators."))
        .byDefault(35)
        .slider(25, 75)
        .onlyFor(heatPumps);
    t.add(&Heating::hotWaterSupplyC, "hot_water_supply_c", Text::tr("Hot water supply"), "°C", {20, 100},
          Text::tr("The temperature at which hot water is made."))
        .byDefault(55)
        .onlyFor(heatPumps)
        .advanced();
    t.add(&Heating::tankLiftK, "tank_lift_k", Text::tr("Extra lift for tanks"), "K", {0, 50},
          Text::tr("Heat that goes into a tank is made this much hotter."))
        .byDefault(10)
        .onlyFor(heatPumps)
        .advanced();
    t.add(&Heating::groundC, "ground_c", Text::tr("Ground temperature"), "°C", {-20, 50},
          Text::tr("The source temperature, all year."))
        .byDefault(10)
        .onlyFor({"ground_heat_pump"})
        .advanced();
    t.add(&Heating::minCop, "min_cop", Text::tr("Lowest COP"), "", {0.5, 50},
          Text::tr("The COP never falls below this."))
        .byDefault(1)
        .onlyFor(heatPumps)
        .advanced();
    t.add(&Heating::maxCop, "max_cop", Text::tr("Highest COP"), "", {1, 50},
          Text::tr("The COP never rises above this, even with no lift."))
        .byDefault(18)
        .onlyFor(heatPumps)
        .advanced();
}

FieldTable<Tank> tankTable(double defaultVolumeL, double defaultMaxC) {
    FieldTable<Tank> t;
    t.add(&Tank::volumeL, "volume_l", Text::tr("Volume"), "l", {0, 10'000'000}, Text::tr("The water in the tank."))
        .byDefault(defaultVolumeL)
        .slider(0, 2000);
    t.add(&Tank::maxC, "max_c", Text::tr("Highest temperature"), "°C", {5, 130},
          Text::tr("The tank is full at this temperature."))
        .byDefault(defaultMaxC);
    t.add(&Tank::minC, "min_c", Text::tr("Lowest temperature"), "°C", {0, 130},
          Text::tr("The tank is empty at this temperature, and is kept from falling below it."))
        .byDefault(28)
        .advanced();
    t.add(&Tank::surfaceM2, "surface_m2", Text::tr("Surface"), "m²", {0, 100'000},
          Text::tr("The area through which heat is lost."))
        .derived(Text::tr("a cylinder as tall as it is wide"),
                 [defaultVolumeL](const Record& record) {
                     return 5.536 * std::pow(numberIn(record, "volume_l", defaultVolumeL) / 1000, 2.0 / 3);
                 })
        .advanced();
    t.add(&Tank::lossWM2K, "loss_w_m2k", Text::tr("U-value"), "W/(m² K)", {0, 50},
          Text::tr("Of the tank's insulation."))
        .byDefault(0.2)
        .advanced();
    t.add(&Tank::ambientC, "ambient_c", Text::tr("Surroundings"), "°C", {-50, 60},
          Text::tr("The temperature around the tank."))
        .byDefault(20)
        .advanced();
    t.add(&Tank::heatCapacityJLK, "heat_capacity_j_lk", Text::tr("Heat capacity"), "J/(l K)", {100, 100'000},
          Text::tr("Of what fills the tank."))
        .byDefault(4200)
        .advanced();
    t.addRule({"max_c", "min_c", "ambient_c"}, [](const Tank& tank) {
        return tank.maxC > tank.minC && tank.maxC >= tank.ambientC
                   ? Text()
                   : Text::tr("must be above the lowest temperature, %1 °C, and no lower than the surroundings, %2 °C")
                         .arg(tank.minC)
                         .arg(tank.ambientC);
    });
    return t;
}

} // namespace

const FieldTable<Heating>& heatingTable() {
    static const auto table = [] {
        std::vector<Choice> types;
        for (const Generator& generator : generators())
            types.push_back({std::string(generator.key), generator.label});

        FieldTable<Heating> t;
        t.add(&Heating::type, "type", Text::tr("Type"), Text::tr("The generator of space heat and hot water."))
            .oneOf(std::move(types));
        t.add(&Heating::capacityKw, "capacity_kw", Text::tr("Capacity"), "kW", powerRangeKw,
              Text::tr("The largest heat output, for all uses together."))
            .byDefault(12)
            .ifEmpty(Text::tr("from the design heat load"))
            .slider(0, 30);
        assumeByType(t.add(&Heating::efficiency, "efficiency", Text::tr("Efficiency"), "", {0.1, 1.2},
                           Text::tr("Heat delivered per kWh bought.")),
                     &Generator::efficiency, true);
        addHeatPumpFields(t);
        assumeByType(
            t.add(&Heating::usualFuelPerKwh, "usual_fuel_per_kwh", Text::tr("Usual fuel price"), "¤/kWh", costRange,
                  Text::tr("Paid where the tariff names no fuel price. The defaults are assumptions, in euros.")),
            &Generator::fuelPerKwh, false);
        assumeByType(t.add(&Heating::fuelCo2KgPerKwh, "fuel_co2_kg_per_kwh", Text::tr("Fuel CO₂"), "kg/kWh", {0, 5},
                           Text::tr("Per kWh bought. The defaults for biomass and district heat are assumptions."))
                         .advanced(),
                     &Generator::co2KgPerKwh, false);
        t.addRule({"max_cop", "min_cop"}, [](const Heating& heating) {
            return heating.maxCop >= heating.minCop
                       ? Text()
                       : Text::tr("must be at least the lowest COP, %1").arg(heating.minCop);
        });
        return t;
    }();
    return table;
}

const FieldTable<HeatingElement>& heatingElementTable() {
    static const auto table = [] {
        FieldTable<HeatingElement> t;
        t.add(&HeatingElement::capacityKw, "capacity_kw", Text::tr("Capacity"), "kW", powerRangeKw,
              Text::tr("The largest heat output, for both uses and both tanks together."))
            .byDefault(6)
            .slider(0, 15);
        t.add(&HeatingElement::efficiency, "efficiency", Text::tr("Efficiency"), "", efficiencyRange,
              Text::tr("Heat delivered per kWh of electricity."))
            .byDefault(1)
            .advanced();
        return t;
    }();
    return table;
}

const FieldTable<Tank>& spaceHeatingTankTable() {
    static const auto table = tankTable(750, 45);
    return table;
}

const FieldTable<Tank>& hotWaterTankTable() {
    static const auto table = tankTable(300, 55);
    return table;
}

const FieldTable<Cooling>& coolingTable() {
    static const auto table = [] {
        FieldTable<Cooling> t;
        t.add(&Cooling::capacityKw, "capacity_kw", Text::tr("Capacity"), "kW", powerRangeKw,
              Text::tr("The most heat that can be removed."))
            .byDefault(5)
            .slider(0, 15);
        t.add(&Cooling::cop, "cop", Text::tr("COP"), "", {0.1, 30}, Text::tr("Heat removed per kWh of electricity."))
            .byDefault(3);
        return t;
    }();
    return table;
}

} // namespace hearthplan
