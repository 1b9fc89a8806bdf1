#include "shaving/supply.h"

#include "household/heat_pump.h"

#include <cmath>

namespace hearthplan {
namespace {

double copOf(const CascadePump& pump, double outdoorC) {
    return heatPumpCop({.carnotFactor = pump.carnotFactor, .minCop = 1, .maxCop = 18}, pump.supplyC,
                       pump.source == CascadePump::Source::Air ? outdoorC : pump.groundC);
}

} // namespace

Profile scheduledKw(const ScheduledLoad& load, const TimeAxis& axis) {
    constexpr int dayMinutes = 24 * 60;
    const int from = static_cast<int>(std::lround(60 * load.fromH));
    const int until = static_cast<int>(std::lround(60 * load.toH));
    const int lengthMinutes = until > from ? until - from : until + dayMinutes - from;
    Profile kw(axis.stepCount());
    for (int day = 0; day < axis.dayCount(); ++day) {
        if (load.days != LoadDays::All && (load.days == LoadDays::Weekends) != (axis.weekdayOfDay(day) >= 5))
            continue;
        for (int minute = 0; minute < lengthMinutes; ++minute) {
            if (minute % (load.onMinutes + load.offMinutes) < load.onMinutes)
                kw[(day * dayMinutes + from + minute) / axis.stepMinutes % kw.size()] +=
                    load.powerKw / axis.stepMinutes;
        }
    }
    return kw;
}

Profile collectedKw(const SolarCollector& collector, const Profile& irradianceWm2, const Profile& outdoorC) {
    Profile kw(outdoorC.size());
    for (std::size_t step = 0; step < kw.size(); ++step) {
        const double lossWm2 = collector.lossWM2K * std::max(0.0, collector.fluidC - outdoorC[step]);
        kw[step] = collector.areaM2 * std::max(0.0, collector.opticalEfficiency * irradianceWm2[step] - lossWm2) / 1000;
    }
    return kw;
}

Profile Cascade::residualKw() const {
    double pumpsKw = 0;
    for (const CascadePump& pump : pumps)
        pumpsKw += pump.capacityKw;
    Profile kw(demandKw.size());
    for (std::size_t step = 0; step < kw.size(); ++step)
        kw[step] = demandKw[step] - solarKw[step] - pumpsKw;
    return kw;
}

Cascade::Output Cascade::dispatch(const Profile& storeKw) const {
    const Profile none(demandKw.size());
    Output output{none, std::vector(pumps.size(), none), none};
    for (std::size_t step = 0; step < none.size(); ++step) {
        double lackingKw = std::max(0.0, demandKw[step] + storeKw[step]);
        lackingKw -= output.solarKw[step] = std::min(lackingKw, solarKw[step]);
        for (std::size_t pump = 0; pump < pumps.size(); ++pump) {
            lackingKw -= output.pumpKw[pump][step] = std::min(lackingKw, pumps[pump].capacityKw);
            output.electricityKw[step] += output.pumpKw[pump][step] / copOf(pumps[pump], outdoorC[step]);
        }
    }
    return output;
}

Profile Cascade::marginalInputPerKwh() const {
    Profile input(demandKw.size());
    for (std::size_t step = 0; step < input.size(); ++step) {
        double lackingKw = demandKw[step] - solarKw[step];
        for (auto pump = pumps.begin(); pump != pumps.end() && lackingKw >= 0; ++pump) {
            input[step] = 1 / copOf(*pump, outdoorC[step]);
            lackingKw -= pump->capacityKw;
        }
    }
    return input;
}

} // namespace hearthplan
