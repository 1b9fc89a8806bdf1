#include "building/two_node.h"

#include "building/envelope.h"

namespace hearthplan {

// The paper's explicit steps (eqs. 7 and 8) diverge unless they are shorter than the air's time constant of minutes.
// Implicit ones hold at any length, and give the heat without its search.
Profile heatingKwh(const TwoNode& box, const TwoNodeForcing& forcing, double stepHours) {
    const double innerWK = box.h1WM2K * box.innerAreaM2;
    const double outerWK = box.h2WM2K * box.outerAreaM2;
    const double airStorageWK = airCapacityWhM3K * box.airVolumeM3 / stepHours;
    const double wallStorageWK = box.wallCapacityJK / (3600 * stepHours);
    const double perWallWK = 1 / (innerWK + outerWK + wallStorageWK);
    const double wallPerAir = innerWK * perWallWK;
    const double airWK = airStorageWK + innerWK * (1 - wallPerAir);

    double airC = forcing.setPointC[0];
    double wallC = (innerWK * airC + outerWK * forcing.outdoorC[0]) / (innerWK + outerWK);
    Profile heatKwh(forcing.outdoorC.size());
    for (std::size_t step = 0; step < heatKwh.size(); ++step) {
        const double wallAtZeroAirC =
            (wallStorageWK * wallC + outerWK * forcing.outdoorC[step] + forcing.wallGainW[step]) * perWallWK;
        const double floatingC = (airStorageWK * airC + innerWK * wallAtZeroAirC + forcing.airGainW[step]) / airWK;
        airC = std::max(floatingC, forcing.setPointC[step]);
        wallC = wallAtZeroAirC + wallPerAir * airC;
        heatKwh[step] = (airC - floatingC) * airWK * stepHours / 1000;
    }
    return heatKwh;
}

} // namespace hearthplan
