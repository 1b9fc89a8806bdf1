// hearthplan-town-bench: imports and simulates a made-up town of 10,000 buildings in the window, and pans its map.
#include "geo/local_frame.h"
#include "io/buildings/building_export.h"
#include "model/random.h"
#include "study/imports.h"

#include "bench/timing.h"
#include "support/map_driver.h"

#include <cstdio>

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

constexpr int side = 100;

/// Streets of houses and blocks of all ages: every third street a terrace, every fourth house L-shaped.
void writeTown(const QString& path) {
    const LocalFrame frame({13.06, 52.38});
    Random random(1);
    std::vector<ExportedBuilding> buildings;
    for (int index = 0; index < side * side; ++index) {
        const int street = index / side;
        const double width = street % 3 == 0 ? 18 : random.uniform(8, 15);
        const double depth = random.uniform(9, 15);
        std::vector<Point> corners{{0, 0}, {width, 0}, {width, depth}, {0, depth}};
        if (index % 4 == 0)
            corners = {{0, 0}, {width, 0}, {width, depth / 2}, {width / 2, depth / 2}, {width / 2, depth}, {0, depth}};
        Outline outline(1);
        for (const Point corner : corners)
            outline[0].outer.push_back(frame.toDegrees({corner.x + 18.0 * (index % side), corner.y + 28.0 * street}));
        buildings.push_back({outline, {1.0 * random.integer(1, 5), 1.0 * random.integer(1880, 2020)}});
    }
    writeBuildings(path, {"storeys", "year_built"}, buildings);
}

void timePanning(ui::MapView& map) {
    for (const double factor : {1.0, 2.0, 2.0, 2.0, 4.0}) {
        map.zoom(factor, map.rect().center());
        std::vector<double> seconds(40);
        for (std::size_t frame = 0; frame < seconds.size(); ++frame) {
            seconds[frame] = secondsFor([&] {
                map.pan({frame < seconds.size() / 2 ? 3.0 : -3.0, 0});
                map.repaint();
            });
        }
        std::printf("panning, %5zu buildings in view  %5.0f frames a second\n",
                    map.scene().touching(map.viewport().visible()).size(), 1 / medianOf(seconds));
    }
}

} // namespace

int main(int argc, char* argv[]) try {
    if (!qEnvironmentVariableIsSet("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    const Scratch scratch;
    useScratchSettings(scratch);
    writeTown(scratch.path("town.geojson"));

    MapDriver window;
    window.files().createNew();
    const double importSeconds = secondsFor([&] {
        window.document().apply(
            {withBuildings(window.study(), readBuildings(scratch.path("town.geojson"))).study, "Import"});
        window.map().showAll();
    });
    const double simulationSeconds = secondsFor([&] { window.settle(); });
    std::printf("%d buildings: import %.1f s + simulation %.1f s = %.1f s, peak memory %.0f MB\n",
                householdCount(window.study()), importSeconds, simulationSeconds, importSeconds + simulationSeconds,
                test::peakMegabytes());
    timePanning(window.map());
    return EXIT_SUCCESS;
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return EXIT_FAILURE;
}
