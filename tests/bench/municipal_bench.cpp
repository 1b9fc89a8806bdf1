// hearthplan-municipal-bench: times the example, and a town of Karlsruhe's size, whose findings it prints too.
#include "stock/scenarios.h"
#include "study/examples.h"
#include "study/municipal/municipal_results.h"

#include "bench/timing.h"
#include "support/analyses.h"

#include <cstdio>

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

/// The example ten times over: 40,000 homes.
Study city() {
    Record study = exampleNamed("municipality").study();
    Record pathway = Record{{"seed_count", 1.0}, {"measures", false}}.over(study.part("pathway"));
    for (const char* list : {"districts", "supply", "waste_heat", "existing"}) {
        std::vector<Record> parts(pathway.parts(list).begin(), pathway.parts(list).end());
        for (Record& part : parts) {
            for (const char* key : {"single_family", "terraced", "multi_family", "apartment_block", "field_ha",
                                    "wind_kw", "geothermal_l_s", "power_kw", "size"}) {
                if (const double number = numberIn(part, key, 0); number > 0)
                    part.set(key, 10 * number);
            }
        }
        pathway.setParts(list, parts);
    }
    study.setParts("pathway", {pathway});
    return Study(study);
}

void printFindings(const char* name, const MunicipalResults& results, const StockScenario& scenario) {
    const ScenarioResult& result = results.resultOf(scenario);
    const std::vector<stock::YearAccount>& years = result.course.years;
    const auto peakToMean = [&](const stock::LoadMix& mix) {
        return stock::peakToMean(stock::loadsOf(results.town.stock, mix).electricityMw);
    };
    std::printf("  %s: heat %.1f %%, %.3f a kWh saved, heat pumps %.0f %%, peak to mean %.2f to %.2f\n", name,
                100 * (years.back().finalHeatMwh() / years.front().finalHeatMwh() - 1),
                result.verdicts.front().savedHeatCostPerKwh, 100 * years.back().heatPumpShare(),
                peakToMean(result.course.mixes.front()), peakToMean(result.course.mixes.back()));
}

} // namespace

int main() {
    ResultCache cache;
    std::printf("The example municipality: %.1f s\n",
                secondsFor([&] { return AnalysisRun("pathway", exampleNamed("municipality").study(), cache); }));

    const Study study = city();
    const RunOptions options;
    FigureWork work(study, cache, options);
    const double stockS = secondsFor([&] { runScenarios(work, townOf(work), stock::scenarioGrid(), 1); });
    std::printf("Ten times that, 192 scenarios: %.1f s, %.0f MB\n", stockS, peakMegabytes());
    std::optional<MunicipalResults> results;
    const double supplyS = secondsFor([&] { results = planMunicipality(work); });
    std::printf("Its supply, in both steps: %.1f s, %.0f MB; %.0f homes; the hours cost %+.2f %%\n", supplyS,
                peakMegabytes(), results->chosen().course.years.front()[stock::YearAccount::Homes],
                100 * (results->hourly.cost() / results->choice.plan.cost() - 1));
    printFindings("CN-electricity", *results, stock::electricScenario());
    printFindings("CN-gas", *results, stock::gasScenario());
    printFindings("the cheapest", *results, results->chosen().scenario);
}
