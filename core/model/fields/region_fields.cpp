#include "model/region.h"

#include "model/countries.h"
#include "model/fields/tables.h"

namespace hearthplan {
namespace {

constexpr Range megawattRange{0, 1e6};
constexpr Range moneyRange{0, 1e7};

const FieldTable<AgeShares>& ageSharesTable() {
    static const auto table = [] {
        using A = AgeShares;
        FieldTable<A> t;
        std::vector<std::string> keys;
        for (const auto member : {&A::before1945, &A::until1969, &A::until1979, &A::until1989, &A::until1999,
                                  &A::until2010, &A::after2010}) {
            const int index = static_cast<int>(keys.size());
            keys.push_back(
                t.add(member, envelopeClassKeys[index], envelopeClassLabel(index), "", {0, 1e12},
                      Text::tr("Of the floor area. The shares are scaled to add up to 1."))
                    .derived(Text::tr("%1, or 0 once any is entered").arg(usualAges.*member),
                             [member](const Record& record) { return record.values().empty() ? usualAges.*member : 0; })
                    .key);
        }
        t.isEnteredAsWhole = true;
        t.addRule(keys, [](const A& shares) {
            return std::ranges::max(shares.all()) > 0 ? Text() : Text::tr("or another share must be above 0");
        });
        return t;
    }();
    return table;
}

const FieldTable<ZoneSupply>& zoneSupplyTable() {
    static const auto table = [] {
        using S = ZoneSupply;
        FieldTable<S> t;
        const Text existing = Text::tr("It is there and paid for, and no more is built.");
        t.add(&S::landKm2, "land_km2", Text::tr("Land for wind and PV"), "km²", {0, 1e7},
              Text::tr("Each square kilometre takes 8 MW of wind or 80 MW of PV."))
            .ifEmpty(Text::tr("0.0005 a head"));
        t.add(&S::hubWindMs, "hub_wind_m_s", Text::tr("Wind at hub height"), "m/s", {0, 15},
              Text::tr("The mean on that land."))
            .ifEmpty(Text::tr("from the weather"));
        t.add(&S::offshoreMw, "offshore_mw", Text::tr("Room for offshore wind"), "MW", megawattRange,
              Text::tr("The most that may be built."))
            .byDefault(0.0);
        t.add(&S::nuclearMw, "nuclear_mw", Text::tr("Nuclear"), "MW", megawattRange, existing).byDefault(0.0);
        t.add(&S::hydroMw, "hydro_mw", Text::tr("Hydro"), "MW", megawattRange, existing).byDefault(0.0);
        t.add(&S::pumpedMw, "pumped_mw", Text::tr("Pumped storage"), "MW", megawattRange, existing).byDefault(0.0);
        t.add(&S::hasCaverns, "caverns", Text::tr("Salt caverns"),
              Text::tr("Without them, hydrogen is stored in tanks."))
            .byDefault(0.0);
        t.add(&S::usableRoofShare, "roof_share", Text::tr("Usable roofs"), "", share,
              Text::tr("Of the homes' roof area. PV and solar thermal share it."))
            .byDefault(0.35)
            .advanced();
        t.add(&S::offshoreWindMs, "offshore_wind_m_s", Text::tr("Wind at sea"), "m/s", {0, 15},
              Text::tr("The mean at hub height."))
            .byDefault(9.5)
            .advanced();
        t.add(&S::hydroCapacityFactor, "hydro_capacity_factor", Text::tr("Inflow of hydro"), "", share,
              Text::tr("Its mean, as a share of the power. It is highest in early summer."))
            .byDefault(0.4)
            .advanced();
        t.add(&S::biomassMwh, "biomass_mwh_per_person", Text::tr("Biomass a person"), "MWh", {0, 1000},
              Text::tr("The most in a year."))
            .byDefault(1)
            .advanced();
        t.add(&S::wasteMwh, "waste_mwh_per_person", Text::tr("Waste a person"), "MWh", {0, 1000},
              Text::tr("The most in a year."))
            .byDefault(0.4)
            .advanced();
        return t;
    }();
    return table;
}

const FieldTable<RegionZone>& zoneTable() {
    static const auto table = [] {
        using Z = RegionZone;
        std::vector<Choice> choices{{std::string("auto"), Text::tr("By its weather")}};
        for (const Country& entry : countries())
            choices.push_back({entry.code, entry.name});
        FieldTable<Z> t;
        t.add(&Z::name, "name", Text::tr("Name"), Text::tr("Names it in the results and for the lines."))
            .ifEmpty(Text::tr("by its position"));
        t.add(&Z::homes, "type", Text::tr("Homes"), Text::tr("Those on the map bring their own sizes and ages."))
            .oneOf({{std::string("counted"), Text::tr("By the inhabitants")},
                    {std::string("map"), Text::tr("From the map")}});
        t.add(&Z::inhabitants, "inhabitants", Text::tr("Inhabitants"), "", {1, 2e9},
              Text::tr("They give the floor area and the other demands."))
            .byDefault(1'000'000)
            .onlyFor({"counted"});
        t.add(&Z::houseShare, "house_share", Text::tr("In single-family houses"), "", share,
              Text::tr("Of the floor area. The rest is in multi-family houses."))
            .byDefault(0.55)
            .onlyFor({"counted"});
        t.add(&Z::electricityMwh, "electricity_mwh_per_person", Text::tr("Electricity a person"), "MWh", {0, 1000},
              Text::tr("A year, of all sectors with transport, but without heating."))
            .byDefault(7);
        t.add(&Z::hydrogenMwh, "hydrogen_mwh_per_person", Text::tr("Hydrogen a person"), "MWh", {0, 1000},
              Text::tr("A year, for industry and synthetic fuels."))
            .byDefault(2);
        t.add(&Z::districtHeatShare, "district_heat_share", Text::tr("Within reach of district heat"), "", share,
              Text::tr("Of today's heat demand. CHP and other central plant can give no more."))
            .byDefault(0.15);
        t.add(&Z::country, "country", Text::tr("Country"),
              Text::tr("Whose archetypes give the age classes their U-values."))
            .oneOf(std::move(choices))

            .advanced();
        t.add(&Z::spaceHeatKwhM2, "space_heat_kwh_m2", Text::tr("Space heat today"), "kWh/m²", {0, 1000},
              Text::tr("Of the homes in a mean year, from statistics. The calculated demand is scaled to it."))
            .ifEmpty(Text::tr("as calculated"));
        t.add(&Z::nonResidentialShare, "non_residential_share", Text::tr("Other buildings' heat"), "", {0, 10},
              Text::tr("As a share of the homes' today. They are not renovated."))
            .byDefault(0.45)
            .advanced();
        t.add(&Z::electricityShape, "electricity_shape", Text::tr("Hours of electricity"), "", {0, 1e12},
              Text::tr("In any unit. It is scaled to the year's demand."))
            .ifEmpty(Text::tr("of industry, offices and homes"))
            .advanced();
        t.addPart(&Z::weather, "weather", Text::tr("Weather of its own"), Presence::OneOrMore, weatherTable(),
                  Text::tr("In place of the site's. Each further one is another weather year."));
        t.addPart(&Z::ages, "ages", Text::tr("Ages of the homes"), Presence::Optional, ageSharesTable(),
                  Text::tr("In place of a usual mix. Homes from the map have their own."));
        t.addPart(&Z::supply, "supply", Text::tr("Potentials and existing plant"), Presence::Always, zoneSupplyTable());
        return t;
    }();
    return table;
}

const FieldTable<RegionLine>& lineTable() {
    static const auto table = [] {
        using L = RegionLine;
        FieldTable<L> t;
        t.add(&L::from, "from", Text::tr("From"), Text::tr("The name of a zone.")).ifEmpty(Text::tr("the first zone"));
        t.add(&L::to, "to", Text::tr("To"), Text::tr("The name of a zone.")).ifEmpty(Text::tr("the last zone"));
        t.add(&L::lengthKm, "length_km", Text::tr("Length"), "km", {0.01, 20'000},
              Text::tr("It sets the cost and the loss."))
            .ifEmpty(Text::tr("by the places of their weather"));
        t.add(&L::existingMw, "existing_mw", Text::tr("Existing"), "MW", megawattRange,
              Text::tr("It costs only its upkeep."))
            .byDefault(0.0);
        t.add(&L::mostMw, "most_mw", Text::tr("At most"), "MW", megawattRange, Text::tr("With what exists."))
            .ifEmpty(Text::tr("no limit"));
        t.addRule({"most_mw", "existing_mw"}, [](const L& line) {
            return line.mostMw.value_or(line.existingMw) >= line.existingMw
                       ? Text()
                       : Text::tr("must be at least the %1 MW that exist").arg(line.existingMw);
        });
        return t;
    }();
    return table;
}

const FieldTable<RenovationSettings>& renovationTable() {
    static const auto table = [] {
        using R = RenovationSettings;
        FieldTable<R> t;
        t.add(&R::basis, "basis", Text::tr("Priced"),
              Text::tr(
                  "As new, every class pays for all its insulation and windows, and any mix may be chosen. From today, "
                  "what stands is free, a renovation pays for the work again, and nothing gets worse."))
            .oneOf({{std::string("from_today"), Text::tr("From today")}, {std::string("as_new"), Text::tr("As new")}});
        t.add(&R::labourPerM2, "labour_per_m2", Text::tr("Insulating"), "¤/m²", moneyRange,
              Text::tr("Of wall, roof or floor, at any thickness."))
            .byDefault(59.8);
        t.add(&R::materialPerM2Mm, "material_per_m2_mm", Text::tr("Each millimetre"), "¤/m²", moneyRange,
              Text::tr("Of insulation."))
            .byDefault(0.416);
        t.add(&R::windowPerM2, "window_per_m2", Text::tr("Windows"), "¤/m²", moneyRange, Text::tr("At a U-value of 1."))
            .byDefault(128.6);
        t.add(&R::recoveryPerKw, "recovery_per_kw", Text::tr("Heat recovery"), "¤/kW", moneyRange,
              Text::tr("Of the loss by ventilation in the coldest hour."))
            .byDefault(2268);
        t.add(&R::wallsStoreHeat, "walls_store_heat", Text::tr("Walls store heat"),
              Text::tr("The rooms are then kept between 19 and 22 °C."))
            .byDefault(1);
        t.add(&R::lifetimeYears, "lifetime_years", Text::tr("Lifetime"), "a", {1, 200},
              Text::tr("Of insulation and windows. An assumption."))
            .byDefault(40)
            .advanced();
        t.add(&R::conductivityWMK, "conductivity_w_mk", Text::tr("Conductivity"), "W/(m K)", {0.005, 0.2},
              Text::tr("Of the insulation."))
            .byDefault(0.035)
            .advanced();
        t.add(&R::windowExponent, "window_exponent", Text::tr("Exponent of windows"), "", {-3, 0},
              Text::tr("Their price goes with the U-value to this power."))
            .byDefault(-0.476)
            .advanced();
        for (const auto& [member, key, label, usual] :
             {std::tuple(&R::betterWallWM2K, "better_wall_w_m2k", Text::tr("Walls of the best class"), 0.12),
              {&R::betterRoofWM2K, "better_roof_w_m2k", Text::tr("Its roofs"), 0.1},
              {&R::betterFloorWM2K, "better_floor_w_m2k", Text::tr("Its floors"), 0.15},
              {&R::betterWindowWM2K, "better_window_w_m2k", Text::tr("Its windows"), 0.7}})
            t.add(member, key, label, "W/(m² K)", {0.03, 6},
                  Text::tr("Or as in the class after 2010, if that is better."))
                .byDefault(usual)
                .advanced();
        t.add(&R::recoveredShare, "recovered_share", Text::tr("Heat recovered"), "", share,
              Text::tr("Of the loss by ventilation."))
            .byDefault(0.85)
            .advanced();
        t.add(&R::fanWPerLS, "fan_w_per_l_s", Text::tr("Fans"), "W/(l/s)", {0, 20}, Text::tr("They run all year."))
            .byDefault(1.5)
            .advanced();
        t.add(&R::recoveryLifetimeYears, "recovery_lifetime_years", Text::tr("Lifetime of heat recovery"), "a",
              {1, 200}, Text::tr("An assumption."))
            .byDefault(20)
            .advanced();
        return t;
    }();
    return table;
}

const FieldTable<RegionDemand>& demandTable() {
    static const auto table = [] {
        using D = RegionDemand;
        FieldTable<D> t;
        t.add(&D::heatingLimitC, "heating_limit_c", Text::tr("Heated below"), "°C", {5, 22},
              Text::tr("Outdoors. Sun and occupants give the rest of the warmth."))
            .byDefault(15);
        t.add(&D::airChangesPerH, "air_changes_per_h", Text::tr("Air changes"), "1/h", {0, 3},
              Text::tr("Of all homes."))
            .byDefault(0.5);
        t.add(&D::hotWaterKwhM2, "hot_water_kwh_m2", Text::tr("Hot water"), "kWh/m²", {1, 200},
              Text::tr("Heat a year."))
            .byDefault(20);
        t.add(&D::floorPerPersonM2, "floor_per_person_m2", Text::tr("Floor area a person"), "m²", {10, 200},
              Text::tr("In homes."))
            .byDefault(45);
        return t;
    }();
    return table;
}

const FieldTable<RegionPrices>& pricesTable() {
    static const auto table = [] {
        using P = RegionPrices;
        FieldTable<P> t;
        t.add(&P::electricityPerMwh, "electricity_per_mwh", Text::tr("Electricity from outside"), "¤/MWh", moneyRange,
              Text::tr("With a price, every zone may buy as much as it likes."))
            .ifEmpty(Text::tr("none is bought"));
        t.add(&P::buysMethane, "buys_methane", Text::tr("Methane may be bought"),
              Text::tr("Otherwise it is made from hydrogen."))
            .byDefault(1);
        t.add(&P::methanePerMwh, "methane_per_mwh", Text::tr("Methane from outside"), "¤/MWh", moneyRange,
              Text::tr("The default is an assumption for synthetic methane."))
            .byDefault(150);
        t.add(&P::biomassPerMwh, "biomass_per_mwh", Text::tr("Biomass"), "¤/MWh", moneyRange,
              Text::tr("An assumption."))
            .byDefault(40);
        t.add(&P::districtHeatPerMwh, "district_heat_per_mwh", Text::tr("Heat networks"), "¤/MWh", moneyRange,
              Text::tr("For the pipes, on the heat that they deliver. An assumption."))
            .byDefault(25);
        return t;
    }();
    return table;
}

} // namespace

Text envelopeClassLabel(int index) {
    return std::array{Text::tr("Before 1945"),  Text::tr("1945 to 1969"), Text::tr("1970 to 1979"),
                      Text::tr("1980 to 1989"), Text::tr("1990 to 1999"), Text::tr("2000 to 2010"),
                      Text::tr("After 2010"),   Text::tr("Better still")}[index];
}

const FieldTable<RegionSettings>& regionTable() {
    static const auto table = [] {
        using S = RegionSettings;
        FieldTable<S> t;
        t.add(&S::wantsWeatherMatrix, "weather_matrix", Text::tr("Poor and good weather too"),
              Text::tr("Repeats all for the years with the least and the most renewable energy. It takes three times "
                       "as long."))
            .byDefault(0.0);
        t.add(&S::wantsCostSensitivity, "cost_sensitivity", Text::tr("Cheaper and dearer renovation"),
              Text::tr("Finds the optimum at a quarter to twice the price. It takes five more runs."))
            .byDefault(0.0);
        t.add(&S::stepHours, "step_hours", Text::tr("Time step"), "h", {1, 24},
              Text::tr("Longer steps are quicker, but hide the sun's hours and the walls' use. The peaks keep their "
                       "own hours."))
            .byDefault(2);
        t.add(&S::weatherYearCount, "weather_years", Text::tr("Weather years"), "", {1, 40},
              Text::tr("They are ranked by their renewable energy. Those beyond the zones' own are generated."))
            .byDefault(9)
            .advanced();
        t.add(&S::seed, "seed", Text::tr("Seed"), "", seedRange,
              Text::tr("Another number gives other generated years."))
            .byDefault(1)
            .advanced();
        t.addPart(&S::zones, "zones", Text::tr("Zones"), Presence::List, zoneTable(),
                  Text::tr("Districts, regions or countries."));
        t.addPart(&S::lines, "lines", Text::tr("Lines"), Presence::List, lineTable(),
                  Text::tr("Without any, the shortest set that joins all zones is offered."));
        t.addPart(&S::renovation, "renovation", Text::tr("Renovation"), Presence::Always, renovationTable());
        t.addPart(&S::demand, "demand", Text::tr("Heat demand"), Presence::Always, demandTable());
        t.addPart(&S::prices, "prices", Text::tr("Prices"), Presence::Always, pricesTable());
        return t;
    }();
    return table;
}

} // namespace hearthplan
