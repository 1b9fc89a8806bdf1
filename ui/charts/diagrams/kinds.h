#pragma once

#include "ui/charts/diagrams/sketch.h"

// What each kind of diagram provides to the row.
namespace hearthplan::ui {

/// The room that a diagram asks for at some width.
struct Needs {
    double leastWidth = 0; ///< with less, the diagrams of a row go one beneath the other
    double leastHeight = 0;
    double height = 0;
};

/// An entry of the row's legend.
struct Key {
    enum class Swatch { Square, Line, Dot, Ring };

    QString name;
    Hue hue = Hue::Neutral;
    Swatch swatch = Swatch::Square;

    bool operator==(const Key&) const = default;
};

/// A diagram's place in its row.
template <class Kind>
struct Setting {
    QRectF area;
    std::vector<const Kind*> onScale; ///< the diagram itself, and those that share its scale
    const std::vector<Key>& keys;
};

/// For the plots, which stretch to any height.
inline Needs plotNeeds(const Sketch& sketch) {
    return {12 * sketch.line(), 9 * sketch.line(), 18 * sketch.line()};
}

Needs needsOf(const Sketch& sketch, const BarList& list, double width);
Needs needsOf(const Sketch& sketch, const Sankey& sankey, double width);

// Each gives an empty Reader, and draws nothing, if the diagram holds nothing that can be drawn.
Reader draw(Sketch& sketch, const XyPlot& plot, const Setting<XyPlot>& setting);
Reader draw(Sketch& sketch, const BarList& list, const Setting<BarList>& setting);
Reader draw(Sketch& sketch, const BlockChart& chart, const Setting<BlockChart>& setting);
Reader draw(Sketch& sketch, const HeatMap& map, const Setting<HeatMap>& setting);
Reader draw(Sketch& sketch, const Sankey& sankey, const Setting<Sankey>& setting);
Reader draw(Sketch& sketch, const RadarChart& chart, const Setting<RadarChart>& setting);

void addKeys(std::vector<Key>& keys, const XyPlot& plot);
void addKeys(std::vector<Key>& keys, const BarList& list);
void addKeys(std::vector<Key>& keys, const BlockChart& chart);
void addKeys(std::vector<Key>& keys, const RadarChart& chart);

/// Unless it has no name, or is there already.
void addKey(std::vector<Key>& keys, const Key& key);
void drawRing(Sketch& sketch, QPointF centre, Hue hue);

} // namespace hearthplan::ui
