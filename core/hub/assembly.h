#pragma once

#include "hub/outcome.h"
#include "hub/thermal.h"
#include "model/plant_type.h"

namespace hearthplan::hub {

/// What users see of a system: a technology in a node, or a purchase or sale.
struct Item {
    Text label;
    int node = 0;
    std::optional<PlantType> type;
    Fuel fuel = Fuel::None; ///< of a purchase or sale
    std::optional<int> plant;
    double ownUnitsPerSize = 1000; ///< kW per MW, kWh per MWh, m² per MW of sun, or m³ per MWh
    std::vector<int> processes;
    std::optional<int> store;
    bool isSpill = false;
};

/// Puts a system together from the catalogue's technologies, with annuities over their lifetimes.
class Assembly {
public:
    explicit Assembly(double discountRate) : discountRate_(discountRate) {}

    System system;
    std::vector<Item> items;
    int node = 0; ///< of what is added next

    int addBus(const std::string& name, const Text& label = {}, Hourly demandMw = 0.0);

    // These return the item.
    int addTrade(const Text& label, Fuel fuel, Process process);
    /// A way out of the bus for what nobody needs, which the user is to see.
    int addSpill(const Text& label, int bus);
    int addPlant(const PlantType& type, double ownUnitsPerSize = 1000);
    /// Its output follows its size and the weather. What is not needed must have a way out of the bus.
    int addSource(const PlantType& type, int bus, const Hourly& yield);
    /// Its power is its main output. `others` are further ports per MW of that.
    int addConverter(const PlantType& type, int output, std::vector<Port> others);
    int addHeatPump(const PlantType& type, int heat, int electricity, const Level& source, const Level& sink);
    int addHeatStore(const PlantType& type, int bus, double spreadK);
    /// `inverter` is the item that limits its power; without one, its own hours do.
    int addStore(const PlantType& type, int bus, std::optional<int> inverter = {});
    /// A store that fills by itself, at `inflow` of its power.
    int addReservoir(const PlantType& type, int bus, const Hourly& inflow);

    /// One more way to use the item's plant. Returns the process, which lasts until the next is added.
    Process& addMode(int item, std::vector<Port> ports);
    /// From one bus to another, or else to nowhere, free of cost.
    void addPassage(int from, std::optional<int> to = {});

    [[nodiscard]] Plant& plantOf(int item) { return system.plants[*items[item].plant]; }
    /// What the item gives to these buses together in each step; negative if it takes.
    [[nodiscard]] Profile flowMw(int item, std::span<const int> buses, const Operation& operation,
                                 const Timeline& timeline) const;

private:
    [[nodiscard]] std::string nameOf(const std::string& thing) const {
        return 'n' + std::to_string(node + 1) + '_' + thing;
    }
    void addStorage(int item, int bus, const Load& rate);

    double discountRate_;
};

} // namespace hearthplan::hub
