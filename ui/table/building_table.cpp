#include "ui/table/building_table.h"

#include "io/text_table.h"
#include "study/wording.h"
#include "ui/document.h"
#include "ui/table/building_model.h"
#include "ui/table/column_menu.h"
#include "ui/views/table_view.h"
#include "ui/waiting.h"

#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenu>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>

namespace hearthplan::ui {
namespace {

/// Empty lines count, unlike in a file: they are empty cells of a pasted column.
std::vector<QStringList> pastedRows(QString text) {
    text.remove(u'\r');
    if (text.endsWith(u'\n'))
        text.chop(1);
    std::vector<QStringList> rows;
    for (const QString& line : text.split(u'\n')) {
        const TextTable split = splitTable(line, u'\t');
        rows.push_back(split.rows.empty() ? line.split(u'\t') : split.rows[0].cells);
    }
    return rows;
}

} // namespace

/// Offers a choice's values, and enters what is typed in all selected cells of the column.
class BuildingTable::Delegate : public QStyledItemDelegate {
public:
    explicit Delegate(BuildingTable* table) : QStyledItemDelegate(table), table_(table) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option, const QModelIndex& at) const override {
        const Field& field = *table_->model_.column(at.column()).field;
        if (field.choices.empty())
            return QStyledItemDelegate::createEditor(parent, option, at);
        auto* box = new QComboBox(parent);
        box->addItem(QStringLiteral("–"));
        for (const Choice& choice : field.choices)
            box->addItem(translated(choice.label));
        QObject::connect(box, &QComboBox::activated, table_, [table = table_, box] {
            table->commitData(box);
            table->closeEditor(box, NoHint);
        });
        return box;
    }

    /// Only as it opens: results that arrive meanwhile must not overwrite what is being typed.
    void setEditorData(QWidget* editor, const QModelIndex& at) const override {
        if (!editor->isVisible())
            QStyledItemDelegate::setEditorData(editor, at);
    }

    void setModelData(QWidget* editor, QAbstractItemModel* /*model*/, const QModelIndex& at) const override {
        const auto* box = qobject_cast<QComboBox*>(editor);
        const QString text = box ? box->currentText() : static_cast<QLineEdit*>(editor)->text();
        if (table_->selectionModel()->isSelected(at) && text != at.data(Qt::EditRole).toString() &&
            table_->model_.column(at.column()).key != "name")
            table_->fillSelected(text, BuildingTable::tr("Edit the table"), at.column());
        else
            table_->model_.enter({{at, text}}, BuildingTable::tr("Edit the table"));
    }

private:
    BuildingTable* table_;
};

BuildingTable::BuildingTable(Document& document, BuildingModel& model, QWidget* parent)
    : QTableView(parent), document_(document), model_(model) {
    setObjectName("buildings");
    QTableView::setModel(&model);
    setItemDelegate(new Delegate(this));
    styleTable(*this);
    setSortingEnabled(true);
    // Above the heading, where it covers no text.
    horizontalHeader()->setStyleSheet(QStringLiteral("QHeaderView::up-arrow, QHeaderView::down-arrow { "
                                                     "subcontrol-position: top center; width: 8px; height: 6px; }"));

    const auto add = [this](const QString& text, QKeySequence::StandardKey key, auto slot) {
        addAction(text, key, this, slot)->setShortcutContext(Qt::WidgetShortcut);
    };
    add(tr("Copy"), QKeySequence::Copy, &BuildingTable::copy);
    add(tr("Paste"), QKeySequence::Paste, &BuildingTable::paste);
    add(tr("Clear the cells"), QKeySequence::Delete, [this] { fillSelected({}, tr("Clear cells")); });
    auto* columns = new QMenu(tr("Columns"), this);
    addAction(columns->menuAction());
    setContextMenuPolicy(Qt::ActionsContextMenu);
    connect(columns, &QMenu::aboutToShow, this, [this, columns] {
        fillColumnMenu(
            *columns, model_.allColumns(), [this](const std::string& key) { return model_.shows(key); },
            [this](const std::string& key) { model_.setShown(key, !model_.shows(key)); });
    });

    connect(&model, &BuildingModel::modelReset, this, &BuildingTable::fitColumns);
    connect(&model, &BuildingModel::modelReset, this, &BuildingTable::showSelection);
    // Queued, so that the message does not take the focus from an editor that is still closing.
    connect(
        &model, &BuildingModel::refused, this,
        [this](const QStringList& reasons) { showFailure(this, tr("Nothing was changed."), reasons); },
        Qt::QueuedConnection);
    fitColumns();
}

