#include "household/sems/replay.h"

#include "household/accounting.h"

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
        followGrid();
        return actions_;
    }

private:
    [[nodiscard]] double planned(lp::Variable variable) const { return solution_.value(variable, step_); }

    [[nodiscard]] CircuitActions planned(const CircuitVariables& circuit, double deliveredKwh) const {
        return {planned(circuit.direct), planned(circuit.intoTank), planned(circuit.element), deliveredKwh};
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
        space = planned(variables_.space, planned(variables_.space.direct) + planned(variables_.spaceFromTank));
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

    /// One meter runs one way: either the surplus is sold, or PV is curtailed in favour of paid-for imports.
    void followGrid() {
        const double price = plant_.prices.electricityPerKwh[step_];
        const double feedIn = plant_.prices.feedInPerKwh[step_];
        const double loadKwh = std::max(0.0, electricLoadKwh(plant_, step_, actions_));
        const double surplusKwh = std::max(0.0, plant_.pvKwh[step_] - loadKwh);
        const double deficitKwh = std::max(0.0, loadKwh - plant_.pvKwh[step_]);

        const double plannedKwh = planned(variables_.gridImport) + planned(variables_.overLimit);
        const double extraImportKwh = price < 0 ? std::clamp(plannedKwh, deficitKwh, loadKwh) - deficitKwh : 0;
        const double saleKwh = std::min(surplusKwh, plant_.kwhPerStep(plant_.household.tariff.exportLimitKw));
        if (-price * extraImportKwh > feedIn * saleKwh)
            actions_.curtailedKwh = std::min(plant_.pvKwh[step_], surplusKwh + extraImportKwh);
    }

    const Plant& plant_;
    const SemsVariables& variables_;
    const lp::Solution& solution_;
    int step_;
    Actions actions_;
};

} // namespace

Schedule replay(const Plant& plant, const Schedule& simulation, const SemsVariables& variables,
                const lp::Solution& solution) {
    return operate(plant, [&](int step, const Stores& before) {
        return Follower(plant, variables, solution, step).decide(before, simulation[step].hotWaterKwh);
    });
}

} // namespace hearthplan
