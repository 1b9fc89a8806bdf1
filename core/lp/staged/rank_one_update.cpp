#include "lp/staged/rank_one_update.h"

namespace hearthplan::lp {

void RankOneUpdate::factor(std::span<const PivotLanes> pivots, double weight) {
    p_.resize(pivots.size());
    beta_.resize(pivots.size());
    double sum = 1;
    for (std::size_t index = 0; index < pivots.size(); ++index) {
        p_[index] = *pivots[index].value;
        for (int i = 0; i < Lanes::count; ++i) {
            const double p = p_[index].lane[i];
            double& inverse = pivots[index].inverse->lane[i];
            const double before = sum;
            sum += weight * p * p * inverse;
            const double shrunk = inverse / sum;
            beta_[index].lane[i] = weight * p * shrunk;
            inverse = before * shrunk;
        }
    }
}

void RankOneUpdate::substituteForward(std::span<const PivotLanes> pivots) const {
    double carried = 0;
    for (std::size_t index = 0; index < pivots.size(); ++index) {
        for (int i = 0; i < Lanes::count; ++i) {
            double& value = pivots[index].value->lane[i];
            value -= p_[index].lane[i] * carried;
            carried += beta_[index].lane[i] * value;
        }
    }
}

void RankOneUpdate::substituteBack(std::span<const PivotLanes> pivots) const {
    double carried = 0;
    for (std::size_t index = pivots.size(); index-- > 0;) {
        for (int i = Lanes::count - 1; i >= 0; --i) {
            double& value = pivots[index].value->lane[i];
            value -= beta_[index].lane[i] * carried;
            carried += p_[index].lane[i] * value;
        }
    }
}

} // namespace hearthplan::lp
