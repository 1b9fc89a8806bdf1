// hearthplan-cancel-bench: cancels each example's analyses at several moments, and times how long they go on.
#include "study/analysis.h"
#include "study/examples.h"

#include "bench/timing.h"

#include <cstdio>
#include <future>

using namespace hearthplan;
using namespace hearthplan::test;

int main() {
    double longest = 0;
    for (const Example& example : examples()) {
        const Study study = example.study();
        for (const Analysis& analysis : analyses()) {
            if (!analysis.isAskedIn(study))
                continue;
            double seconds = 0;
            for (const int afterMs : {30, 300, 1200, 4000}) {
                ResultCache cache;
                const RunOptions options;
                const auto work = std::async(std::launch::async, [&] { return analysis.run(study, cache, options); });
                work.wait_for(std::chrono::milliseconds(afterMs));
                options.cancellation.request();
                seconds = std::max(seconds, secondsFor([&] { work.wait(); }));
            }
            std::printf("%-20s %-14s stops within %.2f s\n", example.name.c_str(), analysis.key.c_str(), seconds);
            longest = std::max(longest, seconds);
        }
    }
    std::printf("The slowest takes %.2f s.\n", longest);
}
