#include "district/network.h"

#include "district/demand.h"
#include "model/angles.h"

#include <cmath>

namespace hearthplan::district {

Layout estimatedLayout(double groundM2, double plotRatio) {
    return {groundM2 / std::min(137.5 * plotRatio + 5, 60.0)};
}

Layout routedLayout(Route route, std::vector<Customer> customers) {
    double lengthM = 0;
    for (const Route::Node& node : route.nodes)
        lengthM += node.parent == Route::none ? 0 : distanceM(node.at, route.nodes[node.parent].at);
    return {lengthM, std::move(route), std::move(customers)};
}

double simultaneity(double buildings) {
    return std::min(1.0, 0.4497 + 0.5512 / (1 + std::pow(buildings / 53.84, 1.7627)));
}

double pipeDiameterM(double powerKw, double spreadK) {
    constexpr std::array standardMm{20,  25,  32,  40,  50,  65,  80,  100, 125, 150, 200,
                                    250, 300, 350, 400, 450, 500, 600, 700, 800, 900, 1000};
    constexpr double friction = 0.02;
    constexpr double gradientPaM = 150;
    const double flowM3s = powerKw / (3.6e6 * hub::waterMwhPerM3K * spreadK);
    // Darcy and Weisbach, solved for the diameter.
    const double neededM = std::pow(8 * friction * 1000 * std::pow(flowM3s / std::numbers::pi, 2) / gradientPaM, 0.2);
    const auto* fitting = std::lower_bound(standardMm.data(), standardMm.data() + standardMm.size(), 1000 * neededM);
    return fitting == standardMm.data() + standardMm.size() ? neededM : *fitting / 1000.0;
}

std::vector<double> diametersM(const Layout& layout, NetworkKind kind, double spreadK) {
    const Route& route = layout.route;
    std::vector<Customer> beyond(route.nodes.size(), {0});
    const auto add = [](Customer& sum, const Customer& part, double weight) {
        sum = {sum.weight + part.weight, sum.heatingKw + weight * part.heatingKw,
               sum.coolingKw + weight * part.coolingKw, sum.dwellings + weight * part.dwellings};
    };
    for (std::size_t index = 0; index < route.ends.size(); ++index) {
        if (route.ends[index] != Route::none)
            add(beyond[route.ends[index]], layout.customers[index], layout.customers[index].weight);
    }
    std::vector<double> diameters(route.nodes.size());
    for (std::size_t node = route.nodes.size(); node-- > 1;) {
        const Customer& load = beyond[node];
        // Hot water comes first and briefly, so the larger of the two decides; its own formula has its simultaneity.
        const double heatKw = std::max(simultaneity(load.weight) * load.heatingKw, tapPeakKw(load.dwellings));
        const double coldKw = simultaneity(load.weight) * load.coolingKw;
        diameters[node] = pipeDiameterM(kind == NetworkKind::Cooling           ? coldKw
                                        : kind == NetworkKind::FifthGeneration ? std::max(heatKw, coldKw)
                                                                               : heatKw,
                                        spreadK);
        add(beyond[route.nodes[node].parent], load, 1);
    }
    return diameters;
}

PipeCost pipeCostOf(const Layout& layout, NetworkKind kind, const DistrictSettings& settings, double carriedMwh) {
    const double spreadK = settings.temperaturesOf(kind).hotC - settings.temperaturesOf(kind).coldC;
    const double perDiameterM = settings.pipes.perMAndDiameterM * layout.lengthM;
    PipeCost cost;
    if (layout.lengthM <= 0)
        return cost;
    if (const std::vector<Route::Node>& nodes = layout.route.nodes; !nodes.empty()) {
        const std::vector<double> diameters = diametersM(layout, kind, spreadK);
        for (std::size_t node = 1; node < nodes.size(); ++node)
            cost.meanDiameterM +=
                diameters[node] * distanceM(nodes[node].at, nodes[nodes[node].parent].at) / layout.lengthM;
    } else {
        constexpr double growthM = 0.0486;
        constexpr double leastM = 0.02;
        const double widening = std::sqrt(50 / spreadK);
        const double atFiftyKelvinM = growthM * std::log(std::max(1e-9, 3.6 * carriedMwh / layout.lengthM)) + 0.0007;
        cost.meanDiameterM = widening * std::max(atFiftyKelvinM, leastM);
        cost.perMwh = atFiftyKelvinM > leastM ? perDiameterM * widening * growthM / carriedMwh : 0;
    }
    cost.investment = settings.pipes.perM * layout.lengthM + perDiameterM * cost.meanDiameterM;
    return cost;
}

} // namespace hearthplan::district
