#include "stock/accounts.h"

#include "household/money/finance.h"
#include "model/arithmetic.h"
#include "model/fields/tables.h"

#include <utility>

namespace hearthplan::stock {
namespace {

using A = YearAccount;

constexpr double cooledShare = 0.5;
/// Below this need, the emitters do with 40 °C.
constexpr double lowTemperatureKwhM2 = 70;
constexpr std::array technologies{Technology::AirHeatPump,     Technology::GroundHeatPump, Technology::GasBoiler,
                                  Technology::OilBoiler,       Technology::BiomassBoiler,  Technology::ElectricHeating,
                                  Technology::DistrictHeating, Technology::GasBoiler};

double fansMwh(const Stock& stock, const Envelope& envelope) {
    return stock.recovery.fanWPerLS * envelope.ductedM3PerH / 3.6 * stock.surroundings.weather.hours.stepCount() / 1e6;
}

/// Enters each stretch of a home's life once, as a change from one year to the next.
class Accountant {
public:
    explicit Accountant(const Stock& stock)
        : stock_(stock), firstYear_(stock.settings.firstYear), endYear_(stock.settings.lastYear + 1),
          changes_(endYear_ - firstYear_ + 1) {
        for (int heater = 0; heater < heaterCount; ++heater)
            efficiencies_[heater] =
                heatingTable()
                    .read({{"type",
                            std::string(
                                heaterKeys[heater == static_cast<int>(Heater::GasChp) ? static_cast<int>(Heater::Gas)
                                                                                      : heater])}})
                    .efficiency;
        for (int channel = 0; channel < heatPumpChannels; ++channel)
            waterElectricity_[channel] = std::inner_product(stock.hotWaterShare.begin(), stock.hotWaterShare.end(),
                                                            stock.waterElectricityPerHeat[channel].begin(), 0.0);
        for (int years = 0; years <= 200; ++years)
            annuities_.push_back(annuityFactor(stock.surroundings.discountRate, std::max(1, years)));
    }

    void add(int index, const Fate& fate) {
        const Home& home = stock_.town.homes[index];
        const int end = std::min(endYear_, home.yearGone);
        for (int year = std::max(firstYear_, home.yearBuilt), next = 0; year < end; year = next) {
            next = end;
            for (const int event : {fate.yearOfRetrofit, fate.yearOfRecovery, fate.yearOfCooling, fate.heaters[0].year,
                                    fate.heaters[1].year, fate.heaters[2].year, fate.heaters[3].year})
                next = event > year ? std::min(next, event) : next;
            const A account = accountOf(index, fate, year);
            addInto(changes_[year - firstYear_].items, account.items);
            addInto(changes_[next - firstYear_].items, account.items, -1);
        }
        addPurchases(index, fate);
    }

