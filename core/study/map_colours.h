#pragma once

#include "model/footprint.h"
#include "model/lines.h"
#include "study/cell.h"
#include "study/hue.h"

namespace hearthplan {

/// A street or a pipe.
struct MapLine {
    GeoLine points;
    Hue hue = Hue::Neutral;
    double widthPx = 1;
};

struct MapMark {
    GeoPoint place;
    QString label;
    bool hasDot = true;
};

/// How the buildings change: for each year from the first, each building's position in the legend.
struct MapYears {
    static constexpr std::uint8_t notThere = 255;

    int first = 0;
    std::vector<std::vector<std::uint8_t>> entries;
};

/// The buildings on the map, coloured by a cell for each household of the study.
struct MapColours {
    QString title;
    std::vector<Cell> cells;
    std::vector<std::pair<QString, Hue>> legend; ///< for texts whose colours are fixed
    std::vector<MapLine> lines;
    std::vector<MapMark> marks;
    /// Buildings that take the place of the study's households. One with an empty text is not drawn.
    std::shared_ptr<const std::vector<Footprint>> buildings;
    /// For a slider. Where there is none, `cells` are shown.
    std::shared_ptr<const MapYears> years;
};

} // namespace hearthplan
