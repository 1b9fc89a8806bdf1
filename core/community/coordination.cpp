#include "community/coordination.h"

#include "lp/solve.h"
#include "model/arithmetic.h"

#include <array>

namespace hearthplan {
namespace {

/// Participants that answer at the same time. It is fixed, so that the result does not depend on the number of cores.
constexpr std::size_t batchSize = 2;
constexpr int mostRounds = 24;
constexpr int roundsPerBound = 3;
/// The kinks are rounded off over this many times the mean flow. Narrower, and the price is too restless to give a good
/// bound; wider, and it takes more rounds to settle.
constexpr double roundingWidth = 2;

/// The lengths of the straight pieces that stand for the cost of a change: short near the present flow, and shorter
/// there with each round.
std::array<double, 4> pieceLengthsKwh(double reachKwh, int round) {
    const double firstKwh = reachKwh / (25 * std::pow(1.2, round));
    const double growth = std::cbrt(0.7 * reachKwh / firstKwh);
    return {firstKwh, firstKwh * growth, firstKwh * growth * growth, 0.7 * reachKwh};
}

lp::Expression shifted(lp::Expression expression, int columns) {
    for (lp::Term& term : expression.terms)
        term.variable += columns;
    return expression;
}

class Coordinator {
public:
    Coordinator(const std::vector<Participant>& participants, const Dispatch& fixed, const Transformer& transformer,
                const CoordinationOptions& options)
        : participants_(participants), fixed_(fixed), transformer_(transformer), options_(options),
          dispatches_(participants.size()) {}

    Coordination run() {
        options_.forEach(participants_.size(), [this](std::size_t index) {
            dispatches_[index] = participants_[index].alone(options_.method, options_.cancellation);
        });
        // A shared battery has no bill of its own to lower, and serves what the others leave.
        for (std::size_t index = 0; index < participants_.size(); ++index) {
            if (participants_[index].servesOthers)
                answerExactly(index, 1);
        }
        result_.alone = result_.coordinated = year();
        if (std::ssize(participants_) <= options_.mostSolvedJointly)
            solveJointly();
        else
            negotiate();
        result_.gap = std::max(0.0, result_.coordinated.objective - bound_);
        return result_;
    }

private:
    [[nodiscard]] JointYear year() const {
        JointYear sum{fixed_.netKwh, fixed_.bill, fixed_.objective};
        for (const Dispatch& dispatch : dispatches_) {
            addInto(sum.netKwh, dispatch.netKwh);
            sum.bill += dispatch.bill;
            sum.objective += dispatch.objective;
        }
        sum.bill += transformer_.bill(sum.netKwh);
        sum.objective += transformer_.objective(sum.netKwh);
        return sum;
    }

    void keepIfBetter() {
        if (JointYear now = year(); now.objective < result_.coordinated.objective)
            result_.coordinated = std::move(now);
    }

    [[nodiscard]] bool isCloseEnough() const {
        return result_.coordinated.objective - bound_ <= options_.tolerance * std::abs(result_.coordinated.bill);
    }

    [[nodiscard]] bool isPenalised() const { return result_.coordinated.objective - result_.coordinated.bill > 0.01; }

    [[nodiscard]] lp::Solution solve(const lp::Programme& programme) const {
        return lp::solve(programme, options_.method, options_.cancellation);
    }

    void solveJointly() {
        lp::Programme joint(transformer_.stepCount());
        lp::Expression netKwh(lp::PerStep{fixed_.netKwh});
        std::vector<Choices> all;
        std::vector<int> firstColumns;
        for (const Participant& participant : participants_) {
            const Choices& choices = all.emplace_back(participant.choices());
            firstColumns.push_back(joint.append(choices.programme));
            netKwh = netKwh + shifted(choices.netKwh, firstColumns.back());
        }
        transformer_.addTo(joint, netKwh);
        const lp::Solution solution = solve(joint);
        if (solution.outcome == lp::Outcome::NoSolution)
            return;
        for (std::size_t index = 0; index < all.size(); ++index) {
            lp::Solution own;
            own.point.values.assign(solution.point.values.begin() + firstColumns[index], solution.point.values.end());
            dispatches_[index] = all[index].follow(own);
        }
        keepIfBetter();
        // The transformer's row is the last. More of its right side is more net import.
        raiseBound(transformer_.allowed(solution.point.shadowPrices.back()));
    }

    /// The method of multipliers, with one pass of block descent for each of its steps. The participants see the
    /// transformer's cost with its kinks rounded off, or none of them could gain by moving first.
    void negotiate() {
        Profile netKwh = result_.alone.netKwh;
        double meanFlowKwh = 0;
        for (const double kwh : netKwh)
            meanFlowKwh += std::abs(kwh) / transformer_.stepCount();
        steepness_ = transformer_.spreadPerKwh() / std::max(1e-3, roundingWidth * meanFlowKwh);
        centre_ = transformer_.middlePrices();
        for (int round = 1; round <= mostRounds && !isCloseEnough(); ++round) {
            for (std::size_t first = 0; first < participants_.size(); first += batchSize)
                answerSmoothly(first, std::min(batchSize, participants_.size() - first));
            netKwh = year().netKwh;
            for (int step = 0; step < transformer_.stepCount(); ++step)
                centre_[step] = transformer_.smoothPrice(step, netKwh[step], centre_[step], steepness_);
            keepIfBetter();
            result_.roundCount = round;
            if (round % roundsPerBound == 0) {
                raiseBound(centre_);
                if (!isCloseEnough() || isPenalised())
                    polish();
            }
        }
    }

