#pragma once

#include "lp/method.h"
#include "model/cancellation.h"
#include "shaving/connection.h"

namespace hearthplan {

/// What a connection costs.
struct PeakTariff {
    Profile pricePerKwh;
    Profile spareWorthPerKwh; ///< what is lost by charging with it: the feed-in, or a heat pump's electricity
    double chargePerKw = 0;
    std::vector<int> periodEnds; ///< the step after the last of each period of the charge

    /// The highest power of each period.
    [[nodiscard]] Profile peaksKw(std::span<const double> netKw) const;
};

std::vector<int> periodEndsOf(ChargePeriod period, const TimeAxis& axis);

/// The store's power in each step for the lowest bill, by one who knows the whole year, and who leaves `endKwh` in it.
/// Without a peak charge, the lowest peaks come first. Throws Cancelled, and std::runtime_error if no solver finds it.
Profile optimalStoreKw(const Connection& connection, const PeakTariff& tariff, double endKwh, lp::Method method,
                       const Cancellation& cancellation = {});

} // namespace hearthplan
