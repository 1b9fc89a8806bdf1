#include "stock/stock.h"

#include "household/heat_pump.h"
#include "household/profiles/profiles.h"
#include "model/arithmetic.h"
#include "model/fields/tables.h"

namespace hearthplan::stock {
namespace {

constexpr double conductivityWMK = 0.035;
constexpr double mostWallWM2KForRecovery = 0.3;
constexpr int chpFullHours = 5000;
constexpr std::size_t largestSample = 4000;
constexpr std::array elements{&Construction::uWallWM2K, &Construction::uRoofWM2K, &Construction::uFloorWM2K,
                              &Construction::uWindowWM2K};

Construction constructionOf(const Fabric& fabric, int envelope) {
    // Table 3, in the order of `elements`.
    constexpr std::array<std::array<double, 4>, 4> targets{
        {{0.16, 0.15, 0.22, 0.8}, {0.14, 0.13, 0.20, 0.7}, {0.20, 0.17, 0.26, 1.0}, {0.18, 0.13, 0.23, 0.8}}};
    if (envelope == 0)
        return fabric.construction;
    const bool isOfTypology = envelope > std::ssize(targets);
    const Construction& typical =
        fabric.archetype->in(isOfTypology && envelope % 2 == 1 ? Retrofit::Usual : Retrofit::Advanced);
    Construction after = fabric.construction;
    for (std::size_t index = 0; index < elements.size(); ++index)
        after.*elements[index] =
            std::min(after.*elements[index], isOfTypology ? typical.*elements[index] : targets[envelope - 1][index]);
    for (const auto figure : {&Construction::gValue, &Construction::thermalBridgeWM2K, &Construction::airChangesPerH})
        after.*figure = std::min(after.*figure, typical.*figure);
    return after;
}

Signature withRecovery(Signature signature, const Ventilation& recovery) {
    signature[2] *= 1 - recovery.ductedShare * recovery.heatRecovery;
    return signature;
}

std::vector<Signature> sampleOf(const Town& town, const Ventilation& recovery) {
    constexpr std::size_t kinds = std::tuple_size_v<Envelopes>;
    std::vector<Signature> sample;
    // Today's envelopes count as much as all others together.
    for (std::size_t draw = 0; draw < largestSample; ++draw) {
        const Fabric& fabric = town.fabrics[draw * town.fabrics.size() / largestSample];
        const Signature signature =
            signatureOf(fabric.body, constructionOf(fabric, draw % 2 == 0 ? 0 : static_cast<int>(draw % kinds)));
        sample.push_back(draw % 6 == 1 ? withRecovery(signature, recovery) : signature);
    }
    return sample;
}

Profile electricityPerHeat(const char* type, const Profile& outdoorC, const std::function<double(double)>& supplyC) {
    const Heating pump = heatingTable().read({{"type", std::string(type)}});
    Profile shares(outdoorC.size());
    std::ranges::transform(outdoorC, shares.begin(), [&](double airC) {
        return 1 / heatPumpCop(pump, supplyC(airC), pump.type == HeatingType::AirHeatPump ? airC : pump.groundC);
    });
    return shares;
}

/// The homes have it today, even if the study rules it out for the future.
PlantType typeOf(const std::string& key, std::vector<PlantType> types) {
    std::ranges::copy(plantTypesOf({}), std::back_inserter(types));
    return *std::ranges::find(types, key, &PlantType::id);
}

double weightedMean(const Profile& values, const Profile& weights) {
    return sumOf(weights) > 0 ? std::inner_product(values.begin(), values.end(), weights.begin(), 0.0) / sumOf(weights)
                              : 0;
}

/// The largest size that still runs its full hours.
double chpSizeW(const Profile& loadW) {
    double low = 0;
    double high = std::ranges::max(loadW);
    for (int round = 0; round < 20; ++round) {
        const double size = (low + high) / 2;
        const double madeWh = std::accumulate(loadW.begin(), loadW.end(), 0.0,
                                              [&](double sum, double w) { return sum + std::min(w, size); });
        (madeWh >= chpFullHours * size ? low : high) = size;
    }
    return low;
}

} // namespace

double retrofitInvestment(const EnvelopeAreas& body, const Construction& before, const Construction& after,
                          const Costs& costs) {
    const Faces<double>& walls = body.outdoorWallM2;
    const double facadeM2 = walls.north + walls.east + walls.south + walls.west;
    const std::array areasM2{(1 - before.windowShare) * facadeM2, body.roofM2, body.groundM2,
                             before.windowShare * facadeM2};
    constexpr std::array technologies{Technology::WallInsulation, Technology::RoofInsulation,
                                      Technology::FloorInsulation, Technology::Windows};
    double investment = 0;
    for (std::size_t index = 0; index < elements.size(); ++index) {
        const double oldU = before.*elements[index];
        const double newU = after.*elements[index];
        const TechnologyCost& cost = costs.of(technologies[index]);
        const double steps = technologies[index] == Technology::Windows ? (1 - newU) / 0.2
                                                                        : 100 * conductivityWMK * (1 / newU - 1 / oldU);
        if (newU < oldU && newU > 0)
            investment += cost.fixed + areasM2[index] * std::max(0.0, cost.perUnit + steps * cost.perStep);
    }
    return investment;
}

Stock::Stock(Town drawn, MunicipalSettings forSettings, Surroundings around)
    : town(std::move(drawn)), settings(std::move(forSettings)), surroundings(std::move(around)),
      recovery(ventilationTable().read({})), representatives(sampleOf(town, recovery), settings.representativeCount,
                                                             surroundings.weather, settings.stock.heatingC),
      envelopes(town.homes.size()) {
    for (std::size_t home = 0; home < town.homes.size(); ++home) {
        const Fabric& fabric = town.fabrics[home];
        const double floorM2 = fabric.body.floorAreaM2;
        for (int index = 0; index < std::ssize(envelopes[home]); ++index) {
            const Construction construction = constructionOf(fabric, index);
            const Signature plain = stock::signatureOf(fabric.body, construction);
            Envelope& envelope = envelopes[home][index];
            for (const int hasRecovery : {0, 1}) {
                const Signature signature = hasRecovery == 1 ? withRecovery(plain, recovery) : plain;
                const auto [representative, heatKwhM2] = representatives.estimate(signature);
                const double designKw = floorM2 * (signature[0] + signature[1] + signature[2]) *
                                        std::max(5.0, 20 - surroundings.designOutdoorC) / 1000;
                envelope.needs[hasRecovery] = {representative, static_cast<float>(floorM2 * heatKwhM2),
                                               static_cast<float>(designKw)};
            }
            envelope.investment = static_cast<float>(
                retrofitInvestment(fabric.body, fabric.construction, construction, surroundings.costs.front()));
            envelope.ductedM3PerH = static_cast<float>(recovery.ductedShare * plain[2] * floorM2 / airCapacityWhM3K);
            envelope.suitsRecovery = construction.uWallWM2K <= mostWallWM2KForRecovery;
        }
    }
    chp = typeOf("block_chp", surroundings.technologies);
    collector = typeOf("house_collector", surroundings.technologies);
    prepareHours();
    preparePerformances();
}

void Stock::prepareHours() {
    const TimeAxis& hours = surroundings.weather.hours;
    const Profile& outdoorC = surroundings.weather.outdoorC;
    applianceShare.resize(outdoorC.size());
    for (const auto& [occupancy, share] : ordinaryMix)
        addInto(applianceShare, applianceShape({static_cast<int>(share * 2200), occupancy, 1}, hours), share);
    hotWaterShare = district::hotWaterShare(hours, 0.3);

    for (int channel = 0; channel < heatPumpChannels; ++channel) {
        const char* type = heaterKeys[channel / 2];
        const double designC = channel % 2 == 0 ? 40 : 55;
        spaceElectricityPerHeat[channel] = electricityPerHeat(type, outdoorC, [&](double airC) {
            return std::lerp(designC - 12, designC, std::clamp((15 - airC) / 25, 0.0, 1.0));
        });
        waterElectricityPerHeat[channel] = electricityPerHeat(type, outdoorC, [](double) { return 55; });
    }
    coolingElectricityPerCold = (1.0 / hub::chillerCop({12.0, 7.0}, hub::airAsSink(outdoorC), 0.4)).values();
    coolingElectricityPerCold.resize(outdoorC.size(), coolingElectricityPerCold.front());

    // Collectors of 1.5 m² a person, with a tank for one day.
    solarM2PerM2 = 1.5 / settings.stock.floorPerPersonM2;
    const hub::Hourly yield =
        hub::collectorYield(district::hotWaterLevel(), surroundings.collectorWm2, outdoorC, collector.efficiency);
    for (int day = 0; day < hours.dayCount(); ++day) {
        double madeKwh = 0;
        for (int hour = 24 * day; hour < 24 * day + 24; ++hour)
            madeKwh += solarM2PerM2 * yield[hour];
        solarWaterShare +=
            std::min(madeKwh / settings.stock.hotWaterKwhM2, sumOf(std::span(hotWaterShare).subspan(24 * day, 24)));
    }
}

void Stock::preparePerformances() {
    for (const Representatives::One& one : representatives.all()) {
        Performance& performance = performances.emplace_back();
        for (int channel = 0; channel < heatPumpChannels; ++channel)
            performance.electricityPerHeat[channel] = weightedMean(spaceElectricityPerHeat[channel], one.year.heatingW);
        performance.coolingKwh =
            weightedMean(coolingElectricityPerCold, one.year.coolingW) * sumOf(one.year.coolingW) / 1000;
        performance.coolingPeakKw = std::ranges::max(one.year.coolingW) / 1000;
        performance.chpW = one.year.heatingW;
        addInto(performance.chpW, hotWaterShare, 1000 * settings.stock.hotWaterKwhM2);
        const double sizeW = chpSizeW(performance.chpW);
        std::ranges::replace_if(
            performance.chpW, [&](double w) { return w > sizeW; }, sizeW);
        performance.chpKw = sizeW / 1000;
        performance.chpKwh = sumOf(performance.chpW) / 1000;
    }
}

Signature Stock::signatureOf(int home, int envelope, bool hasRecovery) const {
    const Signature plain = stock::signatureOf(town.fabrics[home].body, constructionOf(town.fabrics[home], envelope));
    return hasRecovery ? withRecovery(plain, recovery) : plain;
}

double Stock::inhabitants() const {
    double floorM2 = 0;
    for (std::size_t home = 0; home < town.homes.size(); ++home)
        floorM2 += town.homes[home].standsIn(settings.firstYear) ? town.fabrics[home].body.floorAreaM2 : 0;
    return floorM2 / settings.stock.floorPerPersonM2;
}

} // namespace hearthplan::stock
