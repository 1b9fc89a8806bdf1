#include "household/rolling/real_time.h"

#include "household/sems/replay.h"

#include <algorithm>
#include <cmath>

namespace hearthplan {
namespace {

constexpr double noticeableKwh = 1e-4;
constexpr int halvings = 24;

/// Unlike std::clamp, this allows crossed bounds; the upper one wins.
double within(double value, double least, double most) {
    return std::min(std::max(value, least), most);
}

/// The house-side flows that a store can take in one step; a discharge is negative.
struct FlowRange {
    double least = 0;
    double most = 0;

    FlowRange(const ElectricStore& store, double levelKwh, double chargeHours, double dischargeHours)
        : least(-std::min(store.dischargeKw * dischargeHours, std::max(0.0, levelKwh) * store.dischargeEfficiency)),
          most(within((store.capacityKwh - levelKwh) / store.chargeEfficiency, 0, store.chargeKw * chargeHours)) {}
};

class Steering {
public:
    Steering(const Plant& plant, int step, const Stores& before, const PlannedStep& plan, const Needs& needs)
        : plant_(plant), household_(plant.household), step_(step), before_(before), plan_(plan.actions),
          expected_(plan.expected), needs_(needs), afterTripKwh_(before.vehicleKwh - plant.tripKwh[step]),
          battery_(household_.battery, before.batteryKwh, plant.stepHours, plant.stepHours),
          vehicle_(household_.vehicle, afterTripKwh_ + storedKwh(household_.vehicle, plan_.publicChargeKwh),
                   plant.stepHours * plant.vehicleAtHome[step],
                   household_.vehicle.bidirectional ? plant.stepHours * plant.vehicleAtHome[step] : 0) {}

    Actions decide() {
        const bool planBuys = expected_.gridImportKwh > noticeableKwh;
        // What was planned for surplus PV shrinks when the surplus fails, and the battery takes what is left of the
        // error. Where the plan buys anyway the grid takes it, unless the battery is already at work.
        Actions actions = fittedTo(planBuys ? needs_.importCapKwh : 0);
        if (!planBuys || plan_.batteryKwh < -noticeableKwh)
            lowerImport(actions, expected_.gridImportKwh, worthDischarging());
        lowerImport(actions, needs_.importCapKwh, true);
        storeSurplus(actions);

        const double leftKwh = afterTripKwh_ + storedKwh(household_.vehicle, actions.vehicleKwh);
        actions.publicChargeKwh = std::max(plan_.publicChargeKwh, -leftKwh / household_.vehicle.chargeEfficiency);
        actions.curtailedKwh = curtailmentKwh(plant_, step_, actions, planBuys ? needs_.importCapKwh : 0);
        return actions;
    }

private:
    [[nodiscard]] double deficitKwh(const Actions& actions) const {
        return electricLoadKwh(plant_, step_, actions) - plant_.pvKwh[step_];
    }

    [[nodiscard]] bool worthDischarging() const {
        return plant_.prices.electricityPerKwh[step_] > household_.battery.wearPerKwh;
    }

    /// As much of the plan as keeps the import within `importKwh`.
    [[nodiscard]] Actions fittedTo(double importKwh) const {
        const Actions whole = withShare(1);
        const Actions bare = withShare(0);
        const double allowedKwh = std::max(importKwh + std::max(0.0, whole.batteryKwh), deficitKwh(bare));
        if (deficitKwh(whole) <= allowedKwh)
            return whole;
        double share = 0;
        for (int round = 1; round <= halvings; ++round) {
            if (const double more = share + std::ldexp(1, -round); deficitKwh(withShare(more)) <= allowedKwh)
                share = more;
        }
        return withShare(share);
    }

    /// All that is needed now, and a share of what the plan does ahead of need.
    [[nodiscard]] Actions withShare(double share) const {
        const LinearTemperature& air = plant_.zone.air;
        const double floatingC = air.at(step_, before_.massC, 0);
        const auto heatForKwh = [&](double airC) { return (airC - floatingC) / air.kelvinPerKwh; };
        const double aheadKwh = within(heatForKwh(expected_.indoorC), -plan_.coolingKwh, plan_.space.deliveredKwh);
        const double roomKwh =
            std::max(std::min(share * aheadKwh, heatForKwh(needs_.upperC)), heatForKwh(needs_.lowerC));

        Actions actions;
        actions.coolingKwh = within(-roomKwh, 0, plant_.kwhPerStep(household_.cooling.capacityKw));
        const double spaceLevelKwh = plant_.space.tank.afterLoss(before_.spaceTankKwh);
        const double spaceNeedKwh = std::max(0.0, heatForKwh(needs_.lowerC)) - spaceLevelKwh;
        Spare spare{plant_.kwhPerStep(household_.heating.capacityKw),
                    plant_.kwhPerStep(household_.heatingElement.capacityKw)};
        actions.hotWater = serve({plant_.hotWater.tank, before_.hotWaterTankKwh, needs_.hotWaterKwh, plan_.hotWater},
                                 share, spaceNeedKwh, spare);
        actions.space =
            serve({plant_.space.tank, before_.spaceTankKwh, std::max(0.0, roomKwh), plan_.space}, share, 0, spare);

        actions.batteryKwh = within(plan_.batteryKwh, battery_.least, battery_.most);
        actions.vehicleKwh =
            within(plan_.vehicleKwh * (plan_.vehicleKwh > 0 ? share : 1), vehicle_.least, vehicle_.most);
        return actions;
    }

