#include "study/district/district_cases.h"

#include "model/fields/planning_tables.h"
#include "study/district/district_site.h"
#include "study/hub/hub_work.h"

namespace hearthplan {
namespace {

constexpr std::array frontEurosPerT{100.0, 300.0, 1000.0};

DistrictComparison compare(FigureWork& work, const std::shared_ptr<const district::Site>& site, const Names& networks,
                           Objective objective, const hub::Aim& aim) {
    return {site->settings.state, objective, site,
            district::designAll(*site, district::architecturesOf(networks), aim, district::timelineOf(*site),
                                solverOf(work))};
}

} // namespace

const district::Design& DistrictComparison::best() const {
    return *std::ranges::min_element(designs, {}, &district::Design::rank);
}

std::vector<DistrictCase> casesOf(const DistrictComparison& comparison) {
    const std::array<std::pair<const char*, Names>, 4> unions{{{"NN", {"none"}},
                                                               {"NN_2G", {"none", "2gdh"}},
                                                               {"NN_4G_DC", {"none", "4gdh", "dc", "4gdh+dc"}},
                                                               {"NN_5G", {"none", "5gdhc"}}}};
    std::vector<DistrictCase> cases;
    for (const auto& [name, keys] : unions) {
        std::vector<const district::Design*> allowed;
        for (const district::Design& design : comparison.designs) {
            if (std::ranges::count(keys, district::keyOf(design.architecture)) > 0)
                allowed.push_back(&design);
        }
        if (allowed.size() == keys.size())
            cases.push_back({name, std::ranges::min(allowed, {}, &district::Design::rank)});
    }
    return cases;
}

const district::Design& DistrictResults::shown() const {
    const auto wanted =
        std::ranges::find(asked.designs, asked.site->settings.shown,
                          [](const district::Design& design) { return district::keyOf(design.architecture); });
    return wanted == asked.designs.end() ? asked.best() : *wanted;
}

DistrictResults compareArchitectures(FigureWork& work) {
    DistrictSettings settings = districtOf(work.study());
    const double perEuro = perEuroOf(work.study());
    const auto aimOf = [&](Objective objective) { return district::aimOf(objective, perEuro); };
    DistrictResults results{districtMapOf(work.study(), settings)};
    const auto site = std::make_shared<const district::Site>(siteOf(work, settings, results.map));
    results.asked = compare(work, site, settings.networks, settings.objective, aimOf(settings.objective));

    if (settings.wantsFront) {
        std::vector<double> prices{0};
        for (const double euros : frontEurosPerT)
            prices.push_back(perEuro * euros);
        prices.push_back(aimOf(Objective::Co2).perCo2T);
        for (const double price : prices)
            results.front.emplace_back(price, compare(work, site, settings.networks, Objective::Co2, {price}));
    }
    if (!settings.wantsAllCases)
        return results;
    for (const auto state : {DistrictSettings::State::AsBuilt, DistrictSettings::State::Advanced}) {
        settings.state = state;
        const auto own = std::make_shared<const district::Site>(siteOf(work, settings, results.map));
        for (const Objective objective : {Objective::Cost, Objective::Co2, Objective::Exergy})
            results.allCases.push_back(
                compare(work, own, {networkKeys.begin(), networkKeys.end()}, objective, aimOf(objective)));
    }
    return results;
}

} // namespace hearthplan
