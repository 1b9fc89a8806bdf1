#include "store/project.h"
#include "study/district/district_map.h"

#include "support/map_driver.h"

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
};

QTEST_MAIN(DistrictWindowTest)
#include "district_window_test.moc"
