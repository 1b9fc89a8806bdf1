#pragma once

#include "study/presentation.h"

#include <QTableView>

class QSortFilterProxyModel;

namespace hearthplan::ui {

/// Shows a Table. The selection, or else all of it, copies to a spreadsheet.
class TableView : public QTableView {
    Q_OBJECT

public:
    explicit TableView(QWidget* parent = nullptr);

    /// Keeps the selection and the sorting while the shape stays the same.
    void setTable(const Table& table);
    /// As tall as its rows, for a page that scrolls as a whole.
    void fitHeightToRows();

    /// Rows as the Table has them, however they are sorted; -1 for none.
    [[nodiscard]] int currentRow() const;
    void setCurrentRow(int row);

    void copy() const;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitColumns();

    class Model;
    Model* model_;
    QSortFilterProxyModel* sorted_;
};

} // namespace hearthplan::ui
