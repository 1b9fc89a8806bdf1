#pragma once

#include "stock/stock.h"

// What becomes of each home, year by year (Kleinebrahm et al. 2023, 3.2.1.2).
namespace hearthplan::stock {

struct Fate {
    struct NewHeater {
        std::int16_t year = never;
        std::uint8_t heater = 0;
    };

    std::int16_t yearOfRetrofit = never; ///< or of building, for a new home
    std::int16_t yearOfRecovery = never;
    std::int16_t yearOfCooling = never;
    std::uint8_t envelope = 0;
    std::array<NewHeater, 4> heaters; ///< one for each decade

    [[nodiscard]] int envelopeIn(int year) const { return year >= yearOfRetrofit ? envelope : 0; }
};

Heater heaterIn(int year, const Home& home, const Fate& fate);
const Need& needIn(int year, const Envelopes& envelopes, const Fate& fate);

struct Transformation {
    std::vector<Fate> fates; ///< by home
    ByHeater target{};       ///< the town's shares for the last year
    int firstYearShortOfRetrofits = never;
};

/// The same for the same stock, scenario and run. Each purpose has draws of its own, so that like scenarios stay alike.
Transformation transform(const Stock& stock, const StockScenario& scenario, int run);

/// The nation's change, applied to the town's shares of today: what shrinks does so in proportion, and what grows
/// shares out the rest.
ByHeater localTarget(const ByHeater& today, const StockScenario& scenario);

/// Eqs. 8 and 9, and figure 3.
void changeHeaters(const Stock& stock, const StockScenario& scenario, int run, Transformation& transformation);

} // namespace hearthplan::stock
