#include "io/xlsx.h"

#include "support/checks.h"
#include "support/scratch.h"
#include "support/series_text.h"

#include <quazip/quazip.h>
#include <quazip/quazipfile.h>

#include <QBuffer>

using namespace hearthplan;
using namespace hearthplan::test;

namespace {

QByteArray zipped(const std::map<QString, QString>& parts) {
    QBuffer buffer;
    QuaZip zip(&buffer);
    zip.open(QuaZip::mdCreate);
    for (const auto& [name, text] : parts) {
        QuaZipFile file(&zip);
        file.open(QIODevice::WriteOnly, QuaZipNewInfo(name));
        file.write(text.toUtf8());
    }
    zip.close();
    return buffer.data();
}

/// Styles 1 to 4 are a date, a time, both, and a number with a unit.
QByteArray workbook(const std::vector<std::pair<QString, QString>>& sheets, const QString& properties = {}) {
    std::map<QString, QString> parts;
    QString list;
    QString relations;
    for (const auto& [name, rows] : sheets) {
        list +=
            QString(R"(<sheet name="%1" r:id="id%1" state="%2"/>)").arg(name, name == "Hidden" ? "hidden" : "visible");
        relations += QString(R"(<Relationship Id="id%1" Target="worksheets/%1.xml"/>)").arg(name);
        parts["xl/worksheets/" + name + ".xml"] = "<worksheet><sheetData>" + rows + "</sheetData></worksheet>";
    }
    parts["xl/workbook.xml"] =
        R"(<workbook xmlns:r="urn:r">)" + properties + "<sheets>" + list + "</sheets></workbook>";
    parts["xl/_rels/workbook.xml.rels"] = "<Relationships>" + relations + "</Relationships>";
    parts["xl/sharedStrings.xml"] =
        "<sst><si><t>Zeit</t></si><si><r><t>Wärme </t></r><r><t>kWh</t></r><rPh><t>x</t></rPh></si></sst>";
    parts["xl/styles.xml"] =
        R"(<styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd\.mm\.yyyy\ hh:mm"/>)"
        R"(<numFmt numFmtId="165" formatCode="[Red]0.0 &quot;kWh&quot;"/></numFmts><cellXfs><xf numFmtId="0"/>)"
        R"(<xf numFmtId="14"/><xf numFmtId="20"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>)";
    return zipped(parts);
}

QString meterRows(int style, double valueKwh) {
    QString rows = R"(<row><c t="s"><v>0</v></c><c t="s"><v>1</v></c></row>)";
    for (int hour = 0; hour < 48; ++hour)
        rows += QString(R"(<row><c s="%1"><v>%2</v></c><c><v>%3</v></c></row>)")
                    .arg(style)
                    .arg(45'311 + hour / 24.0, 0, 'f', 9)
                    .arg(valueKwh);
    return rows;
}

} // namespace

class XlsxTest : public QObject {
    Q_OBJECT

private slots:
    void cells() {
        const QString rows =
            R"(<row r="2"><c r="B2" t="s"><v>1</v></c><c r="D2" t="inlineStr"><is><t> a &amp; b </t></is></c></row><row r="3"><c r="A3"/></row>)"
            R"(<row r="7"><c s="1"><v>45322</v></c><c s="2"><v>0.5729166666</v></c><c s="3"><v>45322.9999999</v></c>)"
            R"(<c s="2"><v>1</v></c><c s="4"><f>1+1</f><v>1.234</v></c><c t="e"><v>#N/A</v></c></row>)";
        const TextTable table = readXlsx(workbook({{"Hidden", ""}, {"Data", rows}}));
        QCOMPARE(table.rows.size(), 2U);
        QCOMPARE(table.rows[0].cells, (QStringList{"", "Wärme kWh", "", "a & b"}));
        QCOMPARE(table.rows[1].line, 7);
        QCOMPARE(table.rows[1].cells,
                 (QStringList{"2024-01-31", "13:45:00", "2024-02-01 00:00:00", "24:00:00", "1.2340", "#N/A"}));
        QCOMPARE(readXlsx(workbook({{"Data", rows}}, R"(<workbookPr date1904="1"/>)")).rows[1].cell(0), "2028-02-01");
    }

    void seriesOnOneOfSeveralSheets() {
        const Scratch scratch;
        const auto read = [&](const QByteArray& bytes, const Words& words = {}) {
            return SeriesSource::fromFile(scratch.write("a.xlsx", bytes))
                .read(SeriesKind::Meter, seriesOptionsFrom(words));
        };
        for (const int style : {3, 0}) {
            const TimeSeries series =
                read(workbook({{"About", R"(<row><c t="s"><v>0</v></c></row>)"}, {"Data", meterRows(style, 1.125)}}));
            QCOMPARE(series.totalKwh(), 54.0);
            QCOMPARE(series.firstS, secondsAt("2024-01-19T23:00Z"));
            QCOMPARE(series.stepMinutes, 60.0);
        }
        const QByteArray two = workbook({{"North", meterRows(3, 1)}, {"South", meterRows(3, 2)}});
        QCOMPARE(xlsxSheetNames(two), (QStringList{"North", "South"}));
        QVERIFY(messageOf([&] { read(two); }).contains("--sheet"));
        QCOMPARE(read(two, {{"sheet", "south"}}).totalKwh(), 96.0);
    }

    void refusals() {
        const QByteArray good = workbook({{"Data", meterRows(3, 1)}});
        QVERIFY(messageOf([&] { readXlsx(good, "Other"); }).contains("its sheets are Data"));
        QVERIFY(messageOf([&] { readXlsx(good.left(good.size() / 2)); }).contains("cut short"));
        QVERIFY(messageOf([] { readXlsx(zipped({{"a.csv", "1"}})); }).contains("no XLSX workbook"));
        QVERIFY(messageOf([] { readXlsx(workbook({{"Data", "<row><c>"}})); }).contains("damaged"));
    }
};

QTEST_GUILESS_MAIN(XlsxTest)
#include "xlsx_test.moc"
