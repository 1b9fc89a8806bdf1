#pragma once

#include "shaving/limits.h"
#include "shaving/optimal.h"
#include "shaving/supply.h"
#include "study/runner.h"

namespace hearthplan {

enum class Controller { None, Rules, Optimal };
inline constexpr std::array controllers{Controller::None, Controller::Rules, Controller::Optimal};

/// A connection's year under one controller.
struct ShavedYear : Shaving {
    double peakKw = 0;
    Profile monthlyPeaksKw;
    double drawnKwh = 0;
    double peakCost = 0;
    double energyCost = 0; ///< less the feed-in

    [[nodiscard]] double cost() const { return peakCost + energyCost; }
};

/// The grid, or district heat.
struct ShavedConnection {
    bool isHeat = false;
    Connection connection; ///< as the rules find it
    PeakTariff tariff;
    double limitKw = 0;
    bool isLimitEntered = false;
    double lowestLimitKw = 0;
    NeededStore needed;
    std::vector<NeededStore> curve;
    std::vector<Failure> failures;
    std::array<ShavedYear, controllers.size()> years;

    [[nodiscard]] const ShavedYear& under(Controller controller) const {
        return years[static_cast<std::size_t>(controller)];
    }
    [[nodiscard]] bool hasStore() const { return connection.store.capacityKwh > 0; }
};

struct ShavingYear {
    TimeAxis axis;
    Cascade cascade; ///< only its outdoor temperature, where there is no district heat
    ShavedConnection electricity;
    std::optional<ShavedConnection> heat;
    bool isMeasuredCoarsely = false;

    [[nodiscard]] double costUnder(Controller controller) const {
        return electricity.under(controller).cost() + (heat ? heat->under(controller).cost() : 0);
    }
};

/// Heat is settled first, and its pumps are then part of the electric load. Throws InputError and Cancelled.
ShavingYear shavePeaks(const Study& study, ResultCache& cache, const RunOptions& options);

} // namespace hearthplan
