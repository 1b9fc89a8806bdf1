#include "ui/charts/chart_row_view.h"
#include "ui/charts/time_window.h"
#include "ui/hour/hour_panel.h"
#include "ui/hour/house_layout.h"
#include "ui/hour/year_source.h"

#include "household/assembly.h"
#include "household/simulation.h"
#include "io/study_json.h"

#include "support/window_driver.h"

#include <QClipboard>
#include <QDateTimeEdit>
#include <QSignalSpy>
#include <QStyleHints>

using namespace hearthplan;
using namespace hearthplan::test;
using namespace hearthplan::ui;

namespace {

ChartRowView* firstChart(WindowDriver& window) {
    for (ChartRowView* view : window.findChildren<ChartRowView*>()) {
        if (view->isVisible())
            return view;
    }
    throw std::runtime_error("no chart is shown");
}

QPoint pointOf(const ChartRowView& view, int step) {
    const RowLayout& layout = view.rowLayout();
    const QRectF plot = layout.plots.back();
    const double share = ((step + 0.5) / 24 - layout.days.first) / layout.days.count;
    return QPointF(plot.left() + share * plot.width(), plot.center().y()).toPoint();
}

/// Waits until the sentences are there.
QString explanationIn(WindowDriver& window) {
    window.settle();
    if (!QTest::qWaitFor([&] { return window.text("hour.reasons").contains("<td>"); }, 120'000))
        throw std::runtime_error("the explanation never came");
    return window.text("hour.reasons");
}

} // namespace

class HourPanelTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

private slots:
    void initTestCase() {
        useScratchSettings(scratch_);
        QGuiApplication::styleHints()->setMouseDoubleClickInterval(50);
    }

    void aClickOpensItsHourAndThePanelFollowsEdits() {
        WindowDriver window;
        window.click("example.house");
        window.settle();
        ChartRowView* chart = firstChart(window);
        constexpr int step = 15 * 24 + 18;
        QTest::mouseClick(chart, Qt::LeftButton, {}, pointOf(*chart, step));
        QTRY_VERIFY(window.findChild<HourPanel*>());
        auto* panel = window.findChild<HourPanel*>();
        QCOMPARE(panel->step(), step);
        const QString before = explanationIn(window);
        QVERIFY(window.text("hour.title").contains("16 January 2019, 18:00 to 19:00"));
        QVERIFY(!before.contains("battery"));

        window.click("battery");
        QVERIFY(explanationIn(window).contains("The battery"));
        window.document().undoStack()->undo();
        QCOMPARE(explanationIn(window), before);

        window.click("hour.next");
        QCOMPARE(panel->step(), step + 1);
        panel->activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(panel));
        QTest::keyClick(panel, Qt::Key_Left);
        QTest::keyClick(panel, Qt::Key_PageDown);
        QCOMPARE(panel->step(), step + 24);
        window.shown<QDateTimeEdit>("hour.time")->setDateTime(startOfStep({}, 0));
        QTest::keyClick(panel, Qt::Key_Left);
        QCOMPARE(panel->step(), 0);
        window.click("hour.copy");
        QCOMPARE(QGuiApplication::clipboard()->image().size(), panel->size() * 2);
        QTest::keyClick(panel, Qt::Key_Escape);
        QVERIFY(!panel->isVisible());
    }

    void thePanelOpensBeforeSemsIsReadyAndFollowsTheHousehold() {
        WindowDriver window;
        window.click("example.electric-car");
        window.computation().stop();
        window.findChild<QAbstractButton*>("explainHour")->click();
        QTRY_VERIFY(window.text("hour.reasons").contains("stopped"));
        window.computation().restart();
        QVERIFY(explanationIn(window).contains("vehicle"));
        window.document().setCurrentHousehold(2);
        QVERIFY(!explanationIn(window).contains("vehicle"));
        QVERIFY(window.text("hour.title").startsWith("Petrol car"));
    }

    void draggingAndDoubleClickingAreNoClicks() {
        TimeWindow time;
        ChartRowView chart(&time);
        chart.setRow({"Row", {{"Chart", "kW", TimeAxis(), {{"Trace", Hue::Pv, Mark::Line, Profile(8760, 1)}}}}});
        chart.show();
        const QSignalSpy clicks(&chart, &ChartRowView::stepClicked);
        const double firstDay = time.firstDay();
        const QPoint point = pointOf(chart, 16 * 24);
        QTest::mousePress(&chart, Qt::LeftButton, {}, point);
        QTest::mouseMove(&chart, point + QPoint(40, 0));
        QTest::mouseRelease(&chart, Qt::LeftButton, {}, point + QPoint(40, 0));
        QTest::qWait(100);
        QVERIFY(time.firstDay() < firstDay);
        QTest::mouseClick(&chart, Qt::LeftButton, {}, point);
        QTest::mouseDClick(&chart, Qt::LeftButton, {}, point);
        QTest::qWait(100);
        QCOMPARE(time.firstDay(), firstDay);
        QCOMPARE(clicks.count(), 0);

        QTest::mouseMove(&chart, point);
        QTest::keyClick(&chart, Qt::Key_Return);
        QTRY_COMPARE(clicks.count(), 1);
        QCOMPARE(clicks[0][0].toInt(), 16 * 24);
    }

    void nothingOverlapsWhicheverDevicesThereAre() {
        const QStringList devices{R"("pv": {"peak_kw": 5})",
                                  R"("battery": {"capacity_kwh": 5})",
                                  R"("vehicle": {"capacity_kwh": 50})",
                                  R"("cooling": {"capacity_kw": 5})",
                                  R"("heating_element": {"capacity_kw": 5})",
                                  R"("space_heating_tank": {"volume_l": 500}, "hot_water_tank": {"volume_l": 200})"};
        const Conditions conditions(weatherOf(Study()), {});
        for (const QString type : {"air_heat_pump", "gas_boiler"}) {
            for (int choice = 0; choice < 1 << devices.size(); ++choice) {
                QString json = "{\"households\": [{\"heating\": {\"capacity_kw\": 9, \"type\": \"" + type + "\"}";
                for (int index = 0; index < devices.size(); ++index)
                    json += (choice >> index & 1) != 0 ? ", " + devices[index] : "";
                const Plant plant = assemblePlant(Study(parseStudy(json + "}]}")), 0, conditions);
                const HouseLayout layout(schematicOf({}, plant, 0, simulate(plant)[0], {}));
                std::vector<QRectF> boxes;
                for (const auto& [node, box] : layout.boxes)
                    boxes.push_back(box);
                for (const HouseLayout::Route& route : layout.routes)
                    boxes.push_back(route.label);
                for (const QRectF& box : boxes) {
                    QVERIFY(QRectF({}, HouseLayout::canvas).contains(box));
                    QVERIFY2(std::ranges::count_if(boxes, [&](const QRectF& other) { return other.intersects(box); }) ==
                                 1,
                             qPrintable(json));
                }
            }
        }
    }
};

QTEST_MAIN(HourPanelTest)
#include "hour_panel_test.moc"