void BuildingTable::fitColumns() {
    const int digit = fontMetrics().horizontalAdvance(u'0');
    for (int column = 0; column < model_.columnCount(); ++column) {
        const int heading = fontMetrics().horizontalAdvance(model_.column(column).heading()) + 4 * digit;
        setColumnWidth(column, std::max(heading, std::min(sizeHintForColumn(column) + digit, 30 * digit)));
    }
}

std::set<int> BuildingTable::selectedHouseholds() const {
    Selection households;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row)
            households.insert(model_.householdAt(row));
    }
    return households;
}

void BuildingTable::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) {
    QTableView::selectionChanged(selected, deselected);
    if (!isFollowing_) {
        document_.select(selectedHouseholds());
        emit selectedByUser();
    }
}

void BuildingTable::showSelection() {
    const Selection& wanted = document_.selection();
    if (selectedHouseholds() == wanted)
        return;
    const QScopedValueRollback guard(isFollowing_, true);
    QItemSelection rows;
    for (int first = 0, row = 0; row <= model_.rowCount(); ++row) {
        if (row < model_.rowCount() && wanted.contains(model_.householdAt(row)))
            continue;
        if (row > first)
            rows.select(model_.index(first, 0), model_.index(row - 1, model_.columnCount() - 1));
        first = row + 1;
    }
    if (!rows.isEmpty())
        selectionModel()->setCurrentIndex(model_.index(rows.first().top(), std::max(0, columnAt(0))),
                                          QItemSelectionModel::NoUpdate);
    selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
}

void BuildingTable::copy() {
    std::set<int> rows;
    std::set<int> columns;
    for (const QModelIndex& cell : selectionModel()->selectedIndexes()) {
        rows.insert(cell.row());
        columns.insert(cell.column());
    }
    if (std::ssize(columns) == model_.columnCount())
        rows.insert(-1);
    QString text;
    for (const int row : rows) {
        QStringList cells;
        for (const int column : columns)
            cells +=
                row < 0 ? model_.column(column).heading() : model_.index(row, column).data(Qt::EditRole).toString();
        text += cells.join(u'\t') + u'\n';
    }
    QGuiApplication::clipboard()->setText(text);
}

void BuildingTable::fillSelected(const QString& text, const QString& description, int onlyColumn) {
    std::vector<BuildingModel::Entry> entries;
    for (const QModelIndex& cell : selectionModel()->selectedIndexes()) {
        const bool clearsName = text.isEmpty() && model_.column(cell.column()).key == "name";
        if ((onlyColumn < 0 || cell.column() == onlyColumn) && !clearsName)
            entries.push_back({cell, text});
    }
    model_.enter(entries, description);
}

void BuildingTable::paste() {
    std::vector<QStringList> rows = pastedRows(QGuiApplication::clipboard()->text());
    if (rows.size() == 1 && rows[0].size() == 1) {
        fillSelected(rows[0][0], tr("Paste"));
        return;
    }
    QStringList headings;
    for (int column = 0; column < model_.columnCount(); ++column)
        headings += model_.column(column).heading();
    const QStringList given = rows[0];
    const bool hasHeadings = std::ranges::any_of(given, [&](const QString& cell) { return headings.contains(cell); });
    const qsizetype nameAt = hasHeadings ? given.indexOf(headings[0]) : -1;
    QHash<QString, int> rowOfName;
    for (int row = 0; nameAt >= 0 && row < model_.rowCount(); ++row)
        rowOfName[model_.index(row, 0).data(Qt::EditRole).toString()] = row;

    const QItemSelection selected = selectionModel()->selection();
    const QModelIndex corner = selected.isEmpty() ? model_.index(0, 0) : QModelIndex(selected.first().topLeft());
    std::vector<BuildingModel::Entry> entries;
    QStringList reasons;
    for (int line = hasHeadings ? 1 : 0, offset = 0; line < std::ssize(rows); ++line, ++offset) {
        const int row = nameAt >= 0 ? rowOfName.value(rows[line].value(nameAt), -1) : corner.row() + offset;
        for (int cell = 0; cell < rows[line].size(); ++cell) {
            const QModelIndex target = model_.index(
                row, hasHeadings ? static_cast<int>(headings.indexOf(given.value(cell))) : corner.column() + cell);
            if (target.isValid())
                entries.push_back({target, rows[line][cell]});
            else if (row < 0)
                reasons += tr("There is no building called “%1”.").arg(rows[line].value(nameAt));
            else if (row >= model_.rowCount() || !hasHeadings)
                reasons += tr("The pasted cells reach beyond the table.");
            else
                reasons += tr("The table shows no column “%1”.").arg(given.value(cell));
        }
    }
    reasons.removeDuplicates();
    if (reasons.isEmpty())
        model_.enter(entries, tr("Paste"));
    else
        emit model_.refused(reasons.mid(0, 10));
}

} // namespace hearthplan::ui
