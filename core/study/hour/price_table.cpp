#include "study/hour/moment.h"

namespace hearthplan {
namespace {

Text levelLimit(const Moment& now, double levelKwh, double capacityKwh) {
    if (!now.flows(capacityKwh - levelKwh))
        return Text::tr("full");
    return now.flows(levelKwh) ? Text() : Text::tr("empty");
}

Text storeLimit(const Moment& now, const ElectricStore& store, double levelKwh, double inKwh, double outKwh) {
    return now.reaches(inKwh, store.chargeKw) || now.reaches(outKwh, store.dischargeKw)
               ? Text::tr("full power")
               : levelLimit(now, levelKwh, store.capacityKwh);
}

Text comfortLimit(const Moment& now) {
    if (now.sems.indoorC < now.prices.lowestAirC[now.step] + noticeableK)
        return Text::tr("coolest allowed");
    return now.sems.indoorC > now.prices.highestAirC[now.step] - noticeableK ? Text::tr("warmest allowed") : Text();
}

} // namespace

Table priceTable(const Moment& now) {
    Table table{translated(Text::tr("Prices and limits")),
                {translated(Text::tr("One kWh")), now.year.currency, translated(Text::tr("Limit reached"))}};
    const auto add = [&](const Text& name, const Profile& prices, const Text& limit = {}) {
        table.rows.push_back({translated(name), Number{prices[now.step], 3}, translated(limit)});
    };
    const Household& household = now.household;
    const Prices& tariff = now.plant.prices;
    const ShadowPrices& prices = now.prices;
    const Flows& sems = now.sems;

    add(Text::tr("Imported"), tariff.electricityPerKwh,
        now.reaches(sems.gridImportKwh, household.tariff.importLimitKw) ? Text::tr("import limit") : Text());
    if (hasPv(household)) {
        add(Text::tr("Exported"), tariff.feedInPerKwh,
            now.reaches(sems.gridExportKwh, household.tariff.exportLimitKw) ? Text::tr("export limit") : Text());
    }
    if (household.heating.capacityKw > 0 && !household.heating.isElectric())
        add(Text::tr("Of fuel"), tariff.fuelPerKwh);
    add(Text::tr("More demand"), prices.electricity);
    if (now.isAtPeak())
        add(Text::tr("Above the peak"), prices.peak, Text::tr("year's peak"));
    if (household.battery.capacityKwh > 0) {
        add(Text::tr("In the battery"), prices.battery,
            storeLimit(now, household.battery, sems.batteryKwh, sems.batteryChargeKwh, sems.batteryDischargeKwh));
    }
    if (household.vehicle.capacityKwh > 0) {
        add(Text::tr("In the vehicle"), prices.vehicle,
            now.plant.vehicleAtHome[now.step] == 0
                ? Text::tr("away")
                : storeLimit(now, household.vehicle, sems.vehicleKwh, sems.vehicleChargeKwh, sems.vehicleDischargeKwh));
    }
    if (const double capacityKwh = now.plant.space.tank.capacityKwh; capacityKwh > 0)
        add(Text::tr("In the buffer tank"), prices.spaceTank, levelLimit(now, sems.spaceTankKwh, capacityKwh));
    if (const double capacityKwh = now.plant.hotWater.tank.capacityKwh; capacityKwh > 0)
        add(Text::tr("In the hot water tank"), prices.hotWaterTank, levelLimit(now, sems.hotWaterTankKwh, capacityKwh));
    if (!prices.lowestAirC.empty())
        add(Text::tr("In the building's mass"), prices.mass, comfortLimit(now));
    if (now.reaches(sems.generatorHeatKwh, household.heating.capacityKw))
        add(Text::tr("More from the generator"), prices.generator, Text::tr("full power"));
    if (now.reaches(sems.elementHeatKwh, household.heatingElement.capacityKw))
        add(Text::tr("More from the element"), prices.element, Text::tr("full power"));
    return table;
}

} // namespace hearthplan
