#include "regional/design.h"

#include "district/demand.h"
#include "household/money/finance.h"
#include "model/arithmetic.h"

namespace hearthplan::regional {
namespace {

using hub::Hourly;

constexpr double indoorC = 20;
// Assumptions.
constexpr double networkHotC = 75, networkColdC = 45, networkEfficiency = 0.9;
constexpr double tankSpreadK = 35;
/// So that spare electricity is curtailed, rather than burnt in plant that costs nothing to run.
constexpr double wearPerMwh = 0.05;
/// A MWh of methane needs this CO₂ from the air, and a tonne of that this electricity, with a heat pump for the heat.
constexpr double methaneCo2T = 0.198, airCaptureMwh = 1.1;

const PlantType* firstOf(const Region& region, PlantKind kind) {
    const auto found = std::ranges::find(region.technologies, kind, &PlantType::kind);
    return found == region.technologies.end() ? nullptr : &*found;
}

class ZoneBuilder {
public:
    ZoneBuilder(Design& design, const Region& region, const Zone& zone, const Case& which)
        : design_(design), region_(region), zone_(zone), supply_(zone.settings.supply),
          weather_(zone.years[which.year]), renovation_(region.settings.renovation), case_(which),
          demand_(demandOf(region, zone, which.year)) {}

    ZoneParts build() {
        const auto addBus = [&](const char* name, const Text& what, Hourly demandMw) {
            return design_.addBus(name, Text::tr("%1: %2").arg(zone_.label).arg(what), std::move(demandMw));
        };
        parts_.power = addBus("electricity", Text::tr("electricity"), demand_.electricity);
        parts_.hydrogen = addBus("hydrogen", Text::tr("hydrogen"),
                                 zone_.settings.hydrogenMwh * zone_.settings.inhabitants / region_.hours.stepCount());
        parts_.network = design_.addBus("district_heat");
        parts_.hot = addBus("hot_water", Text::tr("hot water"), Hourly(demand_.hotWater) + demand_.otherWater);
        parts_.warm = addBus("space_heat", Text::tr("space heat of other buildings"), demand_.otherSpace);
        parts_.rooms = addBus("homes_space_heat", Text::tr("space heat of homes"), demand_.ventilation);
        parts_.allHomes = meanOf(demand_.heat());
        design_.addPassage(parts_.hot, parts_.warm);
        design_.addPassage(parts_.warm, parts_.rooms);
        design_.addSpill(Text::tr("Curtailed"), parts_.power);
        design_.addSpill(Text::tr("Cooled away"), parts_.hot);

        addEnvelopes();
        addRecovery();
        addTrades();
        for (const PlantType& type : region_.technologies) {
            if (type.scale == PlantScale::House)
                addInBuildings(type);
            else if (type.scale == PlantScale::Central)
                addCentral(type);
        }
        for (hub::Limit* area : {&roofs_, &land_, &sea_}) {
            area->name = nameOf(area->name);
            if (!area->plants.empty())
                design_.system.limits.push_back(*area);
        }
        return parts_;
    }

private:
    /// `investment` is for all homes.
    int addRenovation(hub::Plant plant, double investment, double lifetimeYears) {
        const double perSize = case_.costFactor * investment / parts_.allHomes;
        plant.annuity = perSize * annuityFactor(region_.discountRate, static_cast<int>(std::round(lifetimeYears)));
        return design_.renovations.emplace_back(design_.system.add(std::move(plant)), perSize).first;
    }

    [[nodiscard]] std::string nameOf(const std::string& thing) const {
        return 'n' + std::to_string(design_.node + 1) + '_' + thing;
    }

    /// These homes share themselves out among the classes from `first` to `last`.
    void addChoice(double share, std::optional<int> from, int first, int last) {
        const double size = share * parts_.allHomes;
        const std::string name = nameOf(std::string("envelopes_") + std::to_string(parts_.envelopes.size()));
        hub::Limit all{.name = name, .least = size, .most = size};
        for (int to = first; to <= last; ++to) {
            // A typology may have one archetype for two classes.
            if (to > first && zone_.housing.lossWK(to) == zone_.housing.lossWK(to - 1))
                continue;
            const int plant =
                addRenovation({.name = name + "_to_" + envelopeClassKeys[to],
                               .least = first == last ? size : 0,
                               .most = first == last ? size : hub::unlimited},
                              investment(zone_.housing, from, to, renovation_), renovation_.lifetimeYears);
            parts_.envelopes.emplace_back(plant, to);
            all.plants.emplace_back(plant, 1);
        }
        if (first < last)
            design_.system.limits.push_back(all);
    }

