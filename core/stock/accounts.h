#pragma once

#include "stock/transformation.h"

namespace hearthplan::stock {

/// What the homes have, use and cost in one year.
struct YearAccount {
    enum Item {
        Homes,
        FloorM2,
        Retrofitted,
        WithRecovery,
        WithCooling,
        SpaceHeatMwh,
        SavedHeatMwh,  ///< by the retrofits since the first year
        AppliancesMwh, ///< with fans and air conditioners
        HeatElectricityMwh,
        GasMwh,
        OilMwh,
        BiomassMwh,
        DistrictHeatMwh,
        AmbientMwh,
        SolarMwh,
        ChpGasMwh, ///< that of GasMwh which becomes electricity
        ChpElectricityMwh,
        RetrofitAnnuity,
        PlantAnnuity,
        Upkeep,
        Investment,
        FirstHeater,
        ItemCount = FirstHeater + heaterCount,
    };

    std::array<double, ItemCount> items{};

    double& operator[](int item) { return items[item]; }
    double operator[](int item) const { return items[item]; }
    [[nodiscard]] double shareOf(Heater heater) const {
        return items[FirstHeater + static_cast<int>(heater)] / items[Homes];
    }
    [[nodiscard]] double heatPumpShare() const {
        return shareOf(Heater::AirHeatPump) + shareOf(Heater::GroundHeatPump);
    }
    /// For space heat and hot water, ambient and solar heat included.
    [[nodiscard]] double finalHeatMwh() const;
};

/// How much of each hourly shape there is, as plain numbers.
class LoadMix {
public:
    explicit LoadMix(int representativeCount)
        : numbers((channelCount + 2) * (representativeCount + 1)), count_(representativeCount) {}

    std::vector<double> numbers;

    // Positions in `numbers`.
    /// The m² of that representative which would need as much.
    [[nodiscard]] int spaceM2(int channel, int representative) const { return channel * count_ + representative; }
    [[nodiscard]] int cooledM2(int representative) const { return spaceM2(channelCount, representative); }
    /// Times the electricity per heat.
    [[nodiscard]] int chpM2(int representative) const { return spaceM2(channelCount + 1, representative); }
    [[nodiscard]] int waterMwh(int channel) const { return spaceM2(channelCount + 2, channel); }
    [[nodiscard]] int appliancesMwh() const { return waterMwh(channelCount); }
    [[nodiscard]] int fansMwh() const { return appliancesMwh() + 1; }

private:
    int count_;
};

/// None for a heater that burns a fuel.
std::optional<Channel> channelOf(Heater heater, const Need& need, double floorM2);
void addHome(LoadMix& mix, const Stock& stock, int home, const Fate& fate, int year);

struct Course {
    std::vector<YearAccount> years; ///< from the first to the last
    std::vector<LoadMix> mixes;     ///< for each period
    ByHeater target{};
    int firstYearShortOfRetrofits = never;
};

Course courseOf(const Stock& stock, const Transformation& transformation);
std::vector<double> packed(const Course& course);
Course unpackedCourse(const Stock& stock, std::span<const double> numbers);

/// A course in a few figures. Costs are worth as much in the first year.
struct Verdict {
    double ownCost = 0;    ///< envelopes, plant and the local networks
    double energyCost = 0; ///< at the outlook's prices, with the CO₂ price
    double co2T = 0;
    double savedHeatMwh = 0;
    double savedHeatCostPerKwh = 0; ///< eq. 6, over all retrofits
    std::vector<double> ownCosts;   ///< by year, as they fall due

    [[nodiscard]] double totalCost() const { return ownCost + energyCost; }
};

Verdict verdictOn(const Stock& stock, const Course& course);

} // namespace hearthplan::stock
