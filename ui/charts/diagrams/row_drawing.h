#pragma once

#include "ui/charts/diagrams/drawing.h"

namespace hearthplan::ui {

struct RowHeights {
    double least = 0; ///< with less, text would overlap
    double preferred = 0;
};

RowHeights heightsOf(const DiagramRow& row, double width, const QFont& font);

/// Title, note, diagrams and legend, from the origin. Diagrams that would be too narrow side by side go one beneath
/// the other.
Drawing drawingOf(const DiagramRow& row, QSizeF size, const QFont& font, const QPalette& palette);

} // namespace hearthplan::ui