    /// Holds the size of `plant` at the sum of all envelopes' shares times `ofAllHomes` of their class.
    template <class Figure>
    void tieToEnvelopes(int plant, Figure ofAllHomes) {
        hub::Limit tie{.name = design_.system.plants[plant].name, .plants = {{plant, -1}}, .most = 0};
        for (const auto& [envelope, to] : parts_.envelopes)
            tie.plants.emplace_back(envelope, ofAllHomes(to) / parts_.allHomes);
        design_.system.limits.push_back(tie);
    }

    /// The shares are the same in every hour (3.3.1). All classes have one shape, so only their sum meets the hours.
    void addEnvelopes() {
        const Housing& housing = zone_.housing;
        const bool isAsNew = renovation_.basis == RenovationBasis::AsNew;
        if (isAsNew && case_.renovation == Renovation::Optimal) {
            addChoice(1, {}, 0, envelopeClassCount - 1);
        } else {
            for (int today = 0; today < envelopeClassCount; ++today) {
                const int first = case_.renovation == Renovation::Full ? std::max(today, ageClassCount - 1) : today;
                if (housing.shares[today] > 0)
                    addChoice(housing.shares[today], isAsNew ? std::nullopt : std::optional(today), first,
                              case_.renovation == Renovation::Optimal ? envelopeClassCount - 1 : first);
            }
        }
        tieToEnvelopes(
            design_.system.add(hub::Plant{.name = nameOf("envelope_loss"),
                                          .ports = {{parts_.rooms, Hourly(demand_.envelope) / -parts_.allHomes}}}),
            [&](int to) { return parts_.allHomes / housing.efficiency(to); });
        if (!renovation_.wallsStoreHeat)
            return;
        const PlantType walls{.key = "walls",
                              .lifetimeYears = 1,
                              .efficiency = 1,
                              .lossPerHour = wallLossPerHour,
                              .hours = wallHoursToFill,
                              .kind = PlantKind::Walls,
                              .scale = PlantScale::Central,
                              .label = Text::tr("Walls")};
        tieToEnvelopes(*design_.items[design_.addStore(walls, parts_.rooms)].plant,
                       [&](int to) { return wallStorageMwh(housing, to, renovation_); });
    }

    /// Eqs. 9, 11 and 12.
    void addRecovery() {
        const double peakKw = demand_.ventilationWK * std::max(1.0, indoorC - zone_.coldestC()) / 1000;
        parts_.recovery = addRenovation(
            {.name = nameOf("heat_recovery"),
             .most = case_.renovation == Renovation::None || peakKw == 0 ? 0 : parts_.allHomes,
             .ports = {{parts_.rooms, renovation_.recoveredShare / parts_.allHomes * Hourly(demand_.ventilation)},
                       {parts_.power, -fanWPerWK(renovation_) * demand_.ventilationWK / 1e6 / parts_.allHomes}}},
            renovation_.recoveryPerKw * peakKw, renovation_.recoveryLifetimeYears);
        design_.items.push_back(
            {.label = Text::tr("Heat recovery"), .node = design_.node, .fuel = Fuel::Heat, .plant = parts_.recovery});
    }

    void addTrades() {
        const RegionPrices& prices = region_.settings.prices;
        if (prices.electricityPerMwh)
            design_.addTrade(
                Text::tr("Electricity bought"), Fuel::Electricity,
                {.name = "buy_electricity", .ports = {{parts_.power, 1.0}}, .costPerMwh = *prices.electricityPerMwh});
        fuels_ = {{Fuel::Electricity, parts_.power}, {Fuel::Gas, design_.methane}, {Fuel::Hydrogen, parts_.hydrogen}};
        for (const auto& [fuel, name, label, price, mwh] :
             {std::tuple(Fuel::Biomass, "biomass", Text::tr("Biomass"), prices.biomassPerMwh, supply_.biomassMwh),
              {Fuel::Waste, "waste", Text::tr("Waste"), 0, supply_.wasteMwh}}) {
            if (mwh <= 0 || !hasNetwork())
                continue;
            fuels_[fuel] = design_.addBus(name);
            design_.addTrade(label, fuel,
                             {.name = std::string("buy_") + name,
                              .ports = {{fuels_[fuel], 1.0}},
                              .costPerMwh = price,
                              .mostMwh = mwh * zone_.settings.inhabitants});
        }
        if (!hasNetwork())
            return;
        design_.addSpill(Text::tr("Cooled away"), parts_.network);
        design_.system.add(hub::Process{.name = nameOf("heat_networks"),
                                        .ports = {{parts_.network, -1 / networkEfficiency}, {parts_.hot, 1.0}},
                                        .costPerMwh = prices.districtHeatPerMwh,
                                        .mostMw = zone_.settings.districtHeatShare * Hourly(demand_.heat())});
    }

