#include "ui/hour/house_painter.h"

#include "study/hour/quantities.h"
#include "study/wording.h"
#include "ui/charts/hues.h"
#include "ui/hour/house_layout.h"
#include "ui/hour/pictograms.h"

#include <QPainter>

#include <algorithm>

namespace hearthplan::ui {
namespace {

class HousePainter {
public:
    HousePainter(QPainter& painter, const Schematic& schematic, double widestKw, const QPalette& palette)
        : painter_(painter), schematic_(schematic), layout_(schematic), widestKw_(widestKw), palette_(palette),
          font_(painter.font()) {}

    void paint() {
        paintShell();
        // Idle lines go first, so that none lies over an arrow.
        for (const bool idle : {true, false}) {
            for (std::size_t index = 0; index < schematic_.arrows.size(); ++index) {
                if ((schematic_.arrows[index].kw <= noticeableKw) == idle)
                    paintArrow(schematic_.arrows[index], layout_.routes[index], idle);
            }
        }
        paintBus(Node::Wiring, Text::tr("Electricity"));
        paintBus(Node::Pipes, Text::tr("Heat"));
        for (const Schematic::Part& part : schematic_.parts) {
            if (part.node == Node::Pv)
                paintPanels(part);
            else
                paintCard(part);
        }
    }

private:
    enum class Emphasis { Plain, Bold };

    /// Smaller where it would not fit, as in a wordier language.
    void write(const QRectF& box, const QString& text, Qt::Alignment alignment, const QColor& colour, int pixels = 12,
               Emphasis emphasis = Emphasis::Plain) {
        QFont font = font_;
        font.setBold(emphasis == Emphasis::Bold);
        font.setHintingPreference(QFont::PreferNoHinting);
        font.setPixelSize(pixels);
        while (font.pixelSize() > 7 && QFontMetricsF(font).horizontalAdvance(text) > box.width())
            font.setPixelSize(font.pixelSize() - 1);
        painter_.setFont(font);
        painter_.setPen(colour);
        painter_.drawText(box, static_cast<int>(alignment | Qt::AlignVCenter) | Qt::TextDontClip, text);
    }

    void paintBox(const QRectF& box, double radius, const QColor& fill, const QPen& pen) {
        painter_.setPen(pen);
        painter_.setBrush(fill);
        painter_.drawRoundedRect(box, radius, radius);
    }

    void paintShell() {
        const QPen edge(ink(0.3, palette_), 1.5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
        paintBox(layout_.walls, 0, ink(0.03, palette_), edge);
        painter_.setBrush(ink(0.1, palette_));
        painter_.drawPolygon(layout_.roof);
        painter_.drawLine(QLineF(2, layout_.walls.bottom(), HouseLayout::canvas.width() - 2, layout_.walls.bottom()));

        const QColor muted = ink(labelInk, palette_);
        write({400, 18, 184, 24}, schematic_.title, Qt::AlignRight, ink(1, palette_), 18, Emphasis::Bold);
        write({400, 46, 184, 18}, schematic_.cost, Qt::AlignRight, muted, 13);
        write({2, 14, 124, 18}, schematic_.outdoors, Qt::AlignLeft, muted, 13);
    }

    void paintArrow(const Schematic::Arrow& arrow, const HouseLayout::Route& route, bool idle) {
        if (idle) {
            painter_.setPen(QPen(ink(0.3, palette_), 1, Qt::DotLine));
            painter_.drawLine(route.line);
            return;
        }
        const double half = std::max(1.5, HouseLayout::widestArrow * arrow.kw / widestKw_) / 2;
        const double tip = route.line.length() - 1;
        const double neck = tip - 7 - half / 2;
        const QPolygonF shape(
            {{0, -half}, {neck, -half}, {neck, -half - 3.5}, {tip, 0}, {neck, half + 3.5}, {neck, half}, {0, half}});
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(colourOf(arrow.hue, palette_));
        painter_.drawPolygon(
            QTransform().translate(route.line.x1(), route.line.y1()).rotate(-route.line.angle()).map(shape));
        write(route.label, translated(kwText(arrow.kw)), Qt::AlignHCenter, ink(1, palette_));
    }

    void paintBus(Node bus, const Text& name) {
        if (!layout_.boxes.contains(bus))
            return;
        const QRectF bar = layout_.boxes.at(bus);
        paintBox(bar, 3, ink(0.5, palette_), Qt::NoPen);
        write({bar.center().x() - 40, bar.bottom() + 2, 80, 14}, translated(name), Qt::AlignHCenter,
              ink(labelInk, palette_), 11);
    }

    void paintPanels(const Schematic::Part& part) {
        const QRectF array = layout_.boxes.at(Node::Pv);
        constexpr int columns = 6;
        const QSizeF cell(array.width() / columns, array.height() / 2);
        for (int index = 0; index < 2 * columns; ++index) {
            const int row = index / columns;
            const QPointF corner = array.topLeft() + QPointF(index % columns * cell.width(), row * cell.height());
            paintBox(QRectF(corner, cell).adjusted(0, 0, -2, row - 1.5), 1.5, colourOf(part.hue, palette_), Qt::NoPen);
        }
        const QRectF line(array.right() + 6, array.top(), 118, array.height() / 2);
        write(line, part.name, Qt::AlignLeft, ink(1, palette_));
        write(line.translated(0, line.height()), part.state, Qt::AlignLeft, ink(1, palette_), 12, Emphasis::Bold);
    }

    void paintCard(const Schematic::Part& part) {
        const QRectF card = layout_.boxes.at(part.node);
        const QColor colour = colourOf(part.hue, palette_);
        paintBox(card, 7, palette_.color(QPalette::Base), QPen(colour, 1.4));
        paintPictogram(painter_, part, {card.left() + 6, card.center().y() - pictogramSize / 2}, ink(0.8, palette_),
                       colour);

        const QRectF text = card.adjusted(pictogramSize + 11, 5, -4, -5);
        const double half = text.height() / 2;
        if (part.state.isEmpty())
            return write(text, part.name, Qt::AlignLeft, ink(1, palette_));
        write(text.adjusted(0, 0, 0, -half), part.name, Qt::AlignLeft, ink(1, palette_));
        write(text.adjusted(0, half, 0, 0), part.state, Qt::AlignLeft, ink(1, palette_), 12, Emphasis::Bold);
    }

    QPainter& painter_;
    const Schematic& schematic_;
    HouseLayout layout_;
    double widestKw_;
    const QPalette& palette_;
    QFont font_;
};

} // namespace

void paintHouse(QPainter& painter, const QRectF& bounds, const Schematic& schematic, double widestKw,
                const QPalette& palette) {
    constexpr QSizeF canvas = HouseLayout::canvas;
    const double scale = std::min(bounds.width() / canvas.width(), bounds.height() / canvas.height());
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setLayoutDirection(Qt::LeftToRight);
    painter.translate(bounds.center());
    painter.scale(scale, scale);
    painter.translate(-canvas.width() / 2, -canvas.height() / 2);
    HousePainter(painter, schematic, widestKw, palette).paint();
    painter.restore();
}

} // namespace hearthplan::ui
