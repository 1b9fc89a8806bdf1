#include "ui/report/blocks.h"

#include "study/wording.h"
#include "ui/report/page_style.h"
#include "ui/report/paragraph.h"

#include <QPainter>

#include <cmath>

namespace hearthplan::ui::print {
namespace {

constexpr std::size_t mostInRow = 6;
constexpr double gap = 8;
constexpr double padding = 10;
constexpr int largestValueSize = 22;

bool showsSems(const KeyFigure& figure) {
    return figure.withSems && std::isfinite(figure.withSems->value);
}

QString footOf(const KeyFigure& figure) {
    if (!showsSems(figure))
        return figure.note;
    return translated(
        Text::tr("SEMS %1 %2").arg(formatted(*figure.withSems).toStdString()).arg(figure.unit.toStdString()));
}

/// The largest in which every value fits its card beside its unit.
QFont valueFontFor(std::span<const KeyFigure> figures, double width) {
    int size = largestValueSize;
    for (const KeyFigure& figure : figures) {
        const double room = width - widthOf(figure.unit, fontOf(smallSize)) - 4;
        while (size > smallSize && widthOf(formatted(figure.value), fontOf(size, QFont::DemiBold)) > room)
            --size;
    }
    return fontOf(size, QFont::DemiBold);
}

Block rowOf(std::span<const KeyFigure> figures, double cardWidth) {
    struct Card {
        Paragraph label;
        QString value;
        Paragraph unit;
        Paragraph foot;
        QColor footColour;
    };
    const double inner = cardWidth - 2 * padding;
    const QFont valueFont = valueFontFor(figures, inner);
    const QFont small = fontOf(smallSize);
    std::vector<Card> cards;
    double labelHeight = 0;
    double footHeight = 0;
    for (const KeyFigure& figure : figures) {
        const QString value = formatted(figure.value);
        cards.push_back({{figure.label, small, inner, 2},
                         value,
                         {figure.unit, small, inner - widthOf(value, valueFont) - 3, 1},
                         {footOf(figure), small, inner, 3},
                         showsSems(figure) ? accent : muted});
        labelHeight = std::max(labelHeight, cards.back().label.height());
        footHeight = std::max(footHeight, cards.back().foot.height());
    }
    const double baseline = padding + labelHeight + largestValueSize;
    const auto paint = [=](QPainter& painter, const Slot& slot) {
        for (double left = 0; const Card& card : cards) {
            painter.setPen(Qt::NoPen);
            painter.setBrush(tint);
            painter.drawRoundedRect(QRectF(left, 0, cardWidth, slot.height), 5, 5);
            card.label.paint(painter, {left + padding, padding - 1}, muted);
            painter.setFont(valueFont);
            painter.setPen(textColour);
            painter.drawText(QPointF(left + padding, baseline), card.value);
            card.unit.paint(painter, {left + padding + widthOf(card.value, valueFont) + 4, baseline - smallSize},
                            muted);
            card.foot.paint(painter, {left + padding, baseline + 6}, card.footColour);
            left += cardWidth + gap;
        }
    };
    return {baseline + 4 + footHeight + padding, paint, gap};
}

} // namespace

Blocks figureCards(const std::vector<KeyFigure>& figures, double width) {
    if (figures.empty())
        return {};
    const std::size_t rows = (figures.size() + mostInRow - 1) / mostInRow;
    const std::size_t perRow = (figures.size() + rows - 1) / rows;
    const double cardWidth = (width + gap) / static_cast<double>(std::max<std::size_t>(perRow, 3)) - gap;
    Blocks blocks;
    for (std::size_t first = 0; first < figures.size(); first += perRow) {
        blocks.push_back(rowOf(std::span(figures).subspan(first, std::min(perRow, figures.size() - first)), cardWidth));
        blocks.back().keepsWithNext = first + perRow < figures.size();
    }
    blocks.front().gapAbove = 10;
    return blocks;
}

} // namespace hearthplan::ui::print
