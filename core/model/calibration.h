#pragma once

#include "model/series.h"

// A building's meter, as a study states it. Defaults and ranges are in the field tables.
namespace hearthplan {

enum class MeterKind { ByHeating, Fuel, Heat, Electricity };
/// From fine to coarse.
enum class Resolution { Automatic, Hourly, Daily, Monthly, Annual };

struct MonthlyBills {
    std::optional<double> january, february, march, april, may, june;
    std::optional<double> july, august, september, october, november, december;

    static constexpr auto all() {
        using Bills = MonthlyBills;
        return std::array{&Bills::january,   &Bills::february, &Bills::march,    &Bills::april,
                          &Bills::may,       &Bills::june,     &Bills::july,     &Bills::august,
                          &Bills::september, &Bills::october,  &Bills::november, &Bills::december};
    }
};

/// What is entered of the two-node model's box. The rest follows from the building.
struct BoxSettings {
    std::optional<double> innerAreaM2;
    std::optional<double> outerAreaM2;
    std::optional<double> airVolumeM3;
    std::optional<double> wallVolumeM3;
    double wallDensityKgM3{};
    double wallCapacityJKgK{};
};

struct CalibrationSettings {
    std::string household;
    MeterKind meter{};
    std::optional<Series> readingsKwh;
    MonthlyBills monthlyKwh;
    std::optional<double> annualKwh;
    Resolution resolution{};
    bool zeroIsMissing{};
    bool fitsSetPoints{};
    int nightFromH{};
    int nightToH{};
    Series extraHeatKw;
    std::optional<double> extraHeatBelowC;
    BoxSettings box;
};

} // namespace hearthplan
