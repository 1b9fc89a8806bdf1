#include "ui/report/blocks.h"

#include "study/wording.h"
#include "ui/map/map_painting.h"
#include "ui/report/page_style.h"
#include "ui/report/paragraph.h"

#include <QPainter>

#include <cmath>

namespace hearthplan::ui::print {
namespace {

constexpr double sideMargin = 48;
constexpr double mostPixelsPerM = 12;
constexpr double widestLegendText = 170;
constexpr int nameSize = 9;
/// In a larger town, no name would fit.
constexpr std::size_t mostNamed = 400;

class SiteMap {
public:
    SiteMap(const MapColours& colours, Study study, double width) : study_(std::move(study)), width_(width) {
        const auto footprintAt = [&](int index) {
            return colours.buildings ? (*colours.buildings)[index] : study_.footprint(index);
        };
        int first = 0;
        while (footprintAt(first).outline().empty())
            ++first;
        forEachRing(footprintAt(first).outline(), [&](const GeoRing& ring) { frame_ = LocalFrame(ring.front()); });
        scene_.update(study_, {frame_}, colours.buildings.get());

        colouring_ = colouringOf(colours);
        if (colours.years)
            colouring_.title =
                translated(Text::tr("%1 in %2")
                               .arg(colours.title.toStdString())
                               .arg(colours.years->first + static_cast<double>(colours.years->entries.size() - 1)));
        const QFontMetricsF metrics(fontOf(smallSize));
        const auto fit = [&](QString& text, double swatch) {
            text = metrics.elidedText(text.simplified(), Qt::ElideRight, widestLegendText);
            legendWidth_ = std::max(legendWidth_, metrics.horizontalAdvance(text) + swatch + 26);
        };
        fit(colouring_.title, 0);
        for (Colouring::Entry& entry : colouring_.legend)
            fit(entry.label, metrics.height() + 5);
    }

    [[nodiscard]] double naturalHeight() const {
        const QRectF ground = groundOf(scene_, colouring_, {frame_});
        return std::clamp(ground.height() * std::min(mostPixelsPerM, roomWidth() / ground.width()) + 2 * sideMargin,
                          320.0, 480.0);
    }

    void paint(QPainter& painter, double height) const {
        const QRectF ground = groundOf(scene_, colouring_, {frame_});
        const double pixelsPerM =
            std::min({mostPixelsPerM, roomWidth() / ground.width(), (height - 2 * sideMargin) / ground.height()});
        const Viewport viewport{frame_,
                                ground.center() + QPointF((legendWidth_ - sideMargin / 2) / 2 / pixelsPerM, 0),
                                pixelsPerM,
                                {width_, height}};
        const QPalette palette = lightPalette();
        painter.setPen(QPen(rule, 0.8));
        painter.setBrush(QColor(0xf8fafa));
        painter.drawRect(QRectF({}, viewport.size));
        paintBuildings(painter, viewport, scene_, colouring_, palette);
        painter.setRenderHint(QPainter::Antialiasing);
        if (scene_.shapes().size() <= mostNamed && !colouring_.buildings && colouring_.lines.empty())
            paintEdgesAndNames(painter, viewport);
        painter.setFont(fontOf(smallSize));
        painter.save();
        painter.setClipRect(QRectF({}, viewport.size), Qt::IntersectClip);
        paintOverlay(painter, viewport, colouring_, palette);
        painter.restore();
        paintScaleBar(painter, viewport, palette);
        paintLegend(painter, viewport, colouring_, palette);
        paintNorthArrow(painter);
    }

private:
    [[nodiscard]] double roomWidth() const { return width_ - legendWidth_ - 1.5 * sideMargin; }

    static void paintNorthArrow(QPainter& painter) {
        Paragraph(translated(Text::tr("N")), fontOf(smallSize, QFont::DemiBold), 40)
            .paint(painter, {4, 8}, textColour, Qt::AlignHCenter);
        painter.setPen(Qt::NoPen);
        painter.setBrush(textColour);
        painter.drawPolygon(QPolygonF({{24, 24}, {30, 45}, {24, 40}, {18, 45}}));
    }