    std::vector<A> years() {
        for (std::size_t year = 1; year < changes_.size(); ++year)
            addInto(changes_[year].items, changes_[year - 1].items);
        return {changes_.begin(), changes_.end() - 1};
    }

private:
    [[nodiscard]] A accountOf(int index, const Fate& fate, int year) const {
        const Home& home = stock_.town.homes[index];
        const Envelopes& envelopes = stock_.envelopes[index];
        const Need& need = needIn(year, envelopes, fate);
        const Performance& performance = stock_.performances[need.representative];
        const Heater heater = heaterIn(year, home, fate);
        const double floorM2 = stock_.town.fabrics[index].body.floorAreaM2;
        const bool isRetrofitted = year >= fate.yearOfRetrofit && home.yearBuilt <= firstYear_;
        A account;
        account[A::Homes] = account[A::FirstHeater + static_cast<int>(heater)] = 1;
        account[A::FloorM2] = floorM2;
        account[A::Retrofitted] = isRetrofitted ? 1 : 0;
        account[A::WithRecovery] = year >= fate.yearOfRecovery ? 1 : 0;
        account[A::WithCooling] = year >= fate.yearOfCooling ? 1 : 0;
        account[A::SavedHeatMwh] =
            isRetrofitted ? (envelopes[0].needs[0].heatKwh - envelopes[fate.envelope].needs[0].heatKwh) / 1000.0 : 0;
        account[A::AppliancesMwh] = floorM2 *
                                        (stock_.settings.stock.appliancesKwhM2 +
                                         account[A::WithCooling] * cooledShare * performance.coolingKwh) /
                                        1000 +
                                    account[A::WithRecovery] * fansMwh(stock_, envelopes[fate.envelopeIn(year)]);

        const double spaceMwh = account[A::SpaceHeatMwh] = need.heatKwh / 1000.0;
        const double waterMwh = floorM2 * stock_.settings.stock.hotWaterKwhM2 / 1000;
        if (const std::optional<Channel> channel = channelOf(heater, need, floorM2)) {
            const int pump = static_cast<int>(*channel);
            const double boughtMwh = pump < heatPumpChannels ? spaceMwh * performance.electricityPerHeat[pump] +
                                                                   waterMwh * waterElectricity_[pump]
                                                             : spaceMwh + waterMwh;
            account[channel == Channel::District ? A::DistrictHeatMwh : A::HeatElectricityMwh] = boughtMwh;
            account[A::AmbientMwh] = spaceMwh + waterMwh - boughtMwh;
            return account;
        }
        const double chpMwh = heater == Heater::GasChp ? floorM2 * performance.chpKwh / 1000 : 0;
        account[A::SolarMwh] = hasSolar(home, heater) ? stock_.solarWaterShare * waterMwh : 0;
        account[A::ChpElectricityMwh] = chpMwh * stock_.chp.efficiency / stock_.chp.heatEfficiency;
        account[A::ChpGasMwh] = account[A::ChpElectricityMwh] / (stock_.chp.efficiency + stock_.chp.heatEfficiency);
        account[heater == Heater::Oil       ? A::OilMwh
                : heater == Heater::Biomass ? A::BiomassMwh
                                            : A::GasMwh] =
            std::max(0.0, spaceMwh + waterMwh - chpMwh - account[A::SolarMwh]) /
                efficiencies_[static_cast<int>(heater)] +
            chpMwh / stock_.chp.heatEfficiency;
        return account;
    }

    static bool hasSolar(const Home& home, Heater heater) {
        return home.likesSolar && heater >= Heater::Gas && heater <= Heater::Biomass;
    }

    void addOver(int from, int until, A::Item item, double amount) {
        from = std::max(from, firstYear_);
        until = std::min(until, endYear_);
        if (from < until) {
            changes_[from - firstYear_][item] += amount;
            changes_[until - firstYear_][item] -= amount;
        }
    }

    /// What was there in the first year costs only its upkeep. An annuity runs for as long as the thing is in use.
    void buy(int year, int until, double investment, double upkeepShare, double lifetimeYears,
             A::Item annuity = A::PlantAnnuity) {
        addOver(year, until, A::Upkeep, upkeepShare * investment);
        if (year <= firstYear_)
            return;
        addOver(year, until, annuity, investment * annuities_[static_cast<int>(lifetimeYears)]);
        addOver(year, year + 1, A::Investment, investment);
    }

    void buy(int year, int until, Technology technology, double size) {
        const TechnologyCost& cost = stock_.surroundings.costs[std::max(0, year - firstYear_)].of(technology);
        buy(year, until, cost.fixed + cost.perUnit * size, cost.upkeepShare, cost.lifetimeYears);
    }

    /// 3.2.1.3: by the design heat load of that year, which a later retrofit leaves too large.
    void buyHeater(int index, const Fate& fate, Heater heater, int year, int until) {
        const Need& need = needIn(year, stock_.envelopes[index], fate);
        const double floorM2 = stock_.town.fabrics[index].body.floorAreaM2;
        const double waterKw = 2 * floorM2 * stock_.settings.stock.hotWaterKwhM2 / 8760;
        buy(year, until, technologies[static_cast<int>(heater)], need.designKw + waterKw);
        const auto buyPlant = [&](const PlantType& type, double size) {
            buy(year, until, size * type.investment, type.upkeepShare, type.lifetimeYears);
        };
        if (heater == Heater::GasChp)
            buyPlant(stock_.chp, floorM2 * stock_.performances[need.representative].chpKw * stock_.chp.efficiency /
                                     stock_.chp.heatEfficiency);
        if (hasSolar(stock_.town.homes[index], heater))
            buyPlant(stock_.collector, floorM2 * stock_.solarM2PerM2);
    }

