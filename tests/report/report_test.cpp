#include "io/files.h"
#include "io/xlsx.h"
#include "report/composition.h"
#include "report/exports.h"
#include "report/sheets.h"
#include "study/examples.h"

#include "support/checks.h"
#include "support/scratch.h"

#include <quazip/quazipfile.h>

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

Record withSection(Record study, const std::string& key, Record section) {
    study.replace(Path{{key}}, std::move(section));
    return study;
}

Study studyOf(const std::vector<double>& weights, const Record& settings = {}) {
    Record study;
    for (const double weight : weights) {
        Record household{{"weight", weight}};
        household.addPart("heating", {{"type", std::string("gas_boiler")}, {"capacity_kw", 17.5}});
        study.addPart("households", household);
    }
    return Study(withSection(study, "report", settings));
}

QStringList titlesOf(const Report& report) {
    QStringList titles;
    for (const Chapter& chapter : report.chapters)
        titles += chapter.title;
    return titles;
}

const Table& tableIn(const Report& report, const QString& chapter, const QString& section) {
    const auto& sections = report.chapters.at(titlesOf(report).indexOf(chapter)).content.sections;
    return sections.at(std::ranges::find(sections, section, &Section::title) - sections.begin()).tables.back();
}

std::vector<Cell> rowWith(const Table& table, const QString& first, const QString& second = {}) {
    for (const std::vector<Cell>& row : table.rows) {
        if (std::get<QString>(row[0]) == first && (second.isEmpty() || std::get<QString>(row[1]) == second))
            return row;
    }
    return {};
}

double numberOf(const Cell& cell) {
    return std::get<Number>(cell).value;
}

QByteArray partOfZip(const QString& path, const QString& name) {
    QuaZipFile file(path, name);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

const QStringList awkwardNames{"=1+1", "+x", "-x", "@x", "<b>x</b>", "a, \"b\"", "Häuser ő"};

Report awkwardReport() {
    Table table{"a/b:c*?[]'", {"=name", "Value"}};
    for (const QString& name : awkwardNames)
        table.rows.push_back({name, Number{-1234.5678, 1}});
    table.rows.push_back({QString("<r>&</r>"), Number{std::nan("")}});
    const Section section{.tables = {table, table}};
    return {"=title", {{QString(60, u'x'), {.sections = {section}}}, {"con", {.sections = {section}}}}};
}

} // namespace

class ReportTest : public QObject {
    Q_OBJECT

    ResultCache cache_;

private slots:
    void initTestCase() { QLocale::setDefault(QLocale::c()); }

    void totalsAreWeighted() {
        const Study study = studyOf({1, 10, 0.5, 2});
        const Report report = composeReport(study, "Stock", cache_);
        QCOMPARE(titlesOf(report), QStringList({"Site", "Buildings", "household-1", "household-2", "household-3",
                                                "Assumptions", "Method and data"}));
        double cost = 0;
        for (int index = 0; index < 4; ++index)
            cost += householdWeight(study, index) * cache_.find(study.digest(index))->simulation.summary.year.cost;
        const std::vector<Cell> total = rowWith(tableIn(report, "Buildings", "Figures"), "Total");
        QCOMPARE(numberOf(total.at(1)), 13.5);
        COMPARE_NEAR(numberOf(total.at(2)), cost, 1e-6);
        COMPARE_NEAR(report.summary->conclusions.at(0).keyFigures.at(0).value.value, cost, 1e-6);
    }

    void aTownIsOnlySimulated() {
        const Study study = studyOf(std::vector(201, 1.0), {{"households", Names{"household-7"}}});
        ResultCache cache;
        const Report report = composeReport(study, "Town", cache);
        const ResultSet results = cache.resultsOf(study);
        QCOMPARE(std::ranges::count_if(results, [](const auto& entry) { return entry.second->sems.has_value(); }), 1);
        QVERIFY(titlesOf(report).contains("household-7"));
        QCOMPARE(tableIn(report, "Buildings", "Figures").rows.size(), 202);
        QVERIFY(!tableIn(report, "Buildings", "Figures").headings.join(u' ').contains("SEMS"));
    }

