#include "ui/report/paragraph.h"

#include <QFontMetricsF>
#include <QPainter>
#include <QTextLayout>

#include <cmath>

namespace hearthplan::ui::print {
namespace {

/// Keeps a figure and a short unit on one line.
QString withTiedUnits(QString text) {
    for (qsizetype at = 1; at + 1 < text.size(); ++at) {
        if (text[at] == u' ' && text[at - 1].isDigit() && (text[at + 1].isSymbol() || text[at + 1] == u'%'))
            text[at] = QChar::Nbsp;
    }
    return text;
}

/// Arabic letters must be shaped to join.
QFont suitedTo(const QString& text, QFont font) {
    if (std::ranges::any_of(text, [](QChar letter) { return letter.direction() == QChar::DirAL; }))
        font.setStyleStrategy(QFont::PreferDefault);
    return font;
}

} // namespace

double widthOf(const QString& text, const QFont& font) {
    return QFontMetricsF(suitedTo(text, font)).horizontalAdvance(text);
}

Paragraph::Paragraph(const QString& text, const QFont& font, double width, int mostLines)
    : font_(suitedTo(text, font)), width_(width) {
    const QString plain = text.simplified();
    if (plain.isEmpty())
        return;
    if (widthOf(plain, font) <= width + 0.5) {
        lines_ += plain;
        return;
    }
    QTextLayout layout(withTiedUnits(plain), font_);
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    layout.setTextOption(option);
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(width + 0.5);
        if (lines_.size() + 1 >= mostLines) {
            lines_ += QFontMetricsF(font_).elidedText(plain.mid(line.textStart()), Qt::ElideRight, width + 0.5);
            break;
        }
        lines_ += plain.mid(line.textStart(), line.textLength()).trimmed();
    }
    layout.endLayout();
}

double Paragraph::lineHeight() const {
    const int size = font_.pixelSize();
    return std::round(size * (size >= 20 ? 1.2 : size >= 13 ? 1.45 : 1.3));
}

void Paragraph::paint(QPainter& painter, QPointF topLeft, const QColor& colour, Qt::Alignment alignment) const {
    painter.setFont(font_);
    painter.setPen(colour);
    double baseline = topLeft.y() + lineHeight() / 2 + 0.36 * font_.pixelSize();
    for (const QString& line : lines_) {
        const double spare = alignment == Qt::AlignLeft ? 0 : width_ - widthOf(line, font_);
        painter.drawText(QPointF(topLeft.x() + (alignment == Qt::AlignHCenter ? spare / 2 : spare), baseline), line);
        baseline += lineHeight();
    }
}

} // namespace hearthplan::ui::print
