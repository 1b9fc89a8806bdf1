#include "study/district/district_views.h"

#include "model/arithmetic.h"
#include "study/compare/appraisal_output.h"
#include "study/hub/hub_work.h"

namespace hearthplan {
namespace {

using district::Design;

void writeIndicators(JsonWriter& json, const Design& design) {
    const district::Indicators& figures = design.indicators;
    json.key("architecture").text(district::keyOf(design.architecture));
    json.figures({{"cost_per_mwh", figures.costPerMwh()},
                  {"co2_kg_per_mwh", figures.co2KgPerMwh()},
                  {"exergy_loss", figures.exergyLossShare()},
                  {"central_size_share", figures.centralSizeShare},
                  {"central_energy_share", figures.centralEnergyShare}});
    json.key("is_met")
        .flag(design.outcome.isFeasible && design.shortfalls.empty())
        .key("is_optimal")
        .flag(design.outcome.isOptimal);
}

void writeDesign(JsonWriter& json, const Design& design) {
    const district::Indicators& figures = design.indicators;
    writeIndicators(json.beginObject(), design);
    json.figures({{"annual_cost", figures.yearlyCost},
                  {"co2_t", figures.co2T},
                  {"investment", investmentOf(design)},
                  {"lp_objective", design.outcome.objective},
                  {"lp_iterations", 1.0 * design.outcome.iterations}});
    json.key("networks").beginList();
    for (std::size_t index = 0; index < figures.networks.size(); ++index) {
        const district::NetworkResult& network = figures.networks[index];
        json.beginObject().key("network").text(networkKeys[static_cast<int>(design.architecture[index])]);
        json.figures({{"delivered_mwh", network.deliveredMwh},
                      {"loss_mwh", network.lossMwh},
                      {"density_mwh_per_m", network.deliveredMwh / design.scheme->site.layout.lengthM},
                      {"mean_diameter_m", network.pipes.meanDiameterM},
                      {"investment", network.pipes.investment},
                      {"annual_cost", network.yearlyCost}})
            .endObject();
    }
    json.endList().key("plant").beginList();
    for (std::size_t index = 0; index < figures.units.size(); ++index) {
        const district::Unit& unit = design.scheme->units[index];
        if (const district::UnitResult& result = figures.units[index]; result.isBuilt) {
            json.beginObject()
                .key("hub")
                .text(hubLabel(design.scheme->site, unit.hub).english())
                .key("technology")
                .text(unit.type.id());
            json.key("label").text(unit.label.english()).key("unit").text(unit.type.unit());
            json.figures({{"size", result.size},
                          {"output_mwh", result.outputMwh},
                          {"investment", result.investment},
                          {"annual_cost", result.yearlyCost}})
                .endObject();
        }
    }
    writeShortfalls(json.endList(), design.shortfalls);
    json.endObject();
}

void writeCases(JsonWriter& json, const DistrictComparison& comparison) {
    for (const auto& [name, design] : casesOf(comparison)) {
        json.beginObject()
            .key("case")
            .text(name)
            .key("retrofit")
            .text(std::get<std::string>(
                districtTable().field("retrofit")->choices[static_cast<int>(comparison.state)].value));
        writeIndicators(json.key("objective").text(objectiveKeys[static_cast<int>(comparison.objective)]), *design);
        json.endObject();
    }
}

} // namespace

QByteArray districtToJson(const DistrictResults& results, const Study& study, const QStringList& notices) {
    const district::Site& site = *results.asked.site;
    district::BuildingGroup all;
    for (const district::BuildingGroup& group : site.groups)
        all.add(group);
    JsonWriter json;
    json.beginObject().key("best").text(district::keyOf(results.asked.best().architecture));
    json.figures({{"floor_area_m2", all.floorM2},
                  {"space_heat_mwh", sumOf(all.heatingMw)},
                  {"hot_water_mwh", sumOf(all.hotWaterMw)},
                  {"cooling_mwh", sumOf(all.coolingMw)},
                  {"trench_m", site.layout.lengthM},
                  {"steps", 1.0 * results.asked.best().problem.timeline.stepCount()}});
    json.key("out_of_reach").beginList();
    for (std::size_t member = 0; member < results.map.households.size(); ++member) {
        if (!results.map.isReached(member))
            json.text(householdName(study, results.map.households[member]));
    }
    json.endList().key("architectures").beginList();
    for (const Design& design : results.asked.designs)
        writeDesign(json, design);
    json.endList().key("cases").beginList();
    if (results.allCases.empty())
        writeCases(json, results.asked);
    for (const DistrictComparison& comparison : results.allCases)
        writeCases(json, comparison);
    json.endList().key("front").beginList();
    for (const auto& [price, comparison] : results.front) {
        writeIndicators(json.beginObject().key("co2_weight_per_t").figure(price), comparison.best());
        json.endObject();
    }
    return finished(json.endList(), notices);
}

} // namespace hearthplan
