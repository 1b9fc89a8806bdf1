#include "shaving/limits.h"

#include <cmath>
#include <numeric>

namespace hearthplan {
namespace {

bool holds(const Connection& connection, double limitKw) {
    double levelKwh = connection.initialKwh();
    for (int step = 0; step < connection.stepCount(); ++step) {
        const double storeKw = connection.move(levelKwh, connection.wantedByRuleKw(step, limitKw));
        if (connection.loadKw[step] + storeKw > limitKw + limitToleranceKw / 2)
            return false;
    }
    return true;
}

/// The least value from 0 to `enough` that suffices, given that every larger one does too.
template <class Test>
double leastThat(const Test& suffices, double enough) {
    constexpr double precision = 1e-6;
    if (suffices(0))
        return 0;
    for (double tooLittle = 0; enough - tooLittle > precision * std::max(enough, 1.0);) {
        const double middle = std::midpoint(tooLittle, enough);
        (suffices(middle) ? enough : tooLittle) = middle;
    }
    return enough;
}

} // namespace

double lowestLimitKw(const Connection& connection) {
    return leastThat([&](double limitKw) { return holds(connection, limitKw); }, connection.peakKw());
}

NeededStore storeNeededFor(Connection connection, double limitKw) {
    const double peakKw = connection.peakKw();
    const double powerKw = std::max(0.0, peakKw - limitKw);
    connection.store.powerKw = std::max(connection.store.powerKw, powerKw);
    const auto suffices = [&](double capacityKwh) {
        connection.store.capacityKwh = capacityKwh;
        return holds(connection, limitKw);
    };
    // More than a month of the peak is a seasonal store, which would live on what it happens to start with.
    const double mostKwh = peakKw * 31 * 24;
    return {limitKw, powerKw, suffices(mostKwh) ? leastThat(suffices, mostKwh) : std::nan("")};
}

std::vector<NeededStore> storeCurve(const Connection& connection, double lowestKw, int pointCount) {
    std::vector<NeededStore> curve(pointCount);
    for (int point = 0; point < pointCount; ++point)
        curve[point] = storeNeededFor(connection, std::lerp(lowestKw, connection.peakKw(), point / (pointCount - 1.0)));
    return curve;
}

} // namespace hearthplan
