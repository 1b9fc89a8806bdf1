#include "hub/formulation.h"
#include "model/fields/planning_tables.h"
#include "model/input_error.h"
#include "stock/sampling.h"
#include "stock/scenarios.h"
#include "study/examples.h"
#include "study/municipal/municipal_results.h"

#include "support/analyses.h"
#include "support/checks.h"
#include "support/hub_faults.h"

using namespace hearthplan;
using namespace hearthplan::test;
using A = stock::YearAccount;

namespace {

/// 650 homes, unless `pathway` says otherwise.
Study townWith(const QString& pathway, const QString& technologies = {}) {
    return studyOf("{'technologies': [" + technologies +
                   "], 'weather': {'climate': 'Mannheim'}, 'pathway': {'measures': false, 'seed_count': 1, "
                   "'representatives': 16, 'typical_days': 2, 'period_years': 30, " +
                   pathway +
                   (pathway.contains("'districts'") ? "}}" : ", 'districts': [{'district_heat_share': 0.2}]}}"));
}

struct Inputs {
    Study study;
    ResultCache cache;
    RunOptions options;
    FigureWork work{study, cache, options};
    TownInputs town = townOf(work);

    explicit Inputs(Study of) : study(std::move(of)) {}
};

std::vector<hub::Outcome> solveEach(const std::vector<hub::Problem>& problems) {
    std::vector<hub::Outcome> outcomes(problems.size());
    inParallel(problems.size(), {}, [&](std::size_t index) { outcomes[index] = hub::solve(problems[index]); });
    return outcomes;
}

} // namespace

class MunicipalTest : public QObject {
    Q_OBJECT

    Inputs large_{townWith("'stock': {'oil_ban_year': 2026}, 'districts': [{'single_family': 4000, 'multi_family': "
                           "1500, 'district_heat_share': 0.3}, {'single_family': 2000}]")};

private slots:
    void drawsFollowTheirWeights() {
        Random random(1, 2);
        std::array<int, 3> counts{};
        double drawn = 0;
        for (int round = 0; round < 6000; ++round) {
            std::vector<double> weights{1, 0, 3};
            ++counts[stock::drawDistinct(weights, 1, random).front()];
            weights = {1, 1, 1};
            drawn += static_cast<double>(stock::drawDistinct(weights, 1.3, random).size());
        }
        QCOMPARE(counts[1], 0);
        COMPARE_NEAR(counts[0], 1500, 4 * std::sqrt(6000 * 0.25 * 0.75));
        COMPARE_NEAR(drawn, 7800, 4 * std::sqrt(6000 * 0.3 * 0.7));
        QCOMPARE(stock::scenarioGrid().size(), 192U);
    }

    void aRetrofitCostsItsLayersAndWindows() {
        const Costs costs = costsOf({});
        const Construction before{.uWallWM2K = 1, .uWindowWM2K = 2.8, .windowShare = 0.2};
        Construction after = before;
        after.uWallWM2K = 0.2; // 14 cm at 0.035 W/(m K)
        after.uWindowWM2K = 1;
        const TechnologyCost& wall = costs.of(Technology::WallInsulation);
        const TechnologyCost& window = costs.of(Technology::Windows);
        COMPARE_NEAR(stock::retrofitInvestment({.outdoorWallM2 = {.north = 100}}, before, after, costs),
                     wall.fixed + 80 * (wall.perUnit + 14 * wall.perStep) + window.fixed + 20 * window.perUnit, 1e-6);
    }

