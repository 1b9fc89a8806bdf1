#include "study/analysis.h"

#include "model/study.h"
#include "study/calibration/analyses.h"
#include "study/community/analyses.h"
#include "study/compare/comparisons.h"
#include "study/district/district_analysis.h"
#include "study/municipal/municipal_analysis.h"
#include "study/regional/regional_analysis.h"

namespace hearthplan {

std::span<const Analysis> analyses() {
    static const std::array all{scenarioAnalysis(),    matrixAnalysis(),      sizingAnalysis(),
                                controlAnalysis(),     communityAnalysis(),   coordinationAnalysis(),
                                calibrationAnalysis(), peakShavingAnalysis(), districtAnalysis(),
                                municipalAnalysis(),   regionalAnalysis()};
    return all;
}

bool usesTariff(const Study& study, std::span<const Analysis> asked) {
    return householdCount(study) > 0 || asked.empty() || std::ranges::any_of(asked, [](const Analysis& kind) {
               return kind.key != "pathway" && kind.key != "region";
           });
}

const Analysis& analysisNamed(std::string_view key) {
    return *std::ranges::find(analyses(), key, &Analysis::key);
}

} // namespace hearthplan
