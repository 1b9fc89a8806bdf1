#pragma once

#include "study/hour/hour.h"
#include "study/hour/quantities.h"
#include "study/wording.h"

#include <functional>

// What the parts of an explanation share. Private to this folder.
namespace hearthplan {

inline constexpr double noticeableK = 0.05;

/// Whether one price is above another by enough to show in print.
bool exceeds(double price, double other);
bool agree(double price, double other);

bool hasPv(const Household& household);
double tankC(const Tank& tank, const HeatStore& store, double levelKwh);

/// One step of a year whose SEMS schedule and shadow prices are known.
struct Moment {
    Moment(const HouseholdYear& wholeYear, int stepOfYear);

    const HouseholdYear& year;
    const Plant& plant;
    const Household& household;
    const ShadowPrices& prices;
    int step;
    const Flows& sems;
    const Flows& rules;

    [[nodiscard]] Moment at(int other) const { return {year, other}; }
    /// The first of the steps in the coming week that passes `test`.
    [[nodiscard]] std::optional<Moment> next(const std::function<bool(const Moment&)>& test) const;
    /// Of the next unbroken run of steps that pass `test`, the first with the highest `price`.
    [[nodiscard]] std::optional<Moment> dearestOfNext(const std::function<bool(const Moment&)>& test,
                                                      const std::function<double(const Moment&)>& price) const;

    [[nodiscard]] Stores before() const;
    [[nodiscard]] bool flows(double kwh) const { return kwh > noticeableKw * plant.stepHours; }
    /// Whether a flow runs, and at its limit.
    [[nodiscard]] bool reaches(double kwh, std::optional<double> limitKw) const;
    [[nodiscard]] double departureKw(double Flows::*member) const;
    [[nodiscard]] double price() const { return plant.prices.electricityPerKwh[step]; }
    [[nodiscard]] double feedIn() const { return plant.prices.feedInPerKwh[step]; }
    [[nodiscard]] double marginalPrice() const { return prices.electricity[step]; }
    [[nodiscard]] bool isAtPeak() const;

    [[nodiscard]] Text power(double kwh) const { return kwText(kwh / plant.stepHours); }
    [[nodiscard]] Text money(double amount) const { return moneyText(amount, year.currency); }
    /// "at 18:00", with the day if it is another one.
    [[nodiscard]] Text when(const Moment& later) const;
    /// A clause on the marginal price and where it comes from, such as "electricity costs 0.24 EUR from the grid".
    [[nodiscard]] Text electricityClause() const;
};

/// Empty sentences are left out.
Reason reasonOf(Claim claim, double weight, std::initializer_list<Text> sentences);

void addGridReasons(const Moment& now, std::vector<Reason>& reasons);
void addStoreReasons(const Moment& now, std::vector<Reason>& reasons);
void addHeatReasons(const Moment& now, std::vector<Reason>& reasons);
Table priceTable(const Moment& now);

} // namespace hearthplan
