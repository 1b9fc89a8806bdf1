#pragma once

#include "study/building_columns.h"

#include <QAbstractTableModel>
#include <QCache>

namespace hearthplan::ui {

class Document;

/// The households as rows, in the chosen order, under the chosen columns. Inputs can be edited.
class BuildingModel : public QAbstractTableModel {
    Q_OBJECT

public:
    explicit BuildingModel(Document& document, QObject* parent = nullptr);

    [[nodiscard]] const std::vector<BuildingColumn>& allColumns() const { return all_; }
    [[nodiscard]] const BuildingColumn& column(int position) const { return columnNamed(all_, shown_[position]); }
    [[nodiscard]] bool shows(const std::string& key) const;
    void setShown(const std::string& key, bool shown);

    [[nodiscard]] int householdAt(int row) const { return order_[row]; }
    /// One cell for each household, in the study's order.
    [[nodiscard]] std::vector<Cell> cellsOf(const BuildingColumn& column);

    /// Catches up with the document.
    void refresh();

    struct Entry {
        QModelIndex cell;
        QString text;
    };

    /// Enters all as one undo step, or none. Cells whose text stays the same, and results, are passed over.
    bool enter(const std::vector<Entry>& entries, const QString& description);

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& at, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& at) const override;
    void sort(int position, Qt::SortOrder order) override;

signals:
    void refused(const QStringList& reasons);

private:
    [[nodiscard]] const BuildingRow& rowOf(int household) const;

    Document& document_;
    Study study_; ///< as last refreshed, which is what the rows refer to
    std::vector<BuildingColumn> all_;
    std::vector<std::string> shown_;
    std::vector<int> order_;
    mutable QCache<int, BuildingRow> rows_{200};
    /// The input column last asked for in full, with the digests of the households that its cells were made from.
    std::string keptKey_;
    std::vector<std::pair<std::uint64_t, Cell>> keptCells_;
};

} // namespace hearthplan::ui
