#include "hub/formulation.h"
#include "model/input_error.h"
#include "model/random.h"
#include "study/examples.h"
#include "study/regional/regional_inputs.h"
#include "study/regional/regional_results.h"

#include "support/analyses.h"
#include "support/checks.h"
#include "support/hub_faults.h"

using namespace hearthplan;
using namespace hearthplan::regional;
using namespace hearthplan::test;

namespace {

const RenovationSettings& usual() {
    static const RenovationSettings settings = regionTable().read({}).renovation;
    return settings;
}

RegionCase solved(const Region& region, const Case& which, int dayCount = 6) {
    Design design = designOf(region, which);
    hub::Problem problem{hub::Timeline::sampledDays(8760, dayCount), {design.system}};
    hub::Outcome outcome = hub::solve(problem);
    return {{}, which, std::move(design), std::move(problem), std::move(outcome)};
}

Region regionWith(const QString& region) {
    return regionOf(studyOf("{'costs': {'year': 2050}, 'region': {'weather_years': 1, " + region + "}}"), {});
}

} // namespace

class RegionalTest : public QObject {
    Q_OBJECT

private slots:
    void pricesAreThoseOfTables14And15() {
        for (const auto& [mm, euros] :
             {std::pair(30, 72), {80, 93}, {100, 101}, {125, 112}, {150, 122}, {200, 143}, {220, 151}, {250, 164}})
            COMPARE_NEAR(insulationPerM2(mm / 1000.0, usual()), euros, 0.5);
        // The least squares of the logarithms leave no error that is constant, or that goes with the U-value.
        std::array<double, 2> errors{};
        for (const auto& [u, euros] : {std::pair(1.21, 115),
                                       {1.21, 126},
                                       {0.64, 138},
                                       {0.63, 149},
                                       {0.61, 161},
                                       {0.55, 172},
                                       {0.53, 184},
                                       {0.53, 195}})
            addInto(errors, std::array{1.0, std::log(u)}, std::log(euros / windowPerM2(u, usual())));
        COMPARE_NEAR(std::hypot(errors[0], errors[1]), 0, 1e-3);
    }