    [[nodiscard]] bool hasNetwork() const { return zone_.settings.districtHeatShare > 0; }

    void addBurner(const PlantType& type, int output) {
        if (!fuels_.contains(type.fuel))
            return;
        std::vector<hub::Port> ports{{fuels_[type.fuel], -1 / type.efficiency}};
        if (type.heatEfficiency > 0)
            ports.push_back({parts_.network, type.heatEfficiency / type.efficiency});
        design_.addConverter(type, output, std::move(ports));
    }

    /// `perMw` is what it takes of the area.
    void addOn(hub::Limit& area, double perMw, const PlantType& type, int bus, const Hourly& yield) {
        if (area.most > 0)
            area.plants.emplace_back(*design_.items[design_.addSource(type, bus, yield)].plant, perMw);
    }

    void addInBuildings(const PlantType& type) {
        const hub::Level air = hub::airAsSource(weather_.outdoorC);
        const hub::Level water = district::hotWaterLevel();
        if (type.kind == PlantKind::Boiler) {
            addBurner(type, parts_.hot);
        } else if (type.kind == PlantKind::AirHeatPump) {
            const Hourly cop =
                hub::heatPumpCop(air, district::heatingEmitters(Retrofit::Usual, weather_.outdoorC), type.efficiency);
            design_.addMode(design_.addHeatPump(type, parts_.hot, parts_.power, air, water),
                            {{parts_.warm, 1.0}, {parts_.power, -1.0 / cop}});
        } else if (type.kind == PlantKind::Collector) {
            addOn(roofs_, roofPvMwPerM2 / collectorMwPerM2, type, parts_.hot,
                  hub::collectorYield(water, weather_.collectorWm2, weather_.outdoorC, type.efficiency));
        } else if (type.kind == PlantKind::Tank) {
            design_.addHeatStore(type, parts_.hot, tankSpreadK);
        }
    }

    void addCentral(const PlantType& type) {
        using enum PlantKind;
        switch (type.kind) {
        case RooftopPv:
            return addOn(roofs_, 1, type, parts_.power, type.efficiency * Hourly(weather_.rooftopYield));
        case FieldPv:
            return addOn(land_, windMwPerKm2 / fieldPvMwPerKm2, type, parts_.power,
                         type.efficiency * Hourly(weather_.fieldYield));
        case Wind:
            return addOn(land_, 1, type, parts_.power, type.efficiency * Hourly(weather_.windYield));
        case OffshoreWind:
            return addOn(sea_, 1, type, parts_.power, type.efficiency * Hourly(weather_.offshoreYield));
        case Turbine:
            return addBurner(type, parts_.power);
        case Battery:
            if (const PlantType* inverter = firstOf(region_, Inverter))
                design_.addStore(type, parts_.power, design_.addPlant(*inverter));
            return;
        default:
            addGases(type);
            addExisting(type);
            if (hasNetwork())
                addToNetwork(type);
        }
    }

    void addToNetwork(const PlantType& type) {
        if (type.kind == PlantKind::Chp)
            addBurner(type, parts_.power);
        else if (type.kind == PlantKind::Boiler && type.fuel != Fuel::Gas)
            addBurner(type, parts_.network);
        else if (type.kind == PlantKind::Tank)
            design_.addHeatStore(type, parts_.network, networkHotC - networkColdC);
    }

    void addGases(const PlantType& type) {
        if (type.kind == PlantKind::Electrolyser) {
            design_.addMode(design_.addPlant(type), {{parts_.power, -1.0}, {parts_.hydrogen, type.efficiency}});
        } else if (type.fuel == Fuel::Hydrogen &&
                   type.kind == (supply_.hasCaverns ? PlantKind::Cavern : PlantKind::HydrogenTank)) {
            design_.addStore(type, parts_.hydrogen);
        } else if (const PlantType* capture = firstOf(region_, PlantKind::AirCapture);
                   capture && type.kind == PlantKind::Methanation) {
            PlantType withCapture = type;
            withCapture.investment += methaneCo2T * capture->investment;
            design_.addConverter(
                withCapture, design_.methane,
                {{parts_.hydrogen, -1 / type.efficiency}, {parts_.power, -methaneCo2T * airCaptureMwh}});
        }
    }

