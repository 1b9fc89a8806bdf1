#include "municipal/supply.h"

#include "model/arithmetic.h"

namespace hearthplan::municipal {
namespace {

using hub::Hourly;
using hub::unlimited;

// Assumptions, in euros where they are prices.
constexpr double woodPerMwh = 20;
constexpr double substratePerMwh = 30;
constexpr double networkHotC = 80, networkColdC = 45;
constexpr double hotLevelC = 100;
constexpr double orcOutletC = 70, injectionC = 55;
constexpr double hotShareOfChpHeat = 0.5; ///< the exhaust's (eq. 13)
constexpr double fieldPvHaPerMw = 1.2;
constexpr double collectorHaPerMw = 0.25;

// In tonnes per MWh of fuel, out of the chimney; and per tonne captured (Danish Energy Agency).
constexpr double gasCo2 = 0.198, woodCo2 = 0.367, wasteCo2 = 0.33, oilCo2 = 0.257;
constexpr double captureElectricityMwh = 0.11, captureHeatMwh = 0.72;
constexpr double airCaptureElectricityMwh = 0.55, airCaptureHeatMwh = 1.6, airCaptureReturnMwh = 1;

class SupplyBuilder {
public:
    SupplyBuilder(const Frame& frame, int period, const ByCarrier& demands)
        : supply(frame.discountRate), frame_(frame), settings_(frame.settings), potentials_(settings_.potentials),
          outlook_(settings_.outlook), period_(period), year_(settings_.periods()[period]) {
        for (int carrier = 0; carrier < carrierCount; ++carrier)
            supply.buses[carrier] = supply.addBus(carrierKeys[carrier], labelOf(static_cast<Carrier>(carrier)),
                                                  busDemandMw(frame, static_cast<Carrier>(carrier), demands[carrier]));
        power_ = busOf(Carrier::Electricity);
        heat_ = busOf(Carrier::DistrictHeat);
        supply.hotBus = supply.addBus("hot_heat");
        wood_ = supply.addBus("wood");
        waste_ = supply.addBus("waste");
        flue_ = supply.addBus("flue_co2");
        captured_ = supply.addBus("captured_co2");
        brine_ = supply.addBus("warm_brine");
        supply.heatBuses = {supply.hotBus, brine_, heat_};

        hub::System& system = supply.system;
        system.year = year_;
        std::tie(system.years, system.discountedYears) = plainAndDiscountedYears(settings_, period, frame.discountRate);
        system.co2PricePerT = price(outlook_.co2);
        system.mostCo2 = year_ == settings_.lastYear ? potentials_.lastYearCo2T.value_or(unlimited) : unlimited;
        addTrades();
        for (const PlantType& type : frame.technologies[period]) {
            if (type.scale == PlantScale::Central && servesTown(type.kind))
                add(type);
        }
        for (auto& [kind, limit] : limits_)
            system.limits.push_back(std::move(limit));
        addExistingPlant();
    }

    Supply supply;

private:
    [[nodiscard]] int busOf(Carrier carrier) const { return supply.buses[static_cast<int>(carrier)]; }
    [[nodiscard]] double price(const Decades& euros) const { return frame_.perEuro * euros.in(year_); }

