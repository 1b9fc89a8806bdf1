#include "stock/transformation.h"

#include "model/arithmetic.h"
#include "stock/sampling.h"

#include <utility>

namespace hearthplan::stock {
namespace {

constexpr std::uint64_t heatingStream = 110;
constexpr int mostRounds = 40;
constexpr double closeEnough = 5e-4;

constexpr int indexOf(Heater heater) {
    return static_cast<int>(heater);
}

/// None is replaced within ten years, and most from twenty-five on.
double wearWeight(int years, Heater heater) {
    const double lifetime = heater == Heater::District || heater == Heater::Electric ? 35 : 25;
    const double worn = std::clamp((years - 9) / (lifetime - 9), 0.0, 1.3);
    return worn * worn * worn;
}

struct Change {
    int home;
    int year;
    ByHeater weights; ///< eq. 8, before the adjustment
};

class HeaterChanger {
public:
    HeaterChanger(const Stock& stock, int run, std::vector<Fate>& fates)
        : stock_(stock), homes_(stock.town.homes), fates_(fates), run_(run) {
        for (int heater = 0; heater < heaterCount; ++heater)
            transitions_[heater] = heaterRow(std::string("from_") + heaterKeys[heater]);
        for (const Home& home : homes_) {
            heaters_.push_back(home.heater);
            yearsOfHeaters_.push_back(home.yearOfHeater);
        }
    }

    [[nodiscard]] ByHeater sharesIn(int year) const {
        ByHeater counts{};
        for (std::size_t home = 0; home < homes_.size(); ++home)
            counts[indexOf(heaters_[home])] += homes_[home].standsIn(year) ? 1 : 0;
        ByHeater shares{};
        addInto(shares, counts, 1 / std::max(1.0, sumOf(counts)));
        return shares;
    }