    /// The screen's hairlines would hardly print.
    void paintEdgesAndNames(QPainter& painter, const Viewport& viewport) const {
        std::vector<QPainterPath> outlines;
        for (const MapScene::Shape& shape : scene_.shapes()) {
            outlines.push_back(viewport.toScreen().map(shape.path()));
            painter.strokePath(outlines.back(), QPen(muted, 0.6));
        }
        std::vector<QPainterPath> taken = outlines;
        for (int index = 0; index < std::ssize(outlines); ++index) {
            const Paragraph name(QString::fromStdString(householdName(study_, index)), fontOf(nameSize), 110, 1);
            if (!outlines[index].isEmpty() && !name.lines().isEmpty() &&
                !paintNameInside(painter, name, outlines[index], index))
                paintNameBeside(painter, name, outlines[index].boundingRect(), viewport, taken);
        }
    }

    static QRectF boxOf(const Paragraph& name, QPointF centre) {
        QRectF box(0, 0, widthOf(name.lines().front(), fontOf(nameSize)) + 2, name.height());
        box.moveCenter(centre);
        return box;
    }

    /// Level, or else along the longest wall.
    bool paintNameInside(QPainter& painter, const Paragraph& name, const QPainterPath& outline, int index) const {
        QLineF longest;
        for (int corner = 1; corner < outline.elementCount(); ++corner) {
            const QLineF wall(outline.elementAt(corner - 1), outline.elementAt(corner));
            if (outline.elementAt(corner).isLineTo() && wall.length() > longest.length())
                longest = wall;
        }
        const QPointF centre = outline.boundingRect().center();
        const QRectF box = boxOf(name, {});
        for (const double angleDeg : {0.0, std::remainder(longest.angle(), 180.0)}) {
            const QTransform placed = QTransform::fromTranslate(centre.x(), centre.y()).rotate(-angleDeg);
            if (!placed.inverted().map(outline).contains(box))
                continue;
            const bool isDark = index < std::ssize(colouring_.colours) && qGray(colouring_.colours[index].rgb()) < 140;
            painter.save();
            painter.setTransform(placed, true);
            name.paint(painter, box.topLeft() + QPointF(1, 0), isDark ? QColor(Qt::white) : textColour);
            painter.restore();
            return true;
        }
        return false;
    }

    /// Below or above, where that is free and no other building is near enough to be mistaken for it.
    void paintNameBeside(QPainter& painter, const Paragraph& name, const QRectF& bounds, const Viewport& viewport,
                         std::vector<QPainterPath>& taken) const {
        const QRectF room(sideMargin / 2, 0, width_ - legendWidth_ - sideMargin / 2, viewport.size.height());
        for (const double side : {1.0, -1.0}) {
            const QRectF box =
                boxOf(name, bounds.center() + QPointF(0, side * (bounds.height() + name.height() + 2) / 2));
            const QRectF clearance = box.united(box.translated(0, 6 * side));
            const auto collides = [&](const QPainterPath& other) { return other.intersects(clearance); };
            if (box.width() > 2.5 * bounds.width() || !room.contains(box) || std::ranges::any_of(taken, collides))
                continue;
            name.paint(painter, box.topLeft() + QPointF(1, 0), textColour);
            taken.emplace_back().addRect(box);
            return;
        }
    }

    Study study_;
    double width_;
    double legendWidth_ = 0;
    LocalFrame frame_;
    MapScene scene_;
    Colouring colouring_;
};

} // namespace

Blocks mapBlocks(const MapColours& colours, const Study& study, double width) {
    if (colours.buildings ? colours.buildings->empty() : !study.hasMap())
        return {};
    const auto map = std::make_shared<const SiteMap>(colours, study, width);
    return {{.height = map->naturalHeight(),
             .paint = [map](QPainter& painter, const Slot& slot) { map->paint(painter, slot.height); },
             .gapAbove = 14,
             .give = 0.2 * map->naturalHeight()}};
}

} // namespace hearthplan::ui::print
