#include "pdf_reading.h"

#include "model/input_error.h"
#include "report/composition.h"
#include "study/examples.h"
#include "ui/report/page_style.h"
#include "ui/report/pdf_writer.h"

#include "support/checks.h"
#include "support/scratch.h"

#include <QBuffer>
#include <QRegularExpression>

#include <random>

using namespace hearthplan;
using namespace hearthplan::test;
using namespace hearthplan::ui;

namespace {

Report reportOf(const Table& table) {
    return {"Tables", {{"Chapter", {.sections = {{.tables = {table}}}}}}};
}

/// The first word that leaves the page's body and foot, or lies on another.
QString faultOfWords(const QString& path, Paper paper) {
    static const QRegularExpression word(R"re(xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)<)re");
    const double pointsPerUnit = 72.0 / print::unitsPerInch;
    const QRectF body = print::bodyOf(paper).adjusted(-3, -6, 3, 50);
    const QRectF allowed(body.topLeft() * pointsPerUnit, body.size() * pointsPerUnit);
    for (const QString& page : outputOf("pdftotext", {"-bbox", path, "-"}).split("<page")) {
        std::vector<QRectF> cores;
        for (const QRegularExpressionMatch& match : word.globalMatch(page)) {
            const auto at = [&](int index) { return match.captured(index).toDouble(); };
            const QRectF box(QPointF(at(1), at(2)), QPointF(at(3), at(4)));
            const QRectF core = box.adjusted(0.5, box.height() / 4, -0.5, -box.height() / 4);
            if (!allowed.contains(box))
                return match.captured(5) + " leaves the page";
            if (std::ranges::any_of(cores, [&](const QRectF& other) { return other.intersects(core); }))
                return match.captured(5) + " lies on another word";
            cores.push_back(core);
        }
    }
    return {};
}

} // namespace

class PdfTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

    [[nodiscard]] QString path() const { return scratch_.path("ő.pdf"); }

    QStringList written(const Report& report) {
        writePdf(path(), ReportPages(report));
        return pagesOfPdf(path());
    }

