#pragma once

#include "study/hour/schematic.h"

class QPainter;
class QPalette;
class QRectF;

namespace hearthplan::ui {

/// Paints a house as large as fits `bounds`, on the palette's Base. A flow of `widestKw` gets the widest arrow.
void paintHouse(QPainter& painter, const QRectF& bounds, const Schematic& schematic, double widestKw,
                const QPalette& palette);

} // namespace hearthplan::ui
