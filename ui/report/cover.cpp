#include "ui/report/cover.h"

#include "study/wording.h"
#include "ui/report/logo.h"
#include "ui/report/page_style.h"
#include "ui/report/paragraph.h"

#include <QPainter>

namespace hearthplan::ui::print {
namespace {

/// A street in outline under the sun, standing on `ground` and ending at its right.
void paintStreet(QPainter& painter, QPointF ground) {
    struct House {
        double width;
        double eaves;
        double ridge;
    };
    constexpr std::array<House, 6> street{
        {{96, 70, 112}, {84, 150, 150}, {110, 96, 146}, {76, 118, 118}, {92, 62, 104}, {70, 44, 76}}};
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(0xf0b429));
    painter.drawEllipse(ground + QPointF(-196, -160), 36, 36);
    double right = ground.x();
    for (int index = 0; const House& house : street) {
        const double left = right - house.width;
        const double y = ground.y();
        painter.setBrush(++index % 2 == 0 ? accent : QColor(0x0e5b57));
        painter.drawPolygon(QPolygonF({{left, y},
                                       {left, y - house.eaves},
                                       {left + house.width / 2, y - house.ridge},
                                       {right, y - house.eaves},
                                       {right, y}}));
        for (int storey = 1; 34 * storey < house.eaves; ++storey) {
            for (const int third : {1, 2}) {
                const bool isLit = (index + 2 * storey + third) % 4 == 0;
                painter.fillRect(QRectF(left + third * house.width / 3 - 6, y + 4 - 34 * storey, 12, 16),
                                 isLit ? QColor(0xf6d98a) : deepAccent);
            }
        }
        right = left;
    }
}

Paragraph fittedTitle(const QString& title, double width) {
    int size = 46;
    while (size > 26 && Paragraph(title, fontOf(size, QFont::DemiBold), width).height() > 170)
        size -= 4;
    return {title, fontOf(size, QFont::DemiBold), width, 6};
}

} // namespace

void paintCover(QPainter& painter, Paper paper, const QString& title, const Cover& cover, const Logo& logo) {
    const QSizeF page = sizeOf(paper);
    const QRectF body = bodyOf(paper);
    const double ground = page.height() * 0.62;
    painter.fillRect(QRectF(0, 0, page.width() + 1, ground), deepAccent);
    paintStreet(painter, {body.right(), ground});
    painter.fillRect(QRectF(0, ground - 0.5, page.width() + 1, 8), accent);

    const Paragraph words = fittedTitle(title, body.width());
    const double top = page.height() * 0.17;
    painter.fillRect(QRectF(body.left(), top - 28, 56, 4), QColor(0xf0b429));
    words.paint(painter, {body.left(), top}, Qt::white);
    Paragraph(cover.subtitle, fontOf(20), body.width(), 2)
        .paint(painter, {body.left(), top + words.height() + 16}, QColor(0xb9dcd8));

    constexpr double logoWidth = 200;
    double y = ground + 64;
    logo.paint(painter, {body.right() - logoWidth, y, logoWidth, 110});
    for (const auto& [label, value] : {std::pair{Text::tr("Prepared for"), cover.client},
                                       {Text::tr("Prepared by"), cover.author},
                                       {Text::tr("Date"), cover.date}}) {
        if (value.isEmpty())
            continue;
        Paragraph(translated(label), fontOf(12), body.width()).paint(painter, {body.left(), y}, muted);
        const Paragraph entry(value, fontOf(17, QFont::DemiBold), body.width() - logoWidth - 30, 3);
        entry.paint(painter, {body.left(), y + 17}, textColour);
        y += 17 + entry.height() + 20;
    }
    const Text notice = Text::tr("The wording of this report is model-translated from English.");
    if (translated(notice).toStdString() != notice.english())
        Paragraph(translated(notice), fontOf(11), body.width()).paint(painter, body.bottomLeft(), muted);
}

} // namespace hearthplan::ui::print
