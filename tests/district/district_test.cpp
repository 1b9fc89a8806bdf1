#include "building/typical_body.h"
#include "household/conditions.h"
#include "hub/formulation.h"
#include "io/buildings/street_file.h"
#include "model/input_error.h"
#include "study/district/district_cases.h"
#include "study/district/district_site.h"
#include "study/district/street_edits.h"
#include "study/examples.h"

#include "support/analyses.h"
#include "support/checks.h"
#include "support/hub_faults.h"
#include "support/scratch.h"

using namespace hearthplan;
using namespace hearthplan::district;
using namespace hearthplan::test;

namespace {

district::Site siteOf(const Study& study) {
    ResultCache cache;
    const RunOptions options;
    FigureWork work(study, cache, options);
    return hearthplan::siteOf(work, districtOf(study), districtMapOf(study, districtOf(study)));
}

std::vector<Design> designsOf(const district::Site& site, const std::vector<Architecture>& architectures,
                              const hub::Timeline& timeline, Objective objective = Objective::Cost) {
    return designAll(site, architectures, aimOf(objective, 1), timeline, [](const std::vector<hub::Problem>& problems) {
        std::vector<hub::Outcome> outcomes(problems.size());
        inParallel(problems.size(), {}, [&](std::size_t index) { outcomes[index] = hub::solve(problems[index]); });
        return outcomes;
    });
}

Polyline houseAt(double x, double y) {
    return {{x - 5, y - 5}, {x + 5, y - 5}, {x + 5, y + 5}, {x - 5, y + 5}};
}

AnalysisRun runOf(const QString& json) {
    ResultCache cache;
    return {"district", studyOf(json), cache};
}

} // namespace

class DistrictTest : public QObject {
    Q_OBJECT

private slots:
    void demandFollowsTheAdaptedModel() {
        // 200 W/K less a tenth for uneven heating, 20 K and 300 W of gains; a = 0.8 + 22.5 / 30.
        Profile outdoorC(48, 0);
        std::fill(outdoorC.begin() + 24, outdoorC.end(), 32);
        const SpaceDemand demand =
            spaceDemandOf({true, 100, 100, 100, 45 * 3600, 3, Profile(48)}, outdoorC, {0.5, 20, 22, 20, 0.4, 12});
        const double gamma = 300.0 / 3600;
        COMPARE_NEAR(1e6 * demand.heatingMw[0], 3600 - 300 * (1 - std::pow(gamma, 1.55)) / (1 - std::pow(gamma, 2.55)),
                     1e-6);
        COMPARE_NEAR(1e6 * demand.coolingMw[30], 0.5 * (300 + 200 * 7), 1e-6);
        QCOMPARE(demand.coolingMw[0] + demand.heatingMw[30], 0.0);
        COMPARE_NEAR(tapPeakKw(1), 41, 1e-9);
        COMPARE_NEAR(tapPeakKw(20), 108, 1e-9);
        const Profile water = hotWaterShare({}, 0.4);
        COMPARE_NEAR(sumOf(water), 1, 1e-9);
        QVERIFY(std::ranges::min(water) >= 0.4 / 8760);
    }