    void addTrades() {
        const Hourly wholesale = price(outlook_.electricity) * Hourly(frame_.priceShape);
        const double gridMw = potentials_.gridKw.value_or(unlimited) / 1000;
        const double gridCo2 = outlook_.electricityCo2.in(year_) / 1000;
        // Sales earn no credit of CO₂, or a town could meet any budget by exporting.
        supply.addTrade(Text::tr("Electricity"), Fuel::Electricity,
                        {.name = "buy_electricity",
                         .ports = {{power_, 1.0}},
                         .costPerMwh = max(0.01, wholesale + price(outlook_.electricityFee)),
                         .co2PerMwh = gridCo2,
                         .mostMw = gridMw});
        supply.addTrade(Text::tr("Electricity sold"), Fuel::Electricity,
                        {.name = "sell_electricity",
                         .ports = {{power_, -1.0}},
                         .costPerMwh = 0.01 - wholesale,
                         .mostMw = potentials_.gridKw ? gridMw : frame_.mostSoldMw});
        const auto buy = [&](const char* name, const Text& label, Fuel fuel, int bus, double perMwh, double co2,
                             double mostMwh = unlimited) {
            supply.addTrade(
                label, fuel,
                {.name = name, .ports = {{bus, 1.0}}, .costPerMwh = perMwh, .co2PerMwh = co2, .mostMwh = mostMwh});
        };
        const double gasFee = price(outlook_.gasFee);
        buy("buy_gas", Text::tr("Gas"), Fuel::Gas, busOf(Carrier::Gas), price(outlook_.gas) + gasFee,
            outlook_.gasCo2.in(year_) / 1000);
        buy("buy_synthetic_gas", Text::tr("Synthetic gas"), Fuel::None, busOf(Carrier::Gas),
            price(outlook_.syntheticGas) + gasFee, 0);
        buy("buy_hydrogen", Text::tr("Hydrogen"), Fuel::Hydrogen, busOf(Carrier::Hydrogen),
            price(outlook_.hydrogen) + gasFee, 0);
        // The two are one fuel once oil has no CO₂ left.
        buy("buy_oil", Text::tr("Oil"), Fuel::Oil, busOf(Carrier::Oil), price(outlook_.oil) + 0.01 * frame_.perEuro,
            outlook_.oilCo2.in(year_) / 1000);
        buy("buy_synthetic_fuel", Text::tr("Synthetic fuel"), Fuel::None, busOf(Carrier::Oil),
            price(outlook_.syntheticFuel), 0);
        buy("buy_biomass", Text::tr("Biomass"), Fuel::Biomass, busOf(Carrier::Biomass), price(outlook_.biomass), 0);
        buy("local_wood", Text::tr("Local wood"), Fuel::Biomass, wood_, frame_.perEuro * woodPerMwh, 0,
            *potentials_.woodMwh);
        buy("local_waste", Text::tr("Local waste"), Fuel::Waste, waste_, 0, wasteCo2 / 2, *potentials_.wasteMwh);
        for (const WasteHeat& heat : settings_.wasteHeat) {
            supply.addTrade(Text::tr("Waste heat"), Fuel::Heat,
                            {.name = "waste_heat" + std::to_string(supply.items.size()),
                             .ports = {{heat_, 1.0}},
                             .costPerMwh = heat.pricePerMwh,
                             .mostMw = year_ >= heat.fromYear && year_ <= heat.untilYear ? heat.powerKw / 1000 : 0});
        }
        supply.system.add(hub::Process{
            .name = "store_co2", .ports = {{captured_, -1.0}}, .costPerMwh = frame_.perEuro * outlook_.co2StoragePerT});
        supply.addPassage(busOf(Carrier::Biomass), wood_);
        supply.addPassage(supply.hotBus, brine_);
        supply.addPassage(brine_, heat_);
        supply.addPassage(flue_);
        supply.addSpill(Text::tr("Curtailed"), power_);
        supply.addSpill(Text::tr("Cooled away"), heat_);
    }

    /// The ports by which a plant takes `input` of its fuel, and gives off the CO₂ of that. Of gas and oil only as much
    /// can be captured as was counted, or it would pay to burn "clean" gas at the fossil price for the credit alone.
    [[nodiscard]] std::vector<hub::Port> burning(Fuel fuel, double input) const {
        const std::array buses{power_, busOf(Carrier::Gas), wood_, busOf(Carrier::Oil), busOf(Carrier::Hydrogen),
                               waste_};
        const std::array co2{0.0,     std::min(gasCo2, outlook_.gasCo2.in(year_) / 1000),
                             woodCo2, std::min(oilCo2, outlook_.oilCo2.in(year_) / 1000),
                             0.0,     wasteCo2};
        return {{buses[static_cast<int>(fuel)], -input}, {flue_, input * co2[static_cast<int>(fuel)]}};
    }

    /// All plants of a kind share its potential, which is in MW unless a weight says otherwise.
    void limit(PlantKind kind, int item, double most, double weight = 1) {
        hub::Limit& shared =
            limits_.try_emplace(kind, hub::Limit{.name = "potential_of_" + supply.plantOf(item).name, .most = most})
                .first->second;
        shared.plants.emplace_back(*supply.items[item].plant, weight);
        supply.plantOf(item).most = most > 0 ? supply.plantOf(item).most : 0;
    }

    /// Eq. 18.
    void pace(int item, double potentialMw, double nationalGw, double nationalGwA) {
        if (period_ > 0)
            supply.plantOf(item).mostAdded = potentials_.expansionFactor * potentialMw / nationalGw * nationalGwA *
                                             (year_ - settings_.periods()[period_ - 1]);
    }

