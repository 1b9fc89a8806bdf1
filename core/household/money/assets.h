#pragma once

#include "model/economics.h"
#include "model/household.h"

namespace hearthplan {

/// A device or a layer of the envelope.
struct Asset {
    Technology technology{};
    double size = 0;
    double steps = 0; ///< centimetres of insulation, or steps of 0.2 W/(m² K) by which windows are below 1
    bool isNew = true;
};

/// All that a household has, as if bought today.
std::vector<Asset> assetsOf(const Household& household, bool hasSems);

/// `wanted`, split into what `today` already covers and what has to be bought. PV, batteries and insulation are added
/// to; any other device of another size is a new one.
std::vector<Asset> assetsBeyond(const std::vector<Asset>& wanted, const std::vector<Asset>& today);

/// For the envelope, Kleinebrahm et al. 2023, eq. 5.
double priceOf(const Asset& asset, const Costs& costs);

/// Whether it saves heat rather than making it.
inline bool isEnvelope(Technology technology) {
    return technology >= Technology::WallInsulation;
}

} // namespace hearthplan
