#include "ui/report/blocks.h"

#include "study/wording.h"
#include "ui/report/page_style.h"
#include "ui/report/paragraph.h"

#include <QPainter>

#include <cmath>
#include <numeric>

namespace hearthplan::ui::print {
namespace {

constexpr int largestSize = 12;
constexpr int smallestSize = 10;
constexpr double padding = 5;
constexpr double rowPadding = 2.5;
/// Text that is wider may wrap, in ems.
constexpr double narrowestTextEm = 10;
constexpr std::size_t mostRowsKeptWhole = 14;
constexpr std::size_t fewestRowsOnPage = 3;

struct Column {
    int index = 0;
    bool hasNumbers = false;
    double indent = 0; ///< keeps text away from the figures on its left
    // Of the text alone, in ems.
    double leastEm = 0;
    double cellsEm = 0;
    double headingEm = 0;

    [[nodiscard]] double widthAt(double em, int size) const {
        return std::max(em, leastEm) * size + 2 * padding + indent;
    }
};

using Columns = std::vector<Column>;

QString textAt(const std::vector<Cell>& row, int column) {
    return column < std::ssize(row) ? formatted(row[column]) : QString();
}

bool isTotal(const Table& table, std::size_t row) {
    return row + 1 == table.rows.size() && textAt(table.rows[row], 0) == translated(Text::tr("Total"));
}

Column measured(const Table& table, int index) {
    const QFont plain = fontOf(largestSize);
    const QFont bold = fontOf(largestSize, QFont::DemiBold);
    const auto emOf = [](const QString& text, const QFont& font) { return (widthOf(text, font) + 1) / largestSize; };
    Column column{.index = index, .headingEm = emOf(table.headings[index], bold)};
    for (const QString& word : table.headings[index].split(u' '))
        column.leastEm = std::max(column.leastEm, std::min(emOf(word, bold), narrowestTextEm));
    // A heading takes about four lines at most.
    column.leastEm = std::max(column.leastEm, std::min(column.headingEm / 3, narrowestTextEm));
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        const std::vector<Cell>& cells = table.rows[row];
        const bool isNumber = index < std::ssize(cells) && std::holds_alternative<Number>(cells[index]);
        const double em = emOf(textAt(cells, index), isTotal(table, row) ? bold : plain);
        column.hasNumbers = column.hasNumbers || isNumber;
        column.cellsEm = std::max(column.cellsEm, em);
        column.leastEm = std::max(column.leastEm, std::min(em, (isNumber ? 2 : 1) * narrowestTextEm));
    }
    return column;
}

double leastWidthOf(std::span<const Column> columns, int size) {
    double width = 0;
    for (const Column& column : columns)
        width += column.widthAt(0, size);
    return width;
}

double naturalWidthOf(const Columns& columns, int size) {
    double width = 0;
    for (const Column& column : columns)
        width += column.widthAt(column.cellsEm, size);
    return width;
}

/// Spare room goes to cells that would wrap, then to headings that would, then to all alike.
std::vector<double> widthsOf(const Columns& columns, int size, double width) {
    std::vector<double> widths;
    for (const Column& column : columns)
        widths.push_back(column.widthAt(0, size));
    const auto spare = [&] { return width - std::reduce(widths.begin(), widths.end()); };
    for (const auto wanted : {&Column::cellsEm, &Column::headingEm}) {
        std::vector<double> lacking;
        for (std::size_t index = 0; index < columns.size(); ++index)
            lacking.push_back(std::max(0.0, columns[index].widthAt(columns[index].*wanted, size) - widths[index]));
        const double share = std::min(1.0, spare() / std::max(1.0, std::reduce(lacking.begin(), lacking.end())));
        for (std::size_t index = 0; index < columns.size(); ++index)
            widths[index] += share * lacking[index];
    }
    const double each = spare() / static_cast<double>(widths.size());
    for (double& own : widths)
        own += each;
    return widths;
}

/// Runs of columns of about equal width, each after the first column.
std::vector<Columns> split(const Columns& columns, int size, double width) {
    const double room = width - columns.front().widthAt(0, size);
    const double all = leastWidthOf(std::span(columns).subspan(1), size);
    const double target = all / std::ceil(all / (0.9 * room));
    std::vector<Columns> parts;
    double used = 0;
    for (const Column& column : std::span(columns).subspan(1)) {
        if (parts.empty() || used >= target || used + column.widthAt(0, size) > room) {
            parts.push_back({columns.front()});
            used = 0;
        }
        parts.back().push_back(column);
        used += column.widthAt(0, size);
    }
    return parts;
}

/// Whether the first column names groups of rows rather than rows.
bool isGrouped(const Table& table) {
    QStringList groups;
    for (const std::vector<Cell>& row : table.rows) {
        if (groups.isEmpty() || groups.back() != textAt(row, 0))
            groups += textAt(row, 0);
    }
    return groups.removeDuplicates() == 0 && 4 * groups.size() <= 3 * std::ssize(table.rows) &&
           table.headings.size() > 2 && table.rows.front().size() > 1 &&
           std::holds_alternative<QString>(table.rows.front()[0]) &&
           std::holds_alternative<QString>(table.rows.front()[1]);
}

/// Some columns of a table, at one size of type.
class Grid {
public:
    Grid(const Table& table, Columns columns, int size, double width)
        : table_(table), columns_(std::move(columns)), size_(size), width_(width),
          widths_(widthsOf(columns_, size, width)) {}

