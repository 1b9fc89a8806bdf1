#include "household/sems/replay.h"

#include <algorithm>

namespace hearthplan {
namespace {

/// Takes up to `excess` off `flow`, and returns what is left of the excess.
double cut(double& flow, double excess) {
    const double taken = std::max(0.0, std::min(flow, excess));
    flow -= taken;
    return excess - taken;
}

class Follower {
public:
    Follower(const Plant& plant, const SemsVariables& variables, const lp::Solution& solution, int step)
        : plant_(plant), variables_(variables), solution_(solution), step_(step) {}

    Actions decide(const Stores& before, double hotWaterKwh) {
        followSpaceHeating(before);
        actions_.hotWater = planned(variables_.hotWater, hotWaterKwh);
        fitTank(actions_.hotWater, plant_.hotWater.tank, before.hotWaterTankKwh);
        followStores(before);
        actions_.curtailedKwh =
            curtailmentKwh(plant_, step_, actions_, planned(variables_.gridImport) + planned(variables_.overLimit));
        return actions_;
    }

private:
    [[nodiscard]] double planned(lp::Variable variable) const { return solution_.value(variable, step_); }

    [[nodiscard]] CircuitActions planned(const CircuitVariables& circuit, double deliveredKwh) const {
        return {planned(circuit.direct), planned(circuit.intoTank), planned(circuit.element),
                std::max(0.0, deliveredKwh - planned(circuit.lacking))};
    }

    /// The house-side flow that changes the store as the planned charge and discharge together do.
    [[nodiscard]] double planned(const StoreVariables& flows, const ElectricStore& store) const {
        const double gainKwh = storedKwh(store, planned(flows.charge)) + storedKwh(store, -planned(flows.discharge));
        return gainKwh > 0 ? gainKwh / store.chargeEfficiency : gainKwh * store.dischargeEfficiency;
    }

    static void fitTank(CircuitActions& heat, const HeatStore& tank, double levelKwh) {
        const double overflowKwh = tank.afterLoss(levelKwh) + heat.storedKwh() - tank.capacityKwh;
        const double leftKwh = cut(heat.directKwh, cut(heat.intoTankKwh, cut(heat.elementKwh, overflowKwh)));
        // Without a tank nothing can take up the solver's rounding.
        if (tank.capacityKwh == 0 && leftKwh < 0)
            (heat.directKwh > heat.elementKwh ? heat.directKwh : heat.elementKwh) -= leftKwh;
    }

    void followSpaceHeating(const Stores& before) {
        CircuitActions& space = actions_.space;
        const double lackingKwh = plant_.space.tank.capacityKwh > 0 ? 0 : planned(variables_.space.lacking);
        space = planned(variables_.space,
                        planned(variables_.space.direct) + planned(variables_.spaceFromTank) + lackingKwh);
        actions_.coolingKwh = planned(variables_.cooling);
        const double cancelledKwh = std::min(space.deliveredKwh, actions_.coolingKwh);
        space.deliveredKwh -= cancelledKwh;
        actions_.coolingKwh -= cancelledKwh;
        cut(space.directKwh, cancelledKwh);
        fitTank(space, plant_.space.tank, before.spaceTankKwh);
    }

    void followStores(const Stores& before) {
        const auto fitted = [](double flowKwh, const ElectricStore& store, double levelKwh) {
            return std::max(std::min(flowKwh, std::max(0.0, store.capacityKwh - levelKwh) / store.chargeEfficiency),
                            -std::max(0.0, levelKwh) * store.dischargeEfficiency);
        };
        const ElectricStore& battery = plant_.household.battery;
        actions_.batteryKwh = fitted(planned(variables_.battery, battery), battery, before.batteryKwh);

        const Vehicle& vehicle = plant_.household.vehicle;
        const double afterTripKwh = before.vehicleKwh - plant_.tripKwh[step_];
        actions_.publicChargeKwh = planned(variables_.publicCharge);
        actions_.vehicleKwh = fitted(planned(variables_.vehicle, vehicle), vehicle,
                                     afterTripKwh + storedKwh(vehicle, actions_.publicChargeKwh));

        // Netting frees energy. A store may not feed the grid, so it keeps what the house no longer needs.
        double unneededKwh = -electricLoadKwh(plant_, step_, actions_);
        for (double* flowKwh : {&actions_.batteryKwh, &actions_.vehicleKwh}) {
            const double keptKwh = std::max(0.0, std::min(-*flowKwh, unneededKwh));
            *flowKwh += keptKwh;
            unneededKwh -= keptKwh;
        }
    }

    const Plant& plant_;
    const SemsVariables& variables_;
    const lp::Solution& solution_;
    int step_;
    Actions actions_;
};

} // namespace

double curtailmentKwh(const Plant& plant, int step, const Actions& actions, double wantedImportKwh) {
    const double price = plant.prices.electricityPerKwh[step];
    const double feedIn = plant.prices.feedInPerKwh[step];
    const double loadKwh = std::max(0.0, electricLoadKwh(plant, step, actions));
    const double surplusKwh = std::max(0.0, plant.pvKwh[step] - loadKwh);
    const double deficitKwh = std::max(0.0, loadKwh - plant.pvKwh[step]);

    const double extraImportKwh = price < 0 ? std::clamp(wantedImportKwh, deficitKwh, loadKwh) - deficitKwh : 0;
    const double saleKwh = std::min(surplusKwh, plant.kwhPerStep(plant.household.tariff.exportLimitKw));
    return -price * extraImportKwh > feedIn * saleKwh ? std::min(plant.pvKwh[step], surplusKwh + extraImportKwh) : 0;
}

Actions follow(const Plant& plant, const SemsVariables& variables, const lp::Solution& solution, int step,
               const Stores& before, double hotWaterKwh) {
    return Follower(plant, variables, solution, step).decide(before, hotWaterKwh);
}

Schedule replay(const Plant& plant, const Schedule& simulation, const SemsVariables& variables,
                const lp::Solution& solution) {
    return operate(plant, [&](int step, const Stores& before) {
        return follow(plant, variables, solution, step, before, simulation[step].hotWaterKwh);
    });
}

} // namespace hearthplan
