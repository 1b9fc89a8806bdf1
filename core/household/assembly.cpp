#include "household/assembly.h"

#include "building/retrofit.h"
#include "geo/neighbourhood.h"
#include "household/profiles/profiles.h"

#include <algorithm>

namespace hearthplan {
namespace {

Profile scaled(Profile values, double factor) {
    for (double& value : values)
        value *= factor;
    return values;
}

void addOccupants(Plant& plant, const Residents& residents, const TimeAxis& axis) {
    const Occupants& occupants = plant.household.occupants;
    const auto demandKwh = [&](const std::optional<Series>& own, auto builtInShape, double kwhPerPerson) {
        return own ? own->on(axis, Quantity::Amount)
                   : scaled(builtInShape(residents, axis), kwhPerPerson * occupants.persons);
    };
    plant.appliancesKwh = demandKwh(occupants.appliancesKwh, applianceShape, occupants.appliancesKwhPerPerson);
    plant.hotWaterKwh = demandKwh(occupants.hotWaterKwh, hotWaterShape, occupants.hotWaterKwhPerPerson);

    plant.minC = occupants.minC.on(axis, Quantity::Level);
    plant.maxC = occupants.maxC.on(axis, Quantity::Level);
    if (!occupants.awayMinC && !occupants.awayMaxC)
        return;
    const Profile presence = presenceProfile(residents, axis);
    for (std::size_t step = 0; step < presence.size(); ++step) {
        if (presence[step] == 0) {
            plant.minC[step] = std::min(plant.minC[step], occupants.awayMinC.value_or(plant.minC[step]));
            plant.maxC[step] = std::max(plant.maxC[step], occupants.awayMaxC.value_or(plant.maxC[step]));
        }
    }
}

void addVehicle(Plant& plant, const Residents& residents, const TimeAxis& axis) {
    Vehicle& vehicle = plant.household.vehicle;
    const bool isPetrol = vehicle.type == VehicleType::Petrol;
    Driving driving{Profile(axis.stepCount()), Profile(axis.stepCount())};
    if (vehicle.distanceKm) {
        driving.distanceKm = vehicle.distanceKm->on(axis, Quantity::Amount);
        // Trips of one's own do not fit the built-in absences; the vehicle is then away just while it drives.
        std::ranges::transform(driving.distanceKm, driving.atHome.begin(), [](double km) { return km > 0 ? 0 : 1; });
    } else if (vehicle.annualKm > 0 || vehicle.capacityKwh > 0) {
        driving = drivingProfile(residents, vehicle.annualKm, axis);
    }
    if (isPetrol)
        vehicle.capacityKwh = 0;
    plant.vehicleAtHome = vehicle.atHome ? vehicle.atHome->on(axis, Quantity::Level) : std::move(driving.atHome);
    plant.tripKwh = scaled(driving.distanceKm, isPetrol ? 0 : vehicle.kwhPerKm / vehicle.dischargeEfficiency);
    plant.petrolLitres = scaled(std::move(driving.distanceKm), isPetrol ? vehicle.litresPer100Km / 100 : 0);
}

Prices pricesOf(const Household& household, const TimeAxis& axis) {
    const Tariff& tariff = household.tariff;
    return {tariff.electricityPerKwh.on(axis, Quantity::Level), tariff.feedInPerKwh.on(axis, Quantity::Level),
            tariff.fuelPerKwh.value_or(Series(household.heating.usualFuelPerKwh)).on(axis, Quantity::Level),
            tariff.gridCo2KgPerKwh.on(axis, Quantity::Level)};
}

} // namespace

Plant assemblePlant(const Study& study, int index, const Conditions& conditions) {
    return assemblePlant(study, index, study.household(index), conditions);
}

Plant assemblePlant(const Study& study, int index, const Household& household, const Conditions& conditions) {
    const auto exposure =
        study.isOnMap(index) ? std::make_unique<Exposure>(study.neighbourhood().exposureOf(index)) : nullptr;
    return assemblePlant(household, conditions, exposure.get());
}

Plant assemblePlant(const Household& household, const Conditions& conditions, const Exposure* exposure) {
    const TimeAxis& axis = conditions.axis();
    Plant plant{.household = household, .stepHours = axis.stepHours(), .outdoorC = conditions.outdoorC()};

    const Occupants& occupants = household.occupants;
    const Residents residents{occupants.persons, occupants.occupancy, static_cast<std::uint64_t>(occupants.seed)};
    addOccupants(plant, residents, axis);
    addVehicle(plant, residents, axis);

    const double fanKwh = plant.kwhPerStep(fanKw(household.building, household.ventilation));
    for (double& kwh : plant.appliancesKwh)
        kwh += fanKwh;

    const Building building = improved(household.building, household.insulation, household.ventilation);
    plant.solarGainW =
        exposure
            ? solarGainW(building, conditions.irradiance(*exposure, building.glazingDependsOnAngle()), plant.outdoorC)
            : solarGainW(building, conditions.irradiance(), plant.outdoorC);
    plant.zone =
        makeZone(building,
                 {plant.outdoorC, scaled(building.internalGainsWM2.on(axis, Quantity::Level), building.floorAreaM2),
                  plant.solarGainW},
                 plant.stepHours, plant.minC[0]);

    const Heating& heating = household.heating;
    plant.space =
        makeHeatCircuit(heating, heating.spaceSupplyC, household.spaceHeatingTank, plant.outdoorC, plant.stepHours);
    plant.hotWater =
        makeHeatCircuit(heating, heating.hotWaterSupplyC, household.hotWaterTank, plant.outdoorC, plant.stepHours);

    plant.pvKwh.resize(axis.stepCount());
    for (const PvArray& array : household.pv)
        std::ranges::transform(plant.pvKwh, conditions.pvKwh(array, exposure), plant.pvKwh.begin(), std::plus<>());
    plant.prices = pricesOf(household, axis);
    return plant;
}

} // namespace hearthplan
