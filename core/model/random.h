#pragma once

#include <cstdint>

namespace hearthplan {

/// SplitMix64 (Steele, Lea and Flood 2014). Unlike the standard library's distributions, these use no library
/// mathematics, so a seed gives the same numbers on every platform.
class Random {
public:
    /// The streams of one seed are independent of each other, and so are neighbouring seeds.
    explicit Random(std::uint64_t seed, std::uint64_t stream = 0) : state_(scramble(scramble(seed) + stream)) {}

    std::uint64_t bits() { return scramble(state_ += 0x9e3779b97f4a7c15U); }
    /// From 0 up to, but without, 1.
    double uniform() { return static_cast<double>(static_cast<std::int64_t>(bits() >> 11U)) * 0x1p-53; }
    double uniform(double low, double high) { return low + (high - low) * uniform(); }
    /// Both ends included.
    int integer(int low, int high) { return low + static_cast<int>(uniform() * (1.0 + high - low)); }
    bool chance(double probability) { return uniform() < probability; }
    /// Mean 0 and variance 1. A sum of twelve uniform numbers, so never beyond 6.
    double normal();

private:
    static std::uint64_t scramble(std::uint64_t value) {
        value = (value ^ (value >> 30U)) * 0xbf58476d1ce4e5b9U;
        value = (value ^ (value >> 27U)) * 0x94d049bb133111ebU;
        return value ^ (value >> 31U);
    }

    std::uint64_t state_;
};

} // namespace hearthplan
