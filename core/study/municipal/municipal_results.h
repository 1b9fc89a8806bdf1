#pragma once

#include "municipal/two_steps.h"
#include "study/municipal/municipal_inputs.h"

namespace hearthplan {

struct ScenarioResult {
    StockScenario scenario;
    stock::Course course;                 ///< of the first run
    std::vector<stock::Verdict> verdicts; ///< one for each run
};

/// Each scenario `runCount` times, on all threads.
std::vector<ScenarioResult> runScenarios(FigureWork& work, const TownInputs& town,
                                         const std::vector<StockScenario>& scenarios, int runCount);

struct MeasureResult {
    std::string key;
    Text label;
    double extraCost = 0;
    double extraCo2T = 0;
    bool isMet = true;
};

struct MunicipalResults {
    TownInputs town;
    municipal::Frame frame;
    std::vector<ScenarioResult> scenarios; ///< the grid, and then the user's own
    municipal::Choice choice;
    municipal::Demands demands;
    municipal::Plan hourly;
    stock::Transformation transformation;
    std::vector<std::array<double, 2>> peakToMeans; ///< of each district and then the town, in the first and last year
    std::array<stock::Accuracy, 2> accuracies;      ///< in those years
    std::vector<MeasureResult> measures;

    [[nodiscard]] const ScenarioResult& chosen() const { return scenarios[choice.scenario]; }
    /// Of a scenario of the grid.
    [[nodiscard]] const ScenarioResult& resultOf(const StockScenario& scenario) const;
    [[nodiscard]] double totalCost() const { return chosen().verdicts.front().ownCost + hourly.cost(); }
};

/// Throws InputError and Cancelled.
MunicipalResults planMunicipality(FigureWork& work);

} // namespace hearthplan
