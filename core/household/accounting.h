#pragma once

#include "household/flows.h"
#include "household/plant.h"

// The physics and the bill, the same for every controller. A controller only chooses the Actions of each step.
namespace hearthplan {

/// The tank takes up the difference between the heat made and the heat delivered.
struct CircuitActions {
    double directKwh = 0;   ///< from the generator, at the supply temperature
    double intoTankKwh = 0; ///< from the generator, hotter
    double elementKwh = 0;
    double deliveredKwh = 0;

    [[nodiscard]] double storedKwh() const { return directKwh + intoTankKwh + elementKwh - deliveredKwh; }
};

struct Actions {
    CircuitActions space;
    CircuitActions hotWater;
    double coolingKwh = 0;
    double batteryKwh = 0; ///< on the house side; negative discharges
    double vehicleKwh = 0;
    double publicChargeKwh = 0;
    double curtailedKwh = 0; ///< on purpose; what the export limit cuts off comes on top
};

/// Tanks at their minimum, battery empty, vehicle full.
Stores initialStores(const Plant& plant);

/// What the store gains when the house gives it `houseSideKwh`, which is negative for a discharge.
inline double storedKwh(const ElectricStore& store, double houseSideKwh) {
    return houseSideKwh > 0 ? houseSideKwh * store.chargeEfficiency : houseSideKwh / store.dischargeEfficiency;
}

/// The electricity that PV and the grid must supply.
double electricLoadKwh(const Plant& plant, int step, const Actions& actions);

Flows account(const Plant& plant, int step, const Stores& before, const Actions& actions);

void addPeakCharge(const Plant& plant, Schedule& schedule);

/// Runs the plant from `stores` with `decide(step, stores) -> Actions`, and hands each step's flows to `take`, without
/// the peak charge.
template <class Controller, class Sink>
void operateFrom(Stores stores, const Plant& plant, Controller decide, Sink take) {
    for (int step = 0; step < plant.stepCount(); ++step) {
        const Flows flows = account(plant, step, stores, decide(step, stores));
        stores = static_cast<const Stores&>(flows);
        take(flows);
    }
}

template <class Controller, class Sink>
void operate(const Plant& plant, Controller decide, Sink take) {
    operateFrom(initialStores(plant), plant, decide, take);
}

template <class Controller>
Schedule operateFrom(const Stores& start, const Plant& plant, Controller decide) {
    Schedule schedule;
    schedule.reserve(plant.stepCount());
    operateFrom(start, plant, decide, [&schedule](const Flows& flows) { schedule.push_back(flows); });
    addPeakCharge(plant, schedule);
    return schedule;
}

template <class Controller>
Schedule operate(const Plant& plant, Controller decide) {
    return operateFrom(initialStores(plant), plant, decide);
}

} // namespace hearthplan
