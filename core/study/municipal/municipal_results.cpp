#include "study/municipal/municipal_results.h"

#include "model/digest.h"
#include "municipal/measures.h"
#include "stock/scenarios.h"
#include "study/hub/hub_work.h"

namespace hearthplan {
namespace {

Digest digestOf(const TownInputs& town, const StockScenario& one, int run) {
    return Digest()
        .addBits(town.digest)
        .add(std::array{one.firstRate, one.secondRate, one.laterRate, one.heatRecoveryShare, one.gasShare,
                        one.heatPumpShare})
        .addBits(static_cast<int>(one.depth))
        .addBits(run);
}

std::vector<stock::Loads> simulatedLoads(FigureWork& work, const MunicipalResults& results) {
    constexpr int parts = 8;
    const stock::Stock& stock = results.town.stock;
    const std::vector<int> years = stock.settings.periods();
    std::vector<int> homes(stock.town.homes.size());
    std::iota(homes.begin(), homes.end(), 0);
    std::vector<FigureWork::Job> jobs;
    for (const int year : years) {
        for (int part = 0; part < parts; ++part) {
            jobs.push_back({digestOf(results.town, results.chosen().scenario, 0)
                                .add("every building")
                                .addBits(year)
                                .addBits(part)
                                .value(),
                            [&, year, part] {
                                const std::size_t first = part * homes.size() / parts;
                                stock::Loads loads = stock::simulatedLoadsOf(
                                    stock, results.transformation.fates,
                                    std::span(homes).subspan(first, (part + 1) * homes.size() / parts - first), year);
                                loads.electricityMw.insert(loads.electricityMw.end(), loads.districtHeatMw.begin(),
                                                           loads.districtHeatMw.end());
                                return loads.electricityMw;
                            }});
        }
    }
    std::vector<stock::Loads> loads(years.size());
    for (std::size_t job = 0; const Figures& both : work.run(jobs)) {
        const auto middle = both.begin() + std::ssize(both) / 2;
        loads[job++ / parts].add({{both.begin(), middle}, {middle, both.end()}});
    }
    return loads;
}

std::vector<std::array<double, 2>> peakToMeansOf(const stock::Stock& stock, const std::vector<stock::Fate>& fates) {
    std::vector<std::array<double, 2>> ratios(stock.town.districtCount + 1);
    for (std::size_t end = 0; const int year : {stock.settings.firstYear, stock.settings.lastYear}) {
        std::vector<stock::LoadMix> mixes(stock.town.districtCount,
                                          stock::LoadMix(static_cast<int>(stock.performances.size())));
        for (int home = 0; home < std::ssize(fates); ++home) {
            if (stock.town.homes[home].standsIn(year))
                stock::addHome(mixes[stock.town.homes[home].district], stock, home, fates[home], year);
        }
        stock::Loads all;
        for (std::size_t district = 0; district < mixes.size(); ++district) {
            const stock::Loads loads = stock::loadsOf(stock, mixes[district]);
            ratios[district][end] = stock::peakToMean(loads.electricityMw);
            all.add(loads);
        }
        ratios.back()[end++] = stock::peakToMean(all.electricityMw);
    }
    return ratios;
}

std::vector<MeasureResult> tryMeasures(FigureWork& work, const MunicipalResults& results) {
    const municipal::Plan& base = results.choice.plan;
    const std::vector<municipal::Measure> measures =
        municipal::measuresOn(results.frame, results.chosen().scenario, base.co2T());
    std::vector<StockScenario> scenarios(measures.size());
    std::ranges::transform(measures, scenarios.begin(), &municipal::Measure::scenario);
    const std::vector<ScenarioResult> courses = runScenarios(work, results.town, scenarios, 1);
    std::vector<hub::Problem> problems;
    for (std::size_t index = 0; index < measures.size(); ++index)
        problems.push_back(
            municipal::planOf(measures[index].frame,
                              municipal::demandsOf(results.frame, results.town.stock, courses[index].course),
                              base.problem.timeline)
                .problem);
    std::vector<hub::Outcome> outcomes = solveAll(work, problems);

    std::vector<MeasureResult> effects;
    for (std::size_t index = 0; index < measures.size(); ++index) {
        const municipal::Plan plan{{}, std::move(problems[index]), std::move(outcomes[index])};
        effects.push_back({measures[index].key, measures[index].label,
                           courses[index].verdicts.front().ownCost + plan.cost() -
                               results.chosen().verdicts.front().ownCost - base.cost(),
                           plan.co2T() - base.co2T(),
                           plan.outcome.isFeasible && hub::shortfallsOf(plan.problem, plan.outcome).empty()});
    }
    return effects;
}

} // namespace

std::vector<ScenarioResult> runScenarios(FigureWork& work, const TownInputs& town,
                                         const std::vector<StockScenario>& scenarios, int runCount) {
    std::vector<FigureWork::Job> jobs;
    for (const StockScenario& scenario : scenarios) {
        for (int run = 0; run < runCount; ++run) {
            jobs.push_back({digestOf(town, scenario, run).value(), [&, run] {
                                stock::Course course =
                                    stock::courseOf(town.stock, stock::transform(town.stock, scenario, run));
                                // Only the first run's hours are ever asked for.
                                if (run > 0)
                                    course.mixes.clear();
                                return stock::packed(course);
                            }});
        }
    }
    std::vector<ScenarioResult> results;
    for (std::size_t job = 0; const Figures& figures : work.run(jobs)) {
        const stock::Course course = stock::unpackedCourse(town.stock, figures);
        if (job++ % runCount == 0)
            results.push_back({scenarios[results.size()], course});
        results.back().verdicts.push_back(stock::verdictOn(town.stock, course));
    }
    return results;
}

const ScenarioResult& MunicipalResults::resultOf(const StockScenario& scenario) const {
    return *std::ranges::find(scenarios, scenario, &ScenarioResult::scenario);
}

MunicipalResults planMunicipality(FigureWork& work) {
    TownInputs town = townOf(work);
    const MunicipalSettings settings = town.stock.settings;
    municipal::Frame frame = frameOf(work, town.stock);
    std::vector<StockScenario> all = stock::scenarioGrid();
    all.insert(all.end(), settings.ownScenario.begin(), settings.ownScenario.end());
    std::vector<ScenarioResult> scenarios = runScenarios(work, town, all, settings.seedCount);

    const int firstCandidate = settings.ownScenario.empty() ? 0 : static_cast<int>(all.size()) - 1;
    std::vector<double> ownCosts;
    for (const ScenarioResult& result : std::span(scenarios).subspan(firstCandidate))
        ownCosts.push_back(result.verdicts.front().ownCost);
    const auto demandsOf = [&](int index) {
        work.options().cancellation.throwIfRequested();
        return municipal::demandsOf(frame, town.stock, scenarios[index].course);
    };
    const hub::Timeline days = municipal::typicalDaysOf(
        frame, demandsOf(static_cast<int>(std::ranges::find(all, stock::electricScenario()) - all.begin())));
    municipal::Choice choice = municipal::chooseScenario(
        frame, days, ownCosts, [&](int index) { return demandsOf(firstCandidate + index); }, solverOf(work));
    choice.scenario += firstCandidate;
    municipal::Demands demands = demandsOf(choice.scenario);

    MunicipalResults results{std::move(town),   std::move(frame),   std::move(scenarios),
                             std::move(choice), std::move(demands), {.problem = {days}}};
    const stock::Stock& stock = results.town.stock;
    results.transformation = stock::transform(stock, results.chosen().scenario, 0);
    if (settings.simulatesEveryBuilding)
        results.demands = municipal::demandsOf(results.frame, results.chosen().course, simulatedLoads(work, results));
    results.hourly = municipal::runHourly(results.frame, results.choice.plan, results.demands, solverOf(work));
    results.peakToMeans = peakToMeansOf(stock, results.transformation.fates);
    results.accuracies = {stock::accuracyOf(stock, results.transformation.fates, settings.firstYear),
                          stock::accuracyOf(stock, results.transformation.fates, settings.lastYear)};
    if (settings.wantsMeasures)
        results.measures = tryMeasures(work, results);
    return results;
}

} // namespace hearthplan
