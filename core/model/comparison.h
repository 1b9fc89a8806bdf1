#pragma once

#include "model/record.h"

// What a study asks to have compared. Defaults and ranges are in the field tables.
namespace hearthplan {

enum class Control { Rules, Rolling, Sems };

/// A scenario, or an option of a matrix. The parts that it changes stay in its record.
struct Change {
    std::string name;
    Control control{};
    std::optional<Names> households;
    bool isTicked = true;
    Names without;
    /// For whatever has no price of its own, per building.
    double investment{};
    double subsidy{};
    int lifetimeYears{};
};

enum class PathwayOrder { OperatingCost, FullCost };

struct MatrixSettings {
    std::optional<Names> households;
    PathwayOrder order{};
    std::string focus; ///< the component whose interactions are drawn
};

enum class OtherSizes { AsEntered, Optimal };

struct SizingSettings {
    std::string household;
    OtherSizes others{};
    int points{};
    std::optional<double> mostPvKw;
    std::optional<double> mostBatteryKwh;
    std::optional<double> mostSpaceTankL;
    std::optional<double> mostHotWaterTankL;
    std::optional<double> mostGeneratorKw;
    double mostInsulationCm{};
};

} // namespace hearthplan
