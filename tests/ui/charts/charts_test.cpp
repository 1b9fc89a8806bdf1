#include "io/files.h"
#include "ui/charts/chart_row_view.h"
#include "ui/charts/domain_axis.h"
#include "ui/charts/hues.h"
#include "ui/charts/time_navigator.h"
#include "ui/charts/year_strip.h"

#include "support/checks.h"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QLabel>
#include <QMenu>
#include <QMessageBox>
#include <QPainter>
#include <QSvgRenderer>
#include <QTemporaryDir>
#include <QToolButton>

#include <limits>
#include <numeric>
#include <random>

using namespace hearthplan;
using namespace hearthplan::ui;
using Period = TimeWindow::Period;

namespace {

constexpr double gap = std::numeric_limits<double>::quiet_NaN();

Chart balance(const QString& title, double loadKw) {
    return {title,
            "kW",
            TimeAxis(),
            {{"Appliances", Hue::Appliances, Mark::StackUp, Profile(8760, loadKw)},
             {"Battery", Hue::Battery, Mark::StackUp, Profile(8760, 0)},
             {"Battery", Hue::Battery, Mark::StackDown, Profile(8760, 0.5)},
             {"Grid", Hue::Grid, Mark::StackDown, Profile(8760, loadKw - 0.5)}}};
}

ChartRow awkwardNames() {
    return {"<b>x</b>",
            {{"",
              "€",
              QStringList{"=1+1", "a,\"b\""},
              {{"@cost", Hue::Sems, Mark::Bar, {-1234.5, gap}}, {"<b>x</b>", Hue::Simulation, Mark::Bar, {2000}}}}}};
}

struct Page {
    TimeWindow window;
    ChartRowView view{&window};

    explicit Page(const ChartRow& row = {"Electricity", {balance("Simulation", 1.5), balance("SEMS", 3.5)}}) {
        view.setRow(row);
        view.resize(900, 270);
        view.show();
    }

    [[nodiscard]] QPoint at(int chart, double share, double value) const {
        const RowLayout& layout = view.rowLayout();
        const QRectF plot = layout.plots.at(chart);
        const double height = (value - layout.scale.low) / (layout.scale.high - layout.scale.low);
        return QPointF(plot.left() + share * plot.width(), plot.bottom() - height * plot.height()).toPoint();
    }

    [[nodiscard]] QColor colourAt(int chart, double share, double value) {
        const QImage image = view.grab().toImage();
        return image.pixelColor(at(chart, share, value) * image.devicePixelRatio());
    }

    void choose(const QString& entry) const {
        view.findChild<QToolButton*>()->click();
        auto* menu = view.findChild<QMenu*>();
        menu->close();
        for (QAction* action : menu->actions()) {
            if (action->text().remove('&') == entry)
                action->trigger();
        }
    }
};

} // namespace

class ChartsTest : public QObject {
    Q_OBJECT

private slots:
    void init() { QLocale::setDefault(QLocale("en_GB")); }

    void meansConserveTheTotal() {
        const TimeAxis axis{2020, 15};
        std::mt19937 random(1);
        Profile values(axis.stepCount());
        for (double& value : values)
            value = static_cast<double>(random() % 1000) / 100;
        const Chart chart{"", "kW", axis, {{"PV", Hue::Pv, Mark::StackDown, values}}};
        for (const int minutes : {15, 60, 180, 360, 1440, 10080}) {
            const Samples samples = sample(chart, {0, 366}, minutes);
            double kwDays = 0;
            for (int bin = 0; bin < samples.binCount(); ++bin)
                kwDays += samples.values[0][bin] * (samples.edges[bin + 1] - samples.edges[bin]);
            COMPARE_NEAR(-kwDays, std::accumulate(values.begin(), values.end(), 0.0) / 96, 1e-8);
        }
        QCOMPARE(sample(chart, {0, 366}, 10080).edges[1], 5.0); // Monday, 6 January
    }

    void saysWhenItShowsMeans() {
        Page page;
        QCOMPARE(page.view.rowLayout().unit, "kW");
        page.window.showPeriod(Period::Year);
        QCOMPARE(page.view.rowLayout().unit, "kW, weekly mean");
        page.view.resize(1300, 270);
        QCOMPARE(page.view.rowLayout().unit, "kW, daily mean");
    }

