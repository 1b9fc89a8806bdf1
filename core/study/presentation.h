#pragma once

#include "model/time_axis.h"

#include <QString>
#include <QStringList>

#include <variant>
#include <vector>

namespace hearthplan {

/// What a trace shows. Each has one colour everywhere.
enum class Hue {
    Grid,
    Export,
    Pv,
    Battery,
    Vehicle,
    Appliances,
    SpaceHeating,
    HotWater,
    Generator,
    Element,
    Cooling,
    Fuel,
    Outdoor,
    Indoor,
    Simulation,
    Sems,
    Neutral,
};

enum class Mark {
    StackUp,    ///< piled upward from zero
    StackDown,  ///< piled downward from zero; the values themselves are positive
    Bar,        ///< side by side with the other bars of its category
    Line,       ///< through the middle of each step
    DashedLine, ///< a limit or a reference
};

struct Trace {
    QString name;
    Hue hue = Hue::Neutral;
    Mark mark = Mark::Line;
    /// One per step or category. Over time they are levels (kW, °C), so that a mean stands for a longer step.
    std::vector<double> values;
};

struct Chart {
    QString title;
    QString unit;
    std::variant<TimeAxis, QStringList> domain; ///< a year of steps, or named categories
    std::vector<Trace> traces;
};

/// Charts that are read against each other: side by side, on one scale, under one legend.
struct ChartRow {
    QString title;
    std::vector<Chart> charts;
};

/// A figure with the number of decimals that it deserves. NaN where it does not apply.
struct Number {
    double value = 0;
    int decimals = 0;
};

using Cell = std::variant<QString, Number>;

struct Table {
    QString title;
    QStringList headings;
    std::vector<std::vector<Cell>> rows;
};

} // namespace hearthplan
