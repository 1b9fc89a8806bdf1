#pragma once

#include "model/outline.h"

#include <cstdint>
#include <memory>

namespace hearthplan {

using GeoLine = std::vector<GeoPoint>;

/// Streets as a study holds them: immutable, so that copies share them.
class Lines {
public:
    Lines() : Lines(std::vector<GeoLine>()) {}
    explicit Lines(std::vector<GeoLine> lines);

    [[nodiscard]] const std::vector<GeoLine>& all() const { return *lines_; }
    [[nodiscard]] std::uint64_t digest() const { return digest_; }

    bool operator==(const Lines& other) const { return digest_ == other.digest_; }

private:
    std::shared_ptr<const std::vector<GeoLine>> lines_;
    std::uint64_t digest_;
};

} // namespace hearthplan