    struct Spare {
        double generatorKwh;
        double elementKwh;
    };

    struct Draw {
        const HeatStore& tank;
        double levelKwh;
        double wantedKwh;
        const CircuitActions& planned;
    };

    /// Meets the draw, and charges the tank as planned as far as that leaves `reservedKwh` of capacity to others.
    static CircuitActions serve(const Draw& draw, double share, double reservedKwh, Spare& spare) {
        const double levelKwh = draw.tank.afterLoss(draw.levelKwh);
        const double neededKwh = std::max(0.0, draw.wantedKwh - levelKwh);
        // A plan that spares the tank makes the draw afresh; one that uses the tank lets it take the error.
        const double plannedKwh = draw.planned.storedKwh() < -noticeableKwh
                                      ? std::min(draw.planned.deliveredKwh + draw.planned.storedKwh(), draw.wantedKwh)
                                      : draw.wantedKwh + draw.planned.storedKwh();
        const double spareKwh = spare.generatorKwh + spare.elementKwh;
        // The element runs ahead of need only where the plan has it run.
        const double aheadKwh =
            std::min({share * plannedKwh, spare.generatorKwh + draw.planned.elementKwh - std::max(0.0, reservedKwh),
                      draw.tank.capacityKwh - levelKwh + draw.wantedKwh});
        const double madeKwh = within(aheadKwh, neededKwh, spareKwh);
        const double elementKwh =
            within(std::min(share * draw.planned.elementKwh, madeKwh), madeKwh - spare.generatorKwh, spare.elementKwh);
        const double generatorKwh = madeKwh - elementKwh;
        spare = {std::max(0.0, spare.generatorKwh - generatorKwh), spare.elementKwh - elementKwh};

        const double deliveredKwh = within(levelKwh + madeKwh, 0, draw.wantedKwh);
        const double directKwh = std::min(generatorKwh, deliveredKwh);
        return {directKwh, generatorKwh - directKwh, elementKwh, deliveredKwh};
    }

    /// The battery, and then a vehicle that already supplies the house or must hold the cap, cover import above
    /// `importKwh`.
    void lowerImport(Actions& actions, double importKwh, bool mayDischarge) const {
        const auto lower = [&](double& flowKwh, double leastKwh) {
            flowKwh = within(flowKwh - (deficitKwh(actions) - importKwh), leastKwh, flowKwh);
        };
        lower(actions.batteryKwh, mayDischarge ? battery_.least : 0);
        if (plan_.vehicleKwh < -noticeableKwh || importKwh >= needs_.importCapKwh)
            lower(actions.vehicleKwh, vehicle_.least);
    }

    /// No store feeds the grid. A surplus where the plan sells none goes to the battery and then the vehicle, where
    /// that pays.
    void storeSurplus(Actions& actions) const {
        const auto raise = [&](double& flowKwh, double mostKwh) {
            flowKwh = std::max(flowKwh, std::min(flowKwh - deficitKwh(actions), mostKwh));
        };
        raise(actions.vehicleKwh, 0);
        raise(actions.batteryKwh, 0);
        if (expected_.gridExportKwh > noticeableKwh ||
            plant_.prices.feedInPerKwh[step_] >= plant_.prices.electricityPerKwh[step_])
            return;
        raise(actions.batteryKwh, battery_.most);
        raise(actions.vehicleKwh, vehicle_.most);
    }

    const Plant& plant_;
    const Household& household_;
    int step_;
    const Stores& before_;
    const Actions& plan_;
    const Flows& expected_;
    const Needs& needs_;
    double afterTripKwh_;
    FlowRange battery_;
    FlowRange vehicle_;
};

} // namespace

Actions steer(const Plant& plant, int step, const Stores& before, const PlannedStep& plan, const Needs& needs) {
    return Steering(plant, step, before, plan, needs).decide();
}

} // namespace hearthplan
