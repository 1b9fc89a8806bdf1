#pragma once

#include "report/report.h"

class QDateTime;

namespace hearthplan {

/// "First: second", or whichever is not empty.
QString joined(const QString& first, const QString& second);

/// One table of a report, for a spreadsheet.
struct Sheet {
    QString name;    ///< distinct, and valid for a worksheet and for a file on every system
    QString chapter; ///< empty for a sheet that draws on all
    Table table;
    /// Set where each row is a step of the year. Its start comes first, under the first heading, and is not a cell.
    std::optional<TimeAxis> axis;

    /// "Chapter: table"
    [[nodiscard]] QString title() const;
    /// Local standard time, as UTC so that no summer time applies.
    [[nodiscard]] QDateTime startOf(int step) const;
};

/// The key figures, all the text, and then each chapter's tables and the data of its maps, diagrams and charts.
std::vector<Sheet> sheetsOf(const Report& report);

} // namespace hearthplan