    void add(const PlantType& type) {
        const hub::Level network{networkHotC, networkColdC};
        switch (type.kind) {
        case PlantKind::Boiler:
            if (const int item =
                    supply.addConverter(type, supply.hotBus, {burning(type.fuel, 1 / type.efficiency).front()});
                type.fuel == Fuel::Gas || type.fuel == Fuel::Electricity)
                supply.reserve.push_back(item);
            break;
        case PlantKind::Chp:
        case PlantKind::FuelCell:
            addChp(type);
            break;
        case PlantKind::AirHeatPump: {
            const int item = supply.addHeatPump(type, heat_, power_, hub::airAsSource(frame_.outdoorC), network);
            // Eq. 14: it also lifts the network's heat to the hot level.
            const Hourly electricity = 1.0 / hub::heatPumpCop(network, {hotLevelC, hotLevelC}, type.efficiency);
            supply.addMode(item, {{supply.hotBus, 1.0}, {power_, -1.0 * electricity}, {heat_, electricity - 1.0}});
            break;
        }
        case PlantKind::Tank:
        case PlantKind::Pit:
            supply.addHeatStore(type, heat_, networkHotC - networkColdC);
            break;
        case PlantKind::Battery:
            addBattery(type);
            break;
        case PlantKind::Geothermal:
            addWells(type);
            break;
        case PlantKind::Orc:
            supply.addConverter(type, power_, {{brine_, -1 / type.efficiency}});
            break;
        default:
            addWeatherDriven(type, network);
            addGases(type);
        }
    }

    void addWeatherDriven(const PlantType& type, const hub::Level& network) {
        if (type.kind == PlantKind::RooftopPv) {
            const int item = supply.addSource(type, power_, type.efficiency * Hourly(frame_.rooftopYield));
            limit(type.kind, item, *potentials_.rooftopKw / 1000);
            pace(item, *potentials_.rooftopKw / 1000, potentials_.nationalRooftopGw, potentials_.nationalRooftopGwA);
        } else if (type.kind == PlantKind::FieldPv) {
            const int item = supply.addSource(type, power_, type.efficiency * Hourly(frame_.fieldYield));
            limit(PlantKind::FieldPv, item, potentials_.fieldHa, fieldPvHaPerMw); // eq. 12
            pace(item, potentials_.fieldHa / fieldPvHaPerMw, potentials_.nationalFieldGw, potentials_.nationalFieldGwA);
        } else if (type.kind == PlantKind::Collector) {
            limit(PlantKind::FieldPv,
                  supply.addSource(type, heat_,
                                   hub::collectorYield(network, frame_.collectorWm2, frame_.outdoorC, type.efficiency)),
                  potentials_.fieldHa, collectorHaPerMw);
        } else if (type.kind == PlantKind::Wind) {
            limit(type.kind, supply.addSource(type, power_, type.efficiency * Hourly(frame_.windYield)),
                  potentials_.windKw / 1000);
        }
    }

    /// CO₂ counts as avoided when it is captured, and as emitted again when it goes into gas.
    void addGases(const PlantType& type) {
        const int gas = busOf(Carrier::Gas);
        const int hydrogen = busOf(Carrier::Hydrogen);
        const auto last = [&]() -> hub::Process& { return supply.system.processes.back(); };
        if (type.kind == PlantKind::Electrolyser) {
            supply.addMode(supply.addPlant(type),
                           {{power_, -1.0}, {hydrogen, type.efficiency}, {heat_, type.heatEfficiency}});
        } else if (type.kind == PlantKind::HydrogenTank) {
            supply.addStore(type, hydrogen);
        } else if (type.kind == PlantKind::Methanation) {
            supply.addConverter(type, gas, {{hydrogen, -1 / type.efficiency}, {captured_, -gasCo2}});
            last().co2PerMwh = gasCo2;
        } else if (type.kind == PlantKind::CarbonCapture) {
            supply.addConverter(type, captured_,
                                {{flue_, -1 / type.efficiency},
                                 {power_, -captureElectricityMwh},
                                 {supply.hotBus, -captureHeatMwh},
                                 {heat_, captureHeatMwh}});
            last().co2PerMwh = -1.0;
        } else if (type.kind == PlantKind::AirCapture) {
            supply.addConverter(type, captured_,
                                {{power_, -airCaptureElectricityMwh / type.efficiency},
                                 {supply.hotBus, -airCaptureHeatMwh / type.efficiency},
                                 {heat_, airCaptureReturnMwh}});
            last().co2PerMwh = -1.0;
        } else if (type.kind == PlantKind::Biogas) {
            limit(type.kind, supply.addConverter(type, gas, {}), *potentials_.biogasMwh / 8760);
            last().costPerMwh = last().costPerMwh + frame_.perEuro * substratePerMwh / type.efficiency;
        }
    }

    void addChp(const PlantType& type) {
        const double heat = type.heatEfficiency / type.efficiency;
        std::vector<hub::Port> ports = burning(type.fuel, 1 / type.efficiency);
        ports.insert(ports.end(), {{supply.hotBus, hotShareOfChpHeat * heat}, {heat_, (1 - hotShareOfChpHeat) * heat}});
        supply.addConverter(type, power_, std::move(ports));
    }

    void addBattery(const PlantType& type) {
        const std::vector<PlantType>& types = frame_.technologies[period_];
        if (const auto inverter = std::ranges::find(types, PlantKind::Inverter, &PlantType::kind);
            inverter != types.end())
            supply.addStore(type, power_, supply.addPlant(*inverter));
    }

