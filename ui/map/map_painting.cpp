#include "ui/map/map_painting.h"

#include "model/arithmetic.h"
#include "study/value_text.h"
#include "study/wording.h"
#include "ui/charts/hues.h"

#include <QPainter>

#include <cmath>

namespace hearthplan::ui {
namespace {

constexpr double margin = 10;
/// Beyond this many shapes, smooth edges would cost the frame rate.
constexpr std::size_t mostSmoothShapes = 700;

void paintPlate(QPainter& painter, const QRectF& area, const QPalette& palette) {
    QColor fill = palette.color(QPalette::Base);
    fill.setAlpha(235);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(ink(0.15, palette));
    painter.setBrush(fill);
    painter.drawRoundedRect(area, 5, 5);
    painter.setPen(palette.color(QPalette::Text));
}

void paintShape(QPainter& painter, const MapScene::Shape& shape, const QTransform& toScreen) {
    if (shape.rings.size() == 1)
        painter.drawPolygon(toScreen.map(shape.rings[0]));
    else
        painter.drawPath(toScreen.map(shape.path()));
}

} // namespace

double roundLengthM(const Viewport& viewport, double pixels) {
    return roundStep(pixels / viewport.pixelsPerM);
}

void paintGrid(QPainter& painter, const Viewport& viewport, const QPalette& palette) {
    const double spacingM = roundLengthM(viewport, 30);
    const QRectF ground = viewport.visible();
    const QPointF first = viewport.screenOf(
        {std::ceil(ground.left() / spacingM) * spacingM, std::floor(ground.bottom() / spacingM) * spacingM});
    const double spacing = spacingM * viewport.pixelsPerM;
    const QColor colour = ink(0.06, palette);
    for (int line = 0; first.x() + line * spacing < viewport.size.width(); ++line)
        painter.fillRect(QRectF(std::round(first.x() + line * spacing), 0, 1, viewport.size.height()), colour);
    for (int line = 0; first.y() + line * spacing < viewport.size.height(); ++line)
        painter.fillRect(QRectF(0, std::round(first.y() + line * spacing), viewport.size.width(), 1), colour);
}

void paintBuildings(QPainter& painter, const Viewport& viewport, const MapScene& scene, const Colouring& colouring,
                    const QPalette& palette) {
    const QRectF ground = viewport.visible();
    std::vector<std::size_t> shown;
    for (std::size_t index = 0; index < scene.shapes().size(); ++index) {
        if (scene.shapes()[index].bounds.intersects(ground))
            shown.push_back(index);
    }
    const bool isSmooth = shown.size() <= mostSmoothShapes;
    const QTransform toScreen = viewport.toScreen();
    painter.setRenderHint(QPainter::Antialiasing, isSmooth);
    painter.setPen(shown.size() <= 4 * mostSmoothShapes ? QPen(ink(0.6, palette), 0) : Qt::NoPen);
    for (const std::size_t index : shown) {
        const MapScene::Shape& shape = scene.shapes()[index];
        const QColor colour = index < colouring.colours.size() ? colouring.colours[index] : ink(0.3, palette);
        if (!colour.isValid())
            continue;
        if (const QRectF box = toScreen.mapRect(shape.bounds); box.width() < 4 && box.height() < 4) {
            painter.fillRect(QRectF(box.topLeft(), box.size().expandedTo({1.5, 1.5})), colour);
        } else {
            painter.setBrush(colour);
            paintShape(painter, shape, toScreen);
        }
    }
}

void paintOverlay(QPainter& painter, const Viewport& viewport, const Colouring& colouring, const QPalette& palette) {
    painter.setRenderHint(QPainter::Antialiasing, colouring.lines.size() <= 4 * mostSmoothShapes);
    for (const MapLine& line : colouring.lines) {
        QPolygonF points;
        for (const GeoPoint point : line.points)
            points += viewport.screenOf(viewport.metresOf(point));
        painter.setPen(QPen(colourOf(line.hue, palette), line.widthPx, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.drawPolyline(points);
    }
    painter.setRenderHint(QPainter::Antialiasing);
    for (const MapMark& mark : colouring.marks) {
        const QPointF screen = viewport.screenOf(viewport.metresOf(mark.place));
        painter.setPen(QPen(palette.color(QPalette::Base), 2));
        painter.setBrush(palette.color(QPalette::Text));
        if (mark.hasDot)
            painter.drawEllipse(screen, 6, 6);
        paintTag(painter, screen - QPointF(0, mark.hasDot ? 9 : 0), Qt::AlignHCenter | Qt::AlignBottom, mark.label,
                 palette);
    }
}

QRectF groundOf(const MapScene& scene, const Colouring& colouring, const Viewport& viewport) {
    constexpr double roomForMarkM = 30;
    QRectF ground = scene.bounds();
    for (const MapMark& mark : colouring.marks)
        ground |= QRectF(viewport.metresOf(mark.place) - QPointF(roomForMarkM, roomForMarkM) / 2,
                         QSizeF(roomForMarkM, roomForMarkM));
    return ground;
}

void paintSelection(QPainter& painter, const Viewport& viewport, const MapScene& scene, const Selection& selection,
                    const QPalette& palette) {
    const QRectF ground = viewport.visible();
    const bool isSmooth = selection.size() <= mostSmoothShapes / 4;
    painter.setRenderHint(QPainter::Antialiasing, isSmooth);
    painter.setPen(
        QPen(palette.color(QPalette::Highlight), isSmooth ? 3 : 0, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin));
    painter.setBrush(Qt::NoBrush);
    for (const int index : selection) {
        if (index < std::ssize(scene.shapes()) && scene.shapes()[index].bounds.intersects(ground))
            paintShape(painter, scene.shapes()[index], viewport.toScreen());
    }
}

void paintScaleBar(QPainter& painter, const Viewport& viewport, const QPalette& palette) {
    const double lengthM = roundLengthM(viewport, 50);
    const double length = lengthM * viewport.pixelsPerM;
    const QString label = translated((lengthM < 1000 ? Text::tr("%1 m") : Text::tr("%1 km"))
                                         .arg(editableNumber(lengthM < 1000 ? lengthM : lengthM / 1000).toStdString()));
    const double height = painter.fontMetrics().height() + 6;
    const QRectF plate(margin, viewport.size.height() - margin - height,
                       length + painter.fontMetrics().horizontalAdvance(label) + 22, height);
    paintPlate(painter, plate, palette);
    const QPointF start(plate.left() + 8, plate.center().y() + 3);
    painter.drawPolyline(
        QPolygonF({start - QPointF(0, 6), start, start + QPointF(length, 0), start + QPointF(length, -6)}));
    painter.drawText(plate.adjusted(0, 0, -7, 0), Qt::AlignRight | Qt::AlignVCenter, label);
}

void paintLegend(QPainter& painter, const Viewport& viewport, const Colouring& colouring, const QPalette& palette) {
    if (colouring.legend.empty())
        return;
    const QFontMetricsF metrics(painter.font());
    const double line = metrics.height() + 1;
    double width = metrics.horizontalAdvance(colouring.title);
    for (const Colouring::Entry& entry : colouring.legend)
        width = std::max(width, line + 4 + metrics.horizontalAdvance(entry.label));
    const QRectF plate(viewport.size.width() - margin - width - 16, margin, width + 16,
                       line * static_cast<double>(colouring.legend.size() + 1) + 14);
    paintPlate(painter, plate, palette);
    QRectF row(plate.left() + 8, plate.top() + 5, width + 2, line);
    painter.drawText(row, Qt::AlignVCenter, colouring.title);
    row.translate(0, 3);
    for (const Colouring::Entry& entry : colouring.legend) {
        row.translate(0, line);
        painter.fillRect(QRectF(row.left(), row.top() + 1, line - 2, line - 2), entry.colour);
        painter.drawText(row.adjusted(line + 4, 0, 0, 0), Qt::AlignVCenter, entry.label);
    }
}

void paintTag(QPainter& painter, QPointF screen, Qt::Alignment alignment, const QString& text,
              const QPalette& palette) {
    const QSizeF size = painter.fontMetrics().size(0, text) + QSizeF(12, 6);
    const double left = alignment.testFlag(Qt::AlignRight)     ? size.width()
                        : alignment.testFlag(Qt::AlignHCenter) ? size.width() / 2
                                                               : 0;
    const double top = alignment.testFlag(Qt::AlignBottom)    ? size.height()
                       : alignment.testFlag(Qt::AlignVCenter) ? size.height() / 2
                                                              : 0;
    const QRectF plate(screen - QPointF(left, top), size);
    paintPlate(painter, plate, palette);
    painter.drawText(plate, Qt::AlignCenter, text);
}

} // namespace hearthplan::ui
