#include "hub/assembly.h"

#include "household/money/finance.h"
#include "model/arithmetic.h"

namespace hearthplan::hub {

int Assembly::addBus(const std::string& name, const Text& label, Hourly demandMw) {
    return system.add(Bus{nameOf(name), label, std::move(demandMw)});
}

int Assembly::addTrade(const Text& label, Fuel fuel, Process process) {
    process.name = nameOf(process.name);
    items.push_back({.label = label, .node = node, .fuel = fuel, .processes = {system.add(std::move(process))}});
    return static_cast<int>(items.size()) - 1;
}

int Assembly::addSpill(const Text& label, int bus) {
    addPassage(bus);
    items.push_back(
        {.label = label, .node = node, .processes = {static_cast<int>(system.processes.size()) - 1}, .isSpill = true});
    return static_cast<int>(items.size()) - 1;
}

int Assembly::addPlant(const PlantType& type, double ownUnitsPerSize) {
    const double investment = type.investment * ownUnitsPerSize;
    const int plant = system.add(
        Plant{.name = nameOf(type.key + '_' + std::to_string(system.plants.size())),
              .annuity = investment * annuityFactor(discountRate_, static_cast<int>(std::round(type.lifetimeYears))),
              .upkeep = investment * type.upkeepShare,
              .most = type.most.value_or(unlimited) / ownUnitsPerSize,
              .lifetimeYears = type.lifetimeYears});
    items.push_back({type.label, node, type, type.fuel, plant, ownUnitsPerSize});
    return static_cast<int>(items.size()) - 1;
}

int Assembly::addSource(const PlantType& type, int bus, const Hourly& yield) {
    const int item = addPlant(type);
    Plant& plant = plantOf(item);
    plant.ports = {{bus, yield}};
    // Its running cost falls due on all that it could give.
    plant.upkeep += type.variablePerMwh * meanOf(yield.values()) * 8760;
    return item;
}

int Assembly::addConverter(const PlantType& type, int output, std::vector<Port> others) {
    const int item = addPlant(type);
    others.push_back({output, 1.0});
    addMode(item, std::move(others));
    return item;
}

int Assembly::addHeatPump(const PlantType& type, int heat, int electricity, const Level& source, const Level& sink) {
    return addConverter(type, heat, {{electricity, -1.0 / heatPumpCop(source, sink, type.efficiency)}});
}

int Assembly::addHeatStore(const PlantType& type, int bus, double spreadK) {
    const int item = addPlant(type, 1 / (waterMwhPerM3K * spreadK));
    addStorage(item, bus, {*items[item].plant, type.hours});
    return item;
}

int Assembly::addStore(const PlantType& type, int bus, std::optional<int> inverter) {
    const int item = addPlant(type, type.kind == PlantKind::PumpedHydro ? 1000 / type.hours : 1000);
    addStorage(item, bus, inverter ? Load{*items[*inverter].plant} : Load{*items[item].plant, type.hours});
    return item;
}

int Assembly::addReservoir(const PlantType& type, int bus, const Hourly& inflow) {
    const int item = addPlant(type, 1000 / type.hours);
    const int water = system.add(Bus{plantOf(item).name + "_content"});
    plantOf(item).ports = {{water, inflow / type.hours}};
    addMode(item, {{water, -1 / type.efficiency}, {bus, 1.0}}).loads.front().perMw = type.hours;
    addPassage(water);
    items[item].store = static_cast<int>(system.stores.size());
    system.stores.push_back({water, *items[item].plant, type.lossPerHour});
    return item;
}

void Assembly::addStorage(int index, int bus, const Load& rate) {
    Item& item = items[index];
    const double oneWay = std::sqrt(std::min(1.0, item.type->efficiency));
    const System::Storage storage = system.addStorage(bus, *item.plant, {item.type->lossPerHour, oneWay, oneWay, rate});
    system.processes[storage.discharge].costPerMwh = item.type->variablePerMwh;
    item.processes = {storage.charge, storage.discharge};
    item.store = storage.store;
}

Process& Assembly::addMode(int index, std::vector<Port> ports) {
    Item& item = items[index];
    item.processes.push_back(
        system.add(Process{plantOf(index).name + "_mode" + std::to_string(item.processes.size() + 1),
                           std::move(ports),
                           {{*item.plant}},
                           item.type->variablePerMwh}));
    return system.processes.back();
}

void Assembly::addPassage(int from, std::optional<int> to) {
    Process passage{system.buses[from].name + "_to_" + (to ? system.buses[*to].name : "nowhere"), {{from, -1.0}}};
    if (to)
        passage.ports.push_back({*to, 1.0});
    system.add(std::move(passage));
}

Profile Assembly::flowMw(int item, std::span<const int> buses, const Operation& operation,
                         const Timeline& timeline) const {
    Profile sum(timeline.stepCount());
    for (const int bus : buses) {
        for (const int process : items[item].processes)
            addInto(sum, hub::flowMw(system.processes[process].ports, operation.powersMw[process], bus, timeline));
        if (const std::optional<int> plant = items[item].plant)
            addInto(sum, hub::flowMw(system.plants[*plant].ports, Profile(sum.size(), operation.sizes[*plant]), bus,
                                     timeline));
    }
    return sum;
}

} // namespace hearthplan::hub
