#include "store/project.h"
#include "study/district/district_map.h"

#include "support/map_driver.h"

#include <QSlider>
#include <QTabBar>

using namespace hearthplan;
using namespace hearthplan::test;

class DistrictWindowTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

private slots:
    void initTestCase() { useScratchSettings(scratch_); }

    void streetsAreDrawnThePlantPlacedAndAllSavedAndUndone() {
        MapDriver window;
        window.document().load({exampleNamed("neighbourhood").study()}, {}, "Town");
        window.click("rail.district");
        window.click("start.district");
        window.click("district.more");
        window.type("district.step_hours", "24");
        QVERIFY(window.settledHeadline("district").contains("costs the least"));

        window.shown<QTabBar>("analyses")->setCurrentIndex(1);
        QVERIFY(window.text("routeSummary").startsWith("Without streets"));
        window.clickAt({-40, 0});
        window.clickAt({40, 0});
        QTest::keyClick(&window.map(), Qt::Key_Return);
        QTRY_VERIFY(window.text("routeSummary").contains("of trench reach"));
        window.click("network.plant");
        window.clickAt({-45, 5});
        QVERIFY(districtOf(window.study()).plant.longitudeDeg.has_value());
        QVERIFY(window.files().saveAs(scratch_.path("town.hearth")));
        QVERIFY(openProject(scratch_.path("town.hearth")).study.record() == window.study().record());

        window.click("network.remove");
        window.clickAt({0, 0});
        QVERIFY(districtOf(window.study()).streets.all().empty());
        window.document().undoStack()->undo();
        QCOMPARE(districtOf(window.study()).streets.all().size(), 1U);
    }

    void aPathwayIsPlannedOnTheMapAndItsYearsSlide() {
        MapDriver window;
        window.document().load({exampleNamed("neighbourhood").study()}, {}, "Town");
        window.click("rail.pathway");
        window.click("start.pathway");
        window.click("pathway.measures");
        window.type("pathway.period_years", "30");
        QVERIFY(window.settledHeadline("pathway").startsWith("The cheapest way to 2050"));
        window.shown<QTabBar>("sections")->setCurrentIndex(1);
        const auto* slider = window.shown<QSlider>("mapYear");
        QCOMPARE(std::pair(slider->minimum(), slider->maximum()), std::pair(2020, 2050));
        QVERIFY(window.files().saveAs(scratch_.path("pathway.hearth")));
        QVERIFY(openProject(scratch_.path("pathway.hearth")).study.record() == window.study().record());
        window.document().undoStack()->setIndex(0);
        QVERIFY(window.study().record().parts("pathway").empty());
    }

    void aRegionStartsFromTheMapAndGainsAZone() {
        MapDriver window;
        window.document().load({exampleNamed("neighbourhood").study()}, {}, "Town");
        window.click("rail.region");
        window.click("start.region");
        window.type("region.step_hours", "24");
        QVERIFY(window.settledHeadline("region").contains("ull renovation"));
        window.click("region.zones.fold");
        window.click("region.zones.add");
        QCOMPARE(window.study().record().part("region").parts("zones").size(), 2U);
        QVERIFY(window.files().saveAs(scratch_.path("region.hearth")));
        QVERIFY(openProject(scratch_.path("region.hearth")).study.record() == window.study().record());
        window.document().undoStack()->setIndex(0);
        QVERIFY(window.study().record().parts("region").empty());
    }
};

QTEST_MAIN(DistrictWindowTest)
#include "district_window_test.moc"
