#include "shaving/connection.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace hearthplan {
namespace {

template <class Wish>
Shaving shave(const Connection& connection, const Wish& wantedKw) {
    Shaving shaving;
    double levelKwh = connection.initialKwh();
    for (int step = 0; step < connection.stepCount(); ++step) {
        shaving.storeKw.push_back(connection.move(levelKwh, wantedKw(step)));
        shaving.levelKwh.push_back(levelKwh);
        shaving.netKw.push_back(connection.loadKw[step] + shaving.storeKw.back());
    }
    return shaving;
}

} // namespace

PeakStore storeOf(const ConnectionSettings& settings, double stepHours) {
    return {settings.storeKwh,
            settings.storeKw,
            settings.chargeEfficiency,
            settings.dischargeEfficiency,
            std::pow(1 - settings.lossSharePerDay, stepHours / 24),
            settings.initialShare};
}

PeakStore storeOf(const HeatConnectionSettings& settings, double stepHours) {
    constexpr double waterKwhLK = 4.2 / 3600;
    PeakStore store = storeOf(static_cast<const ConnectionSettings&>(settings), stepHours);
    if (settings.storeType == HeatStoreType::Water)
        store.capacityKwh = waterKwhLK * settings.volumeL * settings.spreadK;
    return store;
}

double Connection::peakKw() const {
    return std::max(0.0, std::ranges::max(loadKw));
}

double Connection::move(double& levelKwh, double wantedKw) const {
    levelKwh *= store.keptSharePerStep;
    const double kwhPerKw = stepHours * (wantedKw > 0 ? store.chargeEfficiency : 1 / store.dischargeEfficiency);
    const double afterKwh =
        std::clamp(levelKwh + kwhPerKw * std::clamp(wantedKw, -store.powerKw, store.powerKw), 0.0, store.capacityKwh);
    return (afterKwh - std::exchange(levelKwh, afterKwh)) / kwhPerKw;
}

Shaving shaveByRule(const Connection& connection, double limitKw) {
    return shave(connection, [&](int step) { return connection.wantedByRuleKw(step, limitKw); });
}

Shaving shaveByPlan(const Connection& connection, std::span<const double> plannedKw) {
    return shave(connection, [&](int step) { return plannedKw[step]; });
}

std::vector<Failure> failuresOf(const Connection& connection, const Shaving& shaving, double limitKw) {
    constexpr double longestPauseH = 12;
    std::vector<Failure> failures;
    for (int step = 0; step < connection.stepCount(); ++step) {
        const double overKw = shaving.netKw[step] - limitKw;
        if (overKw <= limitToleranceKw)
            continue;
        if (failures.empty() || (step - failures.back().lastStep) * connection.stepHours > longestPauseH)
            failures.push_back({step});
        Failure& failure = failures.back();
        failure.lastStep = step;
        failure.hoursOver += connection.stepHours;
        failure.peakKw = std::max(failure.peakKw, shaving.netKw[step]);
        failure.overKwh += overKw * connection.stepHours;
        failure.wasEmpty = failure.wasEmpty || shaving.levelKwh[step] == 0;
        failure.wasTooWeak = failure.wasTooWeak || connection.loadKw[step] - limitKw > connection.store.powerKw;
    }
    return failures;
}

} // namespace hearthplan
