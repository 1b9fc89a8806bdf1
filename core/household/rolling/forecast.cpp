#include "household/rolling/forecast.h"

#include "building/retrofit.h"
#include "climate/red_noise.h"
#include "household/sizing/resizing.h"
#include "model/arithmetic.h"

#include <algorithm>

namespace hearthplan {
namespace {

constexpr double temperatureMemoryHours = 12;
constexpr double sunMemoryHours = 6;
constexpr int habitDays = 14;
constexpr double sameWeekdayWeight = 3;

/// The steps of the sensitivity zone, which is forced by 1 K outdoors and then by 1 W of sun.
constexpr int perKelvin = 0;
constexpr int perWatt = 1;

Zone sensitivityOf(const Plant& plant) {
    const Household& household = plant.household;
    return makeZone(improved(household.building, household.insulation, household.ventilation),
                    {Profile{1, 0}, Profile{0, 0}, Profile{0, 1}}, plant.stepHours, 0);
}

Profile noise(const Plant& plant, double memoryHours, Random random) {
    RedNoise series(std::exp(-plant.stepHours / memoryHours), random);
    Profile values(plant.stepCount());
    std::ranges::generate(values, [&] { return series.next(random); });
    return values;
}

} // namespace

Forecaster::Forecaster(const Plant& plant, const RollingSettings& settings)
    : plant_(plant), settings_(settings), sensitivity_(sensitivityOf(plant)),
      temperatureNoise_(noise(plant, temperatureMemoryHours, Random(settings.seed, 1))),
      sunNoise_(noise(plant, sunMemoryHours, Random(settings.seed, 2))) {}

Plant Forecaster::outlook(int firstStep, int stepCount) const {
    Plant outlook = stepsOf(plant_, firstStep, stepCount);
    blurWeather(firstStep, outlook);
    for (const auto demand : {&Plant::appliancesKwh, &Plant::hotWaterKwh}) {
        for (int step = firstStep; double& kwh : outlook.*demand)
            kwh = std::lerp(kwh, habitKwh(plant_.*demand, firstStep, step++), settings_.demandError);
    }
    return outlook;
}

void Forecaster::blurWeather(int firstStep, Plant& outlook) const {
    const Household& household = plant_.household;
    const double ratedPvKwh = plant_.kwhPerStep(sizesOf(household)[indexOf(Sized::Pv)]);
    for (int step = 0; step < outlook.stepCount(); ++step) {
        const double growth = std::sqrt((step + 1) * plant_.stepHours / 24);
        const double warmerK = growth * settings_.temperatureErrorK * temperatureNoise_[firstStep + step];
        const double sunnier = std::max(-1.0, growth * settings_.sunError * sunNoise_[firstStep + step]);
        const double moreSunW = sunnier * std::max(0.0, outlook.solarGainW[step]);

        outlook.outdoorC[step] += warmerK;
        outlook.solarGainW[step] += moreSunW;
        double& pvKwh = outlook.pvKwh[step];
        pvKwh = std::min(pvKwh * (1 + sunnier), std::max(pvKwh, ratedPvKwh));
        for (const auto node : {&Zone::mass, &Zone::air}) {
            const Profile& response = (sensitivity_.*node).forcedC;
            (outlook.zone.*node).forcedC[step] += warmerK * response[perKelvin] + moreSunW * response[perWatt];
        }
    }
    const Heating& heating = household.heating;
    outlook.space =
        makeHeatCircuit(heating, heating.spaceSupplyC, household.spaceHeatingTank, outlook.outdoorC, plant_.stepHours);
    outlook.hotWater =
        makeHeatCircuit(heating, heating.hotWaterSupplyC, household.hotWaterTank, outlook.outdoorC, plant_.stepHours);
}

double Forecaster::habitKwh(const Profile& demandKwh, int now, int step) const {
    const int stepsPerDay = stepsIn(plant_, 24);
    double sum = 0;
    double weights = 0;
    for (int daysBack = 1; daysBack <= habitDays; ++daysBack) {
        if (const int then = step - daysBack * stepsPerDay; then >= 0 && then < now) {
            const double weight = daysBack % 7 == 0 ? sameWeekdayWeight : 1;
            sum += weight * demandKwh[then];
            weights += weight;
        }
    }
    if (weights > 0)
        return sum / weights;
    return now > 0 ? meanOf(std::span(demandKwh).first(now)) : 0;
}

} // namespace hearthplan
