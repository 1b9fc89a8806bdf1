#include "support/map_driver.h"

using namespace hearthplan;
using namespace hearthplan::test;

class MapReferenceTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

private slots:
    void initTestCase() {
        SKIP_WITHOUT_REFERENCE_DATA();
        useScratchSettings(scratch_);
    }

    void importedBuildingsAreColouredByHeatDemand_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<int>("count");
        QTest::addColumn<QString>("country");
        QTest::newRow("village") << "osm_village_de.osm" << 32 << "DE";
        QTest::newRow("city") << "Helsinki.osm.pbf" << 446 << "FI";
    }
    void importedBuildingsAreColouredByHeatDemand() {
        QFETCH(QString, file);
        QFETCH(int, count);
        QFETCH(QString, country);
        MapDriver window;
        window.dropAndAccept(referencePath("data/buildings/" + file));
        window.settle();
        QCOMPARE(householdCount(window.study()), count);
        QCOMPARE(window.study().country(), country.toStdString());

        const ui::Colouring& colouring = window.map().colouring();
        QCOMPARE(colouring.title, "Heat demand (kWh/m²)");
        QVERIFY(colouring.legend.size() >= 4);
        Profile demands;
        for (const Cell& cell : colouring.cells)
            demands.push_back(std::get<Number>(cell).value);
        QVERIFY(std::ranges::all_of(demands, [](double kwhM2) { return kwhM2 >= 0; }));
        std::ranges::sort(demands);
        QVERIFY(demands[count / 2] > 60 && demands[count / 2] < 350);

        // Those whose middle is a few pixels from any wall show their own colour there.
        ui::MapView& map = window.map();
        map.zoom(2, map.rect().center());
        const QImage picture = map.grab().toImage();
        int large = 0;
        int seen = 0;
        for (int index = 0; index < count; ++index) {
            const QRectF bounds = map.scene().shapes()[index].bounds;
            const QPoint middle = map.viewport().screenOf(bounds.center()).toPoint();
            const QPointF margin = QPointF(3, 3) / map.viewport().pixelsPerM;
            const QRectF patch(bounds.center() - margin, bounds.center() + margin);
            if (map.scene().shapes()[index].path().contains(patch) && picture.rect().contains(middle)) {
                ++large;
                seen += picture.pixelColor(middle) == colouring.colours[index] ? 1 : 0;
            }
        }
        QVERIFY(large >= 5 && seen > 0.75 * large);
    }
};

QTEST_MAIN(MapReferenceTest)
#include "map_reference_test.moc"
