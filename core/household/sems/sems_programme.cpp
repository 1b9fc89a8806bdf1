#include "household/sems/sems_programme.h"

#include "household/accounting.h"

#include <cmath>

namespace hearthplan {
namespace {

using lp::Expression;
using lp::PerStep;
using lp::unbounded;
using lp::Variable;

/// PV that earns nothing is still worth this much, or the optimum would be free to waste it in heaters and stores.
constexpr double tieBreakPerKwh = 1e-5;

/// Where the simulation runs flat out for weeks, matching it exactly leaves the programme no interior, and the optimum
/// then hangs on differences below any solver's tolerance. So bounds taken from the simulation give way by this much,
/// in kelvin or kWh.
constexpr double leeway = 1e-5;

class Builder {
public:
    Builder(const Plant& plant, const Schedule& simulation, const Directions& directions, double overLimitPenalty)
        : plant_(plant), household_(plant.household), simulation_(simulation), directions_(directions),
          overLimitPenalty_(overLimitPenalty), start_(initialStores(plant)), end_(simulation.back()),
          programme_(plant.stepCount()) {}

    SemsProgramme build() && {
        addSpaceHeating();
        addHotWater();
        programme_.require("generator", variables_.space.direct + variables_.space.intoTank +
                                                variables_.hotWater.direct + variables_.hotWater.intoTank <=
                                            plant_.kwhPerStep(household_.heating.capacityKw));
        programme_.require("element", variables_.space.element + variables_.hotWater.element <=
                                          plant_.kwhPerStep(household_.heatingElement.capacityKw));
        addBattery();
        addVehicle();
        addGrid();
        return {std::move(programme_), variables_};
    }

private:
    template <class Function>
    [[nodiscard]] PerStep eachStep(Function valueAt) const {
        Profile values(plant_.stepCount());
        for (int step = 0; step < plant_.stepCount(); ++step)
            values[step] = valueAt(step);
        return values;
    }

    /// `limit`, or zero in the steps where the pair is fixed to run the other way.
    [[nodiscard]] PerStep directed(Direction StepDirections::*pair, Direction way, const PerStep& limit) const {
        return eachStep([&](int step) {
            const Direction fixed = directions_[step].*pair;
            return fixed == Direction::Either || fixed == way ? limit[step] : 0;
        });
    }

    /// A store's level, which ends no lower than the simulation's.
    Variable addLevel(const std::string& name, double Stores::*level, const PerStep& lower, double upper) {
        const PerStep floor = eachStep([&](int step) {
            return step + 1 < plant_.stepCount() ? lower[step] : std::clamp(end_.*level - leeway, lower[step], upper);
        });
        return programme_.add({.name = name, .lower = floor, .upper = upper, .initial = start_.*level});
    }

    Variable addGeneratorHeat(const std::string& name, const PerStep& upperKwh, const PerStep& inputPerKwh) {
        if (household_.heating.capacityKw == 0)
            return {};
        const bool isElectric = household_.heating.isElectric();
        const Variable heat = programme_.add(
            {.name = name, .upper = upperKwh, .cost = isElectric ? 0.0 : inputPerKwh * plant_.prices.fuelPerKwh});
        if (isElectric)
            load_ = load_ + inputPerKwh * heat;
        return heat;
    }

    Variable addElementHeat(const std::string& name, const PerStep& upperKwh) {
        if (household_.heatingElement.capacityKw == 0)
            return {};
        const Variable heat = programme_.add({.name = name, .upper = upperKwh});
        load_ = load_ + heat / household_.heatingElement.efficiency;
        return heat;
    }

    /// Only a heat pump gains by going round a tank. Any other generator's heat passes through, which saves a column.
    CircuitVariables addCircuit(const std::string& name, const HeatCircuit& circuit, const PerStep& directLimitKwh) {
        const bool hasTank = circuit.tank.capacityKwh > 0;
        CircuitVariables variables;
        if (!hasTank || household_.heating.isHeatPump())
            variables.direct = addGeneratorHeat(name + "_direct", directLimitKwh, circuit.inputPerDirectKwh);
        if (hasTank)
            variables.intoTank = addGeneratorHeat(name + "_into_tank", unbounded, circuit.inputPerTankKwh);
        variables.element = addElementHeat(name + "_element", hasTank ? unbounded : directLimitKwh);
        return variables;
    }

    void addTank(const std::string& name, const HeatStore& tank, double Stores::*stored, const Expression& inflow) {
        // A tank whose losses cannot be replaced may fall as far as it does in the simulation.
        const PerStep lower = eachStep(
            [&](int step) { return simulation_[step].*stored < -1e-9 ? simulation_[step].*stored - leeway : 0; });
        const Variable level = addLevel(name + "_level", stored, lower, tank.capacityKwh);
        programme_.require(name, level == (1 - tank.lossShare) * previous(level) - tank.standingLossKwh + inflow);
    }

