#include "study/regional/regional_analysis.h"

#include "hub/formulation.h"
#include "study/hub/hub_views.h"
#include "study/hub/hub_work.h"
#include "study/regional/regional_views.h"
#include "study/wording.h"

namespace hearthplan {
namespace {

using regional::Renovation;

double percentOverOptimum(const RegionResults& results, Renovation renovation) {
    return 100 * (results.of(renovation).cost() / results.optimum().cost() - 1);
}

double spaceHeatPercent(const RegionResults& results) {
    const double todayMwh = results.spaceHeatMwh(results.of(Renovation::None));
    return todayMwh > 0 ? 100 * (results.spaceHeatMwh(results.optimum()) / todayMwh - 1) : 0;
}

bool isMet(const RegionResults& results) {
    return std::ranges::all_of(renovations, [&](Renovation which) { return results.of(which).isMet(); });
}

Text headlineOf(const RegionResults& results) {
    if (!isMet(results))
        return Text::tr("The demand cannot always be met, so the costs cannot be compared. Give the zones more land, "
                        "or let them buy methane or electricity.");
    const double change = spaceHeatPercent(results);
    const Text form = results.region.settings.renovation.basis == RenovationBasis::AsNew
                          ? Text::tr("Built anew, the cheapest homes would need %4 % of today's space heat. Homes like "
                                     "today's cost the system %2 % more, and homes like those after 2010 %3 % more.")
                      : change < -0.5
                          ? Text::tr("It pays to cut the homes' space heat by %1 %. Without renovation the system "
                                     "costs %2 % more, and with full renovation %3 % more.")
                          : Text::tr("Renovation hardly pays here. Full renovation makes the system %3 % dearer.");
    return form.arg(figureText(-change))
        .arg(figureText(percentOverOptimum(results, Renovation::None), 1))
        .arg(figureText(percentOverOptimum(results, Renovation::Full), 1))
        .arg(figureText(100 + change));
}

std::vector<KeyFigure> keyFiguresOf(const RegionResults& results, const std::string& currency) {
    if (!isMet(results))
        return {};
    const Magnitude money = Magnitude::ofMoney(results.optimum().cost(), currency);
    const QString percent = QStringLiteral("%");
    return {{translated(Text::tr("System cost")),
             money.unit,
             money.of(results.optimum().cost()),
             {},
             translated(Text::tr("Of all zones' heat, electricity, hydrogen and envelopes, in a typical year.")),
             translated(Text::tr("a year, at the optimum"))},
            {translated(Text::tr("Space heat")),
             percent,
             {spaceHeatPercent(results)},
             {},
             translated(Text::tr("Of the homes, with optimal renovation.")),
             translated(Text::tr("against today"))},
            {translated(Text::tr("No renovation")),
             percent,
             {percentOverOptimum(results, Renovation::None), 1},
             {},
             translated(Text::tr("With the homes as they are today.")),
             translated(Text::tr("dearer"))},
            {translated(Text::tr("Full renovation")),
             percent,
             {percentOverOptimum(results, Renovation::Full), 1},
             {},
             translated(Text::tr("With all homes like those built after 2010.")),
             translated(Text::tr("dearer"))},
            {translated(Text::tr("Heat recovery")),
             percent,
             {100 * results.recoveryShare(results.optimum())},
             {},
             translated(Text::tr("Ventilation with heat recovery, at the optimum.")),
             translated(Text::tr("of the homes"))}};
}

QStringList noticesOf(const RegionResults& results) {
    QStringList notices;
    for (const RegionCase& one : results.cases)
        notices += noticesOf(one.label(), one.problem, one.outcome, results.region.hours);
    for (int index = 0; index < std::ssize(results.region.zones); ++index) {
        constexpr double mostUsualKwhM2 = 150;
        const regional::Zone& zone = results.region.zones[index];
        if (const double kwhM2 =
                1000 * results.heatOf(results.of(Renovation::None), index).space() / zone.housing.floorM2;
            !zone.settings.spaceHeatKwhM2 && zone.settings.homes == ZoneHomes::Counted && kwhM2 > mostUsualKwhM2)
            notices +=
                translated(Text::tr("%1 is calculated to need %2 kWh/m² of space heat, as if no home had ever been "
                                    "improved. That overstates what renovation saves: enter its space heat today.")
                               .arg(zone.label)
                               .arg(figureText(kwhM2)));
    }
    if (results.region.settings.wantsWeatherMatrix && results.potentialsMwh.size() < 3)
        notices +=
            translated(Text::tr("With fewer than three weather years, one year stands for two or three of the kinds."));
    return notices;
}

AnalysisResult run(const Study& study, ResultCache& cache, const RunOptions& options) {
    FigureWork work(study, cache, options);
    const RegionResults results = solveRegion(work);
    const std::string currency = currencyOf(study);
    Presentation view{translated(headlineOf(results)),
                      keyFiguresOf(results, currency),
                      noticesOf(results),
                      {costSection(results, currency), envelopesSection(results, currency),
                       supplySection(results, currency), storageSection(results), weatherSection(results, currency)}};
    if (results.region.settings.wantsCostSensitivity)
        view.sections.push_back(sensitivitySection(results, currency));
    return {view, regionToJson(results, view.notices)};
}

void exportMps(const Study& study, ResultCache& /*cache*/, const RunOptions& options, const MpsSink& take) {
    for (const RegionResults results = stateRegion(study, options); const RegionCase& one : results.cases)
        take(one.key(), hub::asMps(one.problem));
}

} // namespace

Analysis regionalAnalysis() {
    return {
        "region",
        Text::tr("Region"),
        {Text::tr(
             "The region follows a thesis of TU Delft on building renovation in Euro-Calliope. One linear programme "
             "chooses the shares of eight classes of envelope and of heat recovery, and all plant, stores and lines, "
             "for the least cost of a year. The shares are the same in every hour. Walls store heat for the homes' "
             "rooms. No fossil fuel is on offer unless methane is priced as such."),
         Text::tr(
             "The system is built anew, with perfect foresight of its year; only nuclear, hydro and existing lines "
             "are given. Heat demand follows the degree hours. Within a zone, any plant may serve any building. "
             "Generated weather years, the inflow of hydro and the demand of other sectors are assumptions unless "
             "they are entered.")},
        {"economics.discount_rate", "costs.year", "technologies"},
        run,
        exportMps};
}

} // namespace hearthplan