    [[nodiscard]] Blocks blocks() const {
        Blocks blocks;
        if (!table_.headings.join(QString()).isEmpty())
            blocks.push_back(headingBlock());
        const auto heading = std::make_shared<const Block>(continuation(blocks.empty() ? Block() : blocks.front()));
        const std::size_t count = table_.rows.size();
        const bool hasGroups = isGrouped(table_);
        bool opensGroup = false;
        for (std::size_t row = 0; row < count; ++row) {
            const bool continues =
                hasGroups && row > 0 && textAt(table_.rows[row], 0) == textAt(table_.rows[row - 1], 0);
            // A group's first row is not left alone at the foot of a page.
            if (continues && opensGroup)
                blocks.back().keepsWithNext = true;
            opensGroup = !continues;
            Block& block = blocks.emplace_back(rowBlock(row, continues));
            block.repeatedHeading = heading;
            block.keepsWithNext = row + 1 < count && (count <= mostRowsKeptWhole || row + 1 < fewestRowsOnPage ||
                                                      row + fewestRowsOnPage >= count);
        }
        return blocks;
    }

private:
    struct Entry {
        Paragraph text;
        double left;
        Qt::Alignment alignment;
    };

    [[nodiscard]] std::vector<Entry> entriesOf(const std::function<QString(int)>& textOf, QFont::Weight weight) const {
        const QFont font = fontOf(size_, weight);
        std::vector<Entry> entries;
        double left = 0;
        for (std::size_t index = 0; index < columns_.size(); ++index) {
            const Column& column = columns_[index];
            const bool isRight = column.hasNumbers && index > 0;
            entries.push_back({{textOf(column.index), font, widths_[index] - 2 * padding - column.indent, 20},
                               left + padding + column.indent,
                               isRight ? Qt::AlignRight : Qt::AlignLeft});
            left += widths_[index];
        }
        return entries;
    }

    static double heightOf(std::span<const Entry> entries) {
        double height = entries.front().text.lineHeight();
        for (const Entry& entry : entries)
            height = std::max(height, entry.text.height());
        return height + 2 * rowPadding;
    }

