#include "ui/map/tools/map_tool.h"

#include "study/wording.h"
#include "ui/map/map_painting.h"

#include <QPainter>

namespace hearthplan::ui {

void MapTool::paintGhost(QPainter& painter, const QPainterPath& metres) const {
    QColor accent = view_.palette().color(QPalette::Highlight);
    painter.setPen(QPen(accent, 1.5, Qt::DashLine));
    accent.setAlpha(50);
    painter.setBrush(accent);
    painter.drawPath(viewport().toScreen().map(metres));
}

void MapTool::paintHandle(QPainter& painter, QPointF metres, bool isActive) const {
    painter.setPen(QPen(view_.palette().color(QPalette::Highlight), 1.5));
    painter.setBrush(view_.palette().color(isActive ? QPalette::Highlight : QPalette::Base));
    painter.drawEllipse(viewport().screenOf(metres), 4.5, 4.5);
}

void MapTool::paintLength(QPainter& painter, QPointF from, QPointF to, const QString& typed) const {
    const double lengthM = QLineF(from, to).length();
    if (lengthM * viewport().pixelsPerM < 20 && typed.isEmpty())
        return;
    const QString number = typed.isEmpty() ? formatted(Number{lengthM, 2}) : typed + u'|';
    paintTag(painter, viewport().screenOf((from + to) / 2), Qt::AlignCenter,
             translated(Text::tr("%1 m").arg(number.toStdString())), view_.palette());
}

} // namespace hearthplan::ui
