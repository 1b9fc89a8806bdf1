#pragma once

#include "building/envelope.h"
#include "district/demand.h"

// Hourly demand by the 5R1C model, for a few buildings that stand for all.
namespace hearthplan::stock {

/// All that the model needs of a building, per m² of floor: the losses through walls, windows and air in W/K, and the
/// solar aperture in m².
using Signature = std::array<double, 4>;

Signature signatureOf(const EnvelopeAreas& body, const Construction& construction);

/// Per m² of floor.
struct SimulatedYear {
    Profile heatingW;
    Profile coolingW;
};

class Representatives {
public:
    /// The members of `sample` that are nearest to the centres of its k-means clusters.
    Representatives(std::span<const Signature> sample, int count, const district::HourlyWeather& weather,
                    double heatingC);

    struct One {
        Signature signature;
        SimulatedYear year;
        double heatKwhM2 = 0;
        Signature slopes; ///< of that, by each part of the signature
    };
    struct Estimate {
        int representative;
        double heatKwhM2;
    };

    [[nodiscard]] const std::vector<One>& all() const { return all_; }
    /// The nearest, and its need corrected for the difference.
    [[nodiscard]] Estimate estimate(const Signature& signature) const;
    [[nodiscard]] SimulatedYear simulate(const Signature& signature) const;

private:
    Profile outdoorC_;
    Profile wallSunWm2_;
    Profile gainsW_;
    double heatingC_;
    std::vector<One> all_;
    std::vector<Signature> features_;
};

} // namespace hearthplan::stock
