#include "study/compare/variant.h"

#include "household/assembly.h"
#include "household/assumptions.h"
#include "household/rolling/rolling.h"
#include "household/sems/sems.h"
#include "household/simulation.h"
#include "model/digest.h"
#include "model/fields/planning_tables.h"
#include "model/fields/tables.h"
#include "model/rolling_settings.h"
#include "model/validation.h"

namespace hearthplan {
namespace {

Outcome operated(const Study& study, const Variant& variant, ResultCache& cache, const RunOptions& options) {
    const auto conditions = cache.conditionsOf(study);
    const Plant plant = assemblePlant(study, variant.household, householdOf(study, variant), *conditions);
    const Schedule simulation = simulate(plant);
    if (variant.control == Control::Rules)
        return outcomeOf(plant, simulation, conditions->axis());

    if (variant.control == Control::Sems) {
        const SemsResult sems = optimise(plant, simulation, options.method, options.cancellation);
        Outcome outcome = outcomeOf(plant, sems.schedule, conditions->axis());
        outcome.unprovenGap = sems.optimality.proven ? 0 : sems.optimality.gap.value_or(std::abs(outcome.cost));
        return outcome;
    }

    const RollingResult rolling = operateRolling(plant, simulation, rollingTable().read(study.record().part("rolling")),
                                                 options.method, options.cancellation);
    Outcome outcome = outcomeOf(plant, rolling.schedule, conditions->axis());
    outcome.missedComfortKh = rolling.missedComfortKh;
    outcome.charges = rolling.comfortCharge + rolling.storeCharge;
    outcome.cost += outcome.charges;
    return outcome;
}

const Choice& choiceOf(Control control) {
    return scenarioTable().field("control")->choices[static_cast<std::size_t>(control)];
}

} // namespace

Household householdOf(const Study& study, const Variant& variant) {
    const Record effective = assumeHousehold(study, variant.household, variant.entered).effective;
    for (const Part& part : householdTable().parts) {
        const Record entered = variant.entered.part(part.key);
        if (entered.sharesDataWith(study.record().part("households", variant.household).part(part.key)))
            continue;
        for (const Rule& rule : part.component->rules) {
            if (const Text breach = rule.breach(*part.component, effective.part(part.key)); !breach.empty()) {
                throw InputError("",
                                 Text::tr("%1, for \"%2\": %3")
                                     .arg(variant.origin)
                                     .arg(householdName(study, variant.household))
                                     .arg(keyPath(part.key, rule.keys.front())),
                                 breach);
            }
        }
    }
    return householdTable().read(effective);
}

Record withGeneratorKept(const Study& study, int household, const Record& today, Record changed) {
    const Field& type = *heatingTable().field("type");
    Record heating = changed.part("heating");
    if (changed == today || today.parts("heating").empty() || changed.parts("heating").empty() ||
        heating.find("capacity_kw") || today.part("heating").find("capacity_kw") ||
        type.valueIn(heating) != type.valueIn(today.part("heating")))
        return changed;
    heating.set("capacity_kw",
                numberIn(assumeHousehold(study, household, today).effective.part("heating"), "capacity_kw", 0));
    changed.setParts("heating", {heating});
    return changed;
}

std::vector<Outcome> outcomesOf(FigureWork& work, const std::vector<Variant>& variants) {
    const Study& study = work.study();
    const std::uint64_t forecasts = study.record().part("rolling").digestWithout("households");
    std::vector<FigureWork::Job> jobs;
    jobs.reserve(variants.size());
    for (const Variant& variant : variants) {
        Digest inputs;
        inputs.add("outcome").add(keyOf(variant.control)).addBits(study.digest(variant.household, variant.entered));
        if (variant.control == Control::Rolling)
            inputs.addBits(forecasts);
        jobs.push_back(
            {inputs.value(), [&] { return operated(study, variant, work.cache(), work.options()).figures(); }});
    }
    std::vector<Outcome> outcomes;
    std::ranges::transform(work.run(jobs), std::back_inserter(outcomes), Outcome::from);
    return outcomes;
}

Text labelOf(Control control) {
    return choiceOf(control).label;
}

std::string keyOf(Control control) {
    return std::get<std::string>(choiceOf(control).value);
}

} // namespace hearthplan
