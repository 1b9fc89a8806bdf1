#include "study/diagram_data.h"
#include "study/wording.h"
#include "ui/charts/diagrams/diagram_painter.h"
#include "ui/charts/diagrams/diagram_view.h"
#include "ui/charts/diagrams/flow_graph.h"
#include "ui/charts/diagrams/row_drawing.h"
#include "ui/charts/hues.h"

#include "diagram_fixtures.h"
#include "support/checks.h"

#include <QApplication>
#include <QClipboard>
#include <QMenu>
#include <QPainter>
#include <QSignalSpy>
#include <QSvgRenderer>

using namespace hearthplan;
using namespace hearthplan::test;
using namespace hearthplan::ui;
using Layout = BarList::Layout;

namespace {

std::vector<Diagram> usualDiagrams() {
    return {
        costCurve(), cloud(), savings(Layout::Grouped), savings(Layout::Stacked), savings(Layout::Tornado), abatement(),
        sunnyYear(), flows()};
}

struct Page {
    DiagramView view;

    explicit Page(const DiagramRow& row, int width = 800) {
        view.setRow(row);
        view.resize(width, 100);
        view.show();
        view.resize(width, view.sizeHint().height());
    }
    explicit Page(const Diagram& diagram) : Page(DiagramRow{"Title", {diagram}}) {}

    /// Null if the text is not written in full.
    [[nodiscard]] QRectF label(const QString& text) const {
        const auto& labels = view.drawing().labels;
        const auto found = std::ranges::find(labels, text, &Drawing::Label::text);
        return found == labels.end() ? QRectF() : found->box;
    }

    [[nodiscard]] std::vector<QRectF> shapesIn(Hue hue) const {
        std::vector<QRectF> boxes;
        for (const Drawing::Figure& figure : view.drawing().figures) {
            if (figure.fill == colourOf(hue, view.palette()) && !figure.path.isEmpty())
                boxes.push_back(figure.path.boundingRect());
        }
        return boxes;
    }

    [[nodiscard]] QString readAt(QPointF position) const {
        const std::optional<Reading> reading = view.drawing().readAt(position);
        return reading ? reading->readout.text() : QString();
    }

    /// The middle of a heat map's cell.
    [[nodiscard]] QPointF cell(int day, int hour) const {
        const QRectF plot = view.drawing().figures.front().path.boundingRect();
        return plot.topLeft() + QPointF((day + 0.5) / 365 * plot.width(), (hour + 0.5) / 24 * plot.height());
    }
};

QString layoutFault(const DiagramRow& row, double width) {
    const QSizeF size(width, heightsOf(row, width, QFont()).preferred);
    const Drawing drawing = drawingOf(row, size, QFont(), paperPalette());
    const QRectF page = QRectF({}, size).adjusted(-1, -1, 1, 1);
    for (const Drawing::Label& label : drawing.labels) {
        if (!page.contains(label.box))
            return QString("At %1, \"%2\" is clipped").arg(width).arg(label.text);
        for (const Drawing::Label& other : drawing.labels) {
            if (&other != &label && label.box.adjusted(0.1, 0.1, -0.1, -0.1).intersects(other.box))
                return QString("At %1, \"%2\" overlaps \"%3\"").arg(width).arg(label.text, other.text);
        }
    }
    for (const Drawing::Figure& figure : drawing.figures) {
        const QRectF box = figure.path.boundingRect();
        if (!figure.path.isEmpty() && !(page.contains(box.topLeft()) && page.contains(box.bottomRight())))
            return QString("At %1, a shape of \"%2\" is clipped").arg(width).arg(titleOf(row.diagrams[0]));
    }
    return {};
}

} // namespace

class DiagramsTest : public QObject {
    Q_OBJECT

private slots:
    void init() { QLocale::setDefault(QLocale("en_GB")); }

