#pragma once

#include "model/peak_shaving.h"

namespace hearthplan {

struct PeakStore {
    double capacityKwh = 0;
    double powerKw = 0;
    double chargeEfficiency = 1;
    double dischargeEfficiency = 1;
    double keptSharePerStep = 1;
    double initialShare = 1;
};

PeakStore storeOf(const ConnectionSettings& settings, double stepHours);
PeakStore storeOf(const HeatConnectionSettings& settings, double stepHours);

/// A load on the grid or on district heat, with a store to shave it.
struct Connection {
    /// Without the store. Negative is what is to spare: PV, solar heat, or heat pumps that could give more.
    Profile loadKw;
    PeakStore store;
    bool chargesFromNetwork = true;
    double stepHours = 0.25;

    [[nodiscard]] int stepCount() const { return static_cast<int>(loadKw.size()); }
    [[nodiscard]] double peakKw() const;
    [[nodiscard]] double initialKwh() const { return store.initialShare * store.capacityKwh; }

    /// Charges at `wantedKw`, or discharges where that is negative, as far as the store can. Returns what it did.
    double move(double& levelKwh, double wantedKw) const;
    /// The rule of Korpela et al. (3.1): deliver what is above the limit, and charge with the headroom.
    [[nodiscard]] double wantedByRuleKw(int step, double limitKw) const {
        return loadKw[step] > limitKw || chargesFromNetwork ? limitKw - loadKw[step] : std::max(0.0, -loadKw[step]);
    }
};

struct Shaving {
    Profile storeKw;  ///< positive is charging
    Profile levelKwh; ///< at the end of each step
    Profile netKw;    ///< the load and the store together
};

Shaving shaveByRule(const Connection& connection, double limitKw);
/// Follows a plan for the store's power, as far as the store can.
Shaving shaveByPlan(const Connection& connection, std::span<const double> plannedKw);

/// Steps over the limit, with less than half a day between them.
struct Failure {
    int firstStep = 0;
    int lastStep = 0;
    double hoursOver = 0;
    double peakKw = 0;
    double overKwh = 0;
    bool wasEmpty = false;
    bool wasTooWeak = false;
};

std::vector<Failure> failuresOf(const Connection& connection, const Shaving& shaving, double limitKw);

/// What is rounding rather than a breach.
inline constexpr double limitToleranceKw = 1e-6;

} // namespace hearthplan
