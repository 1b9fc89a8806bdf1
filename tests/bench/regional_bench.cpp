// hearthplan-regional-bench [ZONES...]: times one optimum at steps of two hours, for the example's zones and for more.
#include "hub/formulation.h"
#include "study/examples.h"
#include "study/regional/regional_inputs.h"
#include "study/regional/regional_results.h"

#include "bench/timing.h"

#include <cstdio>

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

/// Beyond its own three, the example's zones are repeated in other climates.
Study withZones(int count) {
    constexpr std::array climates{"Oslo", "Paris", "Madrid", "Helsinki", "Warsaw", "Athens", "Aberdeen"};
    Record study = exampleNamed("region").study();
    Record region = Record{{"step_hours", 2.0}}.over(study.part("region"));
    std::vector<Record> zones;
    for (int index = 0; index < count; ++index) {
        Record& zone = zones.emplace_back(region.part("zones", index % 3));
        if (index >= 3) {
            zone.set("name", std::nullopt);
            zone.setParts("weather", {{{"climate", std::string(climates[(index - 3) % climates.size()])}}});
        }
    }
    region.setParts("zones", zones);
    if (count != 3)
        region.setParts("lines", {});
    study.setParts("region", {region});
    return Study(study);
}

} // namespace

int main(int argc, char** argv) {
    std::vector<int> counts{1, 3, 5};
    if (argc > 1) {
        counts.clear();
        for (const char* count : std::span(argv, argc).subspan(1))
            counts.push_back(std::max(1, QByteArray(count).toInt()));
    }
    for (const int count : counts) {
        const hub::Problem problem = stateRegion(withZones(count), {}).optimum().problem;
        hub::Outcome outcome;
        const double seconds = secondsFor([&] { outcome = hub::solve(problem); });
        std::printf("%d zones, %d steps: %.1f s, %d iterations, %.0f MB, cost %.4g%s\n", count,
                    problem.timeline.stepCount(), seconds, outcome.iterations, peakMegabytes(), outcome.objective,
                    outcome.isOptimal ? "" : ", not optimal");
    }
}
