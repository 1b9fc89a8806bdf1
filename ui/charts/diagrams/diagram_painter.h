#pragma once

#include "study/diagram.h"

class QFont;
class QPainter;
class QPalette;
class QRectF;

namespace hearthplan::ui {

/// Paints the title, note, diagrams and legend as vectors, without a background. Text, lines and gaps take their size
/// from the painter's font, at any resolution.
void paintDiagramRow(QPainter& painter, const QRectF& bounds, const DiagramRow& row, const QPalette& palette);

/// The height that suits the row at this width, in the units of the font's pixel size.
double preferredHeight(const DiagramRow& row, double width, const QFont& font);

} // namespace hearthplan::ui
