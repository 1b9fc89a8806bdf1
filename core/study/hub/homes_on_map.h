#pragma once

#include "building/envelope.h"
#include "model/size_class.h"
#include "study/runner.h"

namespace hearthplan {

struct HomeOnMap {
    int household = 0;
    SizeClass sizeClass{};
    std::optional<int> yearBuilt;
    EnvelopeAreas body;
    Construction construction;          ///< with any added insulation
    bool isConstructionEntered = false; ///< more of it than the use, the year and the dwellings
    bool isRetrofitted = false;
};

/// The residential buildings that have an outline. Throws Cancelled.
std::vector<HomeOnMap> homesOnMap(const Study& study, const RunOptions& options);

} // namespace hearthplan
