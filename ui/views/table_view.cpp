#include "ui/views/table_view.h"

#include "study/wording.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QScrollBar>

namespace hearthplan::ui {
namespace {

constexpr int copyRole = Qt::UserRole;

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

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(table_.rows.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override {
        return static_cast<int>(table_.headings.size());
    }

    [[nodiscard]] QVariant data(const QModelIndex& at, int role) const override {
        const Cell& cell = table_.rows[at.row()][at.column()];
        const auto* number = std::get_if<Number>(&cell);
        switch (role) {
        case Qt::DisplayRole:
            return formatted(cell);
        case Qt::TextAlignmentRole:
            return QVariant::fromValue(Qt::AlignVCenter | (number ? Qt::AlignRight : Qt::AlignLeft));
        case copyRole:
            return spreadsheetText(cell);
        default:
            return {};
        }
    }

    [[nodiscard]] QVariant headerData(int column, Qt::Orientation orientation, int role) const override {
        if (orientation == Qt::Horizontal && role == Qt::DisplayRole)
            return table_.headings.value(column);
        const bool followsCells =
            orientation == Qt::Horizontal && role == Qt::TextAlignmentRole && !table_.rows.empty();
        return followsCells ? data(index(0, column), role) : QVariant();
    }

private:
    Table table_;
};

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
    fitColumns();
}

/// Each column gets what it needs, and an equal share of what is left.
void TableView::fitColumns() {
    const int count = model_->columnCount({});
    resizeColumnsToContents();
    const int spare = count == 0 ? 0 : std::max(0, viewport()->width() - horizontalHeader()->length()) / count;
    for (int column = 0; column < count; ++column)
        setColumnWidth(column, columnWidth(column) + spare);
}

void TableView::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    fitColumns();
}

void TableView::fitHeightToRows() {
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFixedHeight(horizontalHeader()->sizeHint().height() + verticalHeader()->length() +
                   horizontalScrollBar()->sizeHint().height());
}

void TableView::copy() const {
    const QItemSelectionModel* selected = selectionModel();
    const bool wholeTable = selected->selectedIndexes().size() <= 1;
    QStringList lines;
    for (int row = -1; row < model_->rowCount({}); ++row) {
        QStringList cells;
        for (int column = 0; column < model_->columnCount({}); ++column) {
            if (wholeTable || selected->columnIntersectsSelection(column))
                cells += (row < 0 ? model_->headerData(column, Qt::Horizontal, Qt::DisplayRole)
                                  : model_->index(row, column).data(copyRole))
                             .toString();
        }
        if (wholeTable || row < 0 || selected->rowIntersectsSelection(row))
            lines += cells.join(u'\t');
    }
    QGuiApplication::clipboard()->setText(lines.join(u'\n') + u'\n');
}

} // namespace hearthplan::ui
