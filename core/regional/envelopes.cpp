#include "regional/envelopes.h"

#include "building/typical_body.h"
#include "model/arithmetic.h"

#include <algorithm>

namespace hearthplan::regional {
namespace {

constexpr std::array<int, ageClassCount> typicalYears{1925, 1960, 1975, 1985, 1995, 2005, 2016};
constexpr std::array<int, ageClassCount - 1> lastYears{1944, 1969, 1979, 1989, 1999, 2010};
constexpr int firstWellInsulated = 4;

ByElement areasOf(const EnvelopeAreas& body, const Construction& construction) {
    const Faces<double>& walls = body.outdoorWallM2;
    const double facadeM2 = walls.north + walls.east + walls.south + walls.west;
    return {(1 - construction.windowShare) * facadeM2, body.roofM2, body.groundM2, construction.windowShare * facadeM2};
}

ByElement uValuesOf(const Construction& one) {
    return {one.uWallWM2K, one.uRoofWM2K, one.uFloorWM2K, one.uWindowWM2K};
}

double plainLossWK(const ByElement& areasM2, const ByElement& uWM2K) {
    return std::inner_product(areasM2.begin(), areasM2.end(), uWM2K.begin(), 0.0);
}

} // namespace

double Housing::lossWK(int envelope) const {
    return plainLossWK(areasM2, uWM2K[envelope]) + (envelope < firstWellInsulated ? 0.12 : 0.035) * sumOf(areasM2);
}

double Housing::todaysLossWK() const {
    double sum = 0;
    for (int envelope = 0; envelope < envelopeClassCount; ++envelope)
        sum += shares[envelope] * lossWK(envelope);
    return sum;
}

Housing housingOfShares(const std::string& country, double floorM2, double houseShare, const AgeShares& ages,
                        const RenovationSettings& settings) {
    Housing housing{floorM2};
    addInto(housing.shares, ages.all(), 1 / sumOf(ages.all()));
    for (int age = 0; age < ageClassCount; ++age) {
        ByElement areasPerM2{};
        ByElement& uWM2K = housing.uWM2K[age];
        for (const auto& [size, share] :
             {std::pair(SizeClass::SingleFamily, houseShare), {SizeClass::MultiFamily, 1 - houseShare}}) {
            const Archetype& archetype = housingOf(country, size, typicalYears[age]);
            const EnvelopeAreas body = typicalBodyOf(archetype);
            const ByElement areasM2 = areasOf(body, archetype.in(Retrofit::AsBuilt));
            for (std::size_t element = 0; element < areasM2.size(); ++element) {
                // Never quite none, so that an element which the example building lacks keeps its U-value.
                const double part = share * (1e-9 + areasM2[element] / body.floorAreaM2);
                areasPerM2[element] += part;
                uWM2K[element] += part * uValuesOf(archetype.in(Retrofit::AsBuilt))[element];
            }
        }
        std::ranges::transform(uWM2K, areasPerM2, uWM2K.begin(), std::divides<>());
        addInto(housing.areasM2, areasPerM2, housing.shares[age] * floorM2);
    }
    std::ranges::transform(ByElement{settings.betterWallWM2K, settings.betterRoofWM2K, settings.betterFloorWM2K,
                                     settings.betterWindowWM2K},
                           housing.uWM2K[ageClassCount - 1], housing.uWM2K.back().begin(),
                           [](double wanted, double newest) { return std::min(wanted, newest); });
    return housing;
}

Housing housingOfHomes(const std::string& country, std::span<const SurveyedHome> homes,
                       const RenovationSettings& settings) {
    double floorM2 = 0;
    double housesM2 = 0;
    for (const SurveyedHome& home : homes) {
        floorM2 += home.weight * home.body.floorAreaM2;
        housesM2 += home.isHouse ? home.weight * home.body.floorAreaM2 : 0;
    }
    Housing housing{floorM2, {}, {}, housingOfShares(country, 1, housesM2 / floorM2, {1}, settings).uWM2K};
    ByEnvelopeClass envelopesM2{};
    for (const SurveyedHome& home : homes) {
        const ByElement areasM2 = areasOf(home.body, home.construction);
        const auto nearest = std::ranges::min_element(housing.uWM2K, {}, [&](const ByElement& uWM2K) {
            return std::abs(plainLossWK(areasM2, uWM2K) - plainLossWK(areasM2, uValuesOf(home.construction)));
        });
        envelopesM2[home.yearBuilt ? std::ranges::lower_bound(lastYears, *home.yearBuilt) - lastYears.begin()
                                   : nearest - housing.uWM2K.begin()] += home.weight * sumOf(areasM2);
        addInto(housing.areasM2, areasM2, home.weight);
    }
    addInto(housing.shares, envelopesM2, 1 / sumOf(envelopesM2));
    return housing;
}

double insulationM(double fromWM2K, double toWM2K, const RenovationSettings& settings) {
    return toWM2K > 0 && toWM2K < (1 - 1e-6) * fromWM2K ? settings.conductivityWMK * (1 / toWM2K - 1 / fromWM2K) : 0;
}

double insulationPerM2(double thicknessM, const RenovationSettings& settings) {
    return thicknessM > 0 ? settings.labourPerM2 + settings.materialPerM2Mm * 1000 * thicknessM : 0;
}

double windowPerM2(double uWM2K, const RenovationSettings& settings) {
    return settings.windowPerM2 * std::pow(uWM2K, settings.windowExponent);
}

double investment(const Housing& housing, std::optional<int> from, int to, const RenovationSettings& settings) {
    const ByElement& before = housing.uWM2K[from.value_or(0)];
    const ByElement& after = housing.uWM2K[to];
    double sum = !from || after[Windows] < (1 - 1e-6) * before[Windows]
                     ? housing.areasM2[Windows] * windowPerM2(after[Windows], settings)
                     : 0;
    for (const Element element : {Walls, Roofs, Floors})
        sum += housing.areasM2[element] *
               insulationPerM2(insulationM(before[element], after[element], settings), settings);
    return sum;
}

double fanWPerWK(const RenovationSettings& settings) {
    return 1000 * settings.fanWPerLS / airJM3K;
}

double wallCapacityJM2K(double insulationM) {
    return 2300 * 880 * 0.24 + 20 * 1270 * insulationM;
}

double wallStorageJM2(double insulationM) {
    const double swingK = insulationM < 0.05 ? std::lerp(0.48, 0.71, insulationM / 0.05)
                                             : std::lerp(0.71, 0.80, std::min(1.0, (insulationM - 0.05) / 0.25));
    // The insulation holds less than 2 %, which the thesis leaves out.
    return swingK * wallCapacityJM2K(0);
}

double wallStorageMwh(const Housing& housing, int envelope, const RenovationSettings& settings) {
    return housing.areasM2[Walls] / 3.6e9 *
           wallStorageJM2(insulationM(housing.uWM2K.front()[Walls], housing.uWM2K[envelope][Walls], settings));
}

} // namespace hearthplan::regional
