#include "study/district/district_views.h"

#include "study/hub/hub_views.h"
#include "study/wording.h"

namespace hearthplan {
namespace {

using district::Design;

Hue hueOf(const district::Architecture& architecture) {
    constexpr std::array hues{Hue::Element, Hue::Generator, Hue::Outdoor, Hue::Battery};
    return architecture.empty()      ? Hue::Neutral
           : architecture.size() > 1 ? Hue::Pv
                                     : hues[static_cast<int>(architecture.front())];
}

QString nameOf(const Design& design) {
    const Text name = district::labelOf(design.architecture);
    return translated(!design.outcome.isFeasible  ? Text::tr("%1 (not solved)").arg(name)
                      : design.shortfalls.empty() ? name
                                                  : Text::tr("%1 (falls short)").arg(name));
}

QStringList indicatorHeadings(const std::string& currency) {
    return {translated(Text::tr("Cost (%1/MWh)").arg(currency)), translated(Text::tr("CO₂ (kg/MWh)")),
            translated(Text::tr("Exergy loss (%)")), translated(Text::tr("Central size (%)")),
            translated(Text::tr("Central energy (%)"))};
}

std::vector<double> indicatorValues(const district::Indicators& figures) {
    return {figures.costPerMwh(), figures.co2KgPerMwh(), 100 * figures.exergyLossShare(),
            100 * figures.centralSizeShare, 100 * figures.centralEnergyShare};
}

void addIndicators(std::vector<Cell>& row, const Design& design) {
    for (int index = 0; const double value : indicatorValues(design.indicators))
        row.emplace_back(Number{value, index++ < 3 ? 1 : 0});
}

Text choiceLabel(const char* key, int index) {
    return districtTable().field(key)->choices[index].label;
}

BarList costParts(const DistrictComparison& comparison, const std::string& currency) {
    BarList list{
        .unit = translated(Text::tr("%1/MWh").arg(currency)), .layout = BarList::Layout::Stacked, .decimals = 1};
    list.sets = {{translated(Text::tr("Plant in the buildings")), Hue::SpaceHeating},
                 {translated(Text::tr("Central plant")), Hue::Generator},
                 {translated(Text::tr("Pipes")), Hue::DistrictHeat},
                 {translated(Text::tr("Energy and running, less sales")), Hue::Grid}};
    for (const Design& design : comparison.designs) {
        const district::Indicators& figures = design.indicators;
        std::array<double, 4> parts{};
        for (std::size_t unit = 0; unit < figures.units.size(); ++unit)
            parts[design.scheme->units[unit].hub == district::centralHub ? 1 : 0] += figures.units[unit].yearlyCost;
        for (const district::NetworkResult& network : figures.networks)
            parts[2] += network.yearlyCost;
        parts[3] = figures.yearlyCost - parts[0] - parts[1] - parts[2];
        list.names += nameOf(design);
        for (std::size_t part = 0; part < parts.size(); ++part)
            list.sets[part].values.push_back(parts[part] / figures.demandMwh);
    }
    return list;
}

} // namespace

double investmentOf(const Design& design) {
    double sum = 0;
    for (const district::UnitResult& unit : design.indicators.units)
        sum += unit.investment;
    for (const district::NetworkResult& network : design.indicators.networks)
        sum += network.pipes.investment * (1 - design.scheme->site.settings.pipes.subsidyShare);
    return sum;
}

Section comparisonSection(const DistrictComparison& comparison, const std::string& currency) {
    const Magnitude money = Magnitude::ofMoney(investmentOf(comparison.best()), currency);
    Table table{translated(Text::tr("The architectures")),
                QStringList{translated(Text::tr("Architecture"))} + indicatorHeadings(currency) +
                    QStringList{money.heading(Text::tr("Investment, less subsidy"))},
                {},
                translated(Text::tr("Per MWh of heat, hot water and cold. The central shares are the plant's part in "
                                    "all that produces heat or cold."))};
    RadarChart radar{.spokes = indicatorHeadings(currency)};
    for (const Design& design : comparison.designs) {
        std::vector<Cell>& row = table.rows.emplace_back(1, nameOf(design));
        addIndicators(row, design);
        row.emplace_back(money.of(investmentOf(design)));
        radar.shapes.push_back({nameOf(design), hueOf(design.architecture), indicatorValues(design.indicators)});
    }
    Section section{
        .title = translated(Text::tr("Comparison")),
        .tables = {table},
        .diagrams = {{translated(Text::tr("What the cost is made of")), {costParts(comparison, currency)}}}};
    if (comparison.designs.size() > 1)
        section.diagrams.push_back(
            {translated(Text::tr("The five indicators")),
             {radar},
             translated(
                 Text::tr("On each spoke, the lowest value is on the inner ring and the highest on the outer."))});
    return section;
}

Section frontSection(const DistrictResults& results, const std::string& currency) {
    XyPlot plot{.xLabel = translated(Text::tr("CO₂ (kg/MWh)")), .yUnit = translated(Text::tr("%1/MWh").arg(currency))};
    for (const Design& design : results.asked.designs)
        plot.sets.push_back({nameOf(design), hueOf(design.architecture), PointSet::Style::DottedLine});
    Table table{translated(Text::tr("The best at each price of CO₂")),
                QStringList{translated(Text::tr("CO₂ weighs")), translated(Text::tr("Architecture"))} +
                    indicatorHeadings(currency),
                {},
                translated(Text::tr("The price only steers the choice, and is not part of the cost."))};
    for (const auto& [price, comparison] : results.front) {
        const QString weight = price == 0 ? translated(Text::tr("nothing"))
                               : price == results.front.back().first
                                   ? translated(Text::tr("above all"))
                                   : translated(Text::tr("%1/t").arg(moneyText(price, currency)));
        for (std::size_t index = 0; index < plot.sets.size(); ++index) {
            plot.sets[index].x.push_back(comparison.designs[index].indicators.co2KgPerMwh());
            plot.sets[index].y.push_back(comparison.designs[index].indicators.costPerMwh());
            plot.sets[index].labels += translated(Text::tr("CO₂ weighs %1").arg(weight.toStdString()));
        }
        addIndicators(table.rows.emplace_back(std::vector<Cell>{weight, nameOf(comparison.best())}), comparison.best());
    }
    return {
        .title = translated(Text::tr("Cost and CO₂")),
        .tables = {table},
        .diagrams = {
            {translated(Text::tr("Cost against CO₂")),
             {plot},
             translated(Text::tr(
                 "From the least cost on the right to the least CO₂ on the left. The lowest line is the front."))}}};
}

Section allCasesSection(const DistrictResults& results, const std::string& currency) {
    constexpr std::array hues{Hue::Neutral, Hue::Element, Hue::Pv, Hue::Battery};
    Section section{.title = translated(Text::tr("All cases")),
                    .text = translated(Text::tr("Each case builds the best of what it allows: NN no network, 2G and 4G "
                                                "district heating, DC district cooling, 5G a network for both."))};
    for (const DistrictComparison& comparison : results.allCases) {
        if (comparison.objective == Objective::Cost) {
            const QString state =
                translated(Text::tr("Retrofit: %1").arg(choiceLabel("retrofit", static_cast<int>(comparison.state))));
            section.diagrams.push_back({.title = state, .sharesScale = true});
            section.tables.push_back({state, QStringList{translated(Text::tr("Least")), translated(Text::tr("Case")),
                                                         translated(Text::tr("Builds"))} +
                                                 indicatorHeadings(currency)});
        }
        const Text objective = choiceLabel("objective", static_cast<int>(comparison.objective));
        RadarChart radar{translated(Text::tr("Least: %1").arg(objective)), indicatorHeadings(currency)};
        for (const auto& [name, design] : casesOf(comparison)) {
            radar.shapes.push_back(
                {QString::fromStdString(name), hues[radar.shapes.size()], indicatorValues(design->indicators)});
            addIndicators(section.tables.back().rows.emplace_back(
                              std::vector<Cell>{translated(objective), QString::fromStdString(name), nameOf(*design)}),
                          *design);
        }
        section.diagrams.back().diagrams.emplace_back(radar);
    }
    return section;
}

} // namespace hearthplan
