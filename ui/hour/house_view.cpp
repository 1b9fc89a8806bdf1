#include "ui/hour/house_view.h"

#include "ui/hour/house_painter.h"

#include <QPainter>

namespace hearthplan::ui {
namespace {

/// So that a quiet hour looks quiet.
constexpr double leastWidestKw = 5;
constexpr double gap = 16;

} // namespace

HouseView::HouseView(QWidget* parent) : QWidget(parent) {
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setMinimumSize(760, 220);
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName(tr("The flows of the house, under the rules and under SEMS"));
}

void HouseView::setSchematics(std::optional<Schematic> simulation, std::optional<Schematic> sems) {
    schematics_ = {std::move(simulation), std::move(sems)};
    update();
}

void HouseView::paintEvent(QPaintEvent* /*event*/) {
    double widestKw = leastWidestKw;
    for (const std::optional<Schematic>& schematic : schematics_) {
        if (!schematic)
            continue;
        for (const Schematic::Arrow& arrow : schematic->arrows)
            widestKw = std::max(widestKw, arrow.kw);
    }
    QPainter painter(this);
    painter.setOpacity(isEnabled() ? 1 : 0.5);
    QRectF bounds(0, 0, (width() - gap) / 2, height());
    for (const std::optional<Schematic>& schematic : schematics_) {
        if (schematic)
            paintHouse(painter, bounds, *schematic, widestKw, palette());
        bounds.translate(bounds.width() + gap, 0);
    }
}

} // namespace hearthplan::ui
