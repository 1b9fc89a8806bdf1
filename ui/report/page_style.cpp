#include "ui/report/page_style.h"

namespace hearthplan::ui::print {

QFont fontOf(int size, QFont::Weight weight) {
    QFont font(QStringList{QStringLiteral("Inter"), QStringLiteral("Segoe UI"), QStringLiteral("Helvetica Neue"),
                           QStringLiteral("Noto Sans"), QStringLiteral("Liberation Sans"),
                           QStringLiteral("DejaVu Sans")});
    font.setStyleHint(QFont::SansSerif);
    // Ligatures and alternative glyphs would be lost to whoever searches or copies the text.
    font.setStyleStrategy(QFont::PreferNoShaping);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setPixelSize(size);
    font.setWeight(weight);
    return font;
}

QPalette lightPalette() {
    QPalette palette(tint, Qt::white);
    palette.setColor(QPalette::Base, Qt::white);
    palette.setColor(QPalette::Text, textColour);
    palette.setColor(QPalette::WindowText, textColour);
    palette.setColor(QPalette::PlaceholderText, muted);
    palette.setColor(QPalette::Highlight, accent);
    return palette;
}

QPageSize pageSizeOf(Paper paper) {
    return {paper == Paper::Letter ? QPageSize::Letter : QPageSize::A4};
}

QSizeF sizeOf(Paper paper) {
    return pageSizeOf(paper).sizePixels(unitsPerInch);
}

QRectF bodyOf(Paper paper) {
    return QRectF({}, sizeOf(paper)).adjusted(76, 72, -76, -92);
}

} // namespace hearthplan::ui::print
