#include "study/district/district_analysis.h"

#include "hub/formulation.h"
#include "study/district/district_views.h"
#include "study/hub/hub_views.h"
#include "study/hub/hub_work.h"
#include "study/wording.h"

namespace hearthplan {
namespace {

using district::Design;

/// The catalogue's prices per kW are those of plant of several MW.
constexpr double smallDistrictMwh = 3000;
constexpr double farPlantM = 10'000;

Text measureOf(const Design& design, Objective objective, const std::string& currency) {
    const district::Indicators& figures = design.indicators;
    return objective == Objective::Cost  ? Text::tr("%1 %2/MWh").arg(figureText(figures.costPerMwh(), 1)).arg(currency)
           : objective == Objective::Co2 ? Text::tr("%1 kg/MWh").arg(figureText(figures.co2KgPerMwh(), 1))
                                         : Text::tr("%1 %").arg(figureText(100 * figures.exergyLossShare(), 1));
}

Text headlineOf(const DistrictComparison& comparison, const std::string& currency) {
    const std::vector<Design>& designs = comparison.designs;
    const Design& best = comparison.best();
    if (!best.outcome.isFeasible || !best.shortfalls.empty())
        return Text::tr("No architecture meets the whole demand.");
    const Text merit = std::array{Text::tr("costs the least"), Text::tr("emits the least CO₂"),
                                  Text::tr("loses the least exergy")}[static_cast<int>(comparison.objective)];
    const auto measure = [&](const Design& design) { return measureOf(design, comparison.objective, currency); };
    if (designs.size() == 1)
        return Text::tr("Plant in each building comes to %1. Tick a network to compare.").arg(measure(best));
    const Design& rival = best.architecture.empty()
                              ? *std::ranges::min_element(designs.begin() + 1, designs.end(), {}, &Design::rank)
                              : designs.front();
    const Text form = !rival.shortfalls.empty() ? Text::tr("%1 %2, at %3; %5 cannot meet the demand.")
                                                : Text::tr("%1 %2: %3, against %4 with %5.");
    return form
        .arg(best.architecture.empty() ? Text::tr("Plant in each building") : district::labelOf(best.architecture))
        .arg(merit)
        .arg(measure(best))
        .arg(measure(rival))
        .arg(rival.architecture.empty() ? Text::tr("plant in each building") : district::labelOf(rival.architecture));
}

std::vector<KeyFigure> keyFiguresOf(const Design& design, const std::string& currency) {
    const district::Indicators& figures = design.indicators;
    const QString name = translated(district::labelOf(design.architecture));
    const Magnitude money = Magnitude::ofMoney(investmentOf(design), currency);
    const Magnitude energy = Magnitude::ofEnergy(figures.demandMwh);
    return {{translated(Text::tr("Levelised cost")),
             translated(Text::tr("%1/MWh").arg(currency)),
             {figures.costPerMwh(), 1},
             {},
             translated(Text::tr("Annuities, upkeep and energy, per MWh of heat, hot water and cold.")),
             name},
            {translated(Text::tr("CO₂")),
             translated(Text::tr("kg/MWh")),
             {figures.co2KgPerMwh(), 1},
             {},
             translated(Text::tr("Of the energy bought, less that of electricity sold.")),
             translated(Text::tr("%1 a year").arg(Magnitude::ofCo2(figures.co2T).text(figures.co2T)))},
            {translated(Text::tr("Exergy loss")),
             QStringLiteral("%"),
             {100 * figures.exergyLossShare(), 1},
             {},
             translated(Text::tr("The exergy that enters, less that of the demand and of sales, over the demand.")),
             translated(Text::tr("of the demand"))},
            {translated(Text::tr("Investment")),
             money.unit,
             money.of(investmentOf(design)),
             {},
             translated(Text::tr("All plant and pipes, less the subsidy.")),
             design.scheme->site.settings.pipes.subsidyShare > 0 ? translated(Text::tr("less the subsidy"))
                                                                 : translated(Text::tr("plant and pipes"))},
            {translated(Text::tr("Demand")),
             energy.unit,
             energy.of(figures.demandMwh),
             {},
             translated(Text::tr("Space heat, hot water and cooling.")),
             translated(Text::tr("a year"))}};
}

QStringList noticesOf(const Study& study, const DistrictResults& results) {
    const district::Site& site = *results.asked.site;
    QStringList notices;
    const auto addOf = [&](const DistrictComparison& comparison, bool withShortfalls) {
        for (const Design& design : comparison.designs) {
            if (withShortfalls || !design.outcome.isOptimal)
                notices += noticesOf(design.architecture.empty() ? Text::tr("Plant in each building")
                                                                 : district::labelOf(design.architecture),
                                     design.problem, design.outcome, site.hours);
        }
    };
    addOf(results.asked, true);
    for (const auto& [price, comparison] : results.front)
        addOf(comparison, false);
    for (const DistrictComparison& comparison : results.allCases)
        addOf(comparison, false);
    notices.removeDuplicates();

    const std::vector<int>& ends = results.map.route.ends;
    if (const auto first = std::ranges::find(ends, Route::none); first != ends.end()) {
        notices +=
            translated(Text::tr("Buildings out of reach: %1, the first being %2. They are not on the map, or more than "
                                "%3 m from any street that leads to the plant, and keep their own plant.")
                           .arg(static_cast<double>(std::ranges::count(ends, Route::none)))
                           .arg(householdName(study, results.map.households[first - ends.begin()]))
                           .arg(site.settings.pipes.reachM));
    }
    if (site.settings.mix.empty() && results.map.route.nodes.empty())
        notices += translated(
            Text::tr("No building is on the map, so the pipes' length is estimated from a ground area of %1 km².")
                .arg(site.settings.groundKm2));
    if (const std::vector<Route::Node>& nodes = results.map.route.nodes;
        !nodes.empty() && distanceM({}, nodes.front().at) > farPlantM)
        notices += translated(Text::tr("The plant stands %1 km from the middle of the buildings.")
                                  .arg(figureText(distanceM({}, nodes.front().at) / 1000)));
    if (site.settings.demand.cooledShare == 0 && std::ranges::count(site.settings.networks, "dc") > 0)
        notices += translated(
            Text::tr("Nothing is cooled, so district cooling has no use. Enter a cooled share under Demand."));
    for (const PlantType& type : site.technologies) {
        if (!type.name.empty() && type.kind <= PlantKind::Chp && type.fuel > Fuel::Biomass)
            notices += translated(
                Text::tr("%1 is not offered, since a district has only electricity, gas and biomass.").arg(type.label));
    }
    if (site.settings.shown != "best" && district::keyOf(results.shown().architecture) != site.settings.shown)
        notices += translated(
            Text::tr("The architecture to be shown in detail is not among the ticked networks, so the best is shown."));
    if (!results.asked.best().architecture.empty() && results.asked.best().indicators.demandMwh < smallDistrictMwh)
        notices += translated(Text::tr("The catalogue's prices for central plant are those of several MW. For so small "
                                       "a district, enter your own under Technologies."));
    return notices;
}

AnalysisResult run(const Study& study, ResultCache& cache, const RunOptions& options) {
    FigureWork work(study, cache, options);
    const DistrictResults results = compareArchitectures(work);
    const std::string currency = currencyOf(study);
    const Design& shown = results.shown();
    Presentation view{
        translated(headlineOf(results.asked, currency)),
        keyFiguresOf(shown, currency),
        noticesOf(study, results),
        {comparisonSection(results.asked, currency), plantSection(shown, currency), operationSection(shown)}};
    if (std::optional<Section> network = networkSection(study, results))
        view.sections.push_back(std::move(*network));
    view.sections.push_back(demandSection(*results.asked.site));
    if (!results.front.empty())
        view.sections.push_back(frontSection(results, currency));
    if (!results.allCases.empty())
        view.sections.push_back(allCasesSection(results, currency));
    return {view, districtToJson(results, study, view.notices)};
}

void exportMps(const Study& study, ResultCache& cache, const RunOptions& options, const MpsSink& take) {
    FigureWork work(study, cache, options);
    const DistrictResults results = compareArchitectures(work);
    for (const Design& design : results.asked.designs)
        take(district::keyOf(design.architecture), hub::asMps(design.problem));
}

} // namespace

Analysis districtAnalysis() {
    return {
        "district",
        Text::tr("District"),
        {Text::tr("The district study follows Nérot et al. (2023). Hourly demand comes from their adaptation of the "
                  "TABULA method, which is simpler than the zone model of the single buildings, so the two differ. "
                  "Like buildings form one hub, and the central plant another. For each architecture, one linear "
                  "programme chooses all sizes and their use through the year, with perfect foresight. Hours are "
                  "joined to longer steps, except for the peaks."),
         Text::tr(
             "Where buildings are on the map, the pipes are routed to them and sized for their peaks, with the "
             "simultaneity of Winter et al. (2001). Otherwise length and diameter are estimated from the density. "
             "Prices and efficiencies of plant are those of the Danish Energy Agency (through PyPSA technology-data), "
             "of City Energy Analyst and of the paper, or else assumptions. Prices do not depend on the size.")},
        {"economics", "technologies"},
        run,
        exportMps};
}

} // namespace hearthplan
