#pragma once

#include "model/building.h"
#include "model/climate_catalogue.h"

namespace hearthplan {

/// Steady losses by transmission and ventilation, without gains (EN 12831, simplified method).
double designHeatLoadKw(const Building& building, double indoorC, double designOutdoorC);

/// An estimate, not a national standard's value: the night of a day that is three standard deviations colder than the
/// mean of the three coldest months. `outdoorC` has a value for each step of `axis`.
double designOutdoorC(std::span<const double> outdoorC, const TimeAxis& axis);
/// The same, from the monthly figures.
double designOutdoorC(const Climate& climate);

/// What to add to the heat load where the set point is lowered at night or at weekends; 0 where it is constant.
double reheatingKw(const Building& building, const WeeklySchedule& minC);

/// The heat load with a reserve and an allowance for hot water, rounded up to a plain size.
double generatorSizeKw(double heatLoadKw, double hotWaterKwhPerYear);

} // namespace hearthplan
