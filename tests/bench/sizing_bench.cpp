// hearthplan-sizing-bench [STUDY]: times the joint sizing, the cost curves and the realistic SEMS of one household.
#include "store/project.h"
#include "study/compare/size_study.h"
#include "study/compare/variant.h"
#include "study/examples.h"

#include "bench/timing.h"

#include <cstdio>

using namespace hearthplan;
using namespace hearthplan::test;

int main(int argc, char* argv[]) {
    try {
        const Study study =
            argc > 1 ? openProject(QString::fromLocal8Bit(argv[1])).study : exampleNamed("house").study();
        const auto secondsOf = [&](const std::function<void(FigureWork&)>& compute) {
            std::vector<double> seconds;
            for (int round = 0; round < 3; ++round) {
                ResultCache cache;
                const RunOptions options;
                FigureWork work(study, cache, options);
                seconds.push_back(secondsFor([&] { compute(work); }));
            }
            return medianOf(seconds);
        };
        const auto under = [&](Control control) {
            return secondsOf([&](FigureWork& work) {
                outcomesOf(work, {{0, study.record().part("households"), control}});
            });
        };
        const double sems = under(Control::Sems);
        const auto print = [sems](const char* work, double seconds) {
            std::printf("%-36s %6.2f s  %5.1f times a SEMS year\n", work, seconds, seconds / sems);
        };
        print("Perfect SEMS", sems);
        print("Realistic SEMS", under(Control::Rolling));
        Record fabricKept = study;
        fabricKept.setParts("sizing", {Record{{"max_insulation_cm", 0.0}}.over(fabricKept.part("sizing"))});
        print("Joint sizing, insulation as it is", secondsOf([kept = Study(fabricKept)](FigureWork& work) {
                  FigureWork own(kept, work.cache(), work.options());
                  studySizes(own, false);
              }));
        print("Joint sizing, all insulation levels", secondsOf([](FigureWork& work) { studySizes(work, false); }));
        print("The same with all cost curves", secondsOf([](FigureWork& work) { studySizes(work); }));
        return EXIT_SUCCESS;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return EXIT_FAILURE;
    }
}
