#pragma once

#include "io/series/stamp.h"

namespace hearthplan::series {

/// A table, taken apart into titles, column names and rows of data.
struct TableShape {
    std::vector<TextTable::Row> titles;
    QStringList names; ///< empty if there is no row of them
    std::vector<TextTable::Row> rows;
    QChar separator;
    Notation notation = Notation::Written;
    std::vector<int> stampColumns; ///< none in a table without dates
    std::vector<int> partColumns;  ///< year, month and day, from which a stamp column was put together
    int leftOutCount = 0;          ///< rows among and below the data: totals, notes, repeated names

    [[nodiscard]] int columnCount() const;
};

/// Whether the cell is a number with either decimal mark, and perhaps a unit.
bool holdsNumber(const QString& cell);

/// Throws InputError, without a file name.
TableShape shapeOf(TextTable table);

} // namespace hearthplan::series
