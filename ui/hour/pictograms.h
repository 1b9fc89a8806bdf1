#pragma once

#include "study/hour/schematic.h"

class QColor;
class QPainter;
class QPointF;

namespace hearthplan::ui {

inline constexpr double pictogramSize = 24;

/// A line drawing of a part. Battery and tanks are filled as far as they are full.
void paintPictogram(QPainter& painter, const Schematic::Part& part, QPointF topLeft, const QColor& line,
                    const QColor& fill);

} // namespace hearthplan::ui
