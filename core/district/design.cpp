#include "district/design.h"

#include "model/arithmetic.h"

#include <utility>

namespace hearthplan::district {
namespace {

constexpr int mostRounds = 3;
/// The share of a design's cost that a better tangent must be able to save.
constexpr double worthAnotherRound = 2e-3;

std::vector<double> wholeDemandMwh(const Site& site, const Architecture& architecture) {
    double heatMwh = 0;
    double coldMwh = 0;
    for (const BuildingGroup& group : site.groups) {
        heatMwh += sumOf(group.heatingMw) + sumOf(group.hotWaterMw);
        coldMwh += sumOf(group.coolingMw);
    }
    std::vector<double> carriedMwh;
    for (const NetworkKind kind : architecture)
        carriedMwh.push_back(kind == NetworkKind::Cooling           ? coldMwh
                             : kind == NetworkKind::FifthGeneration ? heatMwh + coldMwh
                                                                    : heatMwh);
    return carriedMwh;
}

/// At most what the design would save on the tangent at the load that it has found.
double savingOfNewTangent(const Design& design) {
    double saving = 0;
    for (std::size_t index = 0; index < design.architecture.size(); ++index) {
        const NetworkResult& network = design.indicators.networks[index];
        saving += std::max(0.0, design.scheme->yearlyPipeCost(network.pipes.perMwh) -
                                    design.scheme->networks[index].assumedPerMwh) *
                  network.deliveredMwh;
    }
    return saving;
}

} // namespace

std::pair<double, double> Design::rank() const {
    double unmet = outcome.isFeasible ? 0 : hub::unlimited;
    for (const hub::Shortfall& shortfall : shortfalls)
        unmet += shortfall.amount;
    // Rounded, so that the solver's last digits do not decide between designs that fall short alike.
    return {rounded(unmet / indicators.demandMwh, 5) + (shortfalls.empty() ? 0 : 1),
            indicators.yearlyCost + problem.aim.perCo2T * indicators.co2T +
                problem.aim.perExergyMwh * indicators.exergyLossMwh};
}

hub::Aim aimOf(Objective objective, double perEuro) {
    return {objective == Objective::Co2 ? 1e5 * perEuro : 0, objective == Objective::Exergy ? 2e4 * perEuro : 0};
}

std::vector<Architecture> architecturesOf(const Names& networks) {
    std::vector<Architecture> all{{}};
    const auto has = [&](NetworkKind kind) {
        return std::ranges::count(networks, networkKeys[static_cast<int>(kind)]) > 0;
    };
    for (const NetworkKind kind : {NetworkKind::SecondGeneration, NetworkKind::FourthGeneration, NetworkKind::Cooling,
                                   NetworkKind::FifthGeneration}) {
        if (has(kind))
            all.push_back({kind});
        if (kind == NetworkKind::Cooling && has(kind) && has(NetworkKind::FourthGeneration))
            all.push_back({NetworkKind::FourthGeneration, kind});
    }
    return all;
}

std::string keyOf(const Architecture& architecture) {
    std::string key;
    for (const NetworkKind kind : architecture)
        key += (key.empty() ? "" : "+") + std::string(networkKeys[static_cast<int>(kind)]);
    return key.empty() ? "none" : key;
}

Text labelOf(const Architecture& architecture) {
    const Field& shown = *districtTable().field("shown");
    return shown.choices[shown.choiceIndex(keyOf(architecture))].label;
}

hub::Timeline timelineOf(const Site& site) {
    std::vector<Profile> series{site.outdoorC, hub::soilC(site.outdoorC), site.collectorWm2};
    for (const BuildingGroup& group : site.groups) {
        const std::array demands{&group.heatingMw, &group.coolingMw, &group.hotWaterMw};
        for (std::size_t index = 0; index < demands.size(); ++index) {
            series.push_back(*demands[index]);
            addInto(series.emplace_back(*demands[index]), *demands[(index + 1) % demands.size()]);
        }
    }
    return hub::Timeline::keepingPeaks(site.hours.stepCount(), site.settings.stepHours, series,
                                       site.settings.peakShare);
}

std::vector<Design> designAll(const Site& site, const std::vector<Architecture>& architectures, const hub::Aim& aim,
                              const hub::Timeline& timeline, const hub::Solver& solve) {
    std::vector<Design> designs;
    std::vector<std::pair<std::size_t, std::vector<double>>> waiting;
    for (std::size_t index = 0; index < architectures.size(); ++index)
        waiting.emplace_back(index, wholeDemandMwh(site, architectures[index]));

    for (int round = 0; round < mostRounds && !waiting.empty(); ++round) {
        std::vector<std::shared_ptr<const Scheme>> schemes;
        std::vector<hub::Problem> problems;
        for (const auto& [index, carriedMwh] : waiting) {
            schemes.push_back(std::make_shared<const Scheme>(site, architectures[index], carriedMwh));
            problems.push_back({timeline, {schemes.back()->system}, aim});
        }
        std::vector<hub::Outcome> outcomes = solve(problems);
        for (std::size_t job = 0; job < waiting.size(); ++job) {
            const std::size_t index = waiting[job].first;
            Design design{architectures[index], schemes[job], std::move(problems[job]), std::move(outcomes[job])};
            design.indicators = indicatorsOf(*design.scheme, timeline, design.outcome.periods.front());
            design.shortfalls = hub::shortfallsOf(design.problem, design.outcome);
            if (round == 0)
                designs.push_back(std::move(design));
            else if (design.rank() < designs[index].rank())
                designs[index] = std::move(design);
        }

        const double best = std::ranges::min_element(designs, {}, &Design::rank)->rank().second;
        const auto asked = std::exchange(waiting, {});
        for (const auto& [index, before] : asked) {
            const Design& design = designs[index];
            const double saving = savingOfNewTangent(design);
            if (saving < worthAnotherRound * std::abs(design.rank().second) || design.rank().second - saving > best)
                continue;
            std::vector<double>& carriedMwh = waiting.emplace_back(index, std::vector<double>()).second;
            for (const NetworkResult& network : design.indicators.networks)
                carriedMwh.push_back(network.carriedMwh());
        }
    }
    return designs;
}

} // namespace hearthplan::district
