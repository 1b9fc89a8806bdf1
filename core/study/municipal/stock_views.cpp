#include "study/municipal/municipal_views.h"

#include "stock/scenarios.h"
#include "study/hub/hub_views.h"
#include "study/wording.h"

namespace hearthplan {
namespace {

using A = stock::YearAccount;

std::vector<int> everyFifthYear(const MunicipalSettings& settings) {
    MunicipalSettings finer = settings;
    finer.periodYears = 5;
    return finer.periods();
}

template <class Figure>
std::vector<double> overYears(const MunicipalResults& results, const std::vector<int>& years, Figure figure) {
    std::vector<double> values(years.size());
    std::ranges::transform(years, values.begin(),
                           [&](int year) { return figure(results.chosen().course.years[year - years.front()]); });
    return values;
}

/// The chosen one, the paper's two, and the cheapest for the homes alone.
std::vector<std::pair<QString, const ScenarioResult*>> namedScenarios(const MunicipalResults& results) {
    std::vector<std::pair<QString, const ScenarioResult*>> named{
        {results.frame.settings.ownScenario.empty() ? translated(Text::tr("Chosen")) : translated(Text::tr("Your own")),
         &results.chosen()},
        {translated(Text::tr("CN-electricity")), &results.resultOf(stock::electricScenario())},
        {translated(Text::tr("CN-gas")), &results.resultOf(stock::gasScenario())}};
    const auto least = [&](auto figure) {
        return &*std::ranges::min_element(results.scenarios, {},
                                          [&](const ScenarioResult& one) { return figure(one.verdicts.front()); });
    };
    for (const auto& [name, result] :
         {std::pair(translated(Text::tr("Cheapest for the homes")),
                    least([](const stock::Verdict& verdict) { return verdict.totalCost(); })),
          {translated(Text::tr("Least CO₂")), least([](const stock::Verdict& verdict) { return verdict.co2T; })}}) {
        if (result != &results.chosen())
            named.emplace_back(name, result);
    }
    return named;
}

template <class X, class Y>
XyPlot cloudOf(const MunicipalResults& results, const QString& xLabel, const QString& yUnit, X xOf, Y yOf,
               bool dependsOnHeating = true) {
    XyPlot plot{.xLabel = xLabel, .yUnit = yUnit};
    const auto add = [&](PointSet& set, const ScenarioResult& result, const QString& label) {
        set.x.push_back(xOf(result.verdicts.front()));
        set.y.push_back(yOf(result.verdicts.front()));
        set.labels += label;
    };
    constexpr std::array hues{Hue::Grid, Hue::Wind, Hue::Pv, Hue::Fuel};
    for (std::size_t index = 0, count = stock::scenarioGrid().size(); index < count;
         index += dependsOnHeating ? 1 : hues.size()) {
        const ScenarioResult& result = results.scenarios[index];
        if (index < hues.size())
            plot.sets.push_back(
                {dependsOnHeating
                     ? translated(Text::tr("Heat pumps %1 %").arg(std::round(100 * result.scenario.heatPumpShare)))
                     : QString(),
                 hues[index], PointSet::Style::Dots});
        add(plot.sets[index % hues.size()], result, translated(stock::describe(result.scenario)));
    }
    PointSet& marks = plot.sets.emplace_back(PointSet{{}, Hue::Sems, PointSet::Style::Highlight});
    const auto named = namedScenarios(results);
    for (const auto& [name, result] : std::span(named).first(3))
        add(marks, *result, name);
    return plot;
}

/// Half the range of the runs, in per cent of the first.
double spreadOf(const ScenarioResult& result, double (*figure)(const stock::Verdict&)) {
    const auto [lowest, highest] = std::ranges::minmax(result.verdicts, {}, figure);
    return result.verdicts.size() > 1
               ? 50 * (figure(highest) - figure(lowest)) / std::abs(figure(result.verdicts.front()))
               : std::nan("");
}

} // namespace

Hue hueOf(Heater heater) {
    return std::array{Hue::Generator, Hue::Pv,   Hue::Fuel, Hue::Element,
                      Hue::Biomass,   Hue::Grid, Hue::Wind, Hue::Vehicle}[static_cast<int>(heater)];
}

QStringList yearNames(const std::vector<int>& years) {
    QStringList names;
    for (const int year : years)
        names += QString::number(year);
    return names;
}

Section homesSection(const MunicipalResults& results) {
    const std::vector<int> years = everyFifthYear(results.frame.settings);
    const Magnitude energy = Magnitude::ofEnergy(results.chosen().course.years.front().finalHeatMwh());
    Chart mix{{}, translated(Text::tr("% of the buildings")), yearNames(years)};
    for (int heater = 0; heater < heaterCount; ++heater) {
        const auto kind = static_cast<Heater>(heater);
        mix.traces.push_back({translated(labelOf(kind)), hueOf(kind), Mark::StackUp,
                              overYears(results, years, [&](const A& year) { return 100 * year.shareOf(kind); })});
    }
    Chart final{{}, energy.unit, yearNames(years)};
    for (const auto& [name, hue, item] :
         {std::tuple(translated(Text::tr("Gas")), Hue::Fuel, A::GasMwh),
          {translated(Text::tr("Oil")), Hue::Element, A::OilMwh},
          {translated(Text::tr("Biomass")), Hue::Biomass, A::BiomassMwh},
          {translated(Text::tr("District heat")), hueOf(Heater::District), A::DistrictHeatMwh},
          {translated(Text::tr("Electricity")), Hue::Grid, A::HeatElectricityMwh},
          {translated(Text::tr("Ambient heat")), Hue::Generator, A::AmbientMwh},
          {translated(Text::tr("Solar heat")), Hue::Pv, A::SolarMwh}}) {
        final.traces.push_back(
            {name, hue, Mark::StackUp, energy.of(overYears(results, years, [kind = item](const A& year) {
                 return year[kind] - (kind == A::GasMwh ? year[A::ChpGasMwh] : 0);
             }))});
    }

    const std::vector<int> periods = results.frame.settings.periods();
    Table table{translated(Text::tr("The homes in figures")), QStringList{QString()} + yearNames(periods)};
    const auto addRow = [&](const QString& name, int decimals, auto figure) {
        std::vector<Cell>& row = table.rows.emplace_back(1, name);
        for (const double value : overYears(results, periods, figure))
            row.emplace_back(Number{value, decimals});
    };
    addRow(translated(Text::tr("Buildings")), 0, [](const A& year) { return year[A::Homes]; });
    addRow(translated(Text::tr("Space heat (kWh/m²)")), 0,
           [](const A& year) { return 1000 * year[A::SpaceHeatMwh] / year[A::FloorM2]; });
    addRow(energy.heading(Text::tr("Final energy for heat")), energy.decimals,
           [&](const A& year) { return energy.factor * year.finalHeatMwh(); });
    for (const auto& [name, item] : {std::pair(translated(Text::tr("Newly retrofitted (%)")), A::Retrofitted),
                                     {translated(Text::tr("With heat recovery (%)")), A::WithRecovery},
                                     {translated(Text::tr("With air conditioning (%)")), A::WithCooling}})
        addRow(name, 0, [kind = item](const A& year) { return 100 * year[kind] / year[A::Homes]; });
    addRow(translated(Text::tr("With a heat pump (%)")), 0, [](const A& year) { return 100 * year.heatPumpShare(); });
    return {.title = translated(Text::tr("Homes")),
            .charts = {{translated(Text::tr("How the homes are heated")), {mix}},
                       {translated(Text::tr("Their energy for heating and hot water")), {final}}},
            .tables = {table},
            .text = translated(
                Text::tr("The scenario: %1 in the nation.").arg(stock::describe(results.chosen().scenario)))};
}

Section scenariosSection(const MunicipalResults& results, const std::string& currency) {
    using V = stock::Verdict;
    const V& chosen = results.chosen().verdicts.front();
    const Magnitude money = Magnitude::ofMoney(chosen.totalCost(), currency);
    const Magnitude co2 = Magnitude::ofCo2(chosen.co2T);
    const Magnitude energy = Magnitude::ofEnergy(chosen.savedHeatMwh);
    Table table{translated(Text::tr("A few of the scenarios")),
                {translated(Text::tr("Name")), translated(Text::tr("Scenario")), money.heading(Text::tr("Cost")),
                 translated(Text::tr("± %")), co2.heading(Text::tr("CO₂")), translated(Text::tr("± %")),
                 translated(Text::tr("Heat saved by the end (%)")),
                 translated(Text::tr("Saved heat (%1/kWh)").arg(currency))},
                {},
                translated(Text::tr("The spread is half the range of %1 runs with different seeds. CN-electricity and "
                                    "CN-gas are two national scenarios for climate neutrality.")
                               .arg(results.frame.settings.seedCount))};
    for (const auto& [name, result] : namedScenarios(results)) {
        const V& verdict = result->verdicts.front();
        table.rows.push_back({name, translated(stock::describe(result->scenario)), money.of(verdict.totalCost()),
                              Number{spreadOf(*result, [](const V& one) { return one.totalCost(); }), 2},
                              co2.of(verdict.co2T), Number{spreadOf(*result, [](const V& one) { return one.co2T; }), 2},
                              Number{100 * (1 - result->course.years.back().finalHeatMwh() /
                                                    result->course.years.front().finalHeatMwh())},
                              Number{verdict.savedHeatCostPerKwh, 3}});
    }
    return {.title = translated(Text::tr("Scenarios")),
            .tables = {table},
            .diagrams = {{translated(Text::tr("The homes' cost against their CO₂")),
                          {cloudOf(
                              results, co2.heading(Text::tr("CO₂ of all years")), money.unit,
                              [&](const V& one) { return co2.factor * one.co2T; },
                              [&](const V& one) { return money.factor * one.totalCost(); })}},
                         {translated(Text::tr("What the saved heat costs")),
                          {cloudOf(
                              results, energy.heading(Text::tr("Heat saved by retrofits in all years")),
                              translated(Text::tr("%1/kWh").arg(currency)),
                              [&](const V& one) { return energy.factor * one.savedHeatMwh; },
                              [](const V& one) { return one.savedHeatCostPerKwh; }, false)}}},
            .text =
                translated(Text::tr("Each dot is one of 192 ways in which the homes could change, with all energy "
                                    "bought from outside. The choice among them also counts the town's own supply."))};
}

Section districtsSection(const MunicipalResults& results) {
    const MunicipalSettings& settings = results.frame.settings;
    BarList bars{.decimals = 2};
    bars.sets = {{QString::number(settings.firstYear), Hue::Simulation},
                 {QString::number(settings.lastYear), Hue::Grid}};
    for (std::size_t district = 0; district < results.peakToMeans.size(); ++district) {
        bars.names += district < results.town.districtNames.size() ? translated(results.town.districtNames[district])
                                                                   : translated(Text::tr("The whole town"));
        for (std::size_t end = 0; end < bars.sets.size(); ++end)
            bars.sets[end].values.push_back(results.peakToMeans[district][end]);
    }
    return {.title = translated(Text::tr("Peaks")),
            .diagrams = {{translated(Text::tr("The homes' electricity on the highest day, over that of the mean day")),
                          {bars}}},
            .text = translated(Text::tr("Heat pumps draw most on the coldest days. Where this ratio grows, the local "
                                        "grid may need strengthening; district heat holds it down."))};
}

} // namespace hearthplan
