// hearthplan-district-bench: times the district examples, and sets their variable steps beside every hour.
#include "study/examples.h"

#include "bench/timing.h"
#include "support/analyses.h"

#include <cstdio>

using namespace hearthplan;
using namespace hearthplan::test;

int main() {
    for (const char* name : {"district-stockholm", "district-rome"}) {
        std::vector<AnalysisRun> runs;
        for (const double stepHours : {2.0, 1.0}) {
            Record study = exampleNamed(name).study();
            study.setParts("district", {Record{{"step_hours", stepHours}}.over(study.part("district"))});
            ResultCache cache;
            const double seconds = secondsFor([&] { runs.emplace_back("district", Study(study), cache); });
            std::printf("%s, %.0f steps, %d programmes: %.1f s, %.0f MB so far\n", name, runs.back().number("steps"),
                        runs.back().computedCount, seconds, peakMegabytes());
        }
        for (int index = 0; index < runs[0].at("architectures").toArray().size(); ++index) {
            const QString path = QStringLiteral("architectures/%1/").arg(index);
            std::printf("  %s: the variable steps are off by %.2f %%\n",
                        qPrintable(runs[0].at(path + "architecture").toString()),
                        100 * (runs[0].number(path + "annual_cost") / runs[1].number(path + "annual_cost") - 1));
        }
    }
}