    void chartsShareTheScaleOfWhatIsVisible() {
        ChartRow row{"", {balance("Simulation", 1.5), balance("SEMS", 3.5)}};
        row.charts[0].traces[0].values[480] = 47; // the first hour after the opening week
        Page page(row);
        QCOMPARE(page.view.rowLayout().scale.low, -4.0);
        QCOMPARE(page.view.rowLayout().scale.high, 4.0);
        page.window.showNext();
        QCOMPARE(page.view.rowLayout().scale.high, 50.0);
    }

    void scalesSurviveFlatAndEmptyData() {
        QCOMPARE(niceScale({}, 5).high, 1.0);
        QCOMPARE(niceScale({0, 1e-12}, 5).high, 1.0);
        QCOMPARE(niceScale({20, 20}, 4).ticks(), (std::vector{19.0, 19.5, 20.0, 20.5, 21.0}));
        QCOMPARE(niceScale({-3, 3}, 0).ticks(), (std::vector{-5.0, 0.0, 5.0}));
    }

    void paintsEachLayerWhereItsValueIs() {
        Page page;
        const QPalette light = page.view.palette();
        QCOMPARE(page.colourAt(1, 0.5, 3.3), colourOf(Hue::Appliances, light));
        QCOMPARE(page.colourAt(1, 0.5, -0.3), colourOf(Hue::Battery, light));
        QCOMPARE(page.colourAt(1, 0.5, -3.3), colourOf(Hue::Grid, light));
        QCOMPARE(page.colourAt(0, 0.5, 1.7), light.color(QPalette::Window));

        page.view.resize(1300, 330);
        QCOMPARE(page.colourAt(1, 0.98, -3.3), colourOf(Hue::Grid, light));
        QCOMPARE(page.colourAt(1, 0.98, 0.2), colourOf(Hue::Appliances, light));

        const QPalette dark(QColor(30, 30, 30));
        page.view.setPalette(dark);
        QVERIFY(colourOf(Hue::Grid, dark) != colourOf(Hue::Grid, light));
        QCOMPARE(page.colourAt(1, 0.5, -3.3), colourOf(Hue::Grid, dark));

        page.view.setRow(awkwardNames());
        QCOMPARE(page.colourAt(0, 0.15, -1100), colourOf(Hue::Sems, dark));
        QCOMPARE(page.colourAt(0, 0.35, 1900), colourOf(Hue::Simulation, dark));
        QCOMPARE(page.colourAt(0, 0.35, -200), dark.color(QPalette::Window));
    }

    void linesBreakAtGapsAndNeedNoZero() {
        Profile indoorC(8760, 21);
        indoorC[320] = 24;
        indoorC[330] = gap;
        const Page page({"", {{"", "°C", TimeAxis(), {{"Indoor", Hue::Indoor, Mark::Line, indoorC}}}}});
        const RowLayout& layout = page.view.rowLayout();
        QCOMPARE(layout.scale.low, 21.0);
        const std::vector<Shape>& lines = layout.shapes[0].lines;
        QCOMPARE(std::ssize(lines), 2);
        COMPARE_NEAR(lines[0].points.back().x() * 168, 18, 1e-9);
        COMPARE_NEAR(lines[1].points.front().x() * 168, 19, 1e-9);
    }

    void axisLabelsNeverCollide() {
        const QFontMetricsF metrics(RowFonts(QApplication::font()).label);
        const Chart chart = balance("", 1);
        for (const char* locale : {"en_US", "de_DE", "fi_FI"}) {
            QLocale::setDefault(QLocale(locale));
            for (const double width : {270.0, 640.0, 1350.0}) {
                for (const double count : {1.0, 1.7, 3.0, 7.0, 12.5, 31.0, 70.0, 119.0, 200.0, 351.0}) {
                    const DomainAxis axis = layOutDomainAxis(chart, {13.3, count}, width, metrics);
                    QVERIFY(axis.labels.size() >= 2);
                    double right = 0;
                    for (const AxisLabel& label : axis.labels) {
                        QVERIFY(label.leftPx >= right);
                        right = label.leftPx + metrics.horizontalAdvance(label.text);
                    }
                    QVERIFY(right <= width);
                }
            }
        }
    }

