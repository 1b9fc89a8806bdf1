#include "study/municipal/municipal_analysis.h"

#include "hub/formulation.h"
#include "study/hub/hub_views.h"
#include "study/hub/hub_work.h"
#include "study/municipal/municipal_views.h"
#include "study/wording.h"

namespace hearthplan {
namespace {

using A = stock::YearAccount;

Text headlineOf(const MunicipalResults& results) {
    const A& last = results.chosen().course.years.back();
    const std::vector<hub::Operation>& periods = results.hourly.outcome.periods;
    const Magnitude mass = Magnitude::ofCo2(periods.front().co2);
    const Text form = results.frame.settings.ownScenario.empty()
                          ? Text::tr("The cheapest way to %1 retrofits %2 % of the homes and gives %3 % a heat pump. "
                                     "The town's CO₂ goes from %4 to %5 a year.")
                          : Text::tr("By %1, your scenario retrofits %2 % of the homes and gives %3 % a heat pump. The "
                                     "town's CO₂ goes from %4 to %5 a year.");
    return form.arg(results.frame.settings.lastYear)
        .arg(figureText(100 * last[A::Retrofitted] / last[A::Homes]))
        .arg(figureText(100 * last.heatPumpShare()))
        .arg(mass.text(periods.front().co2))
        .arg(mass.text(periods.back().co2));
}

std::vector<KeyFigure> keyFiguresOf(const MunicipalResults& results, const std::string& currency) {
    const std::vector<A>& years = results.chosen().course.years;
    const Magnitude money = Magnitude::ofMoney(results.totalCost(), currency);
    const Magnitude mass = Magnitude::ofCo2(results.hourly.co2T());
    const QString span =
        translated(Text::tr("%1 to %2").arg(results.frame.settings.firstYear).arg(results.frame.settings.lastYear));
    return {{translated(Text::tr("Discounted cost")),
             money.unit,
             money.of(results.totalCost()),
             {},
             translated(Text::tr(
                 "Of all sectors' energy, the town's plant and the homes' changes, discounted to the first year.")),
             span},
            {translated(Text::tr("CO₂")),
             mass.unit,
             mass.of(results.hourly.co2T()),
             {},
             translated(Text::tr("Of all sectors, with that of the electricity bought.")),
             span},
            {translated(Text::tr("Energy for heat")),
             QStringLiteral("%"),
             {100 * (years.back().finalHeatMwh() / years.front().finalHeatMwh() - 1)},
             {},
             translated(Text::tr("The change in their final energy for heating and hot water, ambient heat included.")),
             span},
            {translated(Text::tr("Saved heat")),
             translated(Text::tr("%1/kWh").arg(currency)),
             {results.chosen().verdicts.front().savedHeatCostPerKwh, 3},
             {},
             translated(Text::tr("The retrofits' annuities over the heat that they save.")),
             translated(Text::tr("by retrofits"))},
            {translated(Text::tr("Buildings today")),
             {},
             {years.front()[A::Homes]},
             {},
             translated(Text::tr("Residential buildings. The inhabitants follow from their floor area.")),
             translated(Text::tr("%1 inhabitants").arg(figureText(results.town.stock.inhabitants())))}};
}

/// Beyond two points, and beyond what the few buildings of a village could miss by chance.
Text missedTarget(const MunicipalResults& results) {
    const stock::Course& course = results.chosen().course;
    const A& last = course.years.back();
    const auto missOf = [&](int heater) { return last.shareOf(static_cast<Heater>(heater)) - course.target[heater]; };
    std::array<int, heaterCount> heaters{};
    std::iota(heaters.begin(), heaters.end(), 0);
    const auto [under, over] = std::ranges::minmax(heaters, {}, missOf);
    if (std::max(missOf(over), -missOf(under)) < 0.02 + 1 / std::sqrt(last[A::Homes]))
        return {};
    const auto shares = [&](int heater) {
        return Text::tr("%1 has %2 % in place of %3 %")
            .arg(labelOf(static_cast<Heater>(heater)))
            .arg(figureText(100 * last.shareOf(static_cast<Heater>(heater))))
            .arg(figureText(100 * course.target[heater]));
    };
    return Text::tr("The target for heating cannot be reached by %1: %2, and %3. Too few systems are renewed, too few "
                    "homes suit a heat pump, or a ban is in the way.")
        .arg(results.frame.settings.lastYear)
        .arg(shares(under))
        .arg(shares(over));
}

QStringList noticesOf(const Study& study, const MunicipalResults& results) {
    const TimeAxis& hours = results.town.stock.surroundings.weather.hours;
    QStringList notices = noticesOf(Text::tr("The supply"), results.hourly.problem, results.hourly.outcome, hours);
    if (!results.choice.plan.outcome.isOptimal)
        notices +=
            noticesOf(Text::tr("The choice of plant"), results.choice.plan.problem, results.choice.plan.outcome, hours);
    if (const Text missed = missedTarget(results); !missed.empty())
        notices += translated(missed);
    const stock::Course& course = results.chosen().course;
    if (course.firstYearShortOfRetrofits != stock::never)
        notices +=
            translated(Text::tr("From %1, too few homes are old enough and unprotected to keep up the retrofit rate.")
                           .arg(course.firstYearShortOfRetrofits));
    const A& last = course.years.back();
    if (const double share = last[A::WithRecovery] / last[A::Homes];
        share < results.chosen().scenario.heatRecoveryShare - 0.02 - 1 / last[A::Homes])
        notices += translated(
            Text::tr("Only %1 % of the homes are insulated well enough for heat recovery, so its target is missed.")
                .arg(figureText(100 * share)));
    const std::vector<PlantType>& types = results.frame.technologies.front();
    for (const ExistingPlant& old : results.frame.settings.existing) {
        if (std::ranges::count(types, old.type, &PlantType::id) == 0)
            notices += translated(Text::tr("The existing plant \"%1\" is left out, since that technology is not "
                                           "available. To forbid only new ones, set its largest size to 0.")
                                      .arg(old.type));
    }
    if (results.frame.settings.districts.empty() &&
        std::ranges::any_of(study.record().parts("households"), [](const Record& one) {
            return wordsIn(one.part("heating"), "type", "") == "coal_boiler";
        }))
        notices += translated(Text::tr("Coal boilers count as oil boilers."));
    return notices;
}

AnalysisResult run(const Study& study, ResultCache& cache, const RunOptions& options) {
    FigureWork work(study, cache, options);
    const MunicipalResults results = planMunicipality(work);
    const std::string currency = currencyOf(study);
    Presentation view{translated(headlineOf(results)),
                      keyFiguresOf(results, currency),
                      noticesOf(study, results),
                      {overviewSection(results, currency), mapSection(study, results), homesSection(results),
                       supplySection(results, currency), scenariosSection(results, currency)}};
    if (!results.measures.empty())
        view.sections.push_back(measuresSection(results, currency));
    view.sections.push_back(districtsSection(results));
    view.sections.push_back(accuracySection(results, currency));
    return {view, municipalityToJson(results, view.notices)};
}

void exportMps(const Study& study, ResultCache& cache, const RunOptions& options, const MpsSink& take) {
    FigureWork work(study, cache, options);
    take("typical_days", hub::asMps(planMunicipality(work).choice.plan.problem));
}

} // namespace

Analysis municipalAnalysis() {
    return {
        "pathway",
        Text::tr("Pathway"),
        {Text::tr("The pathway follows Kleinebrahm et al. (2023). Each home is followed year by year. What is not "
                  "known of it is drawn at random, and so are its retrofit and its next heating: the older it is and "
                  "the more a retrofit saves, the sooner. The draws are steered towards national targets. Heat demand "
                  "comes from the zone model of ISO 13790."),
         Text::tr(
             "The town's supply is a linear programme for the least discounted cost of all periods, with perfect "
             "foresight, and the homes' scenario is chosen with it. The plant is chosen on typical days, and then run "
             "through all hours. Networks are not modelled, and sizes are continuous. The demand of industry, trade "
             "and transport, the mix of heating today and the hourly prices are assumptions unless they are entered.")},
        {"economics.discount_rate", "costs", "technologies"},
        run,
        exportMps};
}

} // namespace hearthplan