    void addSpaceHeating() {
        const PerStep heatingKwh = directed(&StepDirections::room, Direction::In, unbounded);
        const CircuitVariables space = variables_.space = addCircuit("space", plant_.space, heatingKwh);
        variables_.spaceFromTank = space.element;
        if (plant_.space.tank.capacityKwh > 0) {
            variables_.spaceFromTank = programme_.add({.name = "space_from_tank", .upper = heatingKwh});
            addTank("space_tank", plant_.space.tank, &Stores::spaceTankKwh,
                    space.intoTank + space.element - variables_.spaceFromTank);
        }
        variables_.cooling = programme_.add({.name = "cooling",
                                             .upper = directed(&StepDirections::room, Direction::Out,
                                                               plant_.kwhPerStep(household_.cooling.capacityKw))});
        load_ = load_ + variables_.cooling / household_.cooling.cop;

        const Expression roomHeat = space.direct + variables_.spaceFromTank - variables_.cooling;
        if (!roomHeat.terms.empty())
            addZone(roomHeat);
    }

    void addZone(const Expression& roomHeat) {
        const ComfortBand& band = household_.sems;
        const PerStep simulatedC = columnOf(simulation_, &Flows::indoorC);
        const PerStep minC = plant_.minC;
        const PerStep yielding = eachStep([&](int step) {
            const Flows& flows = simulation_[step];
            return flows.indoorC < flows.minC - leeway || flows.indoorC > flows.maxC + leeway ? leeway : 0;
        });
        const PerStep lowerC = min(simulatedC, max(minC, simulatedC - band.belowSimulationK)) - yielding;
        PerStep upperC = max(minC + band.aboveMinimumK, simulatedC + band.aboveSimulationK);
        if (household_.cooling.capacityKw > 0)
            upperC = min(upperC, max(plant_.maxC, simulatedC));

        const Zone& zone = plant_.zone;
        const Variable air = programme_.add({.name = "air", .lower = lowerC, .upper = upperC + yielding});
        const Variable mass =
            addLevel("mass", &Stores::massC,
                     columnOf(simulation_, &Flows::massC) - PerStep(massReachK(simulatedC, lowerC, upperC)), unbounded);
        const auto response = [&](const LinearTemperature& node) {
            return node.perPreviousMass * previous(mass) + node.kelvinPerKwh * roomHeat + node.forcedC;
        };
        programme_.require("mass", mass == response(zone.mass));
        programme_.require("air", air == response(zone.air));
    }

    /// Farther than the comfort band can take the mass below the simulation's. A column needs a lower bound, and this
    /// one never binds.
    [[nodiscard]] double massReachK(const PerStep& simulatedC, const PerStep& lowerC, const PerStep& upperC) const {
        const Zone& zone = plant_.zone;
        const double perAir = zone.mass.kelvinPerKwh / zone.air.kelvinPerKwh;
        const double memory = zone.mass.perPreviousMass - perAir * zone.air.perPreviousMass;
        const PerStep airReachK = memory >= 0 ? simulatedC - lowerC : upperC - lowerC;
        return 1 + std::ranges::max(airReachK.values()) * perAir / (1 - std::abs(memory));
    }

    void addHotWater() {
        const PerStep demandKwh = columnOf(simulation_, &Flows::hotWaterKwh);
        const bool hasTank = plant_.hotWater.tank.capacityKwh > 0;
        // Without a tank the balance holds the flows to the demand, and a bound there would leave no interior.
        const PerStep limitKwh =
            hasTank ? demandKwh : eachStep([&](int step) { return demandKwh[step] > 0 ? unbounded : 0; });
        const CircuitVariables heat = variables_.hotWater = addCircuit("hot_water", plant_.hotWater, limitKwh);
        addTank("hot_water_tank", plant_.hotWater.tank, &Stores::hotWaterTankKwh,
                heat.direct + heat.intoTank + heat.element - demandKwh);
    }

    struct StoreLimits {
        Direction StepDirections::*pair;
        PerStep chargeKwh;
        PerStep dischargeKwh;
    };

    StoreVariables addStore(const std::string& name, const ElectricStore& store, double Stores::*stored,
                            const StoreLimits& limits, const Expression& otherInflow) {
        const Variable charge =
            programme_.add({.name = name + "_charge", .upper = directed(limits.pair, Direction::In, limits.chargeKwh)});
        const Variable discharge = programme_.add({.name = name + "_discharge",
                                                   .upper = directed(limits.pair, Direction::Out, limits.dischargeKwh),
                                                   .cost = store.wearPerKwh});
        const Variable level = addLevel(name + "_level", stored, 0.0, store.capacityKwh);
        programme_.require(name, level == previous(level) + store.chargeEfficiency * charge -
                                              discharge / store.dischargeEfficiency + otherInflow);
        load_ = load_ + charge - discharge;
        return {charge, discharge};
    }

