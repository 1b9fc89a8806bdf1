#include "building/solar_gain.h"

#include <algorithm>
#include <cmath>

namespace hearthplan {
namespace {

void addScaled(Profile& sum, double factor, const Profile& values) {
    for (std::size_t i = 0; factor != 0 && i < values.size(); ++i)
        sum[i] += factor * values[i];
}

/// What the glazing lets through of the direct sun beyond, or short of, its value at normal incidence.
Profile angularChangeWm2(const Building& building, const FaceIrradiance& face) {
    Profile change(face.beamWm2.size());
    for (std::size_t i = 0; i < change.size(); ++i) {
        const double angle = std::acos(std::clamp(face.cosIncidence[i], 0.0, 1.0));
        const double polynomial =
            angle * (building.glazingAngle1 + angle * (building.glazingAngle2 + angle * building.glazingAngle3));
        change[i] = face.beamWm2[i] * std::max(polynomial, -1.0);
    }
    return change;
}

} // namespace

Profile solarGainW(const Building& building, const Faces<FaceIrradiance>& irradiance, const Profile& outdoorC) {

    const auto areas = Faces<double>::all();
    const auto faces = Faces<FaceIrradiance>::all();

    Profile gainW(outdoorC.size());
    for (std::size_t face = 0; face < faces.size(); ++face) {
        const double apertureM2 = building.solarApertureM2.*areas[face];
        addScaled(gainW, apertureM2, (irradiance.*faces[face]).totalWm2);
        if (building.glazingDependsOnAngle())
            addScaled(gainW, apertureM2, angularChangeWm2(building, irradiance.*faces[face]));
    }
    for (std::size_t i = 0; i < gainW.size(); ++i)
        gainW[i] =
            gainW[i] * (outdoorC[i] >= building.shadingAboveC ? 1 - building.shadedShare : 1) - building.skyLossW;
    for (std::size_t face = 0; face < faces.size(); ++face)
        addScaled(gainW, building.opaqueApertureM2.*areas[face], (irradiance.*faces[face]).totalWm2);
    return gainW;
}

} // namespace hearthplan
