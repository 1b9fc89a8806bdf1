#include "climate/generated_temperature.h"

#include "climate/red_noise.h"
#include "model/arithmetic.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <numeric>
#include <span>

namespace hearthplan {
namespace {

/// Red noise on the season's slope, with mean 0 and a sample standard deviation of 1.
std::vector<double> drawAnomalies(const Climate& climate, int month, int days, Random& random) {
    const ClimateMonth& figures = climate.months[month];
    const double riseK = (climate.months[(month + 1) % 12].meanC - climate.months[(month + 11) % 12].meanC) / 2;
    // So short a sample understates the persistence of the series behind it (Marriott and Pope 1954).
    RedNoise noise(std::clamp(figures.persistence + (1 + 3 * figures.persistence) / days, 0.0, 0.95), random);
    std::vector<double> anomalies(days);
    for (int day = 0; day < days; ++day)
        anomalies[day] = figures.dailySpreadK * noise.next(random) + riseK * day / days;

    const double mean = meanOf(anomalies);
    for (double& anomaly : anomalies)
        anomaly -= mean;
    const double spread =
        std::sqrt(std::inner_product(anomalies.begin(), anomalies.end(), anomalies.begin(), 0.0) / (days - 1));
    for (double& anomaly : anomalies)
        anomaly = spread > 0 ? anomaly / spread : 0;
    return anomalies;
}

/// How badly a drawn month fits: by its persistence, by an unusual step from the day before it, and by days that would
/// pass the climate's extremes. All three count in standard deviations or the like.
double misfit(const Climate& climate, int month, const std::vector<double>& anomalies,
              const std::vector<double>& earlierDaysC) {
    const ClimateMonth& figures = climate.months[month];
    const auto celsius = [&](double anomaly) { return figures.meanC + figures.dailySpreadK * anomaly; };

    const double persistence = std::inner_product(anomalies.begin() + 1, anomalies.end(), anomalies.begin(), 0.0) /
                               static_cast<double>(anomalies.size() - 1);
    const double usualStepK = figures.dailySpreadK * std::sqrt(2 * (1 - figures.persistence));
    const double stepK = earlierDaysC.empty() ? 0 : std::abs(celsius(anomalies.front()) - earlierDaysC.back());
    const auto [coldest, warmest] = std::minmax_element(anomalies.begin(), anomalies.end());
    const double excessK = std::max({climate.lowestC - (celsius(*coldest) - figures.dailyRangeK / 2),
                                     celsius(*warmest) + figures.dailyRangeK / 2 - climate.highestC, 0.0});
    return 10 * std::abs(persistence - figures.persistence) + (std::max(stepK - usualStepK, 0.0) + excessK) / 2;
}

/// The air's answer to the sun, about a line that runs from one noon's level to the next.
void composeHours(const std::vector<double>& levelC, const std::vector<double>& swingK, const Profile& rhythm,
                  Profile& temperatureC) {
    // A lag of about six hours puts the maximum in mid-afternoon and the minimum at sunrise.
    constexpr double keptPerHour = 0.85;
    const int days = static_cast<int>(levelC.size());
    double warmingK = 0;
    for (int day = 0; day < days; ++day) {
        const double morningSlopeK = levelC[day] - levelC[std::max(day - 1, 0)];
        const double eveningSlopeK = levelC[std::min(day + 1, days - 1)] - levelC[day];
        for (int hour = 0; hour < 24; ++hour) {
            const double fromNoon = (hour - 11.5) / 24;
            warmingK = keptPerHour * warmingK + (1 - keptPerHour) * swingK[day] * rhythm[24 * day + hour];
            temperatureC[24 * day + hour] =
                levelC[day] + fromNoon * (hour < 12 ? morningSlopeK : eveningSlopeK) + warmingK;
        }
    }
}

/// Sunshine drawn halfway to the month's mean for its hour: the air also swings on dull days. The peak of the mean
/// day is 1.
Profile heatingRhythm(const TimeAxis& axis, const Profile& ghiWm2) {
    Profile rhythm(ghiWm2.size());
    for (int month = 0; month < 12; ++month) {
        const int first = 24 * axis.firstDayOfMonth(month);
        const int end = 24 * axis.firstDayOfMonth(month + 1);
        std::array<double, 24> meanWm2{};
        for (int hour = first; hour < end; ++hour)
            meanWm2[hour % 24] += ghiWm2[hour] * 24 / (end - first);
        const double peakWm2 = *std::max_element(meanWm2.begin(), meanWm2.end());
        for (int hour = first; peakWm2 > 0 && hour < end; ++hour)
            rhythm[hour] = (ghiWm2[hour] + meanWm2[hour % 24]) / (2 * peakWm2);
    }
    return rhythm;
}

} // namespace

DailyTemperatures generateDailyTemperatures(const Climate& climate, const TimeAxis& axis, Random& random) {
    constexpr int candidates = 100;
    DailyTemperatures days;
    for (int month = 0; month < 12; ++month) {
        const int dayCount = axis.firstDayOfMonth(month + 1) - axis.firstDayOfMonth(month);
        std::vector<double> best(dayCount);
        double leastMisfit = std::numeric_limits<double>::infinity();
        for (int candidate = 0; candidate < candidates; ++candidate) {
            std::vector<double> anomalies = drawAnomalies(climate, month, dayCount, random);
            const double itsMisfit = misfit(climate, month, anomalies, days.meanC);
            if (itsMisfit < leastMisfit) {
                leastMisfit = itsMisfit;
                best = std::move(anomalies);
            }
        }
        for (const double anomaly : best) {
            days.anomaly.push_back(anomaly);
            days.meanC.push_back(climate.months[month].meanC + climate.months[month].dailySpreadK * anomaly);
        }
    }
    return days;
}

Profile hourlyTemperaturesC(const Climate& climate, const TimeAxis& axis, const std::vector<double>& dailyMeanC,
                            const Profile& ghiWm2) {
    const Profile rhythm = heatingRhythm(axis, ghiWm2);
    std::vector<double> levelC = dailyMeanC;
    std::vector<double> swingK(levelC.size());
    Profile temperatureC(rhythm.size());

    // Levels and swings are corrected by what each day's mean and each month's range still lack.
    constexpr int rounds = 16;
    for (int round = 0; round < rounds; ++round) {
        composeHours(levelC, swingK, rhythm, temperatureC);
        for (int month = 0; month < 12; ++month) {
            const int first = axis.firstDayOfMonth(month);
            const int end = axis.firstDayOfMonth(month + 1);
            double rangeK = 0;
            for (int day = first; day < end; ++day) {
                const auto hours = std::span<const double>(temperatureC).subspan(24 * day, 24);
                double lowestC = hours.front();
                double highestC = hours.front();
                for (const double hourC : hours) {
                    lowestC = std::min(lowestC, hourC);
                    highestC = std::max(highestC, hourC);
                }
                rangeK += (highestC - lowestC) / (end - first);
                levelC[day] += dailyMeanC[day] - meanOf(hours);
            }
            const double swing = std::max(swingK[first] + 1.5 * (climate.months[month].dailyRangeK - rangeK), 0.0);
            std::fill(swingK.begin() + first, swingK.begin() + end, swing);
        }
    }
    return temperatureC;
}

} // namespace hearthplan
