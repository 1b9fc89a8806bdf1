#include "study/compare/appraisal.h"

#include "model/input_error.h"

#include <algorithm>
#include <cmath>

namespace hearthplan {

std::vector<Purchase> lumpsOf(const Change& change) {
    if (change.investment == 0 && change.subsidy == 0)
        return {};
    return {{.price = change.investment, .subsidy = change.subsidy, .lifetimeYears = change.lifetimeYears}};
}

CashFlows Inventory::cashFlows(const Economics& economics, const Costs& costs) const {
    CashFlows flows(economics);
    flows.add(year);
    for (const Building& building : buildings) {
        for (const Asset& asset : building.assets)
            flows.add(purchaseOf(asset, costs), building.weight);
        for (const Purchase& lump : building.lumps)
            flows.add(lump, building.weight);
        const BatteryAgeing ageing = ageingOf(building.battery, economics, costs);
        flows.addYearly(CashFlows::Kind::BatteryAgeing,
                        building.weight * (ageing.perKwhOfCapacity * building.battery.capacityKwh +
                                           ageing.perKwhDrawn * building.batteryDrawKwh));
    }
    return flows;
}

CashFlows Inventory::envelopeFlows(const Economics& economics, const Costs& costs) const {
    CashFlows flows(economics);
    for (const Building& building : buildings) {
        for (const Asset& asset : building.assets) {
            if (asset.isNew && isEnvelope(asset.technology))
                flows.add(purchaseOf(asset, costs), building.weight);
        }
    }
    return flows;
}

void checkRunCount(const std::string& place, double count) {
    constexpr double mostRuns = 200'000;
    if (count > mostRuns) {
        throw InputError("", Text::verbatim(place),
                         Text::tr("asks for %1 years of operation, and the most is %2. Tick fewer options, or name a "
                                  "few buildings and give them weights")
                             .arg(count)
                             .arg(mostRuns));
    }
}

std::vector<Inventory> inventoriesOf(FigureWork& work, const std::vector<Course>& courses) {
    std::vector<Variant> variants;
    for (const Course& course : courses)
        std::ranges::transform(course, std::back_inserter(variants), &Measures::variant);
    const std::vector<Outcome> outcomes = outcomesOf(work, variants);

    const Study& study = work.study();
    std::map<std::uint64_t, std::vector<Asset>> assetsToday;
    std::vector<Inventory> inventories;
    auto outcome = outcomes.begin();
    for (const Course& course : courses) {
        Inventory& inventory = inventories.emplace_back();
        for (const Measures& measures : course) {
            work.options().cancellation.throwIfRequested();
            const Variant& variant = measures.variant;
            const auto [today, isFirst] = assetsToday.try_emplace(study.digest(variant.household, measures.today));
            if (isFirst)
                today->second = assetsOf(
                    householdOf(study, {variant.household, measures.today, Control::Rules, variant.origin}), false);

            const Household household = householdOf(study, variant);
            inventory.year.add(*outcome, household.weight);
            inventory.buildings.push_back(
                {household.weight, assetsBeyond(assetsOf(household, variant.control != Control::Rules), today->second),
                 measures.lumps, household.battery, outcome->batteryDrawKwh});
            ++outcome;
        }
    }
    return inventories;
}

Appraisal appraise(const Inventory& chosen, const Inventory& otherwise, const Economics& economics,
                   const Costs& costs) {
    using Kind = CashFlows::Kind;
    const CashFlows flows = chosen.cashFlows(economics, costs);
    const CashFlows other = otherwise.cashFlows(economics, costs);
    const double co2SavingKg = otherwise.year.co2Kg - chosen.year.co2Kg;
    const double extraCost =
        flows.annualCost() - flows.annualCost(Kind::Co2) - (other.annualCost() - other.annualCost(Kind::Co2));
    const double heatSavingKwh = otherwise.year.spaceHeatingKwh - chosen.year.spaceHeatingKwh;
    const double envelopeCost = chosen.envelopeFlows(economics, costs).annualCost();
    double weight = 0;
    for (const Inventory::Building& building : chosen.buildings)
        weight += building.weight;
    return {.year = chosen.year,
            .flows = flows,
            .returns = returnsOf(flows, other),
            .investment = flows.of(Kind::Investment)[0],
            .subsidy = -flows.of(Kind::Subsidy)[0],
            .annualCost = flows.annualCost(),
            .saving = otherwise.year.cost - chosen.year.cost,
            .co2SavingKg = co2SavingKg,
            .abatementCostPerT = co2SavingKg >= 1 ? 1000 * extraCost / co2SavingKg : std::nan(""),
            .savedHeatCostPerKwh = envelopeCost > 0 && heatSavingKwh >= 1 ? envelopeCost / heatSavingKwh : std::nan(""),
            .extraHoursTooCold = weight > 0 ? (chosen.year.hoursTooCold - otherwise.year.hoursTooCold) / weight : 0};
}

} // namespace hearthplan