    void windowStaysWithinItsLimits() {
        TimeWindow window;
        QCOMPARE(window.days(), (DayRange{13, 7}));
        window.zoom(2, 15);
        QCOMPARE(window.days(), (DayRange{14, 3.5}));
        window.zoom(1000, 14);
        QCOMPARE(window.days(), (DayRange{14, 1}));
        window.pan(1000);
        QCOMPARE(window.days(), (DayRange{364, 1}));
        window.zoom(1e-9, 364);
        QCOMPARE(window.days(), (DayRange{0, 365}));
        window.setAxis({2020, 15});
        QCOMPARE(window.days(), (DayRange{0, 366}));
        window.showDays(-5, 0);
        window.pan(gap);
        window.zoom(gap, 0);
        QCOMPARE(window.days(), (DayRange{0, 1}));
    }

    void windowStepsByTheCalendar() {
        TimeWindow window;
        window.showPeriod(Period::Year);
        window.showPeriod(Period::Week);
        QCOMPARE(window.days(), (DayRange{13, 7}));
        window.showPrevious();
        window.showPrevious();
        QCOMPARE(window.days(), (DayRange{0, 7}));
        window.showNext();
        QCOMPARE(window.days(), (DayRange{6, 7}));
        window.setAxis({2020, 60});
        QCOMPARE(window.days(), (DayRange{5, 7}));
        window.showPeriod(Period::Month);
        window.showNext();
        QCOMPARE(window.days(), (DayRange{31, 29}));
    }

    void navigatorMovesTheWindow() {
        TimeWindow window;
        TimeNavigator navigator(&window);
        navigator.resize(620, 30);
        navigator.show();
        QVERIFY(navigator.minimumSizeHint().width() <= 620);
        QCOMPARE(navigator.findChild<QLabel*>()->text(), "14 Jan – 20 Jan 2019");
        QTest::keyClick(navigator.findChildren<QToolButton*>().at(1), Qt::Key_Space);
        QCOMPARE(window.days(), (DayRange{0, 31}));
        auto* strip = navigator.findChild<YearStrip*>();
        QTest::mouseClick(strip, Qt::LeftButton, {}, {strip->width() * 13 / 24, 5});
        QTest::keyClick(strip, Qt::Key_Right);
        QCOMPARE(navigator.findChild<QLabel*>()->text(), "1 Aug – 31 Aug 2019");
    }

    void pointerAndKeysZoomAndPan() {
        Page page;
        const QPoint middle = page.at(0, 0.5, 0);
        const auto turnWheel = [&](Qt::KeyboardModifiers modifiers) {
            QWheelEvent event(middle, middle, {}, {0, 120}, {}, modifiers, Qt::NoScrollPhase, false);
            QApplication::sendEvent(&page.view, &event);
            return event.isAccepted();
        };
        QVERIFY(!turnWheel({}));
        QCOMPARE(page.window.dayCount(), 7.0);
        QVERIFY(turnWheel(Qt::ControlModifier));
        QCOMPARE(page.window.dayCount(), 7 / 1.3);
        QTest::mouseDClick(&page.view, Qt::LeftButton, {}, middle);
        QCOMPARE(page.window.days(), (DayRange{13, 7}));
        QTest::keyClick(&page.view, Qt::Key_Right);
        QCOMPARE(page.window.firstDay(), 14.0);
        QTest::mousePress(&page.view, Qt::LeftButton, {}, middle);
        QTest::mouseMove(&page.view, page.at(0, 0, 0));
        QTest::mouseRelease(&page.view, Qt::LeftButton);
        COMPARE_NEAR(page.window.firstDay(), 17.5, 0.02);
    }

