#include "model/district.h"

#include "model/fields/tables.h"

namespace hearthplan {
namespace {

const FieldTable<MixEntry>& mixTable() {
    static const auto table = [] {
        FieldTable<MixEntry> t;
        t.add(&MixEntry::sizeClass, "type", Text::tr("Buildings"), Text::tr("Their size class."))
            .oneOf({{std::string("single_family"), Text::tr("Single-family houses")},
                    {std::string("terraced"), Text::tr("Terraced houses")},
                    {std::string("multi_family"), Text::tr("Multi-family houses")},
                    {std::string("apartment_block"), Text::tr("Apartment blocks")}});
        t.add(&MixEntry::share, "share", Text::tr("Share"), "", {0.001, 100},
              Text::tr("Of the floor area. The shares are scaled to add up to 1."))
            .byDefault(1);
        t.add(&MixEntry::plotRatio, "plot_ratio", Text::tr("Plot ratio"), "", {0.01, 10},
              Text::tr("Floor area per ground area, where these buildings stand."))
            .derived(Text::tr("0.25, 0.5, 0.8 or 1.4, by the size class"), [](const Record& entry) {
                const std::string type = wordsIn(entry, "type", "");
                return type == "terraced" ? 0.5 : type == "multi_family" ? 0.8 : type == "apartment_block" ? 1.4 : 0.25;
            });
        t.add(&MixEntry::archetype, "archetype", Text::tr("Archetype"),
              Text::tr("The code of a built-in one for housing, such as DE.MFH.05. It decides the size class."))
            .ifEmpty(Text::tr("all ages of the country's"));
        t.add(&MixEntry::retrofit, "retrofit", Text::tr("Retrofit"),
              Text::tr("Sets the envelope and the emitters' temperatures."))
            .oneOf(fabricTable().field("retrofit")->choices);
        return t;
    }();
    return table;
}

const FieldTable<DistrictDemand>& demandTable() {
    static const auto table = [] {
        using D = DistrictDemand;
        FieldTable<D> t;
        t.add(&D::cooledShare, "cooled_share", Text::tr("Cooled share"), "", share, Text::tr("Of the floor area."))
            .ifEmpty(Text::tr("all where a month is above 21 °C, else none"));
        t.add(&D::heatingC, "heating_c", Text::tr("Heated to"), "°C", {10, 26},
              Text::tr("Indoors, in the heating season."))
            .byDefault(20);
        t.add(&D::coolingC, "cooling_c", Text::tr("Cooled to"), "°C", {18, 35},
              Text::tr("Indoors, but never to more than 7 K below the outdoor air."))
            .byDefault(22);
        t.add(&D::hotWaterKwhM2, "hot_water_kwh_m2", Text::tr("Hot water"), "kWh/m²", {0, 200},
              Text::tr("A year in housing, with the circulation loss."))
            .byDefault(20);
        t.add(&D::circulationShare, "circulation_share", Text::tr("Circulation loss"), "", share,
              Text::tr("The share of the hot water that is a constant load."))
            .byDefault(0.4)
            .advanced();
        t.add(&D::heatingLimitC, "heating_limit_c", Text::tr("Heating limit"), "°C", {0, 25},
              Text::tr("Days with a lower mean are heated, and the others may be cooled."))
            .byDefault(12)
            .advanced();
        return t;
    }();
    return table;
}

const FieldTable<DistrictEnergy>& energyTable() {
    static const auto table = [] {
        using E = DistrictEnergy;
        FieldTable<E> t;
        t.add(&E::electricityPerKwh, "electricity_per_kwh", Text::tr("Electricity"), "¤/kWh", costRange,
              Text::tr("What the buildings pay."))
            .ifEmpty(Text::tr("the site's tariff"));
        t.add(&E::gasPerKwh, "gas_per_kwh", Text::tr("Gas"), "¤/kWh", costRange,
              Text::tr("What the buildings pay, by the lower heating value."))
            .byDefault(0.12);
        t.add(&E::plantElectricityPerKwh, "plant_electricity_per_kwh", Text::tr("Plant's electricity"), "¤/kWh",
              costRange, Text::tr("What the central plant pays."))
            .byDefault(0.2);
        t.add(&E::plantGasPerKwh, "plant_gas_per_kwh", Text::tr("Plant's gas"), "¤/kWh", costRange,
              Text::tr("What the central plant pays."))
            .byDefault(0.07);
        t.add(&E::exportPerKwh, "export_per_kwh", Text::tr("Plant's sales"), "¤/kWh", priceRange,
              Text::tr("For electricity from CHP. It counts for no more than the plant pays."))
            .byDefault(0.08);
        t.add(&E::biomassPerKwh, "biomass_per_kwh", Text::tr("Biomass"), "¤/kWh", costRange,
              Text::tr("What is paid for it."))
            .byDefault(0.035);
        t.add(&E::biomassMwh, "biomass_mwh", Text::tr("Biomass a year"), "MWh", {0, 1e9},
              Text::tr("As much as there is for the central plant."))
            .ifEmpty(Text::tr("no limit"));
        t.add(&E::hasGas, "has_gas", Text::tr("Gas is available"),
              Text::tr("Without it, nothing that burns gas is built."))
            .byDefault(1);
        t.add(&E::plantGridKw, "plant_grid_kw", Text::tr("Plant's grid connection"), "kW", {0, 1e7},
              Text::tr("For buying and for selling."))
            .ifEmpty(Text::tr("no limit"))
            .advanced();
        t.add(&E::electricityCo2KgPerKwh, "electricity_co2_kg_per_kwh", Text::tr("CO₂ of electricity"), "kg/kWh",
              {0, 5}, Text::tr("What the plant sells is credited with the same."))
            .ifEmpty(Text::tr("the site's"));
        t.add(&E::gasCo2KgPerKwh, "gas_co2_kg_per_kwh", Text::tr("CO₂ of gas"), "kg/kWh", {0, 5},
              Text::tr("With its supply chain, as in Nérot et al. (2023)."))
            .byDefault(0.244);
        t.add(&E::biomassCo2KgPerKwh, "biomass_co2_kg_per_kwh", Text::tr("CO₂ of biomass"), "kg/kWh", {0, 5},
              Text::tr("With its supply chain, as in Nérot et al. (2023)."))
            .byDefault(0.0258);
        return t;
    }();
    return table;
}

template <class Settings>
void addSpreadRule(FieldTable<Settings>& t) {
    t.addRule({"hot_c", "cold_c"}, [](const Settings& level) {
        return level.hotC >= level.coldC + 2
                   ? Text()
                   : Text::tr("must be at least 2 K above the cold temperature, which is %1 °C").arg(level.coldC);
    });
}

const FieldTable<ExcessHeat>& excessHeatTable() {
    static const auto table = [] {
        FieldTable<ExcessHeat> t;
        t.add(&ExcessHeat::hotC, "hot_c", Text::tr("Comes at"), "°C", {5, 400},
              Text::tr("The temperature of the flow."))
            .byDefault(55);
        t.add(&ExcessHeat::coldC, "cold_c", Text::tr("Cooled to"), "°C", {2, 390},
              Text::tr("When all its heat is taken."))
            .byDefault(25);
        t.add(&ExcessHeat::powerKw, "power_kw", Text::tr("Power"), "kW", {0, 1e7}, Text::tr("The same all year."))
            .ifEmpty(Text::tr("by its share"));
        t.add(&ExcessHeat::share, "share", Text::tr("Share"), "", {0, 10},
              Text::tr("Its heat of a year, over the district's demand for space heat and hot water."))
            .byDefault(0.05);
        t.add(&ExcessHeat::pricePerKwh, "price_per_kwh", Text::tr("Price"), "¤/kWh", costRange,
              Text::tr("For the heat that is used."))
            .byDefault(0.0);
        t.add(&ExcessHeat::mustBeCooled, "must_be_cooled", Text::tr("Must be cooled"),
              Text::tr("With a heat network, what is not used goes to the plant's dry coolers."))
            .byDefault(0.0);
        addSpreadRule(t);
        return t;
    }();
    return table;
}

FieldTable<NetworkTemperatures> temperatureTable(double hotC, double coldC, Range range) {
    FieldTable<NetworkTemperatures> t;
    t.add(&NetworkTemperatures::hotC, "hot_c", Text::tr("Warm pipe"), "°C", range, Text::tr("All year."))
        .byDefault(hotC);
    t.add(&NetworkTemperatures::coldC, "cold_c", Text::tr("Cold pipe"), "°C", range, Text::tr("All year."))
        .byDefault(coldC);
    addSpreadRule(t);
    return t;
}

const FieldTable<Pipes>& pipesTable() {
    static const auto table = [] {
        FieldTable<Pipes> t;
        t.add(&Pipes::subsidyShare, "subsidy_share", Text::tr("Subsidy"), "", share,
              Text::tr("Of the investment in pipes."))
            .byDefault(0.0);
        t.add(&Pipes::perM, "per_m", Text::tr("Trench"), "¤/m", {0, 1e7},
              Text::tr("For two pipes of no width (Nérot et al. 2023, eq. 16)."))
            .byDefault(212);
        t.add(&Pipes::perMAndDiameterM, "per_m_and_diameter_m", Text::tr("Per metre of diameter"), "¤/m", {0, 1e8},
              Text::tr("On top of the trench."))
            .byDefault(4464);
        t.add(&Pipes::lossWMK, "loss_w_mk", Text::tr("Heat loss"), "W/(m K)", {0, 10},
              Text::tr("Of both pipes, by their mean temperature above the soil's. Small twin pipes reach 0.25."))
            .byDefault(0.7);
        t.add(&Pipes::upkeepShare, "upkeep_share", Text::tr("Upkeep"), "1/a", {0, 0.2},
              Text::tr("A share of the investment before any subsidy."))
            .byDefault(0.0006)
            .advanced();
        t.add(&Pipes::variablePerMwh, "variable_per_mwh", Text::tr("Running cost"), "¤/MWh", {0, 1e6},
              Text::tr("Of the energy that it carries."))
            .byDefault(1.5)
            .advanced();
        t.add(&Pipes::lifetimeYears, "lifetime_years", Text::tr("Lifetime"), "a", {1, 200}, Text::tr("Of the pipes."))
            .byDefault(40)
            .advanced();
        t.add(&Pipes::pumpShare, "pump_share", Text::tr("Pumping"), "", {0, 0.2},
              Text::tr("Electricity per heat at a spread of 30 K. It grows as the spread shrinks."))
            .byDefault(0.005)
            .advanced();
        t.add(&Pipes::snapM, "snap_m", Text::tr("Close gaps up to"), "m", {0, 100},
              Text::tr("Between the end of a street and another street."))
            .byDefault(5)
            .advanced();
        t.add(&Pipes::reachM, "reach_m", Text::tr("Reach from a street"), "m", {1, 2000},
              Text::tr("A building that is farther from every street of the network keeps its own plant."))
            .byDefault(50)
            .advanced();
        return t;
    }();
    return table;
}

const FieldTable<PlantSite>& plantTable() {
    static const auto table = [] {
        FieldTable<PlantSite> t;
        t.add(&PlantSite::longitudeDeg, "longitude", Text::tr("Longitude"), "°", {-180, 180},
              Text::tr("East is positive."))
            .ifEmpty(Text::tr("amid the demand"));
        t.add(&PlantSite::latitudeDeg, "latitude", Text::tr("Latitude"), "°", {-89, 89}, Text::tr("North is positive."))
            .ifEmpty(Text::tr("amid the demand"));
        return t;
    }();
    return table;
}

void addChoices(FieldTable<DistrictSettings>& t) {
    using S = DistrictSettings;
    std::vector<Choice> networks;
    networks.reserve(networkKeys.size());
    for (int kind = 0; kind < std::ssize(networkKeys); ++kind)
        networks.push_back({std::string(networkKeys[kind]), labelOf(static_cast<NetworkKind>(kind))});
    t.add(&S::networks, "networks", Text::tr("Networks"),
          Text::tr("Each is compared with no network. 4GDH and district cooling are also tried together."))
        .someOf(networks)
        .assume = [](const Record&) { return Value(Names{"4gdh"}); };
    t.add(&S::objective, "objective", Text::tr("Least"),
          Text::tr("What is minimised. Among equals, the cheapest is taken."))
        .oneOf({{std::string("cost"), Text::tr("Cost")},
                {std::string("co2"), Text::tr("CO₂")},
                {std::string("exergy"), Text::tr("Exergy loss")}});
    std::vector<Choice> states = fabricTable().field("retrofit")->choices;
    states.insert(states.begin(), {std::string("as_entered"), Text::tr("As entered")});
    t.add(&S::state, "retrofit", Text::tr("Retrofit"), Text::tr("Takes the place of every building's own state."))
        .oneOf(states);
    t.add(&S::connection, "connection", Text::tr("Connection"),
          Text::tr("If it is compulsory, buildings make themselves only what the network is too cool to give."))
        .oneOf({{std::string("optional"), Text::tr("As far as it pays")},
                {std::string("compulsory"), Text::tr("Compulsory")}});
    networks.insert(networks.begin(),
                    {{std::string("best"), Text::tr("The best")}, {std::string("none"), Text::tr("No network")}});
    networks.push_back({std::string("4gdh+dc"), Text::tr("4GDH and district cooling")});
    t.add(&S::shown, "shown", Text::tr("In detail"), Text::tr("The architecture whose plant and hours are shown."))
        .oneOf(networks);
    t.add(&S::wantsFront, "front", Text::tr("Cost against CO₂"),
          Text::tr("Also optimises at a few prices of CO₂, which takes five times as long."))
        .byDefault(0.0);
    t.add(&S::wantsAllCases, "all_cases", Text::tr("All cases"),
          Text::tr("Every network and objective, as built and with advanced retrofit: the 24 cases of one site. It "
                   "takes minutes."))
        .byDefault(0.0);
}

} // namespace

Text labelOf(NetworkKind kind) {
    return std::array{Text::tr("2GDH"), Text::tr("4GDH"), Text::tr("District cooling"),
                      Text::tr("5GDHC")}[static_cast<int>(kind)];
}

const FieldTable<DistrictSettings>& districtTable() {
    static const std::array temperatures{temperatureTable(100, 60, {30, 150}), temperatureTable(65, 35, {20, 100}),
                                         temperatureTable(9, 4, {1, 25}), temperatureTable(20, 10, {2, 40})};
    static const auto table = [] {
        using S = DistrictSettings;
        FieldTable<S> t;
        addChoices(t);
        t.add(&S::households, "households", Text::tr("Buildings"),
              Text::tr("Those of the district, unless it has a mix."))
            .ofHouseholds()
            .ifEmpty(Text::tr("all"));
        t.add(&S::groundKm2, "ground_km2", Text::tr("Ground area"), "km²", {0.001, 2000},
              Text::tr("Of a district that is given by its mix. It does not count for buildings on the map."))
            .byDefault(1);
        t.add(&S::stepHours, "step_hours", Text::tr("Longest step"), "h", {1, 24},
              Text::tr("Hours are joined to steps of this length, except for the peaks. 1 keeps every hour."))
            .byDefault(2)
            .advanced();
        t.add(&S::peakShare, "peak_share", Text::tr("Peaks kept"), "", {0, 0.2},
              Text::tr("The share of each series' highest and lowest hours that are steps of their own; at least one "
                       "of each."))
            .byDefault(0.0)
            .advanced();
        t.add(&S::airHeatPumpFromC, "air_heat_pump_from_c", Text::tr("Air heat pumps from"), "°C", {-40, 20},
              Text::tr("They stand still in colder air. Nérot et al. (2023) take 0 °C."))
            .byDefault(-20)
            .advanced();
        t.add(&S::streets, "streets", Text::tr("Streets"),
              Text::tr("The pipes follow them. Without any, they form the shortest tree between the buildings."))
            .ifEmpty(Text::tr("none"))
            .hidden();
        t.addPart(&S::mix, "mix", Text::tr("Mix of buildings"), Presence::List, mixTable(),
                  Text::tr("With the ground area, it takes the place of the buildings on the map."));
        t.addPart(&S::demand, "demand", Text::tr("Demand"), Presence::Always, demandTable());
        t.addPart(&S::energy, "energy", Text::tr("Prices and CO₂"), Presence::Always, energyTable());
        t.addPart(&S::excessHeat, "excess_heat", Text::tr("Excess heat"), Presence::List, excessHeatTable(),
                  Text::tr("From industry near the plant, one entry for each temperature level."));
        t.addPart(&S::pipes, "pipes", Text::tr("Pipes"), Presence::Always, pipesTable());
        t.addPart(&S::plant, "plant", Text::tr("Place of the plant"), Presence::Always, plantTable());
        const std::array members{&S::secondGeneration, &S::fourthGeneration, &S::cooling, &S::fifthGeneration};
        for (int kind = 0; kind < std::ssize(networkKeys); ++kind)
            t.addPart(members[kind], networkKeys[kind], labelOf(static_cast<NetworkKind>(kind)), Presence::Always,
                      temperatures[kind]);
        return t;
    }();
    return table;
}

} // namespace hearthplan
