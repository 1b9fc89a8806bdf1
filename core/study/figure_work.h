#pragma once

#include "study/runner.h"

namespace hearthplan {

/// Gets the figures that an analysis needs: from the cache, or else by computing them on all threads.
class FigureWork {
public:
    struct Job {
        std::uint64_t inputs = 0; ///< a digest of all that the figures depend on, their kind included
        std::function<Figures()> compute;
    };

    FigureWork(const Study& study, ResultCache& cache, const RunOptions& options)
        : study_(study), cache_(cache), options_(options) {}

    /// In the order of the jobs. Throws Cancelled, and whatever a job throws.
    std::vector<Figures> run(const std::vector<Job>& jobs);

    [[nodiscard]] const Study& study() const { return study_; }
    [[nodiscard]] ResultCache& cache() const { return cache_; }
    [[nodiscard]] const RunOptions& options() const { return options_; }

private:
    const Study& study_;
    ResultCache& cache_;
    const RunOptions& options_;
    int computedCount_ = 0;
};

} // namespace hearthplan
