#include "report/composition.h"
#include "ui/pages/report_page.h"
#include "ui/report/report_pages.h"
#include "ui/report/report_preview.h"

#include "support/window_driver.h"

#include <QScrollBar>

using namespace hearthplan;
using namespace hearthplan::test;
using namespace hearthplan::ui;

namespace {

constexpr int patienceMs = 120'000;

struct Desk {
    Desk() {
        document.load({exampleNamed("house").study()}, {}, "House");
        page.resize(900, 700);
    }

    void enter(const std::string& key, const Value& value) {
        Record study = document.study();
        study.replace(Path{{"report"}}, Record{{key, value}}.over(study.part("report")));
        document.apply({study, "Edit"});
    }

    void click(const char* name) { page.findChild<QAbstractButton*>(name)->click(); }

    Document document;
    QWidget window;
    ProjectFiles files{document, &window};
    ReportPage page{document, files};
    ReportPreview& preview = *page.findChild<ReportPreview*>();
};

} // namespace

class ReportPageTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

private slots:
    void initTestCase() { useScratchSettings(scratch_); }

    void thePreviewFollowsEdits() {
        Desk desk;
        desk.page.show();
        QTRY_COMPARE_WITH_TIMEOUT(desk.page.state(), ReportPage::State::UpToDate, patienceMs);
        const int pageCount = desk.preview.pages()->count();
        QCOMPARE(desk.preview.pages()->title(), "House");
        QTest::keyClick(&desk.preview, Qt::Key_End);
        QCOMPARE(desk.preview.currentPage(), pageCount - 1);
        QVERIFY(!desk.preview.grab().isNull());
        const int length = desk.preview.verticalScrollBar()->maximum();
        desk.click("report.zoomIn");
        QVERIFY(desk.preview.verticalScrollBar()->maximum() > length);

        desk.enter("without", Names{"households"});
        QVERIFY(desk.preview.isStale());
        QTRY_VERIFY_WITH_TIMEOUT(!desk.preview.isStale(), patienceMs);
        QVERIFY(desk.preview.pages()->count() < pageCount);
    }

    void workCanBeStoppedAndResumed() {
        Desk desk;
        desk.page.show();
        desk.click("report.stop");
        QCOMPARE(desk.page.state(), ReportPage::State::Stopped);
        QVERIFY(!desk.preview.pages());
        desk.click("report.stop");
        QTRY_COMPARE_WITH_TIMEOUT(desk.page.state(), ReportPage::State::UpToDate, patienceMs);
    }

    void theLogoCanBeUndone() {
        Desk desk;
        const QByteArray svg = R"(<svg viewBox="0 0 9 9"><circle r="4"/></svg>)";
        QVERIFY(desk.page.setLogo(scratch_.write("logo.svg", svg)));
        desk.page.removeLogo();
        QCOMPARE(logoOf(desk.document.study()), "");
        desk.document.undoStack()->undo();
        QCOMPARE(logoOf(desk.document.study()), svg);
    }

    void aBadLogoIsExplained() {
        Desk desk;
        desk.enter("logo", std::string("bm90aGluZw=="));
        desk.page.show();
        QTRY_COMPARE_WITH_TIMEOUT(desk.page.state(), ReportPage::State::Failed, patienceMs);
        QVERIFY(desk.page.findChild<QLabel*>("report.message")->text().contains("report.logo"));
    }

    void savesWithoutHavingBeenShown() {
        Desk desk;
        QVERIFY(desk.files.exportReport(scratch_.path("a.pdf"), ReportFormat::Pdf));
        QVERIFY(scratch_.read("a.pdf").startsWith("%PDF"));
        QVERIFY(desk.files.exportReport(scratch_.path("a.xlsx"), ReportFormat::Xlsx));
        QVERIFY(scratch_.read("a.xlsx").startsWith("PK"));
        QVERIFY(desk.files.exportReport(scratch_.path("a.csv"), ReportFormat::Csv));
        QVERIFY(scratch_.read("a.csv").contains("Family house"));
    }
};

QTEST_MAIN(ReportPageTest)
#include "report_page_test.moc"
