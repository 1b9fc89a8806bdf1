#include "study/result_cache.h"

#include "household/conditions.h"
#include "model/study.h"

namespace hearthplan {
namespace {

/// Twelve hourly households, or three at 15 minutes: about 60 MB.
constexpr std::size_t keptSteps = 12 * 8784;
constexpr int spareResults = 2000;
/// Single numbers: about 190 and 50 MB.
constexpr std::size_t keptFigures = 24'000'000;
constexpr std::size_t savedFigures = 6'000'000;

} // namespace

ResultCache::ResultCache(const ResultSet& results, const FigureSet& figures) {
    for (const auto& [inputs, numbers] : figures)
        storeFigures(inputs, numbers);
    for (const auto& [inputs, result] : results)
        store(inputs, *result);
}

SharedResult ResultCache::find(std::uint64_t inputs) const {
    const std::scoped_lock lock(mutex_);
    const auto entry = results_.find(inputs);
    return entry == results_.end() ? nullptr : entry->second;
}

SharedResult ResultCache::store(std::uint64_t inputs, HouseholdResult result) {
    const std::scoped_lock lock(mutex_);
    SharedResult& entry = results_[inputs];
    if (entry && !result.simulation.schedule)
        result.simulation.schedule = entry->simulation.schedule;
    if (entry && entry->sems && (!result.sems || entry->sems->schedule)) {
        result.sems = entry->sems;
        result.optimality = entry->optimality;
    }
    SharedResult stored = entry = std::make_shared<HouseholdResult>(std::move(result));

    if (const auto& schedule = stored->simulation.schedule) {
        std::erase(withSchedules_, inputs);
        withSchedules_.push_back(inputs);
        for (; withSchedules_.size() * schedule->size() > keptSteps; withSchedules_.pop_front()) {
            SharedResult& oldest = results_[withSchedules_.front()];
            oldest = std::make_shared<HouseholdResult>(oldest->withoutSchedules());
        }
    }
    return stored;
}

void ResultCache::touch(std::uint64_t inputs) {
    const std::scoped_lock lock(mutex_);
    if (std::erase(withSchedules_, inputs) > 0)
        withSchedules_.push_back(inputs);
}

ResultSet ResultCache::resultsOf(const Study& study) const {
    ResultSet own;
    for (int index = 0; index < householdCount(study); ++index) {
        const std::uint64_t inputs = study.digest(index);
        if (SharedResult result = find(inputs))
            own[inputs] = std::move(result);
    }
    return own;
}

void ResultCache::trimTo(const Study& study) {
    std::unique_lock lock(mutex_);
    if (std::ssize(results_) <= 2 * householdCount(study) + spareResults)
        return;
    lock.unlock();
    const ResultSet own = resultsOf(study);
    lock.lock();
    std::erase_if(results_, [&](const auto& entry) { return !own.contains(entry.first); });
    std::erase_if(withSchedules_, [&](std::uint64_t inputs) { return !own.contains(inputs); });
}

std::optional<Figures> ResultCache::findFigures(std::uint64_t inputs) {
    const std::scoped_lock lock(mutex_);
    const auto entry = figuresByInputs_.find(inputs);
    if (entry == figuresByInputs_.end())
        return std::nullopt;
    figures_.splice(figures_.begin(), figures_, entry->second);
    return entry->second->second;
}

void ResultCache::storeFigures(std::uint64_t inputs, Figures figures) {
    const std::scoped_lock lock(mutex_);
    if (figuresByInputs_.contains(inputs))
        return;
    figureCount_ += figures.size();
    figuresByInputs_[inputs] = figures_.emplace(figures_.begin(), inputs, std::move(figures));
    for (; figureCount_ > keptFigures; figures_.pop_back()) {
        figureCount_ -= figures_.back().second.size();
        figuresByInputs_.erase(figures_.back().first);
    }
}

FigureSet ResultCache::figures() const {
    const std::scoped_lock lock(mutex_);
    FigureSet recent;
    std::size_t count = 0;
    for (auto entry = figures_.begin(); entry != figures_.end() && (count += entry->second.size()) <= savedFigures;
         ++entry)
        recent.insert(*entry);
    return recent;
}

std::shared_ptr<const Conditions> ResultCache::conditionsOf(const Study& study) {
    const std::scoped_lock lock(conditionsMutex_);
    if (const std::uint64_t site = siteDigest(study); !conditions_ || site != site_) {
        conditions_ = std::make_shared<Conditions>(weatherOf(study), timeOf(study));
        site_ = site;
    }
    return conditions_;
}

} // namespace hearthplan
