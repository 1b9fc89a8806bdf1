#pragma once

#include "model/cancellation.h"
#include "study/result_cache.h"

#include <functional>

namespace hearthplan {

/// Beyond this many households, their SEMS runs on request only.
inline constexpr int mostOptimisedUnasked = 200;

/// What is wanted of one household.
struct Task {
    int household = 0;
    bool withSems = true;
    bool withSchedules = false;

    [[nodiscard]] bool isMetBy(const SharedResult& result) const {
        if (!result || (withSems && !result->sems))
            return false;
        return !withSchedules || (result->simulation.schedule && (!withSems || result->sems->schedule));
    }
};

struct RunOptions {
    lp::Method method = lp::Method::Staged;
    int threads = 0; ///< 0 is one per core
    Cancellation cancellation;
    /// Analyses tell how many of the computations that they have found missing so far are done, from any thread.
    std::function<void(int done, int total)> onProgress;
};

/// Calls `work` with each number below `count`, in order but on several threads. Returns when all have ended, and
/// throws what any of them threw.
void inParallel(std::size_t count, const RunOptions& options, const std::function<void(std::size_t)>& work);

/// From the cache where that has what the task wants. Throws Cancelled.
SharedResult runHousehold(const Study& study, const Task& task, ResultCache& cache, const RunOptions& options = {});

/// Works through the tasks in order, on several threads, which call `onResult` concurrently. Returns when all have
/// ended, and throws what any of them threw.
void runHouseholds(const Study& study, std::span<const Task> tasks, ResultCache& cache, const RunOptions& options,
                   const std::function<void(const Task&, const SharedResult&)>& onResult);

/// A household's SEMS programme as free-format MPS.
std::string householdAsMps(const Study& study, int household, ResultCache& cache);

} // namespace hearthplan
