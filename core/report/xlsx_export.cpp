#include "report/exports.h"

#include "io/files.h"
#include "report/sheets.h"
#include "study/wording.h"

#include <QDateTime>
#include <QFile>
#include <QTemporaryDir>

#include <xlsxwriter.h>

#include <cmath>

namespace hearthplan {
namespace {

constexpr lxw_color_t accent = 0x0f766e;
constexpr int headingRow = 1;
constexpr int longestText = 32'767;
constexpr qsizetype widestColumn = 90;
/// A sheet that is streamed saves memory, but holds a file open until the end.
constexpr std::size_t mostStreamedSheets = 200;

/// Builds a workbook in a temporary folder. Rows must be written in order.
class Workbook {
public:
    Workbook(QString target, bool isStreamed)
        : target_(std::move(target)), folderName_(QFile::encodeName(folder_.path())) {
        if (!folder_.isValid())
            fail(folder_.errorString());
        lxw_workbook_options options{};
        options.constant_memory = isStreamed ? LXW_TRUE : LXW_FALSE;
        options.tmpdir = folderName_.data();
        book_.reset(workbook_new_opt(QFile::encodeName(draftPath()).constData(), &options));
        check(book_ ? LXW_NO_ERROR : LXW_ERROR_MEMORY_MALLOC_FAILED);

        title_ = newFormat();
        format_set_bold(title_);
        format_set_font_size(title_, 13);
        for (lxw_format*& heading : headings_) {
            heading = newFormat();
            format_set_bold(heading);
            format_set_font_color(heading, LXW_COLOR_WHITE);
            format_set_bg_color(heading, accent);
            format_set_text_wrap(heading);
        }
        format_set_align(headings_[1], LXW_ALIGN_RIGHT);
        text_ = formatFor("@");
        format_set_text_wrap(text_);
    }

    void setTitle(const QString& title) {
        QByteArray utf8 = title.simplified().toUtf8();
        lxw_doc_properties properties{};
        properties.title = utf8.data();
        check(workbook_set_properties(book_.get(), &properties));
    }

    /// With `links`, the first cell of each row names a sheet and leads there.
    void add(const Sheet& sheet, bool links = false) {
        sheet_ = workbook_add_worksheet(book_.get(), sheet.name.toUtf8().constData());
        check(sheet_ ? LXW_NO_ERROR : LXW_ERROR_CREATING_TMPFILE);
        write(0, 0, sheet.title(), title_);
        addHeadings(sheet);
        int row = headingRow;
        for (const std::vector<Cell>& cells : sheet.table.rows) {
            int column = 0;
            if (sheet.axis)
                write(row + 1, column++, sheet.startOf(row - headingRow));
            ++row;
            for (const Cell& cell : cells) {
                if (const auto* number = std::get_if<Number>(&cell))
                    write(row, column++, *number);
                else if (links && column == 0)
                    writeLink(row, column++, std::get<QString>(cell));
                else
                    write(row, column++, std::get<QString>(cell), text_);
            }
        }
        write(row + 2, 0, sheet.table.note, nullptr);
    }

    void save() {
        check(workbook_close(book_.release()));
        QFile draft(draftPath());
        if (!draft.open(QIODevice::ReadOnly))
            fail(draft.errorString());
        writeFile(target_, draft.readAll());
    }

private:
    struct Closer {
        void operator()(lxw_workbook* book) const { workbook_close(book); }
    };

    void addHeadings(const Sheet& sheet) {
        const Table& table = sheet.table;
        const auto sample = std::span(table.rows).first(std::min<std::size_t>(table.rows.size(), 200));
        for (int column = 0; column < table.headings.size(); ++column) {
            const int cell = column - (sheet.axis ? 1 : 0);
            qsizetype width = cell < 0 ? 16 : std::clamp<qsizetype>(table.headings[column].size(), 8, 26);
            bool hasNumbers = false;
            for (const std::vector<Cell>& cells : sample) {
                if (cell >= 0 && cell < std::ssize(cells)) {
                    width = std::max(width, formatted(cells[cell]).size());
                    hasNumbers = hasNumbers || std::holds_alternative<Number>(cells[cell]);
                }
            }
            const auto index = static_cast<lxw_col_t>(column);
            check(worksheet_set_column(sheet_, index, index, static_cast<double>(std::min(width, widestColumn) + 3),
                                       nullptr));
            write(headingRow, column, table.headings[column], headings_[hasNumbers ? 1 : 0]);
        }
        worksheet_freeze_panes(sheet_, headingRow + 1, 1);
    }

