#include "study/compare/comparisons.h"

#include "model/validation.h"
#include "study/compare/appraisal_output.h"
#include "study/compare/matrix_effects.h"
#include "study/compare/matrix_output.h"
#include "study/compare/pathway.h"
#include "study/compare/sensitivity.h"
#include "study/notices.h"
#include "study/wording.h"

#include <cmath>

namespace hearthplan {
namespace {

QString nameOf(const Matrix& matrix, int component, int option) {
    return QString::fromStdString(matrix.components()[component].options[option].name);
}

/// From the start only: with many options, every pair would be too many lines.
std::vector<Matrix::Move> movesFromStart(const Matrix& matrix) {
    std::vector<Matrix::Move> moves = matrix.moves();
    std::erase_if(moves, [](const Matrix::Move& move) { return move.from > 0; });
    return moves;
}

BarList spreads(const MatrixResults& results, int component, const QString& title, const QString& unit,
                double Outcome::*figure) {
    BarList bars{title,
                 unit,
                 {},
                 {{translated(Text::tr("Simulation")), Hue::Simulation}, {translated(Text::tr("SEMS")), Hue::Sems}}};
    for (int option = 0; option < std::ssize(results.matrix.components()[component].options); ++option) {
        bars.names += nameOf(results.matrix, component, option);
        for (const bool withSems : {false, true}) {
            const Spread spread = spreadOf(results, component, option, withSems, figure);
            BarSet& set = bars.sets[withSems ? 1 : 0];
            set.values.push_back(spread.mean);
            set.lows.push_back(spread.lowest);
            set.highs.push_back(spread.highest);
        }
    }
    return bars;
}

Section effectsSection(const MatrixResults& results) {
    Section section{.title = translated(Text::tr("Effects")),
                    .text = translated(Text::tr("A bar is the mean of all combinations that have the option, and its "
                                                "whisker runs from the lowest to the highest."))};
    for (int component = 0; component < results.matrix.semsComponent(); ++component) {
        section.diagrams.push_back({QString::fromStdString(results.matrix.components()[component].name),
                                    {spreads(results, component, translated(Text::tr("Energy bills")),
                                             unitWith("¤/a", results.currency), &Outcome::cost),
                                     spreads(results, component, translated(Text::tr("Grid import")),
                                             QStringLiteral("kWh/a"), &Outcome::gridImportKwh)}});
    }
    return section;
}

Section savingsSection(const MatrixResults& results) {
    const Matrix& matrix = results.matrix;
    const QString unit = unitWith("¤/a", results.currency);
    XyPlot plot{.xLabel = translated(Text::tr("Share of the cases (%)")), .yUnit = unit};
    Table table{headingOf(translated(Text::tr("Lower bills")), unit),
                {translated(Text::tr("Change")), translated(Text::tr("Cases")), translated(Text::tr("Least")),
                 translated(Text::tr("Mean")), translated(Text::tr("Most")), translated(Text::tr("Least with")),
                 translated(Text::tr("Most with"))}};
    for (const Matrix::Move& move : matrix.moves()) {
        const std::vector<HeldSaving> savings = rankedSavings(results, move);
        const auto others = [&](const HeldSaving& one) {
            return translated(matrix.describe(one.combination, move.component));
        };
        const auto count = static_cast<double>(savings.size());
        PointSet line{translated(matrix.describe(move)), distinctHue(plot.sets.size()),
                      count < 20 ? PointSet::Style::DottedLine : PointSet::Style::Line};
        for (const HeldSaving& one : savings) {
            line.x.push_back(100 * (static_cast<double>(line.x.size()) + 0.5) / count);
            line.y.push_back(one.saving);
            line.labels += others(one);
        }
        table.rows.push_back({line.name, Number{count}, Number{savings.front().saving}, Number{meanSaving(savings)},
                              Number{savings.back().saving}, others(savings.front()), others(savings.back())});
        if (move.from == 0)
            plot.sets.push_back(std::move(line));
    }
    return {.title = translated(Text::tr("Savings")),
            .tables = {table},
            .diagrams = {{translated(Text::tr("What each change saves, with the rest held")),
                          {plot},
                          translated(Text::tr("A case is one state of the other components. A jump in a line means "
                                              "that the change depends on one of them."))}}};
}

/// The move of the component that the study names, or else the one whose saving varies the most for its size.
Matrix::Move focusOf(const MatrixResults& results) {
    const Matrix& matrix = results.matrix;
    return std::ranges::max(movesFromStart(matrix), {}, [&](const Matrix::Move& move) {
        const std::vector<HeldSaving> savings = rankedSavings(results, move);
        return std::pair(matrix.components()[move.component].name == matrix.settings().focus,
                         savings.back().saving - savings.front().saving);
    });
}

Section interactionSection(const MatrixResults& results) {
    const Matrix& matrix = results.matrix;
    const QString unit = unitWith("¤/a", results.currency);
    const Matrix::Move focus = focusOf(results);
    const std::vector<HeldSaving> savings = rankedSavings(results, focus);
    Section section{.title = translated(Text::tr("Interaction")),
                    .text = translated(Text::tr("Each plot ranks what “%1” saves, coloured by another component. Where "
                                                "the colours lie apart, the two interact.")
                                           .arg(matrix.describe(focus)))};
    std::size_t hue = 0;
    for (int component = 0; component < std::ssize(matrix.components()); ++component) {
        if (component == focus.component)
            continue;
        const Matrix::Component& other = matrix.components()[component];
        if (section.diagrams.empty() || section.diagrams.back().diagrams.size() == 2) {
            section.diagrams.push_back(
                {.title = translated(Text::tr("Saving of “%1”").arg(matrix.describe(focus))), .sharesScale = true});
            hue = 0;
        }
        XyPlot plot{QString::fromStdString(other.name), translated(Text::tr("Rank")), unit, {}, true};
        for (const Matrix::Option& option : other.options)
            plot.sets.push_back({translated(Text::tr("%1: %2").arg(other.name).arg(option.name)), distinctHue(hue++),
                                 PointSet::Style::Dots});
        for (int rank = 0; rank < std::ssize(savings); ++rank) {
            PointSet& set = plot.sets[matrix.optionIn(savings[rank].combination, component)];
            set.x.push_back(rank + 1);
            set.y.push_back(savings[rank].saving);
        }
        section.diagrams.back().diagrams.emplace_back(std::move(plot));
    }

    Table table{headingOf(translated(Text::tr("Together, beyond the sum of the two")), unit), {QString()}};
    table.note = translated(Text::tr("The mean over all other options. Above zero two changes help each other; below "
                                     "it they compete for the same saving."));
    const std::vector<Matrix::Move> moves = movesFromStart(matrix);
    for (const Matrix::Move& move : moves) {
        table.headings += QString::number(table.headings.size());
        std::vector<Cell>& cells = table.rows.emplace_back(
            1, translated(Text::tr("%1. %2").arg(table.headings.back().toStdString()).arg(matrix.describe(move))));
        for (const Matrix::Move& other : moves)
            cells.emplace_back(
                Number{other.component == move.component ? std::nan("") : interactionOf(results, move, other)});
    }
    section.tables.push_back(std::move(table));
    return section;
}

Section combinationsSection(const MatrixResults& results, int best) {
    const Matrix& matrix = results.matrix;
    const QString unit = unitWith("¤/a", results.currency);
    XyPlot cloud{.xLabel = translated(Text::tr("CO₂ (t/a)")),
                 .yUnit = unit,
                 .sets = {{translated(Text::tr("Simulation")), Hue::Simulation, PointSet::Style::Dots},
                          {translated(Text::tr("SEMS")), Hue::Sems, PointSet::Style::Dots},
                          {translated(Text::tr("Start and cheapest")), Hue::Generator, PointSet::Style::Highlight}}};
    const auto plot = [&](PointSet& set, int combination, const QString& label) {
        set.x.push_back(results.appraisals[combination].year.co2Kg / 1000);
        set.y.push_back(results.appraisals[combination].annualCost);
        set.labels += label;
    };
    if (best != 0)
        plot(cloud.sets[2], 0, translated(Text::tr("Start")));
    plot(cloud.sets[2], best, translated(Text::tr("Cheapest")));

    std::vector<int> rows;
    for (int combination = 0; combination < matrix.combinationCount(); ++combination) {
        plot(cloud.sets[combination % 2], combination, translated(matrix.describe(combination)));
        if (combination % 2 == 0)
            rows.push_back(combination);
    }
    std::ranges::stable_sort(rows, {}, [&](int row) {
        return std::pair(!matrix.keepsHeld(row),
                         std::min(results.appraisals[row].annualCost, results.appraisals[row + 1].annualCost));
    });

    Table table{translated(Text::tr("All combinations, the cheapest first (%1)").arg(unit.toStdString()))};
    for (int component = 0; component < matrix.semsComponent(); ++component)
        table.headings += QString::fromStdString(matrix.components()[component].name);
    table.headings << translated(Text::tr("Bills")) << translated(Text::tr("Bills, SEMS"))
                   << translated(Text::tr("Full cost")) << translated(Text::tr("Full cost, SEMS"));
    if (!matrix.keepsHeld(rows.back()))
        table.note = translated(Text::tr("Those that change a held component come last, and cannot be the cheapest."));
    for (const int row : rows) {
        std::vector<Cell>& cells = table.rows.emplace_back();
        for (int component = 0; component < matrix.semsComponent(); ++component)
            cells.emplace_back(nameOf(matrix, component, matrix.optionIn(row, component)));
        const Appraisal& rules = results.appraisals[row];
        const Appraisal& sems = results.appraisals[row + 1];
        cells.insert(cells.end(), {Number{rules.year.cost}, Number{sems.year.cost}, Number{rules.annualCost},
                                   Number{sems.annualCost}});
    }
    return {.title = translated(Text::tr("Combinations")),
            .tables = {table},
            .diagrams = {{translated(Text::tr("Full annual cost against CO₂")), {cloud}}}};
}

int cheapestOf(const MatrixResults& results) {
    int best = 0;
    for (int combination = 0; combination < results.matrix.combinationCount(); ++combination) {
        if (results.matrix.keepsHeld(combination) && !results.appraisals[combination].isColder() &&
            results.appraisals[combination].annualCost < results.appraisals[best].annualCost)
            best = combination;
    }
    return best;
}

/// Where two components set the same key, the later one hides the other.
QStringList clashesOf(const Matrix& matrix) {
    std::map<std::string, const Matrix::Component*> owners;
    QStringList notices;
    for (const Matrix::Component& component : matrix.components()) {
        for (const Matrix::Option& option : component.options) {
            for (const auto& [part, list] : option.change.allParts()) {
                for (const auto& [key, value] : list.front().values()) {
                    const auto [owner, isFirst] = owners.try_emplace(keyPath(part, key), &component);
                    if (owner->second != &component)
                        notices += translated(Text::tr("“%1” and “%2” both set %3, and the second wins.")
                                                  .arg(owner->second->name)
                                                  .arg(component.name)
                                                  .arg(owner->first));
                }
            }
        }
    }
    notices.removeDuplicates();
    return notices;
}

QStringList noticesOf(const MatrixResults& results, const Study& study) {
    const Matrix& matrix = results.matrix;
    QStringList notices = costNotices(study) + clashesOf(matrix);
    if (matrix.semsComponent() == 0)
        notices += translated(Text::tr("No component has two ticked options, so only the SEMS is compared."));
    for (const Matrix::Move& move : movesFromStart(matrix))
        notices += noticesOf(Text::tr("“%1”").arg(matrix.describe(move)),
                             matrix.components()[move.component].options[move.to].change, study, matrix.households());
    // The first combination that has anything to say speaks for the others.
    for (int combination = 0; combination < matrix.combinationCount(); ++combination) {
        const QStringList own = noticesOf(Text::tr("“%1”").arg(matrix.describe(combination)),
                                          results.appraisals[combination], results.currency);
        if (!own.isEmpty())
            return notices + own;
    }
    return matrix.households().empty() ? QStringList(translated(Text::tr("The matrix applies to no building.")))
                                       : notices;
}

AnalysisResult run(const Study& study, ResultCache& cache, const RunOptions& options) {
    FigureWork work(study, cache, options);
    const MatrixResults results = runMatrix(work);
    const Matrix& matrix = results.matrix;
    const int best = cheapestOf(results);
    const Appraisal& cheapest = results.appraisals[best];
    const std::vector<Sensitivity> sensitivities =
        best == 0 ? std::vector<Sensitivity>() : sensitivitiesOf(work, matrix.courseOf(best), matrix.courseOf(0));

    const Text headline = best == 0
                              ? Text::tr("Of %1 combinations, none costs less overall than the start, at %4 a year.")
                              : Text::tr("Of %1 combinations, the cheapest overall is “%2”: %3 a year instead of %4.");
    Presentation view{translated(headline.arg(figureText(matrix.combinationCount() / 2.0))
                                     .arg(matrix.describe(best))
                                     .arg(moneyText(cheapest.annualCost, results.currency))
                                     .arg(moneyText(results.appraisals[0].annualCost, results.currency))),
                      best == 0 ? std::vector<KeyFigure>() : keyFiguresOf(cheapest, results.currency),
                      noticesOf(results, study)};
    view.sections.push_back(pathwaySection(results, pathwayOf(results, matrix.settings().order)));
    view.headline = (view.headline + u' ' + scopeOf(study, matrix.households())).trimmed();
    if (const std::vector<PathwayStep> steps = abatementOf(results); !steps.empty())
        view.sections.push_back(abatementSection(results, steps));
    if (matrix.semsComponent() > 0)
        view.sections.insert(view.sections.end(),
                             {effectsSection(results), savingsSection(results), interactionSection(results)});
    if (!sensitivities.empty())
        view.sections.push_back(tornadoSection(sensitivities, Text::tr("the cheapest combination"),
                                               cheapest.returns.netPresentValue, results.currency));
    view.sections.push_back(combinationsSection(results, best));

    JsonWriter json;
    writeMatrix(json.beginObject(), results);
    writeCombination(json.key("best").beginObject(), matrix, best);
    writeSensitivities(json.endObject(), sensitivities);
    return {view, finished(json, view.notices)};
}

} // namespace

Analysis matrixAnalysis() {
    return {"matrix",
            Text::tr("Scenario matrix"),
            {Text::tr("Every combination of the ticked options is operated for a year, under plain rules and under a "
                      "SEMS with perfect foresight (Yu et al. 2022, chapter 3). "
                      "The first option of each component is what is there today. The pathway takes one change at a "
                      "time, so it can miss changes that pay only together; the "
                      "cheapest combination does not."),
             moneyMethod()},
            {"economics", "costs"},
            run};
}

} // namespace hearthplan
