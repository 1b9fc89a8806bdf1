#pragma once

#include "model/building.h"

namespace hearthplan {

/// The sun on one face of a building. Its direct part is unknown, and empty, where the user gave only the total.
struct FaceIrradiance {
    Profile totalWm2;
    Profile beamWm2;
    Profile cosIncidence;
};

/// The sun through the windows and on the walls, less what the envelope radiates to the sky (ISO 13790, 11.3.2).
/// The occupants shade the windows on hot hours (Yu et al. 2022, 2.1.2.4).
Profile solarGainW(const Building& building, const Faces<FaceIrradiance>& irradiance, const Profile& outdoorC);

} // namespace hearthplan
