#pragma once

#include "model/outline.h"

#include <cstdint>
#include <memory>

namespace hearthplan {

/// An outline as a study holds it: immutable, so that copies share it.
class Footprint {
public:
    Footprint() : Footprint(Outline()) {}
    explicit Footprint(Outline outline);

    [[nodiscard]] const Outline& outline() const { return *outline_; }
    [[nodiscard]] std::uint64_t digest() const { return digest_; }

    bool operator==(const Footprint& other) const { return digest_ == other.digest_; }

private:
    std::shared_ptr<const Outline> outline_;
    std::uint64_t digest_;
};

/// Calls `visit` with each ring of an outline, which may be const or not.
template <class AnyOutline, class Visit>
void forEachRing(AnyOutline& outline, Visit visit) {
    for (auto& part : outline) {
        visit(part.outer);
        for (auto& courtyard : part.courtyards)
            visit(courtyard);
    }
}

} // namespace hearthplan
