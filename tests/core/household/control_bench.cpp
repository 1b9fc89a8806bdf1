#include "household/rolling/rolling.h"
#include "household/sems/sems.h"
#include "household/simulation.h"
#include "household/sizing/sizing.h"
#include "io/study_json.h"

#include "support/random_study.h"
#include "support/schedule_faults.h"

#include <ctime>
#include <iomanip>
#include <iostream>

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

Plant equippedHouse(const char* tariff, const char* moreDevices) {
    return plantOf(parseStudy(QStringLiteral(R"({"tariff": {%1}, "households": [{
        "building": {"floor_area_m2": 170, "h_opaque_w_k": 200, "h_window_w_k": 90, "h_ventilation_w_k": 50},
        "heating": {"type": "air_heat_pump", "capacity_kw": 12}, "heating_element": {"capacity_kw": 9},
        "space_heating_tank": {"volume_l": 750}, "hot_water_tank": {"volume_l": 450}, "cooling": {"capacity_kw": 10},
        "pv": {"peak_kw": 5}, "battery": {"capacity_kwh": 7}%2}]})")
                                  .arg(tariff, moreDevices)));
}

template <class Work>
void measure(const char* name, Work costOf) {
    const std::clock_t start = std::clock();
    const double cost = costOf();
    std::cout << name << ": " << cost << " a year, " << static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC
              << " s\n";
}

void measureAll(const Plant& plant) {
    constexpr lp::Method method = lp::Method::Staged;
    const Schedule simulation = simulate(plant);
    const auto rolling = [&](const RollingSettings& settings) {
        const RollingResult result = operateRolling(plant, simulation, settings, method);
        return sumOf(result.schedule, &Flows::cost) + result.comfortCharge + result.storeCharge;
    };
    measure("rules", [&] { return sumOf(simulate(plant), &Flows::cost); });
    measure("rolling", [&] {
        return rolling({.horizonHours = 36,
                        .replanHours = 6,
                        .temperatureErrorK = 1.5,
                        .sunError = 0.3,
                        .demandError = 1,
                        .seed = 1});
    });
    measure("rolling without errors", [&] { return rolling({.horizonHours = 36, .replanHours = 6}); });
    measure("bound", [&] { return sumOf(optimise(plant, simulation, method).schedule, &Flows::cost); });
    measure("five sizes, with the devices' cost", [&] {
        const SizingResult result =
            optimiseSizes(plant, {{{0, 20, 100}, {0, 30, 45}, {0, 2000, 0.08}, {0, 1000, 0.1}, {0, 24, 70}}}, method);
        return result.deviceCost + result.runningCost;
    });
}

} // namespace

int main() {
    std::cout << std::fixed << std::setprecision(2) << "A fully equipped house; times are processor time\n";
    measureAll(equippedHouse("", ""));
    std::cout << "\nWith a peak charge and a bidirectional vehicle\n";
    measureAll(
        equippedHouse(R"("peak_per_kw_year": 60)", R"(, "vehicle": {"capacity_kwh": 60, "bidirectional": true})"));
}