    void addBattery() {
        const ElectricStore& battery = household_.battery;
        if (battery.capacityKwh == 0)
            return;
        const StoreLimits limits{&StepDirections::battery, plant_.kwhPerStep(battery.chargeKw),
                                 plant_.kwhPerStep(battery.dischargeKw)};
        variables_.battery = addStore("battery", battery, &Stores::batteryKwh, limits, {});
    }

    void addVehicle() {
        const Vehicle& vehicle = household_.vehicle;
        const PerStep tripKwh = plant_.tripKwh;
        if (vehicle.capacityKwh == 0 && tripKwh == 0.0)
            return;
        variables_.publicCharge = programme_.add(
            {.name = "public_charge", .upper = tripKwh / vehicle.chargeEfficiency, .cost = vehicle.publicPricePerKwh});
        const PerStep atHome = plant_.vehicleAtHome;
        const bool discharges = vehicle.bidirectional && vehicle.capacityKwh > 0;
        const StoreLimits limits{&StepDirections::vehicle, plant_.kwhPerStep(vehicle.chargeKw) * atHome,
                                 plant_.kwhPerStep(discharges ? vehicle.dischargeKw : 0) * atHome};
        variables_.vehicle = addStore("vehicle", vehicle, &Stores::vehicleKwh, limits,
                                      vehicle.chargeEfficiency * variables_.publicCharge - tripKwh);
    }

    void addGrid() {
        const Tariff& tariff = household_.tariff;
        const PerStep price = plant_.prices.electricityPerKwh;
        const PerStep feedIn = plant_.prices.feedInPerKwh;
        const PerStep pvKwh = plant_.pvKwh;
        const auto importing = [&](double kwh) { return directed(&StepDirections::grid, Direction::In, kwh); };

        variables_.gridImport = programme_.add(
            {.name = "import", .upper = importing(plant_.kwhPerStep(tariff.importLimitKw)), .cost = price});
        if (std::ranges::any_of(simulation_, [](const Flows& flows) { return flows.overImportLimitKwh > 0; })) {
            variables_.overLimit = programme_.add(
                {.name = "over_limit", .upper = importing(unbounded), .cost = price + overLimitPenalty_});
        }
        const Expression imported = variables_.gridImport + variables_.overLimit;

        // The PV output is split into a part that can be sold and a part that can only be curtailed, so that export and
        // curtailment together stay within it without a row of their own.
        const PerStep saleableKwh = directed(&StepDirections::grid, Direction::Out, eachStep([&](int step) {
            return feedIn[step] < 0 ? 0 : std::min(pvKwh[step], plant_.kwhPerStep(tariff.exportLimitKw));
        }));
        variables_.gridExport =
            programme_.add({.name = "export", .upper = saleableKwh, .cost = 0.0 - max(feedIn, tieBreakPerKwh)});
        const Variable curtailed =
            programme_.add({.name = "curtailed", .upper = pvKwh - saleableKwh, .cost = -tieBreakPerKwh});
        programme_.require("electricity",
                           imported + pvKwh == load_ + plant_.appliancesKwh + variables_.gridExport + curtailed);

        if (tariff.peakPerKwYear > 0) {
            const Variable peakKw =
                programme_.add({.name = "peak", .cost = tariff.peakPerKwYear, .spansHorizon = true});
            programme_.require("peak", imported <= plant_.stepHours * peakKw);
        }
    }

    const Plant& plant_;
    const Household& household_;
    const Schedule& simulation_;
    const Directions& directions_;
    double overLimitPenalty_;
    const Stores start_;
    const Stores& end_;
    lp::Programme programme_;
    SemsVariables variables_;
    Expression load_; ///< the electricity that the devices draw
};

} // namespace

SemsProgramme makeSemsProgramme(const Plant& plant, const Schedule& simulation, const Directions& directions,
                                double overLimitPenalty) {
    return Builder(plant, simulation, directions, overLimitPenalty).build();
}

double overLimitPenaltyPerKwh(const Plant& plant) {
    double dearest = std::max(0.1, plant.household.vehicle.publicPricePerKwh);
    for (const Profile* prices :
         {&plant.prices.electricityPerKwh, &plant.prices.feedInPerKwh, &plant.prices.fuelPerKwh}) {
        for (const double price : *prices)
            dearest = std::max(dearest, std::abs(price));
    }
    return 1000 * dearest + 10 * plant.household.tariff.peakPerKwYear / plant.stepHours;
}

double objectiveOf(const Plant& plant, const Schedule& schedule, double overLimitPenalty) {
    double objective = 0;
    for (int step = 0; step < plant.stepCount(); ++step) {
        const Flows& flows = schedule[step];
        const double feedIn = plant.prices.feedInPerKwh[step];
        objective += flows.cost - flows.petrolLitres * plant.household.vehicle.petrolPerLitre +
                     overLimitPenalty * flows.overImportLimitKwh - tieBreakPerKwh * flows.pvCurtailedKwh -
                     (feedIn < 0 ? 0 : std::max(0.0, tieBreakPerKwh - feedIn)) * flows.gridExportKwh;
    }
    return objective;
}

} // namespace hearthplan
