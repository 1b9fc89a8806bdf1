#include "community/shapley.h"

#include "model/random.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <numeric>
#include <utility>

namespace hearthplan {
namespace {

/// A group trades min(demand, supply) = demand − max(0, net demand). The first part is a sum over its members, so only
/// the second needs the group. Steps without trade in the whole community are left out.
class Game {
public:
    Game(std::span<const Member> members, const Pool& pool, const Margins& margins) {
        std::vector<int> steps;
        for (int step = 0; step < pool.stepCount(); ++step) {
            if (pool.tradedKwh(step) > 0) {
                steps.push_back(step);
                marginPerKwh_.push_back(margins.sellPerKwh[step] - margins.buyPerKwh[step]);
            }
        }
        marginPerKwh_.resize((steps.size() + lanes - 1) / lanes * lanes);
        const auto addPlayer = [&](const Profile& demandKwh, const Profile& supplyKwh) {
            Player& player = players_.emplace_back(Player{Profile(marginPerKwh_.size())});
            for (std::size_t index = 0; index < steps.size(); ++index) {
                player.netKwh[index] = demandKwh[steps[index]] - supplyKwh[steps[index]];
                player.demandWorth += marginPerKwh_[index] * demandKwh[steps[index]];
            }
        };
        for (const Member& member : members)
            addPlayer(member.importKwh, member.exportKwh);
        if (std::ranges::any_of(pool.plantKwh, [](double kwh) { return kwh > 0; }))
            addPlayer(Profile(pool.stepCount()), pool.plantKwh);
    }

    /// A group that players join and leave.
    struct Group {
        Profile netKwh;
        double demandWorth = 0;
    };

    [[nodiscard]] int playerCount() const { return static_cast<int>(players_.size()); }
    [[nodiscard]] Group nobody() const { return {Profile(marginPerKwh_.size())}; }

    /// Returns the group's gain afterwards. `sign` is −1 for leaving.
    double join(Group& group, int player, double sign = 1) const {
        group.demandWorth += sign * players_[player].demandWorth;
        double* net = group.netKwh.data();
        const double* own = players_[player].netKwh.data();
        std::array<double, lanes> uncovered{};
        for (std::size_t first = 0; first < marginPerKwh_.size(); first += lanes) {
            for (std::size_t lane = 0; lane < lanes; ++lane) {
                const double kwh = net[first + lane] += sign * own[first + lane];
                uncovered[lane] += marginPerKwh_[first + lane] * (kwh + std::abs(kwh));
            }
        }
        return group.demandWorth - std::accumulate(uncovered.begin(), uncovered.end(), 0.0) / 2;
    }

private:
    /// Separate sums, which the processor can work on at once.
    static constexpr std::size_t lanes = 4;
    using Player = Group;

    Profile marginPerKwh_;
    std::vector<Player> players_;
};

ShapleyValues exactValues(const Game& game, const Cancellation& cancellation) {
    const int count = game.playerCount();
    // In the order of a Gray code, where each group differs from the last by one player.
    std::vector<double> gains(std::size_t(1) << count);
    Game::Group group = game.nobody();
    for (unsigned index = 1; index < gains.size(); ++index) {
        cancellation.throwIfRequested();
        const unsigned members = index ^ (index >> 1U);
        const int player = std::countr_zero(index);
        gains[members] = game.join(group, player, (members >> player & 1U) != 0 ? 1 : -1);
    }

    // The chance that exactly these k others come first: k! (n − k − 1)! / n!
    std::vector<double> chances{1.0 / count};
    for (int others = 1; others < count; ++others)
        chances.push_back(chances.back() * others / (count - others));
    ShapleyValues result{std::vector<double>(count), std::vector<double>(count)};
    for (unsigned others = 0; others < gains.size(); ++others) {
        for (int player = 0; player < count; ++player) {
            if (const unsigned bit = 1U << player; (others & bit) == 0)
                result.values[player] += chances[std::popcount(others)] * (gains[others | bit] - gains[others]);
        }
    }
    return result;
}

/// Random orders (Castro, Gómez and Tejada 2009), each with its reverse: who comes early in one comes late in the
/// other.
ShapleyValues sampledValues(const Game& game, const ShapleySampling& sampling, const Cancellation& cancellation) {
    const int count = game.playerCount();
    ShapleyValues result{std::vector<double>(count), std::vector<double>(count), false};
    std::vector<double> squares(count);
    std::vector<int> order(count);
    std::iota(order.begin(), order.end(), 0);
    Random random(sampling.seed);
    for (int pair = 0; pair < sampling.pairCount; ++pair) {
        cancellation.throwIfRequested();
        for (int index = count - 1; index > 0; --index)
            std::swap(order[index], order[random.integer(0, index)]);
        std::vector<double> contributions(count);
        for (int pass = 0; pass < 2; ++pass, std::ranges::reverse(order)) {
            Game::Group group = game.nobody();
            double gain = 0;
            for (const int player : order) {
                const double before = std::exchange(gain, game.join(group, player));
                contributions[player] += (gain - before) / 2;
            }
        }
        for (int player = 0; player < count; ++player) {
            result.values[player] += contributions[player] / sampling.pairCount;
            squares[player] += contributions[player] * contributions[player] / sampling.pairCount;
        }
    }
    for (int player = 0; player < count; ++player)
        result.standardErrors[player] =
            std::sqrt(std::max(0.0, squares[player] - std::pow(result.values[player], 2)) / (sampling.pairCount - 1));
    return result;
}

} // namespace

ShapleyValues shapleyValues(std::span<const Member> members, const Pool& pool, const Margins& margins,
                            const ShapleySampling& sampling, const Cancellation& cancellation) {
    if (members.empty())
        return {};
    const Game game(members, pool, margins);
    ShapleyValues result = game.playerCount() <= sampling.mostExactPlayers
                               ? exactValues(game, cancellation)
                               : sampledValues(game, sampling, cancellation);
    result.values.resize(members.size());
    result.standardErrors.resize(members.size());
    return result;
}

} // namespace hearthplan
