#pragma once

#include "study/hue.h"

#include <QString>

#include <optional>
#include <vector>

namespace hearthplan {

struct Flows;
struct Plant;

enum class Node {
    Wiring, ///< where all electricity meets
    Pipes,  ///< where all heat meets
    Grid,
    Pv,
    Battery,
    Vehicle,
    Appliances,
    Fuel,
    HeatPump,
    Boiler, ///< or any other generator that is not a heat pump
    Element,
    Cooling,
    SpaceTank,
    HotWaterTank,
    Rooms,
    HotWater,
};

/// The flows of one step, between the parts that a household has. At the wiring and at the pipes they balance.
struct Schematic {
    struct Part {
        Node node;
        Hue hue;
        QString name;
        QString state;              ///< a few characters, such as "21.5 °C"
        std::optional<double> fill; ///< of a store at the end of the step, from 0 to 1
    };

    struct Arrow {
        Node from;
        Node to;
        Hue hue;
        double kw = 0; ///< never negative
    };

    QString title;
    QString outdoors;
    QString cost;
    std::vector<Part> parts;
    std::vector<Arrow> arrows;

    /// Null where the household lacks it.
    [[nodiscard]] const Part* find(Node node) const;
};

/// A node's name in JSON.
const char* keyOf(Node node);

Schematic schematicOf(const QString& title, const Plant& plant, int step, const Flows& flows, const QString& currency);

} // namespace hearthplan
