#include "hub/stepped_year.h"

#include <utility>

namespace hearthplan::hub {
namespace {

/// For each bus and step, whether anything can give to it, and take from it.
class Partners {
public:
    Partners(const System& system, int stepCount)
        : stepCount_(stepCount), gives_(system.buses.size() * stepCount), takes_(gives_) {
        for (int bus = 0; bus < std::ssize(system.buses); ++bus)
            mark({bus, -1.0 * system.buses[bus].demandMw}, 1.0);
        for (const Plant& plant : system.plants) {
            for (const Port& port : plant.ports)
                mark(port, plant.most);
        }
        for (const Process& process : system.processes) {
            for (const Port& port : process.ports)
                mark(port, process.availability);
        }
        for (const Store& store : system.stores) {
            if (isFilled(store) && system.plants[store.plant].most > 0) {
                mark({store.bus, 1.0}, 1.0);
                mark({store.bus, -1.0}, 1.0);
            }
        }
    }

    [[nodiscard]] bool isFilled(const Store& store) const {
        const auto first = gives_.begin() + store.bus * stepCount_;
        return std::find(first, first + stepCount_, true) != first + stepCount_;
    }

    [[nodiscard]] bool allows(const Process& process, int step) const {
        return std::ranges::all_of(process.ports, [&](const Port& port) {
            return port.perMw[step] == 0 || (port.perMw[step] > 0 ? takes_ : gives_)[port.bus * stepCount_ + step];
        });
    }

private:
    void mark(const Port& port, const lp::PerStep& activity) {
        for (int step = 0; step < stepCount_; ++step) {
            if (activity[step] > 0 && port.perMw[step] != 0)
                (port.perMw[step] > 0 ? gives_ : takes_)[port.bus * stepCount_ + step] = true;
        }
    }

    int stepCount_;
    std::vector<bool> gives_, takes_;
};

/// Returns whether that has changed anything.
template <class CanRun>
bool narrow(Process& process, int stepCount, CanRun canRun) {
    Profile availability(stepCount);
    for (int step = 0; step < stepCount; ++step)
        availability[step] = process.availability[step] > 0 && (process.leastMw[step] > 0 || canRun(step))
                                 ? process.availability[step]
                                 : 0;
    return !(std::exchange(process.availability, std::move(availability)) == process.availability);
}

void takeMeans(System& system, const Timeline& timeline) {
    const auto mean = [&](Hourly& values) { values = timeline.bySteps(values); };
    for (Bus& bus : system.buses)
        mean(bus.demandMw);
    for (Plant& plant : system.plants) {
        for (Port& port : plant.ports)
            mean(port.perMw);
    }
    for (Process& process : system.processes) {
        for (Port& port : process.ports)
            mean(port.perMw);
        for (Load& load : process.loads)
            mean(load.perMw);
        for (Hourly* values : {&process.costPerMwh, &process.co2PerMwh, &process.exergyPerMwh, &process.availability,
                               &process.leastMw, &process.mostMw})
            mean(*values);
    }
}

} // namespace

System onSteps(const System& system, const Timeline& timeline) {
    System stepped = system;
    takeMeans(stepped, timeline);
    const int stepCount = timeline.stepCount();
    for (Process& process : stepped.processes) {
        narrow(process, stepCount, [&](int step) {
            return process.mostMw[step] > 0 && process.mostMwh > 0 &&
                   std::ranges::any_of(process.ports, [&](const Port& port) { return port.perMw[step] != 0; }) &&
                   std::ranges::none_of(process.loads, [&](const Load& load) {
                       return load.perMw[step] > 0 && system.plants[load.plant].most <= 0;
                   });
        });
    }
    for (bool hasChanged = true; std::exchange(hasChanged, false);) {
        const Partners partners(stepped, stepCount);
        for (Process& process : stepped.processes)
            hasChanged |= narrow(process, stepCount, [&](int step) { return partners.allows(process, step); });
        for (const Store& store : stepped.stores) {
            if (Plant& plant = stepped.plants[store.plant]; !partners.isFilled(store))
                plant.most = plant.least;
        }
    }
    return stepped;
}

} // namespace hearthplan::hub