    void wallsAreThoseOfTables16And17() {
        for (const auto& [m, capacity] : {std::pair(0.0, 485'760),
                                          {0.01, 486'014},
                                          {0.05, 487'030},
                                          {0.1, 488'300},
                                          {0.2, 490'840},
                                          {0.3, 493'380}})
            COMPARE_NEAR(wallCapacityJM2K(m), capacity, 1e-6);
        // The table rounds the swing to a hundredth of a kelvin.
        for (const auto& [m, joules] : {std::pair(0.0, 232'462), {0.05, 345'381}, {0.3, 390'188}})
            COMPARE_NEAR(wallStorageJM2(m), joules, 0.005 * 485'760);
    }

    void efficiencyAndCostAreWorkedOnPaper() {
        Housing housing{100, {100, 50, 50, 20}, {0.5, 0, 0, 0, 0, 0, 0.5}};
        housing.uWM2K.fill({1, 1, 1, 3});
        housing.uWM2K[6] = {0.2, 0.2, 1.2, 1};
        // 260 + 0.12 × 220 W/K, and 110 + 0.035 × 220.
        COMPARE_NEAR(housing.efficiency(6), (286.4 + 117.7) / 2 / 117.7, 1e-9);
        COMPARE_NEAR(investment(housing, {}, 6, usual()), 150 * (59.8 + 0.416 * 140) + 20 * 128.6, 1e-6);
        QCOMPARE(investment(housing, 6, 6, usual()), 0.0);
        COMPARE_NEAR(wallStorageMwh(housing, 0, usual()), 100 * 0.065 / 1000, 5e-5);
    }

    void heatRecoveryFollowsEquations9And11() {
        const Region region = regionWith("'zones': [{}]");
        const Design design = designOf(region, {});
        const hub::Plant& recovery = design.system.plants[design.zones[0].recovery];
        const Demand demand = demandOf(region, region.zones[0], 0);
        const double leftMw = demand.ventilation[0] - recovery.most * recovery.ports[0].perMw[0];
        COMPARE_NEAR(demand.ventilation[0] / leftMw, 6.67, 0.005);
        COMPARE_NEAR(-1e6 * recovery.most * recovery.ports[1].perMw[0] / (15 * demand.ventilationWK), 0.0769, 5e-5);
    }

    void theExampleAgreesWithGlpkOnAShortenedYear() {
        const Region region = regionOf(exampleNamed("region").study(), {});
        QCOMPARE(region.zones.size(), 3U);
        const RegionCase optimum = solved(region, {}, 3);
        VERIFY_NO_FAULT(faultOf(optimum.problem, optimum.outcome));
        COMPARE_NEAR(optimum.outcome.objective / hub::solve(optimum.problem, lp::Method::Glpk).objective, 1, 3e-6);
        COMPARE_NEAR(optimum.cost() / optimum.outcome.objective, 1, 1e-5);
    }

    void optimalRenovationNeverCostsMoreThanNoneOrFull() {
        Random random(7);
        for (int round = 0; round < 8; ++round) {
            const bool isFromToday = round % 2 == 1;
            const Region region = regionWith(
                QStringLiteral(
                    "'renovation': {'basis': '%1'}, 'zones': [{'weather': {'climate': '%2'}, 'inhabitants': %3, "
                    "'house_share': %4, 'supply': {'hub_wind_m_s': %5}}, {'district_heat_share': 0}]")
                    .arg(QLatin1String(isFromToday ? "from_today" : "as_new"),
                         QLatin1String(std::array{"Helsinki", "Seville", "Dublin", "Sofia"}[round / 2]))
                    .arg(std::pow(10, random.integer(5, 7)), 0, 'f', 0)
                    .arg(random.uniform())
                    .arg(random.uniform(4, 9)));
            const double costFactor = random.uniform(0.1, 2);
            const RegionCase optimum = solved(region, {0, Renovation::Optimal, costFactor}, 4);
            VERIFY_NO_FAULT(faultOf(optimum.problem, optimum.outcome));
            for (const Renovation other : {Renovation::None, Renovation::Full}) {
                const RegionCase fixed = solved(region, {0, other, costFactor}, 4);
                QVERIFY(fixed.isMet() && optimum.cost() <= fixed.cost() * (1 + 2e-6));
                COMPARE_NEAR(fixed.design.sharesOf(1, fixed.operation())[6], other == Renovation::Full ? 1 : 0.06,
                             1e-9);
                QCOMPARE(fixed.renovationCost() == 0, isFromToday && other == Renovation::None);
            }
            double surplus = 0;
            for (int envelope = 0; envelope < envelopeClassCount; ++envelope) {
                surplus += optimum.design.sharesOf(0, optimum.operation())[envelope] -
                           region.zones[0].housing.shares[envelope];
                QVERIFY(!isFromToday || surplus < 1e-5);
            }
            COMPARE_NEAR(surplus, 0, 1e-5);
        }
    }

    void freeRenovationTakesTheBestClassAndHeatRecovery() {
        const RegionCase optimum =
            solved(regionWith("'zones': [{'weather': {'climate': 'Helsinki'}}]"), {0, Renovation::Optimal, 1e-3});
        COMPARE_NEAR(optimum.design.sharesOf(0, optimum.operation()).back(), 1, 1e-3);
        COMPARE_NEAR(optimum.design.recoveryShareOf(0, optimum.operation()), 1, 1e-3);
    }

    void wallsSaveMoneyButNeverGiveHotWater() {
        const RegionCase with = solved(regionWith("'zones': [{}]"), {});
        QVERIFY(with.cost() <
                0.9999 * solved(regionWith("'zones': [{}], 'renovation': {'walls_store_heat': false}"), {}).cost());

        // With a source of heat by day alone, the walls carry the rooms through the night, and hot water falls short.
        const Region region = regionWith("'zones': [{'space_heat_kwh_m2': 1, 'non_residential_share': 0}]");
        const Design design = designOf(region, {0, Renovation::None});
        hub::Problem problem{hub::Timeline::sampledDays(8760, 4), {design.system}};
        hub::System& system = problem.periods[0];
        const ZoneParts& zone = design.zones[0];
        for (const hub::Item& item : design.items) {
            if (item.type && item.type->kind != PlantKind::Walls)
                system.plants[*item.plant].most = 0;
        }
        Profile byDay(8760);
        for (int hour = 0; hour < 8760; ++hour)
            byDay[hour] = hour % 24 >= 6 ? 1 : 0;
        system.add(hub::Process{.name = "day", .ports = {{zone.hot, 1.0}}, .costPerMwh = 1.0, .availability = byDay});
        system.add(hub::Process{.name = "fed", .ports = {{zone.power, 1.0}}, .costPerMwh = 1.0});
        system.add(hub::Process{.name = "filled", .ports = {{zone.hydrogen, 1.0}}, .costPerMwh = 1.0});
        const std::vector<hub::Shortfall> shortfalls = hub::shortfallsOf(problem, hub::solve(problem));
        QCOMPARE(shortfalls.size(), 1U);
        QCOMPARE(shortfalls[0].what.english(), "Zone 1: hot water");
        QCOMPARE(shortfalls[0].hours.size(), 4U * 6);
    }

    void sourcesShareTheirAreasAndLinesTheirLimits() {
        const Region region = regionWith(
            "'prices': {'methane_per_mwh': 2000}, 'lines': [{'existing_mw': 5, 'most_mw': 40}], 'zones': [{'supply': "
            "{'land_km2': 10}}, {'supply': {'land_km2': 1e5, 'hub_wind_m_s': 9}}]");
        const RegionCase optimum = solved(region, {});
        std::map<std::string, double> mw;
        for (const hub::Item& item : optimum.design.items)
            mw[item.type && item.node <= 0 ? item.type->key : ""] =
                item.plant ? optimum.operation().sizes[*item.plant] : 0;
        COMPARE_NEAR(mw["wind"] / 8 + mw["field_pv"] / 80, 10, 1e-3);
        COMPARE_NEAR((mw["rooftop_pv"] / 2e-4 + mw["house_collector"] / 1e-3) / region.zones[0].usableRoofM2(), 1,
                     1e-4);
        COMPARE_NEAR(mw["line"], 40, 1e-2);
    }

    void yearsAreRankedAndNeighboursShareTheirWind() {
        const RegionResults results = stateRegion(
            studyOf(
                "{'region': {'weather_matrix': true, 'step_hours': 24, 'zones': [{'weather': {'climate': 'Essen'}}, "
                "{'weather': {'climate': 'Cologne'}}, {'weather': {'climate': 'Larnaca'}}]}}"),
            {});
        QCOMPARE(results.cases.size(), 9U);
        std::vector<double> sorted = results.potentialsMwh;
        std::ranges::sort(sorted);
        const auto potentialOf = [&](WeatherRank rank) {
            return results.potentialsMwh[results.of(Renovation::Full, rank).which.year];
        };
        QCOMPARE(potentialOf(WeatherRank::Low), sorted.front());
        QCOMPARE(potentialOf(WeatherRank::High), sorted.back());
        QVERIFY(potentialOf(WeatherRank::Typical) >= sorted[3] && potentialOf(WeatherRank::Typical) <= sorted[5]);
        QVERIFY(sorted.back() > 1.02 * sorted.front());
        const auto windOf = [&](int zone) {
            const Profile& yield = results.region.zones[zone].years[0].offshoreYield;
            const hub::Hourly centred = hub::Hourly(yield) - meanOf(yield);
            return centred / std::sqrt(sumOf((centred * centred).values()));
        };
        QVERIFY(sumOf((windOf(0) * windOf(1)).values()) > 0.8);
        QVERIFY(sumOf((windOf(0) * windOf(2)).values()) < 0.3);
        QCOMPARE(std::pair(results.region.lines[0].from, results.region.lines[0].to), std::pair(0, 1));
    }

    void theStockComesFromTheMap() {
        const Record town = exampleNamed("neighbourhood").study();
        const Study study(
            studyOf("{'region': {'weather_years': 1, 'step_hours': 24, 'cost_sensitivity': true, 'zones': "
                    "[{'type': 'map'}]}}")
                .record()
                .over(town));
        ResultCache cache;
        const AnalysisRun run("region", study, cache);
        QCOMPARE(run.view.notices, QStringList());
        QVERIFY(run.number("zones/0/floor_area_m2") > 1000 && run.number("zones/0/floor_area_m2") < 20'000);
        QVERIFY(run.number("cases/3/zones/0/envelope_mwh") < run.number("cases/7/zones/0/envelope_mwh"));

        const Construction tight{.uWallWM2K = 0.1, .uRoofWM2K = 0.1, .uFloorWM2K = 0.1, .uWindowWM2K = 0.7};
        const EnvelopeAreas body{100, 250, 50, 50, {100}};
        const std::array<SurveyedHome, 3> homes{
            {{body, tight, true, 1944}, {body, tight, true, 1945, 2}, {body, tight}}};
        QCOMPARE(housingOfHomes("DE", homes, usual()).shares, (ByEnvelopeClass{0.25, 0.5, 0, 0, 0, 0, 0, 0.25}));
    }

    void agesThatAreLeftOutAreNone() {
        QCOMPARE(regionWith("'zones': [{'ages': {'post_2010': 3}}]").zones[0].housing.shares[6], 1.0);
    }

    void aSystemThatFallsShortIsNotCompared() {
        ResultCache cache;
        const AnalysisRun run(
            "region",
            studyOf("{'region': {'weather_years': 1, 'step_hours': 24, 'prices': {'buys_methane': false}, "
                    "'zones': [{'supply': {'land_km2': 0, 'roof_share': 0}}]}}"),
            cache);
        QVERIFY(run.view.keyFigures.empty() && run.number("cases/1/shortfalls/0/amount") > 0);
    }

    void badInputNamesItsPlace() {
        const auto placeOf = [](const QString& region) {
            try {
                regionWith(region);
            } catch (const InputError& error) {
                return error.problems().front().place.english();
            }
            return std::string();
        };
        QCOMPARE(placeOf("'zones': []"), "region.zones");
        QCOMPARE(placeOf("'zones': [{'type': 'map'}]"), "region.zones[0].type");
        QCOMPARE(placeOf("'zones': [{'name': 'A'}, {'name': 'A'}]"), "region.zones[1].name");
        QCOMPARE(placeOf("'zones': [{}, {}], 'lines': [{'to': 'B'}]"), "region.lines[0].to");
        QCOMPARE(placeOf("'zones': [{}], 'lines': [{}]"), "region.lines[0].to");
        QCOMPARE(placeOf("'zones': [{}, {}], 'lines': [{'existing_mw': 2, 'most_mw': 1}]"), "region.lines[0].most_mw");
    }
};

QTEST_GUILESS_MAIN(RegionalTest)
#include "regional_test.moc"
