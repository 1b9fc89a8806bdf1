#pragma once

#include "building/typical_body.h"
#include "model/municipality.h"

// Today's homes, with whatever is not known of them drawn (Kleinebrahm et al. 2023, 3.2.1.1).
namespace hearthplan::stock {

inline constexpr int never = 9999;

/// What is known of a home.
struct Survey {
    int district = 0;
    SizeClass sizeClass = SizeClass::SingleFamily;
    std::optional<int> yearBuilt;
    std::optional<EnvelopeAreas> body;
    std::optional<Construction> construction; ///< as it is today
    bool isRetrofitted = false;
    std::optional<Heater> heater;
    int household = -1;
};

/// The little that every year's draws look at.
struct Home {
    int district = 0;
    int yearBuilt = 0;
    int yearGone = never;
    int yearOfEnvelope = 0; ///< when it was built or last retrofitted
    int yearOfHeater = 0;
    Heater heater = Heater::Gas;
    bool isHouse = true;
    bool isProtected = false;
    bool hasRecovery = false;
    bool likesSolar = false;

    [[nodiscard]] bool standsIn(int year) const { return yearBuilt <= year && year < yearGone; }
};

struct Fabric {
    const Archetype* archetype = nullptr;
    EnvelopeAreas body;
    Construction construction;
    int household = -1; ///< on the map
};

struct Town {
    std::vector<Home> homes; ///< those of today, and then those that will be built
    std::vector<Fabric> fabrics;
    int districtCount = 0;
};

std::vector<Survey> surveysOfCounts(const MunicipalSettings& settings);

/// Demolition and new building are the same in all scenarios, and so are drawn here.
Town drawTown(std::span<const Survey> surveys, const MunicipalSettings& settings, const std::string& country);

} // namespace hearthplan::stock
