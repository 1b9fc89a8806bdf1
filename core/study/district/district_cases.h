#pragma once

#include "district/design.h"
#include "study/district/district_map.h"
#include "study/figure_work.h"

namespace hearthplan {

/// The architectures of one district, each optimised for one objective.
struct DistrictComparison {
    DistrictSettings::State state{};
    Objective objective{};
    std::shared_ptr<const district::Site> site; ///< which the designs refer to
    std::vector<district::Design> designs;      ///< the first has no network

    [[nodiscard]] const district::Design& best() const;
};

/// One of the unions of Nérot et al. (2023), table 7: the best of the architectures that it allows.
struct DistrictCase {
    std::string name; ///< such as "NN_4G_DC"
    const district::Design* design;
};

/// Those whose architectures have all been compared.
std::vector<DistrictCase> casesOf(const DistrictComparison& comparison);

struct DistrictResults {
    DistrictMap map;
    DistrictComparison asked;
    /// From the least cost to the least CO₂, each with the price of CO₂ that has led to it.
    std::vector<std::pair<double, DistrictComparison>> front;
    std::vector<DistrictComparison> allCases;

    /// The one that the user wants in detail.
    [[nodiscard]] const district::Design& shown() const;
};

/// Throws InputError and Cancelled.
DistrictResults compareArchitectures(FigureWork& work);

} // namespace hearthplan
