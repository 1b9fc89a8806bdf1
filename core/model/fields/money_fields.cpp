#include "model/fields/planning_tables.h"

#include "costs.csv.h"
#include "model/arithmetic.h"
#include "model/catalogue.h"
#include "model/fields/tables.h"

namespace hearthplan {
namespace {

constexpr double defaultPriceYear = 2025;
constexpr Range growthRange{-0.2, 0.2};
constexpr Range amountRange{0, 1e10};

struct Offer {
    const char* key;
    Text label;
    const char* unit;
    Text help;
};

/// In the order of Technology.
const std::array<Offer, technologyCount>& offers() {
    const Text insulation =
        Text::tr("The area is paid once, and each centimetre on top (Kleinebrahm et al. 2023, eq. 5).");
    static const std::array<Offer, technologyCount> list{{
        {"air_heat_pump", Text::tr("Air heat pump"), "kW"},
        {"ground_heat_pump", Text::tr("Ground heat pump"), "kW"},
        {"gas_boiler", Text::tr("Gas boiler"), "kW"},
        {"oil_boiler", Text::tr("Oil boiler"), "kW"},
        {"coal_boiler", Text::tr("Coal boiler"), "kW"},
        {"biomass_boiler", Text::tr("Biomass boiler"), "kW"},
        {"electric_heating", Text::tr("Electric heating"), "kW"},
        {"district_heating", Text::tr("District heating"), "kW", Text::tr("The substation.")},
        {"heating_element", Text::tr("Heating element"), "kW"},
        {"space_heating_tank", Text::tr("Buffer tank"), "l"},
        {"hot_water_tank", Text::tr("Hot water tank"), "l"},
        {"cooling", Text::tr("Cooling"), "kW"},
        {"pv", Text::tr("PV"), "kWp"},
        {"battery", Text::tr("Battery"), "kWh"},
        {"battery_inverter", Text::tr("Battery inverter"), "kW",
         Text::tr("Sized by the larger of the battery's two powers.")},
        {"electric_vehicle", Text::tr("Electric vehicle"), "",
         Text::tr("What it costs more than a petrol car, with its charger.")},
        {"sems", Text::tr("SEMS"), "", Text::tr("The controller and its meters.")},
        {"wall_insulation", Text::tr("Wall insulation"), "m²", insulation},
        {"roof_insulation", Text::tr("Roof insulation"), "m²", insulation},
        {"floor_insulation", Text::tr("Floor insulation"), "m²", insulation},
        {"windows", Text::tr("Windows"), "m²",
         Text::tr("The price is that at 1 W/(m² K) (Kleinebrahm et al. 2023, eq. 5).")},
        {"ventilation", Text::tr("Heat recovery"), "m³/h"},
    }};
    return list;
}

const Catalogue& catalogue() {
    static const Catalogue table("costs.csv", embedded::costsCsv());
    return table;
}

TechnologyCost usualCost(const Offer& offer, double year, double perEuro) {
    const int row = catalogue().rowWhere("key", offer.key);
    return {.perUnit = rounded(catalogue().numberIn(year, row, "per_unit"), 2) * perEuro,
            .perStep = catalogue().number(row, "per_step") * perEuro,
            .fixed = catalogue().number(row, "fixed") * perEuro,
            .upkeepShare = rounded(catalogue().numberIn(year, row, "upkeep_percent") / 100, 4),
            .lifetimeYears = static_cast<int>(catalogue().numberIn(year, row, "lifetime"))};
}

FieldTable<TechnologyCost> technologyTable(const Offer& offer) {
    const TechnologyCost usual = usualCost(offer, defaultPriceYear, 1);
    const std::string unit = offer.unit;
    FieldTable<TechnologyCost> t;
    if (!unit.empty()) {
        t.add(&TechnologyCost::perUnit, "per_unit", Text::tr("Investment"),
              (unit == "m³/h" ? "¤/(m³/h)" : "¤/" + unit).c_str(), amountRange, Text::tr("Installed, by size."))
            .byDefault(usual.perUnit);
    }
    if (std::string_view(offer.key) == "windows") {
        t.add(&TechnologyCost::perStep, "per_step", Text::tr("Per 0.2 W/(m² K) less"), "¤/m²", amountRange,
              Text::tr("For a lower U-value."))
            .byDefault(usual.perStep);
    } else if (unit == "m²") {
        t.add(&TechnologyCost::perStep, "per_cm", Text::tr("Per centimetre"), "¤/m²", amountRange,
              Text::tr("The material."))
            .byDefault(usual.perStep);
    }
    t.add(&TechnologyCost::fixed, "fixed", Text::tr("Fixed price"), "¤", amountRange,
          Text::tr("Per building, whatever the size."))
        .byDefault(usual.fixed);
    t.add(&TechnologyCost::subsidyShare, "subsidy_share", Text::tr("Subsidy"), "", share,
          Text::tr("The share of the first purchase that is granted."))
        .byDefault(0.0);
    t.add(&TechnologyCost::upkeepShare, "upkeep_share", Text::tr("Upkeep"), "1/a", share,
          Text::tr("As a share of the investment."))
        .byDefault(usual.upkeepShare);
    t.add(&TechnologyCost::lifetimeYears, "lifetime_years", Text::tr("Lifetime"), "a", {1, 200},
          Text::tr("Then it is bought again."))
        .byDefault(usual.lifetimeYears);
    return t;
}

const std::vector<FieldTable<TechnologyCost>>& technologyTables() {
    static const auto tables = [] {
        std::vector<FieldTable<TechnologyCost>> all;
        std::ranges::transform(offers(), std::back_inserter(all), technologyTable);
        return all;
    }();
    return tables;
}

void addAgeingFields(FieldTable<Economics>& t) {
    t.add(&Economics::batteryFadePerYear, "battery_fade_per_year", Text::tr("Battery fade by age"), "1/a", {0, 0.2},
          Text::tr("The share of the capacity that is lost. What is lost is made good at the battery's price."))
        .byDefault(0.005)
        .advanced();
    t.add(&Economics::batteryCycleLife, "battery_cycle_life", Text::tr("Battery cycle life"), "", {100, 1'000'000},
          Text::tr("Full cycles."))
        .byDefault(6000)
        .advanced();
    t.add(&Economics::batteryFadeInCycleLife, "battery_fade_in_cycle_life", Text::tr("Battery fade by use"), "", share,
          Text::tr("The share of the capacity that those cycles take."))
        .byDefault(0.2)
        .advanced();
}

} // namespace

const FieldTable<Economics>& economicsTable() {
    static const auto table = [] {
        FieldTable<Economics> t;
        t.add(&Economics::years, "years", Text::tr("Period"), "a", {1, 100}, Text::tr("The years that are appraised."))
            .byDefault(20)
            .slider(5, 50);
        t.add(&Economics::discountRate, "discount_rate", Text::tr("Discount rate"), "1/a", {-0.05, 0.5},
              Text::tr("Above inflation. A study file has 0.03 for 3 %."))
            .byDefault(0.03)
            .slider(0, 0.1);
        const Text growthHelp = Text::tr("Above inflation, from the second year on. A study file has 0.02 for 2 %.");
        t.add(&Economics::electricityGrowth, "electricity_price_growth", Text::tr("Electricity price growth"), "1/a",
              growthRange, growthHelp)
            .byDefault(0.0);
        t.add(&Economics::fuelGrowth, "fuel_price_growth", Text::tr("Fuel price growth"), "1/a", growthRange,
              growthHelp)
            .byDefault(0.0);
        t.add(&Economics::co2PricePerT, "co2_price_per_t", Text::tr("CO₂ price"), "¤/t", {0, 1e9},
              Text::tr("On all emissions, on top of the tariff."))
            .byDefault(0.0);
        t.add(&Economics::co2Growth, "co2_price_growth", Text::tr("CO₂ price growth"), "1/a", growthRange, growthHelp)
            .byDefault(0.0)
            .advanced();
        t.add(&Economics::feedInGrowth, "feed_in_growth", Text::tr("Feed-in growth"), "1/a", growthRange, growthHelp)
            .byDefault(0.0)
            .advanced();
        t.add(&Economics::lifeLeft, "life_left", Text::tr("Life left"), "", share,
              Text::tr(
                  "The share of their lifetime that today's devices have left. At 0 they are due for replacement now."))
            .byDefault(0.5)
            .advanced();
        t.add(&Economics::countsResidualValue, "residual_value", Text::tr("Residual value"),
              Text::tr("The life that is left at the end of the period is credited, in proportion."))
            .byDefault(1)
            .advanced();
        addAgeingFields(t);
        t.add(&Economics::sensitivity, "sensitivity", Text::tr("Sensitivity"), "", {0, 0.9},
              Text::tr("How far the tornado chart moves prices, demand and lifetimes, as a share. 0 leaves it out."))
            .byDefault(0.2)
            .advanced();
        return t;
    }();
    return table;
}

const Component& costsTable() {
    static const auto table = [] {
        Component t;
        t.fields = {Field{"year",
                          Text::tr("Prices of"),
                          "",
                          {2020, 2050},
                          Text::tr("The year of purchase that the default prices are projected to, in euros of 2025."),
                          FieldKind::Integer}
                        .byDefault(defaultPriceYear),
                    Field{"per_euro",
                          Text::tr("One euro is"),
                          "¤",
                          {1e-6, 1e9},
                          Text::tr("Converts the default prices of technologies, districts, pathways and regions. What "
                                   "you enter is taken as it is.")}
                        .byDefault(1)};
        for (std::size_t index = 0; index < technologyCount; ++index) {
            const Offer& offer = offers()[index];
            t.parts.push_back({offer.key, offer.label, Presence::Always, &technologyTables()[index], offer.help});
        }
        return t;
    }();
    return table;
}

Record effectiveCosts(const Record& costs) {
    Record assumed;
    for (std::size_t index = 0; index < technologyCount; ++index) {
        const TechnologyCost usual =
            usualCost(offers()[index], numberIn(costs, "year", defaultPriceYear), numberIn(costs, "per_euro", 1));
        Record entries = technologyTables()[index].numbersOf(usual);
        entries.set("lifetime_years", 1.0 * usual.lifetimeYears);
        assumed.addPart(offers()[index].key, entries);
    }
    return costs.over(assumed);
}

Costs costsOf(const Record& study) {
    const Record effective = effectiveCosts(study.part("costs"));
    Costs costs;
    for (std::size_t index = 0; index < technologyCount; ++index)
        costs.all[index] = technologyTables()[index].read(effective.part(offers()[index].key));
    return costs;
}

const Part& partOf(Technology technology) {
    return costsTable().parts[static_cast<std::size_t>(technology)];
}

std::string sizeUnitOf(Technology technology) {
    return offers()[static_cast<std::size_t>(technology)].unit;
}

} // namespace hearthplan
