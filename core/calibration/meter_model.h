#pragma once

#include "building/two_node.h"
#include "household/plant.h"
#include "model/calibration.h"

namespace hearthplan {

enum class ThermalModel { TwoNode, Zone };

/// The hours of summer in which the heating is switched off, but for frost.
struct Shutdown {
    int fromHour = 0;
    int toHour = 0;
};

/// What a fit may change of a building. The values given here change nothing.
struct Tuning {
    double logLoss = 0;  ///< of the factor on all heat losses
    double logSplit = 0; ///< two nodes: of the inner resistance over the outer one
    double logMass = 0;  ///< zone: of the factor on its thermal mass
    double sunFactor = 1;
    double warmerK = 0; ///< all set points
    double nightSetbackK = 0;
    double weekendSetbackK = 0;
    double weekdayBaseKw = 0; ///< at the meter
    double weekendBaseKw = 0;
    Shutdown shutdown;
};

/// What a building's meter would count in each hour of a year.
class MeterModel {
public:
    /// `plant` is hourly. The h1 and h2 of `box` are not used, and `meter` is not ByHeating.
    MeterModel(Plant plant, const TimeAxis& axis, const TwoNode& box, MeterKind meter,
               const CalibrationSettings& settings);

    /// The heating is never too small. The base load is level through each day.
    [[nodiscard]] Profile meterKwh(ThermalModel model, const Tuning& tuning) const;
    [[nodiscard]] Profile spaceHeatKwh(ThermalModel model, const Tuning& tuning) const;

    [[nodiscard]] TwoNode boxAt(const Tuning& tuning) const;
    /// Before any added insulation or heat recovery.
    [[nodiscard]] Building buildingAt(const Tuning& tuning) const;
    [[nodiscard]] double heatLossWK(ThermalModel model, const Tuning& tuning) const;
    [[nodiscard]] Profile setPointsC(const Tuning& tuning) const;

    /// The building as it is described: its hot water is the base load, or on an electricity meter its appliances.
    [[nodiscard]] Tuning described() const;
    /// The factor on the losses at which the zone's walls would be no more than a surface.
    [[nodiscard]] double mostLossFactor() const;

    [[nodiscard]] const Plant& plant() const { return plant_; }
    [[nodiscard]] const TimeAxis& axis() const { return axis_; }
    [[nodiscard]] MeterKind meter() const { return meter_; }
    /// With the extra heat.
    [[nodiscard]] const Profile& internalGainW() const { return internalGainW_; }
    [[nodiscard]] bool isWeekend(int hour) const { return isWeekend_[hour / 24]; }

private:
    Plant plant_;
    TimeAxis axis_;
    TwoNode box_;
    MeterKind meter_;
    Profile internalGainW_;
    Profile highestC_;
    Profile meterPerHeatKwh_;
    Profile unfittedKwh_; ///< at the meter, besides space heating and base load
    double describedBaseKw_ = 0;
    std::vector<bool> isWeekend_;
    std::array<bool, 24> isNight_{};
};

} // namespace hearthplan
