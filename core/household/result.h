#pragma once

#include "household/sems/optimality.h"
#include "household/summary.h"

#include <cstdint>
#include <map>
#include <memory>

namespace hearthplan {

/// Raise this when a correction changes results, so that those in saved projects are computed anew.
inline constexpr int resultsRevision = 1;

/// The year under one controller.
struct Operation {
    Summary summary;
    std::shared_ptr<const Schedule> schedule; ///< megabytes each, so kept for a few households only
};

struct HouseholdResult {
    Operation simulation;
    std::optional<Operation> sems;
    Optimality optimality;

    [[nodiscard]] HouseholdResult withoutSchedules() const {
        HouseholdResult lean = *this;
        lean.simulation.schedule.reset();
        if (lean.sems)
            lean.sems->schedule.reset();
        return lean;
    }
};

using SharedResult = std::shared_ptr<const HouseholdResult>;

/// By Study::digest(), so that a result can never be taken for that of other inputs.
using ResultSet = std::map<std::uint64_t, SharedResult>;

/// The few numbers that an analysis keeps of a long computation, by a digest of all that went into it.
using Figures = std::vector<double>;
using FigureSet = std::map<std::uint64_t, Figures>;

} // namespace hearthplan
