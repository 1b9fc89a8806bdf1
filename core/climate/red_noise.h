#pragma once

#include "model/random.h"

#include <cmath>

namespace hearthplan {

/// A first-order autoregressive series with mean 0 and variance 1.
class RedNoise {
public:
    RedNoise(double persistence, Random& random)
        : persistence_(persistence), novelty_(std::sqrt(1 - persistence * persistence)), value_(random.normal()) {}

    double next(Random& random) { return value_ = persistence_ * value_ + novelty_ * random.normal(); }

private:
    double persistence_;
    double novelty_;
    double value_;
};

} // namespace hearthplan
