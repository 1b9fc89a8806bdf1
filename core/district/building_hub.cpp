#include "district/scheme.h"

#include "model/arithmetic.h"

namespace hearthplan::district {
namespace {

using hub::Hourly;
using hub::Level;

/// Heat pumps and a 4GDH network heat no further; a boiler in series does the rest (Nérot et al. 2023, table 6).
constexpr double pivotC = 60;
constexpr double collectorRoofShare = 0.5;

/// Its levels of heat are, from the top: that of boilers, hot water, and space heat up to the pivot.
class BuildingHub : HubBuilder {
public:
    BuildingHub(Scheme& scheme, int index)
        : HubBuilder(scheme, index), group_(site_.groups[index]),
          emitters_(heatingEmitters(group_.emitters, site_.outdoorC)), space_{min(pivotC, emitters_.hotC),
                                                                              emitters_.coldC},
          cold_(coolingEmitters(group_.emitters)),
          spaceMw_(Hourly(group_.heatingMw) * space_.spreadK() / emitters_.spreadK()),
          topUpMw_(max(0.0, Hourly(group_.heatingMw) - spaceMw_)),
          hotBus_(addBus("hot", Text::tr("%1: space heat above 60 °C").arg(group_.label()),
                         topUpMw_ * hub::whereAtLeast(emitters_.hotC, pivotC + 1e-6))),
          waterBus_(addBus("hot_water", Text::tr("%1: hot water").arg(group_.label()), group_.hotWaterMw)),
          spaceBus_(addBus("space_heat", Text::tr("%1: space heat").arg(group_.label()), spaceMw_)),
          coldBus_(addBus("cold", Text::tr("%1: cooling").arg(group_.label()), group_.coolingMw)),
          taps_{system_.buses[waterBus_].name + "_peak",
                Text::tr("%1: the peak of hot water (MW)").arg(group_.label()),
                {},
                group_.tapPeakMw} {}

    void build() {
        scheme_.heatBuses.insert(scheme_.heatBuses.end(), {hotBus_, waterBus_, spaceBus_});
        addCascade(hotBus_, waterBus_);
        addCascade(hotBus_, spaceBus_);
        for (Network& network : scheme_.networks) {
            if (group_.isReached)
                connectTo(network);
        }
        addBurners();
        if (!isBoundToHeat_)
            addHeatPumpsAndCollectors();
        if (!isBoundToCold_)
            addChillers();
        for (const PlantType& type : offered(PlantKind::Tank)) {
            const int tank = addTank(type, waterBus_, hotWaterLevel().spreadK()[0], group_.mostTankM3);
            taps_.plants.emplace_back(scheme_.units[tank].plant, 1 / type.hours);
        }
        system_.limits.push_back(taps_); // eq. 18

        const Hourly exergyMw = group_.heatingMw * hub::heatExergy(emitters_, outdoorC_) +
                                group_.hotWaterMw * hub::heatExergy(hotWaterLevel(), outdoorC_) +
                                group_.coolingMw * hub::coldExergy(cold_, outdoorC_);
        scheme_.demandExergyMwh += meanOf(exergyMw.values()) * site_.hours.stepCount();
    }

private:
    void countForTaps(int unit) { taps_.plants.emplace_back(scheme_.units[unit].plant, 1); }

    void addBurners() {
        for (const PlantKind kind : {PlantKind::Boiler, PlantKind::WaterHeater}) {
            for (const PlantType& type : offered(kind)) {
                const std::optional<int> fuel = busOf(type.fuel);
                if (!fuel)
                    continue;
                const int unit = addUnit(type);
                hub::Process process{
                    .ports = {{kind == PlantKind::Boiler ? hotBus_ : waterBus_, 1.0}, {*fuel, -1 / type.efficiency}}};
                if (isBoundToHeat_)
                    process.mostMw = kind == PlantKind::Boiler ? unservedMw_ : 0.0;
                addMode(unit, std::move(process));
                countForTaps(unit);
            }
        }
    }

    void addHeatPumpsAndCollectors() {
        for (const PlantType& type : offered(PlantKind::AirHeatPump)) {
            const int unit = addUnit(type);
            addMode(unit, airHeatPump(type, space_, spaceBus_));
            addMode(unit, airHeatPump(type, hotWaterLevel(), waterBus_));
            countForTaps(unit);
        }
        hub::Limit roofs{.name = taps_.name + "_roofs", .most = collectorRoofShare * group_.roofM2 / 1000};
        for (const PlantType& type : offered(PlantKind::Collector)) {
            const int unit = addUnit(type);
            addCollectorMode(unit, hotWaterLevel(), waterBus_);
            roofs.plants.emplace_back(scheme_.units[unit].plant, 1);
        }
        system_.limits.push_back(roofs);
    }