private slots:
    void initTestCase() {
        SKIP_WITHOUT_POPPLER();
        QLocale::setDefault(QLocale::c());
    }

    void anExampleIsTextAndVectors_data() {
        QTest::addColumn<QString>("example");
        QTest::addColumn<Paper>("paper");
        QTest::newRow("house") << "house" << Paper::Letter;
        QTest::newRow("neighbourhood") << "neighbourhood" << Paper::A4;
    }

    void anExampleIsTextAndVectors() {
        QFETCH(QString, example);
        QFETCH(Paper, paper);
        ResultCache cache;
        Report report = composeReport(exampleNamed(example.toStdString()).study(), "Plan", cache);
        report.paper = paper;
        const QStringList pages = written(report);
        QCOMPARE(imageCountOfPdf(path()), 0);
        QVERIFY(outputOf("pdfinfo", {path()}).contains(paper == Paper::A4 ? "(A4)" : "(letter)"));
        VERIFY_NO_FAULT(faultOfWords(path(), paper));
        QVERIFY(pages.at(2).startsWith("Summary"));
        QVERIFY(pages.at(3).startsWith("1 Site"));
        QVERIFY(pages.join(u'\n').contains("Temperatures, 15 Jul"));
        for (int page = 1; page < pages.size(); ++page)
            QVERIFY(pages[page].endsWith(QString("Page %1 of %2").arg(page + 1).arg(pages.size())));
        const QStringList contents = pages.at(1).split(u'\n');
        QVERIFY(contents.size() > 12);
        for (const QString& line : contents.mid(1, contents.size() - 2)) {
            const int page = line.section(u' ', -1).toInt();
            QVERIFY2(pages.value(page - 1).split(u'\n').contains(line.section(u' ', 0, -2)), qPrintable(line));
        }
    }

    void aLongTableRepeatsItsHeadings() {
        Table table{"Long", {"Name", "Figure"}};
        for (int row = 0; row < 160; ++row)
            table.rows.push_back({QString("row%1.").arg(row), Number{1.0 * row}});
        const QStringList pages = written(reportOf(table));
        QVERIFY(pages.size() >= 3);
        for (const QString& page : pages) {
            QVERIFY(page.contains("Name Figure"));
            QVERIFY(page.count("row") >= 10);
        }
        for (int row = 0; row < 160; ++row)
            QCOMPARE(pages.join(u'\n').count(QString("row%1. %1\n").arg(row)), 1);
    }

    void aWideTableLosesNothing() {
        Table table{"Wide", {"Name"}, {{QString("word ").repeated(30) + "end"}, {QString(60, u'W')}}};
        for (int column = 0; column < 30; ++column) {
            table.headings += QString("A long heading c%1c").arg(column);
            for (std::vector<Cell>& row : table.rows)
                row.emplace_back(Number{7'000'000.0 + column, 2});
        }
        const QString text = written(reportOf(table)).join(u'\n');
        VERIFY_NO_FAULT(faultOfWords(path(), Paper::A4));
        QVERIFY(text.count("end") > 1);
        for (int column = 0; column < 30; ++column) {
            QCOMPARE(text.count(QString("c%1c").arg(column)), 1);
            QCOMPARE(text.count(QString("%1.00").arg(7'000'000 + column)), 2);
        }
    }

    void namesStayText() {
        const QString name = "<b>x</b> =1+1 &amp; %1 office";
        Report report{name, {{name, {name, {{name, "€"}}, {name}, {{name, {}, {{name, {name}, {{name}}}}}}}}}};
        report.cover = Cover{.client = name};
        const QStringList pages = written(report);
        QVERIFY(pages.at(0).count("<b>x</b> =1+1") == 2);
        QCOMPARE(pages.at(1).count(name), 10);
    }

    void theSummaryKeepsToOnePage() {
        for (const int count : {1, 6, 12, 60}) {
            const Conclusion conclusion{"Part", QString("It pays. ").repeated(30), std::vector<KeyFigure>(5, {"Cost"})};
            Report report{.summary = SummaryPage{std::vector(count, conclusion), {}, QStringList(9, "Take care.")}};
            const QStringList pages = written(report);
            QCOMPARE(pages.size(), 1);
            QVERIFY(pages[0].count("Part") >= std::min(count, 12));
            QVERIFY(pages[0].contains("Take care."));
        }
    }

    void statementsHaveAPageEach() {
        Report report{"Statements"};
        for (const char* member : {"Ada", "Ben", "Cem"})
            report.chapters.push_back({.title = member, .content = {"You gain."}, .startsPage = true});
        const QStringList pages = written(report);
        QCOMPARE(pages.size(), 3);
        QVERIFY(pages[1].startsWith("Ben\nYou gain."));
    }

    void pagesHoldTheirBlocksAndStrandNoHeading() {
        constexpr double pageHeight = 1000;
        std::mt19937 random(4);
        for (int round = 0; round < 300; ++round) {
            print::Blocks blocks;
            for (auto count = 1 + random() % 40; count > 0; --count) {
                if (random() % 4 == 0)
                    blocks.push_back({.height = 30, .gapAbove = 20, .keepsWithNext = true});
                const auto height = static_cast<double>(20 + random() % 280);
                blocks.push_back({.height = height, .gapAbove = 10, .give = random() % 2 == 0 ? height / 5 : 0});
            }
            const std::vector<print::PlacedPage> pages = print::paginate(blocks, pageHeight);
            const print::Block* next = blocks.data();
            for (const print::PlacedPage& page : pages) {
                for (const print::PlacedBlock& placed : page)
                    QCOMPARE(placed.block, next++);
                const double bottom = page.back().top + page.back().slot.height;
                QVERIFY(bottom <= pageHeight + 1e-6);
                QVERIFY(pages.size() == 1 || bottom >= pageHeight / 4);
                QVERIFY(!page.back().block->keepsWithNext);
            }
            QCOMPARE(next, blocks.data() + blocks.size());
        }
    }

    void theLogoIsOnTheCover() {
        QImage picture(40, 20, QImage::Format_RGB32);
        picture.fill(Qt::red);
        QBuffer png;
        picture.save(&png, "PNG");
        written({.cover = Cover{.logo = png.data()}});
        QCOMPARE(imageCountOfPdf(path()), 1);
        const QByteArray svg = R"(<svg viewBox="0 0 90 30"><rect width="90" height="30" fill="red"/></svg>)";
        written({.cover = Cover{.logo = svg}});
        QCOMPARE(imageCountOfPdf(path()), 0);
        outputOf("pdftoppm", {"-r", "20", "-singlefile", "-png", path(), scratch_.path("cover")});
        QCOMPARE(QImage(scratch_.path("cover.png")).pixelColor(130, 163), QColor(Qt::red));
        QVERIFY(messageOf([&] { written({.cover = Cover{.logo = "text"}}); }).contains("report.logo"));
    }

    void cancellingLeavesTheOldFile() {
        const ReportPages pages(reportOf({}));
        const auto cancel = [](int) { throw Cancelled(); };
        QVERIFY_THROWS_EXCEPTION(Cancelled, writePdf(scratch_.write("old.pdf", "old"), pages, cancel));
        QCOMPARE(scratch_.read("old.pdf"), "old");
    }
};

QTEST_MAIN(PdfTest)
#include "pdf_test.moc"