    void ratesAndSharesAreMetWithinSamplingError() {
        const stock::Stock& stock = large_.town.stock;
        const StockScenario scenario{0.0133, 0.02, 0.015, RetrofitDepth::Moderate, 0.21, 0.33, 0.33};
        const stock::Transformation changes = stock::transform(stock, scenario, 0);
        const stock::Course course = stock::courseOf(stock, changes);
        for (int year = 1; year <= 30; ++year) {
            const A& now = course.years[year];
            const auto retrofitted = static_cast<double>(
                std::count_if(changes.fates.begin(), changes.fates.begin() + 7500,
                              [&](const stock::Fate& fate) { return fate.yearOfRetrofit == 2020 + year; }));
            COMPARE_NEAR(retrofitted, (year <= 10 ? 0.0133 : year <= 20 ? 0.02 : 0.015) * now[A::Homes], 1);
            const auto renewed = static_cast<double>(std::ranges::count_if(changes.fates, [&](const stock::Fate& fate) {
                return fate.yearOfRetrofit != 2020 + year && fate.heaters[(year - 1) / 10].year == 2020 + year;
            }));
            QVERIFY(renewed > 0.015 * now[A::Homes] && renewed <= (year <= 10 ? 0.03 : 0.04) * now[A::Homes] + 1);
        }
        const A& first = course.years.front();
        const A& last = course.years.back();
        QCOMPARE(first[A::Homes], 7500.0);
        COMPARE_NEAR(last[A::Homes], 7500 * (1 + 30 * (0.005 - 0.001)), 4 * std::sqrt(2 * 30 * 0.25));
        COMPARE_NEAR(first.shareOf(Heater::District), 0.3 * 5500 / 7500, 4 * std::sqrt(5500 * 0.3 * 0.7) / 7500);
        COMPARE_NEAR(last[A::WithRecovery] / last[A::Homes], 0.21, 0.001);
        for (int heater = 0; heater < heaterCount; ++heater)
            COMPARE_NEAR(last.shareOf(static_cast<Heater>(heater)), course.target[heater], 0.02);
    }

    void protectedHomesBansAndTechnicalFitHold() {
        const stock::Stock& stock = large_.town.stock;
        const stock::Transformation changes = stock::transform(stock, stock::electricScenario(), 0);
        int protectedCount = 0;
        std::array<double, 2> needs{}, counts{};
        for (std::size_t index = 0; index < changes.fates.size(); ++index) {
            const stock::Home& home = stock.town.homes[index];
            const stock::Fate& fate = changes.fates[index];
            const double floorM2 = stock.town.fabrics[index].body.floorAreaM2;
            protectedCount += home.isProtected ? 1 : 0;
            QVERIFY(!home.isProtected || (fate.yearOfRetrofit == stock::never && home.yearGone == stock::never));
            needs[fate.yearOfRetrofit <= 2030 ? 1 : 0] += stock.envelopes[index][0].needs[0].heatKwh / floorM2;
            ++counts[fate.yearOfRetrofit <= 2030 ? 1 : 0];
            for (const auto [year, number] : fate.heaters) {
                if (year == stock::never)
                    continue;
                const auto heater = static_cast<Heater>(number);
                QVERIFY(heater != Heater::Oil || year < 2026);
                QVERIFY(heater != Heater::District || home.district == 0);
                if (heater <= Heater::GroundHeatPump && stock::heaterIn(year - 1, home, fate) > Heater::GroundHeatPump)
                    QVERIFY(stock::needIn(year, stock.envelopes[index], fate).heatKwh <= 120 * floorM2);
            }
        }
        QVERIFY(protectedCount > 200);
        QVERIFY(needs[1] / counts[1] > 1.1 * needs[0] / counts[0]);
    }

    void theHoursAddUpToTheAccounts() {
        const stock::Stock& stock = large_.town.stock;
        const stock::Transformation changes = stock::transform(stock, stock::gasScenario(), 0);
        const stock::Course course = stock::courseOf(stock, changes);
        const stock::Loads loads = stock::loadsOf(stock, course.mixes.back());
        const A& last = course.years.back();
        COMPARE_NEAR(sumOf(loads.districtHeatMw) / last[A::DistrictHeatMwh], 1, 1e-6);
        COMPARE_NEAR(sumOf(loads.electricityMw) /
                         (last[A::AppliancesMwh] + last[A::HeatElectricityMwh] - last[A::ChpElectricityMwh]),
                     1, 1e-6);
        const stock::Accuracy accuracy = stock::accuracyOf(stock, changes.fates, 2050);
        QVERIFY(std::abs(accuracy.yearError) < 0.02 && accuracy.buildingError > 0 && accuracy.hourError < 0.05);

        Profile hourly(8760, 1);
        std::fill_n(hourly.begin() + 48, 12, 3);
        COMPARE_NEAR(stock::peakToMean(hourly), 2 / (1 + 1.0 / 365), 1e-9);
    }

