#include "ui/views/table_view.h"

#include "study/wording.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QResizeEvent>
#include <QScrollBar>
#include <QTextDocument>

#include <numeric>

namespace hearthplan::ui {
namespace {

constexpr int copyRole = Qt::UserRole;
constexpr int paddingPx = 18;
constexpr int mostHeadingLines = 3;
constexpr int longText = 24; ///< characters; a longer text may be elided, and has a tooltip

/// Breaks between words; a word that is wider than `width` gets a line of its own.
QStringList linesOf(const QString& text, const QFontMetrics& metrics, int width) {
    QStringList lines;
    for (const QString& word : text.simplified().split(u' ')) {
        if (!lines.isEmpty() && metrics.horizontalAdvance(lines.back() + u' ' + word) <= width)
            lines.back() += u' ' + word;
        else
            lines += word;
    }
    return lines;
}

/// The least width, from `width` up, at which a heading takes only a few lines.
int wrappedWidth(const QString& heading, const QFontMetrics& metrics, int width) {
    while (linesOf(heading, metrics, width).size() > mostHeadingLines)
        width += metrics.height();
    for (const QString& line : linesOf(heading, metrics, width))
        width = std::max(width, metrics.horizontalAdvance(line));
    return width;
}

} // namespace

class TableView::Model : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void setTable(const Table& table) {
        if (table.rows.size() == table_.rows.size() && table.headings == table_.headings && !table.rows.empty()) {
            table_ = table;
            emit dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
        } else {
            beginResetModel();
            table_ = table;
            endResetModel();
        }
    }

    [[nodiscard]] const Table& table() const { return table_; }

