#pragma once

#include "study/diagram.h"
#include "study/map_colours.h"

#include <QString>
#include <QStringList>

#include <optional>
#include <variant>
#include <vector>

namespace hearthplan {

enum class Mark {
    StackUp,    ///< piled upward from zero
    StackDown,  ///< piled downward from zero; the values themselves are positive
    Bar,        ///< side by side with the other bars of its category
    Line,       ///< through the middle of each step
    Steps,      ///< level within each step, as a price is
    EndLine,    ///< through the end of each step, as a store's level is
    DashedLine, ///< a limit or a set point, level within each step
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

struct Table {
    QString title;
    QStringList headings;
    std::vector<std::vector<Cell>> rows;
    QString note; ///< how to read it
};

/// A headline figure: what SEMS reaches, beside the simulation's. A figure with no second value stands alone.
struct KeyFigure {
    QString label;
    QString unit;
    Number value;
    std::optional<Number> withSems;
    QString help;
    QString note; ///< a few words under a figure that stands alone
};

/// One tab of a page, or one section of a report's chapter. It shows its text, map, diagrams, charts and tables in
/// turn.
struct Section {
    QString title;
    std::vector<ChartRow> charts;
    std::vector<Table> tables;
    bool opensOnWholeYear = false; ///< rather than on a week
    std::vector<DiagramRow> diagrams;
    QString text;
    std::optional<MapColours> map;
};

/// A result, described for whatever shows it.
struct Presentation {
    QString headline; ///< one plain sentence
    std::vector<KeyFigure> keyFigures;
    QStringList notices;
    std::vector<Section> sections;
};

} // namespace hearthplan
