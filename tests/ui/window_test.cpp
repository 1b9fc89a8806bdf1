#include "model/study.h"
#include "ui/editors/schedule_table.h"
#include "ui/editors/series_dialog.h"

#include "support/window_driver.h"

#include <QComboBox>
#include <QFileDialog>
#include <QMessageBox>
#include <QSlider>

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

struct Costs {
    double simulation;
    double sems;

    bool operator==(const Costs&) const = default;
};

/// As the first key figure shows them.
Costs costsIn(WindowDriver& window) {
    window.settle();
    return {window.text("figure0").toDouble(), window.text("figure0.sems").section(' ', 1, 1).toDouble()};
}

Household householdIn(WindowDriver& window) {
    return window.document().study().household(window.document().currentHousehold());
}

} // namespace

class WindowTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

private slots:
    void initTestCase() {
        useScratchSettings(scratch_);
        QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    }

    void addABatteryUndoSaveAndReopen() {
        const QString path = scratch_.path("house.hearth");
        Costs withBattery{};
        {
            WindowDriver window;
            window.click("example.house");
            const Costs without = costsIn(window);
            QVERIFY(without.sems > 0 && without.sems < without.simulation);

            window.click("battery");
            withBattery = costsIn(window);
            QVERIFY(withBattery.simulation < without.simulation - 50 && withBattery.sems < without.sems - 50);
            QVERIFY(window.isWindowModified());

            window.press(QKeySequence::Undo);
            QVERIFY(costsIn(window) == without);
            QVERIFY(!window.shown<QAbstractButton>("battery")->isChecked() && !window.isWindowModified());

            window.press(QKeySequence::Redo);
            whenDialogOpens([&](QWidget* dialog) {
                dialog->findChild<QLineEdit*>("fileNameEdit")->setText(path);
                qobject_cast<QDialog*>(dialog)->accept();
            });
            window.press(QKeySequence::Save);
            QVERIFY(!window.isWindowModified());
        }
        WindowDriver window;
        QVERIFY(window.files().open(path));
        QVERIFY(window.computation().state() == ui::Computation::State::UpToDate);
        QVERIFY(costsIn(window) == withBattery);
        QVERIFY(window.shown<QAbstractButton>("battery")->isChecked());
        QCOMPARE(ui::ProjectFiles::recentPaths().first(), path);
    }

    void aWrongValueIsExplainedAndChangesNothing() {
        WindowDriver window;
        window.click("example.house");
        window.click("occupants.fold");
        window.type("occupants.persons", "0");
        QCOMPARE(window.text("occupants.persons.complaint"), "This must be a whole number from 1 to 10000, not 0.");
        window.type("occupants.min_c", "30");
        QVERIFY(window.text("occupants.min_c.complaint")
                    .startsWith("Then “Cool to” must be at least the heating set point"));
        QVERIFY(!window.document().isModified());
    }

    void assumedValuesLookDifferentAndComeBack() {
        WindowDriver window;
        window.click("example.house");
        window.click("building.fold");
        auto* line = window.shown<QLineEdit>("building.h_opaque_w_k");
        QVERIFY(line->font().italic() && line->placeholderText() == "128");
        window.type("building.h_opaque_w_k", "90,5");
        QVERIFY(!line->font().italic());
        QCOMPARE(householdIn(window).building.hOpaqueWK, 90.5);
        window.type("building.h_opaque_w_k", "");
        QCOMPARE(householdIn(window).building.hOpaqueWK, 128.0);

        window.type("building.solar_aperture_m2.south", "9");
        QCOMPARE(householdIn(window).building.solarApertureM2.east, 2.1 * 160 / 150);
    }

    void oneDragIsOneUndoStepAndTheLastValueWins() {
        WindowDriver window;
        window.click("example.house");
        const Costs before = costsIn(window);
        window.click("pv.fold");
        auto* slider = window.shown<QSlider>("pv.peak_kw.slider");
        slider->setSliderDown(true);
        for (int position = 20; position <= 30; ++position) {
            slider->setValue(position);
            QTest::qWait(15);
        }
        slider->setSliderDown(false);
        QCOMPARE(householdIn(window).pv[0].peakKw, 15.0);
        QCOMPARE(window.document().undoStack()->count(), 1);
        const Costs after = costsIn(window);
        QVERIFY(after.sems < before.sems);
        QCOMPARE(after.sems, std::round(window.document().resultOf(0)->sems->summary.year.cost));
    }

    void theClimateAndATimeOfUsePriceCanBeChosen() {
        WindowDriver window;
        window.click("example.house");
        window.click("rail.site");
        window.settle();
        QTRY_VERIFY(window.text("headline").contains("Potsdam"));
        QTest::keyClicks(window.shown<QComboBox>("weather.climate"), "Hel");
        QTRY_VERIFY(window.text("headline").contains("Helsinki"));
        QCOMPARE(window.text("figure0"), "5.2");

        whenDialogOpens([](QWidget* dialog) {
            dialog->findChild<ui::ScheduleTable*>()->item(3, 1)->setText("0.11");
            qobject_cast<QDialog*>(dialog)->accept();
        });
        window.click("tariff.electricity_per_kwh.series");
        QCOMPARE(std::get<WeeklySchedule>(householdIn(window).tariff.electricityPerKwh.source).weekend[3], 0.11);

        const QString prices = scratch_.write("prices.csv", "hour;price\n" + QByteArray("1;0,25\n").repeated(8760));
        whenDialogOpens([&](QWidget* dialog) {
            qobject_cast<ui::SeriesDialog*>(dialog)->loadFile(prices);
            qobject_cast<QDialog*>(dialog)->accept();
        });
        window.click("tariff.electricity_per_kwh.series");
        QCOMPARE(householdIn(window).tariff.electricityPerKwh.on({}, Quantity::Level), Profile(8760, 0.25));
    }

    void householdsComeAndGo() {
        WindowDriver window;
        window.click("example.house");
        window.click("rail.buildings");
        window.click("map.duplicate");
        QCOMPARE(householdIn(window).name, "Family house 2");
        window.shown<QWidget>("map")->setFocus();
        window.press(QKeySequence::SelectAll);
        window.click("map.remove");
        window.click("rail.results");
        QVERIFY(window.text("headline").startsWith("There is no household"));
        window.press(QKeySequence::Undo);
        QVERIFY(costsIn(window).sems > 0);
    }

    void workCanBeStoppedAndResumed() {
        WindowDriver window;
        window.click("example.electric-car");
        window.click("stop");
        QVERIFY(window.computation().state() == ui::Computation::State::Stopped);
        window.click("stop");
        window.settle();
        QVERIFY(window.document().resultOf(2)->sems.has_value());
    }

    void aBadFileLeavesTheProjectOpen() {
        WindowDriver window;
        window.click("example.house");
        QString message;
        whenDialogOpens([&](QWidget* dialog) {
            message = qobject_cast<QMessageBox*>(dialog)->text();
            dialog->close();
        });
        QVERIFY(!window.files().open(scratch_.write("bad.json", R"({"time": {"year": 7}})")));
        QVERIFY(message.endsWith("bad.json: time.year: must be a whole number from 1900 to 2200, not 7"));
        QCOMPARE(householdIn(window).name, "Family house");
    }
};

QTEST_MAIN(WindowTest)
#include "window_test.moc"
