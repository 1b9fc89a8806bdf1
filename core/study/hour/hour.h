#pragma once

#include "household/explanation/shadow_prices.h"
#include "study/hour/schematic.h"
#include "study/presentation.h"

#include <QDateTime>

namespace hearthplan {

/// A household's year, as far as it is known. Plant and simulation always are.
struct HouseholdYear {
    TimeAxis axis;
    QString currency;
    std::shared_ptr<const Plant> plant;
    std::shared_ptr<const Schedule> simulation;
    std::shared_ptr<const Schedule> sems;
    std::shared_ptr<const ShadowPrices> prices;
};

/// What a sentence says is happening under SEMS.
enum class Claim {
    SameAsRules,
    Imports,
    ImportLimitBinds,
    ImportLimitBroken,
    PeakBinds,
    SelfSufficient,
    Exports,
    Curtails,
    BatteryCharges,
    BatteryDischarges,
    BatteryRests,
    VehicleCharges,
    VehicleDischarges,
    VehicleRests,
    VehicleAway,
    ChargesInPublic,
    Preheats,
    HeatsToMinimum,
    Coasts,
    Precools,
    CoolsToMaximum,
    SpaceTankFills,
    SpaceTankGives,
    SpaceTankRests,
    HotWaterTankFills,
    HotWaterTankGives,
    HotWaterTankRests,
    GeneratorAtLimit,
    ElementRuns,
};

/// What SEMS does with one device, and why as far as the numbers show it.
struct Reason {
    Claim claim;
    QString text;
    double weight = 0; ///< roughly the kW by which it departs from the rules
};

/// One step, described for whatever shows it.
struct HourDescription {
    QString title;
    Schematic simulation;
    std::optional<Schematic> sems;
    std::vector<Reason> reasons; ///< the most telling first; none without shadow prices
    QString rules;
    QStringList notices;
    Table prices;
};

HourDescription describeHour(const HouseholdYear& year, int step);

/// Standard time, held as UTC so that no clock change moves it.
QDateTime startOfStep(const TimeAxis& axis, int step);
/// The step that holds that time, if the year does.
std::optional<int> stepAt(const TimeAxis& axis, QDate date, QTime time);

} // namespace hearthplan
