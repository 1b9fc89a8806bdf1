#pragma once

#include "io/files.h"
#include "io/text_table.h"

#include "support/checks.h"

#include <QHash>

namespace hearthplan::test {

using NamedCells = QHash<QString, QString>;

/// The rows of a CSV file of the reference data, by the names in its first row.
inline std::vector<NamedCells> referenceRows(const QString& name) {
    const TextTable table = splitTable(decodeText(readFile(referencePath(name))), u',');
    std::vector<NamedCells> rows(table.rows.size() - 1);
    for (std::size_t row = 0; row < rows.size(); ++row) {
        for (int column = 0; column < table.rows[0].cells.size(); ++column)
            rows[row][table.rows[0].cell(column)] = table.rows[row + 1].cell(column);
    }
    return rows;
}

} // namespace hearthplan::test
