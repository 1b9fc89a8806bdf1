#include "study/community/analyses.h"

#include "community/coordination.h"
#include "household/assembly.h"
#include "model/arithmetic.h"
#include "model/digest.h"
#include "model/fields/community_fields.h"
#include "study/community/roster.h"
#include "study/compare/appraisal_output.h"
#include "study/household_year.h"
#include "study/wording.h"

#include <numeric>

namespace hearthplan {
namespace {

/// A year behind the transformer, as it is shown.
struct Loading {
    QString label;
    Hue hue = Hue::Neutral;
    double bill = 0;
    Profile netKw; ///< after curtailment
    double importKwh = 0;
    double exportKwh = 0;
    double overLimitKwh = 0;
    double curtailedKwh = 0;

    [[nodiscard]] double peakImportKw() const { return std::max(0.0, std::ranges::max(netKw)); }
    [[nodiscard]] double peakExportKw() const { return std::max(0.0, -std::ranges::min(netKw)); }
};

Loading loadingOf(QString label, Hue hue, const JointYear& year, const Transformer& transformer, const TimeAxis& axis) {
    Loading loading{std::move(label), hue, year.bill};
    for (int step = 0; step < transformer.stepCount(); ++step) {
        const double curtailedKwh = transformer.curtailedKwh(step, year.netKwh[step]);
        const double netKwh = year.netKwh[step] + curtailedKwh;
        loading.netKw.push_back(netKwh / axis.stepHours());
        (netKwh > 0 ? loading.importKwh : loading.exportKwh) += std::abs(netKwh);
        loading.overLimitKwh += transformer.overLimitKwh(netKwh);
        loading.curtailedKwh += curtailedKwh;
    }
    return loading;
}

Coordination computed(const Study& study, const Roster& roster, const Transformer& transformer, double tolerance,
                      ResultCache& cache, const RunOptions& options) {
    const double feePerKwh = roster.settings.feePerKwh();
    std::vector<Participant> participants;
    for (const Candidate& member : roster.modelled) {
        const auto plantOf = [&, household = householdOf(study, member.variant)] {
            return assemblePlant(study, member.variant.household, household, *cache.conditionsOf(study));
        };
        participants.push_back(householdParticipant(plantOf, feePerKwh));
    }
    Dispatch fixed{Profile(roster.axis.stepCount())};
    for (const Member& meter : std::span(roster.members).subspan(roster.modelled.size())) {
        addInto(fixed.netKwh, meter.importKwh);
        addInto(fixed.netKwh, meter.exportKwh, -1);
        fixed.objective = fixed.bill += feePerKwh * sumOf(meter.importKwh);
    }
    if (roster.store.capacityKwh > 0)
        participants.push_back(plantParticipant(roster.plantKwh, roster.store, feePerKwh));
    else
        addInto(fixed.netKwh, roster.plantKwh, -1);

    // Nobody knows how many rounds it will take, so the total is that of the usual few until they have passed.
    const int usualCount = 5 * static_cast<int>(participants.size());
    std::mutex mutex;
    int done = 0;
    const auto forEach = [&](std::size_t count, const std::function<void(std::size_t)>& work) {
        inParallel(count, options, [&](std::size_t index) {
            work(index);
            const std::scoped_lock lock(mutex);
            ++done;
            if (options.onProgress)
                options.onProgress(done, (done / usualCount + 1) * usualCount);
        });
    };
    return coordinate(
        participants, fixed, transformer,
        {.tolerance = tolerance, .method = options.method, .cancellation = options.cancellation, .forEach = forEach});
}

Coordination cached(const Study& study, const Roster& roster, const Transformer& transformer,
                    const CoordinationSettings& settings, ResultCache& cache, const RunOptions& options) {
    Digest inputs;
    inputs.add("coordination").add(roster.site->electricityPerKwh).add(roster.site->feedInPerKwh).add(roster.plantKwh);
    const SharedStore& store = roster.store;
    inputs.add(std::array{settings.transformerKw.value_or(-1), settings.tolerance, roster.settings.feePerKwh(),
                          store.capacityKwh, store.chargeEfficiency, store.dischargeEfficiency, store.mostKwhPerStep});
    for (const Candidate& member : roster.modelled)
        inputs.addBits(study.digest(member.variant.household, member.variant.entered));
    for (const Member& member : roster.members)
        inputs.add(member.importKwh).add(member.exportKwh);

    const auto compute = [&] {
        const Coordination result = computed(study, roster, transformer, settings.tolerance, cache, options);
        Figures figures = result.alone.netKwh;
        figures.insert(figures.end(), result.coordinated.netKwh.begin(), result.coordinated.netKwh.end());
        figures.insert(figures.end(), {result.alone.bill, result.coordinated.bill, result.gap});
        return figures;
    };
    const RunOptions silent{.cancellation = options.cancellation};
    const Figures figures = FigureWork(study, cache, silent).run({{inputs.value(), compute}}).front();
    const std::ptrdiff_t count = transformer.stepCount();
    const double gap = figures.at(2 * count + 2);
    return {{{figures.begin(), figures.begin() + count}, figures[2 * count]},
            {{figures.begin() + count, figures.begin() + 2 * count}, figures[2 * count + 1]},
            gap};
}

Section transformerSection(const std::array<Loading, 2>& loadings, std::optional<double> limitKw, const TimeAxis& axis,
                           const std::string& currency) {
    Chart chart{{}, QStringLiteral("kW"), axis};
    XyPlot durations{.xLabel = translated(Text::tr("Hours of the year")), .yUnit = QStringLiteral("kW")};
    Table table{translated(Text::tr("The year")), {QString()}};
    for (const Loading& loading : loadings) {
        chart.traces.push_back({loading.label, loading.hue, Mark::Steps, loading.netKw});
        durations.sets.push_back(durationCurve(loading.label, loading.hue, loading.netKw, axis));
        table.headings += loading.label;
    }
    if (limitKw) {
        chart.traces.push_back(
            {translated(Text::tr("Limit")), Hue::Neutral, Mark::DashedLine, Profile(axis.stepCount(), *limitKw)});
        durations.sets.push_back({translated(Text::tr("Limit")),
                                  Hue::Element,
                                  PointSet::Style::Line,
                                  {0, 24.0 * axis.dayCount()},
                                  {*limitKw, *limitKw}});
    }
    const auto add = [&](const QString& heading, int decimals, const auto& figureOf) {
        table.rows.push_back({heading, Number{std::invoke(figureOf, loadings[0]), decimals},
                              Number{std::invoke(figureOf, loadings[1]), decimals}});
    };
    add(headingOf(translated(Text::tr("Energy bills of all")), QString::fromStdString(currency)), 0, &Loading::bill);
    add(translated(Text::tr("Import (kWh)")), 0, &Loading::importKwh);
    add(translated(Text::tr("Export (kWh)")), 0, &Loading::exportKwh);
    add(translated(Text::tr("Peak import (kW)")), 1, &Loading::peakImportKw);
    add(translated(Text::tr("Peak export (kW)")), 1, &Loading::peakExportKw);
    add(translated(Text::tr("Over the limit (kWh)")), 1, &Loading::overLimitKwh);
    add(translated(Text::tr("Curtailed (kWh)")), 0, &Loading::curtailedKwh);
    table.note = translated(Text::tr("In both, every building has a SEMS with perfect foresight, and all that can be "
                                     "shared is. The bills include fuel and fees, but no plant."));
    return {.title = translated(Text::tr("At the transformer")),
            .charts = {{translated(Text::tr("Net import")), {chart}}},
            .tables = {table},
            .diagrams = {{translated(Text::tr("Duration curve of the net import")), {durations}}}};
}

void writeLoading(JsonWriter& json, const Loading& loading) {
    json.beginObject();
    for (const auto& [key, value] : {std::pair("cost", loading.bill),
                                     {"grid_import_kwh", loading.importKwh},
                                     {"grid_export_kwh", loading.exportKwh},
                                     {"peak_import_kw", loading.peakImportKw()},
                                     {"peak_export_kw", loading.peakExportKw()},
                                     {"over_limit_kwh", loading.overLimitKwh},
                                     {"curtailed_kwh", loading.curtailedKwh}})
        json.key(key).figure(value);
    json.endObject();
}

AnalysisResult run(const Study& study, ResultCache& cache, const RunOptions& options) {
    const CoordinationSettings settings = coordinationTable().read(study.record().part("coordination"));
    const Roster roster = plainRosterOf(study, cache);
    JsonWriter json;
    json.beginObject();
    if (roster.members.empty())
        return {{translated(Text::tr("The community has no members. Add buildings, or members from meter files."))},
                finished(json, {})};

    const Transformer transformer(*roster.site, roster.settings.feePerKwh(),
                                  settings.transformerKw.value_or(lp::unbounded) * roster.axis.stepHours());
    const Coordination result = cached(study, roster, transformer, settings, cache, options);
    const std::array loadings{
        loadingOf(translated(Text::tr("Each alone")), Hue::Simulation, result.alone, transformer, roster.axis),
        loadingOf(translated(Text::tr("Coordinated")), Hue::Sems, result.coordinated, transformer, roster.axis)};
    const auto& [alone, together] = loadings;
    const std::string currency = currencyOf(study);
    const QString money = QString::fromStdString(currency);
    const double saving = shownSaving(alone.bill, together.bill);
    const double gapShare = result.gap / std::max(1.0, std::abs(together.bill));

    const Text headline = saving >= 0 ? Text::tr("Run together, the members' devices save %1 a year more than if each "
                                                 "optimises alone. The peak goes from %2 to %3 kW.")
                                      : Text::tr("Run together, the members' devices bring the peak from %2 to %3 kW, "
                                                 "for %1 a year more than if each optimises alone.");
    Presentation view{translated(Text::tr("%1 No schedule is more than %2 % cheaper.")
                                     .arg(headline.arg(moneyText(std::abs(saving), currency))
                                              .arg(figureText(alone.peakImportKw(), 1))
                                              .arg(figureText(together.peakImportKw(), 1)))
                                     .arg(figureText(100 * gapShare, 2))),
                      {{alone.label,
                        money,
                        {alone.bill},
                        {},
                        translated(Text::tr("Each SEMS lowers its own bill, and what is left over is shared.")),
                        translated(Text::tr("a year"))},
                       {together.label,
                        money,
                        {together.bill},
                        {},
                        translated(Text::tr("All devices lower the community's bill.")),
                        translated(Text::tr("a year"))},
                       {translated(Text::tr("From the bound")),
                        QStringLiteral("%"),
                        {100 * gapShare, 2},
                        {},
                        translated(Text::tr("No operation is cheaper by more than this.")),
                        translated(Text::tr("at most %1").arg(moneyText(result.gap, currency)))},
                       {translated(Text::tr("Peak import")),
                        QStringLiteral("kW"),
                        {together.peakImportKw(), 1},
                        {},
                        translated(Text::tr("At the transformer, when coordinated.")),
                        translated(Text::tr("alone %1 kW").arg(figureText(alone.peakImportKw(), 1)))}},
                      {},
                      {transformerSection(loadings, settings.transformerKw, roster.axis, currency)}};
    if (together.overLimitKwh >= 0.05)
        view.notices += translated(Text::tr("Even coordinated, the members take %1 kWh over the transformer's limit.")
                                       .arg(figureText(together.overLimitKwh, 1)));
    if (!(gapShare <= settings.tolerance))
        view.notices +=
            translated(Text::tr("The schedule is possible, but may be up to %1 dearer than the best. Where prices fall "
                                "below zero or the feed-in tariff, the search finds little and proves less.")
                           .arg(moneyText(result.gap, currency)));
    if (std::ranges::any_of(roster.modelled, [](const Candidate& member) {
            return member.variant.entered.part("tariff").find("electricity_per_kwh") ||
                   member.variant.entered.part("tariff").find("feed_in_per_kwh");
        }))
        view.notices +=
            translated(Text::tr("Here all members are billed at the site's prices, though some have their own."));

    writeLoading(json.key("alone"), alone);
    writeLoading(json.key("coordinated"), together);
    json.key("saving")
        .figure(alone.bill - together.bill)
        .key("optimality_gap")
        .figure(result.gap)
        .key("relative_gap")
        .figure(gapShare);
    return {view, finished(json, view.notices)};
}

} // namespace

Analysis coordinationAnalysis() {
    return {"coordination",
            Text::tr("Coordination"),
            {Text::tr("All members' heat pumps, tanks, batteries and vehicles, and the shared battery, are run for the "
                      "lowest bill of the whole community, each within the "
                      "comfort of its own SEMS and with perfect foresight. The community has one connection at the "
                      "site's tariff. Keeping its limit comes before the bill. "
                      "A few members are solved as one linear programme. More answer an hourly price in turn, which is "
                      "adjusted between rounds; what they would pay if they "
                      "traded freely at that price is a lower bound, which proves how near the best the result is.")},
            {"community"},
            run};
}

} // namespace hearthplan
