#include "household/conditions.h"

#include "climate/decomposition.h"
#include "climate/pv.h"
#include "climate/weather_generator.h"

#include <algorithm>

namespace hearthplan {
namespace {

WeatherYear weatherYearOf(const Weather& weather, const TimeAxis& studyAxis) {
    WeatherYear year = generateWeather(*findClimate(weather.climate), studyAxis.year, weather.seed);
    if (weather.ghiWm2) {
        year.site = {weather.latitudeDeg, weather.longitudeDeg, weather.elevationM, weather.utcOffsetH};
        year.sunOffsetH = weather.sunOffsetH;
        year.dniWm2.clear();
        year.dhiWm2.clear();
        if (const SeriesData* data = weather.ghiWm2->data())
            year.axis.stepMinutes =
                std::max(studyAxis.stepMinutes, axisWithStepCount(data->values().size())->stepMinutes);
    }
    const auto take = [&](Profile& values, const std::optional<Series>& own) {
        if (own)
            values = own->on(year.axis, Quantity::Level);
        else if (!values.empty())
            values = resample(values, Quantity::Level, year.axis);
    };
    take(year.temperatureC, weather.temperatureC);
    take(year.windMs, weather.windMs);
    take(year.ghiWm2, weather.ghiWm2);
    take(year.dhiWm2, weather.dhiWm2);
    take(year.dniWm2, weather.dniWm2);
    if (year.dniWm2.empty())
        splitGlobalIrradiance(year);
    return year;
}

} // namespace

Conditions::Conditions(const Weather& weather, const TimeAxis& axis)
    : settings_(weather), axis_(axis), year_(weatherYearOf(weather, axis)), sky_(year_) {
    const auto onAxis = [&](const Profile& values) { return resample(values, Quantity::Level, axis); };
    outdoorC_ = weather.temperatureC ? weather.temperatureC->on(axis, Quantity::Level) : onAxis(year_.temperatureC);

    const std::array<Orientation, 5> orientations{{{90, 0}, {90, 90}, {90, 180}, {90, 270}, {0, 180}}};
    for (std::size_t index = 0; index < orientations.size(); ++index) {
        FaceIrradiance& face = irradiance_.*Faces<FaceIrradiance>::all()[index];
        if (const auto& own = weather.facadeWm2.*Faces<std::optional<Series>>::all()[index]) {
            face.totalWm2 = own->on(axis, Quantity::Level);
        } else {
            const PlaneIrradiance plane = sky_.onPlane(orientations[index], weather.albedo);
            face = {onAxis(plane.totalWm2()), onAxis(plane.beamWm2), onAxis(plane.cosIncidence)};
        }
    }
}

Profile Conditions::pvKwh(const PvArray& array) const {
    const auto modelled = [&] {
        const PvSystem system{array.systemLoss, array.temperatureCoefficientPerK, array.inverterEfficiency,
                              array.dcAcRatio};
        const PlaneIrradiance plane = sky_.onPlane({array.tiltDeg, array.azimuthDeg}, settings_.albedo);
        return resample(pvYieldKwhPerKwp(year_, plane, system), Quantity::Amount, axis_);
    };
    Profile yieldKwh = array.yieldKwhPerKwp ? array.yieldKwhPerKwp->on(axis_, Quantity::Amount) : modelled();
    for (double& kwh : yieldKwh)
        kwh *= array.peakKw;
    return yieldKwh;
}

} // namespace hearthplan
