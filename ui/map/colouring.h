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
    std::vector<QColor> colours; ///< invalid for a building that is not to be drawn
    std::vector<MapLine> lines;
    std::vector<MapMark> marks;
    std::shared_ptr<const std::vector<Footprint>> buildings; ///< in place of the study's households
};

/// Numbers fall into round classes from light to dark, and texts get colours of their own; both are safe for
/// colour-blind readers. A missing number is grey.
Colouring colouringOf(const QString& title, std::vector<Cell> cells);
Colouring colouringOf(const MapColours& map);
/// The map must have that year.
Colouring colouringOf(const MapColours& map, int year);

} // namespace hearthplan::ui
