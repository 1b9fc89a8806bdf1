#include "ui/charts/diagrams/row_drawing.h"

#include "study/diagram_data.h"
#include "ui/charts/diagrams/kinds.h"

#include <QCoreApplication>

#include <algorithm>
#include <cmath>

namespace hearthplan::ui {
namespace {

constexpr double panelGap = 18;
constexpr int mostNoteLines = 12;

/// All that follows from a row's width.
struct Plan {
    double titleHeight = 0;
    QStringList note;
    double headHeight = 0;
    std::vector<Key> keys;
    std::vector<LegendEntry> legend; ///< one for each key
    double footHeight = 0;
    int columns = 1;
    int lines = 1;
    double panelWidth = 0;
    Needs panel;

    [[nodiscard]] double heightWith(double panelHeight) const {
        return std::ceil(headHeight + lines * (panelHeight + panelGap) - panelGap + footHeight);
    }
};

Needs largestNeeds(const Sketch& sketch, const DiagramRow& row, double width) {
    Needs most;
    for (const Diagram& diagram : row.diagrams) {
        Needs own = plotNeeds(sketch);
        if (const auto* list = std::get_if<BarList>(&diagram))
            own = needsOf(sketch, *list, width);
        else if (const auto* sankey = std::get_if<Sankey>(&diagram))
            own = needsOf(sketch, *sankey, width);
        else if (std::holds_alternative<RadarChart>(diagram))
            own = {17 * sketch.line(), 12 * sketch.line(), 16 * sketch.line()};
        else if (std::holds_alternative<HeatMap>(diagram))
            own.height = 14 * sketch.line();
        most = {std::max(most.leastWidth, own.leastWidth), std::max(most.leastHeight, own.leastHeight),
                std::max(most.height, own.height)};
    }
    return most;
}

void planLegend(Plan& plan, const Sketch& sketch, const DiagramRow& row, double width) {
    for (const Diagram& diagram : row.diagrams) {
        std::visit(
            [&plan](const auto& kind) {
                if constexpr (requires { addKeys(plan.keys, kind); })
                    addKeys(plan.keys, kind);
            },
            diagram);
    }
    QPointF next;
    for (const Key& key : plan.keys) {
        const QSizeF size(std::min(width, swatchAdvance + sketch.widthOf(key.name)), sketch.line() + 4);
        if (next.x() > 0 && next.x() + size.width() > width)
            next = {0, next.y() + size.height()};
        plan.legend.push_back({{key.name, key.hue}, Mark::Bar, {next, size}});
        next.rx() += size.width() + sketch.line();
    }
    plan.footHeight = plan.legend.empty() ? 0 : legendHeight(plan.legend) + 4;
}

Plan planOf(const Sketch& sketch, const DiagramRow& row, double width) {
    Plan plan;
    plan.titleHeight = std::ceil(QFontMetricsF(sketch.fonts().title).height()) + 6;
    plan.note = sketch.wrapped(row.note, width, mostNoteLines);
    plan.headHeight =
        plan.titleHeight + static_cast<double>(plan.note.size()) * sketch.line() + (plan.note.empty() ? 0 : 6);
    planLegend(plan, sketch, row, width);

    const int count = std::max(1, static_cast<int>(row.diagrams.size()));
    plan.columns = count;
    plan.panelWidth = std::floor((width + panelGap) / count - panelGap);
    plan.panel = largestNeeds(sketch, row, plan.panelWidth);
    if (count > 1 && plan.panelWidth < plan.panel.leastWidth) {
        std::swap(plan.columns, plan.lines);
        plan.panelWidth = width;
        plan.panel = largestNeeds(sketch, row, width);
    }
    return plan;
}

void drawKey(Sketch& sketch, const Key& key, const QRectF& box) {
    const QPointF centre(box.left() + 7, std::round(box.center().y()));
    QPainterPath swatch;
    switch (key.swatch) {
    case Key::Swatch::Square:
        swatch.addRoundedRect(QRectF(-5, -5, 10, 10), 2, 2);
        break;
    case Key::Swatch::Line:
        swatch.addRect(QRectF(-7, -1, 13, 2));
        break;
    case Key::Swatch::Dot:
        swatch = discAt({}, 3.5);
        break;
    case Key::Swatch::Ring:
        drawRing(sketch, centre, key.hue);
        break;
    }
    sketch.fill(swatch.translated(centre), sketch.colour(key.hue));
    sketch.write(key.name, box.adjusted(swatchAdvance, 0, 0, 0), Qt::AlignLeft, sketch.grey(nameInk));
}

template <class Kind>
Reader drawPanel(Sketch& sketch, const DiagramRow& row, const Kind& kind, const QRectF& area,
                 const std::vector<Key>& keys) {
    Setting<Kind> setting{area, {}, keys};
    for (const Diagram& diagram : row.diagrams) {
        if (const auto* other = std::get_if<Kind>(&diagram); other == &kind || (other && row.sharesScale))
            setting.onScale.push_back(other);
    }
    return draw(sketch, kind, setting);
}

void drawBlank(Sketch& sketch, const Diagram& diagram, const QRectF& area) {
    const QRectF blank = sketch.caption(area, {}, titleOf(diagram));
    sketch.fill(pathOf(blank), sketch.grey(0.03));
    sketch.write(isPending(diagram) ? QCoreApplication::translate("DiagramRow", "Calculating…")
                                    : QCoreApplication::translate("DiagramRow", "Nothing to show"),
                 blank, Qt::AlignHCenter, sketch.grey(labelInk));
}

} // namespace

void addKey(std::vector<Key>& keys, const Key& key) {
    if (!key.name.isEmpty() && std::ranges::count(keys, key) == 0)
        keys.push_back(key);
}

RowHeights heightsOf(const DiagramRow& row, double width, const QFont& font) {
    const Plan plan = planOf(Sketch(font, paperPalette()), row, width);
    return {plan.heightWith(plan.panel.leastHeight), plan.heightWith(plan.panel.height)};
}

Drawing drawingOf(const DiagramRow& row, QSizeF size, const QFont& font, const QPalette& palette) {
    Sketch sketch(font, palette);
    const Plan plan = planOf(sketch, row, size.width());
    const double menuButtonWidth = 1.5 * plan.titleHeight;
    sketch.write(row.title, {0, 0, size.width() - menuButtonWidth, plan.titleHeight}, Qt::AlignLeft, sketch.grey(1),
                 sketch.fonts().title);
    for (int index = 0; index < plan.note.size(); ++index) {
        sketch.write(plan.note[index], {0, plan.titleHeight + index * sketch.line(), size.width(), sketch.line()},
                     Qt::AlignLeft, sketch.grey(labelInk));
    }

    const double panelHeight = std::max(plan.panel.leastHeight, (size.height() - plan.heightWith(0)) / plan.lines);
    for (int index = 0; index < std::ssize(row.diagrams); ++index) {
        const Diagram& diagram = row.diagrams[index];
        const int line = index / plan.columns;
        const int column = index % plan.columns;
        const QRectF area(column * (plan.panelWidth + panelGap),
                          std::floor(plan.headHeight + line * (panelHeight + panelGap)), plan.panelWidth, panelHeight);
        Reader reader =
            std::visit([&](const auto& kind) { return drawPanel(sketch, row, kind, area, plan.keys); }, diagram);
        if (!reader)
            drawBlank(sketch, diagram, area);
        sketch.drawing().panels.push_back({area, std::move(reader)});
    }
    const double legendTop = plan.heightWith(panelHeight) - legendHeight(plan.legend);
    for (std::size_t index = 0; index < plan.keys.size(); ++index)
        drawKey(sketch, plan.keys[index], plan.legend[index].box.translated(0, legendTop));
    return std::move(sketch.drawing());
}

} // namespace hearthplan::ui
