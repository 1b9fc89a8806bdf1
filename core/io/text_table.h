#pragma once

#include <QStringList>

#include <vector>

namespace hearthplan {

/// The cells of a delimited text file, trimmed and unquoted. Rows with nothing in them are left out.
struct TextTable {
    struct Row {
        int line = 0; ///< counted from 1
        QStringList cells;

        [[nodiscard]] QString cell(int column) const { return cells.value(column); }
    };

    std::vector<Row> rows;
    QChar separator;
};

/// Works out the separator (tab, semicolon, bar or comma) from the text, unless one is given.
TextTable splitTable(QStringView text, QChar separator = {});

} // namespace hearthplan
