#include "calibration/agreement.h"

#include "model/arithmetic.h"

#include <algorithm>

namespace hearthplan {

std::optional<bool> Agreement::meetsGuideline() const {
    if (resolution == Resolution::Hourly)
        return std::abs(nmbe) <= 0.10 && cvRmse <= 0.30;
    if (resolution == Resolution::Monthly)
        return std::abs(nmbe) <= 0.05 && cvRmse <= 0.15;
    return std::nullopt;
}

Agreement agreementOf(Resolution resolution, std::span<const double> measured, std::span<const double> modelled) {
    double squares = 0;
    for (std::size_t index = 0; index < measured.size(); ++index)
        squares += std::pow(measured[index] - modelled[index], 2);
    const int count = static_cast<int>(measured.size());
    const double mean = meanOf(measured);
    return {resolution, count, (sumOf(measured) - sumOf(modelled)) / (count - 1) / mean,
            std::sqrt(squares / (count - 1)) / mean};
}

std::vector<Agreement> agreementsOf(const Readings& readings, const Profile& modelledKwh, const TimeAxis& axis,
                                    bool heldOutOnly) {
    std::vector<Agreement> agreements;
    const auto compare = [&](Resolution resolution, const std::vector<std::vector<Period>>& groups) {
        Profile measured;
        Profile modelled;
        for (const std::vector<Period>& group : groups) {
            measured.push_back(0);
            modelled.push_back(0);
            for (const Period& period : group) {
                measured.back() += period.totalOf(readings.hourlyKwh);
                modelled.back() += period.totalOf(modelledKwh);
            }
        }
        if (measured.size() > 1 && sumOf(measured) > 0)
            agreements.push_back(agreementOf(resolution, measured, modelled));
    };

    std::vector<std::vector<Period>> hours;
    std::vector<std::vector<Period>> periods;
    for (const Period& period : readings.periods) {
        if (heldOutOnly && !period.isHeldOut)
            continue;
        periods.push_back({period});
        for (int hour = 0; readings.resolution == Resolution::Hourly && hour < period.hourCount; ++hour)
            hours.push_back({{period.firstHour + hour, 1}});
    }
    compare(Resolution::Hourly, hours);
    compare(std::max(readings.resolution, Resolution::Daily), periods);
    if (readings.resolution <= Resolution::Daily && !heldOutOnly)
        compare(Resolution::Monthly, byMonth(readings.periods, axis));
    return agreements;
}

const Agreement* ofPeriods(const std::vector<Agreement>& agreements) {
    const auto found = std::ranges::find_if(
        agreements, [](const Agreement& agreement) { return agreement.resolution != Resolution::Hourly; });
    return found == agreements.end() ? nullptr : &*found;
}

LineFit lineFitOf(const Readings& readings, const Profile& hourlyCause) {
    Profile hours;
    Profile causes;
    Profile kwh;
    for (const Period& period : readings.periods) {
        hours.push_back(period.hourCount);
        causes.push_back(period.totalOf(hourlyCause));
        kwh.push_back(period.kwh);
    }
    const auto dot = [](const Profile& a, const Profile& b) {
        return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
    };
    // Taking its mean out of the cause turns the fit into two of one unknown each.
    const double meanCause = dot(causes, hours) / dot(hours, hours);
    addInto(causes, hours, -meanCause);
    const double slope = dot(causes, causes) > 1e-9 ? dot(causes, kwh) / dot(causes, causes) : 0;
    return {dot(kwh, hours) / dot(hours, hours) - slope * meanCause, slope};
}

std::optional<Agreement> degreeDayAgreement(const Readings& readings, const Profile& outdoorC) {
    constexpr double baseC = 15.5;
    if (readings.periods.size() < 3)
        return std::nullopt;
    Profile degreeDaysPerHour(outdoorC.size());
    for (int hour = 0; hour < std::ssize(outdoorC); ++hour)
        degreeDaysPerHour[hour] = std::max(0.0, baseC - Period{hour / 24 * 24, 24}.totalOf(outdoorC) / 24) / 24;

    const LineFit line = lineFitOf(readings, degreeDaysPerHour);
    Profile measured;
    Profile modelled;
    for (const Period& period : readings.periods) {
        measured.push_back(period.kwh);
        modelled.push_back(line.baseKw * period.hourCount + line.slope * period.totalOf(degreeDaysPerHour));
    }
    return agreementOf(std::max(readings.resolution, Resolution::Daily), measured, modelled);
}

} // namespace hearthplan
