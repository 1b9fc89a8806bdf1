#pragma once

#include "model/economics.h"
#include "model/retrofit.h"
#include "stock/initial_stock.h"
#include "stock/representatives.h"

namespace hearthplan::stock {

/// What a home needs with one envelope and one kind of airing.
struct Need {
    int representative = 0;
    float heatKwh = 0;
    float designKw = 0; ///< by EN 12831
};

/// One envelope that a home may have.
struct Envelope {
    std::array<Need, 2> needs; ///< without and with heat recovery
    float investment = 0;      ///< eq. 5
    float ductedM3PerH = 0;
    bool suitsRecovery = false;
};

/// Today's, and then a conventional and an ambitious retrofit for each depth. A new home is built to the conventional.
using Envelopes = std::array<Envelope, 7>;

inline int envelopeOf(RetrofitDepth depth, bool isAmbitious) {
    return 1 + 2 * static_cast<int>(depth) + (isAmbitious ? 1 : 0);
}

/// Heat pumps by their source and their emitters, and the other heat that counts by the hour.
enum class Channel { AirLow, AirHigh, GroundLow, GroundHigh, Direct, District };
inline constexpr int channelCount = 6;
inline constexpr int heatPumpChannels = 4;

/// What follows from a representative's hours, per m².
struct Performance {
    std::array<double, heatPumpChannels> electricityPerHeat{};
    double coolingKwh = 0; ///< of electricity
    double coolingPeakKw = 0;
    double chpKw = 0; ///< of heat, for 5,000 full hours
    double chpKwh = 0;
    Profile chpW;
};

struct Surroundings {
    district::HourlyWeather weather;
    Profile collectorWm2;
    double designOutdoorC = 0;
    double discountRate = 0;
    double perEuro = 1;
    std::vector<Costs> costs; ///< for each year from the first
    std::vector<PlantType> technologies;
};

/// The town, with all that is the same in every scenario worked out.
class Stock {
public:
    Stock(Town drawn, MunicipalSettings forSettings, Surroundings around);

    Town town;
    MunicipalSettings settings;
    Surroundings surroundings;
    Ventilation recovery;
    Representatives representatives;
    std::vector<Envelopes> envelopes;      ///< by home
    std::vector<Performance> performances; ///< by representative

    Profile applianceShare, hotWaterShare; ///< of the year, by the hour
    std::array<Profile, heatPumpChannels> spaceElectricityPerHeat, waterElectricityPerHeat;
    Profile coolingElectricityPerCold;
    double solarWaterShare = 0; ///< that collectors cover
    double solarM2PerM2 = 0;
    PlantType chp, collector;

    [[nodiscard]] Signature signatureOf(int home, int envelope, bool hasRecovery) const;
    [[nodiscard]] double inhabitants() const;

private:
    void prepareHours();
    void preparePerformances();
};

/// Eq. 5: the layers and windows that take `before` to `after`.
double retrofitInvestment(const EnvelopeAreas& body, const Construction& before, const Construction& after,
                          const Costs& costs);

} // namespace hearthplan::stock
