#include "ui/hour/house_layout.h"

#include <algorithm>

namespace hearthplan::ui {
namespace {

constexpr double eavesY = 80;
constexpr double topRowY = 116;
constexpr double bottomRowY = 332;
constexpr double cardHeight = 44;
constexpr double wiringX = 182;
constexpr double pipesX = 425;
constexpr QSizeF labelSize{54, 15};

QRectF cardAt(double left, double width, double middleY) {
    return {left, middleY - cardHeight / 2, width, cardHeight};
}

bool isBus(Node node) {
    return node == Node::Wiring || node == Node::Pipes;
}

/// Arrows are level, at the height of the part that they serve.
double heightOf(const Schematic::Arrow& arrow, const std::map<Node, QRectF>& boxes) {
    const double middleY = boxes.at(isBus(arrow.from) ? arrow.to : arrow.from).center().y();
    if (arrow.from == Node::Pv)
        return topRowY;
    // Cooling passes above the end of the pipes.
    if (arrow.from == Node::Rooms)
        return middleY - 11;
    return arrow.to == Node::Rooms && boxes.contains(Node::Cooling) ? middleY + 16 : middleY;
}

} // namespace

HouseLayout::HouseLayout(const Schematic& schematic)
    : walls(QPointF(118, eavesY), QPointF(628, canvas.height() - 3)),
      roof({{108, eavesY}, {156, 8}, {590, 8}, {638, eavesY}}) {
    const auto spread = [&](std::vector<Node> nodes, double left, double width) {
        std::erase_if(nodes, [&](Node node) { return !schematic.find(node); });
        const double pitch = (bottomRowY - topRowY) / std::max(1.0, static_cast<double>(nodes.size()) - 1);
        double middleY = topRowY;
        for (const Node node : nodes)
            boxes[node] = cardAt(left, width, std::exchange(middleY, middleY + pitch));
    };
    // The generator comes last, so that its fuel passes below the end of the wiring.
    spread({Node::Cooling, Node::Appliances, Node::Battery, Node::Element, Node::HeatPump, Node::Boiler}, 244, 119);
    spread({Node::Rooms, Node::SpaceTank, Node::HotWaterTank, Node::HotWater}, 487, 133);
    boxes[Node::Grid] = cardAt(2, 110, topRowY);
    if (schematic.find(Node::Vehicle))
        boxes[Node::Vehicle] = cardAt(2, 110, (topRowY + bottomRowY) / 2);
    if (schematic.find(Node::Fuel))
        boxes[Node::Fuel] = cardAt(2, 110, bottomRowY);
    if (schematic.find(Node::Pv))
        boxes[Node::Pv] = QRectF(162, 15, 132, 32);

    for (const auto& [bus, x] : {std::pair{Node::Wiring, wiringX}, {Node::Pipes, pipesX}}) {
        QRectF bar;
        for (const Schematic::Arrow& arrow : schematic.arrows) {
            if (arrow.from == bus || arrow.to == bus)
                bar |= QRectF(x - busWidth / 2, heightOf(arrow, boxes) - 10, busWidth, 20);
        }
        if (!bar.isNull())
            boxes[bus] = bar;
    }

    for (const Schematic::Arrow& arrow : schematic.arrows) {
        const QRectF from = boxes.at(arrow.from);
        const QRectF to = boxes.at(arrow.to);
        Route& route = routes.emplace_back(Route{{}, QRectF({}, labelSize)});
        if (arrow.from == Node::Pv || arrow.to == Node::Pv) {
            route.line = {wiringX, boxes.at(Node::Pv).bottom(), wiringX, boxes.at(Node::Wiring).top()};
            route.label.moveTopLeft({wiringX + widestArrow / 2 + 2, boxes.at(Node::Pv).bottom() + 9});
            continue;
        }
        const double y = heightOf(arrow, boxes);
        route.line =
            from.left() < to.left() ? QLineF(from.right(), y, to.left(), y) : QLineF(from.left(), y, to.right(), y);
        const bool crossesWall = std::min(from.right(), to.right()) < walls.left();
        route.label.moveCenter({route.line.center().x() + (crossesWall ? 3 : 0), 0});
        route.label.moveBottom(y - widestArrow / 2 - 2);
    }
}

} // namespace hearthplan::ui
