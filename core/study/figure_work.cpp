#include "study/figure_work.h"

#include "model/digest.h"

namespace hearthplan {

std::vector<Figures> FigureWork::run(const std::vector<Job>& jobs) {
    const auto keyOf = [](const Job& job) { return Digest().addBits(resultsRevision).addBits(job.inputs).value(); };
    FigureSet found;
    std::vector<const Job*> missing;
    for (const Job& job : jobs) {
        const auto [entry, isFirst] = found.try_emplace(keyOf(job));
        if (!isFirst)
            continue;
        if (std::optional<Figures> known = cache_.findFigures(entry->first))
            entry->second = std::move(*known);
        else
            missing.push_back(&job);
    }

    const int total = computedCount_ + static_cast<int>(missing.size());
    std::mutex mutex;
    if (options_.onProgress && !missing.empty())
        options_.onProgress(computedCount_, total);
    inParallel(missing.size(), options_, [&](std::size_t index) {
        const std::uint64_t key = keyOf(*missing[index]);
        cache_.storeFigures(key, found.at(key) = missing[index]->compute());
        const std::scoped_lock lock(mutex);
        ++computedCount_;
        if (options_.onProgress)
            options_.onProgress(computedCount_, total);
    });

    std::vector<Figures> figures;
    figures.reserve(jobs.size());
    for (const Job& job : jobs)
        figures.push_back(found.at(keyOf(job)));
    return figures;
}

} // namespace hearthplan
