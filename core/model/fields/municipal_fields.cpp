#include "model/fields/municipal_tables.h"
#include "model/fields/tables.h"

namespace hearthplan {
namespace {

constexpr Range countRange{0, 200'000};
constexpr Range rateRange{0, 0.1};

const FieldTable<CountedDistrict>& countedDistrictTable() {
    static const auto table = [] {
        using D = CountedDistrict;
        FieldTable<D> t;
        const Text count = Text::tr("Their number. Age and size are drawn for each.");
        const auto usually = [](Field& field, double usual) {
            field.derived(Text::tr("%1, or 0 once any count is entered").arg(usual), [usual](const Record& record) {
                return std::ranges::any_of(std::array{"single_family", "terraced", "multi_family", "apartment_block"},
                                           [&](const char* key) { return record.find(key); })
                           ? 0
                           : usual;
            });
        };
        t.add(&D::name, "name", Text::tr("Name"), Text::tr("Names it in the results."))
            .ifEmpty(Text::tr("by its position"));
        usually(t.add(&D::singleFamily, "single_family", Text::tr("Single-family houses"), "", countRange, count), 400);
        usually(t.add(&D::terraced, "terraced", Text::tr("Terraced houses"), "", countRange, count), 150);
        usually(t.add(&D::multiFamily, "multi_family", Text::tr("Multi-family houses"), "", countRange, count), 100);
        t.add(&D::apartmentBlocks, "apartment_block", Text::tr("Apartment blocks"), "", countRange, count)
            .byDefault(0.0);
        t.add(&D::districtHeatShare, "district_heat_share", Text::tr("On district heat"), "", share,
              Text::tr("Of the buildings today. Where there is none, none is built."))
            .byDefault(0.0);
        t.add(&D::oldestYear, "oldest_year", Text::tr("Built from"), "", {1800, 2060},
              Text::tr("The year of its oldest buildings."))
            .byDefault(1860);
        t.add(&D::newestYear, "newest_year", Text::tr("Built until"), "", {1800, 2060},
              Text::tr("The year of its newest buildings."))
            .byDefault(2019);
        t.addRule({"oldest_year", "newest_year"}, [](const D& district) {
            return district.oldestYear <= district.newestYear
                       ? Text()
                       : Text::tr("must not be after the newest year, %1").arg(district.newestYear);
        });
        return t;
    }();
    return table;
}

const FieldTable<StockSettings>& stockTable() {
    static const auto table = [] {
        using S = StockSettings;
        FieldTable<S> t;
        t.add(&S::newShare, "new_share", Text::tr("New buildings"), "1/a", {0, 0.05},
              Text::tr("Of today's number. They are copies of the recent ones."))
            .byDefault(0.005);
        t.add(&S::demolitionShare, "demolition_share", Text::tr("Demolition"), "1/a", {0, 0.02},
              Text::tr("Of today's number."))
            .byDefault(0.001);
        t.add(&S::firstModernisationRate, "first_modernisation_rate", Text::tr("Heating renewed, at first"), "1/a",
              rateRange, Text::tr("The share of heating systems that is replaced in each of the first ten years."))
            .byDefault(0.03);
        t.add(&S::laterModernisationRate, "later_modernisation_rate", Text::tr("Heating renewed, later"), "1/a",
              rateRange, Text::tr("The same after those."))
            .byDefault(0.04);
        t.add(&S::oilBanYear, "oil_ban_year", Text::tr("No new oil boilers from"), "", {2000, 2100},
              Text::tr("Those that are there may stay."))
            .ifEmpty(Text::tr("no ban"));
        t.add(&S::gasBanYear, "gas_ban_year", Text::tr("No new gas boilers from"), "", {2000, 2100},
              Text::tr("Those that are there may stay. It holds for CHP in buildings too."))
            .ifEmpty(Text::tr("no ban"));
        t.add(&S::districtHeatShare, "district_heat_share", Text::tr("On district heat"), "", share,
              Text::tr("Of the buildings on the map whose heating is not entered."))
            .byDefault(0.0);
        t.add(&S::drawsPlainGasBoilers, "draws_plain_gas_boilers", Text::tr("Draw default gas boilers anew"),
              Text::tr("A building on the map starts with a gas boiler. Unless a detail of that boiler is entered, its "
                       "heating is "
                       "drawn."))
            .byDefault(1);
        t.add(&S::deepShare, "deep_share", Text::tr("Ambitious retrofits"), "", share,
              Text::tr("Their share of all retrofits."))
            .byDefault(0.25)
            .advanced();
        t.add(&S::heatPumpLimitKwhM2, "heat_pump_limit_kwh_m2", Text::tr("Heat pumps up to"), "kWh/m²", {0, 1000},
              Text::tr("Buildings that need more space heat get none."))
            .byDefault(120)
            .advanced();
        t.add(&S::solarShare, "solar_share", Text::tr("With solar hot water"), "", share, Text::tr("Of the boilers."))
            .byDefault(0.15)
            .advanced();
        t.add(&S::heatingC, "heating_c", Text::tr("Heated to"), "°C", {15, 24},
              Text::tr("The mean of all rooms, day and night."))
            .byDefault(19)
            .advanced();
        t.add(&S::appliancesKwhM2, "appliances_kwh_m2", Text::tr("Appliances"), "kWh/m²", {1, 200},
              Text::tr("Electricity a year."))
            .byDefault(30)
            .advanced();
        t.add(&S::hotWaterKwhM2, "hot_water_kwh_m2", Text::tr("Hot water"), "kWh/m²", {1, 200},
              Text::tr("Heat a year."))
            .byDefault(20)
            .advanced();
        t.add(&S::floorPerPersonM2, "floor_per_person_m2", Text::tr("Floor area a person"), "m²", {10, 200},
              Text::tr("Gives the inhabitants, and with them the other sectors' demand."))
            .byDefault(45)
            .advanced();
        return t;
    }();
    return table;
}

const FieldTable<HeaterShares>& heaterSharesTable() {
    static const auto table = [] {
        using H = HeaterShares;
        FieldTable<H> t;
        const std::array<std::tuple<double H::*, Heater, double>, 7> all{
            {{&H::gas, Heater::Gas, 0.53},
             {&H::oil, Heater::Oil, 0.3},
             {&H::airHeatPump, Heater::AirHeatPump, 0.03},
             {&H::groundHeatPump, Heater::GroundHeatPump, 0.02},
             {&H::biomass, Heater::Biomass, 0.07},
             {&H::electric, Heater::Electric, 0.05},
             {&H::gasChp, Heater::GasChp, 0}}};
        std::vector<std::string> keys;
        keys.reserve(all.size());
        for (const auto& [member, heater, usual] : all)
            keys.push_back(t.add(member, heaterKeys[static_cast<int>(heater)], labelOf(heater), "", {0, 100},
                                 Text::tr("The shares are scaled to add up to 1."))
                               .byDefault(usual)
                               .key);
        t.addRule(keys, [](const H& shares) {
            return std::ranges::max(shares.all()) > 0 ? Text() : Text::tr("or another share must be above 0");
        });
        return t;
    }();
    return table;
}

} // namespace

const FieldTable<StockScenario>& stockScenarioTable() {
    static const auto table = [] {
        using S = StockScenario;
        FieldTable<S> t;
        const auto asBefore = [](const char* key, const char* fallback) {
            return [=](const Record& record) { return numberIn(record, key, numberIn(record, fallback, 0.0166)); };
        };
        t.add(&S::firstRate, "retrofit_rate", Text::tr("Retrofit rate"), "1/a", rateRange,
              Text::tr("Of the buildings, in each of the first ten years."))
            .byDefault(0.0166);
        t.add(&S::secondRate, "second_retrofit_rate", Text::tr("In the second decade"), "1/a", rateRange,
              Text::tr("The retrofit rate then."))
            .derived(Text::tr("as before"), asBefore("retrofit_rate", "retrofit_rate"));
        t.add(&S::laterRate, "later_retrofit_rate", Text::tr("After that"), "1/a", rateRange,
              Text::tr("The retrofit rate then."))
            .derived(Text::tr("as before"), asBefore("second_retrofit_rate", "retrofit_rate"));
        t.add(&S::depth, "depth", Text::tr("Depth"),
              Text::tr("Walls reach 0.16 or 0.20 W/(m² K), or what the archetype's retrofits do."))
            .oneOf({{std::string("ambitious"), Text::tr("Ambitious")},
                    {std::string("moderate"), Text::tr("Moderate")},
                    {std::string("typology"), Text::tr("As in TABULA")}});
        t.add(&S::heatRecoveryShare, "heat_recovery_share", Text::tr("Heat recovery"), "", share,
              Text::tr("Of the buildings in the last year."))
            .byDefault(0.37);
        t.add(&S::heatPumpShare, "heat_pump_share", Text::tr("Heat pumps"), "", share,
              Text::tr("The nation's share in the last year, from which the town's target follows."))
            .byDefault(0.7);
        t.add(&S::gasShare, "gas_share", Text::tr("Gas boilers"), "", share,
              Text::tr("The nation's share in the last year, from which the town's target follows."))
            .byDefault(0.02);
        t.addRule({"heat_pump_share", "gas_share"}, [](const S& scenario) {
            return scenario.gasShare + scenario.heatPumpShare <= 1
                       ? Text()
                       : Text::tr("and the share of gas boilers must not add up to more than 1");
        });
        return t;
    }();
    return table;
}

const FieldTable<MunicipalSettings>& municipalTable() {
    static const auto table = [] {
        using S = MunicipalSettings;
        FieldTable<S> t;
        t.add(&S::firstYear, "first_year", Text::tr("From"), "", {2020, 2055},
              Text::tr("The year that the stock and the existing plant describe."))
            .byDefault(2020);
        t.add(&S::lastYear, "last_year", Text::tr("Until"), "", {2025, 2060}, Text::tr("The year of the targets."))
            .byDefault(2050);
        t.add(&S::periodYears, "period_years", Text::tr("Optimised every"), "a", {5, 40},
              Text::tr("The supply is optimised in these years, and the stock followed in all."))
            .byDefault(10);
        t.addRule({"last_year", "first_year"}, [](const S& settings) {
            return settings.lastYear >= settings.firstYear + 5
                       ? Text()
                       : Text::tr("must be at least 5 years after the first, %1").arg(settings.firstYear);
        });
        t.add(&S::wantsMeasures, "measures", Text::tr("Single measures"),
              Text::tr("Also shows what each of a few changes would do."))
            .byDefault(1);
        t.add(&S::seed, "seed", Text::tr("Seed"), "", seedRange,
              Text::tr("The same seed draws the same town and the same changes."))
            .byDefault(1)
            .advanced();
        t.add(&S::seedCount, "seed_count", Text::tr("Runs of each scenario"), "", {1, 20},
              Text::tr("With further seeds for the changes, to show the spread."))
            .byDefault(3)
            .advanced();
        t.add(&S::representativeCount, "representatives", Text::tr("Representatives"), "", {4, 250},
              Text::tr("The buildings that are simulated hour by hour, for all others."))
            .byDefault(64)
            .advanced();
        t.add(&S::simulatesEveryBuilding, "every_building", Text::tr("Simulate every building"),
              Text::tr("For the hours of the chosen scenario."))
            .byDefault(0.0)
            .advanced();
        t.add(&S::typicalDayCount, "typical_days", Text::tr("Typical days"), "", {2, 60},
              Text::tr("On which the plant is chosen, besides the days of the peaks."))
            .byDefault(10)
            .advanced();
        t.addPart(&S::districts, "districts", Text::tr("Districts by their counts"), Presence::List,
                  countedDistrictTable(), Text::tr("They take the place of the buildings on the map."));
        t.addPart(&S::stock, "stock", Text::tr("Building stock"), Presence::Always, stockTable());
        t.addPart(&S::heatersToday, "heating_today", Text::tr("Heating today"), Presence::Optional, heaterSharesTable(),
                  Text::tr("Of the buildings without district heat. Otherwise it is drawn by their size and age."));
        t.addPart(&S::ownScenario, "scenario", Text::tr("A scenario of your own"), Presence::Optional,
                  stockScenarioTable(), Text::tr("It is followed in place of the cheapest of the 192."));
        t.addPart(&S::sectors, "sectors", Text::tr("Other sectors"), Presence::Always, sectorsTable());
        t.addPart(&S::demands, "demands", Text::tr("Imported demands"), Presence::List, otherDemandTable(),
                  Text::tr("They come on top of the built-in sectors."));
        t.addPart(&S::potentials, "supply", Text::tr("Potentials and limits"), Presence::Always, potentialsTable());
        t.addPart(&S::wasteHeat, "waste_heat", Text::tr("Waste heat"), Presence::List, wasteHeatTable());
        t.addPart(&S::existing, "existing", Text::tr("Existing plant"), Presence::List, existingPlantTable());
        t.addPart(&S::outlook, "prices", Text::tr("Prices and CO₂"), Presence::Always, outlookTable(),
                  Text::tr("In euros, which the prices' exchange rate converts. The defaults are table A6 of "
                           "Kleinebrahm et al. (2023)."));
        return t;
    }();
    return table;
}

} // namespace hearthplan