    void nothingIsClippedOrOverlaps() {
        for (const auto& diagrams :
             {usualDiagrams(), oddDiagrams(), allNamed(longName()), allNamed(QString(200, 'W'))}) {
            for (const Diagram& diagram : diagrams) {
                VERIFY_NO_FAULT(layoutFault({longName(), {diagram}, longName()}, 320));
                VERIFY_NO_FAULT(layoutFault({"", {diagram, diagram}, "", true}, 700));
                VERIFY_NO_FAULT(layoutFault({"Three", {diagram, diagram, diagram}}, 1200));
            }
        }
    }

    void oddDiagramsCanBeReadAndExported() {
        for (const Diagram& diagram : oddDiagrams()) {
            const Page page(diagram);
            for (int x = 0; x < 800; x += 90)
                QVERIFY(!page.readAt(QPointF(x, 60)).contains("nan"));
            QVERIFY(!page.view.exported().svg().contains("nan"));
            const Table table = tableOf(page.view.row());
            for (const std::vector<Cell>& cells : table.rows)
                QCOMPARE(std::ssize(cells), table.headings.size());
        }
        QVERIFY(!Page(HeatMap()).label("Calculating…").isNull());
        QVERIFY(!Page(BarList()).label("Nothing to show").isNull());
    }

    void plotsReadTheirPointsAndLabelTheOptimum() {
        const Page page(costCurve());
        const std::vector<QRectF> dots = page.shapesIn(Hue::Sems);
        QCOMPARE(page.readAt(dots[1].center()), "Annual cost\nSize (kWp)\t5.00\nAnnual cost\t1,700 €/a");
        QCOMPARE(page.readAt(dots[1].center() + QPointF(40, -40)), "Size (kWp): 5.00\nAnnual cost\t1,700 €/a");
        const QRectF label = page.label("Best: 15 kWp");
        QVERIFY(!label.isNull() && !label.intersects(page.shapesIn(Hue::Pv)[0]));
        QVERIFY(label.bottom() <= dots[3].center().y() && label.right() <= page.view.width());
    }

