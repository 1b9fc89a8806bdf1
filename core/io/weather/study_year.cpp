#include "io/weather/study_year.h"

#include "io/weather/calendar.h"
#include "io/weather/gaps.h"
#include "io/weather/horizontal.h"
#include "model/angles.h"
#include "model/arithmetic.h"
#include "model/climate_catalogue.h"

#include <algorithm>
#include <cmath>

namespace hearthplan::weather_io {
namespace {

/// A misfit beyond this is a matter of the clock, and not of the moment within the hour.
constexpr double largestSamplingOffsetH = 0.75;
constexpr double leastMeanGhiWm2 = 30;

/// Europe's zones follow its borders, so a built-in climate nearby is a better guide than the longitude.
double likelyUtcOffsetH(GeoPoint position) {
    double nearestDeg = 5;
    double offsetH = std::round(position.longitudeDeg / 15);
    for (const Climate& climate : climates()) {
        const double distanceDeg =
            std::hypot(climate.site.latitudeDeg - position.latitudeDeg,
                       (climate.site.longitudeDeg - position.longitudeDeg) * std::cos(radians(position.latitudeDeg)));
        if (distanceDeg < nearestDeg) {
            nearestDeg = distanceDeg;
            offsetH = climate.site.utcOffsetH;
        }
    }
    return offsetH;
}

/// Settles the time zone. None if neither the file nor the study says where the weather is from.
std::optional<Site> locate(WeatherRows& rows, const WeatherOptions& options) {
    WeatherFile& file = rows.file;
    if (options.utcOffsetH) {
        if (file.utcOffsetH && !rows.isInUtc && *file.utcOffsetH != *options.utcOffsetH) {
            file.notes.push_back(Text::tr("The rows are taken to be %1 h ahead of UTC, though the file says %2.")
                                     .arg(*options.utcOffsetH)
                                     .arg(*file.utcOffsetH));
        }
        file.utcOffsetH = options.utcOffsetH;
    } else if (!file.utcOffsetH && file.position) {
        file.utcOffsetH = likelyUtcOffsetH(*file.position);
        file.notes.push_back(Text::tr("From the position, standard time is taken to be %1 h ahead of UTC; the option "
                                      "\"utc-offset\" sets another zone.")
                                 .arg(*file.utcOffsetH));
    } else if (!file.utcOffsetH && options.studySite) {
        file.utcOffsetH = options.studySite->utcOffsetH;
    } else if (!file.utcOffsetH && rows.isInUtc) {
        file.utcOffsetH = 0;
        file.notes.push_back(Text::tr("The rows stay in UTC; the option \"utc-offset\" moves them to local time."));
    }

    if (file.position)
        return Site{file.position->latitudeDeg, file.position->longitudeDeg, file.elevationM.value_or(0),
                    *file.utcOffsetH};
    file.notes.push_back(Text::tr("The file names no position, so the study's is used."));
    std::optional<Site> site = options.studySite;
    if (site)
        site->utcOffsetH = *file.utcOffsetH;
    return site;
}

double correlationWithSun(const Profile& ghiWm2, const std::vector<SunPosition>& sun) {
    double count = 0;
    double ghiSum = 0;
    double sunSum = 0;
    double sunSquares = 0;
    double products = 0;
    for (std::size_t step = 0; step < sun.size(); ++step) {
        if (std::isnan(ghiWm2[step]))
            continue;
        const double up = std::max(sun[step].up, 0.0);
        count += 1;
        ghiSum += ghiWm2[step];
        sunSum += up;
        sunSquares += up * up;
        products += up * ghiWm2[step];
    }
    // Without the spread of GHI, which is the same for every offset.
    return (products - ghiSum * sunSum / count) / std::sqrt(sunSquares - sunSum * sunSum / count);
}

/// The offset from the middle of the steps at which the sun's height correlates best with GHI.
double fittedSunOffsetH(const Site& site, const LaidYear& laid) {
    const auto score = [&](double offsetH) {
        return correlationWithSun(laid.series.ghiWm2, sunPath(site, laid.axis, offsetH));
    };
    double bestH = 0;
    double bestScore = score(bestH);
    for (int halvings = 0; halvings < 11; ++halvings) {
        const double strideH = std::ldexp(8.0, -halvings);
        for (const double offsetH : {bestH - strideH, bestH + strideH}) {
            if (const double tried = score(offsetH); tried > bestScore) {
                bestScore = tried;
                bestH = offsetH;
            }
        }
    }
    return rounded(bestH, 2);
}

void placeSun(WeatherRows& rows, const Site& site, LaidYear& laid) {
    if (std::ranges::none_of(laid.series.ghiWm2, [](double ghiWm2) { return ghiWm2 > 0; }))
        return;
    std::vector<Text>& notes = rows.file.notes;
    double fittedH = fittedSunOffsetH(site, laid);
    if (rows.sunTime == SunTime::FittedWithClock && std::abs(fittedH) > largestSamplingOffsetH) {
        const int hours = static_cast<int>(std::lround(fittedH));
        laid.moveLater(hours * laid.axis.stepsPerHour());
        fittedH -= hours;
        notes.push_back(Text::tr("The rows are moved by %1 h, so that the irradiance follows the sun; the options "
                                 "\"clock\" and \"stamps\" say what their times mean instead.")
                            .arg(hours));
    }
    if (std::abs(fittedH - (rows.sunTime == SunTime::Stated ? laid.sunOffsetH : 0)) > largestSamplingOffsetH) {
        notes.push_back(Text::tr("The irradiance is %1 h out of step with the sun. Check the position and time zone.")
                            .arg(rounded(std::abs(fittedH - laid.sunOffsetH), 1)));
    } else if (rows.sunTime != SunTime::Stated) {
        laid.sunOffsetH = fittedH;
        notes.push_back(Text::tr("The sun is placed %1 minutes from the middle of each step, where it fits the "
                                 "irradiance best.")
                            .arg(static_cast<double>(std::lround(fittedH * 60))));
    }
}

/// Turns the year round by whole steps; the rest of a zone such as +5:30 goes into the sun's offset.
void moveFromUtc(WeatherFile& file, LaidYear& laid) {
    const int steps = static_cast<int>(std::lround(*file.utcOffsetH * laid.axis.stepsPerHour()));
    laid.moveLater(steps);
    laid.sunOffsetH += *file.utcOffsetH - steps * laid.axis.stepHours();
    if (steps != 0) {
        file.notes.push_back(Text::tr("The rows are in UTC, and are moved by %1 h to standard time.")
                                 .arg(steps * laid.axis.stepHours()));
    }
}

void takeIrradiance(WeatherFile& file, WeatherSeries& series, const GapFiller& gaps, WeatherYear& year) {
    const bool hasComponents = !series.dniWm2.empty() && !series.dhiWm2.empty();
    if (file.isLocated && (!series.ghiWm2.empty() || hasComponents)) {
        year.ghiWm2 = series.ghiWm2;
        year.dniWm2 = series.dniWm2;
        year.dhiWm2 = series.dhiWm2;
        gaps.fillIrradiance(year);
    } else if (!series.ghiWm2.empty()) {
        gaps.fill(year.ghiWm2 = series.ghiWm2, ghiMeasure().name);
        gaps.fill(year.dhiWm2 = series.dhiWm2, dhiMeasure().name);
        if (hasComponents)
            gaps.fill(year.dniWm2 = series.dniWm2, dniMeasure().name);
        else
            file.notes.push_back(Text::tr("The study derives the direct irradiance for its position."));
    } else if (file.isLocated && !series.planeWm2.empty()) {
        for (Profile* values : {&series.planeWm2, &series.planeBeamWm2, &series.planeGroundWm2})
            gaps.fill(*values, planeMeasure().name);
        file.notes.push_back(recoverHorizontal(year, series, file.plane));
    }
}

WeatherYear studyYearOf(WeatherRows& rows, const std::optional<Site>& site, double longestGapH) {
    WeatherFile& file = rows.file;
    LaidYear laid = layOnYear(rows);
    WeatherSeries& series = laid.series;
    for (Profile* values : series.all()) {
        if (gapCount(*values) == std::ssize(*values))
            values->clear();
    }
    if (rows.isInUtc)
        moveFromUtc(file, laid);
    if (site)
        placeSun(rows, *site, laid);

    WeatherYear year{site.value_or(Site()), laid.axis, std::clamp(laid.sunOffsetH, -1.0, 1.0)};
    const GapFiller gaps(rows, laid.axis, laid.lines, longestGapH);
    gaps.fill(year.temperatureC = series.temperatureC, temperatureMeasure().name);
    gaps.fillWind(year.windMs = series.windMs);
    takeIrradiance(file, series, gaps, year);
    if (year.temperatureC.empty() && year.ghiWm2.empty())
        throw InputError({}, {}, Text::tr("has neither the air temperature nor the global horizontal irradiance"));
    for (const auto& [values, measure] :
         {std::pair(&year.temperatureC, temperatureMeasure()), std::pair(&year.ghiWm2, ghiMeasure()),
          std::pair(&year.windMs, windMeasure())}) {
        if (values->empty())
            file.notes.push_back(Text::tr("The file lacks %1, so the study's climate supplies it.").arg(measure.name));
    }

    if (sumOf(year.ghiWm2) < leastMeanGhiWm2 * static_cast<double>(year.ghiWm2.size()))
        file.notes.push_back(Text::tr("The global irradiance is lower than anywhere on earth. Check its unit."));

    if (file.pvPeakKw) {
        gaps.fill(series.pvKw, pvMeasure().name);
        for (const double powerKw : series.pvKw)
            file.pvYieldKwhPerKwp.push_back(powerKw * laid.axis.stepHours() / *file.pvPeakKw);
    }
    return year;
}

} // namespace

WeatherFile withStudyYear(WeatherRows rows, const WeatherOptions& options) {
    WeatherFile& file = rows.file;
    if (options.year && rows.hasYears)
        keepYear(rows, *options.year);
    else if (options.year)
        file.notes.push_back(Text::tr("The file has no years to choose from, so the option \"year\" is not used."));
    const std::optional<Site> site = locate(rows, options);
    file.isLocated = site.has_value();
    try {
        file.year = studyYearOf(rows, site, options.longestGapH);
    } catch (const InputError& error) {
        file.refusal = error.problems().front();
    }
    return std::move(file);
}

} // namespace hearthplan::weather_io
