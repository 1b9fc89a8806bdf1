#pragma once

#include "calibration/readings.h"

namespace hearthplan {

/// How well a model meets measurements, by ASHRAE Guideline 14 with p = 1. Both are shares of the measured mean.
struct Agreement {
    Resolution resolution{};
    int count = 0;
    double nmbe = 0; ///< positive where the model uses too little
    double cvRmse = 0;

    /// None for days and years, for which the guideline sets no limits.
    [[nodiscard]] std::optional<bool> meetsGuideline() const;
};

Agreement agreementOf(Resolution resolution, std::span<const double> measured, std::span<const double> modelled);

/// By hour, by day and by month or bill, as far as the readings go. With `heldOutOnly`, those periods alone, and days
/// are not joined into months.
std::vector<Agreement> agreementsOf(const Readings& readings, const Profile& modelledKwh, const TimeAxis& axis,
                                    bool heldOutOnly);

/// That by the day, or else by the bill. Null if there is neither.
const Agreement* ofPeriods(const std::vector<Agreement>& agreements);

struct LineFit {
    double baseKw = 0;
    double slope = 0; ///< kWh for each unit of the cause
};

/// The readings as a base load plus a multiple of something hourly, by least squares.
LineFit lineFitOf(const Readings& readings, const Profile& hourlyCause);

/// The yardstick that a model has to beat: a base load plus a slope on the degree days below 15.5 °C, by least squares.
/// None for fewer than three periods.
std::optional<Agreement> degreeDayAgreement(const Readings& readings, const Profile& outdoorC);

} // namespace hearthplan
