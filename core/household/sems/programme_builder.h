#pragma once

#include "household/sems/sems_programme.h"

namespace hearthplan {

/// PV that earns nothing is still worth this much, or the optimum would be free to waste it in heaters and stores.
inline constexpr double tieBreakPerKwh = 1e-5;

/// States the household's programme. Its heat is in heat_rows.cpp, and its electricity in electricity_rows.cpp.
class ProgrammeBuilder {
public:
    ProgrammeBuilder(const Plant& plant, const Duties& duties, const ProgrammeOptions& options);

    SemsProgramme build() &&;

private:
    struct StoreLimits {
        Direction StepDirections::*pair;
        lp::PerStep chargeKwh;
        lp::PerStep dischargeKwh;
        lp::Variable share;
    };

    template <class Function>
    [[nodiscard]] lp::PerStep eachStep(Function valueAt) const {
        Profile values(plant_.stepCount());
        for (int step = 0; step < plant_.stepCount(); ++step)
            values[step] = valueAt(step);
        return values;
    }

    /// `limit`, or zero in the steps where the pair is fixed to run the other way.
    [[nodiscard]] lp::PerStep directed(Direction StepDirections::*pair, Direction way, const lp::PerStep& limit) const;
    /// `amount` at the plant's size, in proportion to `share` where the size is free.
    static lp::Expression scaled(const lp::PerStep& amount, lp::Variable share);

    void addShares();
    /// Where a size is free, a row does the work of the bounds, which hold for the largest size.
    void limitByShare(const std::string& name, const lp::Expression& use, const lp::PerStep& limit, lp::Variable share);
    lp::Variable addLevel(const std::string& name, double Stores::*level, const lp::PerStep& lower, double upper);

    void addHeat();
    lp::Variable addGeneratorHeat(const std::string& name, const lp::PerStep& upperKwh, const lp::PerStep& inputPerKwh);
    lp::Variable addElementHeat(const std::string& name, const lp::PerStep& upperKwh);
    CircuitVariables addCircuit(const std::string& name, const HeatCircuit& circuit, const lp::PerStep& directLimitKwh);
    void addTank(const std::string& name, const HeatStore& tank, double Stores::*stored, const lp::PerStep& floorKwh,
                 lp::Variable share, const lp::Expression& inflow);
    void addSpaceHeating();
    void addZone(const lp::Expression& roomHeat);
    void addHotWater();

    StoreVariables addStore(const std::string& name, const ElectricStore& store, double Stores::*stored,
                            const StoreLimits& limits, const lp::Expression& otherInflow);
    void addBattery();
    void addVehicle();
    void addGrid();

    const Plant& plant_;
    const Household& household_;
    const Duties& duties_;
    const ProgrammeOptions& options_;
    lp::Programme programme_;
    SemsVariables variables_;
    lp::Expression load_; ///< the electricity that the devices draw
};

} // namespace hearthplan