    void addExisting(const PlantType& type) {
        const double mw = !type.name.empty()                    ? 0
                          : type.kind == PlantKind::Nuclear     ? supply_.nuclearMw
                          : type.kind == PlantKind::Hydro       ? supply_.hydroMw
                          : type.kind == PlantKind::PumpedHydro ? supply_.pumpedMw
                                                                : 0;
        if (mw == 0)
            return;
        int item = 0;
        if (type.kind == PlantKind::Nuclear) {
            item = design_.addConverter(type, parts_.power, {});
            design_.system.processes.back().availability = type.efficiency;
        } else if (type.kind == PlantKind::Hydro) {
            item = design_.addReservoir(type, parts_.power, weather_.inflowYield);
        } else {
            item = design_.addStore(type, parts_.power);
        }
        hub::Plant& plant = design_.plantOf(item);
        plant.least = plant.most = plant.existing = 1000 * mw / design_.items[item].ownUnitsPerSize;
        plant.mostAdded = 0;
    }

    Design& design_;
    const Region& region_;
    const Zone& zone_;
    const ZoneSupply& supply_;
    const ZoneYear& weather_;
    const RenovationSettings& renovation_;
    Case case_;
    Demand demand_;
    ZoneParts parts_;
    std::map<Fuel, int> fuels_;
    // In the MW of PV or of wind that would fill them.
    hub::Limit roofs_{.name = "roofs", .most = roofPvMwPerM2 * zone_.usableRoofM2()};
    hub::Limit land_{.name = "land", .most = windMwPerKm2 * *supply_.landKm2};
    hub::Limit sea_{.name = "sea", .most = supply_.offshoreMw};
};

void addMethane(Design& design, const Region& region) {
    design.methane = design.addBus("methane");
    if (region.settings.prices.buysMethane)
        design.addTrade(Text::tr("Methane bought"), Fuel::Gas,
                        {.name = "buy_methane",
                         .ports = {{design.methane, 1.0}},
                         .costPerMwh = region.settings.prices.methanePerMwh});
    for (const PlantType& type : region.technologies) {
        if (type.kind == PlantKind::Cavern && type.fuel == Fuel::Gas)
            design.addStore(type, design.methane);
    }
}

void addLine(Design& design, const PlantType& type, const Line& line) {
    const int item = design.lines.emplace_back(design.addPlant(type, 1000 * line.lengthKm));
    hub::Plant& plant = design.plantOf(item);
    plant.least = plant.existing = line.existingMw;
    plant.most = line.mostMw.value_or(hub::unlimited);
    const auto [forward, back] =
        design.system.addLink(design.zones[line.from].power, design.zones[line.to].power, *design.items[item].plant,
                              std::pow(std::min(1.0, type.efficiency), line.lengthKm / 1000));
    design.items[item].processes = {forward, back};
}

} // namespace

ByEnvelopeClass Design::sharesOf(int zone, const hub::Operation& operation) const {
    ByEnvelopeClass shares{};
    for (const auto& [plant, to] : zones[zone].envelopes)
        shares[to] += operation.sizes[plant] / zones[zone].allHomes;
    return shares;
}

double Design::recoveryShareOf(int zone, const hub::Operation& operation) const {
    return operation.sizes[zones[zone].recovery] / zones[zone].allHomes;
}

double Design::renovationCost(const hub::Operation& operation) const {
    double cost = 0;
    for (const auto& [plant, investment] : renovations)
        cost += system.plants[plant].annuity * operation.sizes[plant];
    return cost;
}

double Design::renovationInvestment(const hub::Operation& operation) const {
    double sum = 0;
    for (const auto& [plant, investment] : renovations)
        sum += investment * operation.sizes[plant];
    return sum;
}

Design designOf(const Region& region, const Case& which) {
    Design design(region.discountRate);
    design.node = allZones;
    addMethane(design, region);
    for (design.node = 0; design.node < std::ssize(region.zones); ++design.node)
        design.zones.push_back(ZoneBuilder(design, region, region.zones[design.node], which).build());
    design.node = allZones;
    if (const PlantType* type = firstOf(region, PlantKind::Line)) {
        for (const Line& line : region.lines)
            addLine(design, *type, line);
    }
    for (hub::Process& process : design.system.processes) {
        if (!process.loads.empty() && process.costPerMwh == 0.0)
            process.costPerMwh = wearPerMwh;
    }
    return design;
}

} // namespace hearthplan::regional
