#include "stock/scenarios.h"

#include "model/arithmetic.h"

namespace hearthplan::stock {

std::vector<StockScenario> scenarioGrid() {
    constexpr std::array<std::array<double, 2>, 8> rates{{{0.01, 0.01},
                                                          {0.0133, 0.0133},
                                                          {0.0166, 0.0166},
                                                          {0.02, 0.02},
                                                          {0.0133, 0.0166},
                                                          {0.015, 0.02},
                                                          {0.02, 0.03},
                                                          {0.02, 0.015}}};
    constexpr std::array<std::array<double, 2>, 4> gasAndHeatPumps{
        {{0.02, 0.7}, {0.1233, 0.5766}, {0.2266, 0.4533}, {0.33, 0.33}}};
    std::vector<StockScenario> grid;
    for (const auto& [first, later] : rates) {
        for (const RetrofitDepth depth : {RetrofitDepth::Ambitious, RetrofitDepth::Moderate, RetrofitDepth::Typology}) {
            for (const double recovery : {0.21, 0.37}) {
                for (const auto& [gas, heatPumps] : gasAndHeatPumps)
                    grid.push_back({first, later, later, depth, recovery, gas, heatPumps});
            }
        }
    }
    return grid;
}

StockScenario electricScenario() {
    return {0.0166, 0.0166, 0.0166, RetrofitDepth::Ambitious, 0.37, 0.02, 0.7};
}

StockScenario gasScenario() {
    return {0.0133, 0.0133, 0.0133, RetrofitDepth::Moderate, 0.21, 0.33, 0.33};
}

Text describe(const StockScenario& scenario) {
    const auto percent = [](double share, int decimals) { return rounded(100 * share, decimals); };
    const Text rates = scenario.secondRate != scenario.laterRate  ? Text::tr("%1, %2, then %3")
                       : scenario.firstRate != scenario.laterRate ? Text::tr("%1, then %3")
                                                                  : Text::tr("%1");
    return Text::tr("Retrofit %1 %/a; %2; heat recovery %3 %; heat pumps %4 %")
        .arg(rates.arg(percent(scenario.firstRate, 2))
                 .arg(percent(scenario.secondRate, 2))
                 .arg(percent(scenario.laterRate, 2)))
        .arg(std::array{Text::tr("ambitious"), Text::tr("moderate"),
                        Text::tr("as in TABULA")}[static_cast<int>(scenario.depth)])
        .arg(percent(scenario.heatRecoveryShare, 0))
        .arg(percent(scenario.heatPumpShare, 0));
}

} // namespace hearthplan::stock
