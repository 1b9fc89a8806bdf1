#pragma once

#include "climate/sky.h"
#include "climate/weather_year.h"

namespace hearthplan {

struct PvSystem {
    double systemLoss = 0.14; ///< soiling, mismatch, wiring and outages
    double temperatureCoefficientPerK = -0.0037;
    double inverterEfficiency = 0.96;
    double dcAcRatio = 1.2; ///< the modules' peak power over the inverter's rating

    bool operator==(const PvSystem&) const = default;
};

/// AC energy at every step from 1 kWp on `plane`, by PVWatts (Dobos 2014).
Profile pvYieldKwhPerKwp(const WeatherYear& weather, const PlaneIrradiance& plane, const PvSystem& system = {});

} // namespace hearthplan
