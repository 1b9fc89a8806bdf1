#include "shaving/optimal.h"

#include "lp/solve.h"

#include <stdexcept>

namespace hearthplan {
namespace {

/// So much that no saving on energy is worth a higher peak.
double overridingChargePerKw(const PeakTariff& tariff) {
    constexpr double hoursOfEnergy = 2000;
    return hoursOfEnergy *
           std::max({0.01, std::ranges::max(tariff.pricePerKwh), -std::ranges::min(tariff.pricePerKwh)});
}

} // namespace

Profile PeakTariff::peaksKw(std::span<const double> netKw) const {
    Profile peaks;
    int first = 0;
    for (const int end : periodEnds) {
        peaks.push_back(std::max(0.0, std::ranges::max(netKw.subspan(first, end - first))));
        first = end;
    }
    return peaks;
}

std::vector<int> periodEndsOf(ChargePeriod period, const TimeAxis& axis) {
    std::vector<int> ends;
    for (int month = period == ChargePeriod::Month ? 1 : 12; month <= 12; ++month)
        ends.push_back(axis.firstDayOfMonth(month) * axis.stepsPerDay());
    return ends;
}

Profile optimalStoreKw(const Connection& connection, const PeakTariff& tariff, double endKwh, lp::Method method,
                       const Cancellation& cancellation) {
    using namespace lp;
    const PeakStore& store = connection.store;
    const int count = connection.stepCount();
    const double hours = connection.stepHours;
    if (store.capacityKwh == 0 || store.powerKw == 0)
        return Profile(count);

    const PerStep loadKw = connection.loadKw;
    const PerStep drawnKw = max(loadKw, 0.0);
    const PerStep spareKw = drawnKw - loadKw;
    const double powerKw = std::min(store.powerKw, store.capacityKwh / store.chargeEfficiency / hours);
    const PerStep price = PerStep(tariff.pricePerKwh) * hours;
    Profile leastKwh(count);
    leastKwh.at(count - 1) = endKwh * (1 - 1e-6);
    Profile carriesOver(count, 1);
    Profile charged(count);
    for (const int end : tariff.periodEnds) {
        charged[end - 1] = tariff.chargePerKw > 0 ? tariff.chargePerKw : overridingChargePerKw(tariff);
        carriesOver[end % count] = 0;
    }

    // A trace of cost on discharging keeps the store from cycling for nothing.
    constexpr double idlePerKw = 1e-5;
    Programme programme(count);
    const Variable fromSpare =
        programme.add({"from_spare", 0.0, min(spareKw, powerKw), min(PerStep(tariff.spareWorthPerKwh) * hours, price)});
    const Variable fromNetwork =
        programme.add({"from_network", 0.0, connection.chargesFromNetwork ? powerKw : 0, price});
    const Variable discharge = programme.add({"discharge", 0.0, min(drawnKw, powerKw), idlePerKw - price});
    const Variable level = programme.add({"level", leastKwh, store.capacityKwh, 0.0, connection.initialKwh()});
    // The highest power so far in the period. As a chain it keeps the programme banded.
    const Variable peak = programme.add({"peak", 0.0, connection.peakKw() + powerKw, charged});
    programme.require("store", level == store.keptSharePerStep * previous(level) +
                                            hours * store.chargeEfficiency * (fromSpare + fromNetwork) -
                                            hours / store.dischargeEfficiency * discharge);
    programme.require("power", fromSpare + fromNetwork <= PerStep(powerKw));
    programme.require("peak", fromNetwork - discharge + drawnKw <= peak);
    programme.require("peak_so_far", PerStep(carriesOver) * previous(peak) <= peak);

    const Solution solution = solve(programme, method, cancellation);
    if (solution.outcome == Outcome::NoSolution)
        throw std::runtime_error("no solver found a schedule for the store");
    // Charging and discharging at once would only waste; the plan moves the level as their balance does.
    Profile storeKw(count);
    for (int step = 0; step < count; ++step) {
        const double gainKw =
            store.chargeEfficiency * (solution.value(fromSpare, step) + solution.value(fromNetwork, step)) -
            solution.value(discharge, step) / store.dischargeEfficiency;
        storeKw[step] = gainKw > 0 ? gainKw / store.chargeEfficiency : gainKw * store.dischargeEfficiency;
    }
    return storeKw;
}

} // namespace hearthplan
