#include "household/sems/programme_builder.h"

namespace hearthplan {

using lp::Expression;
using lp::PerStep;
using lp::unbounded;
using lp::Variable;

void ProgrammeBuilder::addHeat() {
    addSpaceHeating();
    addHotWater();
    const CircuitVariables& space = variables_.space;
    const CircuitVariables& hotWater = variables_.hotWater;
    programme_.require(
        "generator", space.direct + space.intoTank + hotWater.direct + hotWater.intoTank <=
                         scaled(plant_.kwhPerStep(household_.heating.capacityKw), variables_.share(Sized::Generator)));
    programme_.require("element",
                       space.element + hotWater.element <= plant_.kwhPerStep(household_.heatingElement.capacityKw));
}

Variable ProgrammeBuilder::addGeneratorHeat(const std::string& name, const PerStep& upperKwh,
                                            const PerStep& inputPerKwh) {
    if (household_.heating.capacityKw == 0)
        return {};
    const bool isElectric = household_.heating.isElectric();
    const Variable heat = programme_.add(
        {.name = name, .upper = upperKwh, .cost = isElectric ? 0.0 : inputPerKwh * plant_.prices.fuelPerKwh});
    if (isElectric)
        load_ = load_ + inputPerKwh * heat;
    return heat;
}

Variable ProgrammeBuilder::addElementHeat(const std::string& name, const PerStep& upperKwh) {
    if (household_.heatingElement.capacityKw == 0)
        return {};
    const Variable heat = programme_.add({.name = name, .upper = upperKwh});
    load_ = load_ + heat / household_.heatingElement.efficiency;
    return heat;
}

/// Only a heat pump gains by going round a tank. Any other generator's heat passes through, which saves a column.
CircuitVariables ProgrammeBuilder::addCircuit(const std::string& name, const HeatCircuit& circuit,
                                              const PerStep& directLimitKwh) {
    const bool hasTank = circuit.tank.capacityKwh > 0;
    CircuitVariables variables;
    if (!hasTank || household_.heating.isHeatPump())
        variables.direct = addGeneratorHeat(name + "_direct", directLimitKwh, circuit.inputPerDirectKwh);
    if (hasTank)
        variables.intoTank = addGeneratorHeat(name + "_into_tank", unbounded, circuit.inputPerTankKwh);
    variables.element = addElementHeat(name + "_element", hasTank ? unbounded : directLimitKwh);
    if (options_.lackingHeatPenalty)
        variables.lacking = programme_.add({.name = name + "_lacking",
                                            .upper = hasTank ? unbounded : directLimitKwh,
                                            .cost = *options_.lackingHeatPenalty});
    return variables;
}

void ProgrammeBuilder::addTank(const std::string& name, const HeatStore& tank, double Stores::*stored,
                               const PerStep& floorKwh, Variable share, const Expression& inflow) {
    const Variable level = addLevel(name + "_level", stored, floorKwh, tank.capacityKwh);
    programme_.require(name,
                       level == (1 - tank.lossShare) * previous(level) - scaled(tank.standingLossKwh, share) + inflow);
    limitByShare(name + "_capacity", level, tank.capacityKwh, share);
}

void ProgrammeBuilder::addSpaceHeating() {
    const PerStep heatingKwh = directed(&StepDirections::room, Direction::In, unbounded);
    const CircuitVariables space = variables_.space = addCircuit("space", plant_.space, heatingKwh);
    variables_.spaceFromTank = space.element;
    const bool hasTank = plant_.space.tank.capacityKwh > 0;
    if (hasTank) {
        variables_.spaceFromTank = programme_.add({.name = "space_from_tank", .upper = heatingKwh});
        addTank("space_tank", plant_.space.tank, &Stores::spaceTankKwh, duties_.spaceTankFloorKwh,
                variables_.share(Sized::SpaceTank),
                space.intoTank + space.element + space.lacking - variables_.spaceFromTank);
    }
    variables_.cooling = programme_.add(
        {.name = "cooling",
         .upper = directed(&StepDirections::room, Direction::Out, plant_.kwhPerStep(household_.cooling.capacityKw))});
    load_ = load_ + variables_.cooling / household_.cooling.cop;

    const Expression roomHeat =
        space.direct + variables_.spaceFromTank + (hasTank ? Variable() : space.lacking) - variables_.cooling;
    if (!roomHeat.terms.empty())
        addZone(roomHeat);
}

void ProgrammeBuilder::addZone(const Expression& roomHeat) {
    const Zone& zone = plant_.zone;
    const Variable air = programme_.add({.name = "air", .lower = duties_.lowerC, .upper = duties_.upperC});
    const Variable mass = addLevel("mass", &Stores::massC, duties_.massFloorC, unbounded);
    const auto response = [&](const LinearTemperature& node) {
        return node.perPreviousMass * previous(mass) + node.kelvinPerKwh * roomHeat + node.forcedC;
    };
    programme_.require("mass", mass == response(zone.mass));
    programme_.require("air", air == response(zone.air));
}

void ProgrammeBuilder::addHotWater() {
    const PerStep& demandKwh = duties_.hotWaterKwh;
    const bool hasTank = plant_.hotWater.tank.capacityKwh > 0;
    // Without a tank the balance holds the flows to the demand, and a bound there would leave no interior.
    const PerStep limitKwh =
        hasTank ? demandKwh : eachStep([&](int step) { return demandKwh[step] > 0 ? unbounded : 0; });
    const CircuitVariables heat = variables_.hotWater = addCircuit("hot_water", plant_.hotWater, limitKwh);
    addTank("hot_water_tank", plant_.hotWater.tank, &Stores::hotWaterTankKwh, duties_.hotWaterTankFloorKwh,
            variables_.share(Sized::HotWaterTank),
            heat.direct + heat.intoTank + heat.element + heat.lacking - demandKwh);
}

} // namespace hearthplan
