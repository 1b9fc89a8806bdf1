#include "study/hour/moment.h"

#include <algorithm>

namespace hearthplan {
namespace {

/// What differs between the battery and the vehicle.
struct StoreKind {
    Text name; ///< starts a sentence
    const ElectricStore& device;
    double Stores::*level;
    double Flows::*charge;
    double Flows::*discharge;
    Profile ShadowPrices::*worth;
    Claim charges, discharges, rests;
    double presence = 1;
    bool canDischarge = true;
    bool drives = false;
};

/// What a kWh from a store saves: the import that it replaces, unless a limit makes it dearer or PV is being sold.
double savingOf(const Moment& moment) {
    return moment.flows(moment.sems.gridExportKwh) ? moment.marginalPrice()
                                                   : std::max(moment.price(), moment.marginalPrice());
}

class StoreReasons {
public:
    StoreReasons(const Moment& now, const StoreKind& kind)
        : now_(now), kind_(kind), device_(kind.device), worth_((now.prices.*kind.worth)[now.step]),
          cost_(now.marginalPrice() / device_.chargeEfficiency),
          yield_((now.marginalPrice() - device_.wearPerKwh) * device_.dischargeEfficiency),
          isFull_(!now.flows(device_.capacityKwh - now.sems.*kind.level)), isEmpty_(!now.flows(now.sems.*kind.level)),
          weight_(0.1 + now.departureKw(kind.charge) + now.departureKw(kind.discharge)) {}

    [[nodiscard]] Reason reason() const {
        if (now_.flows(now_.sems.*kind_.charge)) {
            return reasonOf(
                kind_.charges, weight_,
                {flowSentence(Text::tr("%1 charges at %2 while %3."), kind_.charge), purpose(), chargeLimit()});
        }
        if (now_.flows(now_.sems.*kind_.discharge))
            return reasonOf(kind_.discharges, weight_, {dischargeSentence(), dischargeLimit()});
        return reasonOf(kind_.rests, weight_,
                        {restSentence(), isEmpty_ || isFull_ || kind_.drives ? Text() : purpose()});
    }

private:
    [[nodiscard]] Text flowSentence(const Text& pattern, double Flows::*flow) const {
        return pattern.arg(kind_.name).arg(now_.power(now_.sems.*flow)).arg(now_.electricityClause());
    }

    /// The next use of the content, if that is a better one than the present.
    [[nodiscard]] Text purpose() const {
        const auto discharges = [this](const Moment& later) { return later.flows(later.sems.*kind_.discharge); };
        const auto use = now_.dearestOfNext(discharges, savingOf);
        const auto trip = now_.next([this](const Moment& later) { return kind_.drives && later.sems.drivingKwh > 0; });
        if (trip && (!use || trip->step < use->step))
            return Text::tr("Its next trip is %1.").arg(now_.when(*trip));
        if (!use || !exceeds(savingOf(*use), now_.marginalPrice()))
            return {};
        const bool replacesImports = !use->flows(use->sems.gridExportKwh) && agree(savingOf(*use), use->price());
        return (replacesImports ? Text::tr("It will replace imports that cost %1 %2.")
                                : Text::tr("It will supply the house %2, when a kWh is worth %1."))
            .arg(now_.money(savingOf(*use)))
            .arg(now_.when(*use));
    }

    [[nodiscard]] Text chargeLimit() const {
        if (agree(worth_, cost_))
            return Text::tr("More would gain nothing: the last kWh stored is worth the %1 that it costs.")
                .arg(now_.money(cost_));
        if (exceeds(cost_, worth_))
            return {};
        const bool isFlatOut = now_.reaches(now_.sems.*kind_.charge, device_.chargeKw * kind_.presence);
        return (isFlatOut ? Text::tr("A stored kWh costs %1 and is worth %2, so it charges at its power limit.")
                          : Text::tr("A stored kWh costs %1 and is worth %2."))
            .arg(now_.money(cost_))
            .arg(now_.money(worth_));
    }

    [[nodiscard]] Text dischargeSentence() const {
        if (now_.flows(now_.sems.gridExportKwh) || now_.price() <= 0)
            return flowSentence(Text::tr("%1 supplies %2 while %3."), kind_.discharge);
        return Text::tr("%1 supplies %2 in place of imports at %3.")
            .arg(kind_.name)
            .arg(now_.power(now_.sems.*kind_.discharge))
            .arg(now_.money(now_.price()));
    }

