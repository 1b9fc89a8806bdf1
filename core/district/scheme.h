#pragma once

#include "district/site.h"
#include "hub/system.h"

// A district as a system for the hub engine.
namespace hearthplan::district {

inline constexpr int centralHub = -1;
/// Of the heat that drives an absorption machine.
inline constexpr double leastDriveC = 85;

/// What is paid each year for an investment of 1, with replacements and less the value left at the end
/// (Nérot et al. 2023, eqs. 19 to 21).
double yearlyShare(double lifetimeYears, int years, double discountRate);

/// One technology in one hub.
struct Unit {
    int hub = centralHub; ///< a group of buildings, or the central plant
    PlantType type;
    Text label;
    int plant = 0;
    double ownUnitsPerSize = 1000; ///< kW per MW, m² per MW of sun, or m³ per MWh
    /// Its processes, each with the heat or cold that it gives per MW.
    std::vector<std::pair<int, hub::Hourly>> outputs;
    std::optional<int> store;
    bool chargesPit = false;
    bool drawsOnPit = false;
};

struct Network {
    NetworkKind kind;
    hub::Level level;
    int bus = 0;
    Profile lossMw;
    std::vector<int> substations; ///< the processes that give to the network or take from it in the buildings
    double assumedPerMwh = 0;     ///< of the pipes' yearly cost, and part of those processes' cost
};

struct Purchase {
    Fuel fuel;
    int hub;
    int process;
    double hotC = 0; ///< of excess heat
};

struct Scheme {
    Scheme(const Site& forSite, const Architecture& architecture, std::span<const double> carriedMwh);

    const Site& site;
    hub::System system;
    std::vector<Unit> units;
    std::vector<Network> networks;
    std::vector<Purchase> purchases;
    std::optional<int> sales;
    std::optional<int> hotBus;  ///< the central plant's boilers and CHP give to it
    std::vector<int> heatBuses; ///< in the buildings
    double demandExergyMwh = 0;
    double peakKw = 0; ///< of heat or of cold

    /// A year's annuity and upkeep of an investment in pipes.
    [[nodiscard]] double yearlyPipeCost(double investment) const;
};

/// Adds things to one hub of a scheme.
class HubBuilder {
public:
    HubBuilder(Scheme& scheme, int hub);

protected:
    int addBus(const std::string& name, const Text& label = {}, hub::Hourly demandMw = 0.0);
    /// The bus on which the hub buys it; none if it is not to be had.
    std::optional<int> busOf(Fuel fuel);
    /// Those of the hub's scale.
    [[nodiscard]] std::vector<PlantType> offered(PlantKind kind) const;
    /// Returns its position among the units.
    int addUnit(const PlantType& type, const Text& label = {}, double ownUnitsPerSize = 1000);
    /// The process takes up the unit's size by `load`, and gives `output` of heat or cold. Returns its position.
    int addMode(int unit, hub::Process process, const hub::Hourly& output = 1.0, const hub::Hourly& load = 1.0);
    /// Lets heat down to a lower level, free of cost.
    void addCascade(int from, int to);
    /// A tank whose water swings by `spreadK`. Returns the unit.
    int addTank(const PlantType& type, int bus, double spreadK, double mostM3, const Text& label = {});
    /// Gives `heat` per MW of the process to the air. Returns false if the hub has no dry cooler.
    bool coolByAir(hub::Process& process, const hub::Hourly& heat);

    [[nodiscard]] hub::Process heatPump(const PlantType& type, const hub::Level& source, const hub::Level& sink,
                                        int sinkBus, std::optional<int> sourceBus);
    [[nodiscard]] hub::Process airHeatPump(const PlantType& type, const hub::Level& sink, int sinkBus);
    /// Its power is that of the sun on the area in use at 1,000 W/m². Returns the process.
    int addCollectorMode(int unit, const hub::Level& sink, int sinkBus);

    Scheme& scheme_;
    const Site& site_;
    hub::System& system_;
    int hub_;
    hub::Hourly outdoorC_;

private:
    [[nodiscard]] std::string nameOf(const std::string& thing) const;

    std::map<Fuel, int> fuelBuses_;
    std::optional<int> dryCooler_;
};

void addBuildingHub(Scheme& scheme, int group);
void addCentralHub(Scheme& scheme);

} // namespace hearthplan::district
