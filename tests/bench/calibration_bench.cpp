// hearthplan-calibration-bench: times a fit to a year of hourly readings, and the sports hall's peak shaving.
#include "study/examples.h"

#include "bench/timing.h"
#include "support/analyses.h"
#include "support/synthetic_meter.h"

#include <cstdio>

using namespace hearthplan;
using namespace hearthplan::test;

int main() {
    const Study truth = withMeasuredWeather(studyOf("{'households': [{'building': {'floor_area_m2': 400, "
                                                    "'h_opaque_w_k': 500}, 'heating': {'type': 'gas_boiler'}}]}"));
    const Study unknown = metered(withMeasuredWeather(studyOf("{'households': []}")),
                                  withNoise(simulatedKwh(truth, &Flows::fuelKwh), 0.2, 1));
    const auto secondsOf = [](const char* key, const Study& study) {
        ResultCache cache;
        return secondsFor([&] { analysisNamed(key).run(study, cache, {}); });
    };
    std::printf("Both models fitted to 8760 readings, with and without the held-out weeks: %.2f s\n",
                secondsOf("calibration", unknown));
    std::printf("The sports hall's battery and heat store, by rules and optimally: %.2f s\n",
                secondsOf("peak_shaving", exampleNamed("sports-hall").study()));
}
