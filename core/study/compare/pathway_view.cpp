#include "study/compare/pathway.h"

#include "study/compare/appraisal_output.h"
#include "study/wording.h"

#include <cmath>

namespace hearthplan {

Section pathwaySection(const MatrixResults& results, const std::vector<PathwayStep>& steps) {
    const auto heading = [&](const Text& label, const char* unit) {
        return headingOf(translated(label), unitWith(unit, results.currency));
    };
    BarList bars{.unit = unitWith("¤/a", results.currency),
                 .sets = {{translated(Text::tr("Energy bills")), Hue::Grid},
                          {translated(Text::tr("Capital, upkeep and the rest")), Hue::Battery}},
                 .layout = BarList::Layout::Stacked};
    Table table{translated(Text::tr("Step by step")),
                {translated(Text::tr("Measure")), heading(Text::tr("Energy bills"), "¤/a"),
                 heading(Text::tr("Lower bills"), "¤/a"), heading(Text::tr("Investment"), "¤"),
                 heading(Text::tr("Full annual cost"), "¤/a"), heading(Text::tr("CO₂"), "kg/a")}};
    const auto add = [&](const QString& name, const Appraisal& now, const Appraisal* before) {
        bars.names += name;
        bars.sets[0].values.push_back(now.year.cost);
        bars.sets[1].values.push_back(now.annualCost - now.year.cost);
        table.rows.push_back({name, Number{now.year.cost},
                              Number{before ? shownSaving(before->year.cost, now.year.cost) : std::nan("")},
                              Number{before ? now.investment - before->investment : std::nan("")},
                              Number{now.annualCost}, Number{now.year.co2Kg}});
    };
    add(translated(Text::tr("At the start")), results.appraisals.front(), nullptr);
    for (const PathwayStep& step : steps) {
        add(translated(
                Text::tr("%1. %2").arg(static_cast<double>(bars.names.size())).arg(results.matrix.describe(step.move))),
            results.appraisals[step.after], &results.appraisals[step.before]);
    }
    const bool byBills = results.matrix.settings().order == PathwayOrder::OperatingCost;
    return {.title = translated(Text::tr("Pathway")),
            .tables = {table},
            .diagrams = {{translated(Text::tr("Annual cost after each step")), {bars}}},
            .text =
                byBills
                    ? translated(Text::tr(
                          "Each step is the change that lowers the energy bills the most, whatever it costs to buy."))
                    : translated(Text::tr("Each step is the change that lowers the full annual cost the most. The "
                                          "pathway ends where none does."))};
}

Section abatementSection(const MatrixResults& results, const std::vector<PathwayStep>& steps) {
    const QString perTonne = unitWith("¤/t", results.currency);
    BlockChart chart{.xLabel = translated(Text::tr("CO₂ avoided (t/a)")), .yUnit = perTonne};
    Table table{translated(Text::tr("Measures by cost of avoided CO₂")),
                {translated(Text::tr("Measure")), chart.xLabel, headingOf(translated(Text::tr("Cost")), perTonne),
                 translated(Text::tr("CO₂ left (t/a)"))}};
    for (const PathwayStep& step : steps) {
        const BlockChart::Block block{translated(results.matrix.describe(step.move)), distinctHue(chart.blocks.size()),
                                      co2SavingT(results, step), abatementCostPerT(results, step)};
        chart.blocks.push_back(block);
        table.rows.push_back({block.name, Number{block.width, 2}, Number{block.height},
                              Number{results.appraisals[step.after].year.co2Kg / 1000, 2}});
    }
    return {.title = translated(Text::tr("CO₂")),
            .tables = {table},
            .diagrams = {{translated(Text::tr("Cost of avoiding CO₂")),
                          {chart},
                          translated(Text::tr(
                              "Each measure counts on top of those to its left. One below zero pays for itself."))}}};
}

} // namespace hearthplan
