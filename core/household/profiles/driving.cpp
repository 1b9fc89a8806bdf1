#include "household/profiles/diary.h"
#include "household/profiles/profiles.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace hearthplan {

Driving drivingProfile(const Residents& residents, double annualKm, const TimeAxis& axis) {
    if (!std::isfinite(annualKm) || annualKm < 0)
        throw std::invalid_argument("drivingProfile: the annual distance is negative or not a number");

    const std::vector<profiles::Outing> diary = profiles::diaryOf(residents, axis.year);
    double longKm = 0;
    double everydayKm = 0;
    for (const profiles::Outing& outing : diary)
        (outing.isLongTrip ? longKm : everydayKm) += outing.usualKm;
    // Long trips shrink with the annual distance but do not grow with it, or they would outrun any car's battery.
    const double longScale = std::min(annualKm / (longKm + everydayKm), 1.0);
    const double everydayScale = (annualKm - longScale * longKm) / everydayKm;

    const int perHour = axis.stepsPerHour();
    Driving driving{Profile(axis.stepCount(), 1.0), Profile(axis.stepCount(), 0.0)};
    for (const profiles::Outing& outing : diary) {
        const int first = outing.firstHour * perHour;
        const int end = outing.endHour * perHour;
        std::fill(driving.atHome.begin() + first, driving.atHome.begin() + end, 0.0);

        const int stepsEachWay = (outing.isLongTrip ? 2 : 1) * perHour;
        const double stepKm = outing.usualKm * (outing.isLongTrip ? longScale : everydayScale) / (2 * stepsEachWay);
        for (int step = 0; step < stepsEachWay; ++step) {
            driving.distanceKm[first + step] += stepKm;
            driving.distanceKm[end - 1 - step] += stepKm;
        }
    }
    return driving;
}

} // namespace hearthplan
