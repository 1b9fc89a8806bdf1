#pragma once

#include "hub/timeline.h"
#include "model/text.h"

#include <limits>
#include <string>

// An energy system as data. Power is in MW, energy in MWh and CO₂ in tonnes. Things refer to each other by position.
namespace hearthplan::hub {

inline constexpr double unlimited = std::numeric_limits<double>::infinity();

/// One carrier, at one temperature level, in one node. What flows in and out is equal at all times.
struct Bus {
    std::string name; ///< for the programme, without spaces
    Text label;       ///< for the user, where it falls short
    Hourly demandMw;
};

struct Port {
    int bus;
    Hourly perMw; ///< given to the bus, or taken from it if negative
};

/// Anything whose size is chosen: in MW, in MWh for a store, or in any unit that its costs and loads agree on.
struct Plant {
    std::string name;
    double annuity = 0; ///< a year and unit, of what is built for this period, for as long as it lasts
    double upkeep = 0;  ///< a year and unit in service
    double least = 0;
    double most = unlimited;
    double existing = 0; ///< paid for already; it is shut down where it is not worth its upkeep
    double mostAdded = unlimited;
    double lifetimeYears = unlimited;
    std::vector<Port> ports; ///< flows that follow the size in every hour, as those of PV or of a share of the houses
};

struct Load {
    int plant;
    Hourly perMw = 1.0; ///< how much of the plant's size it takes up
};

/// A converter, an import, an export or one direction of a link. Its ports and loads follow its power in each step.
struct Process {
    std::string name;
    std::vector<Port> ports;
    std::vector<Load> loads; ///< several processes may share a plant
    Hourly costPerMwh;
    Hourly co2PerMwh;
    Hourly exergyPerMwh;       ///< that enters the system
    Hourly availability = 1.0; ///< 0 in hours in which it cannot run
    Hourly leastMw;
    Hourly mostMw = unlimited;
    double mostMwh = unlimited; ///< a year
};

/// Lets a bus keep energy from one step to the next. It ends the year as it began.
struct Store {
    int bus;
    int plant;
    double lossPerHour = 0; ///< a share of its content
};

/// A bound on a weighted sum of sizes, such as an area that they share.
struct Limit {
    std::string name;
    Text label;
    std::vector<std::pair<int, double>> plants;
    double least = 0;
    double most = unlimited;
};

/// One year, which stands for an investment period. All periods of a problem list the same plants.
struct System {
    std::vector<Bus> buses;
    std::vector<Plant> plants;
    std::vector<Process> processes;
    std::vector<Store> stores;
    std::vector<Limit> limits;

    int year = 0;
    double years = 1;           ///< for which its CO₂ counts
    double discountedYears = 1; ///< for which its cost counts
    double fixedCost = 0;       ///< a year, whatever is chosen
    double fixedCo2 = 0;
    double co2PricePerT = 0;
    double mostCo2 = unlimited; ///< a year

    // These return the position.
    int add(Bus bus);
    int add(Plant plant);
    int add(Process process);

    struct Storing {
        double lossPerHour = 0;
        double chargeEfficiency = 1;
        double dischargeEfficiency = 1;
        Load rate; ///< of charging and discharging together
    };
    struct Storage {
        int store, charge, discharge;
    };
    /// A store of the size of `plant`, on a bus of its own beside `bus`.
    Storage addStorage(int bus, int plant, const Storing& how);
    /// The two directions, which share the plant.
    std::pair<int, int> addLink(int from, int to, int plant, double efficiency);
};

/// What is minimised is the cost of all periods, and CO₂ and exergy at these prices, which nobody pays.
struct Aim {
    double perCo2T = 0;
    double perExergyMwh = 0;
};

struct Problem {
    Timeline timeline;
    std::vector<System> periods;
    Aim aim;
    double co2Budget = unlimited; ///< of all periods

    /// Changes whenever the outcome may.
    [[nodiscard]] std::uint64_t digest() const;
};

} // namespace hearthplan::hub