    void daysAreMappedByKindAndTemperature() {
        // 2018 starts on a Monday, and 2019 on a Tuesday. Each of their days is as warm as its number.
        Profile days(8760);
        for (int hour = 0; hour < 8760; ++hour)
            days[hour] = std::floor(hour / 24.0);
        const Profile mapped = municipal::mappedByTemperature(days, days, {2018}, Profile(8760, 12.2), {2019});
        QCOMPARE(mapped[0], 14.0);      // the nearest from Monday to Thursday
        QCOMPARE(mapped[3 * 24], 11.0); // a Friday
        QCOMPARE(mapped[4 * 24], 12.0);
        QCOMPARE(mapped[5 * 24 + 23], 13.0);
    }

    void aSmallPathwayAgreesWithGlpkAndKeepsItsLimits() {
        Inputs inputs(
            townWith("'supply': {'field_ha': 3, 'wind_kw': 500, 'geothermal_l_s': 10, 'rooftop_kw': 4000}, "
                     "'waste_heat': [{'power_kw': 400, 'until_year': 2035}], 'existing': [{'type': 'gas_chp', "
                     "'size': 300, 'year_built': 2010}]"));
        const stock::Stock& stock = inputs.town.stock;
        const municipal::Frame frame = frameOf(inputs.work, stock);
        const municipal::Demands demands = municipal::demandsOf(
            frame, stock, stock::courseOf(stock, stock::transform(stock, stock::electricScenario(), 0)));
        municipal::Plan plan = municipal::planOf(frame, demands, hub::Timeline::sampledDays(8760, 2));
        plan.outcome = hub::solve(plan.problem);
        VERIFY_NO_FAULT(faultOf(plan.problem, plan.outcome));
        COMPARE_NEAR(plan.outcome.objective / hub::solve(plan.problem, lp::Method::Glpk).objective, 1, 3e-6);
        COMPARE_NEAR(plan.cost() / plan.outcome.objective, 1, 1e-5);
        COMPARE_NEAR(plan.problem.periods[0].years + plan.problem.periods[1].years, 31, 1e-9);

        const auto plantOf = [&](int period, const char* key) {
            return *std::ranges::find_if(plan.supplies[period].items, [&](const hub::Item& item) {
                        return item.type && item.type->key == key;
                    })->plant;
        };
        QCOMPARE(plan.problem.periods[0].plants[plantOf(0, "gas_chp")].existing, 0.3);
        QCOMPARE(plan.problem.periods[1].plants[plantOf(1, "gas_chp")].existing, 0.0);
        const Potentials& potentials = frame.settings.potentials;
        COMPARE_NEAR(plan.problem.periods[1].plants[plantOf(1, "rooftop_pv")].mostAdded,
                     30 * 4 / potentials.nationalRooftopGw * potentials.nationalRooftopGwA, 1e-9);
        const std::vector<double>& sizes = plan.outcome.periods[1].sizes;
        QVERIFY(1.2 * sizes[plantOf(1, "field_pv")] + 0.25 * sizes[plantOf(1, "collector")] < 3.0001);

        QVERIFY(plan.outcome.periods[0].sizes[plantOf(0, "gas_chp")] >= 0.3);
        // Gas has no CO₂ left in 2050, so only wood and waste can give any to capture.
        const double fromWoodAndWasteT = 0.367 * *potentials.woodMwh + 0.33 * *potentials.wasteMwh;
        QVERIFY(plan.outcome.periods[1].co2 > -fromWoodAndWasteT);

        municipal::Plan capped = plan;
        capped.problem.co2Budget = 0.9 * plan.co2T();
        capped.outcome = hub::solve(capped.problem);
        VERIFY_NO_FAULT(faultOf(capped.problem, capped.outcome));
        COMPARE_NEAR(capped.co2T() / plan.co2T(), 0.9, 1e-4);
        QVERIFY(capped.cost() > plan.cost());
    }

