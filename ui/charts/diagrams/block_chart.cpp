#include "ui/charts/diagrams/axes.h"
#include "ui/charts/diagrams/kinds.h"

#include <algorithm>
#include <cmath>

namespace hearthplan::ui {
namespace {

using Block = BlockChart::Block;

bool isDrawn(const Block& block) {
    return std::isfinite(block.width) && block.width > 0 && std::isfinite(block.height);
}

Key keyOf(const Block& block, std::size_t number) {
    return {QStringLiteral("%1: %2").arg(QString::number(number), block.name), block.hue};
}

/// Blocks are numbered by their place in the legend, so that a name has one number throughout the row.
std::optional<std::size_t> numberOf(const Block& block, const std::vector<Key>& keys) {
    for (std::size_t index = 0; index < keys.size(); ++index) {
        if (keys[index] == keyOf(block, index + 1))
            return index + 1;
    }
    return std::nullopt;
}

/// Past the block's end, or else across the zero line; further out, on a stalk, where narrow blocks crowd.
void drawNumber(Sketch& sketch, const QString& number, const QRectF& block, bool pointsUp, const QRectF& bounds,
                const std::vector<QRectF>& blocks) {
    for (int level = 0; level < 5; ++level) {
        for (const bool isAbove : {pointsUp, !pointsUp}) {
            const QPointF foot(block.center().x(), isAbove ? block.top() : block.bottom());
            const QPointF anchor = foot + QPointF(0, (isAbove ? -1 : 1) * (1 + level * sketch.line()));
            QRectF box = sketch.boxOf(number, anchor, Qt::AlignHCenter | (isAbove ? Qt::AlignBottom : Qt::AlignTop));
            box.moveRight(std::min(box.right(), bounds.right()));
            if (std::ranges::any_of(blocks, [&](const QRectF& other) { return other.intersects(box); }) ||
                (level > 0 && !sketch.isFree(QRectF(foot, anchor).normalized().adjusted(2.9, 0, -2.9, 0))) ||
                !sketch.writeIfFree(number, box, bounds, sketch.grey(nameInk)))
                continue;
            if (level > 0)
                sketch.rule(foot, anchor, 0.4);
            return;
        }
    }
}

} // namespace

void addKeys(std::vector<Key>& keys, const BlockChart& chart) {
    for (const Block& block : chart.blocks) {
        if (isDrawn(block) && !numberOf(block, keys))
            keys.push_back(keyOf(block, keys.size() + 1));
    }
}

Reader draw(Sketch& sketch, const BlockChart& chart, const Setting<BlockChart>& setting) {
    std::vector<Block> blocks;
    std::ranges::copy_if(chart.blocks, std::back_inserter(blocks), isDrawn);
    if (blocks.empty())
        return {};
    FrameRequest request{chart.xLabel, {0, 0}, {0, 0}};
    for (const BlockChart* other : setting.onScale) {
        double end = 0;
        for (const Block& block : other->blocks) {
            if (isDrawn(block)) {
                request.x.include(end += block.width);
                request.y.include(block.height);
            }
        }
    }
    const double roomForNumbers = 0.1 * (request.y.high - request.y.low);
    request.y.include(request.y.high > 0 ? request.y.high + roomForNumbers : request.y.low - roomForNumbers);
    const Frame frame = drawFrame(sketch, sketch.caption(setting.area, chart.yUnit, chart.title), request);

    std::vector<QRectF> boxes;
    double start = 0;
    for (const Block& block : blocks) {
        const QRectF& box =
            boxes.emplace_back(QRectF(frame.at(start, 0), frame.at(start + block.width, block.height)).normalized());
        start += block.width;
        const double gap = std::min(0.5, box.width() / 2 - 0.5); // a sliver grows to a pixel
        sketch.fill(pathOf(box.adjusted(gap, 0, -gap, 0)), sketch.colour(block.hue));
    }
    sketch.rule({frame.plot.left(), frame.y.px(0)}, {frame.plot.right(), frame.y.px(0)}, 0.75);
    for (std::size_t index = 0; index < blocks.size(); ++index) {
        drawNumber(sketch, QString::number(numberOf(blocks[index], setting.keys).value_or(0)), boxes[index],
                   blocks[index].height >= 0, frame.plot, boxes);
    }

    return [&chart, blocks, boxes, plot = frame.plot](QPointF pointer) -> std::optional<Reading> {
        const auto box = std::ranges::lower_bound(boxes, pointer.x(), {}, &QRectF::right);
        if (box == boxes.end() || !plot.contains(pointer))
            return std::nullopt;
        const Block& block = blocks[box - boxes.begin()];
        Reading reading(block.name, pathOf(*box));
        reading.add(chart.yUnit, block.hue, figureText(block.height, {}));
        reading.add(chart.xLabel, block.hue, figureText(block.width, {}), Mark::Line);
        return reading;
    };
}

} // namespace hearthplan::ui
