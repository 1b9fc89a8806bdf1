#include "pdf_reading.h"

#include "io/xlsx.h"

#include "support/cli.h"

#include <QDir>

using namespace hearthplan;
using namespace hearthplan::test;

class ReportCliTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

private slots:
    void initTestCase() {
        scratch_.write("study.json", R"({"version": 1, "households": [{"name": "=1+1"}, {"name": "<b>x</b>"}]})");
        scratch_.write("logo.json", R"({"version": 1, "report": {"logo": "bm90aGluZw=="}})");
    }

    void reportNeedsNoEnvironment() {
        SKIP_WITHOUT_POPPLER();
        QProcessEnvironment environment;
        environment.insert("DISPLAY", "");
        QProcess process;
        process.setProcessEnvironment(environment);
        process.start(HEARTHPLAN_CLI, {"report", scratch_.path("study.json"), scratch_.path("ő.pdf"), "--title", "Plan",
                                       "--client", "Müller", "--paper", "letter", "--without", "site,method"});
        QVERIFY(process.waitForFinished(-1));
        QCOMPARE(process.readAllStandardError(), "");
        QCOMPARE(process.exitCode(), 0);
        const QStringList pages = pagesOfPdf(scratch_.path("ő.pdf"));
        QVERIFY(pages.value(0).startsWith("Plan") && pages[0].contains("Müller"));
        QVERIFY(pages.value(1).contains("2 =1+1") && pages[1].contains("3 <b>x</b>"));
        QVERIFY(!pages[1].contains("Method"));
    }

    void exportWritesEachFormat() {
        for (const char* target : {"ő.xlsx", "ő.csv", "tables"})
            QCOMPARE(cli(scratch_, {"export", "study.json", target, "--households", "=1+1"}).status, 0);
        const QStringList sheets = xlsxSheetNames(scratch_.read("ő.xlsx"));
        QCOMPARE(sheets.filter("by step").size(), 2);
        QCOMPARE(QDir(scratch_.path("tables")).entryList(QDir::Files).size(), sheets.size());
        QVERIFY(scratch_.read("ő.csv").contains("\n'=1+1,"));
    }

    void aStudyWithoutHouseholdsHasAReport() {
        scratch_.write("empty.json", R"({"version": 1})");
        QCOMPARE(cli(scratch_, {"report", "empty.json", "empty.pdf"}).status, 0);
        QCOMPARE(cli(scratch_, {"export", "empty.json", "empty.xlsx"}).status, 0);
    }

    void badInputIsRefused_data() {
        QTest::addColumn<QString>("words");
        QTest::addColumn<QString>("cause");
        QTest::newRow("suffix") << "report study.json out.doc"
                                << "must end in .pdf";
        QTest::newRow("folder") << "report study.json nowhere/out.pdf"
                                << "no such folder";
        QTest::newRow("study") << "report missing.json out.pdf"
                               << "missing.json: there is no such file";
        QTest::newRow("paper") << "report study.json out.pdf --paper a3"
                               << "a4, letter";
        QTest::newRow("chapter") << "report study.json out.pdf --without site,nothing"
                                 << "--without";
        QTest::newRow("building") << "report study.json out.pdf --households Nobody"
                                  << "--households";
        QTest::newRow("logo file") << "report study.json out.pdf --logo logo.json"
                                   << "logo.json: must be a PNG";
        QTest::newRow("own logo") << "report logo.json out.pdf"
                                  << "logo.json: report.logo";
        QTest::newRow("threads") << "export study.json out.xlsx --threads 0"
                                 << "--threads";
        QTest::newRow("format") << "export study.json out.ods"
                                << ".xlsx or .csv";
        QTest::newRow("over a file") << "export study.json logo.json"
                                     << ".xlsx or .csv";
    }

    void badInputIsRefused() {
        QFETCH(QString, words);
        QFETCH(QString, cause);
        const CliRun run = cli(scratch_, words.split(u' '));
        QCOMPARE(run.status, 2);
        QVERIFY2(run.err.contains(cause), qPrintable(run.err));
        QVERIFY(QDir(scratch_.folder()).entryList({"out.*"}).isEmpty());
    }
};

QTEST_GUILESS_MAIN(ReportCliTest)
#include "report_cli_test.moc"
