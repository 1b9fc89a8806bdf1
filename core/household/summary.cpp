#include "household/summary.h"

#include <algorithm>
#include <cstring>
#include <limits>

namespace hearthplan {
namespace {

/// Finer than anyone feels, and far coarser than a solver's rounding.
constexpr double comfortToleranceK = 0.01;
constexpr double limitToleranceKwh = 1e-5;

double ratio(double part, double whole) {
    return whole > 1e-6 ? part / whole : std::numeric_limits<double>::quiet_NaN();
}

/// Levels too: one sweep over all members is several times as quick as picking the amounts.
void addAll(Flows& sum, const Flows& part) {
    // Member by member through memcpy, which compiles to plain additions; a copy of the whole struct does not.
    auto* sumBytes = reinterpret_cast<char*>(&sum);
    for (std::size_t offset = 0; offset < sizeof(Flows); offset += sizeof(double)) {
        double total = 0;
        double added = 0;
        std::memcpy(&total, sumBytes + offset, sizeof total);
        std::memcpy(&added, reinterpret_cast<const char*>(&part) + offset, sizeof added);
        total += added;
        std::memcpy(sumBytes + offset, &total, sizeof total);
    }
}

void setRatios(const Household& household, Totals& totals) {
    const double pvUsedKwh = std::max(0.0, totals.pvKwh - totals.gridExportKwh - totals.pvCurtailedKwh);
    totals.selfConsumption = ratio(pvUsedKwh, totals.pvKwh);
    totals.selfSufficiency = ratio(pvUsedKwh, pvUsedKwh + totals.gridImportKwh);
    totals.spaceHeatingKwhM2 = totals.spaceHeatingKwh / household.building.floorAreaM2;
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
                                  {"space_heating_kwh_m2", &Totals::spaceHeatingKwhM2},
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

Summariser::Summariser(const Household& household, const TimeAxis& axis) : household_(household), axis_(axis) {}

void Summariser::add(const Flows& flows) {
    if (stepsLeftInMonth_-- == 0) {
        ++month_;
        stepsLeftInMonth_ =
            (axis_.firstDayOfMonth(month_ + 1) - axis_.firstDayOfMonth(month_)) * axis_.stepsPerDay() - 1;
    }
    // Counted in steps for now, and turned into hours and kW at the end.
    Totals& month = summary_.months[month_];
    addAll(month, flows);
    month.peakImportKw = std::max(month.peakImportKw, flows.gridImportKwh);
    month.hoursTooCold += flows.indoorC < flows.minC - comfortToleranceK ? 1 : 0;
    month.hoursTooWarm += flows.indoorC > flows.maxC + comfortToleranceK ? 1 : 0;
    month.hoursOverImportLimit += flows.overImportLimitKwh > limitToleranceKwh ? 1 : 0;
}

Summary Summariser::finish(double peakPerKwYear) {
    Totals& year = summary_.year;
    for (Totals& month : summary_.months) {
        month.peakImportKw /= axis_.stepHours();
        year.peakImportKw = std::max(year.peakImportKw, month.peakImportKw);
    }
    for (int index = 0; index < 12; ++index) {
        Totals& month = summary_.months[index];
        for (const FlowColumn& column : flowColumns()) {
            if (column.quantity == Quantity::Level)
                month.*column.member = 0;
        }
        const int days = axis_.firstDayOfMonth(index + 1) - axis_.firstDayOfMonth(index);
        month.cost += peakPerKwYear * year.peakImportKw * days / axis_.dayCount();
        for (const auto hours : {&Totals::hoursTooCold, &Totals::hoursTooWarm, &Totals::hoursOverImportLimit})
            year.*hours += month.*hours *= axis_.stepHours();
        addAll(year, month);
        setRatios(household_, month);
    }
    setRatios(household_, year);
    return summary_;
}

Summary summarise(const Household& household, const Schedule& schedule, const TimeAxis& axis) {
    Summariser summariser(household, axis);
    for (const Flows& flows : schedule)
        summariser.add(flows);
    return summariser.finish();
}

} // namespace hearthplan
