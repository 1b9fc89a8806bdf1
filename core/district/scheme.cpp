#include "district/scheme.h"

#include "household/money/finance.h"
#include "model/arithmetic.h"

namespace hearthplan::district {
namespace {

using hub::Hourly;

/// Per unit of the lower heating value.
constexpr double gasExergy = 1.04;
constexpr double biomassExergy = 1.15;

/// What turns a growing price into a constant one of the same worth.
double levelled(const Economics& economics, double growth) {
    return levelisingFactor(growth, economics.discountRate, economics.years);
}

Hourly perMwh(const Series& perKwh, const TimeAxis& hours) {
    return 1000.0 * Hourly(perKwh.on(hours, Quantity::Level));
}

} // namespace

double yearlyShare(double lifetimeYears, int years, double discountRate) {
    double bought = 0;
    double discountedYears = 0;
    for (int year = 1; year <= years; ++year)
        discountedYears += std::pow(1 + discountRate, -year);
    for (int purchase = 0; purchase * lifetimeYears < years; ++purchase)
        bought += std::min(1.0, years / lifetimeYears - purchase) *
                  std::pow(1 + discountRate, -(1 + purchase * lifetimeYears));
    return bought / discountedYears;
}

Scheme::Scheme(const Site& forSite, const Architecture& architecture, std::span<const double> carriedMwh)
    : site(forSite) {
    system.co2PricePerT = levelled(site.economics, site.economics.co2Growth) * site.economics.co2PricePerT;
    BuildingGroup all;
    for (const BuildingGroup& group : site.groups)
        all.add(group);
    addInto(all.heatingMw, all.hotWaterMw);
    peakKw = 1000 * std::max(std::ranges::max(all.heatingMw), std::ranges::max(all.coolingMw));
    const Hourly soilC = hub::soilC(site.outdoorC);
    for (std::size_t index = 0; index < architecture.size(); ++index) {
        const NetworkKind kind = architecture[index];
        const auto [hotC, coldC] = site.settings.temperaturesOf(kind);
        // Eq. 14. Soil that is colder than a cooling network gives it nothing to count on.
        Hourly lossMw = site.layout.lengthM * site.settings.pipes.lossWMK / 1e6 * ((hotC + coldC) / 2 - soilC);
        if (kind != NetworkKind::FifthGeneration)
            lossMw = max(0.0, kind == NetworkKind::Cooling ? -1.0 * lossMw : lossMw);
        Network& network = networks.emplace_back(Network{kind, {hotC, coldC}, 0, lossMw.values()});
        network.lossMw.resize(site.outdoorC.size(), lossMw[0]);
        network.bus = system.add(hub::Bus{std::string("network_") + networkKeys[static_cast<int>(kind)],
                                          Text::tr("the losses of %1").arg(labelOf(kind)), lossMw});
        network.assumedPerMwh = yearlyPipeCost(pipeCostOf(site.layout, kind, site.settings, carriedMwh[index]).perMwh);
    }
    for (int group = 0; group < std::ssize(site.groups); ++group)
        addBuildingHub(*this, group);
    if (!networks.empty())
        addCentralHub(*this);
}

double Scheme::yearlyPipeCost(double investment) const {
    const Pipes& pipes = site.settings.pipes;
    return investment * ((1 - pipes.subsidyShare) *
                             yearlyShare(pipes.lifetimeYears, site.economics.years, site.economics.discountRate) +
                         pipes.upkeepShare);
}

HubBuilder::HubBuilder(Scheme& scheme, int hub)
    : scheme_(scheme), site_(scheme.site), system_(scheme.system), hub_(hub), outdoorC_(site_.outdoorC) {}

std::string HubBuilder::nameOf(const std::string& thing) const {
    return (hub_ == centralHub ? "plant" : "hub" + std::to_string(hub_ + 1)) + '_' + thing;
}

int HubBuilder::addBus(const std::string& name, const Text& label, Hourly demandMw) {
    return system_.add(hub::Bus{nameOf(name), label, std::move(demandMw)});
}

std::optional<int> HubBuilder::busOf(Fuel fuel) {
    const DistrictEnergy& energy = site_.settings.energy;
    const bool isCentral = hub_ == centralHub;
    if (fuel > Fuel::Biomass || (fuel == Fuel::Gas && !energy.hasGas))
        return std::nullopt;
    if (fuelBuses_.contains(fuel))
        return fuelBuses_[fuel];

    const std::string name = std::array{"electricity", "gas", "biomass"}[static_cast<int>(fuel)];
    const int bus = fuelBuses_[fuel] = addBus(name);
    hub::Process purchase{nameOf("buy_" + name), {{bus, 1.0}}};
    if (fuel == Fuel::Electricity) {
        purchase.costPerMwh =
            isCentral ? perMwh(energy.plantElectricityPerKwh, site_.hours) : max(0.0, Hourly(site_.electricityPerMwh));
        purchase.co2PerMwh = site_.electricityCo2PerMwh;
        purchase.exergyPerMwh = 1.0;
        purchase.mostMw = isCentral ? energy.plantGridKw.value_or(hub::unlimited) / 1000 : hub::unlimited;
    } else {
        const bool isGas = fuel == Fuel::Gas;
        purchase.costPerMwh = perMwh(!isGas      ? energy.biomassPerKwh
                                     : isCentral ? energy.plantGasPerKwh
                                                 : energy.gasPerKwh,
                                     site_.hours);
        purchase.co2PerMwh = isGas ? energy.gasCo2KgPerKwh : energy.biomassCo2KgPerKwh;
        purchase.exergyPerMwh = isGas ? gasExergy : biomassExergy;
        purchase.mostMwh = !isGas && isCentral ? energy.biomassMwh.value_or(hub::unlimited) : hub::unlimited;
    }
    const Economics& economics = site_.economics;
    purchase.costPerMwh =
        levelled(economics, fuel == Fuel::Electricity ? economics.electricityGrowth : economics.fuelGrowth) *
        purchase.costPerMwh;
    if (fuel == Fuel::Electricity && isCentral) {
        // A little below the price, or buying to sell would cost nothing and have no limit.
        const Hourly price = min(levelled(economics, economics.feedInGrowth) * perMwh(energy.exportPerKwh, site_.hours),
                                 purchase.costPerMwh - 0.01);
        scheme_.sales = system_.add(hub::Process{.name = nameOf("sell_electricity"),
                                                 .ports = {{bus, -1.0}},
                                                 .costPerMwh = -1.0 * price,
                                                 .co2PerMwh = -1.0 * purchase.co2PerMwh,
                                                 .exergyPerMwh = -1.0,
                                                 .mostMw = purchase.mostMw});
    }
    scheme_.purchases.push_back({fuel, hub_, system_.add(std::move(purchase))});
    return bus;
}

std::vector<PlantType> HubBuilder::offered(PlantKind kind) const {
    const PlantScale scale = hub_ == centralHub ? PlantScale::Central : site_.groups[hub_].scale;
    std::vector<PlantType> types;
    std::ranges::copy_if(site_.technologies, std::back_inserter(types), [&](const PlantType& type) {
        return type.kind == kind && type.scale == scale && type.offeredFromKw <= scheme_.peakKw;
    });
    return types;
}

int HubBuilder::addUnit(const PlantType& type, const Text& label, double ownUnitsPerSize) {
    const int index = static_cast<int>(scheme_.units.size());
    const double investment = type.investment * ownUnitsPerSize;
    const double places = hub_ == centralHub ? 1 : site_.groups[hub_].count;
    const int plant = system_.add(hub::Plant{
        .name = nameOf(type.key + '_' + std::to_string(index)),
        .annuity = investment * yearlyShare(type.lifetimeYears, site_.economics.years, site_.economics.discountRate),
        .upkeep = investment * type.upkeepShare,
        .most = places * type.most.value_or(hub::unlimited) / ownUnitsPerSize});
    scheme_.units.push_back({hub_, type, label.empty() ? type.label : Text::tr("%1, %2").arg(type.label).arg(label),
                             plant, ownUnitsPerSize});
    return index;
}

int HubBuilder::addMode(int unit, hub::Process process, const Hourly& output, const Hourly& load) {
    Unit& owner = scheme_.units[unit];
    process.name = system_.plants[owner.plant].name + "_mode" + std::to_string(owner.outputs.size() + 1);
    process.loads.push_back({owner.plant, load});
    process.costPerMwh =
        process.costPerMwh + owner.type.variablePerMwh * (owner.type.kind == PlantKind::Chp ? load : output);
    return owner.outputs.emplace_back(system_.add(std::move(process)), output).first;
}

void HubBuilder::addCascade(int from, int to) {
    system_.add(hub::Process{system_.buses[from].name + "_to_" + system_.buses[to].name, {{from, -1.0}, {to, 1.0}}});
}

int HubBuilder::addTank(const PlantType& type, int bus, double spreadK, double mostM3, const Text& label) {
    const int index = addUnit(type, label, 1 / (hub::waterMwhPerM3K * spreadK));
    Unit& unit = scheme_.units[index];
    double& mostMwh = system_.plants[unit.plant].most;
    mostMwh = std::min(mostMwh, mostM3 / unit.ownUnitsPerSize);
    const auto storage = system_.addStorage(
        bus, unit.plant, {type.lossPerHour, 1, std::min(1.0, type.efficiency), {unit.plant, type.hours}});
    system_.processes[storage.discharge].costPerMwh = type.variablePerMwh;
    unit.store = storage.store;
    return index;
}

bool HubBuilder::coolByAir(hub::Process& process, const Hourly& heat) {
    if (!dryCooler_) {
        const std::vector<PlantType> types = offered(PlantKind::DryCooler);
        if (types.empty())
            return false;
        dryCooler_ = addUnit(std::ranges::min(types, {}, &PlantType::investment));
    }
    const int electricity = *busOf(Fuel::Electricity);
    const Unit& cooler = scheme_.units[*dryCooler_];
    process.ports.push_back({electricity, -std::max(0.0, 1 - cooler.type.efficiency) * heat}); // eq. 34
    process.loads.push_back({cooler.plant, heat});
    process.costPerMwh = process.costPerMwh + cooler.type.variablePerMwh * heat;
    return true;
}

hub::Process HubBuilder::heatPump(const PlantType& type, const hub::Level& source, const hub::Level& sink, int sinkBus,
                                  std::optional<int> sourceBus) {
    const Hourly electricity = 1.0 / hub::heatPumpCop(source, sink, type.efficiency);
    hub::Process process{.ports = {{sinkBus, 1.0}, {*busOf(Fuel::Electricity), -1.0 * electricity}}};
    if (sourceBus)
        process.ports.push_back({*sourceBus, electricity - 1.0});
    return process;
}

hub::Process HubBuilder::airHeatPump(const PlantType& type, const hub::Level& sink, int sinkBus) {
    hub::Process process = heatPump(type, hub::airAsSource(outdoorC_), sink, sinkBus, std::nullopt);
    process.availability = hub::whereAtLeast(outdoorC_, site_.settings.airHeatPumpFromC);
    return process;
}

int HubBuilder::addCollectorMode(int unit, const hub::Level& sink, int sinkBus) {
    const Hourly yield = hub::collectorYield(sink, site_.collectorWm2, outdoorC_, scheme_.units[unit].type.efficiency);
    return addMode(unit, {.ports = {{sinkBus, yield}}, .exergyPerMwh = yield * hub::heatExergy(sink, outdoorC_)},
                   yield);
}

} // namespace hearthplan::district
