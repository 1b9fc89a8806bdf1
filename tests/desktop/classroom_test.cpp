#include "study/lessons.h"
#include "ui/help/manual.h"

#include "support/window_driver.h"

#include <QMessageBox>
#include <QProgressBar>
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
        QVERIFY(window.text("lesson.task").startsWith("Nobody is at home"));
    }

    void tabReachesEveryControlOfEveryPageAndShowsWhere() {
        WindowDriver window;
        window.files().openExample(exampleNamed("neighbourhood"));
        window.document().select({0});
        window.settle();
        for (QAbstractButton* page : window.findChildren<QAbstractButton*>(QRegularExpression("^rail\\."))) {
            page->click();
            QTRY_VERIFY_WITH_TIMEOUT(std::ranges::none_of(window.findChildren<QProgressBar*>(), &QWidget::isVisible),
                                     120'000);
            QTest::qWait(30);
            QSet<QWidget*> reached;
            for (int press = 0; press < 150; ++press) {
                QTest::keyClick(window.focusWidget(), Qt::Key_Tab);
                QWidget* focused = window.focusWidget();
                reached += focused;
                const QWidget* mark =
                    qobject_cast<QLineEdit*>(focused) ? focused : focused->findChild<QWidget*>("focusRing");
                QVERIFY2(mark && !mark->visibleRegion().isEmpty(), qPrintable(page->text() + focused->objectName()));
            }
            for (QWidget* control : window.centralWidget()->findChildren<QWidget*>()) {
                const bool isControl = control->inherits("QPushButton") || control->inherits("QLineEdit") ||
                                       control->inherits("QCheckBox") || control->inherits("QTableView");
                if (isControl && control->isVisible() && control->isEnabled())
                    QVERIFY2(reached.contains(control), qPrintable(page->text() + ": " + control->objectName() +
                                                                   control->property("text").toString()));
            }
        }
    }

    void enterPressesAButtonAndF6ReachesThePanel() {
        WindowDriver window;
        window.shown<QPushButton>("lesson-pv-battery")->setFocus();
        QTest::keyClick(window.focusWidget(), Qt::Key_Return);
        QVERIFY(window.text("lesson.task").startsWith("Nobody is at home"));
        QTest::keyClick(window.focusWidget(), Qt::Key_F6);
        QCOMPARE(window.focusWidget()->accessibleName(), "Name");
    }

    void tickBoxesStayInTheirColumnWhenThePanelScrolls() {
        WindowDriver window;
        window.files().openExample(exampleNamed("house"));
        const auto* box = window.shown<QAbstractButton>("vehicle");
        const QPoint before = box->mapTo(&window, QPoint());
        window.click("battery");
        window.click("vehicle");
        window.settle();
        QCOMPARE(box->mapTo(&window, QPoint()).x(), before.x());
    }

    void aStudyOfBuildingsWaitsForOne() {
        WindowDriver window;
        window.files().createNew();
        window.click("rail.compare");
        QVERIFY(!window.shown<QPushButton>("start.scenarios")->isEnabled());
        window.click("rail.region");
        QVERIFY(window.shown<QPushButton>("start.region")->isEnabled());
    }

    void eachPageHasItsHelpAndEachLinkItsPage() {
        WindowDriver window;
        window.files().createNew();
        for (QAbstractButton* page : window.findChildren<QAbstractButton*>(QRegularExpression("^rail\\."))) {
            page->click();
            window.findChild<QAction*>("help.page")->trigger();
            QCOMPARE(window.findChild<QTextBrowser*>("manual")->source().path(),
                     "/manual/" + ui::manualPageOf(page->objectName().mid(5)).section(u'#', 0, 0));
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
