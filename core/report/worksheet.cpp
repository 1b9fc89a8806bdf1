#include "report/worksheet.h"

#include "io/json_writer.h"
#include "study/wording.h"

#include <QDateTime>
#include <QRegularExpression>

#include <cmath>

namespace hearthplan::xlsx {
namespace {

// Excel's limits.
constexpr std::size_t mostRows = 1'048'576;
constexpr std::size_t mostColumns = 16'384;
constexpr int longestText = 32'767;

constexpr int headingRow = 2;
constexpr qsizetype widestColumn = 90;
constexpr int mostDecimals = 10;
constexpr int firstOwnFormat = 164;

/// Positions in the styles' cellXfs. Those of numbers follow, two for each count of decimals.
enum Style : int { Plain, Title, Heading, HeadingOverNumbers, Words, Link, Moment, FirstNumber };

int styleOf(const Number& number) {
    return FirstNumber + 2 * std::clamp(number.decimals, 0, mostDecimals) + (number.isGrouped ? 1 : 0);
}

QByteArray lettersOf(int column) {
    return (column < 26 ? QByteArray() : lettersOf(column / 26 - 1)) + static_cast<char>('A' + column % 26);
}

/// Adds one row's cells from left to right.
class RowWriter {
public:
    RowWriter(QByteArray& xml, int row) : xml_(xml), row_(QByteArray::number(row)) {
        xml_ += "<row r=\"" + row_ + "\">";
    }

    /// A string is never a formula, whatever it starts with.
    RowWriter& text(const QString& words, int style) {
        static const QRegularExpression likeEscape(QStringLiteral("_(?=x[0-9A-Fa-f]{4}_)"));
        const QByteArray content = escaped(words.left(longestText).replace(likeEscape, QStringLiteral("_x005F_")));
        open(style);
        xml_ += words.isEmpty() ? QByteArray("/>")
                                : R"( t="inlineStr"><is><t xml:space="preserve">)" + content + "</t></is></c>";
        return *this;
    }

    void number(double value, int style) {
        open(style);
        if (std::isfinite(value))
            xml_.append("><v>").append(exactDigits(value)).append("</v></c>");
        else
            xml_.append("/>");
    }

    void end() { xml_ += "</row>"; }

private:
    void open(int style) {
        xml_.append("<c r=\"").append(lettersOf(column_++)).append(row_);
        xml_.append("\" s=\"").append(QByteArray::number(style)).append('"');
    }

    QByteArray& xml_;
    QByteArray row_;
    int column_ = 0;
};

/// Days, as spreadsheets count them from March 1900 on.
double serialOf(const QDateTime& moment) {
    return static_cast<double>(QDate(1899, 12, 30).daysTo(moment.date())) +
           moment.time().msecsSinceStartOfDay() / 86'400'000.0;
}

struct ColumnLook {
    qsizetype letters = 0;
    bool hasNumbers = false;
};

ColumnLook lookOf(const Sheet& sheet, int column) {
    const Table& table = sheet.table;
    const int cell = column - (sheet.axis ? 1 : 0);
    ColumnLook look{cell < 0 ? 16 : std::clamp<qsizetype>(table.headings[column].size(), 8, 26)};
    for (const std::vector<Cell>& cells : std::span(table.rows).first(std::min<std::size_t>(table.rows.size(), 200))) {
        if (cell >= 0 && cell < std::ssize(cells)) {
            look.letters = std::clamp(formatted(cells[cell]).size(), look.letters, widestColumn);
            look.hasNumbers = look.hasNumbers || std::holds_alternative<Number>(cells[cell]);
        }
    }
    return look;
}

QByteArray linksOf(const Table& table) {
    QByteArray xml = "<hyperlinks>";
    for (int row = headingRow; const std::vector<Cell>& cells : table.rows) {
        xml += "<hyperlink ref=\"A" + QByteArray::number(++row) + "\" location=\"'" +
               escaped(formatted(cells.front())) + "'!A1\"/>";
    }
    return xml + "</hyperlinks>";
}

} // namespace

QByteArray escaped(QString text) {
    text.removeIf([](QChar letter) {
        return (letter < u' ' && letter != u'\n' && letter != u'\t') || letter.unicode() >= 0xfffe;
    });
    return text.toHtmlEscaped().toUtf8();
}

QByteArray partOf(const QByteArray& element, const QByteArray& content) {
    return '<' + element +
           R"( xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main")"
           R"( xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">)" +
           content + "</" + element + '>';
}

