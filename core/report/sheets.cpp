#include "report/sheets.h"

#include "model/arithmetic.h"
#include "study/diagram_data.h"
#include "study/wording.h"

#include <QDateTime>
#include <QRegularExpression>

#include <cmath>

namespace hearthplan {
namespace {

/// Excel's limit.
constexpr int longestName = 31;

QString nameOf(const QString& number, const QString& title) {
    static const QRegularExpression unsafe(QStringLiteral(R"([\x00-\x1f\[\]<>:"/\\|?*])"));
    QString name = (number + u' ' + QString(title).replace(u'\'', u'’').replace(unsafe, QStringLiteral(" ")))
                       .simplified()
                       .left(longestName);
    while (name.back().isHighSurrogate() || QStringView(u" .,").contains(name.back()))
        name.chop(1);
    return name;
}

/// Enough for three digits of the largest.
int decimalsFor(const std::vector<double>& values) {
    double largest = 0;
    for (const double value : values)
        largest = std::isfinite(value) ? std::max(largest, std::abs(value)) : largest;
    return largest >= 100 ? 0 : largest >= 10 ? 1 : 3;
}

void addColumn(Table& table, const QString& heading, const std::vector<double>& values) {
    table.headings += heading;
    const int decimals = decimalsFor(values);
    for (std::size_t row = 0; row < table.rows.size(); ++row)
        table.rows[row].emplace_back(Number{row < values.size() ? rounded(values[row], 8) : std::nan(""), decimals});
}

Sheet yearSheet(const QString& title, const TimeAxis& axis) {
    Sheet sheet{.table = {title, {translated(Text::tr("Start"))}}, .axis = axis};
    sheet.table.rows.resize(axis.stepCount());
    return sheet;
}

Sheet sheetOf(const Steps& steps) {
    Sheet sheet = yearSheet(steps.title, steps.axis);
    for (const FlowColumn& column : flowColumns()) {
        const Profile values = columnOf(*steps.schedule, column.member);
        if (std::ranges::any_of(values, [](double value) { return rounded(value, 8) != 0; }))
            addColumn(sheet.table, QString::fromStdString(std::string(column.key)), values);
    }
    sheet.table.note = translated(Text::tr("Local standard time. Columns that are zero all year are left out."));
    return sheet;
}

QString headingOf(const Chart& chart, const Trace& trace) {
    const auto isUpwardTwin = [&](const Trace& other) {
        return other.name == trace.name && other.mark == Mark::StackUp;
    };
    const bool isDischarge = trace.mark == Mark::StackDown && std::ranges::any_of(chart.traces, isUpwardTwin);
    const QString name = isDischarge ? translated(Text::tr("%1 discharge").arg(trace.name.toStdString())) : trace.name;
    return hearthplan::headingOf(joined(chart.title, name), chart.unit);
}

/// Neighbours with the same categories or steps share a sheet.
void addCharts(std::vector<Sheet>& sheets, const ChartRow& row, bool withTimeCharts) {
    const Chart* previous = nullptr;
    for (const Chart& chart : row.charts) {
        const auto* axis = std::get_if<TimeAxis>(&chart.domain);
        if (chart.traces.empty() || (axis && !withTimeCharts))
            continue;
        if (!previous || previous->domain != chart.domain) {
            sheets.push_back(axis ? yearSheet(row.title, *axis) : Sheet{.table = {row.title, {QString()}}});
            for (const QString& category : axis ? QStringList() : std::get<QStringList>(chart.domain))
                sheets.back().table.rows.push_back({category});
        }
        for (const Trace& trace : chart.traces)
            addColumn(sheets.back().table, headingOf(chart, trace), trace.values);
        previous = &chart;
    }
}

Table tableOf(const MapColours& map, const Study& study) {
    Table table{map.title, {translated(Text::tr("Building")), map.title}};
    for (int index = 0; index < std::min<int>(householdCount(study), static_cast<int>(map.cells.size())); ++index)
        table.rows.push_back({QString::fromStdString(householdName(study, index)), map.cells[index]});
    return table;
}

std::vector<Sheet> sheetsOf(const Chapter& chapter, const Study& study) {
    std::vector<Sheet> sheets;
    for (const Section& section : chapter.content.sections) {
        const std::size_t first = sheets.size();
        if (section.map && !section.map->buildings)
            sheets.push_back({.table = tableOf(*section.map, study)});
        for (const DiagramRow& row : section.diagrams)
            sheets.push_back({.table = tableOf(row)});
        for (const ChartRow& row : section.charts)
            addCharts(sheets, row, chapter.steps.empty());
        for (const Table& table : section.tables)
            sheets.push_back({.table = table});
        for (Sheet& sheet : std::span(sheets).subspan(first))
            sheet.table.title = sheet.table.title.isEmpty() ? section.title : sheet.table.title;
    }
    for (const Steps& steps : chapter.steps) {
        if (steps.schedule)
            sheets.push_back(sheetOf(steps));
    }
    std::erase_if(sheets, [](const Sheet& sheet) { return sheet.table.rows.empty(); });
    return sheets;
}

/// Those of the chapters, after any that only the summary has.
std::vector<Conclusion> conclusionsOf(const Report& report) {
    std::vector<Conclusion> all;
    for (const Conclusion& conclusion : report.summary ? report.summary->conclusions : std::vector<Conclusion>()) {
        if (std::ranges::count(report.chapters, conclusion.title, &Chapter::title) == 0)
            all.push_back(conclusion);
    }
    for (const Chapter& chapter : report.chapters)
        all.push_back({chapter.title, chapter.content.headline, chapter.content.keyFigures});
    return all;
}

Table keyFigureTable(const Report& report) {
    Table table{translated(Text::tr("Key figures")),
                {translated(Text::tr("Chapter")), translated(Text::tr("Figure")), translated(Text::tr("Value")),
                 translated(Text::tr("With SEMS")), translated(Text::tr("Unit")), translated(Text::tr("Note"))}};
    for (const Conclusion& conclusion : conclusionsOf(report)) {
        for (const KeyFigure& figure : conclusion.keyFigures) {
            table.rows.push_back({conclusion.title, figure.label, figure.value,
                                  figure.withSems.value_or(Number{std::nan("")}), figure.unit, figure.note});
        }
    }
    return table;
}

Table textTable(const Report& report) {
    Table table{translated(Text::tr("Text")), {translated(Text::tr("Chapter")), translated(Text::tr("Text"))}};
    const auto add = [&](const QString& place, const QStringList& paragraphs) {
        for (const QString& paragraph : paragraphs) {
            if (!paragraph.isEmpty())
                table.rows.push_back({place, paragraph});
        }
    };
    if (report.cover) {
        add(translated(Text::tr("Title")), {report.title});
        add(translated(Text::tr("Client")), {report.cover->client});
        add(translated(Text::tr("Author")), {report.cover->author});
        add(translated(Text::tr("Date")), {report.cover->date});
    }
    for (const Conclusion& conclusion : conclusionsOf(report))
        add(conclusion.title, {conclusion.headline});
    if (report.summary)
        add(translated(Text::tr("Summary")), report.summary->notices);
    for (const Chapter& chapter : report.chapters) {
        add(chapter.title, chapter.content.notices);
        for (const Section& section : chapter.content.sections)
            add(joined(chapter.title, section.title), section.text.split(u'\n'));
    }
    return table;
}

} // namespace

QString joined(const QString& first, const QString& second) {
    if (first.isEmpty() || second.isEmpty())
        return first + second;
    return translated(Text::tr("%1: %2").arg(first.toStdString()).arg(second.toStdString()));
}

QString Sheet::title() const {
    return joined(chapter, table.title);
}

QDateTime Sheet::startOf(int step) const {
    const TimeAxis year = axis.value_or(TimeAxis());
    return QDate(year.year, 1, 1).startOfDay(Qt::UTC).addSecs(qint64{60} * step * year.stepMinutes);
}

std::vector<Sheet> sheetsOf(const Report& report) {
    std::vector<Sheet> sheets;
    // Numbers keep the names distinct, and keep files in the report's order.
    const auto add = [&](std::vector<Sheet> more, int chapter, const QString& title) {
        for (int index = 0; Sheet & sheet : more) {
            const int digits = static_cast<int>(QString::number(report.chapters.size()).size());
            const QString number = QString::asprintf("%0*d-%02d", digits, chapter, ++index);
            sheet.name = nameOf(number, sheet.table.title);
            sheet.chapter = title;
            sheets.push_back(std::move(sheet));
        }
    };
    add({{.table = keyFigureTable(report)}, {.table = textTable(report)}}, 0, {});
    for (int number = 0; const Chapter& chapter : report.chapters)
        add(sheetsOf(chapter, report.study), ++number, chapter.title);
    return sheets;
}

} // namespace hearthplan
