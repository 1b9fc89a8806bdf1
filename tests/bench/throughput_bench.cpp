// hearthplan-throughput-bench: many households against GLPK, and how time and memory grow with the work.
#include "model/study.h"
#include "store/project.h"
#include "study/examples.h"
#include "study/memory.h"
#include "study/runner.h"

#include "bench/timing.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QProcess>

#include <cstdio>

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

/// A reference study, or the example house where those are absent.
Record studyNamed(const char* name) {
    const QString path = QStringLiteral("../shared/household/%1.json").arg(QLatin1String(name));
    return QFileInfo::exists(path) ? openProject(path).study : exampleNamed("house").study();
}

/// The first `different` of its households in a stride that passes through all, each with a floor area of its own.
Record withHouseholds(Record study, int different, int count) {
    std::vector<Record> households;
    for (int index = 0; index < count; ++index) {
        Record& household =
            households.emplace_back(study.part("households", index % different * 37 % householdCount(study)));
        household.set("name", std::nullopt);
        household.replace(
            Path{{"building"}},
            Record{{"floor_area_m2", numberIn(household.part("building"), "floor_area_m2", 150) + 1e-3 * index}}.over(
                household.part("building")));
    }
    study.setParts("households", households);
    return study;
}

void work(const QString& name) {
    const Record paper = studyNamed("paper-192");
    Record house = withHouseholds(studyNamed("one-house"), 1, 6);
    if (name == u"quarters")
        house.replace(Path{{"time"}}, {{"step_minutes", 15.0}});
    const Study study(name == u"all"                            ? withHouseholds(paper, 192, 192)
                      : name == u"ten times"                    ? withHouseholds(paper, 24, 240)
                      : name == u"hours" || name == u"quarters" ? house
                                                                : withHouseholds(paper, 24, 24));
    const RunOptions options{name == u"glpk" ? lp::Method::Glpk : lp::Method::Staged,
                             name == u"glpk" || name == u"hours" || name == u"quarters" ? 1 : 2};
    std::vector<Task> tasks(householdCount(study));
    for (int index = 0; index < std::ssize(tasks); ++index)
        tasks[index].household = index;
    ResultCache cache;
    const double seconds =
        secondsFor([&] { runHouseholds(study, tasks, cache, options, [](const Task&, const SharedResult&) {}); });
    std::printf("%f %f", seconds, peakMegabytes());
}

struct Cost {
    double seconds, megabytes;
};

/// In a process of its own, which has its own peak of memory.
Cost costOf(const char* name) {
    QProcess child;
    child.start(QCoreApplication::applicationFilePath(), {QLatin1String(name)});
    child.waitForFinished(-1);
    const QList<QByteArray> figures = child.readAllStandardOutput().split(' ');
    return {figures.value(0).toDouble(), figures.value(1).toDouble()};
}

void printGrowth(const char* what, const Cost& before, const Cost& after) {
    std::printf("%s: %.1f times the time, and %.1f times the memory (%.0f MB)\n", what, after.seconds / before.seconds,
                after.megabytes / before.megabytes, after.megabytes);
}

} // namespace

int main(int argc, char* argv[]) try {
    const QCoreApplication application(argc, argv);
    keepFreedMemory();
    if (argc > 1) {
        work(QString::fromLatin1(argv[1]));
        return EXIT_SUCCESS;
    }
    const Cost all = costOf("all");
    const Cost few = costOf("few");
    const Cost glpk = costOf("glpk");
    std::printf("192 households, both modes, two threads: %.1f s, %.0f MB\n", all.seconds, all.megabytes);
    std::printf("24 of them: %.2f s; with GLPK on one thread %.1f s, which is %.1f times as long\n", few.seconds,
                glpk.seconds, glpk.seconds / few.seconds);
    printGrowth("Ten times those 24", few, costOf("ten times"));
    printGrowth("A year of quarters of an hour", costOf("hours"), costOf("quarters"));
    return EXIT_SUCCESS;
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return EXIT_FAILURE;
}
