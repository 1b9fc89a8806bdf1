#pragma once

#include "climate/sky.h"
#include "model/exposure.h"

namespace hearthplan {

/// A Sky seen past other buildings.
class ShadedSky {
public:
    /// `sky` must outlive it.
    explicit ShadedSky(const Sky& sky);

    /// The mask cuts the beam patch by patch, and the diffuse light by the share of the plane's sky that it hides.
    /// What hides the sky gives back `albedo` of it.
    [[nodiscard]] PlaneIrradiance onPlane(Orientation orientation, const SkyMask& mask, double albedo) const;

private:
    const Sky& sky_;
    std::vector<int> sunPatches_;
};

} // namespace hearthplan
