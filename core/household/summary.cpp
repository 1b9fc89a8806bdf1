#include "household/summary.h"

#include <algorithm>
#include <limits>

namespace hearthplan {
namespace {

/// Finer than anyone feels, and far coarser than a solver's rounding.
constexpr double comfortToleranceK = 0.01;
constexpr double limitToleranceKwh = 1e-5;

double ratio(double part, double whole) {
    return whole > 1e-6 ? part / whole : std::numeric_limits<double>::quiet_NaN();
}

void addAmounts(Flows& sum, std::span<const Flows> parts) {
    for (const FlowColumn& column : flowColumns()) {
        if (column.quantity == Quantity::Level)
            continue;
        double total = 0;
        for (const Flows& part : parts)
            total += part.*column.member;
        sum.*column.member += total;
    }
}

void setRatios(const Household& household, Totals& totals) {
    const double pvUsedKwh = std::max(0.0, totals.pvKwh - totals.gridExportKwh - totals.pvCurtailedKwh);
    totals.selfConsumption = ratio(pvUsedKwh, totals.pvKwh);
    totals.selfSufficiency = ratio(pvUsedKwh, pvUsedKwh + totals.gridImportKwh);
    totals.seasonalCop =
        ratio(totals.generatorHeatKwh, household.heating.isHeatPump() ? totals.generatorElectricityKwh : 0);
    totals.batteryCycles =
        ratio(totals.batteryDischargeKwh / household.battery.dischargeEfficiency, household.battery.capacityKwh);
    totals.unmetComfortHours = totals.hoursTooCold + totals.hoursTooWarm;
}

} // namespace

std::span<const TotalsColumn> totalsColumns() {
    static const std::vector<TotalsColumn> columns = [] {
        std::vector<TotalsColumn> all;
        for (const FlowColumn& column : flowColumns()) {
            if (column.quantity == Quantity::Amount)
                all.push_back({column.key, column.member});
        }
        all.insert(all.end(), {
                                  {"peak_import_kw", &Totals::peakImportKw},
                                  {"self_consumption", &Totals::selfConsumption},
                                  {"self_sufficiency", &Totals::selfSufficiency},
                                  {"seasonal_cop", &Totals::seasonalCop},
                                  {"battery_cycles", &Totals::batteryCycles},
                                  {"hours_too_cold", &Totals::hoursTooCold},
                                  {"hours_too_warm", &Totals::hoursTooWarm},
                                  {"unmet_comfort_hours", &Totals::unmetComfortHours},
                                  {"hours_over_import_limit", &Totals::hoursOverImportLimit},
                              });
        return all;
    }();
    return columns;
}

Totals totalsOf(const Household& household, std::span<const Flows> steps, double stepHours) {
    Totals totals;
    addAmounts(totals, steps);
    for (const Flows& flows : steps) {
        totals.peakImportKw = std::max(totals.peakImportKw, flows.gridImportKwh / stepHours);
        totals.hoursTooCold += flows.indoorC < flows.minC - comfortToleranceK ? stepHours : 0;
        totals.hoursTooWarm += flows.indoorC > flows.maxC + comfortToleranceK ? stepHours : 0;
        totals.hoursOverImportLimit += flows.overImportLimitKwh > limitToleranceKwh ? stepHours : 0;
    }
    setRatios(household, totals);
    return totals;
}

Summary summarise(const Household& household, const Schedule& schedule, const TimeAxis& axis) {
    Summary summary;
    Totals& year = summary.year;
    for (int index = 0; index < 12; ++index) {
        const auto first = schedule.begin() + axis.firstDayOfMonth(index) * axis.stepsPerDay();
        const auto last = schedule.begin() + axis.firstDayOfMonth(index + 1) * axis.stepsPerDay();
        const Totals& month = summary.months[index] = totalsOf(household, {first, last}, axis.stepHours());
        addAmounts(year, {static_cast<const Flows*>(&month), 1});
        year.peakImportKw = std::max(year.peakImportKw, month.peakImportKw);
        year.hoursTooCold += month.hoursTooCold;
        year.hoursTooWarm += month.hoursTooWarm;
        year.hoursOverImportLimit += month.hoursOverImportLimit;
    }
    setRatios(household, year);
    return summary;
}

} // namespace hearthplan
