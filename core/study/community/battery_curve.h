#pragma once

#include "study/community/roster.h"

namespace hearthplan {

/// What the shared plant costs a year, bought today.
class PlantCosts {
public:
    PlantCosts(const Record& study, const Community& settings);

    [[nodiscard]] double ofPv() const { return pv_; }
    /// With its ageing, for the energy that the community's store gives out in a year.
    [[nodiscard]] double ofBattery(double capacityKwh, double dischargeKwh) const;
    [[nodiscard]] double perKwhOfCapacity() const { return perKwh_; }
    [[nodiscard]] double perKwhDischarged() const { return perKwhDischarged_; }

private:
    double pv_ = 0;
    double fixed_ = 0;
    double perKwh_ = 0;
    double perKwhDischarged_ = 0;
};

/// Profit against the size of the community's battery, under one tariff (Yu et al. 2022, figure 19).
struct BatteryCurve {
    struct Point {
        double capacityKwh = 0;
        double profit = 0; ///< from trading and from the battery
        double cost = 0;

        [[nodiscard]] double netProfit() const { return profit - cost; }
    };

    std::string key;
    Text label;
    std::vector<Point> points; ///< by size, from none
    Point best;                ///< after its cost, and of any size
};

/// At the members' prices, and at a second price where there is one.
std::vector<BatteryCurve> batteryCurvesOf(FigureWork& work, const Roster& roster, const Pool& pool, const Terms& terms);

} // namespace hearthplan
