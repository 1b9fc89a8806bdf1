#pragma once

#include "model/series.h"

#include <optional>

namespace hearthplan {

/// Something that each face of a building has one of.
template <class T>
struct Faces {
    T north{};
    T east{};
    T south{};
    T west{};
    T horizontal{};

    static constexpr std::array<T Faces::*, 5> all() {
        return {&Faces::north, &Faces::east, &Faces::south, &Faces::west, &Faces::horizontal};
    }
};

/// One thermal zone in the terms of ISO 13790 annex C. Defaults and ranges are in the field tables.
struct Building {
    double floorAreaM2{};
    double hOpaqueWK{};
    double hWindowWK{};
    double hVentilationWK{};
    double capacityJM2K{};
    double massAreaFactor{};
    Series internalGainsWM2;
    Faces<double> solarApertureM2;
    double shadingAboveC{};
    double shadedShare{};

    double innerAreaFactor{};
    double hAirSurfaceWM2K{};
    double hSurfaceMassWM2K{};
    Faces<double> opaqueApertureM2;
    double skyLossW{};
    /// Direct sun through glazing is weighted by 1 + c1 θ + c2 θ² + c3 θ³, with the angle of incidence in radians.
    double glazingAngle1{};
    double glazingAngle2{};
    double glazingAngle3{};
    std::optional<double> initialMassC;

    [[nodiscard]] bool glazingDependsOnAngle() const {
        return glazingAngle1 != 0 || glazingAngle2 != 0 || glazingAngle3 != 0;
    }
};

} // namespace hearthplan