    [[nodiscard]] Text dischargeLimit() const {
        if (exceeds(worth_, yield_))
            return {};
        if (exceeds(yield_, worth_) && now_.reaches(now_.sems.*kind_.discharge, device_.dischargeKw * kind_.presence)) {
            return Text::tr("A stored kWh saves %1 now and is worth %2 if kept, so it runs at its power limit.")
                .arg(now_.money(yield_))
                .arg(now_.money(worth_));
        }
        if (isEmpty_)
            return Text::tr("That empties it.");
        if (now_.flows(now_.sems.gridImportKwh) && agree(yield_, worth_))
            return Text::tr("It keeps the rest, which is worth as much later: %1 a kWh.").arg(now_.money(worth_));
        return Text::tr("Kept for later, a stored kWh would be worth %1.").arg(now_.money(worth_));
    }

    [[nodiscard]] Text restSentence() const {
        const auto comparing = [this](const Text& pattern, double price) {
            return pattern.arg(kind_.name).arg(now_.money(price)).arg(now_.money(worth_));
        };
        const bool couldSupply = kind_.canDischarge && !isEmpty_ && now_.flows(now_.sems.gridImportKwh);
        const bool rulesCharge = now_.flows(now_.rules.*kind_.charge);
        if (couldSupply && !(rulesCharge && kind_.drives)) {
            if (exceeds(worth_, yield_))
                return comparing(
                    Text::tr("%1 keeps its charge: a stored kWh would save %2 now, and is worth %3 later."), yield_);
            if (agree(worth_, yield_))
                return comparing(Text::tr("%1 keeps its charge: a stored kWh saves as much later as now, %2."), yield_);
        }
        if (isFull_)
            return Text::tr("%1 is full and can take no more.").arg(kind_.name);
        if (exceeds(cost_, worth_)) {
            return comparing(isEmpty_
                                 ? Text::tr("%1 stays empty: a stored kWh would cost %2 and be worth only %3.")
                                 : Text::tr("%1 does not charge: a stored kWh would cost %2 and be worth only %3."),
                             cost_);
        }
        if (agree(cost_, worth_))
            return comparing(Text::tr("%1 rests: a stored kWh would cost %2 and be worth no more than that."), cost_);
        return Text::tr("%1 rests.").arg(kind_.name);
    }

    const Moment& now_;
    const StoreKind& kind_;
    const ElectricStore& device_;
    // Each is per kWh in the store, so after losses and wear.
    double worth_;
    double cost_;
    double yield_;
    bool isFull_;
    bool isEmpty_;
    double weight_;
};

void addVehicleReasons(const Moment& now, std::vector<Reason>& reasons) {
    const Vehicle& vehicle = now.household.vehicle;
    if (now.flows(now.sems.publicChargeKwh)) {
        const bool isCheap =
            exceeds(now.prices.vehicle[now.step], vehicle.publicPricePerKwh / vehicle.chargeEfficiency);
        const Text why =
            !now.flows(now.sems.vehicleKwh) ? Text::tr("Its own charge does not cover the trip.")
            : isCheap ? Text::tr("A kWh in its battery is worth more: %1.").arg(now.money(now.prices.vehicle[now.step]))
                      : Text();
        reasons.push_back(reasonOf(Claim::ChargesInPublic, 0.1 + now.departureKw(&Flows::publicChargeKwh),
                                   {Text::tr("The vehicle buys %1 on the way, at %2 a kWh.")
                                        .arg(kwhText(now.sems.publicChargeKwh))
                                        .arg(now.money(vehicle.publicPricePerKwh)),
                                    why}));
    }
    if (vehicle.capacityKwh == 0)
        return;
    const double presence = now.plant.vehicleAtHome[now.step];
    if (presence == 0) {
        reasons.push_back(
            reasonOf(Claim::VehicleAway, 0.01, {Text::tr("The vehicle is away, out of the reach of SEMS.")}));
        return;
    }
    const StoreKind kind{Text::tr("The vehicle"),     vehicle,
                         &Stores::vehicleKwh,         &Flows::vehicleChargeKwh,
                         &Flows::vehicleDischargeKwh, &ShadowPrices::vehicle,
                         Claim::VehicleCharges,       Claim::VehicleDischarges,
                         Claim::VehicleRests,         presence,
                         vehicle.bidirectional,       true};
    reasons.push_back(StoreReasons(now, kind).reason());
}

} // namespace

void addStoreReasons(const Moment& now, std::vector<Reason>& reasons) {
    if (now.household.battery.capacityKwh > 0) {
        const StoreKind kind{Text::tr("The battery"),  now.household.battery,       &Stores::batteryKwh,
                             &Flows::batteryChargeKwh, &Flows::batteryDischargeKwh, &ShadowPrices::battery,
                             Claim::BatteryCharges,    Claim::BatteryDischarges,    Claim::BatteryRests};
        reasons.push_back(StoreReasons(now, kind).reason());
    }
    addVehicleReasons(now, reasons);
}

} // namespace hearthplan
