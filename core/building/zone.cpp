#include "building/zone.h"

namespace hearthplan {
namespace {

struct StepInputs {
    double previousMassC = 0;
    double heatW = 0;
    double outdoorC = 0;
    double internalW = 0;
    double solarW = 0;
};

struct Temperatures {
    double massC;
    double airC;
};

/// One Crank-Nicolson step (ISO 13790 eqs. C.1 to C.11; Yu et al. 2022, eqs. 3.1 to 3.7), with outdoor supply air.
/// The series conductances are written as products, so that any of them may be zero.
Temperatures step(const Building& building, double stepHours, const StepInputs& in) {
    const double innerAreaM2 = building.innerAreaFactor * building.floorAreaM2;
    const double massShare = building.massAreaFactor / building.innerAreaFactor;
    const double hVe = building.hVentilationWK;
    const double hW = building.hWindowWK;
    const double hIs = building.hAirSurfaceWM2K * innerAreaM2;
    const double hMs = building.hSurfaceMassWM2K * massShare * innerAreaM2;
    const double hEm = building.hOpaqueWK * hMs / (hMs - building.hOpaqueWK);
    const double h1 = hVe * hIs / (hVe + hIs);
    const double h2 = h1 + hW;
    const double h3 = h2 * hMs / (h2 + hMs);

    const double radiantW = 0.5 * in.internalW + in.solarW;
    const double toAirW = 0.5 * in.internalW + in.heatW;
    const double toSurfaceW = (1 - massShare - hW / (building.hSurfaceMassWM2K * innerAreaM2)) * radiantW;
    const double intoSurfaceW = toSurfaceW + h2 * in.outdoorC + hIs / (hVe + hIs) * toAirW;
    const double intoMassW = massShare * radiantW + hEm * in.outdoorC + hMs / (h2 + hMs) * intoSurfaceW;

    const double storageWK = building.capacityJM2K * building.floorAreaM2 / (3600 * stepHours);
    const double halfLossWK = 0.5 * (h3 + hEm);
    const double massC = (in.previousMassC * (storageWK - halfLossWK) + intoMassW) / (storageWK + halfLossWK);
    const double surfaceC = (hMs * 0.5 * (massC + in.previousMassC) + intoSurfaceW) / (hMs + h2);
    return {massC, (hIs * surfaceC + hVe * in.outdoorC + toAirW) / (hIs + hVe)};
}

} // namespace

Zone makeZone(const Building& building, const ZoneForcing& forcing, double stepHours, double initialAirC) {
    // The step is linear, so its answers to unit inputs are its coefficients.
    const auto respond = [&](const StepInputs& inputs) { return step(building, stepHours, inputs); };
    const auto linear = [&](double Temperatures::*node) {
        LinearTemperature result{respond({.previousMassC = 1}).*node, respond({.heatW = 1000 / stepHours}).*node,
                                 Profile(forcing.outdoorC.size())};
        const double perOutdoor = respond({.outdoorC = 1}).*node;
        const double perInternalW = respond({.internalW = 1}).*node;
        const double perSolarW = respond({.solarW = 1}).*node;
        for (std::size_t i = 0; i < result.forcedC.size(); ++i) {
            result.forcedC[i] = perOutdoor * forcing.outdoorC[i] + perInternalW * forcing.internalGainW[i] +
                                perSolarW * forcing.solarGainW[i];
        }
        return result;
    };
    Zone zone{linear(&Temperatures::massC), linear(&Temperatures::airC)};

    const Temperatures dark = respond({.outdoorC = forcing.outdoorC[0], .internalW = forcing.internalGainW[0]});
    const double massPerAir = zone.mass.kelvinPerKwh / zone.air.kelvinPerKwh;
    zone.initialMassC =
        building.initialMassC.value_or((dark.massC + massPerAir * (initialAirC - dark.airC)) /
                                       (1 - zone.mass.perPreviousMass + massPerAir * zone.air.perPreviousMass));
    return zone;
}

} // namespace hearthplan