    void theScenarioChosenIsTheBestOfTryingEach() {
        Inputs inputs(townWith("'seed': 3"));
        const stock::Stock& stock = inputs.town.stock;
        const municipal::Frame frame = frameOf(inputs.work, stock);
        std::vector<municipal::Demands> demands;
        std::vector<hub::Problem> problems;
        const hub::Timeline days = hub::Timeline::sampledDays(8760, 2);
        for (int index = 0; index < 192; index += 13) {
            demands.push_back(municipal::demandsOf(
                frame, stock, stock::courseOf(stock, stock::transform(stock, stock::scenarioGrid()[index], 0))));
            problems.push_back(municipal::planOf(frame, demands.back(), days).problem);
        }
        const std::vector<hub::Outcome> each = solveEach(problems);
        // Own costs that nearly make up for the supply's leave a close race, which any scenario may win.
        Random random(5, 1);
        for (int round = 0; round < 3; ++round) {
            std::vector<double> ownCosts, totals;
            for (const hub::Outcome& outcome : each) {
                ownCosts.push_back(random.uniform(0, 0.01) * each[0].objective - outcome.objective);
                totals.push_back(ownCosts.back() + outcome.objective);
            }
            const municipal::Choice choice = municipal::chooseScenario(
                frame, days, ownCosts, [&](int index) { return demands[index]; }, solveEach);
            QCOMPARE(choice.scenario, std::ranges::min_element(totals) - totals.begin());
            QVERIFY(choice.solvedCount < std::ssize(each));
        }
    }

    void theResultIsTheSameOnAnyThreadsAndBalancesInEveryHour() {
        const Study study = townWith("'every_building': true, 'districts': [{'single_family': 60, 'terraced': 0, "
                                     "'multi_family': 20, 'district_heat_share': 0.3}]");
        std::vector<MunicipalResults> results;
        for (const int threads : {1, 3}) {
            ResultCache cache;
            const RunOptions options{.threads = threads};
            FigureWork work(study, cache, options);
            results.push_back(planMunicipality(work));
        }
        QCOMPARE(results[0].choice.scenario, results[1].choice.scenario);
        QVERIFY(results[0].totalCost() == results[1].totalCost());
        for (std::size_t index = 0; index < 192; ++index)
            QVERIFY(packed(results[0].scenarios[index].course) == packed(results[1].scenarios[index].course));
        const stock::Stock& stock = results[0].town.stock;
        QVERIFY(packed(stock::courseOf(stock, stock::transform(stock, results[0].chosen().scenario, 1))) !=
                packed(results[0].chosen().course));
        VERIFY_NO_FAULT(faultOf(results[0].hourly.problem, results[0].hourly.outcome));
        QVERIFY(hub::shortfallsOf(results[0].hourly.problem, results[0].hourly.outcome).empty());
    }

    void targetsOutOfReachAreNamed() {
        ResultCache cache;
        const AnalysisRun run(
            "pathway",
            townWith("'scenario': {'retrofit_rate': 0.06, 'gas_share': 0.5, "
                     "'heat_pump_share': 0.2}, 'stock': {'gas_ban_year': 2021}, "
                     "'supply': {'co2_budget_t': 0}",
                     "{'type': 'air_capture', 'available': false}, {'type': 'carbon_capture', 'available': false}"),
            cache);
        const QString notices = run.view.notices.join(u'\n');
        QVERIFY2(notices.contains("The target for heating cannot be reached by 2050: Gas boiler"), qPrintable(notices));
        QVERIFY2(notices.contains("to keep up the retrofit rate"), qPrintable(notices));
        QVERIFY2(notices.contains("cannot meet the CO₂ budget"), qPrintable(notices));
        QCOMPARE(run.number("chosen"), 192.0);
    }

    void theMapKeepsWhatIsEnteredAndDrawsTheRest() {
        const Record town = exampleNamed("neighbourhood").study();
        for (const bool draws : {false, true}) {
            Record study = town;
            study.replace(Path{{"pathway"}, {"stock"}},
                          {{"draws_plain_gas_boilers", draws}, {"district_heat_share", 1.0}});
            Inputs inputs{Study(study)};
            const std::vector<stock::Home>& homes = inputs.town.stock.town.homes;
            QCOMPARE(std::ranges::count_if(homes,
                                           [](const stock::Home& home) {
                                               return home.yearBuilt <= 2020 && home.heater == Heater::Gas;
                                           }) == 0,
                     draws);
            QVERIFY(std::ranges::count(homes, Heater::AirHeatPump, &stock::Home::heater) > 0);
            QVERIFY(frameOf(inputs.work, inputs.town.stock).settings.existing.at(0).size > 0);
        }
    }

    void aTownWithoutHomesIsRefused() {
        QVERIFY_THROWS_EXCEPTION(InputError, Inputs(studyOf("{'pathway': {}}")));
        QVERIFY_THROWS_EXCEPTION(InputError, townWith("'first_year': 2048"));
    }
};

QTEST_GUILESS_MAIN(MunicipalTest)
#include "municipal_test.moc"
