#include "study/regional/regional_views.h"

#include "model/arithmetic.h"
#include "study/hub/hub_views.h"
#include "study/wording.h"

namespace hearthplan {
namespace {

using regional::ZoneParts;

enum class Mix { Heat, Power };

std::vector<int> busesOf(Mix mix, std::span<const ZoneParts> zones) {
    std::vector<int> buses;
    for (const ZoneParts& zone : zones) {
        if (mix == Mix::Heat)
            buses.insert(buses.end(), {zone.network, zone.hot, zone.warm, zone.rooms});
        else
            buses.push_back(zone.power);
    }
    return buses;
}

/// A store gives nothing of its own; a reservoir does.
bool isStore(const hub::Item& item) {
    return item.store && item.type->kind != PlantKind::Hydro;
}

/// In each step, and nothing in those in which it takes.
Profile givenMw(const RegionCase& one, int item, std::span<const int> buses) {
    Profile mw = one.design.flowMw(item, buses, one.operation(), one.problem.timeline);
    std::ranges::replace_if(
        mw, [](double value) { return value < 0; }, 0.0);
    return mw;
}

/// The bus that a store discharges into.
int outletOf(const RegionCase& one, const hub::Item& store) {
    const std::vector<hub::Port>& ports = one.design.system.processes[store.processes.back()].ports;
    return std::ranges::find_if(ports, [](const hub::Port& port) { return port.perMw[0] > 0; })->bus;
}

void addMix(std::vector<Trace>& traces, const RegionCase& one, const std::vector<int>& buses, std::size_t category,
            std::size_t categoryCount) {
    for (int index = 0; index < std::ssize(one.design.items); ++index) {
        const hub::Item& item = one.design.items[index];
        // Recovered heat counts as less demand.
        const bool isRecovery = item.plant && !item.type;
        const double mwh =
            isStore(item) || (isRecovery && one.yearlyMwh(index, buses) > 0) ? 0 : one.yearlyMwh(index, buses);
        Trace part{translated(item.label), hueOf(item), mwh >= 0 ? Mark::StackUp : Mark::StackDown,
                   Profile(categoryCount)};
        part.values[category] = std::abs(mwh);
        addToTrace(traces, part);
    }
}

Chart mixByRenovation(const RegionResults& results, Mix mix) {
    std::vector<Trace> traces;
    for (std::size_t index = 0; index < renovations.size(); ++index) {
        const RegionCase& one = results.of(renovations[index]);
        addMix(traces, one, busesOf(mix, one.design.zones), index, renovations.size());
    }
    return scaledChart(renovationNames(), withoutTraces(std::move(traces)), Magnitude::ofEnergy);
}

Chart powerByZone(const RegionResults& results) {
    const std::span<const ZoneParts> zones = results.optimum().design.zones;
    std::vector<Trace> traces;
    QStringList names;
    for (std::size_t zone = 0; zone < zones.size(); ++zone) {
        names += translated(results.region.zones[zone].label);
        addMix(traces, results.optimum(), busesOf(Mix::Power, zones.subspan(zone, 1)), zone, zones.size());
    }
    return scaledChart(names, withoutTraces(std::move(traces)), Magnitude::ofEnergy);
}

Chart mixByHour(const RegionResults& results, Mix mix) {
    const RegionCase& one = results.optimum();
    const std::vector<int> buses = busesOf(mix, one.design.zones);
    std::vector<Trace> traces;
    for (int index = 0; index < std::ssize(one.design.items); ++index) {
        if (one.design.items[index].plant && !one.design.items[index].type)
            continue;
        Profile mw = one.problem.timeline.byHours(givenMw(one, index, buses));
        addToTrace(traces, {translated(one.design.items[index].label), hueOf(one.design.items[index]), Mark::StackUp,
                            std::move(mw)});
    }
    return scaledChart(results.region.hours, withoutTraces(std::move(traces)), Magnitude::ofPower);
}

/// Its sizes in all zones together, in MW or MWh.
double sizeOf(const RegionCase& one, const PlantType& type) {
    double size = 0;
    for (const hub::Item& item : one.design.items)
        size += item.type && item.type->id() == type.id() ? one.operation().sizes[*item.plant] : 0;
    return size;
}

/// Those whose size in any renovation is more than a trace of the demand.
std::vector<PlantType> builtTypes(const RegionResults& results) {
    double traceMw = 0;
    for (const ZoneParts& zone : results.optimum().design.zones)
        traceMw += 1e-3 * zone.allHomes;
    std::vector<PlantType> types;
    for (const hub::Item& item : results.optimum().design.items) {
        if (item.type && std::ranges::count(types, item.type->id(), &PlantType::id) == 0 &&
            std::ranges::any_of(renovations,
                                [&](auto which) { return sizeOf(results.of(which), *item.type) > traceMw; }))
            types.push_back(*item.type);
    }
    return types;
}

QString nameOf(const PlantType& type) {
    return translated(type.scale == PlantScale::House ? Text::tr("%1, in buildings").arg(type.label) : type.label);
}

Table purchaseTable(const RegionResults& results, const std::string& currency) {
    std::vector<Trace> amounts, costs;
    for (std::size_t index = 0; index < renovations.size(); ++index) {
        const RegionCase& one = results.of(renovations[index]);
        for (const hub::Item& item : one.design.items) {
            if (item.plant)
                continue;
            const int process = item.processes.front();
            for (const auto& [traces, factor] :
                 {std::pair(&amounts, hub::Hourly(1.0)), {&costs, one.design.system.processes[process].costPerMwh}}) {
                Trace part{.name = translated(item.label), .values = Profile(renovations.size())};
                part.values[index] = one.problem.timeline.yearOf(one.operation().powersMw[process], factor);
                addToTrace(*traces, part);
            }
        }
    }
    const Magnitude energy = Magnitude::ofEnergy(results.heatsMwh.front() / 3);
    const Magnitude money = Magnitude::ofMoney(results.optimum().cost() / 3, currency);
    Table table{translated(Text::tr("What is bought, and what is not needed, in a year")),
                QStringList{QString(), translated(Text::tr("Unit"))} + renovationNames()};
    for (std::size_t index = 0; index < amounts.size(); ++index) {
        for (const auto& [trace, unit] : {std::pair(&amounts[index], &energy), {&costs[index], &money}}) {
            if (unit->factor * std::ranges::max(trace->values) < 0.05)
                continue;
            std::vector<Cell>& row = table.rows.emplace_back(std::vector<Cell>{trace->name, unit->unit});
            for (const double value : trace->values)
                row.emplace_back(unit->of(value));
        }
    }
    return table;
}

Table lineTable(const RegionResults& results) {
    const RegionCase& optimum = results.optimum();
    const auto sizeIn = [](const RegionCase& one, int item) {
        return one.operation().sizes[*one.design.items[item].plant];
    };
    const auto sentMwh = [&](int item, int direction) {
        return optimum.problem.timeline.yearOf(
            optimum.operation().powersMw[optimum.design.items[item].processes[direction]]);
    };
    double largestMw = 0;
    for (const int item : optimum.design.lines)
        largestMw = std::max(largestMw, sizeIn(optimum, item));
    const Magnitude power = Magnitude::ofPower(largestMw);
    const Magnitude energy = Magnitude::ofEnergy(4000 * largestMw);
    Table table{translated(Text::tr("Lines")),
                {translated(Text::tr("Line")), translated(Text::tr("Length (km)")),
                 power.heading(Text::tr("No renovation")), power.heading(Text::tr("Optimal")),
                 power.heading(Text::tr("Full")), energy.heading(Text::tr("Forward")),
                 energy.heading(Text::tr("Back"))},
                {},
                translated(Text::tr("The flows are those of a year with optimal renovation."))};
    for (std::size_t index = 0; index < optimum.design.lines.size(); ++index) {
        const regional::Line& line = results.region.lines[index];
        std::vector<Cell>& row =
            table.rows.emplace_back(std::vector<Cell>{translated(Text::tr("%1 to %2")
                                                                     .arg(results.region.zones[line.from].label)
                                                                     .arg(results.region.zones[line.to].label)),
                                                      Number{line.lengthKm}});
        for (const regional::Renovation renovation : renovations)
            row.emplace_back(power.of(sizeIn(results.of(renovation), results.of(renovation).design.lines[index])));
        for (const int direction : {0, 1})
            row.emplace_back(energy.of(sentMwh(optimum.design.lines[index], direction)));
    }
    return table;
}

} // namespace

Section supplySection(const RegionResults& results, const std::string& currency) {
    std::vector<PlantType> built = builtTypes(results);
    std::erase_if(built, [](const PlantType& type) { return type.kind == PlantKind::Walls; });
    double largestMw = 0;
    for (const PlantType& type : built)
        largestMw = std::max(largestMw,
                             type.hours > 0 || type.kind == PlantKind::Battery ? 0 : sizeOf(results.optimum(), type));
    const Magnitude power = Magnitude::ofPower(largestMw / 30);
    Table sizes{
        translated(Text::tr("Plant in all zones (%1)").arg(power.unit.toStdString())),
        QStringList{translated(Text::tr("Technology"))} + renovationNames(),
        {},
        translated(Text::tr(
            "The size of CHP and electrolysers is their electric power, and that of solar thermal the sun on it "
            "at 1,000 W/m²."))};
    for (const PlantType& type : built) {
        const bool isRatedByPower = type.kind == PlantKind::Hydro || type.kind == PlantKind::PumpedHydro;
        if ((type.hours > 0 && !isRatedByPower) || type.kind == PlantKind::Battery || type.kind == PlantKind::Line)
            continue;
        std::vector<Cell>& row = sizes.rows.emplace_back(std::vector<Cell>{nameOf(type)});
        for (const regional::Renovation renovation : renovations)
            row.emplace_back(power.of(sizeOf(results.of(renovation), type) / (isRatedByPower ? type.hours : 1)));
    }
    Section section{
        .title = translated(Text::tr("Supply")),
        .charts = {{translated(Text::tr("Heat, by its source")), {mixByRenovation(results, Mix::Heat)}},
                   {translated(Text::tr("Electricity: made above, and used by plant or curtailed below")),
                    {mixByRenovation(results, Mix::Power)}},
                   {translated(Text::tr("Electricity through the year, with optimal renovation")),
                    {mixByHour(results, Mix::Power)}},
                   {translated(Text::tr("Heat through the year, with optimal renovation")),
                    {mixByHour(results, Mix::Heat)}}},
        .tables = {sizes, purchaseTable(results, currency),
                   technologyTable(translated(Text::tr("The technologies that are used")), built, currency)},
        .opensOnWholeYear = true};
    if (results.region.zones.size() > 1)
        section.charts.insert(
            section.charts.begin() + 2,
            {translated(Text::tr("The same by zone, with optimal renovation")), {powerByZone(results)}});
    if (!results.optimum().design.lines.empty())
        section.tables.insert(section.tables.begin() + 1, lineTable(results));
    std::erase_if(section.charts, [](const ChartRow& row) { return row.charts.front().traces.empty(); });
    return section;
}

Section storageSection(const RegionResults& results) {
    const RegionCase& optimum = results.optimum();
    const hub::Timeline& timeline = optimum.problem.timeline;
    const auto givenMwh = [](const RegionCase& one, const PlantType& type) {
        double mwh = 0;
        for (int index = 0; index < std::ssize(one.design.items); ++index) {
            const hub::Item& item = one.design.items[index];
            if (item.store && item.type->id() == type.id())
                mwh += one.problem.timeline.yearOf(givenMw(one, index, std::array{outletOf(one, item)}));
        }
        return mwh;
    };
    std::vector<PlantType> stores = builtTypes(results);
    std::erase_if(stores, [](const PlantType& type) { return type.hours == 0 && type.kind != PlantKind::Battery; });
    double largestMwh = 0;
    for (const PlantType& type : stores)
        largestMwh = std::max(largestMwh, givenMwh(optimum, type));
    const Magnitude energy = Magnitude::ofEnergy(largestMwh);
    const Magnitude room = Magnitude::ofEnergy(largestMwh / 300);

    Table table{translated(Text::tr("The stores of all zones, with optimal renovation")),
                {translated(Text::tr("Store")), room.heading(Text::tr("Size")),
                 energy.heading(Text::tr("Given out a year")), translated(Text::tr("Full cycles"))},
                {},
                translated(Text::tr("Walls give their heat to the homes' rooms only, never to hot water."))};
    std::vector<Trace> given;
    std::array<std::vector<Trace>, 2> levels;
    for (const PlantType& type : stores) {
        const double size = sizeOf(optimum, type);
        const double cycles = givenMwh(optimum, type) / size;
        table.rows.push_back(
            {nameOf(type), room.of(size), energy.of(givenMwh(optimum, type)), Number{cycles, cycles < 10 ? 1 : 0}});
        Trace& trace = given.emplace_back(Trace{nameOf(type), hueOf(type), Mark::StackUp});
        for (const regional::Renovation renovation : renovations)
            trace.values.push_back(givenMwh(results.of(renovation), type));
        for (const hub::Item& item : optimum.design.items) {
            constexpr double seasonalBelowCycles = 20;
            if (item.store && item.type->id() == type.id())
                addToTrace(levels[cycles < seasonalBelowCycles && type.hours >= 100 ? 0 : 1],
                           {nameOf(type), hueOf(type), Mark::StackUp,
                            timeline.byHours(optimum.operation().levelsMwh[*item.store])});
        }
    }
    Section section{.title = translated(Text::tr("Storage")),
                    .charts = {{translated(Text::tr("What the stores give out, a year")),
                                {scaledChart(renovationNames(), withoutTraces(given), Magnitude::ofEnergy)}},
                               {translated(Text::tr("The content of the seasonal stores")),
                                {scaledChart(results.region.hours, withoutTraces(levels[0]), Magnitude::ofEnergy)}},
                               {translated(Text::tr("The content of the others")),
                                {scaledChart(results.region.hours, withoutTraces(levels[1]), Magnitude::ofEnergy)}}},
                    .tables = {table},
                    .opensOnWholeYear = true};
    std::erase_if(section.charts, [](const ChartRow& row) { return row.charts.front().traces.empty(); });
    return section;
}

} // namespace hearthplan
