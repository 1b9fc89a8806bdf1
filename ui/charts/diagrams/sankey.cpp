#include "ui/charts/diagrams/kinds.h"
#include "ui/charts/diagrams/sankey_layout.h"

#include <algorithm>

namespace hearthplan::ui {
namespace {

constexpr double textGap = SankeyLayout::textGap;

void drawName(Sketch& sketch, const SankeyLayout& layout, int stop, const QString& fullName) {
    const QRectF node = layout.boxOf(stop);
    const double line = sketch.line();
    const double width = layout.labelWidth(stop);
    const double height = layout.labelHeight(stop);
    QRectF room(node.center().x() - width / 2, node.top() - height - 1, width, line);
    Qt::Alignment alignment = Qt::AlignHCenter;
    if (const int layer = layout.graph().stops[stop].layer; layer == 0) {
        room.moveTopRight({node.left() - textGap, node.center().y() - height / 2});
        alignment = Qt::AlignRight;
    } else if (layer + 1 == std::ssize(layout.graph().layers)) {
        room.moveTopLeft({node.right() + textGap, node.center().y() - height / 2});
        alignment = Qt::AlignLeft;
    }
    const QString value = layout.valueOf(stop);
    if (!layout.nameLines(stop).isEmpty()) {
        for (const QString& text : layout.nameLines(stop)) {
            sketch.write(text, room, alignment, sketch.grey(1));
            room.translate(0, line);
        }
        sketch.write(value, room, alignment, sketch.grey(labelInk));
        return;
    }
    const double spare = width - sketch.widthOf(fullName) - textGap - sketch.widthOf(value);
    const double indent = alignment == Qt::AlignHCenter ? spare / 2 : spare;
    room.setLeft(room.left() + (alignment == Qt::AlignLeft ? 0 : indent));
    sketch.write(fullName, room, Qt::AlignLeft, sketch.grey(1));
    room.setLeft(room.left() + sketch.widthOf(fullName) + textGap);
    sketch.write(value, room, Qt::AlignLeft, sketch.grey(labelInk));
}

Reading readNode(const Sankey& sankey, const SankeyLayout& layout, int stop) {
    const int node = layout.graph().stops[stop].node;
    Reading reading(QStringLiteral("%1: %2 %3").arg(sankey.nodes[node].name, layout.valueOf(stop), sankey.unit),
                    pathOf(layout.boxOf(stop)));
    for (const FlowGraph::Hop& hop : layout.graph().hops) {
        const Sankey::Link& link = sankey.links[hop.link];
        if (hop.to == stop)
            reading.add(sankey.nodes[link.from].name + QStringLiteral(" →"), sankey.nodes[link.from].hue,
                        figureText(link.value, sankey.unit));
    }
    for (const FlowGraph::Hop& hop : layout.graph().hops) {
        const Sankey::Link& link = sankey.links[hop.link];
        if (hop.from == stop)
            reading.add(QStringLiteral("→ ") + sankey.nodes[link.to].name, sankey.nodes[link.to].hue,
                        figureText(link.value, sankey.unit));
    }
    return reading;
}

std::optional<Reading> read(const Sankey& sankey, const SankeyLayout& layout, QPointF pointer) {
    const FlowGraph& graph = layout.graph();
    for (int stop = 0; stop < std::ssize(graph.stops); ++stop) {
        if (graph.stops[stop].node >= 0 && layout.boxOf(stop).adjusted(-3, -3, 3, 3).contains(pointer))
            return readNode(sankey, layout, stop);
    }
    // Where ribbons cross, the thinnest is the hardest to point at.
    std::optional<int> found;
    const QRectF near(pointer - QPointF(1, 1), QSizeF(2, 2));
    for (int link = 0; link < std::ssize(sankey.links); ++link) {
        if ((!found || sankey.links[link].value < sankey.links[*found].value) && layout.ribbonOf(link).intersects(near))
            found = link;
    }
    if (!found)
        return std::nullopt;
    const Sankey::Link& link = sankey.links[*found];
    Reading reading(sankey.nodes[link.from].name, layout.ribbonOf(*found));
    reading.add(QStringLiteral("→ ") + sankey.nodes[link.to].name, sankey.nodes[link.to].hue,
                figureText(link.value, sankey.unit));
    return reading;
}

} // namespace

Needs needsOf(const Sketch& sketch, const Sankey& sankey, double width) {
    const SankeyLayout layout(sketch, sankey, width);
    const double line = sketch.line();
    const double names = layout.heightAt(0);
    return {(8 + 5 * static_cast<double>(layout.graph().layers.size())) * line, names + 5 * line,
            std::max(names + 8 * line, 19 * line)};
}

Reader draw(Sketch& sketch, const Sankey& sankey, const Setting<Sankey>& setting) {
    SankeyLayout layout(sketch, sankey, setting.area.width(), setting.onScale);
    const FlowGraph& graph = layout.graph();
    if (graph.stops.empty())
        return {};
    const QRectF area = sketch.caption(setting.area, sankey.unit, sankey.title);
    const double height = setting.area.height() - 2 * sketch.line();
    double pxPerUnit = layout.scaleFor(height);
    for (const Sankey* other : setting.onScale) {
        if (other != &sankey)
            pxPerUnit = std::min(pxPerUnit, SankeyLayout(sketch, *other, area.width()).scaleFor(height));
    }
    layout.place(area, pxPerUnit);

    for (const FlowGraph::Hop& hop : graph.hops) {
        if (const int source = graph.stops[hop.from].node; source >= 0) {
            // A ribbon takes the colour of where it goes, unless it comes from outside or its end has none.
            const Hue endHue = sankey.nodes[sankey.links[hop.link].to].hue;
            const bool keepsHue = graph.stops[hop.from].layer == 0 || endHue == Hue::Neutral;
            QColor colour = sketch.colour(keepsHue ? sankey.nodes[source].hue : endHue);
            colour.setAlphaF(0.45F);
            sketch.fill(layout.ribbonOf(hop.link), colour);
        }
    }
    for (int stop = 0; stop < std::ssize(graph.stops); ++stop) {
        if (const int node = graph.stops[stop].node; node >= 0) {
            sketch.fill(pathOf(layout.boxOf(stop)), sketch.colour(sankey.nodes[node].hue));
            drawName(sketch, layout, stop, sankey.nodes[node].name);
        }
    }
    return [&sankey, layout](QPointF pointer) { return read(sankey, layout, pointer); };
}

} // namespace hearthplan::ui
