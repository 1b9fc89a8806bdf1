#pragma once

#include "report/report.h"
#include "study/analysis.h"

// The chapters that `composeReport` puts together.
namespace hearthplan {

Chapter siteChapter(const Study& study, const Conditions& conditions, bool withTariff);

/// An overview, unless the only building is among the `detailed`, and then a chapter for each of those.
std::vector<Chapter> buildingChapters(const Study& study, const std::vector<int>& detailed, ResultCache& cache,
                                      const RunOptions& options);

Chapter assumptionsChapter(const Study& study, const std::vector<int>& detailed, std::span<const Analysis> asked);

Chapter methodChapter(const Study& study, std::span<const Analysis> asked);

} // namespace hearthplan
