#pragma once

#include "model/time_axis.h"
#include "study/hue.h"

#include <QStringList>

#include <variant>

// Pictures of results that do not run along the calendar.
namespace hearthplan {

struct PointSet {
    enum class Style {
        Line,
        Dots,
        DottedLine, ///< a line, with a dot at each point
        Highlight,  ///< large marks with their labels written out, as for an optimum
        Area,       ///< piled on the areas before it, which have the same x
    };

    QString name;
    Hue hue = Hue::Neutral;
    Style style = Style::Line;
    std::vector<double> x;
    std::vector<double> y; ///< NaN is a gap
    QStringList labels;    ///< none, or what each point is
};

/// One number against another: a cost curve, a duration curve, a cloud of scenarios.
struct XyPlot {
    QString title;
    QString xLabel; ///< with its unit
    QString yUnit;
    std::vector<PointSet> sets;
    bool hasWholeX = false; ///< x counts things, such as ranks or years
};

struct BarSet {
    QString name;
    Hue hue = Hue::Neutral;
    std::vector<double> values; ///< one for each name of the list; NaN is no bar
    /// Empty, or the ends of a whisker through each bar.
    std::vector<double> lows;
    std::vector<double> highs;
};

/// Horizontal bars beside their names, which may be long.
struct BarList {
    enum class Layout {
        Grouped,
        Stacked, ///< positive values to the right and negative ones to the left
        Tornado, ///< on one line, each from `base` to its value
    };

    QString title;
    QString unit;
    QStringList names;
    std::vector<BarSet> sets;
    Layout layout = Layout::Grouped;
    double base = 0;
    int decimals = 0;
};

/// Bars side by side, each with a width of its own, as in an abatement cost curve.
struct BlockChart {
    struct Block {
        QString name;
        Hue hue = Hue::Neutral;
        double width = 0;
        double height = 0;
    };

    QString title;
    QString xLabel; ///< with its unit
    QString yUnit;
    std::vector<Block> blocks;
};

/// A year of steps, with the days across and the time of day down.
struct HeatMap {
    QString title;
    QString unit;
    TimeAxis axis;
    std::vector<double> values; ///< empty while they are being computed
    Hue hue = Hue::Neutral;
    Hue negativeHue = Hue::Neutral;
};

/// Flows from left to right. The links form no circle.
struct Sankey {
    struct Node {
        QString name;
        Hue hue = Hue::Neutral;
    };
    struct Link {
        int from = 0;
        int to = 0;
        double value = 0;
    };

    QString title;
    QString unit;
    std::vector<Node> nodes;
    std::vector<Link> links;
};

/// A few alternatives on several measures. Each spoke runs from the lowest value on it to the highest.
struct RadarChart {
    struct Shape {
        QString name;
        Hue hue = Hue::Neutral;
        std::vector<double> values; ///< one for each spoke
    };

    QString title;
    QStringList spokes; ///< with their units
    std::vector<Shape> shapes;
};

using Diagram = std::variant<XyPlot, BarList, BlockChart, HeatMap, Sankey, RadarChart>;

/// One to three diagrams of one kind, side by side under one legend.
struct DiagramRow {
    QString title;
    std::vector<Diagram> diagrams;
    QString note; ///< how to read it
    bool sharesScale = false;
};

} // namespace hearthplan
