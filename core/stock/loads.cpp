#include "stock/loads.h"

#include "model/arithmetic.h"

namespace hearthplan::stock {
namespace {

constexpr double mwPerW = 1e-6;
constexpr std::size_t largestSample = 400;

using ByChannel = std::array<Profile, channelCount>;

ByChannel noHeat(const Stock& stock) {
    ByChannel spaceMw;
    spaceMw.fill(Profile(stock.hotWaterShare.size()));
    return spaceMw;
}

/// All but the space heat is taken from the mix.
Loads loadsWith(const Stock& stock, const ByChannel& spaceMw, const LoadMix& mix) {
    const std::size_t hours = stock.hotWaterShare.size();
    Loads loads{Profile(hours, mix.numbers[mix.fansMwh()] / static_cast<double>(hours)), Profile(hours),
                Profile(hours)};
    addInto(loads.electricityMw, stock.applianceShare, mix.numbers[mix.appliancesMwh()]);
    Profile coldMw(hours);
    for (int one = 0; one < std::ssize(stock.performances); ++one) {
        if (const double cooledM2 = mix.numbers[mix.cooledM2(one)]; cooledM2 > 0)
            addInto(coldMw, stock.representatives.all()[one].year.coolingW, mwPerW * cooledM2);
        if (const double chpM2 = mix.numbers[mix.chpM2(one)]; chpM2 > 0)
            addInto(loads.electricityMw, stock.performances[one].chpW, -mwPerW * chpM2);
    }
    for (std::size_t hour = 0; hour < hours; ++hour)
        loads.electricityMw[hour] += coldMw[hour] * stock.coolingElectricityPerCold[hour];
    for (int channel = 0; channel < channelCount; ++channel) {
        const double waterMwh = mix.numbers[mix.waterMwh(channel)];
        Profile& boughtMw = channel == static_cast<int>(Channel::District) ? loads.districtHeatMw : loads.electricityMw;
        addInto(loads.spaceHeatMw, spaceMw[channel]);
        for (std::size_t hour = 0; hour < hours; ++hour) {
            const double waterMw = waterMwh * stock.hotWaterShare[hour];
            boughtMw[hour] += channel < heatPumpChannels
                                  ? spaceMw[channel][hour] * stock.spaceElectricityPerHeat[channel][hour] +
                                        waterMw * stock.waterElectricityPerHeat[channel][hour]
                                  : spaceMw[channel][hour] + waterMw;
        }
    }
    return loads;
}

Profile simulatedHeatW(const Stock& stock, int home, const Fate& fate, int year) {
    return stock.representatives.simulate(stock.signatureOf(home, fate.envelopeIn(year), year >= fate.yearOfRecovery))
        .heatingW;
}

} // namespace

void Loads::add(const Loads& other) {
    for (const auto series : {&Loads::electricityMw, &Loads::districtHeatMw, &Loads::spaceHeatMw}) {
        (this->*series).resize((other.*series).size());
        addInto(this->*series, other.*series);
    }
}

Loads loadsOf(const Stock& stock, const LoadMix& mix) {
    ByChannel spaceMw = noHeat(stock);
    for (int channel = 0; channel < channelCount; ++channel) {
        for (int one = 0; one < std::ssize(stock.performances); ++one) {
            if (const double floorM2 = mix.numbers[mix.spaceM2(channel, one)]; floorM2 > 0)
                addInto(spaceMw[channel], stock.representatives.all()[one].year.heatingW, mwPerW * floorM2);
        }
    }
    return loadsWith(stock, spaceMw, mix);
}

Loads simulatedLoadsOf(const Stock& stock, const std::vector<Fate>& fates, std::span<const int> homes, int year) {
    ByChannel spaceMw = noHeat(stock);
    LoadMix mix(static_cast<int>(stock.performances.size()));
    for (const int home : homes) {
        if (!stock.town.homes[home].standsIn(year))
            continue;
        addHome(mix, stock, home, fates[home], year);
        const double floorM2 = stock.town.fabrics[home].body.floorAreaM2;
        if (const auto channel = channelOf(heaterIn(year, stock.town.homes[home], fates[home]),
                                           needIn(year, stock.envelopes[home], fates[home]), floorM2))
            addInto(spaceMw[static_cast<int>(*channel)], simulatedHeatW(stock, home, fates[home], year),
                    mwPerW * floorM2);
    }
    return loadsWith(stock, spaceMw, mix);
}

Accuracy accuracyOf(const Stock& stock, const std::vector<Fate>& fates, int year) {
    Profile exactW(stock.hotWaterShare.size());
    Profile estimatedW(exactW.size());
    Accuracy accuracy;
    const std::size_t count = std::min(largestSample, fates.size());
    for (std::size_t draw = 0; draw < count; ++draw) {
        const auto home = static_cast<int>(draw * fates.size() / count);
        if (!stock.town.homes[home].standsIn(year))
            continue;
        const Need& need = needIn(year, stock.envelopes[home], fates[home]);
        const Representatives::One& one = stock.representatives.all()[need.representative];
        const Profile ownW = simulatedHeatW(stock, home, fates[home], year);
        const double floorM2 = stock.town.fabrics[home].body.floorAreaM2;
        addInto(exactW, ownW, floorM2);
        addInto(estimatedW, one.year.heatingW, need.heatKwh > 0 ? need.heatKwh / one.heatKwhM2 : 0);
        accuracy.buildingError += std::pow(1000.0 * need.heatKwh - floorM2 * sumOf(ownW), 2);
        ++accuracy.sampleSize;
    }
    accuracy.yearError = sumOf(estimatedW) / sumOf(exactW) - 1;
    accuracy.buildingError = std::sqrt(accuracy.buildingError * accuracy.sampleSize) / sumOf(exactW);
    accuracy.peakError = std::ranges::max(estimatedW) / std::ranges::max(exactW) - 1;
    addInto(estimatedW, exactW, -1);
    accuracy.hourError = std::sqrt(std::inner_product(estimatedW.begin(), estimatedW.end(), estimatedW.begin(), 0.0) *
                                   static_cast<double>(exactW.size())) /
                         sumOf(exactW);
    return accuracy;
}

double peakToMean(const Profile& hourly) {
    double highest = 0;
    for (std::size_t first = 0; first < hourly.size(); first += 24)
        highest = std::max(highest, meanOf(std::span(hourly).subspan(first, 24)));
    return highest / meanOf(hourly);
}

} // namespace hearthplan::stock
