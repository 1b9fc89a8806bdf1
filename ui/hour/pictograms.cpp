#include "ui/hour/pictograms.h"

#include <QPainter>
#include <QPainterPath>

namespace hearthplan::ui {
namespace {

/// A shape that takes the part's colour, and lines over it.
struct Drawing {
    QPainterPath body;
    QPainterPath lines;

    void stroke(std::initializer_list<QPointF> points) { lines.addPolygon(QPolygonF(QList<QPointF>(points))); }
    void outline(std::initializer_list<QPointF> points) {
        body.addPolygon(QPolygonF(QList<QPointF>(points)));
        body.closeSubpath();
    }
};

QPainterPath drop() {
    QPainterPath path({12, 2});
    path.cubicTo({15, 7}, {19, 11}, {19, 15});
    path.cubicTo({19, 24}, {5, 24}, {5, 15});
    path.cubicTo({5, 11}, {9, 7}, {12, 2});
    return path;
}

QPainterPath flame(double scale) {
    QPainterPath path({12, 1});
    path.cubicTo({13, 7}, {19, 9}, {19, 15});
    path.cubicTo({19, 24}, {5, 24}, {5, 15});
    path.quadTo({5, 11}, {7.5, 8});
    path.lineTo({9.5, 11});
    path.quadTo({9, 5}, {12, 1});
    return QTransform().translate(12, 12).scale(scale, scale).translate(-12, -12).map(path);
}

Drawing drawingOf(Node node) {
    Drawing drawing;
    switch (node) {
    case Node::Grid:
        drawing.outline({{12, 1}, {16, 16}, {8, 16}});
        drawing.stroke({{6, 23}, {8, 16}, {18, 23}, {16, 16}, {6, 23}});
        drawing.stroke({{5, 8}, {5, 6}, {19, 6}, {19, 8}});
        drawing.stroke({{2, 13}, {2, 11}, {22, 11}, {22, 13}});
        break;
    case Node::Battery:
        drawing.body.addRoundedRect(QRectF(6, 4, 12, 19), 2, 2);
        drawing.stroke({{10, 4}, {10, 1.5}, {14, 1.5}, {14, 4}});
        break;
    case Node::Vehicle:
        drawing.outline({{1, 17}, {1, 12}, {4, 11}, {7, 6}, {15, 6}, {19, 11}, {23, 12.5}, {23, 17}});
        drawing.lines.addEllipse({6.5, 17.5}, 2.4, 2.4);
        drawing.lines.addEllipse({17.5, 17.5}, 2.4, 2.4);
        break;
    case Node::Appliances:
        drawing.body.addRoundedRect(QRectF(3.5, 2, 17, 20), 2, 2);
        drawing.lines.addEllipse({12, 14}, 4.8, 4.8);
        drawing.stroke({{6.5, 5.5}, {10, 5.5}});
        break;
    case Node::Fuel:
        drawing.body = flame(1);
        break;
    case Node::HeatPump:
        drawing.body.addRoundedRect(QRectF(1, 4, 22, 16), 2, 2);
        drawing.lines.addEllipse({9, 12}, 5, 5);
        drawing.stroke({{9, 7}, {9, 12}, {4.7, 14.5}, {9, 12}, {13.3, 14.5}});
        for (const double y : {9.0, 12.0, 15.0})
            drawing.stroke({{17, y}, {20, y}});
        break;
    case Node::Boiler:
        drawing.body.addRoundedRect(QRectF(4, 2, 16, 20), 2, 2);
        drawing.lines = flame(0.55);
        break;
    case Node::Element:
        drawing.outline({{14, 1}, {5, 13.5}, {11, 13.5}, {10, 23}, {19, 10}, {13, 10}});
        break;
    case Node::Cooling:
        drawing.body.addEllipse({12, 12}, 10.5, 10.5);
        drawing.stroke({{12, 5}, {12, 19}});
        drawing.stroke({{6, 8.5}, {18, 15.5}});
        drawing.stroke({{6, 15.5}, {18, 8.5}});
        break;
    case Node::SpaceTank:
    case Node::HotWaterTank:
        drawing.body.addRoundedRect(QRectF(5, 1, 14, 22), 7, 4);
        drawing.stroke({{19, 7}, {22, 7}});
        drawing.stroke({{19, 17}, {22, 17}});
        break;
    case Node::Rooms:
        drawing.outline({{12, 2}, {22, 11}, {20, 11}, {20, 22}, {4, 22}, {4, 11}, {2, 11}});
        drawing.stroke({{10, 22}, {10, 15}, {14, 15}, {14, 22}});
        break;
    case Node::HotWater:
        drawing.body = drop();
        break;
    case Node::Wiring:
    case Node::Pipes:
    case Node::Pv:
        break;
    }
    return drawing;
}

} // namespace

void paintPictogram(QPainter& painter, const Schematic::Part& part, QPointF topLeft, const QColor& line,
                    const QColor& fill) {
    const Drawing drawing = drawingOf(part.node);
    painter.save();
    painter.translate(topLeft);
    QRectF level = drawing.body.boundingRect();
    if (part.node == Node::Vehicle)
        level.setWidth(level.width() * part.fill.value_or(1));
    else
        level.setTop(level.bottom() - level.height() * part.fill.value_or(1));
    QColor tint = fill;
    tint.setAlphaF(part.fill ? 0.9F : 0.45F);
    painter.setClipRect(level);
    painter.fillPath(drawing.body, tint);
    painter.setClipping(false);
    const QPen pen(line, 1.3, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
    painter.strokePath(drawing.body, pen);
    painter.strokePath(drawing.lines, pen);
    painter.restore();
}

} // namespace hearthplan::ui
