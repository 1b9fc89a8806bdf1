#pragma once

#include "ui/charts/readout.h"

#include <QFont>
#include <QPainterPath>
#include <QPen>

#include <functional>

namespace hearthplan::ui {

/// What the pointer finds in a diagram.
struct Reading {
    Readout readout;
    QPainterPath outline;    ///< of what is read
    std::optional<int> step; ///< of a heat map's cell
    int diagram = 0;         ///< its position in the row

    Reading(const QString& heading, const QPainterPath& shape);
    void add(const QString& name, Hue hue, const QString& value, Mark mark = Mark::Bar);
};

using Reader = std::function<std::optional<Reading>(QPointF)>;

/// A row of diagrams, laid out as shapes and text. It refers to the row, which must outlive it.
struct Drawing {
    struct Figure {
        QPainterPath path;
        QColor fill; ///< invalid for none
        QPen pen = Qt::NoPen;
        bool isRule = false; ///< thin and sharp on a screen
    };
    /// One line of plain text, which fills its box.
    struct Label {
        QString text;
        QRectF box;
        QFont font;
        QColor colour;
    };
    struct Panel {
        QRectF area;
        Reader read; ///< empty if there is nothing to read
    };

    std::vector<Figure> figures;
    std::vector<Label> labels;
    std::vector<Panel> panels; ///< one for each diagram

    void paint(QPainter& painter) const;
    [[nodiscard]] std::optional<Reading> readAt(QPointF position) const;
};

QPainterPath pathOf(const QRectF& box);
QPainterPath discAt(QPointF centre, double radius);

} // namespace hearthplan::ui
