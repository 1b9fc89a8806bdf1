#pragma once

#include "study/presentation.h"

#include <QColor>

namespace hearthplan::ui {

/// A colour for each building, and the legend that explains them.
struct Colouring {
    struct Entry {
        QColor colour;
        QString label;
    };

    QString title;
    std::vector<Entry> legend;
    std::vector<Cell> cells;
    std::vector<QColor> colours;
};

/// Numbers fall into round classes from light to dark, and texts get colours of their own; both are safe for
/// colour-blind readers. A missing number is grey.
Colouring colouringOf(const QString& title, std::vector<Cell> cells);
Colouring colouringOf(const MapColours& map);

} // namespace hearthplan::ui
