#include "ui/charts/diagrams/diagram_painter.h"

#include "ui/charts/chart_painter.h"
#include "ui/charts/diagrams/row_drawing.h"

#include <QFontInfo>
#include <QPainter>

namespace hearthplan::ui {

void paintDiagramRow(QPainter& painter, const QRectF& bounds, const DiagramRow& row, const QPalette& palette) {
    if (bounds.isEmpty())
        return;
    const QFont font = screenFont(painter.font());
    double scale = screenScale(painter);
    // A long list on a short page shrinks as a whole, rather than running over the edge.
    constexpr double roundingPx = 1;
    while (heightsOf(row, bounds.width() / scale, font).least > bounds.height() / scale + roundingPx)
        scale *= 0.95;

    painter.save();
    painter.translate(bounds.topLeft());
    painter.scale(scale, scale);
    drawingOf(row, bounds.size() / scale, font, palette).paint(painter);
    painter.restore();
}

double preferredHeight(const DiagramRow& row, double width, const QFont& font) {
    const QFont onScreen = screenFont(font);
    const double fontPx = font.pixelSize() > 0 ? font.pixelSize() : QFontInfo(font).pixelSize();
    const double scale = fontPx / onScreen.pixelSize();
    return heightsOf(row, width / scale, onScreen).preferred * scale;
}

} // namespace hearthplan::ui
