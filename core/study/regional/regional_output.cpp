#include "study/regional/regional_views.h"

#include "study/compare/appraisal_output.h"
#include "study/hub/hub_work.h"

namespace hearthplan {
namespace {

void writeShares(JsonWriter& json, const ByEnvelopeClass& shares) {
    json.key("shares").beginObject();
    for (int envelope = 0; envelope < envelopeClassCount; ++envelope)
        json.key(envelopeClassKeys[envelope]).figure(shares[envelope]);
    json.endObject();
}

void writeZone(JsonWriter& json, const regional::Zone& zone, const RenovationSettings& settings) {
    const regional::Housing& housing = zone.housing;
    json.beginObject().key("name").text(zone.label.english());
    json.figures({{"inhabitants", zone.settings.inhabitants}, {"floor_area_m2", housing.floorM2}});
    writeShares(json, housing.shares);
    json.key("classes").beginObject();
    for (int envelope = 0; envelope < envelopeClassCount; ++envelope) {
        json.key(envelopeClassKeys[envelope]).beginObject().key("u_w_m2k").figures(housing.uWM2K[envelope]);
        json.figures({{"efficiency", housing.efficiency(envelope)},
                      {"investment_as_new", investment(housing, {}, envelope, settings)},
                      {"wall_storage_mwh", wallStorageMwh(housing, envelope, settings)}})
            .endObject();
    }
    json.endObject().endObject();
}

void writeCase(JsonWriter& json, const RegionResults& results, const RegionCase& one) {
    json.beginObject().key("renovation").text(renovationKeys[static_cast<int>(one.which.renovation)]);
    json.key("weather").text(weatherRankKeys[static_cast<int>(one.weather)]);
    json.figures({{"weather_year", one.which.year + 1.0},
                  {"cost_factor", one.which.costFactor},
                  {"annual_cost", one.cost()},
                  {"renovation_cost", one.renovationCost()},
                  {"renovation_investment", one.design.renovationInvestment(one.operation())},
                  {"steps", 1.0 * one.problem.timeline.stepCount()},
                  {"lp_objective", one.outcome.objective},
                  {"lp_iterations", 1.0 * one.outcome.iterations}});
    json.key("is_optimal").flag(one.outcome.isOptimal);
    writeShortfalls(json, hub::shortfallsOf(one.problem, one.outcome));
    json.key("zones").beginList();
    for (int zone = 0; zone < std::ssize(results.region.zones); ++zone) {
        const HeatMwh heat = results.heatOf(one, zone);
        json.beginObject().key("name").text(results.region.zones[zone].label.english());
        writeShares(json, one.design.sharesOf(zone, one.operation()));
        json.figures({{"heat_recovery_share", one.design.recoveryShareOf(zone, one.operation())},
                      {"envelope_mwh", heat.envelope},
                      {"ventilation_mwh", heat.ventilation},
                      {"hot_water_mwh", heat.hotWater},
                      {"non_residential_mwh", heat.nonResidential}})
            .endObject();
    }
    json.endList().key("lines").beginList();
    for (std::size_t index = 0; index < one.design.lines.size(); ++index) {
        const regional::Line& line = results.region.lines[index];
        json.beginObject().key("from").text(results.region.zones[line.from].label.english());
        json.key("to").text(results.region.zones[line.to].label.english());
        json.figures({{"length_km", line.lengthKm},
                      {"capacity_mw", one.operation().sizes[*one.design.items[one.design.lines[index]].plant]}})
            .endObject();
    }
    writeItems(json.endList(), one.design, one.operation(), one.problem.timeline);
    json.endObject();
}

} // namespace

QByteArray regionToJson(const RegionResults& results, const QStringList& notices) {
    JsonWriter json;
    json.beginObject().key("renewable_potential_mwh").figures(results.potentialsMwh).key("zones").beginList();
    for (const regional::Zone& zone : results.region.zones)
        writeZone(json, zone, results.region.settings.renovation);
    json.endList().key("cases").beginList();
    for (const RegionCase& one : results.cases)
        writeCase(json, results, one);
    return finished(json.endList(), notices);
}

} // namespace hearthplan
