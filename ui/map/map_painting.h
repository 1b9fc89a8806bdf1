#pragma once

#include "ui/map/colouring.h"
#include "ui/map/map_scene.h"

class QPainter;
class QPalette;

// The layers of the map, for the screen or a page. All paint in screen coordinates.
namespace hearthplan::ui {

/// 1, 2 or 5 times a power of ten metres, that is at least `pixels` long.
double roundLengthM(const Viewport& viewport, double pixels);

void paintGrid(QPainter& painter, const Viewport& viewport, const QPalette& palette);
void paintBuildings(QPainter& painter, const Viewport& viewport, const MapScene& scene, const Colouring& colouring,
                    const QPalette& palette);
/// The lines and marks, which lie over the buildings.
void paintOverlay(QPainter& painter, const Viewport& viewport, const Colouring& colouring, const QPalette& palette);
/// The bounds of the buildings and the marks.
QRectF groundOf(const MapScene& scene, const Colouring& colouring, const Viewport& viewport);
void paintSelection(QPainter& painter, const Viewport& viewport, const MapScene& scene, const Selection& selection,
                    const QPalette& palette);
void paintScaleBar(QPainter& painter, const Viewport& viewport, const QPalette& palette);
void paintLegend(QPainter& painter, const Viewport& viewport, const Colouring& colouring, const QPalette& palette);

/// A few words on a small plate, placed against `screen` by `alignment`.
void paintTag(QPainter& painter, QPointF screen, Qt::Alignment alignment, const QString& text, const QPalette& palette);

} // namespace hearthplan::ui
