// hearthplan-agreement-bench [COUNT]: solves random households' programmes, and sets the staged solver beside GLPK.
#include "household/sems/sems_programme.h"
#include "household/simulation.h"
#include "lp/glpk_solver.h"
#include "lp/staged/interior_point.h"
#include "study/memory.h"
#include "study/runner.h"

#include "bench/timing.h"
#include "support/random_study.h"

#include <cmath>
#include <cstdio>

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

/// GLPK takes seconds for a year, so it gets a whole one this rarely, and otherwise four weeks.
constexpr int wholeYearEvery = 20;

struct Trial {
    bool fallsBack = false;
    double iterations = 0;
    std::optional<double> difference; ///< relative; none where GLPK has proven no optimum
};

lp::Programme programmeOf(const Plant& plant) {
    return makeSemsProgramme(plant, simulate(plant), Directions(plant.stepCount()), overLimitPenaltyPerKwh(plant))
        .programme;
}

Trial trialOf(int seed) {
    Record study = randomStudy(seed, seed % 3 == 2 ? PriceRange::Wild : PriceRange::Ordinary);
    study.replace(Path{{"time"}}, {{"year", 2019.0 + seed % 2}});
    const Plant plant = plantOf(study);
    const lp::Solution year = lp::solveStaged(programmeOf(plant));
    const lp::Programme compared =
        programmeOf(seed % wholeYearEvery == 0 ? plant : excerpt(plant, seed * 37 % 330, 28));
    const lp::Solution staged = lp::solveStaged(compared);
    const lp::Solution glpk = lp::solveWithGlpk(compared);
    Trial trial{year.outcome != lp::Outcome::Optimal || staged.outcome != lp::Outcome::Optimal,
                1.0 * year.point.iterations};
    if (glpk.outcome == lp::Outcome::Optimal && staged.outcome == lp::Outcome::Optimal)
        trial.difference = std::abs(staged.objective - glpk.objective) / std::max(100.0, std::abs(glpk.objective));
    return trial;
}

} // namespace

int main(int argc, char* argv[]) {
    keepFreedMemory();
    std::vector<Trial> trials(argc > 1 ? std::max(1, QByteArray(argv[1]).toInt()) : 1000);
    inParallel(trials.size(), {}, [&](std::size_t seed) { trials[seed] = trialOf(static_cast<int>(seed)); });
    std::vector<double> iterations, differences{0};
    int fallbacks = 0;
    for (std::size_t seed = 0; seed < trials.size(); ++seed) {
        const Trial& trial = trials[seed];
        iterations.push_back(trial.iterations);
        fallbacks += trial.fallsBack ? 1 : 0;
        if (trial.difference)
            differences.push_back(*trial.difference);
        if (trial.fallsBack || trial.difference > 1e-5)
            std::printf("seed %zu %s\n", seed, trial.fallsBack ? "falls back" : "differs");
    }
    const double largest = std::ranges::max(differences);
    std::printf("%zu random households: %d fall back; a median of %.0f iterations; GLPK proves %zu, and differs by at "
                "most %.1e\n",
                trials.size(), fallbacks, medianOf(iterations), differences.size() - 1, largest);
    return largest <= 1e-5 && 200 * fallbacks < std::ssize(trials) ? EXIT_SUCCESS : EXIT_FAILURE;
}
