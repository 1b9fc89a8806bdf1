#include "household/sems/programme_builder.h"

namespace hearthplan {

using lp::Expression;
using lp::PerStep;
using lp::Variable;

ProgrammeBuilder::ProgrammeBuilder(const Plant& plant, const Duties& duties, const ProgrammeOptions& options)
    : plant_(plant), household_(plant.household), duties_(duties), options_(options), programme_(plant.stepCount()) {}

SemsProgramme ProgrammeBuilder::build() && {
    addShares();
    addHeat();
    addBattery();
    addVehicle();
    addGrid();
    return {std::move(programme_), variables_};
}

PerStep ProgrammeBuilder::directed(Direction StepDirections::*pair, Direction way, const PerStep& limit) const {
    if (options_.directions.empty())
        return limit;
    return eachStep([&](int step) {
        const Direction fixed = options_.directions[step].*pair;
        return fixed == Direction::Either || fixed == way ? limit[step] : 0;
    });
}

Expression ProgrammeBuilder::scaled(const PerStep& amount, Variable share) {
    return share.isAbsent() ? Expression(amount) : amount * share;
}

void ProgrammeBuilder::addShares() {
    constexpr std::array<const char*, sizedCount> names{"pv_share", "battery_share", "space_tank_share",
                                                        "hot_water_tank_share", "generator_share"};
    for (std::size_t device = 0; device < sizedCount; ++device) {
        if (const std::optional<FreeSize>& size = options_.freeSizes[device]) {
            variables_.shares[device] = programme_.add({.name = names[device],
                                                        .lower = size->leastShare,
                                                        .upper = 1.0,
                                                        .cost = size->costOfAll,
                                                        .spansHorizon = true});
        }
    }
}

void ProgrammeBuilder::limitByShare(const std::string& name, const Expression& use, const PerStep& limit,
                                    Variable share) {
    if (share.isAbsent())
        return;
    // Where the limit is zero the bounds hold the flow already, and a tight row would leave no interior.
    const PerStep slack = eachStep([&](int step) { return limit[step] > 0 ? 0 : 1; });
    programme_.require(name, use <= limit * share + slack);
}

Variable ProgrammeBuilder::addLevel(const std::string& name, double Stores::*level, const PerStep& lower,
                                    double upper) {
    const int last = plant_.stepCount() - 1;
    const PerStep floor = eachStep([&](int step) {
        return step < last ? lower[step] : std::clamp(duties_.leastAtEnd.*level, lower[step], upper);
    });
    const PerStep cost = eachStep([&](int step) { return step < last ? 0 : 0 - options_.worthAtEnd.*level; });
    return programme_.add(
        {.name = name, .lower = floor, .upper = upper, .cost = cost, .initial = duties_.start.*level});
}

} // namespace hearthplan
