#pragma once

#include <bit>
#include <cstdint>
#include <span>
#include <string_view>

namespace hearthplan {

/// A 64-bit fingerprint that is the same on every machine. It detects changes, not tampering.
class Digest {
public:
    Digest& addBits(std::uint64_t bits) {
        value_ = (value_ ^ bits) * 0xbf58476d1ce4e5b9U;
        value_ = (value_ ^ (value_ >> 31U)) * 0x94d049bb133111ebU;
        value_ ^= value_ >> 29U;
        return *this;
    }

    Digest& add(double number) { return addBits(std::bit_cast<std::uint64_t>(number)); }

    Digest& add(std::span<const double> numbers) {
        for (const double number : numbers)
            add(number);
        return addBits(numbers.size());
    }

    Digest& add(std::string_view words) {
        for (const char letter : words)
            addBits(static_cast<unsigned char>(letter));
        return addBits(words.size());
    }

    [[nodiscard]] std::uint64_t value() const { return value_; }

private:
    std::uint64_t value_ = 0x9e3779b97f4a7c15U;
};

} // namespace hearthplan
