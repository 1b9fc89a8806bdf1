#include "study/hour/schematic.h"

#include "study/hour/moment.h"

#include <algorithm>

namespace hearthplan {
namespace {

Text generatorLabel(const Heating& heating) {
    if (heating.isHeatPump())
        return Text::tr("Heat pump");
    if (heating.isElectric())
        return Text::tr("Heater");
    return heating.type == HeatingType::DistrictHeating ? Text::tr("Substation") : Text::tr("Boiler");
}

class Sketch {
public:
    Sketch(const Plant& plant, int step, const Flows& flows, const QString& currency)
        : plant_(plant), household_(plant.household), step_(step), flows_(flows), currency_(currency) {}

    Schematic draw(const QString& title) && {
        schematic_.title = title;
        schematic_.outdoors = translated(Text::tr("%1 outside").arg(celsiusText(flows_.outdoorC)));
        schematic_.cost = translated((flows_.cost < 0 ? Text::tr("earns %1") : Text::tr("costs %1"))
                                         .arg(moneyText(std::abs(flows_.cost), currency_, 2)));
        addElectricity();
        addVehicle();
        addGenerators();
        addUses();
        return std::move(schematic_);
    }

private:
    void add(Node node, Hue hue, const Text& name, const Text& state = {}, std::optional<double> fill = {}) {
        schematic_.parts.push_back(
            {node, hue, translated(name), translated(state), fill ? std::optional(std::clamp(*fill, 0.0, 1.0)) : fill});
    }

    [[nodiscard]] Text priceText(double perKwh) const { return Text::tr("%1/kWh").arg(moneyText(perKwh, currency_)); }

    /// A negative amount turns the arrow round.
    void link(Node from, Node to, Hue hue, double kwh) {
        schematic_.arrows.push_back({kwh < 0 ? to : from, kwh < 0 ? from : to, hue, std::abs(kwh) / plant_.stepHours});
    }

    void addElectricity() {
        const bool exports = flows_.gridExportKwh > noticeableKw * plant_.stepHours;
        add(Node::Grid, Hue::Grid, exports ? Text::tr("Feed-in") : Text::tr("Grid"),
            priceText(exports ? plant_.prices.feedInPerKwh[step_] : flows_.pricePerKwh));
        link(Node::Grid, Node::Wiring, exports ? Hue::Export : Hue::Grid, flows_.gridImportKwh - flows_.gridExportKwh);
        if (hasPv(household_)) {
            const double curtailedKw = flows_.pvCurtailedKwh / plant_.stepHours;
            add(Node::Pv, Hue::Pv, Text::tr("PV"),
                curtailedKw > noticeableKw ? Text::tr("%1 curtailed").arg(kwText(curtailedKw)) : Text());
            link(Node::Pv, Node::Wiring, Hue::Pv, flows_.pvKwh - flows_.pvCurtailedKwh);
        }
        add(Node::Appliances, Hue::Appliances, Text::tr("Appliances"));
        link(Node::Wiring, Node::Appliances, Hue::Appliances, flows_.appliancesKwh);
        if (const double capacityKwh = household_.battery.capacityKwh; capacityKwh > 0) {
            add(Node::Battery, Hue::Battery, Text::tr("Battery"), kwhText(flows_.batteryKwh),
                flows_.batteryKwh / capacityKwh);
            link(Node::Wiring, Node::Battery, Hue::Battery, flows_.batteryChargeKwh - flows_.batteryDischargeKwh);
        }
    }

    void addVehicle() {
        const double capacityKwh = household_.vehicle.capacityKwh;
        if (capacityKwh == 0)
            return;
        add(Node::Vehicle, Hue::Vehicle, plant_.vehicleAtHome[step_] > 0 ? Text::tr("Vehicle") : Text::tr("Away"),
            kwhText(flows_.vehicleKwh), flows_.vehicleKwh / capacityKwh);
        link(Node::Wiring, Node::Vehicle, Hue::Vehicle, flows_.vehicleChargeKwh - flows_.vehicleDischargeKwh);
    }

