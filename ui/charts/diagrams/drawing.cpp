#include "ui/charts/diagrams/drawing.h"

#include "ui/charts/hues.h"

#include <QPainter>

namespace hearthplan::ui {

Reading::Reading(const QString& heading, const QPainterPath& shape)
    : readout{heading.simplified(), {QString()}, {}}, outline(shape) {}

void Reading::add(const QString& name, Hue hue, const QString& value, Mark mark) {
    readout.lines.push_back({{name.simplified(), hue}, mark, {value}});
}

void Drawing::paint(QPainter& painter) const {
    painter.save();
    painter.setLayoutDirection(Qt::LeftToRight);
    for (const Figure& figure : figures) {
        painter.setRenderHint(QPainter::Antialiasing, !figure.isRule);
        QPen pen = figure.pen;
        if (figure.isRule)
            pen.setWidthF(ruleWidth(painter));
        painter.setPen(pen);
        painter.setBrush(figure.fill.isValid() ? QBrush(figure.fill) : QBrush());
        painter.drawPath(figure.path);
    }
    for (const Label& label : labels) {
        painter.setFont(label.font);
        painter.setPen(label.colour);
        painter.drawText(label.box, Qt::AlignVCenter | Qt::TextSingleLine | Qt::TextDontClip, label.text);
    }
    painter.restore();
}

std::optional<Reading> Drawing::readAt(QPointF position) const {
    for (int index = 0; index < std::ssize(panels); ++index) {
        if (!panels[index].read || !panels[index].area.contains(position))
            continue;
        std::optional<Reading> reading = panels[index].read(position);
        if (reading)
            reading->diagram = index;
        return reading;
    }
    return std::nullopt;
}

QPainterPath pathOf(const QRectF& box) {
    QPainterPath path;
    path.addRect(box);
    return path;
}

QPainterPath discAt(QPointF centre, double radius) {
    QPainterPath path;
    path.addEllipse(centre, radius, radius);
    return path;
}

} // namespace hearthplan::ui