    void addPurchases(int index, const Fate& fate) {
        const Home& home = stock_.town.homes[index];
        const Envelopes& envelopes = stock_.envelopes[index];
        int until = home.yearGone;
        for (auto change = fate.heaters.rbegin(); change != fate.heaters.rend(); ++change) {
            if (change->year != never)
                buyHeater(index, fate, static_cast<Heater>(change->heater), change->year,
                          std::exchange(until, change->year));
        }
        if (home.yearBuilt <= firstYear_) {
            buyHeater(index, fate, home.heater, firstYear_, until);
            const TechnologyCost& walls = stock_.surroundings.costs.front().of(Technology::WallInsulation);
            buy(fate.yearOfRetrofit, home.yearGone, envelopes[fate.envelope].investment, walls.upkeepShare,
                walls.lifetimeYears, A::RetrofitAnnuity);
        }
        if (fate.yearOfRecovery != never)
            buy(fate.yearOfRecovery, home.yearGone, Technology::Ventilation,
                envelopes[fate.envelopeIn(fate.yearOfRecovery)].ductedM3PerH);
        if (fate.yearOfCooling != never) {
            const Performance& performance =
                stock_.performances[needIn(fate.yearOfCooling, envelopes, fate).representative];
            buy(fate.yearOfCooling, home.yearGone, Technology::Cooling,
                cooledShare * stock_.town.fabrics[index].body.floorAreaM2 * performance.coolingPeakKw);
        }
    }

