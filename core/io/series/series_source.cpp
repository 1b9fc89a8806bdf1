#include "io/series/series_source.h"

#include "io/files.h"
#include "io/series/intervals.h"
#include "io/series/json_table.h"
#include "io/series/vocabulary.h"
#include "io/xlsx.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>

namespace hearthplan {

using namespace series;

namespace {

struct Sheet {
    QString name;
    std::vector<TextTable::Row> firstRows;
    std::optional<Layout> layout;
    std::vector<Problem> problems; ///< why there is no layout

    Sheet(QString sheetName, TextTable table) : name(std::move(sheetName)) {
        constexpr std::ptrdiff_t shownRows = 60;
        firstRows.assign(table.rows.begin(), table.rows.begin() + std::min(shownRows, std::ssize(table.rows)));
        try {
            layout = layoutOf(std::move(table));
        } catch (const InputError& error) {
            problems = error.problems();
        }
    }

    [[nodiscard]] std::size_t entryCount() const { return layout ? layout->entries.size() : 0; }
};

/// Text copied from a web page or a report has only spaces between its columns.
bool hasSpacesForSeparators(const QString& text) {
    static const QRegularExpression row(
        R"(^ *\d{1,4}[-./]\d\d?[-./]\d{1,4}([ T]+\d\d?:[-+:\dZ]+)?( +[-+]?\d[\d.,]*)+ *$)",
        QRegularExpression::MultilineOption);
    const qsizetype start = text.lastIndexOf(u'\n', text.trimmed().size() * 3 / 4) + 1;
    return row.match(text.mid(start, text.indexOf(u'\n', start) - start)).hasMatch();
}

TextTable splitAtSpaces(QString text) {
    static const QRegularExpression spaces(" +");
    static const QRegularExpression indent("^ +", QRegularExpression::MultilineOption);
    TextTable table = splitTable(text.remove(indent).replace(spaces, QStringLiteral("\t")), u'\t');
    // Names may hold spaces too. Unless they match the cells in number, they stay whole, as a title.
    const qsizetype width = table.rows[table.rows.size() * 3 / 4].cells.size();
    for (TextTable::Row& row : table.rows) {
        if (row.cells.size() != width && std::ranges::none_of(row.cells, holdsNumber) && !parseStamp(row.cell(0)))
            row.cells = QStringList{row.cells.join(u' ')};
    }
    table.separator = u' ';
    return table;
}

Text separatorText(QChar separator) {
    if (separator == u'\t')
        return Text::tr("tabs");
    return separator == u' ' ? Text::tr("spaces") : verbatim(u'"' + QString(separator) + u'"');
}

void noteLayout(const Layout& layout, Inquiry& inquiry) {
    using enum Layout::Form;
    const std::map<Layout::Form, Text> forms{
        {RowPerInterval, Text::tr("a time stamp in each row")},
        {NumberedIntervals, Text::tr("a date and the interval's number in each row")},
        {RowPerDay, Text::tr("a row for each day")},
        {Undated, Text::tr("a year of rows from 1 January")}};
    if (layout.form == Undated)
        inquiry.note(Topic::Layout, Origin::Assumed, forms.at(Undated),
                     Text::tr("there are no dates, and the number of rows fits"));
    else
        inquiry.note(Topic::Layout, Origin::Read, forms.at(layout.form),
                     Text::tr("the data start on line %1").arg(layout.shape.rows.front().line));
    if (layout.shape.leftOutCount > 0) {
        inquiry.note(Topic::LeftOut, Origin::Read,
                     Text::tr("totals, notes or headings: %1").arg(layout.shape.leftOutCount),
                     Text::tr("these rows have no time stamp"));
    }
}

} // namespace

struct SeriesSource::Content {
    QString path;
    Text format;
    std::vector<Sheet> sheets;

    void addText(const QString& text, const Text& encoding) {
        static const QRegularExpression json(
            R"(\A\s*(//.*\s*|/\*(?s:.*?)\*/\s*)*+(\{|\[\s*([\[{"\]]|-?\d[\d.eE+-]*\s*,)))");
        if (text.contains(QChar(0)))
            throw InputError("", {}, Text::tr("is neither text nor an XLSX workbook; save it as CSV or XLSX"));
        if (json.match(text).hasMatch()) {
            format = Text::tr("JSON, %1").arg(encoding);
            sheets.emplace_back(QString(), tableOfJson(text));
            return;
        }
        TextTable table = hasSpacesForSeparators(text) ? splitAtSpaces(text) : splitTable(text);
        format = Text::tr("text, %1, separated by %2").arg(encoding).arg(separatorText(table.separator));
        sheets.emplace_back(QString(), std::move(table));
    }

    [[nodiscard]] const Sheet& largestSheet() const {
        return *std::ranges::max_element(sheets, {}, &Sheet::entryCount);
    }

    [[nodiscard]] const Sheet& chooseSheet(Inquiry& inquiry) const {
        if (sheets.front().name.isEmpty() || (sheets.size() == 1 && !inquiry.options.sheet))
            return sheets.front();
        std::vector<OptionChoice> choices;
        for (const Sheet& sheet : sheets)
            choices.push_back({QString::number(choices.size() + 1), verbatim(sheet.name)});
        if (inquiry.options.sheet) {
            const Sheet& chosen = sheets[inquiry.pick(Topic::Sheet, *inquiry.options.sheet, choices)];
            inquiry.note(Topic::Sheet, Origin::Chosen, verbatim(chosen.name), {}, choices);
            return chosen;
        }
        const Sheet& largest = largestSheet();
        const auto rivalCount = std::ranges::count_if(
            sheets, [&](const Sheet& sheet) { return sheet.entryCount() * 10 > largest.entryCount(); });
        if (rivalCount > 1)
            inquiry.ask(Topic::Sheet, Text::tr("%1 sheets hold a series").arg(static_cast<double>(rivalCount)),
                        choices);
        inquiry.note(Topic::Sheet, Origin::Assumed, verbatim(largest.name),
                     Text::tr("no other sheet holds a series of such length"), choices);
        return largest;
    }
};