    /// As in the paper's appendix 6.1. Hours with more gains than losses count as zero, so the hourly sum is never
    /// lower.
    void theYearAgreesWithTabulasSeasonalMethod() {
        const Conditions brussels(weatherOf(studyOf("{'weather': {'climate': 'Brussels'}}")), {});
        DistrictSettings settings = districtTable().read({});
        std::vector<double> excesses;
        for (const Archetype& archetype : archetypesOf("BE")) {
            for (const Retrofit state : {Retrofit::AsBuilt, Retrofit::Usual, Retrofit::Advanced}) {
                if (archetype.use != Use::Residential)
                    continue;
                const EnvelopeAreas body = typicalBodyOf(archetype);
                const ZoneFigures zone = zoneFiguresOf(body, archetype.in(state));
                const double lossWK = zone.hOpaqueWK + zone.hWindowWK + zone.hVentilationWK;
                const double transmission = (lossWK - zone.hVentilationWK) / body.floorAreaM2;
                const double atOne = isHouse(archetype.sizeClass) ? 0.9 : 0.95;
                const double reduction = transmission < 1
                                             ? std::lerp(1, atOne, 2 * transmission - 1)
                                             : std::lerp(atOne, atOne - 0.1, std::min(1.0, (transmission - 1) / 3));
                double lossesWh = 0;
                double gainsWh = 0;
                for (int hour = 0; hour < 8760; ++hour) {
                    if (meanOf(std::span(brussels.outdoorC()).subspan(hour - hour % 24, 24)) >= 12)
                        continue;
                    const auto& sun = brussels.irradiance();
                    lossesWh += reduction * lossWK * (20 - brussels.outdoorC()[hour]);
                    gainsWh += 3 * body.floorAreaM2 +
                               zone.solarApertureM2.south * (sun.north.totalWm2[hour] + sun.east.totalWm2[hour] +
                                                             sun.south.totalWm2[hour] + sun.west.totalWm2[hour]);
                }
                const double a = 0.8 + 45 * body.floorAreaM2 / lossWK / 30;
                const double seasonWh = lossesWh - gainsWh * (1 - std::pow(gainsWh / lossesWh, a)) /
                                                       (1 - std::pow(gainsWh / lossesWh, a + 1));
                settings.mix = {{archetype.sizeClass, 1, 1, archetype.code, state}};
                const BuildingGroup group =
                    districtOfMix(settings, "BE", {{}, brussels.outdoorC(), brussels.irradiance()}).groups[0];
                excesses.push_back(1e6 * sumOf(group.heatingMw) / group.count / seasonWh - 1);
            }
        }
        std::ranges::sort(excesses);
        qInfo("%zu buildings: median %.1f %%, largest %.1f %%, beyond 5 %%: %td", excesses.size(),
              100 * excesses[excesses.size() / 2], 100 * excesses.back(),
              std::ranges::count_if(excesses, [](double excess) { return excess > 0.05; }));
        QVERIFY(excesses.front() > -1e-9 && excesses[excesses.size() / 2] < 0.05);
    }

    void theExamplesHaveThePapersAreaAndSteps() {
        const district::Site site = siteOf(exampleNamed("district-stockholm").study());
        COMPARE_NEAR(site.groups[0].floorM2 + site.groups[1].floorM2, 10e6 / (0.4 / 0.25 + 0.6 / 0.83), 1);
        COMPARE_NEAR(sumOf(site.groups[0].hotWaterMw), 0.02 * site.groups[0].floorM2, 1e-3);
        COMPARE_NEAR(site.layout.lengthM, 10e6 / 60, 1e-6);
        COMPARE_NEAR(estimatedLayout(1e6, 0.2).lengthM, 1e6 / 32.5, 1e-6);
        COMPARE_NEAR(timelineOf(site).stepCount(), 4400, 20);
    }

