#include "lp/staged/rank_one_update.h"

#include "lp/staged/vectorised.h"

#include <numeric>

namespace hearthplan::lp {
namespace {

Lanes sumOfProducts(std::span<const Lanes> left, std::span<const Lanes> right) {
    Lanes sum;
    for (std::size_t index = 0; index < left.size(); ++index) {
#pragma omp simd
        for (int i = 0; i < Lanes::count; ++i)
            sum.lane[i] += left[index].lane[i] * right[index].lane[i];
    }
    return sum;
}

/// Takes `taken` times the sum so far off `value`, and adds `added` times the old value to the sum.
void advance(Lanes& __restrict value, Lanes& __restrict sum, const Lanes& taken, const Lanes& added) {
#pragma omp simd
    for (int i = 0; i < Lanes::count; ++i) {
        const double old = value.lane[i];
        value.lane[i] = old - taken.lane[i] * sum.lane[i];
        sum.lane[i] += added.lane[i] * old;
    }
}

} // namespace

HEARTHPLAN_VECTORISED void RankOneUpdate::factor(std::span<const Lanes> p, std::span<Lanes> inverses, double weight) {
    q_.resize(p.size());
    r_.resize(p.size());
    Lanes sum;
    for (std::size_t index = 0; index < p.size(); ++index) {
#pragma omp simd
        for (int i = 0; i < Lanes::count; ++i) {
            r_[index].lane[i] = weight * p[index].lane[i] * inverses[index].lane[i];
            sum.lane[i] += r_[index].lane[i] * p[index].lane[i];
        }
    }
    const Lanes totals = sum;
    std::exclusive_scan(totals.lane.begin(), totals.lane.end(), sum.lane.begin(), 1.0);
    for (std::size_t index = 0; index < p.size(); ++index) {
#pragma omp simd
        for (int i = 0; i < Lanes::count; ++i) {
            const double before = sum.lane[i];
            sum.lane[i] += r_[index].lane[i] * p[index].lane[i];
            q_[index].lane[i] = p[index].lane[i] / before;
            inverses[index].lane[i] *= before / sum.lane[i];
        }
    }
}

HEARTHPLAN_VECTORISED void RankOneUpdate::substituteForward(std::span<Lanes> values) const {
    const Lanes totals = sumOfProducts(r_, values);
    Lanes sum;
    std::exclusive_scan(totals.lane.begin(), totals.lane.end(), sum.lane.begin(), 0.0);
    for (std::size_t index = 0; index < values.size(); ++index)
        advance(values[index], sum, q_[index], r_[index]);
}

HEARTHPLAN_VECTORISED void RankOneUpdate::substituteBack(std::span<Lanes> values) const {
    const Lanes totals = sumOfProducts(q_, values);
    Lanes sum;
    std::exclusive_scan(totals.lane.rbegin(), totals.lane.rend(), sum.lane.rbegin(), 0.0);
    for (std::size_t index = values.size(); index-- > 0;)
        advance(values[index], sum, r_[index], q_[index]);
}

} // namespace hearthplan::lp
