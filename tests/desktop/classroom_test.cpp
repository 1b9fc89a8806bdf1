#include "study/lessons.h"
#include "ui/help/manual.h"

#include "support/window_driver.h"

#include <QMessageBox>
#include <QPushButton>
#include <QTextBrowser>

using namespace hearthplan;
using namespace hearthplan::test;

class ClassroomTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

private slots:
    void initTestCase() {
        useScratchSettings(scratch_);
        QDir(ui::Autosave::folder()).removeRecursively();
    }

    void aLessonLeadsThroughItsQuestionsAndIsHandedIn() {
        QCOMPARE(lessons().size(), 6U);
        WindowDriver window;
        window.click("lesson-pv-battery");
        QVERIFY(window.text("lesson.task").startsWith("Nobody is at home"));
        QVERIFY(window.findChild<QLabel*>("lesson.answer")->isHidden());
        window.click("lesson.next");
        window.click("lesson.reveal");
        QVERIFY(window.text("lesson.answer").startsWith("The second 5 kWh"));

        QVERIFY(window.files().exportReport(scratch_.path("mine.zip"), ui::ReportFormat::Bundle));
        const Record handedIn = window.document().study();
        window.files().createNew();
        QVERIFY(!window.findChild<QLabel*>("lesson.task")->isVisible());
        QVERIFY(window.files().open(scratch_.path("mine.zip")));
        QVERIFY(window.document().study().record() == handedIn && window.document().resultOf(0)->sems);
    }

    void eachPageHasItsHelpAndEachLinkItsPage() {
        WindowDriver window;
        window.files().createNew();
        for (QAbstractButton* page : window.findChildren<QAbstractButton*>(QRegularExpression("^rail\\."))) {
            page->click();
            window.findChild<QAction*>("help.page")->trigger();
            QCOMPARE(window.findChild<QTextBrowser*>("manual")->source().path(),
                     "/manual/" + ui::manualPageOf(page->objectName().mid(5)));
        }
        auto* browser = window.findChild<QTextBrowser*>("manual");
        QVERIFY(browser->toPlainText().contains("PDF"));
        browser->setSource(QUrl("https://example.invalid/"));
        QCOMPARE(browser->source().path(), "/manual/docs/reports.md");
        for (const QFileInfo& page :
             QDir(":/manual/docs").entryInfoList({"*.md"}) + QFileInfoList{QFileInfo(":/manual/README.md")}) {
            QFile file(page.filePath());
            QVERIFY(file.open(QIODevice::ReadOnly));
            for (const auto& link :
                 QRegularExpression(R"(\]\(([\w./-]+\.(?:md|png)))").globalMatch(QString::fromUtf8(file.readAll())))
                QVERIFY2(QFileInfo::exists(QDir::cleanPath(page.dir().filePath(link.captured(1)))),
                         qPrintable(page.fileName() + link.captured()));
        }
    }

    void whatACrashLeavesIsRecovered() {
        const QDir folder(ui::Autosave::folder());
        Record changed;
        {
            WindowDriver window;
            window.files().openExample(exampleNamed("lesson-heat-pump"));
            QVERIFY(window.files().saveAs(scratch_.path("work.hearth")));
            changed = window.document().study();
            changed.set("currency", std::string("CHF"));
            window.document().apply({changed, "Edit"});
            QTRY_COMPARE_WITH_TIMEOUT(folder.entryList({"*.hearth"}).size(), 1, 60'000);
            QVERIFY(!WindowDriver().autosave().offerRecovery());
            // As if it had crashed: the same files, with nobody to hold them or take them away.
            for (const QFileInfo& file : folder.entryInfoList({"*.hearth", "*.ini"}))
                QFile::copy(file.filePath(), folder.filePath("crashed." + file.suffix()));
        }
        QCOMPARE(QDir(folder.path()).entryList({"*.hearth"}), QStringList("crashed.hearth"));
        WindowDriver window;
        whenDialogOpens([](QWidget* box) { qobject_cast<QMessageBox*>(box)->defaultButton()->click(); });
        QVERIFY(window.autosave().offerRecovery());
        QVERIFY(window.document().study().record() == changed && window.document().isModified());
        QVERIFY(window.files().save());
        QVERIFY(openProject(scratch_.path("work.hearth")).study.record() == changed);
        QTRY_VERIFY(QDir(folder.path()).entryList({"*.hearth"}).isEmpty());
    }
};

QTEST_MAIN(ClassroomTest)
#include "classroom_test.moc"
