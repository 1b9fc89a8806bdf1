#include "study/district/district_views.h"

#include "model/arithmetic.h"
#include "study/hub/hub_views.h"
#include "study/wording.h"

namespace hearthplan {
namespace {

using district::Design;
using district::Unit;

const hub::Operation& operationOf(const Design& design) {
    return design.outcome.periods.front();
}

/// What these processes give to the buses, hour by hour.
Profile givenMw(const Design& design, const std::vector<int>& processes, const std::vector<int>& buses) {
    const hub::Timeline& timeline = design.problem.timeline;
    Profile sum(timeline.stepCount());
    for (const int process : processes) {
        for (const int bus : buses)
            addInto(sum, hub::flowMw(design.scheme->system.processes[process].ports,
                                     operationOf(design).powersMw[process], bus, timeline));
    }
    return timeline.byHours(sum);
}

/// As the programme has seen it.
Profile inSteps(const Design& design, const Profile& hourly) {
    Profile steps = design.problem.timeline.bySteps(hourly).values();
    steps.resize(design.problem.timeline.stepCount(), steps.front());
    return design.problem.timeline.byHours(steps);
}

std::vector<int> processesOf(const Design& design, const Unit& unit) {
    std::vector<int> processes;
    for (int index = 0; index < std::ssize(design.scheme->system.processes); ++index) {
        if (std::ranges::count(design.scheme->system.processes[index].loads, unit.plant, &hub::Load::plant) > 0)
            processes.push_back(index);
    }
    return processes;
}

/// Under which name it is drawn, together with others.
QString componentOf(const Unit& unit) {
    if (unit.type.kind == PlantKind::Exchanger)
        return unit.hub == district::centralHub ? translated(Text::tr("Excess heat, directly"))
                                                : translated(Text::tr("From the network"));
    return translated(unit.drawsOnPit ? Text::tr("Pit store") : unit.type.label);
}

Hue hueOf(const Unit& unit) {
    return unit.drawsOnPit ? Hue::Wind : hueOf(unit.type);
}

struct Supply {
    QString title;
    std::vector<Trace> sources; ///< in MW
    Profile loadMw;
};

/// `sign` is that of a flow into the buses which serves the load.
void addSources(Supply& supply, const Design& design, bool isCentral, const std::vector<int>& buses, double sign) {
    for (std::size_t index = 0; index < design.scheme->units.size(); ++index) {
        const Unit& unit = design.scheme->units[index];
        if (!design.indicators.units[index].isBuilt || (unit.hub == district::centralHub) != isCentral)
            continue;
        Profile mw = givenMw(design, processesOf(design, unit), buses);
        for (double& value : mw)
            value = std::max(0.0, sign * value);
        if (sumOf(mw) > 1e-4 * sumOf(supply.loadMw))
            addToTrace(supply.sources, {componentOf(unit), hueOf(unit), Mark::StackUp, std::move(mw)});
    }
    // The steadiest at the bottom.
    std::ranges::stable_sort(supply.sources, std::greater<>(),
                             [](const Trace& trace) { return sumOf(trace.values) / std::ranges::max(trace.values); });
}

std::vector<Supply> suppliesOf(const Design& design) {
    const district::Scheme& scheme = *design.scheme;
    std::vector<Supply> supplies;
    for (const district::Network& network : scheme.networks) {
        Profile takenMw = inSteps(design, network.lossMw);
        addInto(takenMw, givenMw(design, network.substations, {network.bus}), -1);
        for (const double sign : {1.0, -1.0}) {
            const bool isCold = (network.kind == NetworkKind::Cooling) == (sign > 0);
            Supply supply{
                translated((isCold ? Text::tr("%1: cold from the plant") : Text::tr("%1: heat from the plant"))
                               .arg(labelOf(network.kind))),
                {},
                takenMw};
            for (double& mw : supply.loadMw)
                mw = std::max(0.0, sign * mw);
            if (sign < 0 && network.kind != NetworkKind::FifthGeneration)
                continue;
            addSources(supply, design, true,
                       isCold ? std::vector{network.bus} : std::vector{network.bus, *scheme.hotBus}, sign);
            supplies.push_back(std::move(supply));
        }
    }
    Supply heat{translated(Text::tr("Heat in the buildings")), {}, Profile(scheme.site.outdoorC.size())};
    for (const district::BuildingGroup& group : scheme.site.groups) {
        addInto(heat.loadMw, group.heatingMw);
        addInto(heat.loadMw, group.hotWaterMw);
    }
    heat.loadMw = inSteps(design, heat.loadMw);
    addSources(heat, design, false, scheme.heatBuses, 1);
    supplies.push_back(std::move(heat));
    std::erase_if(supplies, [](const Supply& supply) { return supply.sources.empty(); });
    return supplies;
}

/// The hours in the order of their load, as means of a few at a time, or a store's turns would only show as noise.
XyPlot durationCurve(const Supply& supply, const Magnitude& power) {
    constexpr std::size_t hoursPerPoint = 24;
    std::vector<int> ranked(supply.loadMw.size());
    std::iota(ranked.begin(), ranked.end(), 0);
    std::ranges::stable_sort(ranked, std::greater<>(), [&](int hour) { return supply.loadMw[hour]; });
    const auto setOf = [&](const Trace& trace, PointSet::Style style) {
        PointSet set{trace.name, trace.hue, style, {1}, {power.factor * trace.values[ranked.front()]}};
        for (std::size_t first = 0; first < ranked.size(); first += hoursPerPoint) {
            set.x.push_back(static_cast<double>(first) + hoursPerPoint / 2.0);
            set.y.push_back(0);
            for (const int hour : std::span(ranked).subspan(first, hoursPerPoint))
                set.y.back() += power.factor * trace.values[hour] / hoursPerPoint;
        }
        return set;
    };
    XyPlot plot{.xLabel = translated(Text::tr("Hours, by their load")), .yUnit = power.unit, .hasWholeX = true};
    for (const Trace& source : supply.sources)
        plot.sets.push_back(setOf(source, PointSet::Style::Area));
    plot.sets.push_back(
        setOf({translated(Text::tr("Load")), Hue::Sems, Mark::Line, supply.loadMw}, PointSet::Style::Line));
    return plot;
}

void addStoreLevels(Section& section, const Design& design) {
    for (std::size_t index = 0; index < design.scheme->units.size(); ++index) {
        const Unit& unit = design.scheme->units[index];
        if (!unit.store || !design.indicators.units[index].isBuilt ||
            operationOf(design).levelsMwh[*unit.store].empty())
            continue;
        const Magnitude energy = Magnitude::ofEnergy(operationOf(design).sizes[unit.plant]);
        const bool isSmall = operationOf(design).sizes[unit.plant] < 2;
        Profile level = design.problem.timeline.byHours(operationOf(design).levelsMwh[*unit.store]);
        const Magnitude shown = isSmall ? Magnitude{translated(Text::tr("kWh")), 1000} : energy;
        section.charts.push_back(
            {translated(Text::tr("%1: %2").arg(hubLabel(design.scheme->site, unit.hub)).arg(unit.label)),
             {{{},
               shown.unit,
               design.scheme->site.hours,
               {{translated(Text::tr("Content")), Hue::HotWater, Mark::EndLine, shown.of(std::move(level))}}}}});
    }
}

Table purchaseTable(const Design& design, const Magnitude& energy, const Magnitude& money) {
    Table table{translated(Text::tr("Energy bought and sold, a year")),
                {translated(Text::tr("Where")), translated(Text::tr("What")), energy.heading(Text::tr("Energy")),
                 money.heading(Text::tr("Cost")), translated(Text::tr("CO₂ (t)"))}};
    const auto add = [&](int hub, const Text& what, int index) {
        const hub::Timeline& timeline = design.problem.timeline;
        const hub::Process& process = design.scheme->system.processes[index];
        if (const Profile& mw = operationOf(design).powersMw[index];
            timeline.yearOf(mw) > 1e-5 * design.indicators.demandMwh) {
            table.rows.push_back({translated(hubLabel(design.scheme->site, hub)), translated(what),
                                  energy.of(timeline.yearOf(mw)),
                                  money.of(timeline.yearOf(mw, timeline.bySteps(process.costPerMwh))),
                                  Number{timeline.yearOf(mw, timeline.bySteps(process.co2PerMwh))}});
        }
    };
    for (const district::Purchase& purchase : design.scheme->purchases)
        add(purchase.hub,
            purchase.fuel == Fuel::Heat ? Text::tr("Excess heat at %1 °C").arg(purchase.hotC) : labelOf(purchase.fuel),
            purchase.process);
    if (design.scheme->sales)
        add(district::centralHub, Text::tr("Electricity sold"), *design.scheme->sales);
    return table;
}

Table pipeTable(const district::Layout& layout, const std::vector<double>& diametersM) {
    std::map<double, double> lengthsM;
    for (std::size_t node = 1; node < diametersM.size(); ++node)
        lengthsM[diametersM[node]] +=
            distanceM(layout.route.nodes[node].at, layout.route.nodes[layout.route.nodes[node].parent].at);
    Table table{translated(Text::tr("Pipes by their size")),
                {translated(Text::tr("Inner diameter")), translated(Text::tr("Trench (m)"))}};
    for (const auto& [diameterM, lengthM] : lengthsM)
        table.rows.push_back({translated(Text::tr("%1 mm").arg(std::round(1000 * diameterM))), Number{lengthM}});
    return table;
}

} // namespace

Text hubLabel(const district::Site& site, int hub) {
    return hub == district::centralHub ? Text::tr("Central plant") : site.groups[hub].label();
}

Section plantSection(const Design& design, const std::string& currency) {
    const district::Site& site = design.scheme->site;
    const Magnitude energy = Magnitude::ofEnergy(design.indicators.demandMwh);
    const Magnitude money = Magnitude::ofMoney(design.indicators.yearlyCost, currency);
    const QString name = translated(district::labelOf(design.architecture));
    Table table{translated(Text::tr("%1: what is built").arg(name.toStdString())),
                {translated(Text::tr("Where")), translated(Text::tr("What")), translated(Text::tr("Size")),
                 translated(Text::tr("Unit")), energy.heading(Text::tr("Heat or cold")),
                 money.heading(Text::tr("Investment")), money.heading(Text::tr("Annuity and upkeep"))},
                {},
                translated(Text::tr("For buildings, the sum of all. The size of CHP is its electric power."))};
    std::vector<PlantType> built;
    BarList production{.unit = energy.unit, .layout = BarList::Layout::Stacked, .decimals = energy.decimals};
    for (int hub = design.architecture.empty() ? 0 : district::centralHub; hub < std::ssize(site.groups); ++hub) {
        production.names += translated(hubLabel(site, hub));
        for (std::size_t index = 0; index < design.scheme->units.size(); ++index) {
            const Unit& unit = design.scheme->units[index];
            const district::UnitResult& result = design.indicators.units[index];
            if (unit.hub != hub || !result.isBuilt)
                continue;
            built.push_back(unit.type);
            const bool isAtLimit =
                operationOf(design).sizes[unit.plant] > 0.999 * design.scheme->system.plants[unit.plant].most;
            table.rows.push_back({production.names.back(),
                                  translated(isAtLimit ? Text::tr("%1 (at its limit)").arg(unit.label) : unit.label),
                                  Number{result.size, result.size < 10 ? 1 : 0}, QString::fromUtf8(unit.type.unit()),
                                  energy.of(unit.outputs.empty() ? std::nan("") : result.outputMwh),
                                  money.of(result.investment), money.of(result.yearlyCost)});
            if (unit.chargesPit || result.outputMwh < 1e-3 * design.indicators.demandMwh)
                continue;
            const QString component = componentOf(unit);
            auto set = std::ranges::find(production.sets, component, &BarSet::name);
            if (set == production.sets.end())
                set = production.sets.insert(
                    set, {component, hueOf(unit),
                          std::vector<double>(site.groups.size() + (design.architecture.empty() ? 0 : 1))});
            set->values[production.names.size() - 1] += energy.factor * result.outputMwh;
        }
    }
    return {
        .title = translated(Text::tr("Plant")),
        .tables = {table, purchaseTable(design, energy, money),
                   technologyTable(translated(Text::tr("The technologies that are built")), built, currency)},
        .diagrams = {{translated(Text::tr("%1: heat and cold of a year, by hub and component").arg(name.toStdString())),
                      {production}}}};
}

Section operationSection(const Design& design) {
    Section section{.title = translated(Text::tr("Operation")), .opensOnWholeYear = true};
    for (Supply& supply : suppliesOf(design)) {
        const Magnitude power = Magnitude::ofPower(std::ranges::max(supply.loadMw));
        section.diagrams.push_back(
            {translated(Text::tr("%1, as a duration curve").arg(supply.title.toStdString())),
             {durationCurve(supply, power)},
             section.diagrams.empty()
                 ? translated(Text::tr("What lies above the load goes into a store or drives a chiller."))
                 : QString()});
        for (Trace& source : supply.sources)
            source.values = power.of(std::move(source.values));
        if (section.charts.empty())
            section.charts.push_back(
                {supply.title, {{{}, power.unit, design.scheme->site.hours, std::move(supply.sources)}}});
    }
    addStoreLevels(section, design);
    return section;
}

std::optional<Section> networkSection(const Study& study, const DistrictResults& results) {
    const std::vector<Design>& designs = results.asked.designs;
    if (designs.size() < 2)
        return std::nullopt;
    const Design& design = results.shown().architecture.empty()
                               ? *std::ranges::min_element(designs.begin() + 1, designs.end(), {}, &Design::rank)
                               : results.shown();
    const district::Site& site = design.scheme->site;
    const Magnitude energy = Magnitude::ofEnergy(design.indicators.demandMwh);
    const Magnitude money = Magnitude::ofMoney(design.indicators.networks.front().pipes.investment, currencyOf(study));
    const bool isRouted = !site.layout.route.nodes.empty();
    Table table{translated(Text::tr("The networks")),
                {translated(Text::tr("Network")), translated(Text::tr("Trench (m)")),
                 energy.heading(Text::tr("Delivered")), translated(Text::tr("Density (MWh/m)")),
                 energy.heading(Text::tr("Loss")), translated(Text::tr("Mean diameter (mm)")),
                 money.heading(Text::tr("Investment"))},
                {},
                !isRouted ? translated(Text::tr("The length is estimated from the plot ratio, and the diameter from "
                                                "the linear heat density. The investment is before any subsidy."))
                : site.settings.streets.all().empty()
                    ? translated(Text::tr("Without streets, the pipes form the shortest tree between the buildings, so "
                                          "a real network is longer. The investment is before any subsidy."))
                    : translated(Text::tr("The pipes follow the streets, and are sized for all buildings within reach. "
                                          "The investment is before any subsidy."))};
    for (std::size_t index = 0; index < design.architecture.size(); ++index) {
        const district::NetworkResult& network = design.indicators.networks[index];
        table.rows.push_back({translated(labelOf(design.architecture[index])), Number{site.layout.lengthM},
                              energy.of(network.deliveredMwh), Number{network.deliveredMwh / site.layout.lengthM, 2},
                              energy.of(network.lossMwh), Number{1000 * network.pipes.meanDiameterM},
                              money.of(network.pipes.investment)});
    }
    Section section{.title = translated(Text::tr("Network")), .tables = {table}};
    if (isRouted) {
        const std::vector<double> diametersM = district::diametersM(site.layout, design.architecture.front(),
                                                                    design.scheme->networks.front().level.spreadK()[0]);
        section.map = coloursOf(study, site.settings, results.map, diametersM);
        section.map->title = translated(labelOf(design.architecture.front()));
        section.tables.push_back(pipeTable(site.layout, diametersM));
    }
    return section;
}

Section demandSection(const district::Site& site) {
    using Group = district::BuildingGroup;
    Group all;
    for (const Group& group : site.groups)
        all.add(group);
    const Magnitude energy = Magnitude::ofEnergy(sumOf(all.heatingMw) + sumOf(all.coolingMw));
    const Magnitude power =
        Magnitude::ofPower(std::max(std::ranges::max(all.heatingMw), std::ranges::max(all.coolingMw)));
    Table table{translated(Text::tr("Demand of a year")),
                {translated(Text::tr("Buildings")), translated(Text::tr("Number")),
                 translated(Text::tr("Floor area (m²)")), energy.heading(Text::tr("Space heat")),
                 energy.heading(Text::tr("Hot water")), energy.heading(Text::tr("Cooling")),
                 power.heading(Text::tr("Heating peak")), power.heading(Text::tr("Cooling peak"))}};
    const auto addRow = [&](const Text& name, const Group& group) {
        table.rows.push_back({translated(name), Number{group.count}, Number{group.floorM2},
                              energy.of(sumOf(group.heatingMw)), energy.of(sumOf(group.hotWaterMw)),
                              energy.of(sumOf(group.coolingMw)), power.of(std::ranges::max(group.heatingMw)),
                              power.of(std::ranges::max(group.coolingMw))});
    };
    for (const Group& group : site.groups)
        addRow(group.label(), group);
    if (site.groups.size() > 1)
        addRow(Text::tr("All"), all);
    const Chart chart{{},
                      power.unit,
                      site.hours,
                      {{translated(Text::tr("Hot water")), Hue::HotWater, Mark::StackUp, power.of(all.hotWaterMw)},
                       {translated(Text::tr("Space heat")), Hue::SpaceHeating, Mark::StackUp, power.of(all.heatingMw)},
                       {translated(Text::tr("Cooling")), Hue::Cooling, Mark::StackDown, power.of(all.coolingMw)}}};
    return {.title = translated(Text::tr("Demand")),
            .charts = {{translated(Text::tr("Demand of the district")), {chart}}},
            .tables = {table},
            .opensOnWholeYear = true};
}

} // namespace hearthplan
