#pragma once

#include "building/envelope.h"
#include "model/region.h"

// A zone's homes as envelope classes. Equations and tables are those of the thesis that docs/regions.md cites.
namespace hearthplan::regional {

/// A figure for each of walls, roofs, floors and windows.
using ByElement = std::array<double, 4>;
enum Element { Walls, Roofs, Floors, Windows };

struct Housing {
    double floorM2 = 0;
    ByElement areasM2{};
    ByEnvelopeClass shares{}; ///< today
    std::array<ByElement, envelopeClassCount> uWM2K{};

    /// Eq. 2 and table 13, if all homes were of that class.
    [[nodiscard]] double lossWK(int envelope) const;
    [[nodiscard]] double todaysLossWK() const;
    /// Eq. 3: today's loss over that of the class.
    [[nodiscard]] double efficiency(int envelope) const { return todaysLossWK() / lossWK(envelope); }
};

/// With the size and U-values of the country's single- and multi-family archetypes.
Housing housingOfShares(const std::string& country, double floorM2, double houseShare, const AgeShares& ages,
                        const RenovationSettings& settings);

struct SurveyedHome {
    EnvelopeAreas body;
    Construction construction;
    bool isHouse = true;
    std::optional<int> yearBuilt; ///< only if its envelope is still of that year
    double weight = 1;
};

/// Each home counts by its envelope's area, in the class of its year, or else in that nearest to its loss.
Housing housingOfHomes(const std::string& country, std::span<const SurveyedHome> homes,
                       const RenovationSettings& settings);

/// Eq. 6; none where the element is no better.
double insulationM(double fromWM2K, double toWM2K, const RenovationSettings& settings);
/// Tables 14 and 15.
double insulationPerM2(double thicknessM, const RenovationSettings& settings);
double windowPerM2(double uWM2K, const RenovationSettings& settings);
/// Eq. 7, for all homes. Without a class to start from, it starts from the oldest class's bare walls, without windows.
double investment(const Housing& housing, std::optional<int> from, int to, const RenovationSettings& settings);

/// The air of appendix B.
inline constexpr double airJM3K = 1300;
/// Eq. 11: the fans' power for each W/K of loss by ventilation.
double fanWPerWK(const RenovationSettings& settings);

// Appendix C.
inline constexpr double wallHoursToFill = 10;
inline constexpr double wallLossPerHour = 0.0376;
/// Eqs. 13 and 14, of 24 cm of concrete and its insulation.
double wallCapacityJM2K(double insulationM);
/// Table 17: what the wall takes up while the room is at 22 °C.
double wallStorageJM2(double insulationM);
/// Eq. 15, if all homes were of that class.
double wallStorageMwh(const Housing& housing, int envelope, const RenovationSettings& settings);

} // namespace hearthplan::regional
