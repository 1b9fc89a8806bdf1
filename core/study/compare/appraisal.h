#pragma once

#include "household/money/cash_flows.h"
#include "study/compare/variant.h"

namespace hearthplan {

/// What is proposed for one household.
struct Measures {
    Variant variant;
    Record today;                ///< what it has without them, and need not buy
    std::vector<Purchase> lumps; ///< investments that belong to no technology
};

/// One course for some buildings, each counted by its weight.
using Course = std::vector<Measures>;

/// The lump sums of a change; none if it has none.
std::vector<Purchase> lumpsOf(const Change& change);

/// A year of a course's operation and all that it owns, before prices are put to them.
struct Inventory {
    struct Building {
        double weight = 1;
        std::vector<Asset> assets;
        std::vector<Purchase> lumps;
        ElectricStore battery;
        double batteryDrawKwh = 0;
    };

    Outcome year;
    std::vector<Building> buildings;

    [[nodiscard]] CashFlows cashFlows(const Economics& economics, const Costs& costs) const;
    /// The cash flows of the new insulation, windows and heat recovery alone.
    [[nodiscard]] CashFlows envelopeFlows(const Economics& economics, const Costs& costs) const;
};

/// Throws InputError if they take more years of operation than a study may ask for.
std::vector<Inventory> inventoriesOf(FigureWork& work, const std::vector<Course>& courses);

/// Refuses a comparison that would take days. `place` is its key.
void checkRunCount(const std::string& place, double count);

/// A course beside the one that would be taken otherwise.
struct Appraisal {
    Outcome year;
    CashFlows flows;
    Returns returns;
    double investment = 0;
    double subsidy = 0;
    double annualCost = 0;
    double saving = 0; ///< in the first year's bill
    double co2SavingKg = 0;
    double abatementCostPerT = 0;   ///< without any CO2 price; NaN unless CO2 is saved
    double savedHeatCostPerKwh = 0; ///< Kleinebrahm et al. 2023, eq. 6; NaN without envelope measures
    double extraHoursTooCold = 0;   ///< of the mean building

    /// Then part of its saving is lost comfort, and it is never the best.
    [[nodiscard]] bool isColder() const { return extraHoursTooCold > 24; }
};

Appraisal appraise(const Inventory& chosen, const Inventory& otherwise, const Economics& economics, const Costs& costs);

} // namespace hearthplan