    void pipesAndPlantArePricedAsInThePaper() {
        // 10 GJ/m at a spread of 30 K.
        const DistrictSettings settings = districtTable().read({});
        const PipeCost cost = pipeCostOf({1000}, NetworkKind::FourthGeneration, settings, 10'000 / 3.6);
        COMPARE_NEAR(cost.investment / 1000, 212 + 4464 * std::sqrt(50.0 / 30) * (0.0486 * std::log(10) + 0.0007),
                     1e-6);
        COMPARE_NEAR(pipeCostOf({1000}, NetworkKind::FourthGeneration, settings, 10'000 / 3.6 + 1).investment -
                         cost.investment,
                     cost.perMwh, 1e-3 * cost.perMwh);
        // Bought in year 1, and half of another in year 3.
        COMPARE_NEAR(yearlyShare(2, 3, 0.1), (1 / 1.1 + 0.5 / 1.331) / (1 / 1.1 + 1 / 1.21 + 1 / 1.331), 1e-12);
    }

    void boilersAloneCostWhatTheyDoOnPaper() {
        const AnalysisRun run =
            runOf("{'economics': {'years': 20, 'discount_rate': 0}, 'technologies': [{'type': 'house_gas_boiler', "
                  "'investment': 100, 'upkeep_share': 0.01, 'efficiency': 0.8},"
                  "{'type': 'house_heater', 'available': false}, {'type': 'house_water_heater', 'available': false}, "
                  "{'type': 'house_air_heat_pump', 'available': false},"
                  "{'type': 'house_collector', 'available': false}, {'type': 'house_tank', 'available': false}],"
                  "'district': {'networks': [], 'mix': [{'archetype': 'DE.SFH.05'}], 'demand': {'cooled_share': 0}, "
                  "'energy': {'gas_per_kwh': 0.08}}}");
        // The taps' 41 kW decide the size; TABULA's house has 121 m².
        const double houses = 250'000.0 / 121;
        const double heatMwh = run.number("space_heat_mwh") + run.number("hot_water_mwh");
        COMPARE_NEAR(run.number("architectures/0/plant/0/size") / houses, 41, 1e-3);
        COMPARE_NEAR(run.number("architectures/0/cost_per_mwh"), 100 + houses * 41 * 100 * 0.06 / heatMwh, 1e-3);
        COMPARE_NEAR(run.number("architectures/0/co2_kg_per_mwh"), 244 / 0.8, 1e-3);
        QVERIFY(run.number("architectures/0/exergy_loss") > 1.04 / 0.8 - 0.2 &&
                run.number("architectures/0/exergy_loss") < 1.04 / 0.8 - 0.1);
    }

    void everyArchitectureBalancesAndAgreesWithGlpk_data() {
        QTest::addColumn<QString>("example");
        QTest::addColumn<int>("objective");
        QTest::newRow("Stockholm, cost") << "district-stockholm" << 0;
        QTest::newRow("Rome, CO2") << "district-rome" << 1;
        QTest::newRow("Rome, exergy") << "district-rome" << 2;
    }

    void everyArchitectureBalancesAndAgreesWithGlpk() {
        QFETCH(QString, example);
        QFETCH(int, objective);
        const district::Site site = siteOf(exampleNamed(example.toStdString()).study());
        const std::vector<Design> designs =
            designsOf(site, architecturesOf({networkKeys.begin(), networkKeys.end()}),
                      hub::Timeline::sampledDays(8760, 2), static_cast<Objective>(objective));
        QCOMPARE(designs.size(), 6U);
        for (const Design& design : designs) {
            VERIFY_NO_FAULT(faultOf(design.problem, design.outcome));
            QVERIFY(design.shortfalls.empty());
            COMPARE_NEAR(design.outcome.objective / hub::solve(design.problem, lp::Method::Glpk).objective, 1, 3e-6);
        }
    }

    void eachObjectiveWinsOnItsOwnMeasure() {
        const district::Site site = siteOf(exampleNamed("district-stockholm").study());
        std::vector<Indicators> figures;
        for (const Objective objective : {Objective::Cost, Objective::Co2, Objective::Exergy})
            figures.push_back(
                designsOf(site, {{NetworkKind::FourthGeneration}}, hub::Timeline::sampledDays(8760, 8), objective)[0]
                    .indicators);
        QVERIFY(figures[0].yearlyCost < std::min(figures[1].yearlyCost, figures[2].yearlyCost));
        QVERIFY(figures[1].co2T < std::min(figures[0].co2T, figures[2].co2T));
        QVERIFY(figures[2].exergyLossMwh < std::min(figures[0].exergyLossMwh, figures[1].exergyLossMwh));
    }

    void variableStepsAreWithinAPercentOfHours() {
        const district::Site site = siteOf(exampleNamed("district-rome").study());
        const std::vector<Architecture> architectures{{}, {NetworkKind::SecondGeneration}};
        const std::vector<Design> stepped = designsOf(site, architectures, timelineOf(site));
        const std::vector<Design> hourly = designsOf(site, architectures, hub::Timeline::hourly(8760));
        for (std::size_t index = 0; index < architectures.size(); ++index)
            COMPARE_NEAR(stepped[index].indicators.yearlyCost / hourly[index].indicators.yearlyCost, 1, 0.01);
    }

    void compulsoryConnectionLeavesNoHeatPumpsInTheBuildings() {
        const AnalysisRun run = runOf("{'district': {'connection': 'compulsory', 'step_hours': 24, 'mix': "
                                      "[{'retrofit': 'advanced'}], 'demand': {'cooled_share': 0}}}");
        QCOMPARE(run.at("architectures/1/is_met").toBool(), true);
        COMPARE_NEAR(run.number("architectures/1/central_energy_share"), 1, 1e-6);
        COMPARE_NEAR(run.number("architectures/1/networks/0/delivered_mwh") /
                         (run.number("space_heat_mwh") + run.number("hot_water_mwh")),
                     1, 0.03);
    }

    void anAddedTechnologyIsOfferedBesideTheCatalogues() {
        const AnalysisRun run = runOf(
            "{'technologies': [{'type': 'house_gas_boiler', 'name': 'Log stove', 'fuel': 'biomass', 'investment': 50}],"
            "'district': {'networks': [], 'step_hours': 24, 'mix': [{}]}}");
        QCOMPARE(run.at("architectures/0/plant/0/technology").toString(), "house_gas_boiler.Log stove");
        COMPARE_NEAR(run.number("architectures/0/plant/0/output_mwh") /
                         (run.number("space_heat_mwh") + run.number("hot_water_mwh")),
                     1, 0.01);
    }

    void whatCannotBeMetIsNamedWithItsHours() {
        const AnalysisRun run = runOf("{'technologies': [{'type': 'house_heater', 'available': false}], 'district': "
                                      "{'networks': [], 'step_hours': 1, 'air_heat_pump_from_c': -5,"
                                      "'mix': [{'retrofit': 'advanced'}], 'energy': {'has_gas': false}}}");
        QCOMPARE(run.view.headline, "No architecture meets the whole demand.");
        QVERIFY2(run.view.notices.value(0).contains("Houses, advanced: space heat") &&
                     run.view.notices.value(0).contains(" Jan at "),
                 qPrintable(run.view.notices.value(0)));
        const Profile outdoorC = siteOf(studyOf("{'district': {'mix': [{}]}}")).outdoorC;
        QCOMPARE(run.at("architectures/0/shortfalls/0/hours").toArray().size(),
                 std::ranges::count_if(outdoorC, [](double value) { return value < -5; }));
    }

    void aDistrictThatFallsFarShortIsStillSolved() {
        const AnalysisRun run = runOf(
            "{'weather': {'climate': 'Stockholm'}, 'district': {'networks': ['4gdh'], 'retrofit': 'as_built', "
            "'step_hours': 24, 'air_heat_pump_from_c': 0, 'mix': [{}], 'energy': {'has_gas': false}}, 'technologies': "
            "[{'type': 'house_heater', 'available': false}, {'type': 'block_heater', 'available': false}, {'type': "
            "'electric_boiler', 'available': false}, {'type': 'biomass_boiler', 'available': false}]}");
        QVERIFY(!run.view.notices.join(u' ').contains("no solution"));
        QVERIFY(run.number("architectures/0/shortfalls/0/amount") > 0);
    }

    void badInputNamesItsPlace() {
        const auto placeOf = [](const QString& json) {
            try {
                runOf(json);
            } catch (const InputError& error) {
                return error.problems().front().place.english();
            }
            return std::string();
        };
        QCOMPARE(placeOf("{'district': {}}"), "district");
        QCOMPARE(placeOf("{'district': {'mix': [{}, {'archetype': 'XX'}]}}"), "district.mix[1].archetype");
        QCOMPARE(placeOf("{'district': {'4gdh': {'hot_c': 30}}}"), "district.4gdh.hot_c");
        QCOMPARE(placeOf("{'district': {'streets': [[[16, 48]]]}}"), "district.streets");
        QCOMPARE(placeOf("{'district': {'streets': [[16, 48]]}}"), "district.streets[0]");
    }

    void pipesFollowStreetsAcrossCrossingsAndSmallGaps() {
        const std::vector<Polyline> streets{
            {{0, 0}, {100, 0}}, {{50, -50}, {50, 50}}, {{103, 0}, {200, 0}}, {{0, 300}, {100, 300}}};
        const std::vector<Polyline> houses{houseAt(65, 40), houseAt(150, 20), houseAt(50, 320), houseAt(50, -500)};
        const Layout layout = routedLayout(routeAlongStreets({0, -10}, houses, streets, {5, 60}), {});
        COMPARE_NEAR(layout.lengthM, 10 + 150 + 40 + 10 + 15, 1e-9);
        QCOMPARE(std::ranges::count(layout.route.ends, Route::none), 2);
        QCOMPARE(routeAlongStreets({0, -10}, houses, streets, {2, 30}).ends[1], Route::none);
        COMPARE_NEAR(
            routedLayout(spanningTree({0, 0}, std::vector{houseAt(30, 40), houseAt(0, 40), houseAt(-20, 0)}), {})
                .lengthM,
            20 + 40 + 30, 1e-9);
    }

    void pipesNarrowTowardsTheEndsAndCountOnSimultaneity() {
        std::vector<Polyline> row;
        for (int house = 1; house <= 100; ++house)
            row.push_back(houseAt(20 * house, 0));
        const Layout layout = routedLayout(spanningTree({0, 0}, row), std::vector<Customer>(100, {1, 20, 0, 1}));
        const std::vector<double> diameters = diametersM(layout, NetworkKind::FourthGeneration, 30);
        // 0.588 of 2 MW is 9.4 l/s, which needs 99 mm; the last house's taps need 26 mm.
        COMPARE_NEAR(simultaneity(100), 0.588, 1e-3);
        QCOMPARE(diameters[1], 0.1);
        QCOMPARE(diameters.back(), 0.032);
        QVERIFY(std::is_sorted(diameters.rbegin(), diameters.rend() - 1));
    }

    void theRouteReplacesTheEstimate() {
        Record town = exampleNamed("neighbourhood").study();
        town.addPart("district", {{"step_hours", 24.0}});
        const Study drawn(town);
        const LocalFrame frame(centreOf(drawn.footprint(0).outline()));
        const Study study(withStreets(town, {{frame.toDegrees({-10, -12}), frame.toDegrees({10, -12})}}));
        QVERIFY(parseStudy(QString::fromUtf8(studyToJson(study))).record() == study.record());
        ResultCache cache;
        const AnalysisRun run("district", study, cache);
        const Layout layout = siteOf(study).layout;
        QVERIFY(!run.at("out_of_reach").toArray().isEmpty() && run.view.notices.join(u' ').contains("out of reach"));
        COMPARE_NEAR(run.number("trench_m"), layout.lengthM, 1e-6);
        COMPARE_NEAR(run.number("architectures/1/networks/0/investment"),
                     layout.lengthM * (212 + 4464 * run.number("architectures/1/networks/0/mean_diameter_m")), 0.1);
        QCOMPARE(AnalysisRun("district", study, cache).computedCount, 0);
    }

    void streetsAreReadFromGeoJsonAndOpenStreetMap() {
        const Scratch scratch;
        scratch.write("a.geojson",
                      R"({"type": "FeatureCollection", "crs": {"properties": {"name": "EPSG:25832"}}, "features": [
            {"geometry": {"type": "MultiLineString", "coordinates": [[[500000, 5400000], [500100, 5400000]], [[500000, 5400000], [500000, 5400050]]]}}]})");
        const StreetFile projected = readStreets(scratch.path("a.geojson"));
        COMPARE_NEAR(projected.lengthM(), 150 / 0.9996, 0.01);
        COMPARE_NEAR(projected.streets[0][0].longitudeDeg, 9, 1e-9);
        scratch.write("b.osm", R"(<osm><node id="1" lon="9" lat="48"/><node id="2" lon="9" lat="48.001"/>
            <way id="1"><nd ref="1"/><nd ref="2"/><nd ref="3"/><tag k="highway" v="residential"/></way>
            <way id="2"><nd ref="1"/><nd ref="2"/><tag k="highway" v="motorway"/></way><way id="3"><nd ref="1"/><nd ref="2"/><tag k="waterway" v="river"/></way></osm>)");
        COMPARE_NEAR(readStreets(scratch.path("b.osm")).lengthM(), 111.2, 0.1);
        scratch.write("c.geojson", R"({"type": "Point", "coordinates": [9, 48]})");
        QVERIFY_THROWS_EXCEPTION(InputError, readStreets(scratch.path("c.geojson")));
        QVERIFY_THROWS_EXCEPTION(InputError,
                                 withImportedStreets(exampleNamed("neighbourhood").study(), {{{0, 0}, {0, 0.001}}}));
    }
};

QTEST_GUILESS_MAIN(DistrictTest)
#include "district_test.moc"
