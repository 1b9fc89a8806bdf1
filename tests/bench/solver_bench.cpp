// hearthplan-bench [STUDY]: times a study's first household on one thread, under both solvers.
#include "household/sems/sems.h"
#include "household/simulation.h"
#include "store/project.h"
#include "study/examples.h"
#include "study/memory.h"

#include "bench/timing.h"
#include "support/random_study.h"
#include "support/schedule_faults.h"

#include <QFileInfo>

#include <cstdio>

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

void compareSolvers(const Plant& plant) {
    constexpr int rounds = 5;
    Schedule simulation;
    Profile simulationSeconds(101);
    for (double& seconds : simulationSeconds)
        seconds = secondsFor([&] { simulation = simulate(plant); });
    std::array<Profile, 2> seconds;
    std::array<SemsResult, 2> results;
    // In turns, so that a busy machine slows both alike.
    for (int round = 0; round < rounds; ++round) {
        for (const lp::Method method : {lp::Method::Staged, lp::Method::Glpk}) {
            const auto index = static_cast<std::size_t>(method);
            seconds[index].push_back(secondsFor([&] { results[index] = optimise(plant, simulation, method); }));
        }
    }
    std::printf("simulation   %9.5f s\n", medianOf(simulationSeconds));
    for (std::size_t index = 0; index < results.size(); ++index) {
        std::printf("SEMS, %-6s %8.4f s   cost %.4f\n", lp::nameOf(results[index].optimality.method).data(),
                    medianOf(seconds[index]), test::sumOf(results[index].schedule, &Flows::cost));
    }
    std::printf("The staged solver is %.1f times as fast as GLPK (medians of %d).\n",
                medianOf(seconds[1]) / medianOf(seconds[0]), rounds);
}

} // namespace

int main(int argc, char* argv[]) {
    keepFreedMemory();
    try {
        const QString path =
            argc > 1 ? QString::fromLocal8Bit(argv[1]) : QStringLiteral("../shared/household/one-house.json");
        const bool usesExample = argc == 1 && !QFileInfo::exists(path);
        std::printf("%s\n", usesExample ? "example house" : qPrintable(path));
        compareSolvers(test::plantOf(usesExample ? exampleNamed("house").study() : openProject(path).study));
        return EXIT_SUCCESS;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return EXIT_FAILURE;
    }
}
