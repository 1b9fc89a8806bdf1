#pragma once

#include <QTableView>

#include <set>

namespace hearthplan::ui {

class BuildingModel;
class Document;

/// The table of buildings. Its selected rows are the document's selection, and it pastes to and from a spreadsheet.
class BuildingTable : public QTableView {
    Q_OBJECT

public:
    BuildingTable(Document& document, BuildingModel& model, QWidget* parent = nullptr);

    /// Catches up with the document's selection.
    void showSelection();

    /// With the headings, if whole rows are selected.
    void copy();
    /// From the current cell on; one value fills all selected cells. Under a row of our headings, columns go by those
    /// and rows by name.
    void paste();

signals:
    void selectedByUser();

protected:
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;

private:
    class Delegate;

    void fillSelected(const QString& text, const QString& description, int onlyColumn = -1);
    void fitColumns();
    [[nodiscard]] std::set<int> selectedHouseholds() const;

    Document& document_;
    BuildingModel& model_;
    bool isFollowing_ = false;
};

} // namespace hearthplan::ui