    [[nodiscard]] Block headingBlock() const {
        const auto entries = entriesOf([&](int column) { return table_.headings[column]; }, QFont::DemiBold);
        const auto paint = [entries, width = width_](QPainter& painter, const Slot& slot) {
            painter.fillRect(QRectF(0, 0, width, slot.height), tint);
            for (const Entry& entry : entries)
                entry.text.paint(painter, {entry.left, slot.height - rowPadding - 3 - entry.text.height()}, deepAccent,
                                 entry.alignment);
            painter.fillRect(QRectF(0, slot.height - 1, width, 1), accent);
        };
        return {.height = heightOf(entries) + 5, .paint = paint, .keepsWithNext = true};
    }

    /// The headings, under a line that says which table goes on.
    [[nodiscard]] Block continuation(const Block& headings) const {
        if (table_.title.isEmpty())
            return headings;
        const Paragraph caption(translated(Text::tr("%1, continued").arg(table_.title.toStdString())),
                                fontOf(smallSize), width_, 1);
        const double top = caption.height() + 4;
        return {top + headings.height, [=](QPainter& painter, const Slot&) {
                    caption.paint(painter, {}, muted);
                    painter.translate(0, top);
                    if (headings.paint)
                        headings.paint(painter, {headings.height, true});
                }};
    }

    [[nodiscard]] Block rowBlock(std::size_t row, bool continuesGroup) const {
        const bool isSum = isTotal(table_, row);
        const bool isLast = row + 1 == table_.rows.size();
        auto entries = entriesOf([&](int column) { return textAt(table_.rows[row], column); },
                                 isSum ? QFont::DemiBold : QFont::Normal);
        const double height = heightOf(entries);
        const double ruleLeft = continuesGroup ? widths_.front() : 0;
        return {height, [=, entries = std::move(entries), width = width_](QPainter& painter, const Slot& slot) {
                    if (!slot.opensPage && row > 0)
                        painter.fillRect(QRectF(ruleLeft, 0, width - ruleLeft, isSum ? 1 : 0.6), isSum ? accent : rule);
                    for (const Entry& entry : std::span(entries).subspan(continuesGroup && !slot.opensPage ? 1 : 0))
                        entry.text.paint(painter, {entry.left, rowPadding}, textColour, entry.alignment);
                    if (isLast)
                        painter.fillRect(QRectF(0, slot.height - 0.6, width, 0.6), rule);
                }};
    }

    const Table& table_;
    Columns columns_;
    int size_;
    double width_;
    std::vector<double> widths_;
};

} // namespace

Blocks tableBlocks(const Table& table, double width) {
    if (table.rows.empty() || table.headings.isEmpty())
        return {};
    Columns columns;
    for (int index = 0; index < table.headings.size(); ++index) {
        columns.push_back(measured(table, index));
        if (index > 1 && !columns[index].hasNumbers && columns[index - 1].hasNumbers)
            columns[index].indent = 6;
    }
    // Smaller type reads better than many cells that wrap.
    int size = naturalWidthOf(columns, largestSize) > width ? largestSize - 1 : largestSize;
    while (size > smallestSize && leastWidthOf(columns, size) > width)
        --size;
    const bool fits = leastWidthOf(columns, size) <= width;
    size = fits ? size : smallestSize + 1;
    const std::vector<Columns> parts = fits ? std::vector<Columns>{columns} : split(columns, size, width);

    Blocks blocks;
    for (const Columns& part : parts) {
        const bool isFirst = blocks.empty();
        if (!table.title.isEmpty()) {
            const QString title =
                isFirst ? table.title : translated(Text::tr("%1, further columns").arg(table.title.toStdString()));
            Block& caption =
                blocks.emplace_back(textBlock(title, fontOf(bodySize, QFont::DemiBold), textColour, width));
            caption.gapAbove = 16;
            caption.keepsWithNext = true;
        }
        Blocks grid = Grid(table, part, size, width).blocks();
        grid.front().gapAbove = table.title.isEmpty() ? 12 : 5;
        append(blocks, std::move(grid));
    }
    if (!table.note.isEmpty()) {
        blocks.back().keepsWithNext = true;
        blocks.push_back(textBlock(table.note, fontOf(smallSize), muted, width));
    }
    return blocks;
}

} // namespace hearthplan::ui::print
