#pragma once

#include "regional/design.h"
#include "study/figure_work.h"

namespace hearthplan {

enum class WeatherRank { Low, Typical, High };
inline constexpr std::array weatherRankKeys{"low", "typical", "high"};
inline constexpr std::array renovationKeys{"none", "optimal", "full"};
inline constexpr std::array renovations{regional::Renovation::None, regional::Renovation::Optimal,
                                        regional::Renovation::Full};
Text labelOf(WeatherRank rank);
Text labelOf(regional::Renovation renovation);

struct RegionCase {
    WeatherRank weather{};
    regional::Case which;
    regional::Design design;
    hub::Problem problem;
    hub::Outcome outcome;

    [[nodiscard]] const hub::Operation& operation() const { return outcome.periods.front(); }
    [[nodiscard]] double cost() const { return operation().cost; }
    [[nodiscard]] double renovationCost() const { return design.renovationCost(operation()); }
    [[nodiscard]] bool isMet() const { return outcome.isFeasible && hub::shortfallsOf(problem, outcome).empty(); }
    /// What the item gives to these buses in the year.
    [[nodiscard]] double yearlyMwh(int item, std::span<const int> buses) const;
    /// Such as "optimal_typical", which is fit for a file.
    [[nodiscard]] std::string key() const;
    [[nodiscard]] Text label() const;
};

/// What a zone's homes and other buildings need in a year, once they are renovated.
struct HeatMwh {
    double envelope = 0, ventilation = 0, hotWater = 0, nonResidential = 0;

    [[nodiscard]] double space() const { return envelope + ventilation; }
};

struct RegionResults {
    regional::Region region;
    std::vector<double> potentialsMwh, heatsMwh; ///< by weather year; the heat is of today's buildings
    std::array<int, 3> rankedYears{};
    std::vector<RegionCase> cases;

    /// It must have been asked for.
    [[nodiscard]] const RegionCase& of(regional::Renovation renovation,
                                       WeatherRank weather = WeatherRank::Typical) const;
    [[nodiscard]] const RegionCase& optimum() const { return of(regional::Renovation::Optimal); }
    [[nodiscard]] HeatMwh heatOf(const RegionCase& one, int zone) const;
    /// Of all zones' homes.
    [[nodiscard]] double spaceHeatMwh(const RegionCase& one) const;
    [[nodiscard]] double recoveryShare(const RegionCase& one) const;
};

/// With every case stated, but none solved. Throws InputError and Cancelled.
RegionResults stateRegion(const Study& study, const RunOptions& options);
RegionResults solveRegion(FigureWork& work);

} // namespace hearthplan
