#include "study/hour/moment.h"

#include <algorithm>
#include <cmath>

namespace hearthplan {
namespace {

/// A kW of heat tells less than a kW of electricity.
constexpr double heatWeight = 0.4;

/// The generator's electricity or fuel per kWh of heat, on one of its ways.
using Inputs = Profile;

Text generatorName(const Heating& heating) {
    if (heating.isHeatPump())
        return Text::tr("the heat pump");
    if (heating.isElectric())
        return Text::tr("the electric heating");
    return heating.type == HeatingType::DistrictHeating ? Text::tr("district heating") : Text::tr("the boiler");
}

double generatorCost(const Moment& moment, const Inputs& inputs) {
    const Heating& heating = moment.household.heating;
    if (heating.capacityKw == 0)
        return INFINITY;
    return inputs[moment.step] *
           (heating.isElectric() ? moment.marginalPrice() : moment.plant.prices.fuelPerKwh[moment.step]);
}

double elementCost(const Moment& moment) {
    const HeatingElement& element = moment.household.heatingElement;
    return element.capacityKw == 0 ? INFINITY : moment.marginalPrice() / element.efficiency;
}

/// Of one more kWh, with the scarcity of a source that runs flat out. Infinite where nothing makes heat.
double heatCost(const Moment& moment, const Inputs& inputs) {
    return std::min(generatorCost(moment, inputs) + moment.prices.generator[moment.step],
                    elementCost(moment) + moment.prices.element[moment.step]);
}

struct HeatOffer {
    double cost = 0;
    Text sentence;
};

/// From the cheaper of the sources that run.
std::optional<HeatOffer> runningOffer(const Moment& now, const Inputs& inputs) {
    const Heating& heating = now.household.heating;
    const bool generatorRuns = now.flows(now.sems.generatorHeatKwh);
    const bool usesElement =
        now.flows(now.sems.elementHeatKwh) && (!generatorRuns || elementCost(now) < generatorCost(now, inputs));
    if (!usesElement && !generatorRuns)
        return std::nullopt;
    const double cost = usesElement ? elementCost(now) : generatorCost(now, inputs);
    Text pattern = Text::tr("Heat from %1 costs %2 a kWh.");
    if (usesElement || heating.isElectric()) {
        pattern = !usesElement && heating.isHeatPump() ? Text::tr("Heat costs %2 a kWh now, as the COP is %4 and %3.")
                                                       : Text::tr("Heat from %1 costs %2 a kWh now, as %3.");
    }
    return HeatOffer{cost, pattern.arg(usesElement ? Text::tr("the element") : generatorName(heating))
                               .arg(now.money(cost))
                               .arg(now.electricityClause())
                               .arg(decimalText(1 / inputs[now.step]))};
}

/// `pattern` with the time and cost at which heat stored at `costNow` is next drawn on, if that gains.
Text payoff(const Moment& now, const Text& pattern, double costNow, const Inputs& inputs,
            const std::function<bool(const Moment&)>& drawsOnIt) {
    const auto costOf = [&](const Moment& later) { return heatCost(later, inputs); };
    const auto later = now.dearestOfNext(drawsOnIt, costOf);
    if (!later || !std::isfinite(costOf(*later)) || !exceeds(costOf(*later), costNow) ||
        later->step - now.step > 2 * now.year.axis.stepsPerDay())
        return {};
    return pattern.arg(now.when(*later)).arg(now.money(costOf(*later)));
}

Reason heatingReason(const Moment& now) {
    const double weight = 0.05 + heatWeight * now.departureKw(&Flows::spaceHeatingKwh);
    const auto fact = [&](const Text& pattern) {
        return pattern.arg(now.power(now.sems.spaceHeatingKwh)).arg(celsiusText(now.sems.indoorC));
    };
    const double massWorth = now.prices.mass[now.step];
    if (now.sems.indoorC < now.prices.lowestAirC[now.step] + noticeableK) {
        const double cost = now.prices.roomHeat[now.step];
        return reasonOf(
            Claim::HeatsToMinimum, weight,
            {fact(Text::tr("The rooms get just the %1 that keep them at %2, the bottom of the comfort band.")),
             exceeds(cost, massWorth)
                 ? Text::tr("Preheating does not pay: more heat would cost %1 a kWh, and be worth only %2 "
                            "in the building's mass.")
                       .arg(now.money(cost))
                       .arg(now.money(massWorth))
                 : Text()});
    }
    const bool isAtTop = now.sems.indoorC > now.prices.highestAirC[now.step] - noticeableK;
    const Inputs& inputs = now.plant.space.inputPerDirectKwh;
    const bool isFromTank = now.sems.spaceTankDischargeKwh > now.sems.spaceHeatingKwh / 2;
    const std::optional<HeatOffer> offer = isFromTank ? std::nullopt : runningOffer(now, inputs);
    Text gain = payoff(now, Text::tr("The warm building then needs less %1, when heat would cost %2."),
                       offer ? offer->cost : now.prices.roomHeat[now.step], inputs, [](const Moment& later) {
                           return later.flows(later.rules.spaceHeatingKwh - later.sems.spaceHeatingKwh) &&
                                  later.before().massC > (*later.year.simulation)[later.step - 1].massC;
                       });
    if (gain.empty() && exceeds(massWorth, 0))
        gain = Text::tr("A kWh in the building's mass is worth %1.").arg(now.money(massWorth));
    return reasonOf(Claim::Preheats, weight + 0.1,
                    {fact(isAtTop ? Text::tr("SEMS preheats the rooms with %1 to %2, the top of the comfort band.")
                                  : Text::tr("SEMS preheats the rooms with %1 to %2.")),
                     offer ? offer->sentence : Text(), gain});
}

Reason coolingReason(const Moment& now) {
    const double weight = 0.05 + heatWeight * now.departureKw(&Flows::coolingKwh);
    const auto fact = [&](const Text& pattern) {
        return pattern.arg(now.power(now.sems.coolingKwh))
            .arg(celsiusText(now.sems.indoorC))
            .arg(now.electricityClause());
    };
    if (now.sems.indoorC > now.prices.highestAirC[now.step] - noticeableK) {
        return reasonOf(Claim::CoolsToMaximum, weight,
                        {fact(Text::tr("Cooling removes just the %1 that keep the rooms at %2, the top of the comfort "
                                       "band."))});
    }
    const double coldWorth = -now.prices.mass[now.step];
    return reasonOf(Claim::Precools, weight + 0.1,
                    {fact(Text::tr("SEMS precools the rooms with %1 to %2 while %3.")),
                     exceeds(coldWorth, 0)
                         ? Text::tr("Each kWh taken from the building's mass saves %1 later.").arg(now.money(coldWorth))
                         : Text()});
}

Reason coastingReason(const Moment& now) {
    const bool rulesHeat = now.flows(now.rules.spaceHeatingKwh);
    Text fact = Text::tr("The cooling rests, and the rooms stay within the comfort band at %1.");
    if (rulesHeat) {
        fact = now.sems.massC < now.before().massC
                   ? Text::tr("The rooms get no heat: they stay at %1 while the building's mass cools.")
                   : Text::tr("The rooms get no heat, and stay within the comfort band at %1.");
    }
    const double cost =
        rulesHeat ? heatCost(now, now.plant.space.inputPerDirectKwh) : now.marginalPrice() / now.household.cooling.cop;
    const double worth = (rulesHeat ? 1 : -1) * now.prices.roomHeat[now.step];
    const Text why = rulesHeat ? Text::tr("Heat would cost %1 a kWh now, and be worth only %2.")
                               : Text::tr("Removing a kWh would cost %1 now, and be worth only %2.");
    return reasonOf(Claim::Coasts,
                    0.1 + heatWeight * (now.departureKw(&Flows::spaceHeatingKwh) + now.departureKw(&Flows::coolingKwh)),
                    {fact.arg(celsiusText(now.sems.indoorC)), std::isfinite(cost) && exceeds(cost, worth)
                                                                  ? why.arg(now.money(cost)).arg(now.money(worth))
                                                                  : Text()});
}

struct TankKind {
    Text name; ///< starts a sentence
    const Tank& tank;
    const HeatCircuit& circuit;
    double Stores::*level;
    double Flows::*charge;
    double Flows::*discharge;
    Profile ShadowPrices::*worth;
    Claim fills, gives, rests;
};

void addTankReason(const Moment& now, const TankKind& kind, std::vector<Reason>& reasons) {
    const HeatCircuit& circuit = kind.circuit;
    if (circuit.tank.capacityKwh == 0)
        return;
    const double levelKwh = now.sems.*kind.level;
    const double worth = (now.prices.*kind.worth)[now.step];
    const double weight = 0.05 + heatWeight * (now.departureKw(kind.charge) + now.departureKw(kind.discharge));
    const bool isFull = !now.flows(circuit.tank.capacityKwh - levelKwh);
    const auto fact = [&](const Text& pattern, double Flows::*flow) {
        return pattern.arg(kind.name)
            .arg(now.power(now.sems.*flow))
            .arg(celsiusText(tankC(kind.tank, circuit.tank, levelKwh)));
    };
    const auto comparing = [&](const Text& pattern, double cost) {
        return std::isfinite(cost) ? pattern.arg(now.money(cost)).arg(now.money(worth)) : Text();
    };

    // Heat that only holds a tank at its minimum is no choice of SEMS.
    if (now.flows(now.sems.*kind.charge) && now.flows(levelKwh)) {
        Text pattern = isFull ? Text::tr("%1 takes %2 and is full at %3.") : Text::tr("%1 takes %2 and reaches %3.");
        if (!now.flows(levelKwh - now.before().*kind.level))
            pattern = isFull ? Text::tr("%1 is kept full at %3.") : Text::tr("%1 takes %2 against its losses, at %3.");
        const std::optional<HeatOffer> offer = runningOffer(now, circuit.inputPerTankKwh);
        const Text gain = payoff(now, Text::tr("The tank gives heat back %1, when making it would cost %2."),
                                 offer ? offer->cost : worth, circuit.inputPerDirectKwh,
                                 [&](const Moment& later) { return later.flows(later.sems.*kind.discharge); });
        reasons.push_back(
            reasonOf(kind.fills, weight,
                     {fact(pattern, kind.charge), offer ? offer->sentence : Text(),
                      gain.empty() ? Text::tr("A kWh in the tank is worth %1.").arg(now.money(worth)) : gain}));
    } else if (now.flows(now.sems.*kind.discharge)) {
        const double cost = heatCost(now, circuit.inputPerDirectKwh);
        Text why;
        if (exceeds(cost, worth))
            why = comparing(Text::tr("New heat would cost %1 a kWh, and the stored heat is worth only %2."), cost);
        else if (agree(cost, worth))
            why = comparing(Text::tr("New heat would be no cheaper, at %1 a kWh."), cost);
        reasons.push_back(reasonOf(kind.gives, weight, {fact(Text::tr("%1 gives %2."), kind.discharge), why}));
    } else if (now.flows(now.rules.*kind.charge - circuit.tank.lossShare * circuit.tank.capacityKwh -
                         circuit.tank.standingLossKwh)) {
        // The rules fill it, by more than it can lose.
        const double cost = heatCost(now, circuit.inputPerTankKwh);
        reasons.push_back(reasonOf(
            kind.rests, weight,
            {fact(isFull ? Text::tr("%1 is full at %3.") : Text::tr("%1 is left at %3."), kind.charge),
             exceeds(cost, worth)
                 ? comparing(Text::tr("More heat in it would cost %1 a kWh, and be worth only %2."), cost)
             : agree(cost, worth)
                 ? comparing(Text::tr("More heat in it would be worth no more than the %1 a kWh that it costs."), cost)
                 : Text()}));
    }
}

void addSourceReasons(const Moment& now, std::vector<Reason>& reasons) {
    const Heating& heating = now.household.heating;
    const bool isFlatOut = now.reaches(now.sems.generatorHeatKwh, heating.capacityKw);
    if (const double scarcity = now.prices.generator[now.step]; isFlatOut && exceeds(scarcity, 0)) {
        reasons.push_back(reasonOf(Claim::GeneratorAtLimit, 0.08,
                                   {Text::tr("The limit of %1 binds at %2: one more kWh from it would save %3.")
                                        .arg(generatorName(heating))
                                        .arg(kwText(heating.capacityKw))
                                        .arg(now.money(scarcity))}));
    }
    if (!now.flows(now.sems.elementHeatKwh))
        return;
    Text pattern = Text::tr("The heating element gives %1.");
    const double rival = std::min(generatorCost(now, now.plant.space.inputPerDirectKwh),
                                  generatorCost(now, now.plant.hotWater.inputPerDirectKwh));
    if (exceeds(0, now.marginalPrice()))
        pattern = Text::tr("The heating element gives %1, because using electricity earns money now.");
    else if (std::isfinite(rival) && exceeds(rival, elementCost(now)))
        pattern = Text::tr("The heating element gives %1, because its heat costs %3 a kWh and that of %2 costs %4.");
    else if (isFlatOut)
        pattern = Text::tr("The heating element adds %1, because %2 is at its limit.");
    reasons.push_back(reasonOf(Claim::ElementRuns, 0.1 + now.departureKw(&Flows::elementHeatKwh),
                               {pattern.arg(now.power(now.sems.elementHeatKwh))
                                    .arg(generatorName(heating))
                                    .arg(now.money(elementCost(now)))
                                    .arg(now.money(rival))}));
}

} // namespace

void addHeatReasons(const Moment& now, std::vector<Reason>& reasons) {
    if (!now.prices.lowestAirC.empty()) {
        if (now.flows(now.sems.spaceHeatingKwh))
            reasons.push_back(heatingReason(now));
        else if (now.flows(now.sems.coolingKwh))
            reasons.push_back(coolingReason(now));
        else if (now.flows(now.rules.spaceHeatingKwh) || now.flows(now.rules.coolingKwh))
            reasons.push_back(coastingReason(now));
    }
    addTankReason(now,
                  {Text::tr("The buffer tank"), now.household.spaceHeatingTank, now.plant.space, &Stores::spaceTankKwh,
                   &Flows::spaceTankChargeKwh, &Flows::spaceTankDischargeKwh, &ShadowPrices::spaceTank,
                   Claim::SpaceTankFills, Claim::SpaceTankGives, Claim::SpaceTankRests},
                  reasons);
    addTankReason(now,
                  {Text::tr("The hot water tank"), now.household.hotWaterTank, now.plant.hotWater,
                   &Stores::hotWaterTankKwh, &Flows::hotWaterTankChargeKwh, &Flows::hotWaterTankDischargeKwh,
                   &ShadowPrices::hotWaterTank, Claim::HotWaterTankFills, Claim::HotWaterTankGives,
                   Claim::HotWaterTankRests},
                  reasons);
    addSourceReasons(now, reasons);
}

} // namespace hearthplan