    void whatIsLeftOutIsNotComputed() {
        const Study study = studyOf({1}, {{"without", Names{"summary", "households", "method"}}});
        ResultCache cache;
        const Report report = composeReport(study, "Inputs", cache);
        QCOMPARE(titlesOf(report), QStringList({"Site", "Assumptions"}));
        QVERIFY(!report.summary);
        QVERIFY(cache.resultsOf(study).empty());
    }

    void canBeCancelled() {
        ResultCache cache;
        RunOptions options{.threads = 1};
        options.onProgress = [&](int, int) { options.cancellation.request(); };
        const Study study = studyOf({1, 1, 1});
        QVERIFY_THROWS_EXCEPTION(Cancelled, composeReport(study, "", cache, options));
        QCOMPARE(cache.resultsOf(study).size(), 1);
    }

    void assumptionsSayWhatWasEntered() {
        const Report report = composeReport(studyOf({1}), "House", cache_);
        const Table& inputs = tableIn(report, "Assumptions", "household-1");
        const auto originOf = [&](double value) {
            const auto row = std::ranges::find_if(inputs.rows, [&](const std::vector<Cell>& cells) {
                return std::holds_alternative<Number>(cells[2]) && numberOf(cells[2]) == value;
            });
            return row == inputs.rows.end() ? QString() : std::get<QString>(row->back());
        };
        QCOMPARE(originOf(17.5), "entered");
        QCOMPARE(originOf(27), "assumed");
        QVERIFY(rowWith(inputs, "Battery").empty());
        QVERIFY(rowWith(inputs, "Geometry").empty());
        QVERIFY(rowWith(inputs, "Heating", "Carnot factor").empty());
    }

    void aNewKindOfStudyAppearsEverywhere() {
        const auto run = [](const Study&, ResultCache&, const RunOptions&) {
            const Table table{"Members", {"Name", "Gain"}, {{QString("A"), Number{42}}}};
            return AnalysisResult{{"Sharing pays.", {{"Gain", "€", {42}}}, {}, {{"Shares", {}, {table}}}}};
        };
        const std::array kinds{
            Analysis{"community", Text::verbatim("Sharing"), {Text::verbatim("By bids.")}, {"costs"}, run}};
        QVERIFY(!titlesOf(composeReport(studyOf({1}), "", cache_, {}, kinds)).contains("Sharing"));

        Record costs;
        costs.addPart("pv", {{"per_unit", 999.0}});
        const Study study(withSection(withSection(studyOf({1}), "community", {{"bid_factor", 1.5}}), "costs", costs));
        const Report report = composeReport(study, "", cache_, {}, kinds);
        QCOMPARE(report.summary->conclusions.back().headline, "Sharing pays.");
        QCOMPARE(tableIn(report, "Sharing", "Shares").title, "Members");
        QCOMPARE(numberOf(rowWith(tableIn(report, "Assumptions", "Community"), "Community", "Bid factor").at(2)), 1.5);
        const std::vector<Cell> pv = rowWith(tableIn(report, "Assumptions", "Costs"), "PV");
        QCOMPARE(numberOf(pv.at(1)), 999);
        QVERIFY(std::get<QString>(pv.back()).startsWith("entered"));
        QCOMPARE(report.chapters.back().content.sections.at(1).text, "By bids.");
        QVERIFY(report.chapters.back().content.sections.back().text.contains("Danish"));
        QCOMPARE(std::ranges::count(sheetsOf(report), "Sharing: Members", &Sheet::title), 1);
    }

    void creditsAreThoseThatApply() {
        const auto creditsOf = [&](const Study& study) {
            const Study inputs(withSection(study, "report", {{"without", Names{"summary", "households"}}}));
            return composeReport(inputs, "", cache_, {}, {}).chapters.back().content.sections.back().text;
        };
        QVERIFY(creditsOf(exampleNamed("neighbourhood").study()).contains("TABULA"));
        const QString plain = creditsOf(studyOf({1}));
        QVERIFY(plain.contains("Potsdam"));
        QVERIFY(!plain.contains("TABULA"));
        QVERIFY(!plain.contains("Danish"));
    }