    void setWrappedHeadings(const QStringList& headings) {
        if (std::exchange(wrappedHeadings_, headings) != headings && !headings.isEmpty())
            emit headerDataChanged(Qt::Horizontal, 0, columnCount({}) - 1);
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(table_.rows.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override {
        return static_cast<int>(table_.headings.size());
    }

    [[nodiscard]] QVariant data(const QModelIndex& at, int role) const override {
        if (at.column() >= std::ssize(table_.rows[at.row()]))
            return {};
        const Cell& cell = table_.rows[at.row()][at.column()];
        const auto* number = std::get_if<Number>(&cell);
        switch (role) {
        case Qt::DisplayRole:
            return formatted(cell);
        case Qt::TextAlignmentRole:
            return QVariant::fromValue(Qt::AlignVCenter | (number ? Qt::AlignRight : Qt::AlignLeft));
        case Qt::ToolTipRole:
            return number || formatted(cell).size() < longText ? QString() : plainToolTip(formatted(cell));
        case copyRole:
            return spreadsheetText(cell);
        default:
            return {};
        }
    }

    [[nodiscard]] QVariant headerData(int column, Qt::Orientation orientation, int role) const override {
        if (orientation != Qt::Horizontal)
            return {};
        if (role == Qt::DisplayRole)
            return wrappedHeadings_.value(column);
        if (role != Qt::TextAlignmentRole)
            return {};
        const bool hasNumbers = std::ranges::any_of(table_.rows, [column](const std::vector<Cell>& cells) {
            return column < std::ssize(cells) && std::holds_alternative<Number>(cells[column]);
        });
        return QVariant::fromValue(Qt::AlignBottom | (hasNumbers ? Qt::AlignRight : Qt::AlignLeft));
    }

private:
    Table table_;
    QStringList wrappedHeadings_;
};

QString plainToolTip(const QString& text) {
    return text.isEmpty() ? text : Qt::convertFromPlainText(text, Qt::WhiteSpaceNormal);
}

void styleTable(QTableView& table) {
    table.setFrameShape(QFrame::NoFrame);
    table.setShowGrid(false);
    table.setAlternatingRowColors(true);
    table.setWordWrap(false);
    table.setTabKeyNavigation(false);
    table.setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    table.verticalHeader()->hide();
    table.verticalHeader()->setDefaultSectionSize(table.fontMetrics().height() + 10);
    table.horizontalHeader()->setHighlightSections(false);
    table.horizontalHeader()->setResizeContentsPrecision(40);
    table.horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
}

TableView::TableView(QWidget* parent) : QTableView(parent), model_(new Model(this)) {
    QTableView::setModel(model_);
    styleTable(*this);

    auto* copyAction = new QAction(tr("Copy"), this);
    copyAction->setShortcut(QKeySequence::Copy);
    copyAction->setShortcutContext(Qt::WidgetShortcut);
    connect(copyAction, &QAction::triggered, this, &TableView::copy);
    addAction(copyAction);
    setContextMenuPolicy(Qt::ActionsContextMenu);
}

void TableView::setTable(const Table& table) {
    model_->setTable(table);
    measureCells();
    fitColumns();
}

/// Only the longest texts of a column are measured, which keeps long tables quick.
void TableView::measureCells() {
    const Table& table = model_->table();
    cellWidths_.assign(table.headings.size(), 0);
    for (std::size_t column = 0; column < cellWidths_.size(); ++column) {
        qsizetype longest = 0;
        for (const std::vector<Cell>& cells : table.rows) {
            const QString text = column < cells.size() ? formatted(cells[column]) : QString();
            longest = std::max(longest, text.size());
            if (4 * text.size() > 3 * longest)
                cellWidths_[column] = std::max(cellWidths_[column], fontMetrics().horizontalAdvance(text));
        }
    }
}

/// Each column gets what its cells need. What is left goes first to unwrapping the headings, then to all alike.
void TableView::fitColumns() {
    const QStringList& headings = model_->table().headings;
    const int count = static_cast<int>(headings.size());
    const QFontMetrics metrics = horizontalHeader()->fontMetrics();
    const int widestCell = std::max(viewport()->width() / 3, 18 * fontMetrics().height());
    std::vector<int> widths;
    std::vector<int> wishes;
    for (int column = 0; column < count; ++column) {
        widths.push_back(wrappedWidth(headings[column], metrics, std::min(cellWidths_[column], widestCell)));
        wishes.push_back(std::max(
            {0, metrics.horizontalAdvance(headings[column]) - widths.back(), cellWidths_[column] - widths.back()}));
    }
    const int spare = std::max(0, viewport()->width() - std::reduce(widths.begin(), widths.end()) - count * paddingPx);
    const int wished = std::reduce(wishes.begin(), wishes.end());
    QStringList wrapped;
    for (int column = 0; column < count; ++column) {
        const int width = widths[column] + (wished > spare ? wishes[column] * spare / wished
                                                           : wishes[column] + (spare - wished) / count);
        setColumnWidth(column, width + paddingPx);
        wrapped += linesOf(headings[column], metrics, width).join(u'\n');
    }
    model_->setWrappedHeadings(wrapped);
    updateGeometries();
    if (fitsHeight_)
        setFixedHeight(horizontalHeader()->sizeHint().height() + verticalHeader()->length() +
                       horizontalScrollBar()->sizeHint().height());
}

void TableView::changeEvent(QEvent* event) {
    QTableView::changeEvent(event);
    if (event->type() == QEvent::FontChange) {
        measureCells();
        fitColumns();
    }
}

void TableView::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    if (event->size().width() != event->oldSize().width())
        fitColumns();
}

void TableView::fitHeightToRows() {
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    if (!std::exchange(fitsHeight_, true))
        fitColumns();
}

void TableView::copy() const {
    const QItemSelectionModel* selected = selectionModel();
    const bool wholeTable = selected->selectedIndexes().size() <= 1;
    QStringList lines;
    for (int row = -1; row < model_->rowCount({}); ++row) {
        QStringList cells;
        for (int column = 0; column < model_->columnCount({}); ++column) {
            if (wholeTable || selected->columnIntersectsSelection(column))
                cells += row < 0 ? spreadsheetText(model_->table().headings[column])
                                 : model_->index(row, column).data(copyRole).toString();
        }
        if (wholeTable || row < 0 || selected->rowIntersectsSelection(row))
            lines += cells.join(u'\t');
    }
    QGuiApplication::clipboard()->setText(lines.join(u'\n') + u'\n');
}

} // namespace hearthplan::ui
