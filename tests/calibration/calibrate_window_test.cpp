#include "store/project.h"
#include "study/examples.h"

#include "support/window_driver.h"

using namespace hearthplan;
using namespace hearthplan::test;

class CalibrateWindowTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

private slots:
    void initTestCase() { useScratchSettings(scratch_); }

    void aBillIsEnteredFittedUsedAndUndone() {
        WindowDriver window;
        window.document().load({exampleNamed("electric-car").study()}, {}, "House");
        window.click("rail.calibrate");
        window.click("start.calibration");
        QVERIFY(window.settledHeadline("calibration").contains("no use to fit to"));
        window.type("calibration.annual_kwh", "9000");
        QVERIFY(window.settledHeadline("calibration").contains("meets the bills"));

        const Record before = window.document().study();
        window.click("enterFit");
        QVERIFY(window.document().study().record().part("households").part("building").find("h_opaque_w_k"));
        QVERIFY(window.files().saveAs(scratch_.path("house.hearth")));
        QVERIFY(openProject(scratch_.path("house.hearth")).study.record() == window.document().study().record());
        window.document().undoStack()->undo();
        QVERIFY(window.document().study().record() == before);
        window.click("remove.calibration");
        QVERIFY(window.shown<QWidget>("start.calibration"));
    }
};

QTEST_MAIN(CalibrateWindowTest)
#include "calibrate_window_test.moc"
