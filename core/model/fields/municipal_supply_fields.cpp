#include "model/fields/municipal_tables.h"
#include "model/fields/tables.h"
#include "model/plant_type.h"

namespace hearthplan {
namespace {

constexpr Range yearRange{1900, 2200};
constexpr Range sizeRange{0, 1e9};

struct Trend {
    Decades Outlook::*member;
    const char* key;
    Text label;
    FieldTable<Decades> table;
};

Trend trend(Decades Outlook::*member, const char* key, const Text& label, const char* unit, const Decades& usual) {
    Trend made{member, key, label};
    for (const auto& [decade, year] : {std::pair(&Decades::in2020, "2020"),
                                       {&Decades::in2030, "2030"},
                                       {&Decades::in2040, "2040"},
                                       {&Decades::in2050, "2050"}})
        made.table.add(decade, year, Text::verbatim(year), unit, {0, 100'000}, Text::tr("Other years lie between."))
            .byDefault(usual.*decade);
    return made;
}

} // namespace

const FieldTable<Outlook>& outlookTable() {
    using O = Outlook;
    // Where table A6 has no fossil oil, in 2050, only the synthetic fuel is left. The district heat is an assumption.
    static const std::array trends{
        trend(&O::electricity, "electricity", Text::tr("Electricity"), "€/MWh", {34, 65, 68, 56}),
        trend(&O::gas, "gas", Text::tr("Gas"), "€/MWh", {37, 36, 36, 31}),
        trend(&O::hydrogen, "hydrogen", Text::tr("Hydrogen"), "€/MWh", {111, 101, 91, 81}),
        trend(&O::oil, "oil", Text::tr("Oil"), "€/MWh", {32, 35, 40, 162}),
        trend(&O::biomass, "biomass", Text::tr("Biomass"), "€/MWh", {50, 70, 100, 130}),
        trend(&O::syntheticGas, "synthetic_gas", Text::tr("Synthetic gas"), "€/MWh", {140, 120, 110, 94}),
        trend(&O::syntheticFuel, "synthetic_fuel", Text::tr("Synthetic fuel"), "€/MWh", {260, 230, 180, 162}),
        trend(&O::co2, "co2", Text::tr("CO₂ price"), "€/t", {25, 75, 125, 150}),
        trend(&O::electricityFee, "electricity_fee", Text::tr("Grid charge, electricity"), "€/MWh", {37, 36, 36, 31}),
        trend(&O::gasFee, "gas_fee", Text::tr("Grid charge, gases"), "€/MWh", {10, 12, 15, 18}),
        trend(&O::electricityCo2, "electricity_co2", Text::tr("CO₂ of electricity"), "kg/MWh", {430, 110, 30, 0}),
        trend(&O::gasCo2, "gas_co2", Text::tr("CO₂ of gas"), "kg/MWh", {190, 170, 150, 0}),
        trend(&O::oilCo2, "oil_co2", Text::tr("CO₂ of oil"), "kg/MWh", {260, 230, 190, 0}),
        trend(&O::districtHeat, "district_heat", Text::tr("District heat, for the stock alone"), "€/MWh",
              {40, 45, 50, 50}),
        trend(&O::districtHeatCo2, "district_heat_co2", Text::tr("Its CO₂"), "kg/MWh", {100, 70, 40, 0})};
    static const auto table = [] {
        FieldTable<O> t;
        const Text fee = Text::tr("What homes pay for the local network, on top. An assumption.");
        t.add(&O::priceSpread, "price_spread", Text::tr("Hourly price spread"), "", {0, 2},
              Text::tr("The standard deviation of the electricity price over its mean. It is high when the load is, "
                       "and low in sun and wind."))
            .byDefault(0.4);
        t.add(&O::priceShape, "price_shape", Text::tr("Hourly prices"), "", priceRange,
              Text::tr("Of electricity, in any unit. They are scaled to each year's mean."))
            .ifEmpty(Text::tr("by the spread"));
        t.add(&O::co2StoragePerT, "co2_storage_per_t", Text::tr("Storing CO₂"), "€/t", costRange,
              Text::tr("With its transport."))
            .byDefault(40)
            .advanced();
        t.add(&O::homeElectricityFee, "home_electricity_fee", Text::tr("Homes' electricity"), "€/MWh", costRange, fee)
            .byDefault(35)
            .advanced();
        t.add(&O::homeGasFee, "home_gas_fee", Text::tr("Homes' gas"), "€/MWh", costRange, fee).byDefault(7).advanced();
        t.add(&O::homeHeatFee, "home_heat_fee", Text::tr("Homes' district heat"), "€/MWh", costRange, fee)
            .byDefault(25)
            .advanced();
        for (const Trend& one : trends)
            t.addPart(one.member, one.key, one.label, Presence::Always, one.table).isAdvanced = true;
        return t;
    }();
    return table;
}

const FieldTable<Sectors>& sectorsTable() {
    static const auto table = [] {
        FieldTable<Sectors> t;
        const Text help = Text::tr("Times the built-in demand for each inhabitant; 0 leaves it out.");
        t.add(&Sectors::industry, "industry", Text::tr("Industry"), "", {0, 100}, help).byDefault(1);
        t.add(&Sectors::tertiary, "tertiary", Text::tr("Trade and services"), "", {0, 100}, help).byDefault(1);
        t.add(&Sectors::transport, "transport", Text::tr("Transport"), "", {0, 100}, help).byDefault(1);
        return t;
    }();
    return table;
}

const FieldTable<OtherDemand>& otherDemandTable() {
    static const auto table = [] {
        FieldTable<OtherDemand> t;
        std::vector<Choice> carriers;
        carriers.reserve(carrierCount);
        for (int carrier = 0; carrier < carrierCount; ++carrier)
            carriers.push_back({std::string(carrierKeys[carrier]), labelOf(static_cast<Carrier>(carrier))});
        t.add(&OtherDemand::name, "name", Text::tr("Name"), Text::tr("Names it in the report."))
            .ifEmpty(Text::tr("by its position"));
        t.add(&OtherDemand::carrier, "carrier", Text::tr("Carrier"), Text::tr("What is demanded.")).oneOf(carriers);
        t.add(&OtherDemand::kwh, "kwh", Text::tr("Demand"), "kWh", {0, 1e8},
              Text::tr("In each hour of the first year."))
            .amount()
            .byDefault(100);
        t.add(&OtherDemand::lastYearShare, "last_year_share", Text::tr("In the last year"), "", {0, 100},
              Text::tr("Times the first year's."))
            .byDefault(1);
        t.add(&OtherDemand::temperatureC, "temperature_c", Text::tr("Its year's temperature"), "°C", {-60, 60},
              Text::tr("With it, each day takes the demand of the like weekday whose temperature was nearest."))
            .ifEmpty(Text::tr("it is of the study's weather"));
        t.add(&OtherDemand::year, "year", Text::tr("Its calendar year"), "", yearRange,
              Text::tr("Gives its weekdays, for that mapping."))
            .ifEmpty(Text::tr("the study's"));
        return t;
    }();
    return table;
}

const FieldTable<Potentials>& potentialsTable() {
    static const auto table = [] {
        using P = Potentials;
        FieldTable<P> t;
        const Text national =
            Text::tr("The town may grow as fast, for its potential (Kleinebrahm et al. 2023, eq. 18).");
        t.add(&P::rooftopKw, "rooftop_kw", Text::tr("Rooftop PV"), "kW", sizeRange,
              Text::tr("As much as the roofs can take."))
            .ifEmpty(Text::tr("from the homes' roofs"));
        t.add(&P::fieldHa, "field_ha", Text::tr("Open fields"), "ha", {0, 1e6},
              Text::tr("For PV and solar thermal together."))
            .byDefault(0.0);
        t.add(&P::windKw, "wind_kw", Text::tr("Wind"), "kW", sizeRange, Text::tr("As much as there is room for."))
            .byDefault(0.0);
        t.add(&P::hubWindMs, "hub_wind_m_s", Text::tr("Wind at the hub"), "m/s", {1, 15}, Text::tr("The year's mean."))
            .ifEmpty(Text::tr("from the weather"));
        t.add(&P::woodMwh, "wood_mwh", Text::tr("Wood residues"), "MWh/a", sizeRange,
              Text::tr("For plant, at 20 € a MWh."))
            .ifEmpty(Text::tr("0.4 an inhabitant"));
        t.add(&P::wasteMwh, "waste_mwh", Text::tr("Waste"), "MWh/a", sizeRange,
              Text::tr("Free of cost, and half of it fossil."))
            .ifEmpty(Text::tr("0.5 an inhabitant"));
        t.add(&P::biogasMwh, "biogas_mwh", Text::tr("Biogas"), "MWh/a", sizeRange,
              Text::tr("From substrate at 30 € a MWh of gas."))
            .ifEmpty(Text::tr("0.15 an inhabitant"));
        t.add(&P::geothermalLS, "geothermal_l_s", Text::tr("Deep geothermal"), "l/s", {0, 10'000},
              Text::tr("The flow of all wells; one pair gives about 75."))
            .byDefault(0.0);
        t.add(&P::geothermalC, "geothermal_c", Text::tr("Its temperature"), "°C", {65, 250},
              Text::tr("It goes back at 55 °C."))
            .byDefault(140);
        t.add(&P::expansionFactor, "expansion_factor", Text::tr("PV expansion"), "", {0, 1000},
              Text::tr("Times the nation's pace."))
            .byDefault(1);
        t.add(&P::co2BudgetT, "co2_budget_t", Text::tr("CO₂ budget"), "t", {-1e10, 1e10},
              Text::tr("Of all sectors and years."))
            .ifEmpty(Text::tr("none"));
        t.add(&P::lastYearCo2T, "last_year_co2_t", Text::tr("CO₂ in the last year"), "t", {-1e9, 1e9},
              Text::tr("At most; it may be negative."))
            .ifEmpty(Text::tr("no cap"));
        t.add(&P::gridKw, "grid_kw", Text::tr("Grid connection"), "kW", sizeRange,
              Text::tr("To the national grid, both ways."))
            .ifEmpty(Text::tr("no limit on buying; enough to sell all sun and wind"))
            .advanced();
        t.add(&P::networkLossShare, "network_loss_share", Text::tr("Loss of district heat"), "", {0, 0.5},
              Text::tr("On top of what is delivered."))
            .byDefault(0.12)
            .advanced();
        t.add(&P::nationalRooftopGw, "national_rooftop_gw", Text::tr("Nation's roofs"), "GW", {0.01, 1e5}, national)
            .byDefault(400)
            .advanced();
        t.add(&P::nationalRooftopGwA, "national_rooftop_gw_a", Text::tr("Added on them"), "GW/a", {0, 1e4}, national)
            .byDefault(6)
            .advanced();
        t.add(&P::nationalFieldGw, "national_field_gw", Text::tr("Nation's fields"), "GW", {0.01, 1e5}, national)
            .byDefault(1000)
            .advanced();
        t.add(&P::nationalFieldGwA, "national_field_gw_a", Text::tr("Added on those"), "GW/a", {0, 1e4}, national)
            .byDefault(10)
            .advanced();
        return t;
    }();
    return table;
}

const FieldTable<WasteHeat>& wasteHeatTable() {
    static const auto table = [] {
        FieldTable<WasteHeat> t;
        t.add(&WasteHeat::name, "name", Text::tr("Name"), Text::tr("Names it in the report."))
            .ifEmpty(Text::tr("by its position"));
        t.add(&WasteHeat::powerKw, "power_kw", Text::tr("Power"), "kW", sizeRange,
              Text::tr("Hot enough for the district heat, all year."))
            .byDefault(1000);
        t.add(&WasteHeat::fromYear, "from_year", Text::tr("From"), "", yearRange, Text::tr("Its first year."))
            .byDefault(2020);
        t.add(&WasteHeat::untilYear, "until_year", Text::tr("Until"), "", yearRange, Text::tr("Its last year."))
            .byDefault(2100);
        t.add(&WasteHeat::pricePerMwh, "price_per_mwh", Text::tr("Price"), "¤/MWh", costRange,
              Text::tr("For what is taken."))
            .byDefault(10);
        t.addRule({"until_year", "from_year"}, [](const WasteHeat& heat) {
            return heat.fromYear <= heat.untilYear
                       ? Text()
                       : Text::tr("must not be before its first year, %1").arg(heat.fromYear);
        });
        return t;
    }();
    return table;
}

const FieldTable<ExistingPlant>& existingPlantTable() {
    static const auto table = [] {
        FieldTable<ExistingPlant> t;
        std::vector<Choice> types;
        for (const PlantType& type : plantTypesOf({})) {
            if (type.scale == PlantScale::Central && servesTown(type.kind))
                types.push_back({type.key, Text::tr("%1 (%2)").arg(type.label).arg(type.unit())});
        }
        t.add(&ExistingPlant::type, "type", Text::tr("Technology"), Text::tr("Its size is in the unit in brackets."))
            .oneOf(types);
        t.add(&ExistingPlant::size, "size", Text::tr("Size"), "", sizeRange, Text::tr("Of CHP, the electric power."))
            .byDefault(1000);
        t.add(&ExistingPlant::yearBuilt, "year_built", Text::tr("Built"), "", yearRange,
              Text::tr("It serves for the technology's lifetime from then."))
            .byDefault(2012);
        return t;
    }();
    return table;
}

} // namespace hearthplan
