#pragma once

#include "household/money/assets.h"
#include "household/money/outcome.h"

namespace hearthplan {

/// Something that is paid for once, kept up, and bought again when it is worn out.
struct Purchase {
    double price = 0;
    double subsidy = 0;
    double upkeepShare = 0;
    int lifetimeYears = 1;
    bool isNew = true; ///< or else there today, and already paid for
};

Purchase purchaseOf(const Asset& asset, const Costs& costs);

/// What is paid in each year of the period, by kind; what is received is negative. Year 0 is today.
class CashFlows {
public:
    enum class Kind { Investment, Subsidy, Replacement, ResidualValue, Upkeep, BatteryAgeing, Energy, Co2 };
    static constexpr std::size_t kindCount = 8;

    explicit CashFlows(const Economics& economics);

    void add(const Purchase& purchase, double weight = 1);
    void add(const Outcome& year, double weight = 1);
    void addYearly(Kind kind, double amount, double growth = 0);

    [[nodiscard]] const Economics& economics() const { return economics_; }
    [[nodiscard]] const std::vector<double>& of(Kind kind) const { return flows_[static_cast<std::size_t>(kind)]; }
    [[nodiscard]] std::vector<double> total() const;
    /// The equal yearly payment that is worth the same.
    [[nodiscard]] double annualCost() const;
    [[nodiscard]] double annualCost(Kind kind) const;

private:
    std::vector<double>& at(Kind kind) { return flows_[static_cast<std::size_t>(kind)]; }

    Economics economics_;
    std::array<std::vector<double>, kindCount> flows_;
};

/// The cost of making good the capacity that a battery loses.
struct BatteryAgeing {
    double perKwhOfCapacity = 0; ///< a year
    double perKwhDrawn = 0;      ///< 0 where the battery has a wear cost of its own, which is in the bill
};

BatteryAgeing ageingOf(const ElectricStore& battery, const Economics& economics, const Costs& costs);

/// How one course compares with another. A figure that does not exist is NaN.
struct Returns {
    std::vector<double> gains; ///< by year
    double netPresentValue = 0;
    double internalRate = 0;
    /// Both without the residual value, which nobody is paid.
    double paybackYears = 0;
    double discountedPaybackYears = 0;
};

Returns returnsOf(const CashFlows& chosen, const CashFlows& otherwise);

} // namespace hearthplan