    /// Always as a string, whatever it starts with.
    void write(int row, int column, const QString& text, lxw_format* format) {
        // libxlsxwriter would take "<r>…</r>" for the XML of rich text. A word joiner, which is invisible, prevents it.
        const QString plain = text.startsWith(u"<r>") ? QChar(0x2060) + text : text;
        check(worksheet_write_string(sheet_, row, static_cast<lxw_col_t>(column),
                                     plain.left(longestText).toUtf8().constData(), format));
    }

    void write(int row, int column, const Number& number) {
        if (!std::isfinite(number.value))
            return;
        lxw_format*& format = numbers_[{number.decimals, number.isGrouped}];
        if (!format)
            format = formatFor((number.isGrouped ? "#,##0" : "0") +
                               (number.decimals > 0 ? '.' + std::string(number.decimals, '0') : std::string()));
        check(worksheet_write_number(sheet_, row, static_cast<lxw_col_t>(column), number.value, format));
    }

    void write(int row, int column, const QDateTime& moment) {
        if (!time_)
            time_ = formatFor("yyyy-mm-dd hh:mm");
        const QDate date = moment.date();
        lxw_datetime time{date.year(), date.month(), date.day(), moment.time().hour(), moment.time().minute(), 0};
        check(worksheet_write_datetime(sheet_, row, static_cast<lxw_col_t>(column), &time, time_));
    }

    void writeLink(int row, int column, const QString& sheetName) {
        const QByteArray name = sheetName.toUtf8();
        check(worksheet_write_url_opt(sheet_, row, static_cast<lxw_col_t>(column),
                                      QByteArray("internal:'" + name + "'!A1").constData(), nullptr, name.constData(),
                                      nullptr));
    }

    lxw_format* newFormat() {
        lxw_format* format = workbook_add_format(book_.get());
        check(format ? LXW_NO_ERROR : LXW_ERROR_MEMORY_MALLOC_FAILED);
        format_set_align(format, LXW_ALIGN_VERTICAL_TOP);
        return format;
    }

    lxw_format* formatFor(const std::string& pattern) {
        lxw_format* format = newFormat();
        format_set_num_format(format, pattern.c_str());
        return format;
    }

    [[nodiscard]] QString draftPath() const { return folder_.filePath(QStringLiteral("draft.xlsx")); }

    void check(lxw_error status) const {
        if (status != LXW_NO_ERROR)
            fail(QString::fromUtf8(lxw_strerror(status)));
    }

    [[noreturn]] void fail(const QString& cause) const {
        throw OutputError(Text::tr("%1: cannot be written: %2").arg(shownPath(target_)).arg(cause.toStdString()));
    }

    QString target_;
    QTemporaryDir folder_;
    QByteArray folderName_;
    std::unique_ptr<lxw_workbook, Closer> book_;
    lxw_worksheet* sheet_ = nullptr;
    lxw_format* title_ = nullptr;
    lxw_format* text_ = nullptr;
    lxw_format* time_ = nullptr;
    std::array<lxw_format*, 2> headings_{}; ///< over text, and over numbers
    std::map<std::pair<int, bool>, lxw_format*> numbers_;
};

} // namespace

void writeXlsx(const QString& path, const Report& report) {
    const std::vector<Sheet> sheets = sheetsOf(report);
    Sheet contents{
        .name = translated(Text::tr("Contents")),
        .table = {report.title,
                  {translated(Text::tr("Sheet")), translated(Text::tr("Chapter")), translated(Text::tr("Table"))}}};
    for (const Sheet& sheet : sheets)
        contents.table.rows.push_back({sheet.name, sheet.chapter, sheet.table.title});

    Workbook workbook(path, sheets.size() <= mostStreamedSheets);
    workbook.setTitle(report.title);
    workbook.add(contents, true);
    for (const Sheet& sheet : sheets)
        workbook.add(sheet);
    workbook.save();
}

} // namespace hearthplan
