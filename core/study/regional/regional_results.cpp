#include "study/regional/regional_results.h"

#include "model/arithmetic.h"
#include "study/hub/hub_work.h"
#include "study/regional/regional_inputs.h"

namespace hearthplan {

using regional::Renovation;

Text labelOf(WeatherRank rank) {
    return std::array{Text::tr("Poor year"), Text::tr("Typical year"), Text::tr("Good year")}[static_cast<int>(rank)];
}

Text labelOf(Renovation renovation) {
    return std::array{Text::tr("No renovation"), Text::tr("Optimal renovation"),
                      Text::tr("Full renovation")}[static_cast<int>(renovation)];
}

double RegionCase::yearlyMwh(int item, std::span<const int> buses) const {
    return problem.timeline.yearOf(design.flowMw(item, buses, operation(), problem.timeline));
}

std::string RegionCase::key() const {
    return std::string(renovationKeys[static_cast<int>(which.renovation)]) + '_' +
           weatherRankKeys[static_cast<int>(weather)] +
           (which.costFactor == 1 ? "" : "_at_" + std::to_string(std::lround(100 * which.costFactor)));
}

Text RegionCase::label() const {
    const Text form = which.costFactor != 1             ? Text::tr("%1 at %3 % of the price")
                      : weather == WeatherRank::Typical ? Text::tr("%1")
                                                        : Text::tr("%1 (%2)");
    return form.arg(labelOf(which.renovation)).arg(labelOf(weather)).arg(100 * which.costFactor);
}

const RegionCase& RegionResults::of(Renovation renovation, WeatherRank weather) const {
    return *std::ranges::find_if(cases, [&](const RegionCase& one) {
        return one.which.renovation == renovation && one.weather == weather && one.which.costFactor == 1;
    });
}

HeatMwh RegionResults::heatOf(const RegionCase& one, int zone) const {
    const regional::Demand today = demandOf(region, region.zones[zone], one.which.year);
    const ByEnvelopeClass shares = one.design.sharesOf(zone, one.operation());
    double ofToday = 0;
    for (int envelope = 0; envelope < envelopeClassCount; ++envelope)
        ofToday += shares[envelope] / region.zones[zone].housing.efficiency(envelope);
    const double recovered =
        region.settings.renovation.recoveredShare * one.design.recoveryShareOf(zone, one.operation());
    return {ofToday * sumOf(today.envelope), (1 - recovered) * sumOf(today.ventilation), sumOf(today.hotWater),
            sumOf(today.otherSpace) + sumOf(today.otherWater)};
}

double RegionResults::spaceHeatMwh(const RegionCase& one) const {
    double mwh = 0;
    for (int zone = 0; zone < std::ssize(region.zones); ++zone)
        mwh += heatOf(one, zone).space();
    return mwh;
}

double RegionResults::recoveryShare(const RegionCase& one) const {
    double equippedM2 = 0;
    double floorM2 = 0;
    for (int zone = 0; zone < std::ssize(region.zones); ++zone) {
        equippedM2 += one.design.recoveryShareOf(zone, one.operation()) * region.zones[zone].housing.floorM2;
        floorM2 += region.zones[zone].housing.floorM2;
    }
    return equippedM2 / floorM2;
}

RegionResults stateRegion(const Study& study, const RunOptions& options) {
    RegionResults results{regionOf(study, options)};
    const regional::Region& region = results.region;
    std::vector<int> years(region.settings.weatherYearCount);
    std::iota(years.begin(), years.end(), 0);
    for (const int year : years) {
        results.potentialsMwh.push_back(renewablePotentialMwh(region, year));
        double& heatMwh = results.heatsMwh.emplace_back();
        for (const regional::Zone& zone : region.zones)
            heatMwh += sumOf(demandOf(region, zone, year).heat());
    }
    std::ranges::stable_sort(years, {}, [&](int year) { return results.potentialsMwh[year]; });
    // A middling year for wind and sun may be a very cold one, so the typical is the most usual of the middle third.
    const double meanHeatMwh = meanOf(results.heatsMwh);
    const int typical =
        std::ranges::min(std::span(years).subspan(years.size() / 3, years.size() - 2 * (years.size() / 3)), {},
                         [&](int year) { return std::abs(results.heatsMwh[year] - meanHeatMwh); });
    results.rankedYears = {years.front(), typical, years.back()};

    const auto add = [&](WeatherRank weather, Renovation renovation, double costFactor = 1) {
        options.cancellation.throwIfRequested();
        const regional::Case which{results.rankedYears[static_cast<int>(weather)], renovation, costFactor};
        regional::Design design = designOf(region, which);
        hub::Problem problem{timelineOf(region, which.year), {design.system}};
        results.cases.push_back({weather, which, std::move(design), std::move(problem)});
    };
    for (const WeatherRank weather : {WeatherRank::Low, WeatherRank::Typical, WeatherRank::High}) {
        for (const Renovation renovation : renovations) {
            if (weather == WeatherRank::Typical || region.settings.wantsWeatherMatrix)
                add(weather, renovation);
        }
    }
    for (const double costFactor : {0.25, 0.5, 0.75, 1.5, 2.0}) {
        if (region.settings.wantsCostSensitivity)
            add(WeatherRank::Typical, Renovation::Optimal, costFactor);
    }
    return results;
}

RegionResults solveRegion(FigureWork& work) {
    RegionResults results = stateRegion(work.study(), work.options());
    std::vector<hub::Problem> problems;
    for (const RegionCase& one : results.cases)
        problems.push_back(one.problem);
    std::vector<hub::Outcome> outcomes = solveAll(work, problems);
    for (std::size_t index = 0; index < outcomes.size(); ++index)
        results.cases[index].outcome = std::move(outcomes[index]);
    return results;
}

} // namespace hearthplan
