#include "district/scheme.h"

#include "model/arithmetic.h"

namespace hearthplan::district {
namespace {

using hub::Hourly;
using hub::Level;

constexpr double highestAbsorptionSinkC = 85;
constexpr double highestHeatPumpSinkC = 90;
constexpr double pitTopC = 90;
constexpr double pitBottomC = 10;
constexpr double pumpingSpreadK = 30;

class CentralHub : HubBuilder {
public:
    explicit CentralHub(Scheme& scheme)
        : HubBuilder(scheme, centralHub), hotBus_(scheme.hotBus.emplace(addBus("hot"))) {}

    void build() {
        addBurners();
        addExcessHeat();
        for (const Network& network : scheme_.networks) {
            addPumping(network);
            if (network.kind != NetworkKind::Cooling)
                supplyHeat(network);
            if (network.kind == NetworkKind::Cooling || network.kind == NetworkKind::FifthGeneration)
                supplyCold(network);
            for (const PlantType& type : offered(PlantKind::Tank))
                addTank(type, network.bus, network.level.spreadK()[0], hub::unlimited, labelOf(network.kind));
        }
    }

private:
    struct Source {
        Level level;
        int bus;
        double powerMw;
        Text label;
    };

    void addBurners() {
        for (const PlantType& type : offered(PlantKind::Boiler)) {
            if (const std::optional<int> fuel = busOf(type.fuel))
                addMode(addUnit(type), {.ports = {{hotBus_, 1.0}, {*fuel, -1 / type.efficiency}}});
        }
        // On a network that can shed heat to the air, CHP would be no more than a power station.
        const bool isAmbient = scheme_.networks.front().kind == NetworkKind::FifthGeneration;
        for (const PlantType& type : isAmbient ? std::vector<PlantType>() : offered(PlantKind::Chp)) {
            const double powerPerHeat = type.efficiency / type.heatEfficiency;
            if (const std::optional<int> fuel = type.fuel == Fuel::Electricity ? std::nullopt : busOf(type.fuel))
                addMode(addUnit(type),
                        {.ports = {{hotBus_, 1.0},
                                   {*fuel, -1 / type.heatEfficiency},
                                   {*busOf(Fuel::Electricity), powerPerHeat}}},
                        1.0, powerPerHeat);
        }
    }

    /// Eq. 26. What is sent away unused takes its exergy along, so that a network is not charged for passing it up.
    void addExcessHeat() {
        double demandMw = 0;
        for (const BuildingGroup& group : site_.groups)
            demandMw += meanOf(group.heatingMw) + meanOf(group.hotWaterMw);
        const bool hasHeatNetwork = std::ranges::any_of(
            scheme_.networks, [](const Network& network) { return network.kind != NetworkKind::Cooling; });
        for (const ExcessHeat& heat : site_.settings.excessHeat) {
            const Level level{heat.hotC, heat.coldC};
            const int bus = addBus("excess_heat" + std::to_string(sources_.size() + 1),
                                   Text::tr("the cooling of the excess heat at %1 °C").arg(heat.hotC));
            const double powerMw = heat.powerKw ? *heat.powerKw / 1000 : heat.share * demandMw;
            sources_.push_back({level, bus, powerMw, Text::tr("excess heat at %1 °C").arg(heat.hotC)});
            hub::Process taken{.name = system_.buses[bus].name + "_taken",
                               .ports = {{bus, 1.0}},
                               .costPerMwh = 1000 * heat.pricePerKwh,
                               .exergyPerMwh = hub::heatExergy(level, outdoorC_),
                               .mostMw = powerMw};
            hub::Process cooled{.name = system_.buses[bus].name + "_cooled",
                                .ports = {{bus, -1.0}},
                                .costPerMwh = -1.0 * taken.costPerMwh,
                                .exergyPerMwh = -1.0 * taken.exergyPerMwh};
            if (heat.mustBeCooled && hasHeatNetwork && coolByAir(cooled, 1.0)) {
                taken.leastMw = powerMw;
                system_.add(std::move(cooled));
            }
            scheme_.purchases.push_back({Fuel::Heat, centralHub, system_.add(std::move(taken)), heat.hotC});
        }
    }

    /// Eq. 15.
    void addPumping(const Network& network) {
        const int electricity = *busOf(Fuel::Electricity);
        const double share = site_.settings.pipes.pumpShare * pumpingSpreadK / network.level.spreadK()[0];
        for (const int index : network.substations) {
            std::vector<hub::Port>& ports = system_.processes[index].ports;
            ports.push_back({electricity, share * min(ports.back().perMw, -1.0 * ports.back().perMw)});
        }
    }

