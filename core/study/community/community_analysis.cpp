#include "study/community/analyses.h"

#include "model/arithmetic.h"
#include "study/community/community_notices.h"
#include "study/community/community_output.h"
#include "study/community/member_views.h"
#include "study/compare/appraisal_output.h"
#include "study/household_charts.h"
#include "study/notices.h"
#include "study/wording.h"

namespace hearthplan {
namespace {

/// Leaves out what never flows.
void addFlow(Chart& chart, const QString& name, Hue hue, Mark mark, Profile values, double factor = 1) {
    if (sumOf(values) < 0.05)
        return;
    for (double& value : values)
        value *= factor;
    chart.traces.push_back({name, hue, mark, std::move(values)});
}

Section balanceSection(const CommunityYear& year) {
    const TimeAxis& axis = year.roster.axis;
    const StoreOperation& store = year.store();
    const double perHour = axis.stepsPerHour();
    Chart power{{}, QStringLiteral("kW"), axis};
    addFlow(power, translated(Text::tr("Members' demand")), Hue::Appliances, Mark::StackUp, year.pool.demandKwh,
            perHour);
    addFlow(power, translated(Text::tr("Battery")), Hue::Battery, Mark::StackUp, store.chargeKwh, perHour);
    addFlow(power, translated(Text::tr("Export")), Hue::Export, Mark::StackUp, year.chosen().gridExportKwh, perHour);
    addFlow(power, translated(Text::tr("Members' surplus")), Hue::Pv, Mark::StackDown, year.pool.surplusKwh, perHour);
    addFlow(power, translated(Text::tr("Shared PV")), Hue::Generator, Mark::StackDown, year.pool.plantKwh, perHour);
    addFlow(power, translated(Text::tr("Battery")), Hue::Battery, Mark::StackDown, store.dischargeKwh, perHour);
    addFlow(power, translated(Text::tr("Grid")), Hue::Grid, Mark::StackDown, year.chosen().gridImportKwh, perHour);

    Chart traded{{}, QStringLiteral("kWh"), monthNames()};
    // Under a static key less may arrive than could be traded.
    Profile atOnceKwh = year.pool.tradedKwh();
    Profile storedKwh = year.chosen().sharedKwh;
    std::ranges::transform(atOnceKwh, storedKwh, atOnceKwh.begin(), [](double a, double b) { return std::min(a, b); });
    addInto(storedKwh, atOnceKwh, -1);
    addFlow(traded, translated(Text::tr("At once")), Hue::Pv, Mark::StackUp, monthlySums(atOnceKwh, axis));
    addFlow(traded, translated(Text::tr("Through the battery")), Hue::Battery, Mark::StackUp,
            monthlySums(storedKwh, axis));

    Section section{translated(Text::tr("Balance"))};
    if (!power.traces.empty())
        section.charts.push_back({translated(Text::tr("The community: demand above, supply below")), {power}});
    if (!traded.traces.empty())
        section.charts.push_back({translated(Text::tr("Shared by month")), {traded}});
    if (sumOf(store.levelKwh) > 0.05)
        section.charts.push_back(
            {translated(Text::tr("Stored electricity")),
             {{{},
               QStringLiteral("kWh"),
               axis,
               {{translated(Text::tr("Battery")), Hue::Battery, Mark::EndLine, store.levelKwh}}}}});
    return section;
}

DiagramRow profitCurves(const CommunityYear& year, const std::vector<BatteryCurve>& curves) {
    const QString unit = unitWith("¤/a", year.currency);
    XyPlot before{translated(Text::tr("Before the battery's cost")), translated(Text::tr("Battery (kWh)")), unit};
    XyPlot after{translated(Text::tr("After it")), before.xLabel, unit};
    PointSet best{translated(Text::tr("Best size")), Hue::Sems, PointSet::Style::Highlight};
    for (const BatteryCurve& curve : curves) {
        const PointSet line{translated(curve.label), distinctHue(before.sets.size()), PointSet::Style::DottedLine};
        PointSet& gross = before.sets.emplace_back(line);
        PointSet& net = after.sets.emplace_back(line);
        std::vector<BatteryCurve::Point> points = curve.points;
        if (curve.best.capacityKwh <= points.back().capacityKwh) {
            points.insert(
                std::ranges::upper_bound(points, curve.best.capacityKwh, {}, &BatteryCurve::Point::capacityKwh),
                curve.best);
            best.x.push_back(curve.best.capacityKwh);
            best.y.push_back(curve.best.netProfit());
            best.labels += curve.best.capacityKwh == 0
                               ? translated(Text::tr("none"))
                               : translated(Text::tr("%1 kWh").arg(
                                     figureText(curve.best.capacityKwh, curve.best.capacityKwh < 10 ? 1 : 0)));
        }
        for (const BatteryCurve::Point& point : points) {
            gross.x.push_back(point.capacityKwh);
            gross.y.push_back(point.profit);
            net.y.push_back(point.netProfit());
        }
        net.x = gross.x;
    }
    after.sets.push_back(best);
    return {year.hasAggregator() ? translated(Text::tr("The aggregator's profit against battery size"))
                                 : translated(Text::tr("The members' gain against battery size")),
            {before, after},
            year.roster.settings.rule == SharingRule::Static
                ? translated(Text::tr("As if all that can be shared were; a static key shares less."))
                : QString()};
}

Section batterySection(const CommunityYear& year, const std::vector<BatteryCurve>& curves) {
    const QString unit = unitWith("¤/a", year.currency);
    Table table{translated(Text::tr("The best size")),
                {QString(), translated(Text::tr("Battery (kWh)")), headingOf(translated(Text::tr("Its cost")), unit),
                 headingOf(translated(Text::tr("Gain from sharing, after that")), unit),
                 headingOf(translated(Text::tr("Without it")), unit)}};
    for (const BatteryCurve& curve : curves)
        table.rows.push_back({translated(curve.label), Number{curve.best.capacityKwh, 1}, Number{curve.best.cost},
                              Number{curve.best.netProfit()}, Number{curve.points.front().netProfit()}});
    table.note = translated(
        Text::tr("The battery is run with perfect foresight. The gains are from trading and "
                 "storing, without the shared PV's feed-in and cost, so they differ from the members' whole gain."));
    Section section{.title = translated(Text::tr("Battery")),
                    .tables = {table},
                    .opensOnWholeYear = true,
                    .diagrams = {profitCurves(year, curves)}};
    if (sumOf(year.store().levelKwh) > 0.05) {
        section.charts.push_back(
            {translated(Text::tr("Stored over the year, with a battery of %1 kWh")
                            .arg(figureText(year.roster.settings.batteryKwh))),
             {{{},
               QStringLiteral("kWh"),
               year.roster.axis,
               {{translated(Text::tr("Battery")), Hue::Battery, Mark::EndLine, year.store().levelKwh}}}}});
    }
    return section;
}

QString headlineOf(const CommunityYear& year) {
    const Settlement& settlement = year.chosen();
    const double gain = year.hasAggregator() ? settlement.aggregatorProfit : settlement.membersGain();
    const Text shared = (year.roster.members.size() == 1 ? Text::tr("The one member receives %2 kWh a year.")
                                                         : Text::tr("%1 members share %2 kWh a year."))
                            .arg(figureText(static_cast<double>(year.roster.members.size())))
                            .arg(figureText(sumOf(settlement.sharedKwh)));
    const Text outcome = year.hasAggregator()
                             ? (gain >= 0 ? Text::tr("%1 The aggregator earns %2.")
                                          : Text::tr("%1 After the cost of its plant, the aggregator loses %2."))
                             : (gain >= 0 ? Text::tr("%1 Together they gain %2.")
                                          : Text::tr("%1 After all costs, they lose %2 together."));
    return translated(outcome.arg(shared).arg(moneyText(std::abs(gain), year.currency)));
}

std::vector<KeyFigure> keyFiguresOf(const CommunityYear& year) {
    const Settlement& settlement = year.chosen();
    const QString money = QString::fromStdString(year.currency);
    const double sharedKwh = sumOf(settlement.sharedKwh);
    std::vector<KeyFigure> figures{
        {translated(Text::tr("Shared")),
         QStringLiteral("%"),
         {100 * sharedKwh / sumOf(year.pool.demandKwh)},
         {},
         translated(Text::tr("Of all that the members take through their meters.")),
         translated(Text::tr("of their imports"))},
        {translated(Text::tr("Members gain")),
         money,
         {settlement.membersGain()},
         {},
         translated(Text::tr("Against their bills alone, after their parts in the shared plant.")),
         translated(Text::tr("a year, together"))}};
    if (year.hasAggregator()) {
        figures.push_back({translated(Text::tr("Trading profit")),
                           money,
                           {year.tradingProfit},
                           {},
                           translated(Text::tr("The aggregator's margin on what is traded at once.")),
                           translated(Text::tr("a year"))});
        figures.push_back({translated(Text::tr("Battery profit")),
                           money,
                           {year.aggregatorStore.profit},
                           {},
                           translated(Text::tr("The aggregator's margin on what it stores.")),
                           translated(Text::tr("before its cost"))});
    } else {
        figures.push_back({translated(Text::tr("Fees and taxes")),
                           money,
                           {settlement.fees},
                           {},
                           translated(Text::tr("What shared energy still bears.")),
                           translated(Text::tr("on shared energy"))});
    }
    figures.push_back({translated(Text::tr("Shared plant")),
                       money,
                       {year.plantCost},
                       {},
                       translated(Text::tr("The full annual cost of the community's own PV and battery.")),
                       translated(Text::tr("its cost a year"))});
    return figures;
}

AnalysisResult run(const Study& study, ResultCache& cache, const RunOptions& options) {
    FigureWork work(study, cache, options);
    const CommunityYear year = runCommunity(work);
    const std::vector<BatteryCurve> curves =
        batteryCurvesOf(work, year.roster, year.pool, year.termsUnder(year.roster.settings.rule));
    Presentation view{
        .headline = translated(Text::tr("The community has no members. Add buildings, or members from meter files.")),
        .sections = {membersSection(study, year)}};
    if (!year.roster.members.empty()) {
        view = {headlineOf(year),
                keyFiguresOf(year),
                noticesOf(study, year),
                {view.sections.front(), balanceSection(year), batterySection(year, curves), rulesSection(year)}};
    }
    JsonWriter json;
    writeCommunity(json.beginObject(), year, curves);
    return {view, finished(json, view.notices)};
}

} // namespace

Analysis communityAnalysis() {
    return {"community",
            Text::tr("Community"),
            {Text::tr("Each member is operated on its own, or is known by its meter. In every step, what some export "
                      "covers what others import. The community's battery "
                      "stores what is left, for the highest gain over a year that it knows in advance (Yu et al. 2022, "
                      "section 2.2). Nothing changes behind a meter, so "
                      "peak charges stay as they are."),
             Text::tr("An aggregator buys and sells at multiples of the members' tariffs, and keeps the margin. "
                      "Without one, a static key gives each member a fixed share "
                      "of the supply, up to its demand; the other rules allocate in proportion to demand. The "
                      "mid-market price lies halfway between the feed-in tariff "
                      "and the electricity price less the fees that remain. The Shapley value is a member's mean "
                      "contribution to the gain from trading at once, over all "
                      "orders of joining. The shared plant's income and cost go by the members' shares.")},
            {"economics", "costs"},
            run};
}

} // namespace hearthplan