    const Stock& stock_;
    int firstYear_, endYear_;
    std::vector<A> changes_;
    ByHeater efficiencies_{};
    std::array<double, heatPumpChannels> waterElectricity_{};
    std::vector<double> annuities_; ///< by lifetime
};

} // namespace

double YearAccount::finalHeatMwh() const {
    return sumOf(std::span(items).subspan(HeatElectricityMwh, SolarMwh - HeatElectricityMwh + 1)) - items[ChpGasMwh];
}

std::optional<Channel> channelOf(Heater heater, const Need& need, double floorM2) {
    if (heater <= Heater::GroundHeatPump)
        return static_cast<Channel>(2 * static_cast<int>(heater) +
                                    (need.heatKwh > lowTemperatureKwhM2 * floorM2 ? 1 : 0));
    return heater == Heater::Electric   ? std::optional(Channel::Direct)
           : heater == Heater::District ? std::optional(Channel::District)
                                        : std::nullopt;
}

void addHome(LoadMix& mix, const Stock& stock, int home, const Fate& fate, int year) {
    const Need& need = needIn(year, stock.envelopes[home], fate);
    const Heater heater = heaterIn(year, stock.town.homes[home], fate);
    const double floorM2 = stock.town.fabrics[home].body.floorAreaM2;
    mix.numbers[mix.appliancesMwh()] += floorM2 * stock.settings.stock.appliancesKwhM2 / 1000;
    if (year >= fate.yearOfRecovery)
        mix.numbers[mix.fansMwh()] += fansMwh(stock, stock.envelopes[home][fate.envelopeIn(year)]);
    if (year >= fate.yearOfCooling)
        mix.numbers[mix.cooledM2(need.representative)] += cooledShare * floorM2;
    if (heater == Heater::GasChp)
        mix.numbers[mix.chpM2(need.representative)] += floorM2 * stock.chp.efficiency / stock.chp.heatEfficiency;
    if (const std::optional<Channel> channel = channelOf(heater, need, floorM2)) {
        mix.numbers[mix.waterMwh(static_cast<int>(*channel))] += floorM2 * stock.settings.stock.hotWaterKwhM2 / 1000;
        if (need.heatKwh > 0)
            mix.numbers[mix.spaceM2(static_cast<int>(*channel), need.representative)] +=
                need.heatKwh / stock.representatives.all()[need.representative].heatKwhM2;
    }
}

Course courseOf(const Stock& stock, const Transformation& transformation) {
    const std::vector<int> periods = stock.settings.periods();
    Course course{{},
                  std::vector(periods.size(), LoadMix(static_cast<int>(stock.performances.size()))),
                  transformation.target,
                  transformation.firstYearShortOfRetrofits};
    Accountant accountant(stock);
    for (int home = 0; home < std::ssize(transformation.fates); ++home) {
        accountant.add(home, transformation.fates[home]);
        for (std::size_t period = 0; period < periods.size(); ++period) {
            if (stock.town.homes[home].standsIn(periods[period]))
                addHome(course.mixes[period], stock, home, transformation.fates[home], periods[period]);
        }
    }
    course.years = accountant.years();
    return course;
}

std::vector<double> packed(const Course& course) {
    std::vector<double> numbers(course.target.begin(), course.target.end());
    numbers.push_back(course.firstYearShortOfRetrofits);
    for (const A& year : course.years)
        numbers.insert(numbers.end(), year.items.begin(), year.items.end());
    for (const LoadMix& mix : course.mixes)
        numbers.insert(numbers.end(), mix.numbers.begin(), mix.numbers.end());
    return numbers;
}

Course unpackedCourse(const Stock& stock, std::span<const double> numbers) {
    Course course{std::vector<A>(stock.settings.lastYear - stock.settings.firstYear + 1),
                  std::vector(stock.settings.periods().size(), LoadMix(static_cast<int>(stock.performances.size())))};
    const auto take = [&](std::span<double> into) {
        std::ranges::copy(numbers.first(std::min(into.size(), numbers.size())), into.begin());
        numbers = numbers.subspan(std::min(into.size(), numbers.size()));
    };
    std::array<double, 1> year{};
    take(course.target);
    take(year);
    course.firstYearShortOfRetrofits = static_cast<int>(year[0]);
    for (A& account : course.years)
        take(account.items);
    for (LoadMix& mix : course.mixes)
        take(mix.numbers);
    return course;
}

Verdict verdictOn(const Stock& stock, const Course& course) {
    const Outlook& outlook = stock.settings.outlook;
    const double perEuro = stock.surroundings.perEuro;
    Verdict verdict;
    double retrofitCost = 0;
    for (int index = 0; index < std::ssize(course.years); ++index) {
        const A& account = course.years[index];
        const int year = stock.settings.firstYear + index;
        const double electricityMwh =
            account[A::AppliancesMwh] + account[A::HeatElectricityMwh] - account[A::ChpElectricityMwh];
        const double co2T =
            (electricityMwh * outlook.electricityCo2.in(year) + account[A::GasMwh] * outlook.gasCo2.in(year) +
             account[A::OilMwh] * outlook.oilCo2.in(year) +
             account[A::DistrictHeatMwh] * outlook.districtHeatCo2.in(year)) /
            1000;
        // Electricity for heat is spared the homes' own network charge (4.2).
        const double ownCost =
            account[A::RetrofitAnnuity] + account[A::PlantAnnuity] + account[A::Upkeep] +
            perEuro * (account[A::AppliancesMwh] * outlook.homeElectricityFee +
                       account[A::GasMwh] * outlook.homeGasFee + account[A::DistrictHeatMwh] * outlook.homeHeatFee);
        const double energyCost =
            perEuro * (electricityMwh * (outlook.electricity.in(year) + outlook.electricityFee.in(year)) +
                       account[A::GasMwh] * (outlook.gas.in(year) + outlook.gasFee.in(year)) +
                       account[A::OilMwh] * outlook.oil.in(year) + account[A::BiomassMwh] * outlook.biomass.in(year) +
                       account[A::DistrictHeatMwh] * outlook.districtHeat.in(year) + co2T * outlook.co2.in(year));
        const double worth = std::pow(1 + stock.surroundings.discountRate, -index);
        verdict.ownCost += worth * ownCost;
        verdict.energyCost += worth * energyCost;
        verdict.co2T += co2T;
        verdict.savedHeatMwh += account[A::SavedHeatMwh];
        retrofitCost += account[A::RetrofitAnnuity];
        verdict.ownCosts.push_back(ownCost);
    }
    verdict.savedHeatCostPerKwh = retrofitCost / verdict.savedHeatMwh / 1000;
    return verdict;
}

} // namespace hearthplan::stock
