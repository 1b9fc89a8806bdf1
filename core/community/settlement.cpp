#include "community/settlement.h"

#include <algorithm>

namespace hearthplan {
namespace {

/// Works member by member along time, which is how the meters lie in memory.
class Ledger {
public:
    Ledger(std::span<const Member> members, const Pool& pool, const StoreOperation& store, const SharingTerms& sharing,
           const TimeAxis& axis)
        : members_(members), pool_(pool), store_(store), sharing_(sharing),
          axis_(axis), result_{.accounts = std::vector<Account>(members.size()),
                               .sharedKwh = Profile(pool.stepCount())} {
        double total = 0;
        for (const Member& member : members)
            total += member.share;
        for (const Member& member : members)
            shares_.push_back(total > 0 ? member.share / total : 1.0 / static_cast<double>(members.size()));
        for (int step = 0; step < pool.stepCount(); ++step) {
            availableKwh_.push_back(pool.supplyKwh(step) - store.chargeKwh[step] + store.dischargeKwh[step]);
            const bool isKeyed = sharing.rule == SharingRule::Static || sharing.rule == SharingRule::Proportional;
            // Halfway between what a giver gets and what a taker pays without the community, both net of fees.
            pricePerKwh_.push_back(
                isKeyed ? sharing.pricePerKwh[step]
                        : (pool.pricePerKwh[step] - sharing.terms.feePerKwh + pool.feedInPerKwh[step]) / 2);
        }
    }

    Settlement settle() && {
        for (std::size_t index = 0; index < members_.size(); ++index)
            allocate(index);
        closeSteps();
        for (std::size_t index = 0; index < members_.size(); ++index)
            collect(index);
        distribute(balance_ - sharing_.plantCost);
        return std::move(result_);
    }

private:
    [[nodiscard]] bool hasAggregator() const { return sharing_.rule == SharingRule::Aggregator; }

    template <class Visit>
    void eachStep(Visit visit) const {
        for (int month = 0, step = 0; month < 12; ++month) {
            for (const int end = std::min(pool_.stepCount(), axis_.firstDayOfMonth(month + 1) * axis_.stepsPerDay());
                 step < end; ++step)
                visit(month, step);
        }
    }

    void allocate(std::size_t index) {
        const Member& member = members_[index];
        Account& account = result_.accounts[index];
        const double feePerKwh = sharing_.terms.feePerKwh;
        eachStep([&](int month, int step) {
            const double demandKwh = member.importKwh[step];
            if (demandKwh <= 0)
                return;
            const double key =
                sharing_.rule == SharingRule::Static ? shares_[index] : demandKwh / pool_.demandKwh[step];
            const double kwh = std::clamp(key * availableKwh_[step], 0.0, demandKwh);
            const double tariff = member.prices->electricityPerKwh[step];
            const double paid =
                kwh * (hasAggregator() ? sharing_.terms.askFactor * tariff : pricePerKwh_[step] + feePerKwh);
            account.receivedKwh[month] += kwh;
            account.supplierSaving += kwh * tariff;
            account.paid += paid;
            result_.sharedKwh[step] += kwh;
            result_.fees += kwh * feePerKwh;
            balance_ += paid - kwh * feePerKwh;
        });
    }

    /// What no member takes goes to the grid, from every source alike.
    void closeSteps() {
        for (int step = 0; step < pool_.stepCount(); ++step) {
            const double takenShare =
                availableKwh_[step] > 0 ? std::min(1.0, result_.sharedKwh[step] / availableKwh_[step]) : 1;
            const double supplyKwh = pool_.supplyKwh(step);
            const double chargeKwh = store_.chargeKwh[step];
            givenShares_.push_back(supplyKwh > 0 ? (chargeKwh + takenShare * (supplyKwh - chargeKwh)) / supplyKwh : 0);
            const double plantExportKwh =
                (1 - givenShares_.back()) * pool_.plantKwh[step] + (1 - takenShare) * store_.dischargeKwh[step];
            balance_ += plantExportKwh * pool_.plantFeedInPerKwh[step];
            result_.gridImportKwh.push_back(std::max(0.0, pool_.demandKwh[step] - result_.sharedKwh[step]));
            result_.gridExportKwh.push_back(std::max(0.0, availableKwh_[step] - result_.sharedKwh[step]));
        }
    }

    void collect(std::size_t index) {
        const Member& member = members_[index];
        Account& account = result_.accounts[index];
        eachStep([&](int month, int step) {
            const double kwh = givenShares_[step] * member.exportKwh[step];
            const double tariff = member.prices->feedInPerKwh[step];
            account.givenKwh[month] += kwh;
            account.feedInLost += kwh * tariff;
            account.earned += kwh * (hasAggregator() ? sharing_.terms.bidFactor * tariff : pricePerKwh_[step]);
        });
        balance_ -= account.earned;
    }

    void distribute(double amount) {
        if (hasAggregator()) {
            result_.aggregatorProfit = amount;
            return;
        }
        for (std::size_t index = 0; sharing_.rule == SharingRule::Shapley && index < members_.size(); ++index) {
            Account& account = result_.accounts[index];
            amount -= account.dividend = sharing_.shapleyValues[index] - account.gain();
        }
        for (std::size_t index = 0; index < members_.size(); ++index)
            result_.accounts[index].dividend += shares_[index] * amount;
    }

    std::span<const Member> members_;
    const Pool& pool_;
    const StoreOperation& store_;
    const SharingTerms& sharing_;
    TimeAxis axis_;
    Settlement result_;
    std::vector<double> shares_;
    Profile availableKwh_;
    Profile pricePerKwh_;
    Profile givenShares_; ///< of each source's surplus, that the community takes
    double balance_ = 0;  ///< of whoever runs the community
};

} // namespace

double Settlement::membersGain() const {
    double gain = 0;
    for (const Account& account : accounts)
        gain += account.gain();
    return gain;
}

Settlement settle(std::span<const Member> members, const Pool& pool, const StoreOperation& store,
                  const SharingTerms& sharing, const TimeAxis& axis) {
    return Ledger(members, pool, store, sharing, axis).settle();
}

} // namespace hearthplan
