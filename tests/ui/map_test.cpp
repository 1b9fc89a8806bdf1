#include "household/assumptions.h"
#include "ui/map/tools/select_tool.h"
#include "ui/table/building_model.h"
#include "ui/table/building_table.h"

#include "support/map_driver.h"
#include "support/mock_server.h"

#include <QAction>
#include <QBuffer>
#include <QClipboard>
#include <QComboBox>
#include <QInputDialog>
#include <QMessageBox>
#include <QStandardPaths>

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

double areaOf(MapDriver& window, int index) {
    return areaM2(window.study().footprint(index).outline());
}

/// An empty project with a building of 12 m by 8 m, from the map's origin.
void drawFirst(MapDriver& window) {
    window.files().createNew();
    window.click("map.rectangle");
    window.clickAt({0, 0});
    window.typeLength("12", {5, 0.2});
    window.typeLength("8", {11, 3});
}

int columnOf(const ui::BuildingModel& model, const char* key) {
    int column = 0;
    while (model.column(column).key != key)
        ++column;
    return column;
}

} // namespace

class MapTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

private slots:
    void initTestCase() { useScratchSettings(scratch_); }

    void aBuildingIsDrawnWithTheMouseAndGetsAResult() {
        MapDriver window;
        window.files().createNew();
        window.click("map.polygon");
        // A shaky hand: the right angles come from snapping.
        for (const QPointF corner :
             {QPointF(0, 0), {20, 0.3}, {20.2, 6}, {10, 6.3}, {9.8, 12}, {0.3, 12.2}, {0.2, 0.1}})
            window.clickAt(corner);
        QCOMPARE(window.study().footprint(0).outline()[0].outer.size(), 6U);
        COMPARE_NEAR(areaOf(window, 0), 180, 0.01);
        window.settle();
        QVERIFY(std::get<Number>(window.map().colouring().cells[0]).value > 50);
        window.click("construction.fold");
        window.press(QKeySequence::Undo);
        QCOMPARE(householdCount(window.study()), 0);
    }

    void typedLengthsAreExactAndNeighboursSnapTogether() {
        MapDriver window;
        drawFirst(window);
        COMPARE_NEAR(areaOf(window, 0), 96, 1e-3);
        window.drag({12.3, 0.3}, {20, 6});
        COMPARE_NEAR(areaOf(window, 1), 48, 1e-3);
        const Walls walls = window.study().neighbourhood().wallsOf(1);
        COMPARE_NEAR(walls.outdoorM2.west, 0, 1e-3);
        QVERIFY(walls.sharedM2 > 30);
    }

    void aCrossedOutlineIsRefused() {
        MapDriver window;
        window.files().createNew();
        window.click("map.polygon");
        for (const QPointF corner : {QPointF(0, 0), {10, 10}, {10, 0}, {0, 14}})
            window.clickAt(corner);
        QTest::keyClick(&window.map(), Qt::Key_Return);
        QCOMPARE(householdCount(window.study()), 0);
    }

    void everyChangeOfShapeUndoes() {
        MapDriver window;
        drawFirst(window);
        const Record drawn = window.study();
        const auto bounds = [&] { return window.map().scene().shapes()[0].bounds; };

        window.click("map.cut");
        for (const QPointF corner : {QPointF(4, 3), {8, 3}, {8, 5}, {4, 5}, {4, 3}})
            window.clickAt(corner);
        COMPARE_NEAR(areaOf(window, 0), 88, 1e-2);

        window.click("map.corners");
        window.drag({12, 8}, {12, 12});
        COMPARE_NEAR(areaOf(window, 0), 88 + 24, 1e-2);
        window.drag({6, 0}, {6, -3});
        COMPARE_NEAR(areaOf(window, 0), 88 + 24 + 18, 1e-2);
        QTest::mouseDClick(&window.map(), Qt::LeftButton, {}, window.map().viewport().screenOf({6, -3}).toPoint());
        COMPARE_NEAR(areaOf(window, 0), 88 + 24, 1e-2);

        window.click("map.select");
        window.drag({2, 2}, {-8, 2});
        COMPARE_NEAR(bounds().left(), -10, 0.15);
        const QPointF handle = ui::SelectTool(window.map()).turningHandle().value_or(QPointF());
        window.drag(handle, bounds().center() - QPointF(0, 9));
        COMPARE_NEAR(areaOf(window, 0), 88 + 24, 1e-2);
        COMPARE_NEAR(window.map().scene().shapes()[0].rings[1].boundingRect().center().y(), 8, 0.1);

        window.click("map.duplicate");
        COMPARE_NEAR(areaOf(window, 1), 88 + 24, 1e-2);
        QTest::keyClick(&window.map(), Qt::Key_Delete);
        QCOMPARE(householdCount(window.study()), 1);
        for (int step = 0; step < 8; ++step)
            window.press(QKeySequence::Undo);
        QVERIFY(window.study().record() == drawn);
    }

    void aBoxSelectsAndTheInspectorEditsAll() {
        MapDriver window;
        window.click("example.neighbourhood");
        const QRectF terrace = window.map().scene().boundsOf({0, 1, 2, 3, 4, 5, 6, 7});
        window.drag(terrace.bottomLeft() + QPointF(-2, -2), terrace.topRight() + QPointF(2, 2));
        QVERIFY(std::ranges::includes(window.document().selection(), ui::Selection{0, 1, 2, 3, 4, 5, 6, 7}));
        window.click("construction.fold");
        QCOMPARE(window.shown<QComboBox>("construction.retrofit")->currentIndex(), -1);
        window.type("construction.u_roof_w_m2k", "0.12");
        window.click("battery");
        for (const int index : {0, 7}) {
            QCOMPARE(window.study().household(index).fabric.uRoofWM2K, 0.12);
            QCOMPARE(window.study().household(index).battery.capacityKwh, 7.0);
        }
        QCOMPARE(window.study().household(18).battery.capacityKwh, 0.0);
        QCOMPARE(window.document().undoStack()->count(), 2);
    }

    void aFilterSelects() {
        MapDriver window;
        window.click("example.neighbourhood");
        window.settle();
        whenDialogOpens([](QWidget* dialog) {
            dialog->findChild<QComboBox*>("value")->setCurrentText("150");
            qobject_cast<QDialog*>(dialog)->accept();
        });
        window.press(QKeySequence::Find);
        const ui::Selection& selection = window.document().selection();
        QVERIFY(!selection.empty() && selection.size() < 20);
        for (int index = 0; index < householdCount(window.study()); ++index)
            QCOMPARE(selection.contains(index),
                     window.document().resultOf(index)->simulation.summary.year.spaceHeatingKwhM2 >= 150);
    }

    void theTableGoesToASpreadsheetAndBack() {
        MapDriver window;
        window.click("example.neighbourhood");
        auto* table = window.shown<ui::BuildingTable>("buildings");
        const auto& model = *window.findChild<ui::BuildingModel*>();
        table->sortByColumn(columnOf(model, "construction.year_built"), Qt::AscendingOrder);
        QCOMPARE(model.index(0, 0).data().toString(), "Courtyard block");

        table->selectAll();
        table->copy();
        table->paste();
        QVERIFY(!window.document().isModified());
        QClipboard* clipboard = QGuiApplication::clipboard();
        QStringList lines = clipboard->text().replace("\t1902\t", "\t2016\t").trimmed().split('\n');
        std::reverse(lines.begin() + 1, lines.end());
        clipboard->setText(lines.join("\r\n"));
        table->paste();
        QCOMPARE(window.study().household(15).fabric.yearBuilt, 2016.0);
        QCOMPARE(window.document().undoStack()->count(), 1);

        table->setCurrentIndex(model.index(1, columnOf(model, "heating.type")));
        clipboard->setText("air heat pump\t4,5\nfusion\t1");
        QString message;
        whenDialogOpens([&](QWidget* dialog) {
            message = qobject_cast<QMessageBox*>(dialog)->text();
            dialog->close();
        });
        table->paste();
        QTRY_VERIFY(message.contains("Heating: Type: must be one of"));
        QCOMPARE(window.document().undoStack()->count(), 1);
        clipboard->setText("air heat pump\t4,5");
        table->paste();
        QCOMPARE(window.study().household(model.householdAt(1)).pv.at(0).peakKw, 4.5);
    }

    void aSitePlanIsScaledAndSaved() {
        QImage plan(400, 200, QImage::Format_RGB32);
        plan.fill(Qt::red);
        QVERIFY(plan.save(scratch_.path("plan.png")));
        MapDriver window;
        window.files().createNew();
        window.dropAndAccept(scratch_.path("plan.png"), 0);
        const auto widthM = [&] { return numberIn(window.study().record().part("site_plan"), "width_m", 0); };
        const double beforeM = widthM();
        window.clickAt({-10, 0});
        whenDialogOpens([](QWidget* dialog) {
            qobject_cast<QInputDialog*>(dialog)->setDoubleValue(50);
            qobject_cast<QDialog*>(dialog)->accept();
        });
        window.clickAt({10, 0});
        COMPARE_NEAR(widthM() / beforeM, 2.5, 0.02);

        QVERIFY(window.files().saveAs(scratch_.path("plan.hearth")) &&
                window.files().open(scratch_.path("plan.hearth")));
        const QColor middle = window.map().grab().toImage().pixelColor(window.map().rect().center());
        QVERIFY(middle.red() > 2 * middle.green());
    }

    void tilesAreFetchedOnlyOnceAskedFor() {
        QImage tile(256, 256, QImage::Format_RGB32);
        tile.fill(Qt::blue);
        QBuffer png;
        tile.save(&png, "PNG");
        const MockServer server({.body = png.data()});
        QSettings().setValue("online/tiles", server.address("/{z}/{x}/{y}.png"));
        QStandardPaths::setTestModeEnabled(true);
        QDir(QStandardPaths::writableLocation(QStandardPaths::CacheLocation)).removeRecursively();

        MapDriver window;
        window.files().createNew();
        window.map().showPlace({13.06, 52.38}, 600);
        QTest::qWait(100);
        QVERIFY(server.requests().isEmpty());
        window.findChild<QAction*>("tiles")->trigger();
        QTRY_VERIFY(window.map().grab().toImage().pixelColor(window.map().rect().center()).red() < 128);
        QVERIFY(std::ranges::any_of(
            server.requests(), [](const MockRequest& request) { return request.target == "/17/70291/43069.png"; }));
    }

    void droppedFilesGoWhereTheyBelong() {
        QByteArray prices = "time,price (EUR/MWh)\n";
        QByteArray meter = "time,consumption (kWh)\n";
        for (int hour = 0; hour < 8760; ++hour) {
            const QByteArray stamp =
                QDateTime::fromSecsSinceEpoch(1'546'297'200 + 3600 * hour, Qt::UTC).toString(Qt::ISODate).toLatin1();
            prices += stamp + ",80\n";
            meter += stamp + ",0.5\n";
        }
        MapDriver window;
        window.click("example.house");
        window.dropAndAccept(scratch_.write("meter.csv", meter));
        window.dropAndAccept(scratch_.write("prices.csv", prices), 2);
        window.settle();
        COMPARE_NEAR(window.document().resultOf(0)->simulation.summary.year.appliancesKwh, 4380, 1e-6);
        COMPARE_NEAR(window.study().household(0).tariff.electricityPerKwh.on({}, Quantity::Level)[99], 0.08, 1e-12);
    }
};

QTEST_MAIN(MapTest)
#include "map_test.moc"
