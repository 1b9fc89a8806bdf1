#include "study/regional/regional_views.h"

#include "model/arithmetic.h"
#include "model/countries.h"
#include "study/hub/hub_views.h"
#include "study/wording.h"

namespace hearthplan {
namespace {

using regional::Renovation;

/// From warm colours for the leaky classes to cool ones for the tight.
constexpr std::array<Hue, envelopeClassCount> classHues{Hue::Fuel,    Hue::SpaceHeating, Hue::Generator, Hue::Pv,
                                                        Hue::Battery, Hue::Cooling,      Hue::Grid,      Hue::Vehicle};

Number percentOver(double value, double base) {
    return {100 * (value / base - 1), 1};
}

QString nameOf(const RegionCase& one, const Text& label) {
    return translated(one.isMet() ? label : Text::tr("%1 (falls short)").arg(label));
}

BarList sharesDiagram(QStringList names, const std::vector<ByEnvelopeClass>& shares) {
    BarList bars{{}, QStringLiteral("%"), std::move(names), {}, BarList::Layout::Stacked};
    for (int envelope = 0; envelope < envelopeClassCount; ++envelope) {
        BarSet& set = bars.sets.emplace_back(BarSet{translated(envelopeClassLabel(envelope)), classHues[envelope]});
        for (const ByEnvelopeClass& row : shares)
            set.values.push_back(rounded(100 * row[envelope], 1));
    }
    return bars;
}

Table classTable(const RegionResults& results, int index, const std::string& currency) {
    const regional::Zone& zone = results.region.zones[index];
    const regional::Housing& housing = zone.housing;
    const RenovationSettings& settings = results.region.settings.renovation;
    const RegionCase& optimum = results.optimum();
    const ByEnvelopeClass shares = optimum.design.sharesOf(index, optimum.operation());
    const bool isAsNew = settings.basis == RenovationBasis::AsNew;
    Table table{
        translated(Text::tr("The classes of %1").arg(zone.label)),
        {translated(Text::tr("Class")), translated(Text::tr("Walls (W/m²K)")), translated(Text::tr("Insulation (cm)")),
         translated(Text::tr("Envelope efficiency")),
         translated((isAsNew ? Text::tr("As new (%1/m²)") : Text::tr("From the oldest (%1/m²)")).arg(currency)),
         translated(Text::tr("Today (%)")), translated(Text::tr("Optimal (%)"))},
        {},
        translated(
            Text::tr("The efficiency is today's loss over that of the class. The price is for a square metre of "
                     "floor. The archetypes are those of %2. Space heat goes from %3 to %4 kWh/m², and heat recovery "
                     "is chosen for %1 % of the homes.")
                .arg(figureText(100 * optimum.design.recoveryShareOf(index, optimum.operation())))
                .arg(findCountry(zone.settings.country)->name)
                .arg(figureText(1000 * results.heatOf(results.of(Renovation::None), index).space() / housing.floorM2))
                .arg(figureText(1000 * results.heatOf(optimum, index).space() / housing.floorM2)))};
    for (int envelope = 0; envelope < envelopeClassCount; ++envelope) {
        const double wallWM2K = housing.uWM2K[envelope][regional::Walls];
        table.rows.push_back(
            {translated(envelopeClassLabel(envelope)), Number{wallWM2K, 2},
             Number{100 * regional::insulationM(housing.uWM2K.front()[regional::Walls], wallWM2K, settings), 1},
             Number{housing.efficiency(envelope), 2},
             Number{investment(housing, isAsNew ? std::nullopt : std::optional(0), envelope, settings) /
                    housing.floorM2},
             Number{100 * housing.shares[envelope]}, Number{100 * shares[envelope]}});
    }
    return table;
}

/// Plant by what it gives: heat, electricity, or anything else.
std::array<double, 5> costPartsOf(const RegionCase& one) {
    enum Part { Envelopes, Heating, Generation, StoresAndLines, Running };
    std::array<double, 5> parts{one.renovationCost()};
    for (const hub::Item& item : one.design.items) {
        if (!item.type)
            continue;
        using enum PlantKind;
        const hub::Plant& plant = one.design.system.plants[*item.plant];
        const PlantKind kind = item.type->kind;
        const Part part = kind == Boiler || kind == AirHeatPump || kind == Collector || kind == Tank ? Heating
                          : (kind >= Battery && kind <= Methanation) || kind == PumpedHydro || kind == Line
                              ? StoresAndLines
                              : Generation;
        parts[part] +=
            plant.annuity * one.operation().added[*item.plant] + plant.upkeep * one.operation().sizes[*item.plant];
    }
    parts[Running] = one.cost() - one.operation().capitalCost;
    return parts;
}

} // namespace

QStringList renovationNames() {
    return {translated(Text::tr("No renovation")), translated(Text::tr("Optimal")), translated(Text::tr("Full"))};
}

Section costSection(const RegionResults& results, const std::string& currency) {
    const Magnitude money = Magnitude::ofMoney(results.optimum().cost(), currency);
    const Magnitude energy = Magnitude::ofEnergy(results.spaceHeatMwh(results.of(Renovation::None)));
    Table table{
        translated(Text::tr("What renovation does to the system's cost")),
        {translated(Text::tr("Renovation")), money.heading(Text::tr("Cost a year")),
         translated(Text::tr("Over the optimum (%)")), money.heading(Text::tr("Of which envelopes")),
         money.heading(Text::tr("Their investment")), energy.heading(Text::tr("Homes' space heat")),
         translated(Text::tr("Heat recovery (%)"))},
        {},
        results.region.settings.renovation.basis == RenovationBasis::AsNew
            ? translated(Text::tr(
                  "In a typical year. Envelopes are priced as new, so today's insulation has a cost too. Full is "
                  "the class after 2010 for all homes."))
            : translated(Text::tr(
                  "In a typical year. Today's envelopes cost nothing. Full is the class after 2010 for all homes."))};
    std::vector<Trace> costs{{translated(Text::tr("Envelopes and heat recovery")), Hue::Pv, Mark::StackUp},
                             {translated(Text::tr("Heating")), Hue::SpaceHeating, Mark::StackUp},
                             {translated(Text::tr("Power plant")), Hue::Wind, Mark::StackUp},
                             {translated(Text::tr("Storage, gases and lines")), Hue::Battery, Mark::StackUp},
                             {translated(Text::tr("Fuel and running")), Hue::Fuel, Mark::StackUp}};
    std::vector<Trace> heat{{translated(Text::tr("Envelopes")), Hue::SpaceHeating, Mark::StackUp},
                            {translated(Text::tr("Ventilation")), Hue::Cooling, Mark::StackUp},
                            {translated(Text::tr("Hot water")), Hue::HotWater, Mark::StackUp},
                            {translated(Text::tr("Other buildings")), Hue::Neutral, Mark::StackUp}};
    for (const Renovation renovation : renovations) {
        const RegionCase& one = results.of(renovation);
        table.rows.push_back(
            {nameOf(one, labelOf(renovation)), money.of(one.cost()),
             one.isMet() && results.optimum().isMet() ? percentOver(one.cost(), results.optimum().cost())
                                                      : Number{std::nan("")},
             money.of(one.renovationCost()), money.of(one.design.renovationInvestment(one.operation())),
             energy.of(results.spaceHeatMwh(one)), Number{100 * results.recoveryShare(one)}});
        for (std::size_t part = 0; const double cost : costPartsOf(one))
            costs[part++].values.push_back(cost);
        std::array<double, 4> sum{};
        for (int zone = 0; zone < std::ssize(results.region.zones); ++zone) {
            const HeatMwh mwh = results.heatOf(one, zone);
            addInto(sum, std::array{mwh.envelope, mwh.ventilation, mwh.hotWater, mwh.nonResidential});
        }
        for (std::size_t part = 0; const double mwh : sum)
            heat[part++].values.push_back(mwh);
    }
    return {.title = translated(Text::tr("Cost")),
            .charts = {{translated(Text::tr("What the system costs, a year")),
                        {scaledChart(renovationNames(), costs,
                                     [&](double largest) { return Magnitude::ofMoney(largest, currency); })}},
                       {translated(Text::tr("The heat that is needed, a year")),
                        {scaledChart(renovationNames(), heat, Magnitude::ofEnergy)}}},
            .tables = {table}};
}

Section envelopesSection(const RegionResults& results, const std::string& currency) {
    Section section{.title = translated(Text::tr("Envelopes"))};
    QStringList names;
    std::vector<ByEnvelopeClass> shares;
    for (int index = 0; index < std::ssize(results.region.zones); ++index) {
        const regional::Zone& zone = results.region.zones[index];
        names +=
            {translated(Text::tr("%1, today").arg(zone.label)), translated(Text::tr("%1, optimal").arg(zone.label))};
        shares.insert(shares.end(),
                      {zone.housing.shares, results.optimum().design.sharesOf(index, results.optimum().operation())});
        section.tables.push_back(classTable(results, index, currency));
    }
    section.diagrams = {
        {translated(Text::tr("The homes, by the age whose insulation they have")), {sharesDiagram(names, shares)}}};
    return section;
}

Section weatherSection(const RegionResults& results, const std::string& currency) {
    const Magnitude money = Magnitude::ofMoney(results.optimum().cost(), currency);
    const Magnitude energy = Magnitude::ofEnergy(results.potentialsMwh.front());
    Section section{.title = translated(Text::tr("Weather"))};
    if (results.region.settings.wantsWeatherMatrix) {
        Table costs{translated(Text::tr("What the weather does to the system's cost")),
                    {translated(Text::tr("Renovation")), translated(Text::tr("Weather")),
                     money.heading(Text::tr("Cost a year")), translated(Text::tr("Over the typical year (%)")),
                     translated(Text::tr("Over the optimum (%)"))},
                    {},
                    translated(Text::tr("Each system is built for its year."))};
        std::vector<Trace> bars;
        for (const WeatherRank rank : {WeatherRank::Low, WeatherRank::Typical, WeatherRank::High})
            bars.push_back(
                {translated(labelOf(rank)), std::array{Hue::Fuel, Hue::Grid, Hue::Pv}[bars.size()], Mark::Bar});
        for (const Renovation renovation : renovations) {
            for (std::size_t rank = 0; rank < bars.size(); ++rank) {
                const RegionCase& one = results.of(renovation, static_cast<WeatherRank>(rank));
                bars[rank].values.push_back(money.factor * one.cost());
                costs.rows.push_back({nameOf(one, labelOf(renovation)), bars[rank].name, money.of(one.cost()),
                                      percentOver(one.cost(), results.of(renovation).cost()),
                                      percentOver(one.cost(), results.of(Renovation::Optimal, one.weather).cost())});
            }
        }
        section.charts = {{translated(Text::tr("What the system costs, by the weather")),
                           {{{}, money.unit, renovationNames(), bars}}}};
        section.tables = {costs};
    }
    Table years{translated(Text::tr("The weather years")),
                {translated(Text::tr("Year")), energy.heading(Text::tr("Renewable potential")),
                 translated(Text::tr("Over the typical year (%)")),
                 translated(Text::tr("Today's heat demand, likewise (%)")), translated(Text::tr("Stands for"))},
                {},
                translated(Text::tr(
                    "The potential is what all land, roofs, sea and rivers could give. Years beyond the zones' own are "
                    "generated, and are not those of any calendar."))};
    const int typical = results.rankedYears[1];
    for (int year = 0; year < std::ssize(results.potentialsMwh); ++year) {
        const auto rank =
            year == typical ? 1 : std::ranges::find(results.rankedYears, year) - results.rankedYears.begin();
        years.rows.push_back({QString::number(year + 1), energy.of(results.potentialsMwh[year]),
                              percentOver(results.potentialsMwh[year], results.potentialsMwh[typical]),
                              percentOver(results.heatsMwh[year], results.heatsMwh[typical]),
                              rank < 3 ? translated(labelOf(static_cast<WeatherRank>(rank))) : QString()});
    }
    section.tables.push_back(years);
    return section;
}

Section sensitivitySection(const RegionResults& results, const std::string& currency) {
    std::vector<const RegionCase*> optima;
    for (const RegionCase& one : results.cases) {
        if (one.weather == WeatherRank::Typical && one.which.renovation == Renovation::Optimal)
            optima.push_back(&one);
    }
    std::ranges::sort(optima, {}, [](const RegionCase* one) { return one->which.costFactor; });
    const RegionCase& none = results.of(Renovation::None);
    const Magnitude money = Magnitude::ofMoney(none.cost(), currency);
    Table table{translated(Text::tr("The optimum at other prices of renovation")),
                {translated(Text::tr("Price (%)")), money.heading(Text::tr("Cost a year")),
                 translated(Text::tr("No renovation costs more (%)")),
                 translated(Text::tr("Space heat against today (%)")), translated(Text::tr("Heat recovery (%)"))},
                {},
                translated(Text::tr("Insulation, windows and heat recovery all change their price alike."))};
    QStringList names;
    std::vector<ByEnvelopeClass> shares;
    double floorM2 = 0;
    for (const regional::Zone& zone : results.region.zones)
        floorM2 += zone.housing.floorM2;
    for (const RegionCase* one : optima) {
        const double factor = one->which.costFactor;
        names += nameOf(*one, Text::tr("At %1 % of the price").arg(100 * factor));
        ByEnvelopeClass& all = shares.emplace_back();
        for (int zone = 0; zone < std::ssize(results.region.zones); ++zone)
            addInto(all, one->design.sharesOf(zone, one->operation()),
                    results.region.zones[zone].housing.floorM2 / floorM2);
        table.rows.push_back({Number{100 * factor}, money.of(one->cost()),
                              percentOver(none.cost() + (factor - 1) * none.renovationCost(), one->cost()),
                              percentOver(results.spaceHeatMwh(*one), results.spaceHeatMwh(none)),
                              Number{100 * results.recoveryShare(*one)}});
    }
    return {.title = translated(Text::tr("Price of renovation")),
            .tables = {table},
            .diagrams = {{translated(Text::tr("The optimal envelopes of all zones")), {sharesDiagram(names, shares)}}}};
}

} // namespace hearthplan
