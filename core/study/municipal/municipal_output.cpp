#include "study/municipal/municipal_views.h"

#include "model/arithmetic.h"
#include "study/compare/appraisal_output.h"
#include "study/hub/hub_work.h"

namespace hearthplan {
namespace {

using A = stock::YearAccount;

void writeScenario(JsonWriter& json, const ScenarioResult& result) {
    const StockScenario& scenario = result.scenario;
    const stock::Verdict& verdict = result.verdicts.front();
    json.beginObject()
        .key("retrofit_rates")
        .figures(std::array{scenario.firstRate, scenario.secondRate, scenario.laterRate});
    json.key("depth").text(
        std::get<std::string>(stockScenarioTable().field("depth")->choices[static_cast<int>(scenario.depth)].value));
    json.figures({{"heat_recovery_share", scenario.heatRecoveryShare},
                  {"heat_pump_share", scenario.heatPumpShare},
                  {"gas_share", scenario.gasShare},
                  {"cost", verdict.totalCost()},
                  {"co2_t", verdict.co2T},
                  {"saved_heat_mwh", verdict.savedHeatMwh},
                  {"saved_heat_per_kwh", verdict.savedHeatCostPerKwh},
                  {"heat_reduction",
                   1 - result.course.years.back().finalHeatMwh() / result.course.years.front().finalHeatMwh()}});
    std::array<std::vector<double>, 2> runs;
    for (const stock::Verdict& run : result.verdicts) {
        runs[0].push_back(run.totalCost());
        runs[1].push_back(run.co2T);
    }
    json.key("cost_by_seed").figures(runs[0]).key("co2_t_by_seed").figures(runs[1]).endObject();
}

void writeYear(JsonWriter& json, int year, const A& account) {
    json.beginObject().figures({{"year", 1.0 * year},
                                {"buildings", account[A::Homes]},
                                {"floor_area_m2", account[A::FloorM2]},
                                {"retrofitted", account[A::Retrofitted]},
                                {"with_heat_recovery", account[A::WithRecovery]},
                                {"with_cooling", account[A::WithCooling]},
                                {"space_heat_mwh", account[A::SpaceHeatMwh]},
                                {"final_heat_mwh", account.finalHeatMwh()},
                                {"investment", account[A::Investment]}});
    json.key("heating").beginObject();
    for (int heater = 0; heater < heaterCount; ++heater)
        json.key(heaterKeys[heater]).figure(account.shareOf(static_cast<Heater>(heater)));
    json.endObject().endObject();
}

void writePeriod(JsonWriter& json, const MunicipalResults& results, std::size_t period) {
    const municipal::Plan& plan = results.hourly;
    const hub::Operation& operation = plan.outcome.periods[period];
    const hub::Operation& typical = results.choice.plan.outcome.periods[period];
    json.beginObject().figures({{"year", 1.0 * plan.problem.periods[period].year},
                                {"supply_cost", operation.cost},
                                {"co2_t", operation.co2},
                                {"typical_days_supply_cost", typical.cost},
                                {"typical_days_co2_t", typical.co2}});
    json.key("demand_mwh").beginObject();
    for (int carrier = 0; carrier < carrierCount; ++carrier)
        json.key(carrierKeys[carrier]).figure(sumOf(results.demands[period][carrier]));
    writeItems(json.endObject(), plan.supplies[period], operation, plan.problem.timeline);
    json.endObject();
}

} // namespace

QByteArray municipalityToJson(const MunicipalResults& results, const QStringList& notices) {
    const municipal::Plan& typical = results.choice.plan;
    JsonWriter json;
    json.beginObject().figures({{"inhabitants", results.town.stock.inhabitants()},
                                {"chosen", 1.0 * results.choice.scenario},
                                {"scenarios_solved", 1.0 * results.choice.solvedCount},
                                {"cost", results.totalCost()},
                                {"co2_t", results.hourly.co2T()},
                                {"typical_days_cost", results.chosen().verdicts.front().ownCost + typical.cost()},
                                {"lp_objective", typical.outcome.objective},
                                {"lp_iterations", 1.0 * typical.outcome.iterations}});
    json.key("is_optimal").flag(typical.outcome.isOptimal && results.hourly.outcome.isOptimal);
    writeShortfalls(json, hub::shortfallsOf(results.hourly.problem, results.hourly.outcome));
    json.key("periods").beginList();
    for (std::size_t period = 0; period < results.demands.size(); ++period)
        writePeriod(json, results, period);
    json.endList().key("years").beginList();
    for (int year = results.frame.settings.firstYear; const A& account : results.chosen().course.years)
        writeYear(json, year++, account);
    json.endList().key("peak_to_mean").beginList();
    for (std::size_t district = 0; district < results.peakToMeans.size(); ++district) {
        json.beginObject()
            .key("district")
            .text(district < results.town.districtNames.size() ? results.town.districtNames[district].english()
                                                               : "all");
        json.figures(
                {{"first_year", results.peakToMeans[district][0]}, {"last_year", results.peakToMeans[district][1]}})
            .endObject();
    }
    json.endList().key("representative_errors").beginList();
    for (const stock::Accuracy& accuracy : results.accuracies)
        json.beginObject()
            .figures({{"sum", accuracy.yearError},
                      {"peak", accuracy.peakError},
                      {"hours", accuracy.hourError},
                      {"buildings", accuracy.buildingError}})
            .endObject();
    json.endList().key("measures").beginList();
    for (const MeasureResult& measure : results.measures)
        json.beginObject()
            .key("measure")
            .text(measure.key)
            .figures({{"extra_cost", measure.extraCost}, {"extra_co2_t", measure.extraCo2T}})
            .key("is_met")
            .flag(measure.isMet)
            .endObject();
    json.endList().key("scenarios").beginList();
    for (const ScenarioResult& result : results.scenarios)
        writeScenario(json, result);
    return finished(json.endList(), notices);
}

} // namespace hearthplan
