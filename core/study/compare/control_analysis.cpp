#include "study/compare/comparisons.h"

#include "model/changes.h"
#include "model/fields/planning_tables.h"
#include "model/rolling_settings.h"
#include "study/compare/appraisal_output.h"
#include "study/household_charts.h"
#include "study/wording.h"

#include <cmath>

namespace hearthplan {
namespace {

constexpr std::array controls{Control::Rules, Control::Rolling, Control::Sems};

/// In the order of `controls`.
using Outcomes = std::array<Outcome, controls.size()>;

/// Of what perfect foresight would save; NaN where that is next to nothing.
double reachedShare(const Outcomes& years) {
    const double possible = years[0].cost - years[2].cost;
    return possible >= 0.5 ? (years[0].cost - years[1].cost) / possible : std::nan("");
}

QString headlineOf(const Outcomes& years, const std::string& currency) {
    const double realistic = shownSaving(years[0].cost, years[1].cost);
    const double perfect = shownSaving(years[0].cost, years[2].cost);
    const Text sentence =
        perfect < 1 ? Text::tr("Smart control has nothing to gain here, even with perfect foresight.")
        : realistic <= 0
            ? Text::tr(
                  "A SEMS that plans on forecasts saves nothing here. With perfect foresight it would save %2 a year.")
            : Text::tr("A SEMS that plans on forecasts saves %1 a year. With perfect foresight it would save %2.");
    return translated(sentence.arg(moneyText(realistic, currency)).arg(moneyText(perfect, currency)));
}

Section overview(const Outcomes& years, const std::string& currency) {
    const QString money = QString::fromStdString(currency);
    Chart monthly{{}, money, monthNames()};
    for (const std::size_t index : {1U, 2U}) {
        Trace& trace = monthly.traces.emplace_back(
            Trace{translated(labelOf(controls[index])), index == 1 ? Hue::Generator : Hue::Sems, Mark::Bar});
        std::ranges::transform(years[0].monthCost, years[index].monthCost, std::back_inserter(trace.values),
                               std::minus<>());
    }

    Table table{translated(Text::tr("The year")), {QString()}};
    table.note = translated(Text::tr(
        "Rooms outside the comfort band and stores left emptier are charged, so that no controller gains by them."));
    for (const Control control : controls)
        table.headings += translated(labelOf(control));
    const auto add = [&](const QString& heading, int decimals, double (*valueOf)(const Outcome&)) {
        std::vector<Cell>& cells = table.rows.emplace_back(1, heading);
        for (const Outcome& year : years)
            cells.emplace_back(Number{valueOf(year), decimals});
    };
    add(headingOf(translated(Text::tr("Energy bills")), money), 2,
        [](const Outcome& year) { return year.cost - year.charges; });
    add(headingOf(translated(Text::tr("Charged for comfort and stores")), money), 2,
        [](const Outcome& year) { return year.charges; });
    add(headingOf(translated(Text::tr("Cost")), money), 2, [](const Outcome& year) { return year.cost; });
    add(translated(Text::tr("Comfort missed (K h)")), 1, [](const Outcome& year) { return year.missedComfortKh; });
    add(translated(Text::tr("Grid import (kWh)")), 0, [](const Outcome& year) { return year.gridImportKwh; });
    add(translated(Text::tr("Grid export (kWh)")), 0, [](const Outcome& year) { return year.gridExportKwh; });
    add(translated(Text::tr("CO₂ (kg)")), 0, [](const Outcome& year) { return year.co2Kg; });
    return {translated(Text::tr("Three controllers")),
            {{translated(Text::tr("Lower bills than under plain rules, by month")), {monthly}}},
            {table}};
}

void writeOutcomes(JsonWriter& json, const Outcomes& years) {
    const std::array keys{"simulation", "rolling", "sems"};
    for (std::size_t index = 0; index < keys.size(); ++index) {
        writeOutcome(json.key(keys[index]).beginObject(), years[index]);
        if (controls[index] == Control::Rolling)
            json.key("charges")
                .figure(years[index].charges)
                .key("missed_comfort_kh")
                .figure(years[index].missedComfortKh);
        json.endObject();
    }
    json.key("reached_share").figure(reachedShare(years));
}

AnalysisResult run(const Study& study, ResultCache& cache, const RunOptions& options) {
    const std::vector<int> households =
        householdsNamed(study, rollingTable().read(study.record().part("rolling")).households);
    std::vector<Variant> variants;
    for (const int index : households) {
        for (const Control control : controls)
            variants.push_back({index, study.record().part("households", index), control});
    }
    FigureWork work(study, cache, options);
    const std::vector<Outcome> outcomes = outcomesOf(work, variants);

    const std::string currency = currencyOf(study);
    const QString money = QString::fromStdString(currency);
    Table each{headingOf(translated(Text::tr("Cost by building")), money), {translated(Text::tr("Building"))}};
    for (const Control control : controls)
        each.headings += translated(labelOf(control));
    each.headings += translated(Text::tr("Reached (%)"));
    Outcomes total;
    JsonWriter json;
    json.beginObject().key("households").beginList();
    for (std::size_t position = 0; position < households.size(); ++position) {
        const std::string name = householdName(study, households[position]);
        std::vector<Cell>& cells = each.rows.emplace_back(1, QString::fromStdString(name));
        Outcomes years;
        for (std::size_t index = 0; index < controls.size(); ++index) {
            years[index] = outcomes[position * controls.size() + index];
            total[index].add(years[index], householdWeight(study, households[position]));
            cells.emplace_back(Number{years[index].cost});
        }
        cells.emplace_back(Number{100 * reachedShare(years)});
        writeOutcomes(json.beginObject().key("name").text(name), years);
        json.endObject();
    }
    writeOutcomes(json.endList(), total);

    Presentation view{headlineOf(total, currency),
                      {{translated(labelOf(Control::Rules)),
                        money,
                        {total[0].cost},
                        {},
                        translated(Text::tr("They see neither prices nor the future.")),
                        translated(Text::tr("a year"))},
                       {translated(labelOf(Control::Rolling)),
                        money,
                        {total[1].cost},
                        {},
                        translated(Text::tr("It plans a day or two ahead, on imperfect forecasts.")),
                        translated(Text::tr("on forecasts"))},
                       {translated(labelOf(Control::Sems)),
                        money,
                        {total[2].cost},
                        {},
                        translated(Text::tr("It knows the whole year. No controller can do better.")),
                        translated(Text::tr("the bound"))},
                       {translated(Text::tr("Reached")),
                        QStringLiteral("%"),
                        {100 * reachedShare(total)},
                        {},
                        translated(Text::tr("The realistic saving as a share of the perfect one.")),
                        translated(Text::tr("of the possible saving"))}},
                      {},
                      {overview(total, currency)}};
    if (total[2].unprovenGap >= 0.5)
        view.notices += translated(
            Text::tr("At these prices the perfect SEMS is not proven optimal. The true bound may be up to %1 lower.")
                .arg(moneyText(total[2].unprovenGap, currency)));
    view.headline = (view.headline + u' ' + scopeOf(study, households)).trimmed();
    if (households.size() > 1)
        view.sections[0].tables.push_back(std::move(each));
    return {view, finished(json, view.notices)};
}

} // namespace

Analysis controlAnalysis() {
    return {"rolling",
            Text::tr("Control"),
            {Text::tr("The realistic SEMS plans a day or two ahead, on forecasts of temperature, sun and demand whose "
                      "errors are drawn at random, and plans anew every few hours. "
                      "It knows prices and trips. In between, thermostats and the battery meet what really happens. "
                      "Missed comfort and stores that end emptier are charged to it.")},
            {},
            run};
}

} // namespace hearthplan
