#include "ui/charts/chart_painter.h"

#include "ui/charts/row_renderer.h"

#include <QPainter>

namespace hearthplan::ui {

void paintChartRow(QPainter& painter, const QRectF& bounds, const ChartRow& row, DayRange days,
                   const QPalette& palette) {
    // Laid out as on a screen, then scaled to the device.
    constexpr int screenFontPx = 13;
    QFont font = painter.font();
    const double fontPx =
        font.pixelSize() > 0 ? font.pixelSize() : font.pointSizeF() * painter.device()->logicalDpiY() / 72;
    const double scale = fontPx / screenFontPx;
    font.setPixelSize(screenFontPx);
    font.setHintingPreference(QFont::PreferNoHinting);
    const RowFonts fonts(font);

    painter.save();
    painter.translate(bounds.topLeft());
    painter.scale(scale, scale);
    RowRenderer().paint(painter, row, layOutRow(row, days, {}, bounds.size() / scale, fonts), {}, fonts, palette);
    painter.restore();
}

} // namespace hearthplan::ui
