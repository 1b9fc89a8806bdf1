#pragma once

#include "study/presentation.h"

#include <QTableView>

namespace hearthplan::ui {

/// The look that all tables share.
void styleTable(QTableView& table);

/// Tooltips take anything that looks like markup for markup; this one shows `text` as it is.
QString plainToolTip(const QString& text);

/// Shows a Table. The selection, or else all of it, copies to a spreadsheet.
class TableView : public QTableView {
    Q_OBJECT

public:
    explicit TableView(QWidget* parent = nullptr);

    /// Keeps the selection while the shape stays the same.
    void setTable(const Table& table);
    /// As tall as its rows, for a page that scrolls as a whole.
    void fitHeightToRows();

    void copy() const;

protected:
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void measureCells();
    void fitColumns();

    class Model;
    Model* model_;
    std::vector<int> cellWidths_; ///< what each column needs; measured once for each table
    bool fitsHeight_ = false;
};

} // namespace hearthplan::ui
