#include "support/schedule_faults.h"

#include <algorithm>
#include <cmath>

namespace hearthplan::test {
namespace {

/// Balances come from plain arithmetic; limits also carry the solver's tolerance.
constexpr double balanceTolerance = 1e-9;
constexpr double limitTolerance = 1e-4;

class Audit {
public:
    void equal(const char* what, double left, double right) {
        note(std::abs(left - right) <= balanceTolerance * (1 + std::abs(left)), what, left, right);
    }

    void atMost(const char* what, double value, double limit) {
        note(value <= limit + limitTolerance + 1e-6 * std::abs(limit), what, value, limit);
    }

    void notBoth(const char* what, double in, double out) { note(in == 0 || out == 0, what, in, out); }

    int step = 0;
    QString fault;

private:
    void note(bool holds, const char* what, double left, double right) {
        if (!holds && fault.isEmpty())
            fault = QStringLiteral("step %1, %2: %3 against %4")
                        .arg(step)
                        .arg(what)
                        .arg(left, 0, 'g', 12)
                        .arg(right, 0, 'g', 12);
    }
};

void auditElectricity(Audit& audit, const Plant& plant, const Stores& before, const Flows& f) {
    const Household& house = plant.household;
    const double hours = plant.stepHours;
    audit.equal("electricity balance",
                f.gridImportKwh + f.pvKwh - f.pvCurtailedKwh + f.batteryDischargeKwh + f.vehicleDischargeKwh,
                f.gridExportKwh + f.appliancesKwh + f.generatorElectricityKwh + f.elementElectricityKwh +
                    f.coolingElectricityKwh + f.batteryChargeKwh + f.vehicleChargeKwh);
    audit.notBoth("import and export", f.gridImportKwh, f.gridExportKwh);
    audit.atMost("export", f.gridExportKwh + f.pvCurtailedKwh, plant.pvKwh[audit.step]);
    audit.atMost("export limit", f.gridExportKwh / hours, house.tariff.exportLimitKw.value_or(1e9));

    const auto auditStore = [&](const ElectricStore& store, double charge, double discharge, double level, double was,
                                double availability) {
        audit.equal("store balance", level,
                    was + charge * store.chargeEfficiency - discharge / store.dischargeEfficiency);
        audit.notBoth("charge and discharge", charge, discharge);
        audit.atMost("charging power", charge, store.chargeKw * hours * availability);
        audit.atMost("discharging power", discharge, store.dischargeKw * hours * availability);
        audit.atMost("store capacity", level, store.capacityKwh);
    };
    auditStore(house.battery, f.batteryChargeKwh, f.batteryDischargeKwh, f.batteryKwh, before.batteryKwh, 1);
    const double publicKwh = f.publicChargeKwh * house.vehicle.chargeEfficiency;
    auditStore(house.vehicle, f.vehicleChargeKwh, f.vehicleDischargeKwh, f.vehicleKwh,
               before.vehicleKwh - plant.tripKwh[audit.step] + publicKwh, plant.vehicleAtHome[audit.step]);
    audit.atMost("public charging", publicKwh, plant.tripKwh[audit.step]);
    audit.atMost("one-way vehicle", house.vehicle.bidirectional ? 0 : f.vehicleDischargeKwh, 0);
    audit.atMost("empty store", -std::min(f.batteryKwh, f.vehicleKwh), 0);
}

void auditHeat(Audit& audit, const Plant& plant, const Stores& before, const Flows& f) {
    const Household& house = plant.household;
    audit.equal("heat balance", f.generatorHeatKwh + f.elementHeatKwh + before.spaceTankKwh + before.hotWaterTankKwh,
                f.spaceHeatingKwh + f.hotWaterKwh + f.tankLossKwh + f.spaceTankKwh + f.hotWaterTankKwh);
    audit.equal("tank flows",
                f.spaceTankKwh + f.hotWaterTankKwh - before.spaceTankKwh - before.hotWaterTankKwh + f.tankLossKwh,
                f.spaceTankChargeKwh - f.spaceTankDischargeKwh + f.hotWaterTankChargeKwh - f.hotWaterTankDischargeKwh);
    audit.equal("hot water", f.hotWaterKwh + f.unmetHotWaterKwh, plant.hotWaterKwh[audit.step]);
    audit.notBoth("heating and cooling", f.spaceHeatingKwh, f.coolingKwh);
    audit.atMost("generator", f.generatorHeatKwh, house.heating.capacityKw * plant.stepHours);
    audit.atMost("element", f.elementHeatKwh, house.heatingElement.capacityKw * plant.stepHours);
    audit.atMost("cooling", f.coolingKwh, house.cooling.capacityKw * plant.stepHours);
    audit.atMost("buffer tank", f.spaceTankKwh, plant.space.tank.capacityKwh);
    audit.atMost("hot water tank", f.hotWaterTankKwh, plant.hotWater.tank.capacityKwh);
    audit.equal("air", f.indoorC, plant.zone.air.at(audit.step, before.massC, f.spaceHeatingKwh - f.coolingKwh));
    audit.equal("mass", f.massC, plant.zone.mass.at(audit.step, before.massC, f.spaceHeatingKwh - f.coolingKwh));
    if (!house.heating.isHeatPump())
        audit.equal("fuel", (f.fuelKwh + f.generatorElectricityKwh) * house.heating.efficiency, f.generatorHeatKwh);
}

} // namespace

double sumOf(const Schedule& schedule, double Flows::*member) {
    double sum = 0;
    for (const Flows& flows : schedule)
        sum += flows.*member;
    return sum;
}

QString physicalFault(const Plant& plant, const Schedule& schedule) {
    const Household& house = plant.household;
    Audit audit;
    Stores before{.massC = plant.zone.initialMassC, .vehicleKwh = house.vehicle.capacityKwh};
    double bill = 0;
    double peakKw = 0;
    for (const Flows& f : schedule) {
        for (const FlowColumn& column : flowColumns()) {
            if (column.quantity == Quantity::Amount && column.member != &Flows::cost &&
                column.member != &Flows::tankLossKwh)
                audit.atMost("a negative flow", -(f.*column.member), 0);
        }
        auditElectricity(audit, plant, before, f);
        auditHeat(audit, plant, before, f);
        bill += f.gridImportKwh * plant.prices.electricityPerKwh[audit.step] -
                f.gridExportKwh * plant.prices.feedInPerKwh[audit.step] +
                f.fuelKwh * plant.prices.fuelPerKwh[audit.step] + f.publicChargeKwh * house.vehicle.publicPricePerKwh +
                f.petrolLitres * house.vehicle.petrolPerLitre + f.batteryDischargeKwh * house.battery.wearPerKwh +
                f.vehicleDischargeKwh * house.vehicle.wearPerKwh;
        peakKw = std::max(peakKw, f.gridImportKwh / plant.stepHours);
        before = static_cast<const Stores&>(f);
        ++audit.step;
    }
    audit.equal("steps", audit.step, plant.stepCount());
    audit.equal("bill", sumOf(schedule, &Flows::cost), bill + peakKw * house.tariff.peakPerKwYear);
    return audit.fault;
}

QString comfortFault(const Plant& plant, const Schedule& simulation, const Schedule& sems) {
    Audit audit;
    for (; audit.step < plant.stepCount(); ++audit.step) {
        const Flows& simulated = simulation[audit.step];
        const Flows& f = sems[audit.step];
        const double minC = plant.minC[audit.step];
        audit.atMost("too cold", std::min(simulated.indoorC, std::max(minC, simulated.indoorC - 3)), f.indoorC);
        audit.atMost("too warm", f.indoorC, std::max(minC + 3, simulated.indoorC + 1));
        if (plant.household.cooling.capacityKw > 0)
            audit.atMost("not cooled", f.indoorC, std::max(plant.maxC[audit.step], simulated.indoorC));
        audit.equal("hot water", f.hotWaterKwh, simulated.hotWaterKwh);
        for (const auto tank : {&Stores::spaceTankKwh, &Stores::hotWaterTankKwh})
            audit.atMost("tank too cold", std::min(0.0, simulated.*tank), f.*tank);
    }
    for (const auto store :
         {&Stores::massC, &Stores::spaceTankKwh, &Stores::hotWaterTankKwh, &Stores::batteryKwh, &Stores::vehicleKwh})
        audit.atMost("emptier at the end", simulation.back().*store, sems.back().*store);
    return audit.fault;
}

} // namespace hearthplan::test
