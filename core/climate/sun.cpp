#include "climate/sun.h"

#include "model/angles.h"

#include <algorithm>
#include <chrono>
#include <cmath>

namespace hearthplan {
namespace {

/// What changes slowly enough to be interpolated over a day.
struct Ephemeris {
    double sinDeclination = 0;
    double equationOfTimeRad = 0;
};

/// Days from noon UTC on 1 January 2000.
double epochDays(const Site& site, int year, double hourOfYear) {
    const auto newYear = [](int number) { return std::chrono::sys_days(std::chrono::year(number) / 1 / 1); };
    return static_cast<double>((newYear(year) - newYear(2000)).count()) + (hourOfYear - site.utcOffsetH - 12) / 24;
}

Ephemeris ephemerisAt(double days) {
    const double centuries = days / 36525;
    const double meanLongitude = radians(280.46646 + 36000.76983 * centuries);
    const double anomaly = radians(357.52911 + 35999.05029 * centuries);
    const double node = radians(125.04 - 1934.136 * centuries);
    const double centreDeg = (1.914602 - 0.004817 * centuries) * std::sin(anomaly) + 0.019993 * std::sin(2 * anomaly) +
                             0.000289 * std::sin(3 * anomaly);
    const double nutation = radians(-0.00478 * std::sin(node));
    const double aberration = radians(-0.00569);
    const double longitude = meanLongitude + radians(centreDeg) + aberration + nutation;
    const double obliquity = radians(23.439291 - 0.0130042 * centuries + 0.00256 * std::cos(node));

    const double rightAscension = std::atan2(std::cos(obliquity) * std::sin(longitude), std::cos(longitude));
    const double equationOfTime = meanLongitude + aberration - rightAscension + nutation * std::cos(obliquity);
    return {std::sin(obliquity) * std::sin(longitude), std::remainder(equationOfTime, radians(360))};
}

/// Sæmundsson 1986 at sea level and 12 °C, from the moment that the sun's upper edge shows.
SunPosition refracted(const SunPosition& sun) {
    constexpr double sinOfSunriseElevation = -0.014544;
    const double level = std::sqrt(sun.east * sun.east + sun.north * sun.north);
    if (sun.up < sinOfSunriseElevation || level < 0.01)
        return sun;
    const double elevationDeg = degrees(std::asin(sun.up));
    const double lift = radians(1.016 / 60) / std::tan(radians(elevationDeg + 10.3 / (elevationDeg + 5.11)));
    // A turn by a small angle.
    const double cosLift = 1 - lift * lift / 2;
    const double shrink = cosLift - lift * sun.up / level;
    return {sun.east * shrink, sun.north * shrink, sun.up * cosLift + level * lift};
}

class Observer {
public:
    explicit Observer(const Site& site)
        : sinLatitude_(std::sin(radians(site.latitudeDeg))), cosLatitude_(std::cos(radians(site.latitudeDeg))),
          noonH_(12 + site.utcOffsetH - site.longitudeDeg / 15) {}

    [[nodiscard]] SunPosition see(const Ephemeris& sun, double clockH) const {
        const double hourAngle = radians(15 * (clockH - noonH_)) + sun.equationOfTimeRad;
        const double cosDeclination = std::sqrt(1 - sun.sinDeclination * sun.sinDeclination);
        const double towardsMeridian = cosDeclination * std::cos(hourAngle);
        return refracted({-cosDeclination * std::sin(hourAngle),
                          cosLatitude_ * sun.sinDeclination - sinLatitude_ * towardsMeridian,
                          sinLatitude_ * sun.sinDeclination + cosLatitude_ * towardsMeridian});
    }

private:
    double sinLatitude_;
    double cosLatitude_;
    double noonH_;
};

} // namespace

double SunPosition::zenithDeg() const {
    return degrees(std::acos(std::clamp(up, -1.0, 1.0)));
}

double SunPosition::azimuthDeg() const {
    return std::fmod(degrees(std::atan2(east, north)) + 360, 360);
}

SunPosition sunPosition(const Site& site, int year, double hourOfYear) {
    return Observer(site).see(ephemerisAt(epochDays(site, year, hourOfYear)), hourOfYear);
}

std::vector<SunPosition> sunPath(const Site& site, const TimeAxis& axis, double offsetH) {
    const Observer observer(site);
    const double start = epochDays(site, axis.year, offsetH);
    std::vector<SunPosition> path;
    path.reserve(axis.stepCount());
    Ephemeris today = ephemerisAt(start);
    for (int day = 0, days = axis.dayCount(), steps = axis.stepsPerDay(); day < days; ++day) {
        const Ephemeris tomorrow = ephemerisAt(start + day + 1);
        for (int step = 0; step < steps; ++step) {
            const double part = (step + 0.5) / steps;
            const Ephemeris now{std::lerp(today.sinDeclination, tomorrow.sinDeclination, part),
                                std::lerp(today.equationOfTimeRad, tomorrow.equationOfTimeRad, part)};
            path.push_back(observer.see(now, 24 * part + offsetH));
        }
        today = tomorrow;
    }
    return path;
}

} // namespace hearthplan
