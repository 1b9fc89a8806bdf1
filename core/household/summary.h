#pragma once

#include "household/flows.h"
#include "model/household.h"

#include <array>

namespace hearthplan {

/// A month or a year. The amounts of Flows are summed, and its levels left at zero.
/// A ratio is NaN where it does not apply.
struct Totals : Flows {
    double peakImportKw = 0;
    double selfConsumption = 0; ///< the share of the PV yield that is used in the house
    double selfSufficiency = 0; ///< the share of the house's electricity that is not imported
    double spaceHeatingKwhM2 = 0;
    double seasonalCop = 0;
    double batteryCycles = 0;
    double hoursTooCold = 0;
    double hoursTooWarm = 0;
    double unmetComfortHours = 0;
    double hoursOverImportLimit = 0;
};

struct Summary {
    Totals year;
    std::array<Totals, 12> months;
};

/// A member of Totals with its name in JSON and project files.
struct TotalsColumn {
    std::string_view key;
    double Totals::*member;
};

/// The amounts of Flows, then the members of Totals.
std::span<const TotalsColumn> totalsColumns();

/// Adds up a year, step by step.
class Summariser {
public:
    Summariser(const Household& household, const TimeAxis& axis);

    void add(const Flows& flows);
    /// With a peak charge that the steps do not hold yet.
    [[nodiscard]] Summary finish(double peakPerKwYear = 0);

private:
    const Household& household_;
    TimeAxis axis_;
    Summary summary_;
    int month_ = -1;
    int stepsLeftInMonth_ = 0;
};

Summary summarise(const Household& household, const Schedule& schedule, const TimeAxis& axis);

} // namespace hearthplan