    void longLinesAreThinnedButKeepTheirPeaks() {
        PointSet line{"", Hue::Grid};
        for (int step = 0; step < 35'040; ++step) {
            line.x.push_back(step);
            line.y.push_back(step == 20'001 ? 10 : 1 + std::sin(step / 3000.0));
        }
        const Page page(XyPlot{"", "", "", {line}});
        const QPainterPath& path = page.view.drawing().figures.back().path;
        QVERIFY(path.elementCount() < 4000);
        COMPARE_NEAR(path.boundingRect().top(), page.label("10").center().y(), 0.5);
    }

    void barsStartWhereTheirLayoutSays() {
        const Page grouped(savings(Layout::Grouped));
        std::vector<QRectF> rules = grouped.shapesIn(Hue::Simulation);
        COMPARE_NEAR(rules[0].width() / rules[1].width(), 4, 1e-9);
        COMPARE_NEAR(rules[1].right(), rules[0].left(), 1e-9);
        QVERIFY(grouped.label("1,350").left() > grouped.shapesIn(Hue::Sems)[0].right());
        QVERIFY(grouped.label("−300").right() < rules[1].left() && !grouped.label("−300").isNull());
        QCOMPARE(grouped.readAt(rules[0].center()), "PV\nRules\t1,200 €/a\nSEMS\t1,350 €/a");

        const Page stacked(savings(Layout::Stacked));
        COMPARE_NEAR(stacked.shapesIn(Hue::Sems)[0].left(), stacked.shapesIn(Hue::Simulation)[0].right(), 1e-9);
        QVERIFY(!stacked.label("2,550").isNull());

        rules = Page(savings(Layout::Tornado)).shapesIn(Hue::Simulation);
        COMPARE_NEAR(rules[0].width() / rules[1].width(), 1100.0 / 400, 1e-9);

        const Page ranged(BarList{"", "€", {"a"}, {{"Mean", Hue::Pv, {6}, {2}, {8}}}});
        QCOMPARE(ranged.readAt(ranged.label("6 (2 … 8)").center()), "a\nMean\t6 € (2 … 8)");
    }

    void barListsGrowWithTheirNamesAndShrinkToAPage() {
        BarList list = savings(Layout::Tornado);
        QFont font;
        font.setPixelSize(13);
        const double fewNames = preferredHeight({"", {list}}, 600, font);
        list.names += QStringList(60, longName());
        const DiagramRow row{"", {list}};
        const double height = preferredHeight(row, 600, font);
        QVERIFY(height > fewNames + 60 * 26);
        font.setPixelSize(130);
        COMPARE_NEAR(preferredHeight(row, 6000, font), 10 * height, 1e-6);

        QImage image(600, 600, QImage::Format_RGB32);
        image.fill(Qt::white);
        const QImage blank = image.copy();
        QPainter painter(&image);
        paintDiagramRow(painter, {0, 0, 600, 500}, row, paperPalette());
        painter.end();
        QVERIFY(image != blank);
        QCOMPARE(image.copy(0, 501, 600, 99), blank.copy(0, 501, 600, 99));
    }

    void blocksAreNumberedAndNamed() {
        const Page page(abatement());
        const QRectF first = page.shapesIn(distinctHue(0))[0];
        const QRectF fifth = page.shapesIn(distinctHue(4))[0];
        COMPARE_NEAR(first.height() / fifth.height(), 120.0 / 90, 1e-9);
        COMPARE_NEAR(first.top(), fifth.bottom(), 1e-9);
        QVERIFY(std::ranges::any_of(page.view.drawing().labels, [&](const Drawing::Label& label) {
            return label.text == "5" && std::abs(label.box.center().x() - fifth.center().x()) < 1;
        }));
        QVERIFY(!page.label("2: Measure B").isNull());
        QCOMPARE(page.readAt(first.center()), "Measure A\n€/t\t−120\nCO₂ avoided (t/a)\t2.00");
    }

    void heatMapsReadAndReportTheirCells() {
        HeatMap map = sunnyYear();
        map.values[13 * 24 + 8] = -1.25;
        Page page({"", {map, sunnyYear({2019, 15})}, "", true}, 1100);
        QCOMPARE(page.readAt(page.cell(13, 8)), "Mon 14 Jan, 08:00 – 09:00\nSimulation\t−1.25 kW");

        const QImage image = page.view.grab().toImage();
        const QColor summerNoon = image.pixelColor(page.cell(180, 12).toPoint());
        const QColor winterNight = image.pixelColor(page.cell(5, 1).toPoint());
        QVERIFY(summerNoon.red() > summerNoon.blue() + 40 && winterNight.blue() > winterNight.red() + 40);

        QSignalSpy clicks(&page.view, &DiagramView::stepClicked);
        const QPointF toSecond =
            page.view.drawing().panels[1].area.topLeft() - page.view.drawing().panels[0].area.topLeft();
        QTest::mouseClick(&page.view, Qt::LeftButton, {}, page.cell(13, 8).toPoint());
        QTest::mouseClick(&page.view, Qt::LeftButton, {}, (page.cell(13, 8) + toSecond).toPoint());
        QTest::mouseClick(&page.view, Qt::LeftButton, {}, QPoint(2, 2));
        QCOMPARE(clicks.size(), 2);
        QCOMPARE(clicks[0], QVariantList({13 * 24 + 8, 0}));
        QCOMPARE(clicks[1][0].toInt() / 4, 13 * 24 + 8);
        QCOMPARE(clicks[1][1].toInt(), 1);
    }

    void heatMapsHaveNoSeams() {
        HeatMap map{"", "", {}, std::vector(8760, 10.0), Hue::Element};
        for (int step = 0; step < 8760; step += 7)
            map.values[step] = step < 1000 ? 0 : 8;
        Page page(map);
        const QImage image = page.view.grab().toImage();
        const QRect deep = QRectF(page.cell(60, 0), page.cell(360, 23)).toRect();
        for (int x = deep.left(); x < deep.right(); ++x) {
            for (int y = deep.top(); y < deep.bottom(); ++y)
                QVERIFY(image.pixelColor(x, y).lightness() < 100);
        }
    }

    void sankeysAvoidCrossingsAndShareAScale() {
        const FlowGraph graph(flows());
        QCOMPARE(graph.layers.size(), 3U);
        QCOMPARE(graph.crossings(), 0.0);

        const Page shared({"", {flows(), flows(0.5)}, "", true});
        const std::vector<QRectF> fuel = shared.shapesIn(Hue::Fuel);
        COMPARE_NEAR(fuel[0].height() / fuel[1].height(), 2, 1e-6);
        const std::vector<QRectF> apart = Page({"", {flows(), flows(0.5)}}).shapesIn(Hue::Fuel);
        COMPARE_NEAR(apart[0].height() / apart[1].height(), 1, 1e-6);

        QVERIFY(shared.label("Idle").isNull() && !shared.label("450").isNull());
        QCOMPARE(shared.readAt(shared.shapesIn(Hue::Generator)[0].center()),
                 "Boiler: 900 kWh\nFuel →\t900 kWh\n→ Heating\t900 kWh");
        QCOMPARE(shared.readAt(fuel[0].center() + QPointF(15, 0)), "Fuel\n→ Boiler\t900 kWh");
    }

    void tablesShareTheirKeys() {
        BarList second = savings(Layout::Grouped);
        second.title = "Later";
        second.sets = {{"Rules", Hue::Pv, {1.5}, {1}, {2}}};
        const QStringList lines = Page({"", {savings(Layout::Grouped), second}}).view.exported().csv().split("\r\n");
        QCOMPARE(lines[0], "Name,Rules (€/a),SEMS (€/a),Later: Rules (€/a),Later: Rules: Lowest (€/a),"
                           "Later: Rules: Highest (€/a)");
        QCOMPARE(lines[1], "PV,1200,1350,1.5,1,2");
        QCOMPARE(lines[4], "Nothing known,,,,,");

        QCOMPARE(Page(costCurve()).view.exported().csv().section("\r\n", 1, 2),
                 "0,2000,15,1600,Best: 15 kWp\r\n5,1700,,,");
        QCOMPARE(Page(flows()).view.exported().csv().section("\r\n", 0, 1), "From,To,kWh\r\nGrid,Sockets,300");
        const Table year = tableOf({"", {sunnyYear(), HeatMap(), sunnyYear()}});
        QCOMPARE(year.headings.size(), 3);
        QCOMPARE(year.rows.size(), 8760U);
        QCOMPARE(formatted(year.rows[25][0]), "2019-01-02 01:00");
    }

    void namesStayText() {
        for (const Diagram& diagram : allNamed("<b>x</b>")) {
            const QByteArray svg = Page(diagram).view.exported().svg();
            QVERIFY(svg.contains("&lt;b&gt;x&lt;/b&gt;") && !svg.contains("<b>"));
        }
        for (const Diagram& diagram : allNamed("=1+1")) {
            const Page page(diagram);
            page.view.findChild<QMenu*>()->actions().at(1)->trigger();
            const QString copied = QApplication::clipboard()->text();
            QVERIFY(copied.contains("'=1+1"));
            QVERIFY(!copied.startsWith('=') && !copied.contains("\t=") && !copied.contains("\n="));
        }
    }

    void picturesAreVectorsOnALightGround() {
        const QPalette dark(QColor(0x202020), QColor(0x202020));
        for (const Diagram& diagram : usualDiagrams()) {
            Page page(diagram);
            page.view.setPalette(dark);
            QCOMPARE(page.view.accessibleName(), "Title");
            const QByteArray svg = page.view.exported().svg();
            QVERIFY(QSvgRenderer(svg).isValid() && svg.contains(">Title</text>") && !svg.contains("<image"));
            QVERIFY(svg.size() < 400'000);
            QCOMPARE(page.view.exported().image().pixelColor(0, 0), Qt::white);
        }
        QVERIFY(hasDarkBase(dark));
        QCOMPARE(ChartExport({}, {}, {200, 100}, QFont(), dark).image().pixelColor(0, 0), Qt::white);
    }
};

QTEST_MAIN(DiagramsTest)
#include "diagrams_test.moc"
