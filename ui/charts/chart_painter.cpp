#include "ui/charts/chart_painter.h"

#include "ui/charts/row_renderer.h"

#include <QPainter>

namespace hearthplan::ui {
namespace {

constexpr int screenFontPx = 13;

} // namespace

QFont screenFont(QFont font) {
    font.setPixelSize(screenFontPx);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

double screenScale(const QPainter& painter) {
    const QFont& font = painter.font();
    const double fontPx =
        font.pixelSize() > 0 ? font.pixelSize() : font.pointSizeF() * painter.device()->logicalDpiY() / 72;
    return fontPx / screenFontPx;
}

void paintChartRow(QPainter& painter, const QRectF& bounds, const ChartRow& row, DayRange days,
                   const QPalette& palette) {
    const double scale = screenScale(painter);
    const RowFonts fonts(screenFont(painter.font()));

    painter.save();
    painter.translate(bounds.topLeft());
    painter.scale(scale, scale);
    RowRenderer().paint(painter, row, layOutRow(row, days, {}, bounds.size() / scale, fonts), {}, fonts, palette);
    painter.restore();
}

} // namespace hearthplan::ui
