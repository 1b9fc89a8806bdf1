#pragma once

#include "community/pool.h"
#include "lp/programme.h"

#include <cmath>

namespace hearthplan {

/// The community's one connection to the grid, with a cost for each step's net import. An export beyond the limit is
/// curtailed, and an import beyond it is penalised so heavily that it comes before the bill.
class Transformer {
public:
    /// Members pay `feePerKwh` on all that they import, so the connection costs that much less.
    Transformer(const GridPrices& prices, double feePerKwh, double limitKwh);

    [[nodiscard]] int stepCount() const { return static_cast<int>(importPerKwh_.size()); }
    [[nodiscard]] double overLimitKwh(double netKwh) const { return std::max(0.0, netKwh - limitKwh_); }
    [[nodiscard]] double curtailedKwh(int step, double netKwh) const;
    [[nodiscard]] double bill(const Profile& netKwh) const;
    /// With the penalty.
    [[nodiscard]] double objective(const Profile& netKwh) const;
    /// The usual difference between the worth of an import and of an export.
    [[nodiscard]] double spreadPerKwh() const;

    /// Halfway between the two.
    [[nodiscard]] Profile middlePrices() const;
    /// The nearest prices that are slopes of the cost.
    [[nodiscard]] Profile allowed(Profile pricePerKwh) const;

    /// Adds the columns and the row that put a price on `netKwh`.
    void addTo(lp::Programme& programme, const lp::Expression& netKwh) const;

    /// The slope of the cost with its kinks rounded off: at a kink it is `centre`, and it rises by `steepness` per kWh
    /// until it meets the true slope. This is the multiplier step of an augmented Lagrangian (Rockafellar 1976).
    [[nodiscard]] double smoothPrice(int step, double netKwh, double centre, double steepness) const;

    /// The least of objective − price × net import, for any net import that `mostExportKwh` allows.
    [[nodiscard]] double leastBeyond(const Profile& pricePerKwh, const Profile& mostExportKwh) const;

private:
    [[nodiscard]] double billAt(int step, double netKwh) const;
    /// No higher than the import price, which keeps the cost convex for the programmes.
    [[nodiscard]] double convexExportPerKwh(int step) const {
        return std::min(exportPerKwh_[step], importPerKwh_[step]);
    }
    [[nodiscard]] double overLimitPerKwh(int step) const {
        return importPerKwh_[step] + (std::isfinite(limitKwh_) ? penaltyPerKwh_ : 0);
    }

    Profile importPerKwh_;
    Profile exportPerKwh_;
    double limitKwh_;
    double penaltyPerKwh_ = 0;
};

} // namespace hearthplan