    /// The years after `from` up to `until`, in which no home changes twice.
    void changeDecade(int decade, int from, int until, const ByHeater& target) {
        const std::vector<Change> changes = drawChanges(from, until);
        const ByHeater factors = factorsTowards(target, changes, from, until);
        Random random(stock_.settings.seed, heatingStream + 1 + 256 * (from + 10'000ULL * run_));
        for (const Change& change : changes) {
            const int heater = pick(adjusted(change.weights, factors), random.uniform()); // eq. 9
            heaters_[change.home] = static_cast<Heater>(heater);
            fates_[change.home].heaters[decade] = {static_cast<std::int16_t>(change.year),
                                                   static_cast<std::uint8_t>(heater)};
        }
    }

private:
    static ByHeater adjusted(ByHeater weights, const ByHeater& factors) {
        std::ranges::transform(weights, factors, weights.begin(), std::multiplies<>());
        return weights;
    }

    std::vector<Change> drawChanges(int from, int until) {
        std::vector<double> connected(stock_.town.districtCount);
        std::vector<double> all(connected.size(), 1e-9);
        for (std::size_t home = 0; home < homes_.size(); ++home) {
            all[homes_[home].district] += homes_[home].standsIn(from) ? 1 : 0;
            connected[homes_[home].district] +=
                homes_[home].standsIn(from) && heaters_[home] == Heater::District ? 1 : 0;
        }
        std::vector<Change> changes;
        std::vector<double> weights(homes_.size());
        for (int year = from + 1; year <= until; ++year) {
            double standing = 0;
            std::vector<int> changing;
            for (int home = 0; home < std::ssize(homes_); ++home) {
                const bool stands = homes_[home].standsIn(year);
                standing += stands ? 1 : 0;
                weights[home] = stands ? wearWeight(year - yearsOfHeaters_[home], heaters_[home]) *
                                             (fates_[home].yearOfRetrofit == year ? 8 : 1)
                                       : 0;
                if (homes_[home].yearBuilt == year)
                    changing.push_back(home);
            }
            const StockSettings& settings = stock_.settings.stock;
            Random random(stock_.settings.seed, heatingStream + 256 * (year + 10'000ULL * run_));
            std::ranges::copy(
                drawDistinct(weights,
                             standing * (from == stock_.settings.firstYear ? settings.firstModernisationRate
                                                                           : settings.laterModernisationRate),
                             random),
                std::back_inserter(changing));
            for (const int home : changing) {
                yearsOfHeaters_[home] = year;
                changes.push_back(
                    {home, year, weightsOf(home, year, connected[homes_[home].district] / all[homes_[home].district])});
            }
        }
        return changes;
    }

    [[nodiscard]] ByHeater weightsOf(int home, int year, double connectedShare) const {
        const StockSettings& settings = stock_.settings.stock;
        const bool isNew = homes_[home].yearBuilt == year;
        ByHeater weights = isNew ? ofNewHomes_ : transitions_[indexOf(heaters_[home])];
        const auto forbid = [&](std::initializer_list<Heater> heaters) {
            for (const Heater heater : heaters)
                weights[indexOf(heater)] = 0;
        };
        const bool hasHeatPump = !isNew && heaters_[home] <= Heater::GroundHeatPump;
        if (!hasHeatPump && needIn(year, stock_.envelopes[home], fates_[home]).heatKwh >
                                settings.heatPumpLimitKwhM2 * stock_.town.fabrics[home].body.floorAreaM2)
            forbid({Heater::AirHeatPump, Heater::GroundHeatPump});
        if (homes_[home].isHouse)
            forbid({Heater::GasChp});
        if (year >= settings.oilBanYear.value_or(never))
            forbid({Heater::Oil});
        if (year >= settings.gasBanYear.value_or(never))
            forbid({Heater::Gas, Heater::GasChp});
        // The catalogue's weights hold where the nation's share of buildings is connected.
        weights[indexOf(Heater::District)] *= connectedShare / 0.07;
        return weights;
    }

    /// Adjusts the transition rates until the expected shares meet the target, or come no nearer.
    [[nodiscard]] ByHeater factorsTowards(const ByHeater& target, const std::vector<Change>& changes, int from,
                                          int year) const {
        ByHeater wanted{};
        double standing = 0;
        for (std::size_t home = 0; home < homes_.size(); ++home) {
            if (homes_[home].standsIn(year)) {
                ++standing;
                wanted[indexOf(heaters_[home])] -= yearsOfHeaters_[home] > from ? 0 : 1;
            }
        }
        addInto(wanted, target, standing);
        ByHeater factors;
        factors.fill(1);
        double lastError = std::numeric_limits<double>::infinity();
        for (int round = 0; round < mostRounds; ++round) {
            ByHeater expected{};
            for (const Change& change : changes) {
                const ByHeater weights = adjusted(change.weights, factors);
                addInto(expected, weights, homes_[change.home].standsIn(year) ? 1 / sumOf(weights) : 0);
            }
            double error = 0;
            for (int heater = 0; heater < heaterCount; ++heater)
                error += std::abs(expected[heater] - wanted[heater]) / standing / heaterCount;
            if (error < closeEnough || std::abs(std::exchange(lastError, error) - error) < 1e-6)
                break;
            const double trace = 1e-4 * standing;
            for (int heater = 0; heater < heaterCount; ++heater)
                factors[heater] = std::clamp(
                    factors[heater] * (std::max(0.0, wanted[heater]) + trace) / (expected[heater] + trace), 1e-3, 1e3);
        }
        return factors;
    }

    const Stock& stock_;
    const std::vector<Home>& homes_;
    std::vector<Fate>& fates_;
    int run_;
    std::array<ByHeater, heaterCount> transitions_{};
    ByHeater ofNewHomes_ = heaterRow("from_nothing");
    std::vector<Heater> heaters_;
    std::vector<int> yearsOfHeaters_;
};

} // namespace

ByHeater localTarget(const ByHeater& today, const StockScenario& scenario) {
    const ByHeater nationToday = heaterRow("nation");
    // How the paper's two shares and the rest split up is an assumption.
    const double rest = std::max(0.0, 1 - scenario.gasShare - scenario.heatPumpShare);
    const ByHeater nation{0.75 * scenario.heatPumpShare,
                          0.25 * scenario.heatPumpShare,
                          0.97 * scenario.gasShare,
                          0,
                          0.3 * rest,
                          0.05 * rest,
                          0.65 * rest,
                          0.03 * scenario.gasShare};
    ByHeater target{};
    ByHeater growth{};
    for (int heater = 0; heater < heaterCount; ++heater) {
        target[heater] = today[heater] * std::min(1.0, nation[heater] / nationToday[heater]);
        growth[heater] = std::max(0.0, nation[heater] - nationToday[heater]);
    }
    if (today[indexOf(Heater::District)] == 0)
        growth[indexOf(Heater::District)] = 0;
    addInto(target, growth, (1 - sumOf(target)) / std::max(1e-9, sumOf(growth)));
    return target;
}

void changeHeaters(const Stock& stock, const StockScenario& scenario, int run, Transformation& transformation) {
    const int firstYear = stock.settings.firstYear;
    const int lastYear = stock.settings.lastYear;
    HeaterChanger changer(stock, run, transformation.fates);
    const ByHeater today = changer.sharesIn(firstYear);
    transformation.target = localTarget(today, scenario);
    for (int decade = 0, from = firstYear; from < lastYear; ++decade, from += 10) {
        const int until = std::min(from + 10, lastYear);
        ByHeater target{};
        for (int heater = 0; heater < heaterCount; ++heater)
            target[heater] = std::lerp(today[heater], transformation.target[heater],
                                       1.0 * (until - firstYear) / (lastYear - firstYear));
        changer.changeDecade(decade, from, until, target);
    }
}

} // namespace hearthplan::stock
