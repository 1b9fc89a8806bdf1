#include "household/money/cash_flows.h"

#include "household/money/finance.h"

#include <algorithm>
#include <cmath>

namespace hearthplan {

Purchase purchaseOf(const Asset& asset, const Costs& costs) {
    const TechnologyCost& cost = costs.of(asset.technology);
    const double price = priceOf(asset, costs);
    return {price, asset.isNew ? cost.subsidyShare * price : 0, cost.upkeepShare, cost.lifetimeYears, asset.isNew};
}

CashFlows::CashFlows(const Economics& economics) : economics_(economics) {
    flows_.fill(std::vector<double>(economics.years + 1));
}

void CashFlows::add(const Purchase& purchase, double weight) {
    const double price = weight * purchase.price;
    const int life = purchase.lifetimeYears;
    int wornOutIn = purchase.isNew ? life : static_cast<int>(std::lround(economics_.lifeLeft * life));
    double lastPaid = price;
    if (purchase.isNew) {
        at(Kind::Investment)[0] += price;
        at(Kind::Subsidy)[0] -= weight * purchase.subsidy;
        lastPaid = std::max(0.0, price - weight * purchase.subsidy);
    }
    for (; wornOutIn < economics_.years; wornOutIn += life)
        at(Kind::Replacement)[wornOutIn] += lastPaid = price;
    if (economics_.countsResidualValue)
        at(Kind::ResidualValue).back() -= lastPaid * (wornOutIn - economics_.years) / life;
    addYearly(Kind::Upkeep, purchase.upkeepShare * price);
}

void CashFlows::add(const Outcome& year, double weight) {
    addYearly(Kind::Energy, weight * year.electricityCost, economics_.electricityGrowth);
    addYearly(Kind::Energy, -weight * year.feedInRevenue, economics_.feedInGrowth);
    addYearly(Kind::Energy, weight * year.fuelCost, economics_.fuelGrowth);
    addYearly(Kind::Energy, weight * (year.cost - year.electricityCost + year.feedInRevenue - year.fuelCost));
    addYearly(Kind::Co2, weight * year.co2Kg / 1000 * economics_.co2PricePerT, economics_.co2Growth);
}

void CashFlows::addYearly(Kind kind, double amount, double growth) {
    for (int year = 1; year <= economics_.years; ++year, amount *= 1 + growth)
        at(kind)[year] += amount;
}

std::vector<double> CashFlows::total() const {
    std::vector<double> sum(economics_.years + 1);
    for (const std::vector<double>& kind : flows_)
        std::ranges::transform(sum, kind, sum.begin(), std::plus<>());
    return sum;
}

double CashFlows::annualCost() const {
    return presentValue(total(), economics_.discountRate) * annuityFactor(economics_.discountRate, economics_.years);
}

double CashFlows::annualCost(Kind kind) const {
    return presentValue(of(kind), economics_.discountRate) * annuityFactor(economics_.discountRate, economics_.years);
}

BatteryAgeing ageingOf(const ElectricStore& battery, const Economics& economics, const Costs& costs) {
    const double pricePerKwh = costs.of(Technology::Battery).perUnit;
    return {pricePerKwh * economics.batteryFadePerYear,
            battery.wearPerKwh > 0 ? 0 : pricePerKwh * economics.batteryFadeInCycleLife / economics.batteryCycleLife};
}

Returns returnsOf(const CashFlows& chosen, const CashFlows& otherwise) {
    const double rate = chosen.economics().discountRate;
    std::vector<double> gains = otherwise.total();
    std::ranges::transform(gains, chosen.total(), gains.begin(), std::minus<>());
    std::vector<double> cash = gains;
    cash.back() -=
        otherwise.of(CashFlows::Kind::ResidualValue).back() - chosen.of(CashFlows::Kind::ResidualValue).back();
    return {gains, presentValue(gains, rate), internalRate(gains), paybackYears(cash),
            paybackYears(discounted(cash, rate))};
}

} // namespace hearthplan
