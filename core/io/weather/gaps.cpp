#include "io/weather/gaps.h"

#include "climate/decomposition.h"

#include <algorithm>
#include <cmath>

namespace hearthplan::weather_io {
namespace {

constexpr double longestInterpolatedH = 3;

/// Between the nearest known values that lie a multiple of `stride` steps away; NaN if there is none.
double interpolated(const Profile& values, int step, int stride) {
    const int count = static_cast<int>(values.size());
    int before = step;
    int after = step;
    while (before >= 0 && std::isnan(values[before]))
        before -= stride;
    while (after < count && std::isnan(values[after]))
        after += stride;
    if (before < 0)
        return after < count ? values[after] : missingValue;
    if (after >= count)
        return values[before];
    return std::lerp(values[before], values[after], static_cast<double>(step - before) / (after - before));
}

} // namespace

int gapCount(const Profile& values) {
    return static_cast<int>(std::ranges::count_if(values, [](double value) { return std::isnan(value); }));
}

void GapFiller::fill(Profile& values, const Text& name) const {
    const Profile known = values;
    const int count = static_cast<int>(values.size());
    double shortGapsH = 0;
    double longGapsH = 0;
    for (int first = 0, end = 0; first < count; first = ++end) {
        while (end < count && std::isnan(known[end]))
            ++end;
        const double gapH = (end - first) * axis_.stepHours();
        if (gapH > longestGapH_) {
            const QDate day = QDate(axis_.year, 1, 1).addDays(first / axis_.stepsPerDay());
            throw InputError({}, rows_.placeOf(lines_[first]),
                             Text::tr("%1 is missing for %2 hours from day %3 of month %4, but at most %5 are filled "
                                      "in; the option \"longest-gap\" allows more")
                                 .arg(name)
                                 .arg(gapH)
                                 .arg(day.day())
                                 .arg(day.month())
                                 .arg(longestGapH_));
        }
        const bool isShort = gapH <= longestInterpolatedH;
        (isShort ? shortGapsH : longGapsH) += gapH;
        for (int step = first; step < end; ++step) {
            const double likeOtherDays = isShort ? missingValue : interpolated(known, step, axis_.stepsPerDay());
            values[step] = std::isnan(likeOtherDays) ? interpolated(known, step, 1) : likeOtherDays;
        }
    }
    std::vector<Text>& notes = rows_.file.notes;
    if (shortGapsH > 0)
        notes.push_back(Text::tr("Short gaps in %1 are interpolated: %2 h in all.").arg(name).arg(shortGapsH));
    if (longGapsH > 0) {
        notes.push_back(Text::tr("Long gaps in %1 are filled from the same time of the days around them: %2 h in all.")
                            .arg(name)
                            .arg(longGapsH));
    }
}

void GapFiller::fillWind(Profile& windMs) const {
    GapFiller(rows_, axis_, lines_, std::numeric_limits<double>::infinity()).fill(windMs, windMeasure().name);
}

void GapFiller::fillIrradiance(WeatherYear& weather) const {
    std::vector<Text>& notes = rows_.file.notes;
    if (weather.dniWm2.empty() && weather.dhiWm2.empty())
        notes.push_back(Text::tr("The direct and diffuse irradiance are estimated from the global irradiance."));
    else if (weather.dniWm2.empty())
        notes.push_back(Text::tr("The direct normal irradiance is derived from the global and diffuse irradiance."));
    else if (weather.dhiWm2.empty())
        notes.push_back(Text::tr("The diffuse irradiance is derived from the global and direct irradiance."));
    if (const int gaps = std::max(gapCount(weather.dniWm2), gapCount(weather.dhiWm2))) {
        notes.push_back(Text::tr("Gaps in the direct or diffuse irradiance are derived from the global: %1 h in all.")
                            .arg(gaps * axis_.stepHours()));
    }

    const std::vector<SunPosition> sun = sunPath(weather.site, weather.axis, weather.sunOffsetH);
    for (Profile* values : {&weather.ghiWm2, &weather.dniWm2, &weather.dhiWm2})
        values->resize(sun.size(), missingValue);
    const int gapsBefore = gapCount(weather.ghiWm2);
    for (std::size_t step = 0; step < sun.size(); ++step) {
        if (std::isnan(weather.ghiWm2[step]))
            weather.ghiWm2[step] = sun[step].isUp() ? weather.dniWm2[step] * sun[step].up + weather.dhiWm2[step] : 0;
    }
    if (const int filled = gapsBefore - gapCount(weather.ghiWm2)) {
        notes.push_back(
            Text::tr("Missing global irradiance is 0 at night, and else the sum of its components: %1 h in all.")
                .arg(filled * axis_.stepHours()));
    }
    fill(weather.ghiWm2, ghiMeasure().name);
    completeComponents(weather);
}

void completeComponents(WeatherYear& weather) {
    const std::size_t steps = weather.ghiWm2.size();
    weather.dniWm2.resize(steps, missingValue);
    weather.dhiWm2.resize(steps, missingValue);
    if (gapCount(weather.dniWm2) + gapCount(weather.dhiWm2) == 0)
        return;

    const std::vector<SunPosition> sun = sunPath(weather.site, weather.axis, weather.sunOffsetH);
    WeatherYear derived = weather;
    derived.dhiWm2.clear();
    splitGlobalIrradiance(derived);
    for (std::size_t step = 0; step < steps; ++step) {
        double& dhiWm2 = weather.dhiWm2[step];
        if (std::isnan(dhiWm2) && !std::isnan(weather.dniWm2[step]))
            dhiWm2 = std::max(weather.ghiWm2[step] - weather.dniWm2[step] * std::max(sun[step].up, 0.0), 0.0);
        if (!std::isnan(dhiWm2))
            derived.dhiWm2[step] = dhiWm2;
    }
    splitGlobalIrradiance(derived);
    for (std::size_t step = 0; step < steps; ++step) {
        if (std::isnan(weather.dniWm2[step])) {
            weather.dniWm2[step] = derived.dniWm2[step];
            weather.dhiWm2[step] = derived.dhiWm2[step];
        }
    }
}

} // namespace hearthplan::weather_io