    void hoverReadsBothCharts() {
        Page page;
        page.window.showDays(13, 1);
        QCOMPARE(page.view.readoutAt(page.at(1, 8.5 / 24, 0)), "Mon 14 Jan, 08:00 – 09:00\n"
                                                               "\tSimulation\tSEMS\n"
                                                               "Appliances\t1.50 kW\t3.50 kW\n"
                                                               "Battery\t−0.50 kW\t−0.50 kW\n"
                                                               "Grid\t−1.00 kW\t−3.00 kW");
        QCOMPARE(page.view.readoutAt({1, 1}), "");
        QLocale::setDefault(QLocale("de_DE"));
        page.view.setRow({"", {balance("Simulation", 0.5), {"SEMS"}}});
        QCOMPARE(page.view.readoutAt(page.at(0, 8.5 / 24, 0)),
                 "Mo. 14. Jan., 08:00 – 09:00\nAppliances\t0,50 kW\nBattery\t−0,50 kW");
    }

    void legendHidesTraces() {
        Page page;
        QCOMPARE(std::ssize(page.view.rowLayout().legend), 3);
        QTest::mouseClick(&page.view, Qt::LeftButton, {}, page.view.rowLayout().legend[1].box.center().toPoint());
        page.view.setRow({"", {balance("Simulation", 1.5), balance("SEMS", 2.5)}});
        QCOMPARE(page.view.rowLayout().scale.low, -2.0);
        QVERIFY(!page.view.exported().csv().contains("Battery"));
        page.choose("Battery");
        QCOMPARE(page.colourAt(0, 0.5, -0.3), colourOf(Hue::Battery, page.view.palette()));
    }

    void exportsEveryVisibleStep() {
        Page page({"", {balance("Simulation", 1.5), {"SEMS"}}});
        page.window.showPeriod(Period::Month);
        const QStringList lines = page.view.exported().csv().split("\r\n", Qt::SkipEmptyParts);
        QCOMPARE(lines.size(), 1 + 31 * 24);
        QCOMPARE(lines[0], "Time,Simulation: Appliances (kW),Simulation: Battery (kW),"
                           "Simulation: Battery discharge (kW),Simulation: Grid (kW)");
        QCOMPARE(lines.back(), "2019-01-31 23:00,1.5,0,-0.5,-1");
    }

    void namesStayText() {
        QLocale::setDefault(QLocale("sv_SE"));
        const Page page(awkwardNames());
        QCOMPARE(page.view.exported().csv(),
                 "Category,'@cost (€),<b>x</b> (€)\r\n'=1+1,-1234.5,2000\r\n\"a,\"\"b\"\"\",,\r\n");
        page.choose("Copy Data");
        QCOMPARE(QApplication::clipboard()->text().split('\n').at(1), "'=1+1\t-1234,5\t2000");
        QVERIFY(page.view.exported().svg().contains("&lt;b&gt;x&lt;/b&gt;"));
    }

    void savesPictures() {
        const Page page;
        const QTemporaryDir folder;
        page.view.exported().save(folder.filePath("a.png"), ChartExport::Format::Png);
        page.view.exported().save(folder.filePath("a.svg"), ChartExport::Format::Svg);
        const QImage png(folder.filePath("a.png"));
        QImage svg(png.size(), QImage::Format_RGB32);
        QPainter painter(&svg);
        QSvgRenderer(folder.filePath("a.svg")).render(&painter);
        const QPoint inGrid = 2 * (page.at(1, 0.5, -2) + QPoint(16, 16));
        QCOMPARE(png.pixelColor(inGrid), colourOf(Hue::Grid, page.view.palette()));
        QCOMPARE(svg.pixelColor(inGrid), png.pixelColor(inGrid));
    }

    void reportsWriteErrors() {
        const Page page;
        const QTemporaryDir folder;
        const QString path = folder.filePath("absent/a.csv");
        QVERIFY_THROWS_EXCEPTION(OutputError, page.view.exported().save(path, ChartExport::Format::Csv));
        page.choose("Save Data as CSV…");
        emit page.view.findChild<QFileDialog*>()->fileSelected(path);
        QVERIFY(page.view.findChild<QMessageBox*>()->text().contains(QDir::toNativeSeparators(path)));
    }
};

QTEST_MAIN(ChartsTest)
#include "charts_test.moc"
