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
    : settings_(weather), axis_(axis), year_(weatherYearOf(weather, axis)), sky_(year_), shadedSky_(sky_) {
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

Faces<FaceIrradiance> Conditions::irradiance(const Exposure& exposure, bool withBeam) const {
    std::array<double, 4> areasM2{};
    for (const Facade& facade : exposure.facades)
        areasM2[faceOfAzimuth(facade.azimuthDeg)] += facade.areaM2;

    Faces<FaceIrradiance> faces{.horizontal = {irradiance_.horizontal.totalWm2}};
    for (int index = 0; index < std::ssize(areasM2); ++index) {
        const auto member = Faces<FaceIrradiance>::all()[index];
        FaceIrradiance& face = faces.*member;
        if (areasM2[index] == 0 || settings_.facadeWm2.*Faces<std::optional<Series>>::all()[index]) {
            face = irradiance_.*member;
            continue;
        }
        const auto add = [&](Profile& sum, double share, const Profile& values) {
            sum.resize(values.size());
            std::ranges::transform(sum, values, sum.begin(), [share](double a, double b) { return a + share * b; });
        };
        for (const Facade& facade : exposure.facades) {
            if (faceOfAzimuth(facade.azimuthDeg) != index)
                continue;
            const PlaneIrradiance plane = shadedSky_.onPlane({90, facade.azimuthDeg}, facade.mask, settings_.albedo);
            const double share = facade.areaM2 / areasM2[index];
            add(face.totalWm2, share, plane.totalWm2());
            if (withBeam) {
                add(face.beamWm2, share, plane.beamWm2);
                add(face.cosIncidence, share, plane.cosIncidence);
            }
        }
        for (Profile* values : {&face.totalWm2, &face.beamWm2, &face.cosIncidence}) {
            if (!values->empty() && year_.axis != axis_)
                *values = resample(*values, Quantity::Level, axis_);
        }
    }
    return faces;
}

Profile Conditions::irradianceWm2(const Orientation& orientation) const {
    return resample(sky_.onPlane(orientation, settings_.albedo).totalWm2(), Quantity::Level, axis_);
}

Profile Conditions::pvKwh(const PvArray& array, const Exposure* exposure) const {
    const auto modelled = [&] {
        const PvSystem system{array.systemLoss, array.temperatureCoefficientPerK, array.inverterEfficiency,
                              array.dcAcRatio};
        const Orientation orientation{array.tiltDeg, array.azimuthDeg};
        const PlaneIrradiance plane = exposure ? shadedSky_.onPlane(orientation, exposure->roof, settings_.albedo)
                                               : sky_.onPlane(orientation, settings_.albedo);
        return resample(pvYieldKwhPerKwp(year_, plane, system), Quantity::Amount, axis_);
    };
    Profile yieldKwh = array.yieldKwhPerKwp ? array.yieldKwhPerKwp->on(axis_, Quantity::Amount) : modelled();
    for (double& kwh : yieldKwh)
        kwh *= array.peakKw;
    return yieldKwh;
}

} // namespace hearthplan