    void addGenerators() {
        if (const Heating& heating = household_.heating; heating.capacityKw > 0) {
            const Node node = heating.isHeatPump() ? Node::HeatPump : Node::Boiler;
            const bool showsCop = heating.isHeatPump() && flows_.generatorHeatKwh > noticeableKw * plant_.stepHours;
            add(node, Hue::Generator, generatorLabel(heating),
                showsCop ? Text::tr("COP %1").arg(decimalText(flows_.generatorHeatKwh / flows_.generatorElectricityKwh))
                         : Text());
            if (heating.isElectric()) {
                link(Node::Wiring, node, Hue::Generator, flows_.generatorElectricityKwh);
            } else {
                add(Node::Fuel, Hue::Fuel,
                    heating.type == HeatingType::DistrictHeating ? Text::tr("Network") : Text::tr("Fuel"),
                    priceText(plant_.prices.fuelPerKwh[step_]));
                link(Node::Fuel, node, Hue::Fuel, flows_.fuelKwh);
            }
            link(node, Node::Pipes, Hue::Generator, flows_.generatorHeatKwh);
        }
        if (household_.heatingElement.capacityKw > 0) {
            add(Node::Element, Hue::Element, Text::tr("Element"));
            link(Node::Wiring, Node::Element, Hue::Element, flows_.elementElectricityKwh);
            link(Node::Element, Node::Pipes, Hue::Element, flows_.elementHeatKwh);
        }
        if (household_.cooling.capacityKw > 0) {
            add(Node::Cooling, Hue::Cooling, Text::tr("Cooling"));
            link(Node::Wiring, Node::Cooling, Hue::Cooling, flows_.coolingElectricityKwh);
            link(Node::Rooms, Node::Cooling, Hue::Cooling, flows_.coolingKwh);
        }
    }

    void addTank(Node node, Hue hue, const Text& name, const Tank& tank, const HeatStore& store, double levelKwh,
                 double inKwh) {
        if (store.capacityKwh == 0)
            return;
        add(node, hue, name, celsiusText(tankC(tank, store, levelKwh)), levelKwh / store.capacityKwh);
        link(Node::Pipes, node, hue, inKwh);
    }

    void addUses() {
        add(Node::Rooms, Hue::Indoor, Text::tr("Rooms"), celsiusText(flows_.indoorC));
        addTank(Node::SpaceTank, Hue::SpaceHeating, Text::tr("Buffer tank"), household_.spaceHeatingTank,
                plant_.space.tank, flows_.spaceTankKwh, flows_.spaceTankChargeKwh - flows_.spaceTankDischargeKwh);
        addTank(Node::HotWaterTank, Hue::HotWater, Text::tr("Hot water tank"), household_.hotWaterTank,
                plant_.hotWater.tank, flows_.hotWaterTankKwh,
                flows_.hotWaterTankChargeKwh - flows_.hotWaterTankDischargeKwh);
        if (household_.heating.capacityKw == 0 && household_.heatingElement.capacityKw == 0 &&
            plant_.space.tank.capacityKwh == 0 && plant_.hotWater.tank.capacityKwh == 0)
            return;
        link(Node::Pipes, Node::Rooms, Hue::SpaceHeating, flows_.spaceHeatingKwh);
        add(Node::HotWater, Hue::HotWater, Text::tr("Hot water"));
        link(Node::Pipes, Node::HotWater, Hue::HotWater, flows_.hotWaterKwh);
    }

    const Plant& plant_;
    const Household& household_;
    int step_;
    const Flows& flows_;
    const QString& currency_;
    Schematic schematic_;
};

} // namespace

const Schematic::Part* Schematic::find(Node node) const {
    const auto part = std::ranges::find(parts, node, &Part::node);
    return part == parts.end() ? nullptr : &*part;
}

const char* keyOf(Node node) {
    constexpr std::array keys{"wiring",     "pipes",          "grid",      "pv",       "battery", "vehicle",
                              "appliances", "fuel",           "heat_pump", "boiler",   "element", "cooling",
                              "space_tank", "hot_water_tank", "rooms",     "hot_water"};
    static_assert(keys.size() == static_cast<std::size_t>(Node::HotWater) + 1);
    return keys[static_cast<std::size_t>(node)];
}

Schematic schematicOf(const QString& title, const Plant& plant, int step, const Flows& flows, const QString& currency) {
    return Sketch(plant, step, flows, currency).draw(title);
}

} // namespace hearthplan