    void addChillers() {
        for (const PlantType& type : offered(PlantKind::Chiller)) {
            const Hourly electricity = 1.0 / hub::chillerCop(cold_, hub::airAsSink(outdoorC_), type.efficiency);
            hub::Process process{.ports = {{coldBus_, 1.0}, {*busOf(Fuel::Electricity), -1.0 * electricity}}};
            if (coolByAir(process, 1.0 + electricity))
                addMode(addUnit(type), std::move(process));
        }
    }

    /// The last port of the process is the network's. The plant pumps what flows (eq. 15).
    void addSubstationMode(int unit, Network& network, hub::Process process) {
        const Hourly flow = max(process.ports.back().perMw, -1.0 * process.ports.back().perMw);
        process.costPerMwh = process.costPerMwh + (site_.settings.pipes.variablePerMwh + network.assumedPerMwh) * flow;
        network.substations.push_back(addMode(unit, std::move(process)));
    }

    void connectTo(Network& network) {
        const bool isCompulsory = site_.settings.connection == DistrictSettings::Connection::Compulsory;
        if (network.kind == NetworkKind::Cooling || network.kind == NetworkKind::FifthGeneration) {
            takeColdFrom(network);
            isBoundToCold_ = isCompulsory;
        }
        if (network.kind != NetworkKind::Cooling) {
            takeHeatFrom(network);
            isBoundToHeat_ = isCompulsory;
        }
    }

    void takeHeatFrom(Network& network) {
        const Hourly givenC = network.level.hotC - hub::pinchK;
        const bool servesWater = givenC[0] >= hotWaterLevel().hotC[0];
        const bool servesAll = servesWater && givenC[0] >= std::ranges::max(emitters_.hotC.values());
        const Hourly servesSpace = hub::whereAtLeast(givenC, space_.hotC);
        unservedMw_ = servesAll ? 0.0 : topUpMw_;
        for (const PlantType& type :
             std::ranges::max(servesSpace.values()) > 0 ? offered(PlantKind::Exchanger) : std::vector<PlantType>()) {
            const int unit = addUnit(type, labelOf(network.kind));
            const hub::Port source{network.bus, -1 / std::min(1.0, type.efficiency)};
            if (!servesAll)
                addSubstationMode(unit, network, {.ports = {{spaceBus_, 1.0}, source}, .availability = servesSpace});
            if (servesWater) {
                addSubstationMode(unit, network, {.ports = {{servesAll ? hotBus_ : waterBus_, 1.0}, source}});
                countForTaps(unit);
            }
        }
        for (const PlantType& type : servesWater ? std::vector<PlantType>() : offered(PlantKind::WaterHeatPump)) {
            const int unit = addUnit(type, labelOf(network.kind));
            addSubstationMode(unit, network, heatPump(type, network.level, space_, spaceBus_, network.bus));
            addSubstationMode(unit, network, heatPump(type, network.level, hotWaterLevel(), waterBus_, network.bus));
            countForTaps(unit);
        }
        for (const PlantType& type :
             givenC[0] >= leastDriveC ? offered(PlantKind::AbsorptionChiller) : std::vector<PlantType>()) {
            hub::Process process{.ports = {{coldBus_, 1.0}}};
            if (!coolByAir(process, 1 + 1 / type.efficiency))
                continue;
            process.ports.push_back({network.bus, -1 / type.efficiency});
            addSubstationMode(addUnit(type), network, std::move(process));
        }
    }

    /// A cooling network carries cold. A 5GDHC network carries heat, so cooling gives to it.
    void takeColdFrom(Network& network) {
        const double sign = network.kind == NetworkKind::Cooling ? -1 : 1;
        if (network.level.coldC[0] + hub::pinchK <= cold_.coldC[0]) {
            for (const PlantType& type : offered(PlantKind::Exchanger))
                addSubstationMode(addUnit(type, Text::tr("cold")), network,
                                  {.ports = {{coldBus_, 1.0}, {network.bus, sign / std::min(1.0, type.efficiency)}}});
            return;
        }
        for (const PlantType& type : offered(PlantKind::Chiller)) {
            const Hourly electricity = 1.0 / hub::chillerCop(cold_, network.level, type.efficiency);
            addSubstationMode(addUnit(type, labelOf(network.kind)), network,
                              {.ports = {{coldBus_, 1.0},
                                         {*busOf(Fuel::Electricity), -1.0 * electricity},
                                         {network.bus, sign * (1.0 + electricity)}}});
        }
    }

    const BuildingGroup& group_;
    Level emitters_, space_, cold_;
    Hourly spaceMw_, topUpMw_;
    int hotBus_, waterBus_, spaceBus_, coldBus_;
    hub::Limit taps_;
    bool isBoundToHeat_ = false;
    bool isBoundToCold_ = false;
    Hourly unservedMw_; ///< by the network
};

} // namespace

void addBuildingHub(Scheme& scheme, int group) {
    BuildingHub(scheme, group).build();
}

} // namespace hearthplan::district