SeriesSource SeriesSource::fromFile(const QString& path) {
    const QByteArray bytes = readFile(path);
    auto content = std::make_shared<Content>();
    content->path = path;
    try {
        if (mayBeXlsx(bytes)) {
            content->format = Text::tr("XLSX workbook");
            for (const QString& sheet : xlsxSheetNames(bytes))
                content->sheets.emplace_back(sheet, readXlsx(bytes, sheet));
        } else {
            content->addText(decodeText(bytes), Text::verbatim(encodingName(bytes)));
        }
    } catch (const InputError& error) {
        throw error.inFile(shownPath(path));
    }
    return SeriesSource(std::move(content));
}

SeriesSource SeriesSource::fromText(const QString& text, const QString& name) {
    auto content = std::make_shared<Content>();
    content->path = name;
    try {
        content->addText(decodeText(text.toUtf8()), Text::tr("pasted"));
    } catch (const InputError& error) {
        throw error.inFile(name.toStdString());
    }
    return SeriesSource(std::move(content));
}

TimeSeries SeriesSource::read(SeriesKind kind, const SeriesOptions& options) const {
    Inquiry inquiry{shownPath(content_->path), kind, options};
    inquiry.note(Topic::Format, Origin::Read, content_->format);
    const Sheet& sheet = content_->chooseSheet(inquiry);
    if (!sheet.layout)
        throw SeriesRefusal(InputError(sheet.problems).inFile(inquiry.file), inquiry.findings);
    const Layout& layout = *sheet.layout;
    noteLayout(layout, inquiry);

    const std::vector<WallTime> times = wallTimesOf(layout, inquiry);
    const std::vector<Candidate> candidates = candidatesOf(layout, times, kind);
    const Candidate& candidate = chooseCandidate(candidates, layout, inquiry);
    TimeSeries result{kind, inquiry.file, QString::fromStdString(inquiry.findings.back().value.english())};
    for (const OptionChoice& choice : inquiry.findings.back().choices)
        result.columns.append(QString::fromStdString(choice.label.english()));

    Readings readings = readingsOf(candidate, layout, inquiry);
    const Stepping stepping = steppingOf(readings, layout, inquiry);
    const Placement placement = placeInTime(readings, stepping, layout, inquiry);
    buildIntervals(result, placement, readings, stepping, inquiry);

    result.unit = readings.unit.name;
    result.currency = readings.unit.currency;
    result.stepMinutes = static_cast<double>(stepping.stepS) / 60;
    result.isDated = layout.form != Layout::Form::Undated;
    if (!placement.isZoneKnown)
        result.assumedUtcOffsetH = placement.clock.standardOffsetS() / 3600.0;
    for (int topic = 0; topic <= static_cast<int>(Topic::Gaps); ++topic) {
        std::ranges::copy_if(inquiry.findings, std::back_inserter(result.findings),
                             [&](const Finding& finding) { return finding.topic == static_cast<Topic>(topic); });
    }
    return result;
}

QString SeriesSource::name() const {
    return QFileInfo(content_->path).fileName();
}

std::vector<TextTable::Row> SeriesSource::firstRows(const SeriesOptions& options) const {
    Inquiry inquiry{.options = options};
    try {
        return content_->chooseSheet(inquiry).firstRows;
    } catch (const SeriesQuestion&) {
        return content_->largestSheet().firstRows;
    }
}

std::optional<SeriesKind> likelyKind(const SeriesSource& source) {
    const std::optional<Layout>& layout = source.content_->largestSheet().layout;
    if (!layout)
        return std::nullopt;
    const QStringList words = layout->shape.names + layout->shape.rows.front().cells;
    std::vector<Unit> units;
    for (const QString& word : words) {
        if (const std::optional<Unit> unit = unitIn(word))
            units.push_back(*unit);
    }
    if (units.empty())
        units = unitsInTitles(layout->shape);
    const QString text = words.join(u' ');
    const bool speaksOfUse =
        mentions(text, Word::Consumption) || mentions(text, Word::Offtake) || mentions(text, Word::Reading);
    const auto has = [&](SeriesKind kind) { return std::ranges::count(units, kind, &Unit::kind) > 0; };
    // A bill has prices beside the consumption, and a market's list volumes beside the prices.
    if (has(SeriesKind::Meter) && (speaksOfUse || !has(SeriesKind::Prices)))
        return SeriesKind::Meter;
    if (has(SeriesKind::Prices) || (mentions(text, Word::Price) && !speaksOfUse))
        return SeriesKind::Prices;
    return speaksOfUse ? std::optional(SeriesKind::Meter) : std::nullopt;
}

} // namespace hearthplan
