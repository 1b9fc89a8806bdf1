#pragma once

#include "io/numbers.h"
#include "model/series.h"

#include <map>

namespace hearthplan {

/// A delimited text file with one row per step of the year, under a row of column names. Titles above are skipped.
class SeriesFile {
public:
    /// Throws InputError.
    explicit SeriesFile(const QString& path);

    [[nodiscard]] QStringList columnNames() const;
    /// An empty name will do where there is only one column. Throws InputError, naming the line.
    SharedSeriesData column(const QString& name, std::optional<DecimalMark> mark = {});

private:
    [[nodiscard]] int columnIndex(const QString& name) const;
    [[nodiscard]] Profile readColumn(int column, std::optional<DecimalMark> mark) const;

    QString path_;
    TextTable table_;
    int firstDataRow_ = 0;
    std::map<std::pair<int, std::optional<DecimalMark>>, SharedSeriesData> read_;
};

} // namespace hearthplan
