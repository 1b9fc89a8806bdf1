#include "hub/thermal.h"

#include "model/angles.h"
#include "model/arithmetic.h"

#include <complex>

namespace hearthplan::hub {
namespace {

constexpr double zeroCelsiusK = 273.15;
constexpr double highestCop = 12;

Hourly idealCop(const Hourly& usefulK, const Level& source, const Level& sink) {
    return usefulK / max(1.0, sink.meanK() - source.meanK() + 2 * pinchK);
}

} // namespace

Hourly Level::meanK() const {
    return Hourly::combine(hotC + zeroCelsiusK, coldC + zeroCelsiusK, [](double hot, double cold) {
        return std::abs(hot - cold) < 1e-6 ? hot : (hot - cold) / std::log(hot / cold);
    });
}

Hourly heatExergy(const Level& level, const Hourly& outdoorC) {
    return max(0.0, 1.0 - (outdoorC + zeroCelsiusK) / level.meanK());
}

Hourly coldExergy(const Level& level, const Hourly& outdoorC) {
    return max(0.0, (outdoorC + zeroCelsiusK) / level.meanK() - 1.0);
}

Hourly heatPumpCop(const Level& source, const Level& sink, double quality) {
    return max(1.0, min(highestCop, quality * idealCop(sink.meanK() + pinchK, source, sink)));
}

Hourly chillerCop(const Level& source, const Level& sink, double quality) {
    return min(highestCop, quality * idealCop(source.meanK() - pinchK, source, sink));
}

Level airAsSource(const Hourly& outdoorC) {
    return {outdoorC - (airApproachK - pinchK), outdoorC - (airApproachK - pinchK)};
}

Level airAsSink(const Hourly& outdoorC) {
    constexpr double spreadK = 5;
    return {outdoorC + airApproachK + spreadK, outdoorC + airApproachK};
}

Hourly whereAtLeast(const Hourly& one, const Hourly& other) {
    return Hourly::combine(one, other, [](double value, double least) { return value >= least ? 1.0 : 0.0; });
}

Hourly collectorYield(const Level& sink, const Hourly& irradianceWm2, const Hourly& outdoorC,
                      double opticalEfficiency) {
    constexpr double linearLossWM2K = 3.2;
    constexpr double squareLossWM2K2 = 0.012;
    // The panel's heat capacity of about 7 kJ/(m² K) is warmed up once a day, over eight hours of sun.
    constexpr double inertiaWM2K = 7000.0 / (8 * 3600);
    const Hourly aboveAirK = max(0.0, (sink.hotC + sink.coldC) / 2.0 + pinchK - outdoorC);
    const Hourly lossWm2 =
        linearLossWM2K * aboveAirK + squareLossWM2K2 * aboveAirK * aboveAirK + inertiaWM2K * meanOf(aboveAirK.values());
    const Hourly yield = (opticalEfficiency * irradianceWm2 - lossWm2) / 1000.0;
    return yield * whereAtLeast(yield, 0.005);
}

Profile soilC(const Profile& outdoorC) {
    // The depth over the damping depth of moist soil, which is about 2.5 m.
    constexpr double depth = 0.4;
    const auto angleOf = [&](std::size_t hour) {
        return radians(360.0 * static_cast<double>(hour) / static_cast<double>(outdoorC.size()));
    };
    std::complex<double> wave;
    for (std::size_t hour = 0; hour < outdoorC.size(); ++hour)
        wave += 2 * outdoorC[hour] / static_cast<double>(outdoorC.size()) * std::polar(1.0, -angleOf(hour));
    Profile soil(outdoorC.size(), meanOf(outdoorC));
    for (std::size_t hour = 0; hour < soil.size(); ++hour)
        soil[hour] += (wave * std::polar(std::exp(-depth), angleOf(hour) - depth)).real();
    return soil;
}

} // namespace hearthplan::hub
