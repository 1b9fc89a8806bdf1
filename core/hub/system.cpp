#include "hub/system.h"

#include "model/digest.h"

namespace hearthplan::hub {
namespace {

template <class Thing>
int appended(std::vector<Thing>& list, Thing thing) {
    list.push_back(std::move(thing));
    return static_cast<int>(list.size()) - 1;
}

void addNumbers(Digest& digest, std::initializer_list<double> numbers) {
    digest.add(std::span(numbers));
}

void addPorts(Digest& digest, const std::vector<Port>& ports) {
    for (const Port& port : ports)
        digest.addBits(port.bus).add(port.perMw.values());
}

void addSystem(Digest& digest, const System& system) {
    for (const Bus& bus : system.buses)
        digest.add(bus.demandMw.values());
    for (const Plant& plant : system.plants) {
        addNumbers(digest, {plant.annuity, plant.upkeep, plant.least, plant.most, plant.existing, plant.mostAdded,
                            plant.lifetimeYears});
        addPorts(digest, plant.ports);
    }
    for (const Process& process : system.processes) {
        addPorts(digest, process.ports);
        digest.add(process.mostMwh);
        for (const Load& load : process.loads)
            digest.addBits(load.plant).add(load.perMw.values());
        for (const Hourly* values : {&process.costPerMwh, &process.co2PerMwh, &process.exergyPerMwh,
                                     &process.availability, &process.leastMw, &process.mostMw})
            digest.add(values->values());
    }
    for (const Store& store : system.stores)
        digest.addBits(store.bus).addBits(store.plant).add(store.lossPerHour);
    for (const Limit& limit : system.limits) {
        addNumbers(digest, {limit.least, limit.most});
        for (const auto& [plant, weight] : limit.plants)
            digest.addBits(plant).add(weight);
    }
    addNumbers(digest, {1.0 * system.year, system.years, system.discountedYears, system.fixedCost, system.fixedCo2,
                        system.co2PricePerT, system.mostCo2});
}

} // namespace

int System::add(Bus bus) {
    return appended(buses, std::move(bus));
}

int System::add(Plant plant) {
    return appended(plants, std::move(plant));
}

int System::add(Process process) {
    return appended(processes, std::move(process));
}

System::Storage System::addStorage(int bus, int plant, const Storing& how) {
    const std::string name = plants[plant].name;
    const int content = add(Bus{name + "_content"});
    return {appended(stores, {content, plant, how.lossPerHour}),
            add(Process{name + "_charge", {{bus, -1.0}, {content, how.chargeEfficiency}}, {how.rate}}),
            add(Process{name + "_discharge", {{bus, 1.0}, {content, -1 / how.dischargeEfficiency}}, {how.rate}})};
}

std::pair<int, int> System::addLink(int from, int to, int plant, double efficiency) {
    const std::string name = plants[plant].name;
    const int forward = add(Process{name + "_forward", {{from, -1.0}, {to, efficiency}}, {{plant}}});
    return {forward, add(Process{name + "_back", {{to, -1.0}, {from, efficiency}}, {{plant}}})};
}

std::uint64_t Problem::digest() const {
    Digest digest;
    digest.add("hub").addBits(timeline.digest()).add(aim.perCo2T).add(aim.perExergyMwh).add(co2Budget);
    for (const System& system : periods)
        addSystem(digest, system);
    return digest.value();
}

} // namespace hearthplan::hub
