#pragma once

#include "model/geometry.h"
#include "model/study.h"

namespace hearthplan {

class Neighbourhood;

/// A valid study, with what its households take from one another and from their outlines. Immutable and cheap to copy.
class Study {
public:
    Study();
    /// Throws InputError with all that is wrong. What is unchanged from `previous` is not worked out again.
    explicit Study(const Record& record, const Study& previous = {});

    [[nodiscard]] const Record& record() const;
    operator const Record&() const { return record(); }

    /// The record at `path`, with what is inherited or derived filled in wherever nothing is entered.
    [[nodiscard]] Record effectiveAt(const Path& path) const;
    [[nodiscard]] Household household(int index) const;
    /// Changes whenever anything does that the household's results depend on.
    [[nodiscard]] std::uint64_t digest(int index) const;
    /// The same for other entries in that household's place.
    [[nodiscard]] std::uint64_t digest(int index, const Record& entered) const;

    /// Empty for a household that is not on the map.
    [[nodiscard]] const Footprint& footprint(int index) const;
    [[nodiscard]] bool isOnMap(int index) const { return !footprint(index).outline().empty(); }
    [[nodiscard]] bool hasMap() const;
    [[nodiscard]] const Neighbourhood& neighbourhood() const;
    [[nodiscard]] const std::string& country() const;
    [[nodiscard]] double designOutdoorC() const;

private:
    struct Data;

    std::shared_ptr<const Data> data_;
};

} // namespace hearthplan
