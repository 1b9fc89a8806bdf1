#pragma once

#include "household/result.h"
#include "household/study.h"

#include <deque>
#include <list>
#include <mutex>

namespace hearthplan {

class Conditions;

/// What has been computed, by the inputs that it came from, so that undo and repeats cost nothing. Thread-safe.
/// Totals are kept for every household; schedules only for those used last, within a fixed amount of memory.
class ResultCache {
public:
    ResultCache() = default;
    explicit ResultCache(const ResultSet& results, const FigureSet& figures = {});

    [[nodiscard]] SharedResult find(std::uint64_t inputs) const;
    /// Returns the result, with what was already known and it lacks.
    SharedResult store(std::uint64_t inputs, HouseholdResult result);
    /// Marks a result's schedules as the last to be given up.
    void touch(std::uint64_t inputs);

    /// The results that belong to the study's households.
    [[nodiscard]] ResultSet resultsOf(const Study& study) const;
    /// Forgets all other results, once there are many of them.
    void trimTo(const Study& study);

    [[nodiscard]] std::optional<Figures> findFigures(std::uint64_t inputs);
    /// Beyond a fixed amount of memory, those that have not been used for longest are forgotten.
    void storeFigures(std::uint64_t inputs, Figures figures);
    /// Those used last, as many as are worth saving.
    [[nodiscard]] FigureSet figures() const;

    std::shared_ptr<const Conditions> conditionsOf(const Study& study);

private:
    mutable std::mutex mutex_;
    ResultSet results_;
    std::deque<std::uint64_t> withSchedules_;  ///< oldest first
    std::list<FigureSet::value_type> figures_; ///< the last used first
    std::map<std::uint64_t, decltype(figures_)::iterator> figuresByInputs_;
    std::size_t figureCount_ = 0;

    std::mutex conditionsMutex_;
    std::uint64_t site_ = 0;
    std::shared_ptr<const Conditions> conditions_;
};

} // namespace hearthplan
