#include "district/indicators.h"

#include "model/arithmetic.h"

namespace hearthplan::district {
namespace {

/// Substations, stores and dry coolers produce nothing (2.3), and neither does a pit's charging.
bool produces(const Unit& unit) {
    return !unit.outputs.empty() &&
           (unit.type.kind != PlantKind::Exchanger || (unit.hub == centralHub && !unit.chargesPit));
}

NetworkResult resultOf(const Scheme& scheme, const Network& network, const hub::Timeline& timeline,
                       const hub::Operation& operation) {
    NetworkResult result{.lossMwh = sumOf(network.lossMw)};
    for (const int process : network.substations)
        result.deliveredMwh += std::abs(timeline.yearOf(
            hub::flowMw(scheme.system.processes[process].ports, operation.powersMw[process], network.bus, timeline)));
    result.pipes = pipeCostOf(scheme.site.layout, network.kind, scheme.site.settings, result.carriedMwh());
    result.yearlyCost = scheme.yearlyPipeCost(result.pipes.investment) +
                        scheme.site.settings.pipes.variablePerMwh * result.carriedMwh();
    return result;
}

} // namespace

Indicators indicatorsOf(const Scheme& scheme, const hub::Timeline& timeline, const hub::Operation& operation) {
    Indicators result{.yearlyCost = operation.cost,
                      .co2T = operation.co2,
                      .exergyLossMwh = operation.exergyMwh - scheme.demandExergyMwh};
    for (const BuildingGroup& group : scheme.site.groups)
        result.demandMwh += sumOf(group.heatingMw) + sumOf(group.hotWaterMw) + sumOf(group.coolingMw);
    for (const Network& network : scheme.networks) {
        const NetworkResult& own = result.networks.emplace_back(resultOf(scheme, network, timeline, operation));
        result.yearlyCost +=
            own.yearlyCost - (scheme.site.settings.pipes.variablePerMwh + network.assumedPerMwh) * own.deliveredMwh;
    }

    const double traceMw = 1e-4 * result.demandMwh / timeline.hourCount();
    std::array<double, 2> sizesMw{};
    std::array<double, 2> outputsMwh{};
    for (const Unit& unit : scheme.units) {
        const hub::Plant& plant = scheme.system.plants[unit.plant];
        const double size = operation.sizes[unit.plant];
        UnitResult own{size * unit.ownUnitsPerSize, 0, size * (plant.annuity + plant.upkeep),
                       size * unit.ownUnitsPerSize * unit.type.investment,
                       size / std::max(1.0, unit.type.hours) > traceMw};
        for (const auto& [process, output] : unit.outputs)
            own.outputMwh += timeline.yearOf(operation.powersMw[process], timeline.bySteps(output));
        result.units.push_back(own);
        if (!produces(unit))
            continue;
        const double heatPerSize = unit.type.kind == PlantKind::Chp
                                       ? unit.type.heatEfficiency / unit.type.efficiency
                                       : std::ranges::max(unit.outputs.front().second.values());
        sizesMw[unit.hub == centralHub ? 1 : 0] += heatPerSize * size;
        outputsMwh[unit.hub == centralHub ? 1 : 0] += own.outputMwh;
    }
    const auto centralShare = [](const std::array<double, 2>& parts) {
        return parts[1] > 0 ? parts[1] / sumOf(parts) : 0;
    };
    result.centralSizeShare = centralShare(sizesMw);
    result.centralEnergyShare = centralShare(outputsMwh);
    return result;
}

} // namespace hearthplan::district
