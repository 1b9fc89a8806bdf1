#include "household/sizing/resizing.h"

#include <stdexcept>

namespace hearthplan {

Sizes sizesOf(const Household& household) {
    double peakKw = 0;
    for (const PvArray& array : household.pv)
        peakKw += array.peakKw;
    return {peakKw, household.battery.capacityKwh, household.spaceHeatingTank.volumeL, household.hotWaterTank.volumeL,
            household.heating.capacityKw};
}

Plant resized(Plant reference, const Sizes& sizes) {
    Household& household = reference.household;
    const Sizes given = sizesOf(household);
    const auto factorOf = [&](Sized device) {
        const std::size_t index = indexOf(device);
        if (sizes[index] > 0 && given[index] == 0)
            throw std::invalid_argument("a device can be sized only if the reference plant has it");
        return sizes[index] > 0 ? sizes[index] / given[index] : 0;
    };

    const double pvFactor = factorOf(Sized::Pv);
    for (PvArray& array : household.pv)
        array.peakKw *= pvFactor;
    for (double& kwh : reference.pvKwh)
        kwh *= pvFactor;

    for (const auto member : {&ElectricStore::capacityKwh, &ElectricStore::chargeKw, &ElectricStore::dischargeKw})
        household.battery.*member *= factorOf(Sized::Battery);

    const auto resize = [&](Tank& tank, double factor) {
        tank.volumeL *= factor;
        tank.surfaceM2 *= factor;
        return HeatStore(tank, reference.stepHours);
    };
    reference.space.tank = resize(household.spaceHeatingTank, factorOf(Sized::SpaceTank));
    reference.hotWater.tank = resize(household.hotWaterTank, factorOf(Sized::HotWaterTank));
    household.heating.capacityKw = sizes[indexOf(Sized::Generator)];
    return reference;
}

} // namespace hearthplan