    void answerSmoothly(std::size_t first, std::size_t count) {
        const Profile netKwh = year().netKwh;
        options_.forEach(count, [&](std::size_t offset) {
            Dispatch& dispatch = dispatches_[first + offset];
            Choices choices = participants_[first + offset].choices();
            lp::Expression change;
            for (const double sign : {1.0, -1.0}) {
                double fromKwh = 0;
                for (const double lengthKwh : pieceLengthsKwh(choices.reachKwh, result_.roundCount)) {
                    // Each of a batch reckons with the others doing the same, so that together they cannot overshoot.
                    const double middleKwh = sign * static_cast<double>(count) * (fromKwh + lengthKwh / 2);
                    Profile pricePerKwh(netKwh.size());
                    for (int step = 0; step < transformer_.stepCount(); ++step)
                        pricePerKwh[step] =
                            sign * transformer_.smoothPrice(step, netKwh[step] + middleKwh, centre_[step], steepness_);
                    change =
                        change + sign * choices.programme.add(
                                            {.name = "change", .upper = lengthKwh, .cost = std::move(pricePerKwh)});
                    fromKwh += lengthKwh;
                }
            }
            choices.programme.require("change", choices.netKwh == change + dispatch.netKwh);
            if (const lp::Solution solution = solve(choices.programme); solution.outcome != lp::Outcome::NoSolution)
                dispatch = choices.follow(solution);
        });
    }

    /// Each takes its best answer to the others at the true cost, and keeps it if the whole gains.
    void answerExactly(std::size_t first, std::size_t count) {
        const Profile netKwh = year().netKwh;
        std::vector<Dispatch> answers(dispatches_.begin() + first, dispatches_.begin() + first + count);
        options_.forEach(count, [&](std::size_t offset) {
            Profile othersKwh = netKwh;
            addInto(othersKwh, answers[offset].netKwh, -1);
            Choices choices = participants_[first + offset].choices();
            transformer_.addTo(choices.programme, choices.netKwh + othersKwh);
            if (const lp::Solution solution = solve(choices.programme); solution.outcome != lp::Outcome::NoSolution)
                answers[offset] = choices.follow(solution);
        });
        for (std::size_t offset = 0; offset < count; ++offset) {
            const double before = year().objective;
            std::swap(dispatches_[first + offset], answers[offset]);
            if (year().objective > before)
                std::swap(dispatches_[first + offset], answers[offset]);
        }
    }

    /// Takes up what the rounding of the kinks has left, above all over the limit. The negotiation goes on from where
    /// it was.
    void polish() {
        const std::vector<Dispatch> negotiated = dispatches_;
        for (std::size_t first = 0; first < participants_.size(); first += batchSize) {
            answerExactly(first, std::min(batchSize, participants_.size() - first));
            keepIfBetter();
            if (isCloseEnough() && !isPenalised())
                break;
        }
        dispatches_ = negotiated;
    }

    /// At any prices, what each would pay if it traded freely at them adds up to a lower bound (Lagrangian duality).
    void raiseBound(const Profile& pricePerKwh) {
        std::vector<double> least(participants_.size());
        std::vector<Profile> mostExportsKwh(participants_.size());
        options_.forEach(participants_.size(), [&](std::size_t index) {
            Choices choices = participants_[index].choices();
            const double constant = choices.programme.addCost(lp::PerStep(pricePerKwh) * choices.netKwh);
            const lp::Solution solution = solve(choices.programme);
            least[index] = solution.outcome == lp::Outcome::NoSolution
                               ? -lp::unbounded
                               : solution.objective - solution.gap + constant + choices.constantCost;
            mostExportsKwh[index] = std::move(choices.mostExportKwh);
        });
        Profile mostExportKwh(pricePerKwh.size());
        for (const Profile& own : mostExportsKwh)
            addInto(mostExportKwh, own);
        double bound = sumOf(least) + fixed_.objective;
        for (int step = 0; step < transformer_.stepCount(); ++step) {
            bound += pricePerKwh[step] * fixed_.netKwh[step];
            mostExportKwh[step] += std::max(0.0, -fixed_.netKwh[step]);
        }
        bound_ = std::max(bound_, bound + transformer_.leastBeyond(pricePerKwh, mostExportKwh));
    }

    const std::vector<Participant>& participants_;
    const Dispatch& fixed_;
    const Transformer& transformer_;
    const CoordinationOptions& options_;
    std::vector<Dispatch> dispatches_;
    Profile centre_;
    double steepness_ = 0;
    double bound_ = -lp::unbounded;
    Coordination result_;
};

} // namespace

Coordination coordinate(const std::vector<Participant>& participants, const Dispatch& fixed,
                        const Transformer& transformer, const CoordinationOptions& options) {
    return Coordinator(participants, fixed, transformer, options).run();
}

} // namespace hearthplan
