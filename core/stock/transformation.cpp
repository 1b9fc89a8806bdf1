#include "stock/transformation.h"

#include "stock/sampling.h"

#include <cmath>
#include <utility>

namespace hearthplan::stock {
namespace {

enum Stream : std::uint64_t { Retrofits = 100, Recovery, Cooling };

Random randomFor(const Stock& stock, int run, Stream stream, int year) {
    return Random(stock.settings.seed, stream + 256 * (year + 10'000ULL * run));
}

/// The saved heat per m² over its levelised cost (eqs. 6 and 7). The annuity is the same for all, and drops out.
double appealOf(const Stock& stock, int home, int envelope) {
    const Envelopes& envelopes = stock.envelopes[home];
    const double savedKwh = envelopes[0].needs[0].heatKwh - envelopes[envelope].needs[0].heatKwh;
    return savedKwh > 0 ? savedKwh * savedKwh / stock.town.fabrics[home].body.floorAreaM2 /
                              (1.0 + envelopes[envelope].investment)
                        : 0;
}

double standingIn(const Town& town, int year) {
    return static_cast<double>(
        std::ranges::count_if(town.homes, [&](const Home& home) { return home.standsIn(year); }));
}

void retrofit(const Stock& stock, const StockScenario& scenario, int run, Transformation& result) {
    const std::vector<Home>& homes = stock.town.homes;
    const int conventional = envelopeOf(scenario.depth, false);
    const double deepShare = stock.settings.stock.deepShare;
    std::vector<double> appeals(homes.size());
    for (int home = 0; home < std::ssize(homes); ++home) {
        if (homes[home].yearBuilt > stock.settings.firstYear) {
            result.fates[home].yearOfRetrofit = static_cast<std::int16_t>(homes[home].yearBuilt);
            result.fates[home].envelope = static_cast<std::uint8_t>(conventional);
        } else if (!homes[home].isProtected) {
            appeals[home] =
                std::lerp(appealOf(stock, home, conventional), appealOf(stock, home, conventional + 1), deepShare);
        }
    }
    std::vector<double> weights(homes.size());
    for (int year = stock.settings.firstYear + 1; year <= stock.settings.lastYear; ++year) {
        // Nobody retrofits a home in its last ten years.
        for (std::size_t home = 0; home < homes.size(); ++home)
            weights[home] =
                homes[home].yearGone > year + 10 ? appeals[home] * ageWeight(year - homes[home].yearOfEnvelope) : 0;
        const int decade = (year - stock.settings.firstYear - 1) / 10;
        const double wanted = (decade == 0   ? scenario.firstRate
                               : decade == 1 ? scenario.secondRate
                                             : scenario.laterRate) *
                              standingIn(stock.town, year);
        Random random = randomFor(stock, run, Retrofits, year);
        const std::vector<int> drawn = drawDistinct(weights, wanted, random);
        if (static_cast<double>(drawn.size()) < std::floor(wanted))
            result.firstYearShortOfRetrofits = std::min(result.firstYearShortOfRetrofits, year);

        std::vector<double> deepAppeals;
        for (const int home : drawn) {
            deepAppeals.push_back(appealOf(stock, home, conventional + 1) / std::exchange(appeals[home], 0));
            result.fates[home].yearOfRetrofit = static_cast<std::int16_t>(year);
            result.fates[home].envelope = static_cast<std::uint8_t>(conventional);
        }
        for (const int index : drawDistinct(deepAppeals, deepShare * static_cast<double>(drawn.size()), random))
            ++result.fates[drawn[index]].envelope;
    }
}

/// Raises the share of homes with a device evenly to `lastShare`. `weightOf` takes a home's envelope.
template <class Weight>
void spread(const Stock& stock, std::vector<Fate>& fates, std::int16_t Fate::*yearOf, double lastShare, Random random,
            Weight weightOf) {
    const std::vector<Home>& homes = stock.town.homes;
    const int firstYear = stock.settings.firstYear;
    std::vector<std::array<double, 2>> before(homes.size());
    for (std::size_t home = 0; home < homes.size(); ++home)
        before[home] = {weightOf(home, stock.envelopes[home][0]),
                        weightOf(home, stock.envelopes[home][fates[home].envelope])};
    std::vector<double> weights(homes.size());
    double firstShare = 0;
    for (int year = firstYear; year <= stock.settings.lastYear; ++year) {
        double standing = 0;
        double equipped = 0;
        for (std::size_t home = 0; home < homes.size(); ++home) {
            const Fate& fate = fates[home];
            const bool stands = homes[home].standsIn(year);
            standing += stands ? 1 : 0;
            equipped += stands && fate.*yearOf <= year ? 1 : 0;
            // Mostly while the builders are there.
            weights[home] = stands && fate.*yearOf > year ? before[home][year >= fate.yearOfRetrofit ? 1 : 0] *
                                                                (year == fate.yearOfRetrofit ? 20 : 1)
                                                          : 0;
        }
        if (year == firstYear)
            firstShare = equipped / standing;
        const double share =
            std::lerp(firstShare, lastShare, 1.0 * (year - firstYear) / (stock.settings.lastYear - firstYear));
        for (const int home : drawDistinct(weights, share * standing - equipped, random))
            fates[home].*yearOf = static_cast<std::int16_t>(year);
    }
}

} // namespace

Heater heaterIn(int year, const Home& home, const Fate& fate) {
    Heater heater = home.heater;
    for (const Fate::NewHeater& change : fate.heaters)
        heater = change.year <= year ? static_cast<Heater>(change.heater) : heater;
    return heater;
}

const Need& needIn(int year, const Envelopes& envelopes, const Fate& fate) {
    return envelopes[fate.envelopeIn(year)].needs[year >= fate.yearOfRecovery ? 1 : 0];
}

Transformation transform(const Stock& stock, const StockScenario& scenario, int run) {
    Transformation result{std::vector<Fate>(stock.town.homes.size())};
    retrofit(stock, scenario, run, result);
    for (std::size_t home = 0; home < result.fates.size(); ++home) {
        if (stock.town.homes[home].hasRecovery)
            result.fates[home].yearOfRecovery = static_cast<std::int16_t>(stock.town.homes[home].yearBuilt);
    }
    spread(stock, result.fates, &Fate::yearOfRecovery, scenario.heatRecoveryShare, randomFor(stock, run, Recovery, 0),
           [](std::size_t, const Envelope& envelope) { return envelope.suitsRecovery ? 1.0 : 0.0; });
    // The slower the retrofits, the more air conditioners: from 14 to 25 % of the homes, mostly the well-insulated.
    const double meanRate = (scenario.firstRate + scenario.secondRate + scenario.laterRate) / 3;
    spread(stock, result.fates, &Fate::yearOfCooling,
           std::lerp(0.25, 0.14, std::clamp((meanRate - 0.01) / 0.015, 0.0, 1.0)), randomFor(stock, run, Cooling, 0),
           [](std::size_t, const Envelope& envelope) { return envelope.suitsRecovery ? 1.0 : 0.1; });
    changeHeaters(stock, scenario, run, result);
    return result;
}

} // namespace hearthplan::stock
