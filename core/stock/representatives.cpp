#include "stock/representatives.h"

#include "building/envelope.h"
#include "building/zone.h"
#include "model/arithmetic.h"
#include "model/fields/tables.h"
#include "model/k_means.h"

namespace hearthplan::stock {
namespace {

constexpr double coolingC = 26;
constexpr double gainsWM2 = 3;

/// Buildings are alike if their losses are in the same ratio, not the same amount apart.
Signature featuresOf(const Signature& signature) {
    const double lossWK = signature[0] + signature[1] + signature[2] + 1e-6;
    return {3 * std::log(lossWK), signature[1] / lossWK, signature[2] / lossWK, 0.7 * std::log(signature[3] + 0.005)};
}

} // namespace

Signature signatureOf(const EnvelopeAreas& body, const Construction& construction) {
    const ZoneFigures zone = zoneFiguresOf(body, construction);
    const Faces<double>& aperture = zone.solarApertureM2;
    return {zone.hOpaqueWK / body.floorAreaM2, zone.hWindowWK / body.floorAreaM2,
            zone.hVentilationWK / body.floorAreaM2,
            (aperture.north + aperture.east + aperture.south + aperture.west) / body.floorAreaM2};
}

Representatives::Representatives(std::span<const Signature> sample, int count, const district::HourlyWeather& weather,
                                 double heatingC)
    : outdoorC_(weather.outdoorC), wallSunWm2_(outdoorC_.size()), gainsW_(outdoorC_.size(), gainsWM2),
      heatingC_(heatingC) {
    for (const FaceIrradiance* face :
         {&weather.irradiance.north, &weather.irradiance.east, &weather.irradiance.south, &weather.irradiance.west})
        addInto(wallSunWm2_, face->totalWm2, 0.25);
    std::vector<std::vector<double>> points;
    for (const Signature& signature : sample) {
        const Signature features = featuresOf(signature);
        points.emplace_back(features.begin(), features.end());
    }
    for (const std::size_t member : mostCentral(points, kMeans(points, count))) {
        One& one = all_.emplace_back(One{sample[member], simulate(sample[member])});
        one.heatKwhM2 = sumOf(one.year.heatingW) / 1000;
        for (std::size_t part = 0; part < one.signature.size(); ++part) {
            const double change = 0.02 * one.signature[part] + 1e-4;
            Signature changed = one.signature;
            changed[part] += change;
            one.slopes[part] = (sumOf(simulate(changed).heatingW) / 1000 - one.heatKwhM2) / change;
        }
        features_.push_back(featuresOf(one.signature));
    }
}

Representatives::Estimate Representatives::estimate(const Signature& signature) const {
    const Signature features = featuresOf(signature);
    const auto nearest =
        std::ranges::min_element(features_, {},
                                 [&](const Signature& other) {
                                     double sum = 0;
                                     for (std::size_t part = 0; part < features.size(); ++part)
                                         sum += (features[part] - other[part]) * (features[part] - other[part]);
                                     return sum;
                                 }) -
        features_.begin();
    const One& one = all_[nearest];
    double heatKwhM2 = one.heatKwhM2;
    for (std::size_t part = 0; part < signature.size(); ++part)
        heatKwhM2 += one.slopes[part] * (signature[part] - one.signature[part]);
    return {static_cast<int>(nearest), one.heatKwhM2 > 0 ? std::max(0.0, heatKwhM2) : 0};
}

SimulatedYear Representatives::simulate(const Signature& signature) const {
    static const Building usual = buildingTable().read({});
    Building building = usual;
    building.floorAreaM2 = 1;
    building.hOpaqueWK = std::min(signature[0], 0.9 * usual.hSurfaceMassWM2K * usual.massAreaFactor);
    building.hWindowWK = signature[1];
    building.hVentilationWK = signature[2];
    Profile solarW(outdoorC_.size());
    addInto(solarW, wallSunWm2_, signature[3]);
    const Zone zone = makeZone(building, {outdoorC_, gainsW_, solarW}, 1, heatingC_);

    SimulatedYear year{Profile(outdoorC_.size()), Profile(outdoorC_.size())};
    const double kwhPerKelvin = 1 / zone.air.kelvinPerKwh;
    double massC = zone.initialMassC;
    for (int hour = 0; hour < std::ssize(outdoorC_); ++hour) {
        const double freeC = zone.air.at(hour, massC, 0);
        const double heatKwh = (std::clamp(freeC, heatingC_, coolingC) - freeC) * kwhPerKelvin;
        massC = zone.mass.at(hour, massC, heatKwh);
        year.heatingW[hour] = std::max(0.0, 1000 * heatKwh);
        year.coolingW[hour] = std::max(0.0, -1000 * heatKwh);
    }
    return year;
}

} // namespace hearthplan::stock
