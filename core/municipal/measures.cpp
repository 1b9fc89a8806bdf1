#include "municipal/measures.h"

#include "stock/scenarios.h"

namespace hearthplan::municipal {

std::vector<Measure> measuresOn(const Frame& frame, const StockScenario& chosen, double co2T) {
    std::vector<Measure> measures;
    const auto add = [&](const char* key, const Text& label) -> Measure& {
        return measures.emplace_back(Measure{key, label, frame, chosen});
    };
    const auto potentialsOf = [](Measure& measure) -> Potentials& { return measure.frame.settings.potentials; };
    const auto forbid = [](Measure& measure, const auto& isMeant) {
        for (std::vector<PlantType>& types : measure.frame.technologies) {
            for (PlantType& type : types)
                type.most = isMeant(type) ? 0 : type.most;
        }
    };
    const Potentials& potentials = frame.settings.potentials;

    potentialsOf(add("faster_pv", Text::tr("PV grows 10 % faster"))).expansionFactor *= 1.1;
    if (potentials.windKw > 0)
        potentialsOf(add("no_wind", Text::tr("No new wind turbines"))).windKw = 0;
    forbid(add("no_biomass", Text::tr("No new plant for wood, waste or biogas")), [](const PlantType& type) {
        return type.fuel == Fuel::Biomass || type.fuel == Fuel::Waste || type.kind == PlantKind::Biogas;
    });
    if (potentials.geothermalLS > 0)
        potentialsOf(add("no_geothermal", Text::tr("No new geothermal plant"))).geothermalLS = 0;

    const bool isSlow = chosen.firstRate + chosen.secondRate + chosen.laterRate < 0.045;
    StockScenario& paced = (isSlow ? add("retrofit_2_percent", Text::tr("Retrofit 2 % a year"))
                                   : add("retrofit_1_percent", Text::tr("Retrofit 1 % a year")))
                               .scenario;
    paced.firstRate = paced.secondRate = paced.laterRate = isSlow ? 0.02 : 0.01;
    const bool isElectric = chosen.heatPumpShare > 0.5;
    const StockScenario other = isElectric ? stock::gasScenario() : stock::electricScenario();
    StockScenario& heated = (isElectric ? add("more_gas", Text::tr("More gas boilers, fewer heat pumps"))
                                        : add("more_heat_pumps", Text::tr("More heat pumps, hardly any gas")))
                                .scenario;
    heated.gasShare = other.gasShare;
    heated.heatPumpShare = other.heatPumpShare;

    // The paper's megatonne is about 4 % of Karlsruhe's emissions until 2050.
    const double budgetT = co2T - 0.04 * std::abs(co2T);
    potentialsOf(add("less_co2", Text::tr("4 % less CO₂"))).co2BudgetT = budgetT;
    Measure& without = add("less_co2_without_air_capture", Text::tr("4 % less CO₂, without air capture"));
    potentialsOf(without).co2BudgetT = budgetT;
    forbid(without, [](const PlantType& type) { return type.kind == PlantKind::AirCapture; });
    return measures;
}

} // namespace hearthplan::municipal