    void supplyHeat(const Network& network) {
        const double hotC = network.level.hotC[0];
        const bool isAmbient = network.kind == NetworkKind::FifthGeneration;
        addCascade(hotBus_, network.bus);
        for (const Source& source : sources_)
            useExcessHeat(source, network);
        for (const PlantType& type :
             hotC <= highestHeatPumpSinkC ? offered(PlantKind::AirHeatPump) : std::vector<PlantType>())
            addMode(addUnit(type), airHeatPump(type, network.level, network.bus));
        if (isAmbient)
            return;
        for (const PlantType& type : offered(PlantKind::Collector))
            addCollectorMode(addUnit(type), network.level, network.bus);
        for (const PlantType& type : hotC <= highestHeatPumpSinkC ? offered(PlantKind::Pit) : std::vector<PlantType>())
            addPit(type, network);
    }

    void useExcessHeat(const Source& source, const Network& network) {
        const double hotC = source.level.hotC[0];
        if (hotC - hub::pinchK >= network.level.hotC[0]) {
            // It can be cooled no further than to the return pipe.
            const double usable =
                std::min(1.0, (hotC - network.level.coldC[0] - hub::pinchK) / source.level.spreadK()[0]);
            for (const PlantType& type : offered(PlantKind::Exchanger))
                addMode(addUnit(type, source.label),
                        {.ports = {{network.bus, 1.0}, {source.bus, -1 / std::min(1.0, type.efficiency)}},
                         .mostMw = usable < 1 ? usable * source.powerMw : hub::unlimited});
            return;
        }
        for (const PlantType& type : network.level.hotC[0] <= highestHeatPumpSinkC ? offered(PlantKind::WaterHeatPump)
                                                                                   : std::vector<PlantType>())
            addMode(addUnit(type, source.label), heatPump(type, source.level, network.level, network.bus, source.bus));
        for (const PlantType& type : network.level.hotC[0] <= highestAbsorptionSinkC
                                         ? offered(PlantKind::AbsorptionHeatPump)
                                         : std::vector<PlantType>()) {
            const double drive = 1 / std::max(1.0, type.efficiency);
            for (const Source& driver : sources_) {
                if (driver.level.coldC[0] >= leastDriveC)
                    addMode(addUnit(type, source.label),
                            {.ports = {{network.bus, 1.0}, {driver.bus, -drive}, {source.bus, drive - 1}}});
            }
        }
    }

    /// It is charged through an exchanger, and emptied by a heat pump.
    void addPit(const PlantType& type, const Network& network) {
        const Level water{std::min(pitTopC, network.level.hotC[0] - hub::pinchK), pitBottomC};
        const std::vector<PlantType> pumps = offered(PlantKind::WaterHeatPump);
        if (pumps.empty())
            return;
        const int content = addBus("pit_side" + std::to_string(scheme_.units.size()));
        addTank(type, content, water.spreadK()[0], hub::unlimited);
        for (const PlantType& exchanger : offered(PlantKind::Exchanger)) {
            addMode(addUnit(exchanger, Text::tr("into the pit")), {.ports = {{content, 1.0}, {network.bus, -1.0}}});
            scheme_.units.back().chargesPit = true;
        }
        for (const PlantType& pump : pumps) {
            addMode(addUnit(pump, Text::tr("from the pit")),
                    heatPump(pump, water, network.level, network.bus, content));
            scheme_.units.back().drawsOnPit = true;
        }
    }

    void supplyCold(const Network& network) {
        const hub::Port cold{network.bus, network.kind == NetworkKind::Cooling ? 1.0 : -1.0};
        for (const PlantType& type : offered(PlantKind::Chiller)) {
            const Hourly electricity = 1.0 / hub::chillerCop(network.level, hub::airAsSink(outdoorC_), type.efficiency);
            hub::Process process{.ports = {cold, {*busOf(Fuel::Electricity), -1.0 * electricity}}};
            if (coolByAir(process, 1.0 + electricity))
                addMode(addUnit(type), std::move(process));
        }
        hub::Process free{.name = system_.buses[network.bus].name + "_free_cooling",
                          .ports = {cold},
                          .availability = hub::whereAtLeast(network.level.coldC, outdoorC_ + hub::airApproachK)};
        if (coolByAir(free, 1.0))
            system_.add(std::move(free));
        for (const PlantType& type :
             network.kind == NetworkKind::Cooling ? offered(PlantKind::AbsorptionChiller) : std::vector<PlantType>()) {
            std::vector<int> drivers{hotBus_};
            for (const Source& source : sources_) {
                if (source.level.coldC[0] >= leastDriveC)
                    drivers.push_back(source.bus);
            }
            const int unit = addUnit(type);
            for (const int driver : drivers) {
                if (hub::Process process{.ports = {cold, {driver, -1 / type.efficiency}}};
                    coolByAir(process, 1 + 1 / type.efficiency))
                    addMode(unit, std::move(process));
            }
        }
    }

    int hotBus_;
    std::vector<Source> sources_;
};

} // namespace

void addCentralHub(Scheme& scheme) {
    CentralHub(scheme).build();
}

} // namespace hearthplan::district
