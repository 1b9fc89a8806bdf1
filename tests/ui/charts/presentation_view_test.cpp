#include "ui/charts/diagrams/diagram_view.h"
#include "ui/views/key_figure_row.h"
#include "ui/views/presentation_view.h"
#include "ui/views/table_view.h"

#include "diagram_fixtures.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QLabel>
#include <QSignalSpy>
#include <QTabBar>
#include <QTest>

using namespace hearthplan;
using namespace hearthplan::test;
using namespace hearthplan::ui;

namespace {

struct Page : PresentationView {
    explicit Page(const Presentation& presentation) {
        setPresentation(presentation, {}, false);
        resize(700, 600);
        show();
        QApplication::processEvents();
    }

    [[nodiscard]] bool showsAsPlainText(const QString& text) const {
        return std::ranges::any_of(findChildren<QLabel*>(), [&](const QLabel* label) {
            return label->isVisible() && label->text() == text && label->textFormat() == Qt::PlainText;
        });
    }
};

Presentation withSections(const QStringList& titles) {
    Presentation presentation;
    for (const QString& title : titles)
        presentation.sections.push_back({title});
    return presentation;
}

Presentation withDiagrams(const std::vector<Diagram>& diagrams) {
    Presentation presentation = withSections({"Year"});
    presentation.sections[0].diagrams = {{"Row", diagrams}};
    return presentation;
}

} // namespace

class PresentationViewTest : public QObject {
    Q_OBJECT

private slots:
    void showsTextAndNotesAndHidesWhatIsEmpty() {
        Presentation presentation = withSections({"One"});
        presentation.sections[0].text = "<b>text</b>";
        presentation.sections[0].tables = {{"Table", {"A"}, {{Number{1}}}, "<b>note</b>"}};
        Page page(presentation);
        QVERIFY(page.showsAsPlainText("<b>text</b>") && page.showsAsPlainText("<b>note</b>"));
        QVERIFY(!page.findChild<QLabel*>("headline")->isVisible() && !page.findChild<KeyFigureRow*>()->isVisible());

        presentation.keyFigures = {{"Payback", "a", {7}, {}, "", "<b>with subsidy</b>"}};
        page.setPresentation(presentation, {}, false);
        QVERIFY(page.showsAsPlainText("<b>with subsidy</b>"));
    }

    void tabsFollowTheirSections() {
        Page page(withSections({"One", "Two"}));
        auto* tabs = page.findChild<QTabBar*>();
        tabs->setCurrentIndex(1);
        page.setPresentation(withSections(QStringList{"R&D", "One", "Two"} + QStringList(20, longName())), {}, false);
        QApplication::processEvents();
        QCOMPARE(tabs->tabText(0), "R&&D");
        QCOMPARE(tabs->currentIndex(), 2);
        QCOMPARE(page.width(), 700);
    }

    void keepsPendingDiagramsAndPassesClicksOn() {
        Page page(withDiagrams({sunnyYear(), sunnyYear()}));
        page.setPresentation(withDiagrams({sunnyYear(), HeatMap{"SEMS"}}), {}, true);
        auto* view = page.findChild<DiagramView*>();
        QCOMPARE(std::get<HeatMap>(view->row().diagrams[1]).title, "SEMS (out of date)");

        QSignalSpy clicks(&page, &PresentationView::stepClicked);
        QTest::mouseClick(view, Qt::LeftButton, {}, view->drawing().panels[1].area.center().toPoint());
        QCOMPARE(clicks.size(), 1);
        QCOMPARE(clicks[0][1].toInt(), 1);

        page.setPresentation(withDiagrams({sunnyYear(), HeatMap{"SEMS"}}), {}, false);
        QVERIFY(std::get<HeatMap>(view->row().diagrams[1]).values.empty());
    }

    void longHeadingsWrapAndCopyWhole() {
        const QString heading = "Annual cost with smart control (€)";
        Table table{"", QStringList("=1+1") + QStringList(5, heading)};
        table.rows.assign(500, std::vector<Cell>(6, Number{12}));
        table.rows[480][0] = QString("A rather longer name");
        Presentation presentation = withSections({"One"});
        presentation.sections[0].tables = {table};
        const Page page(presentation);
        const auto* view = page.findChild<TableView*>();
        QVERIFY(view->horizontalHeader()->length() <= view->viewport()->width());
        QVERIFY(view->horizontalHeader()->height() >= 2 * view->fontMetrics().height());
        QVERIFY(view->columnWidth(0) > view->fontMetrics().horizontalAdvance("A rather longer name"));
        QVERIFY(view->viewport()->height() >= view->verticalHeader()->length());
        view->copy();
        QVERIFY(QApplication::clipboard()->text().startsWith("'=1+1\t" + heading + '\t'));
    }
};

QTEST_MAIN(PresentationViewTest)
#include "presentation_view_test.moc"
