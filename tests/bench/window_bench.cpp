// hearthplan-window-bench: times the start, edits and zooming of the example house, with every frame drawn.
#include "study/memory.h"
#include "ui/charts/time_window.h"

#include "bench/timing.h"
#include "support/window_driver.h"

#include <QProcess>
#include <QTabBar>

#include <cstdio>

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

void waitUntilDrawn(WindowDriver& window, bool withSems) {
    const auto isThere = [&] {
        const SharedResult result = window.document().resultOf(0);
        return result && (!withSems || result->sems) && window.findChild<QLabel*>("headline");
    };
    bool isAnnounced = false;
    const auto connection =
        QObject::connect(&window.computation(), &ui::Computation::resultsChanged, [&] { isAnnounced = isThere(); });
    while (!isAnnounced)
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    QObject::disconnect(connection);
    // The page takes the result in, lays itself out and is painted, each in a turn of its own.
    for (int turn = 0; turn < 3; ++turn)
        QApplication::processEvents();
}

void timeEdits(WindowDriver& window) {
    std::vector<double> simulation, sems, stalls;
    QElapsedTimer sinceTick;
    QTimer ticks;
    ticks.setTimerType(Qt::PreciseTimer);
    QObject::connect(&ticks, &QTimer::timeout,
                     [&] { stalls.back() = std::max(stalls.back(), 1.0 * static_cast<double>(sinceTick.restart())); });
    for (int edit = 1; edit <= 11; ++edit) {
        Record study = window.document().study();
        const Path pv{{"households"}, {"pv"}};
        study.replace(pv, Record{{"peak_kw", 4 + 0.3 * edit}}.over(study.at(pv)));
        stalls.push_back(0);
        sinceTick.start();
        ticks.start(2);
        simulation.push_back(secondsFor([&] {
            window.document().apply({study, "Edit"});
            waitUntilDrawn(window, false);
        }));
        sems.push_back(simulation.back() + secondsFor([&] { waitUntilDrawn(window, true); }));
        window.settle();
        ticks.stop();
    }
    std::printf("An edit: the simulation is drawn after %.0f ms and SEMS after %.0f ms; its longest stall is %.0f ms "
                "(medians of 11), and the worst %.0f ms\n",
                1000 * medianOf(simulation), 1000 * medianOf(sems), medianOf(stalls), std::ranges::max(stalls));
}

void timeZooming(WindowDriver& window) {
    auto* tabs = window.shown<QTabBar>("sections");
    auto* days = tabs->parentWidget()->findChild<ui::TimeWindow*>();
    double slowest = 0;
    for (int tab = 0; tab < tabs->count(); ++tab) {
        tabs->setCurrentIndex(tab);
        days->showPeriod(ui::TimeWindow::Period::Year);
        window.settle();
        std::vector<double> frames(40);
        for (double& seconds : frames) {
            seconds = secondsFor([&] {
                days->zoom(1.1, 100);
                QApplication::processEvents();
                QApplication::processEvents();
            });
        }
        std::ranges::sort(frames);
        slowest = std::max(slowest, frames[frames.size() * 9 / 10]);
    }
    std::printf("Zooming from a year to a week: nine in ten frames come at %.0f a second or more, on the slowest tab\n",
                1 / slowest);
}

double secondsToRun(const QString& program, const QString& argument) {
    std::vector<double> seconds(5);
    for (double& one : seconds) {
        QProcess child;
        one = secondsFor([&] {
            child.start(program, {argument});
            child.waitForReadyRead(-1);
        });
        child.waitForFinished(-1);
    }
    return medianOf(seconds);
}

} // namespace

int main(int argc, char* argv[]) try {
    if (!qEnvironmentVariableIsSet("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    keepFreedMemory();
    const Scratch scratch;
    useScratchSettings(scratch);
    WindowDriver window;
    window.files().openExample(exampleNamed("house"));
    waitUntilDrawn(window, false);
    if (argc > 1) {
        std::printf("on screen\n");
        return std::fflush(stdout);
    }
    window.settle();
    timeEdits(window);
    timeZooming(window);
    std::printf("From the start to the example's simulation on screen: %.2f s; hearthplan-cli --version: %.3f s\n",
                secondsToRun(QApplication::applicationFilePath(), "start"), secondsToRun(HEARTHPLAN_CLI, "--version"));
    return EXIT_SUCCESS;
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return EXIT_FAILURE;
}