    void workbookAndCsvCarryTheResults() {
        const Scratch scratch;
        const Study study = studyOf({1});
        const Report report = composeReport(study, "House", cache_);
        const Totals year = cache_.find(study.digest(0))->simulation.summary.year;
        writeXlsx(scratch.path("ő.xlsx"), report);
        writeCsvFolder(scratch.path("ő"), report);
        const QByteArray workbook = scratch.read("ő.xlsx");
        const QString steps = xlsxSheetNames(workbook).filter("Simulation by step").value(0);

        const TextTable sheet = readXlsx(workbook, steps);
        const TextTable file = splitTable(decodeText(scratch.read("ő/" + steps + ".csv")), u',');
        for (const auto rows : {std::span(sheet.rows).subspan(1, 8761), std::span(file.rows)}) {
            QCOMPARE(rows.size(), 8761);
            QVERIFY(rows.back().cell(0).startsWith("2019-12-31 23:00"));
            const int column = static_cast<int>(rows.front().cells.indexOf("cost"));
            double sum = 0;
            for (const TextTable::Row& row : rows.subspan(1))
                sum += row.cell(column).toDouble();
            COMPARE_NEAR(sum, year.cost, 1e-4);
        }
        const TextTable figures = readXlsx(workbook, "0-01 Key figures");
        const auto row = std::ranges::find(figures.rows, "CO₂", [](const TextTable::Row& r) { return r.cell(1); });
        QVERIFY(row != figures.rows.end());
        COMPARE_NEAR(row->cell(2).toDouble(), year.co2Kg, 1e-9);
    }

    void namesStayTextInAWorkbook() {
        const Scratch scratch;
        writeXlsx(scratch.path("a.xlsx"), awkwardReport());
        const QStringList names = xlsxSheetNames(scratch.read("a.xlsx"));
        QCOMPARE(QSet(names.begin(), names.end()).size(), 7);
        const TextTable sheet = readXlsx(scratch.read("a.xlsx"), names.last());
        for (int index = 0; index < awkwardNames.size(); ++index)
            QCOMPARE(sheet.rows.at(index + 2).cell(0), awkwardNames[index]);
        QCOMPARE(sheet.rows.back().cell(0), "<r>&</r>");
        const QByteArray xml = partOfZip(scratch.path("a.xlsx"), "xl/worksheets/sheet7.xml");
        QVERIFY(xml.contains("<v>-1234.5678</v>"));
        QVERIFY(!xml.contains("<f>"));
        QVERIFY(partOfZip(scratch.path("a.xlsx"), "xl/styles.xml").contains("#,##0.0"));
    }

    void namesStayTextInCsv() {
        const Scratch scratch;
        writeCsv(scratch.path("a.csv"), awkwardReport());
        const QString csv = decodeText(scratch.read("a.csv"));
        for (const char* line : {"\n'=name,Value\n", "\n'=1+1,-1234.5678\n", "\n'+x,", "\n'-x,", "\n'@x,",
                                 "\n<b>x</b>,", "\n\"a, \"\"b\"\"\",", "\nHäuser ő,", "\n<r>&</r>,\n"})
            QVERIFY2(csv.contains(QString::fromUtf8(line)), line);
    }

    void aFailedWriteLeavesTheOldFile() {
        const Scratch scratch;
        Report report = awkwardReport();
        // More columns than a worksheet has.
        report.chapters[0].content.sections[0].tables[0].rows[0].resize(17'000, Number{1});
        QVERIFY(messageOf([&] { writeXlsx(scratch.write("a.xlsx", "old"), report); }).contains("cannot be written"));
        QCOMPARE(scratch.read("a.xlsx"), "old");
        QVERIFY_THROWS_EXCEPTION(OutputError, writeCsv(scratch.path("nowhere/a.csv"), report));
    }
};

QTEST_GUILESS_MAIN(ReportTest)
#include "report_test.moc"
