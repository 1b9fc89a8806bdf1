#pragma once

#include "community/store.h"
#include "model/community.h"

#include <array>

namespace hearthplan {

/// What a year in the community changes for one member.
struct Account {
    std::array<double, 12> receivedKwh{};
    std::array<double, 12> givenKwh{};
    double supplierSaving = 0; ///< on the energy that it receives instead of buying
    double paid = 0;           ///< for that energy, with the fees on it
    double earned = 0;         ///< for the energy that it gives
    double feedInLost = 0;
    double dividend = 0; ///< its share of the shared plant's income less its cost, and any Shapley correction

    [[nodiscard]] double gain() const { return supplierSaving - paid + earned - feedInLost + dividend; }
};

struct Settlement {
    std::vector<Account> accounts;
    double aggregatorProfit = 0; ///< after the plant's cost; zero under any other rule
    double fees = 0;
    Profile sharedKwh; ///< what members receive
    Profile gridImportKwh;
    Profile gridExportKwh;

    [[nodiscard]] double membersGain() const;
};

struct SharingTerms {
    SharingRule rule{};
    Terms terms;          ///< the factors count only for an aggregator
    Profile pricePerKwh;  ///< between members, under the static and the proportional key
    double plantCost = 0; ///< a year, of the shared PV and battery
    std::span<const double> shapleyValues;
};

/// Allocates each step's energy and settles the year.
Settlement settle(std::span<const Member> members, const Pool& pool, const StoreOperation& store,
                  const SharingTerms& sharing, const TimeAxis& axis);

} // namespace hearthplan