    /// Eqs. 15 to 17, with the brine's heat in three bands of temperature. Pumping takes what the efficiency leaves.
    void addWells(const PlantType& type) {
        const double topC = potentials_.geothermalC;
        const auto shareAbove = [&](double levelC) { return std::max(0.0, topC - levelC) / (topC - injectionC); };
        const double hot = shareAbove(hotLevelC + hub::pinchK);
        const int item = supply.addPlant(type);
        supply.addMode(item, {{supply.hotBus, hot},
                              {brine_, shareAbove(orcOutletC) - hot},
                              {heat_, 1 - shareAbove(orcOutletC)},
                              {power_, std::min(0.0, type.efficiency - 1)}});
        limit(type.kind, item, potentials_.geothermalLS * 3.6 * hub::waterMwhPerM3K * (topC - injectionC));
    }

    /// The first year has what is there, and whatever boilers it takes.
    void addExistingPlant() {
        for (int item = 0; item < std::ssize(supply.items); ++item) {
            const std::optional<PlantType>& type = supply.items[item].type;
            if (!type)
                continue;
            hub::Plant& plant = supply.plantOf(item);
            for (const ExistingPlant& old : settings_.existing) {
                if (old.type == type->id() && old.yearBuilt <= year_ && year_ < old.yearBuilt + type->lifetimeYears)
                    plant.existing += old.size / supply.items[item].ownUnitsPerSize;
            }
            plant.least = plant.existing;
            plant.most = std::max(plant.most, plant.existing);
            if (period_ == 0 && (type->kind != PlantKind::Boiler || type->fuel != Fuel::Gas))
                plant.mostAdded = 0;
        }
        // What stands already shows that there is room for it.
        for (hub::Limit& limit : supply.system.limits) {
            double taken = 0;
            for (const auto& [plant, weight] : limit.plants)
                taken += weight * supply.system.plants[plant].existing;
            limit.most = std::max(limit.most, taken);
        }
    }

    const Frame& frame_;
    const MunicipalSettings& settings_;
    const Potentials& potentials_;
    const Outlook& outlook_;
    int period_, year_;
    int power_ = 0, heat_ = 0, wood_ = 0, waste_ = 0, flue_ = 0, captured_ = 0, brine_ = 0;
    std::map<PlantKind, hub::Limit> limits_;
};

Hourly standardised(const Profile& values) {
    const Hourly centred = Hourly(values) - meanOf(values);
    const double deviation = std::sqrt(meanOf((centred * centred).values()));
    return deviation > 0 ? centred / deviation : 0.0;
}

} // namespace

Profile priceShapeOf(const Frame& frame, const TimeAxis& hours) {
    const Outlook& outlook = frame.settings.outlook;
    const Hourly residual = 0.5 * standardised(frame.otherDemands.back()[static_cast<int>(Carrier::Electricity)]) -
                            standardised(frame.fieldYield) - standardised(frame.windYield);
    Hourly shape = outlook.priceShape ? Hourly(outlook.priceShape->on(hours, Quantity::Level))
                                      : max(0.0, 1.0 + outlook.priceSpread * standardised(residual.values()));
    shape = meanOf(shape.values()) > 0 ? shape / meanOf(shape.values()) : 1.0;
    Profile values = shape.values();
    values.resize(hours.stepCount(), shape[0]);
    return values;
}

std::pair<double, double> plainAndDiscountedYears(const MunicipalSettings& settings, int period, double discountRate) {
    const std::vector<int> years = settings.periods();
    std::pair<double, double> sums;
    for (int year = settings.firstYear; year <= settings.lastYear; ++year) {
        const int neighbour = year < years[period]
                                  ? years[std::max(0, period - 1)]
                                  : years[std::min<int>(period + 1, static_cast<int>(years.size()) - 1)];
        const double share =
            year == years[period] ? 1 : std::max(0.0, 1 - 1.0 * (year - years[period]) / (neighbour - years[period]));
        sums = {sums.first + share, sums.second + share * std::pow(1 + discountRate, settings.firstYear - year)};
    }
    return sums;
}

Hourly busDemandMw(const Frame& frame, Carrier carrier, const Profile& demandMw) {
    // Fuels keep, so only their sum counts.
    return carrier == Carrier::Electricity || carrier == Carrier::Hydrogen ? Hourly(demandMw)
           : carrier == Carrier::DistrictHeat
               ? Hourly(demandMw) + frame.settings.potentials.networkLossShare * meanOf(demandMw)
               : Hourly(meanOf(demandMw));
}

Supply supplyOf(const Frame& frame, int period, const ByCarrier& demands) {
    return SupplyBuilder(frame, period, demands).supply;
}

} // namespace hearthplan::municipal