QByteArray stylesPart() {
    QByteArrayList patterns{"yyyy\\-mm\\-dd\\ hh:mm"};
    for (int decimals = 0; decimals <= mostDecimals; ++decimals) {
        const QByteArray fraction = decimals > 0 ? QByteArray('.' + QByteArray(decimals, '0')) : QByteArray();
        patterns += {'0' + fraction, "#,##0" + fraction};
    }
    const auto style = [](int format, int font, int fill, const char* alignment) {
        return QString::asprintf(R"(<xf numFmtId="%d" fontId="%d" fillId="%d" borderId="0" xfId="0" applyFont="1" )"
                                 R"(applyNumberFormat="1" applyFill="1" applyAlignment="1"><alignment %s/></xf>)",
                                 format, font, fill, alignment)
            .toLatin1();
    };
    // A cell in this format stays text even when it is edited.
    constexpr int asText = 49;
    const char* top = R"(vertical="top")";
    const char* wrapped = R"(vertical="top" wrapText="1")";
    QByteArrayList styles{
        style(0, 0, 0, top),          style(0, 1, 0, top),
        style(0, 2, 2, wrapped),      style(0, 2, 2, R"(horizontal="right" vertical="top" wrapText="1")"),
        style(asText, 0, 0, wrapped), style(asText, 3, 0, top)};
    QByteArrayList formats;
    for (int id = firstOwnFormat; const QByteArray& pattern : patterns) {
        formats += "<numFmt numFmtId=\"" + QByteArray::number(id) + "\" formatCode=\"" + pattern + "\"/>";
        styles += style(id++, 0, 0, top);
    }

    const auto list = [](const QByteArray& element, const QByteArrayList& items) -> QByteArray {
        return '<' + element + " count=\"" + QByteArray::number(items.size()) + "\">" + items.join() + "</" + element +
               '>';
    };
    const auto font = [](const QByteArray& look) -> QByteArray {
        return "<font>" + look + R"(<name val="Calibri"/><family val="2"/></font>)";
    };
    return partOf(
        "styleSheet",
        list("numFmts", formats) +
            list("fonts", {font(R"(<sz val="11"/>)"), font(R"(<b/><sz val="13"/>)"),
                           font(R"(<b/><sz val="11"/><color rgb="FFFFFFFF"/>)"),
                           font(R"(<u/><sz val="11"/><color rgb="FF0F766E"/>)")}) +
            // The first two fills are reserved.
            list("fills",
                 {R"(<fill><patternFill patternType="none"/></fill>)",
                  R"(<fill><patternFill patternType="gray125"/></fill>)",
                  R"(<fill><patternFill patternType="solid"><fgColor rgb="FF0F766E"/></patternFill></fill>)"}) +
            list("borders", {"<border><left/><right/><top/><bottom/><diagonal/></border>"}) +
            list("cellStyleXfs", {R"(<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>)"}) +
            list("cellXfs", styles) + list("cellStyles", {R"(<cellStyle name="Normal" xfId="0" builtinId="0"/>)"}));
}

bool fitsWorksheet(const Sheet& sheet) {
    const auto isNarrow = [](const auto& cells) { return static_cast<std::size_t>(cells.size()) < mostColumns; };
    const Table& table = sheet.table;
    return table.rows.size() + headingRow + 2 <= mostRows && isNarrow(table.headings) &&
           std::ranges::all_of(table.rows, isNarrow);
}

QByteArray worksheetPart(const Sheet& sheet, bool linksToSheets) {
    const Table& table = sheet.table;
    QByteArray columns;
    QByteArray rows;
    RowWriter(rows, 1).text(sheet.title(), Title).end();
    RowWriter headings(rows, headingRow);
    for (int column = 0; column < table.headings.size(); ++column) {
        const ColumnLook look = lookOf(sheet, column);
        columns += QString::asprintf(R"(<col min="%d" max="%d" width="%d" customWidth="1"/>)", column + 1, column + 1,
                                     static_cast<int>(look.letters) + 3)
                       .toLatin1();
        headings.text(table.headings[column], look.hasNumbers ? HeadingOverNumbers : Heading);
    }
    headings.end();

    int count = 0;
    for (const std::vector<Cell>& cells : table.rows) {
        RowWriter row(rows, headingRow + 1 + count);
        if (sheet.axis)
            row.number(serialOf(sheet.startOf(count)), Moment);
        for (const Cell& cell : cells) {
            if (const auto* number = std::get_if<Number>(&cell))
                row.number(number->value, styleOf(*number));
            else
                row.text(std::get<QString>(cell), linksToSheets && &cell == cells.data() ? Link : Words);
        }
        row.end();
        ++count;
    }
    if (!table.note.isEmpty())
        RowWriter(rows, headingRow + count + 2).text(table.note, Plain).end();

    return partOf("worksheet",
                  R"(<sheetViews><sheetView workbookViewId="0"><pane xSplit="1" ySplit="2" topLeftCell="B3" )"
                  R"(activePane="bottomRight" state="frozen"/></sheetView></sheetViews>)" +
                      (columns.isEmpty() ? QByteArray() : "<cols>" + columns + "</cols>") + "<sheetData>" + rows +
                      "</sheetData>" + (linksToSheets && count > 0 ? linksOf(table) : QByteArray()));
}

} // namespace hearthplan::xlsx
