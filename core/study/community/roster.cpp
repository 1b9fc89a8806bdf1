#include "study/community/roster.h"

#include "household/assembly.h"
#include "household/sems/sems.h"
#include "household/simulation.h"
#include "model/arithmetic.h"
#include "model/changes.h"
#include "model/digest.h"
#include "model/fields/community_fields.h"
#include "model/fields/tables.h"
#include "study/compare/matrix.h"
#include "study/wording.h"

#include <numeric>

namespace hearthplan {
namespace {

/// Their meters take 140 MB at hourly steps.
constexpr std::size_t mostMembers = 1000;

InputError fault(const char* place, const Text& cause) {
    return {"", Text::verbatim(place), cause};
}

std::vector<Candidate> matrixRows(const Study& study) {
    const Matrix matrix(study);
    if (study.record().parts("matrix").empty() || matrix.households().size() != 1)
        throw fault("community.members_from", Text::tr("needs a scenario matrix of exactly one building"));
    std::vector<Candidate> rows;
    for (int combination = 0; combination < matrix.combinationCount(); combination += 2) {
        const int row = combination / 2 + 1;
        rows.push_back({translated(Text::tr("%1. %2").arg(row).arg(matrix.describe(combination))).toStdString(),
                        matrix.courseOf(combination).front().variant, row});
    }
    return rows;
}

std::shared_ptr<const GridPrices> pricesOf(const Tariff& tariff, const TimeAxis& axis) {
    return std::make_shared<GridPrices>(
        GridPrices{tariff.electricityPerKwh.on(axis, Quantity::Level), tariff.feedInPerKwh.on(axis, Quantity::Level)});
}

/// The net import of each step, then the battery's unused capacity in each, then the bill.
Figures meterFigures(const Study& study, const Variant& variant, ResultCache& cache, const RunOptions& options) {
    const Plant plant =
        assemblePlant(study, variant.household, householdOf(study, variant), *cache.conditionsOf(study));
    Schedule schedule = simulate(plant);
    if (variant.control == Control::Sems)
        schedule = optimise(plant, schedule, options.method, options.cancellation).schedule;
    Figures figures(2 * schedule.size() + 1);
    for (std::size_t step = 0; step < schedule.size(); ++step) {
        figures[step] = schedule[step].gridImportKwh - schedule[step].gridExportKwh;
        figures[schedule.size() + step] =
            std::max(0.0, plant.household.battery.capacityKwh - schedule[step].batteryKwh);
        figures.back() += schedule[step].cost;
    }
    return figures;
}

/// A simulation takes less time than its figures take room, so only those of a SEMS go through the cache.
std::vector<Figures> metersOf(FigureWork& work, const std::vector<Candidate>& modelled) {
    const Study& study = work.study();
    std::vector<FigureWork::Job> jobs;
    for (const Candidate& member : modelled) {
        if (const Variant& variant = member.variant; variant.control == Control::Sems) {
            jobs.push_back({Digest().add("meter").addBits(study.digest(variant.household, variant.entered)).value(),
                            [&] { return meterFigures(study, variant, work.cache(), work.options()); }});
        }
    }
    std::vector<Figures> optimised = work.run(jobs);
    std::vector<Figures> meters(modelled.size());
    for (std::size_t index = 0, next = 0; index < modelled.size(); ++index) {
        if (modelled[index].variant.control == Control::Sems)
            meters[index] = std::move(optimised[next++]);
    }
    inParallel(modelled.size(), work.options(), [&](std::size_t index) {
        if (meters[index].empty())
            meters[index] = meterFigures(study, modelled[index].variant, work.cache(), work.options());
    });
    return meters;
}

/// What the entered shares leave is divided among the others.
void assignShares(Roster& roster) {
    std::vector<std::optional<double>> entered;
    std::ranges::transform(roster.modelled, std::back_inserter(entered), &Candidate::share);
    std::ranges::transform(roster.settings.meters, std::back_inserter(entered), &MeasuredMember::share);
    double taken = 0;
    double basis = 0;
    for (std::size_t index = 0; index < entered.size(); ++index) {
        Member& member = roster.members[index];
        member.share = roster.settings.shareBasis == ShareBasis::Equal ? 1 : sumOf(member.importKwh);
        (entered[index] ? taken : basis) += entered[index].value_or(member.share);
    }
    if (taken > 1 + 1e-6)
        throw fault("community.members", Text::tr("the shares add up to %1, but the whole is 1").arg(taken));
    double total = 0;
    for (std::size_t index = 0; index < entered.size(); ++index) {
        double& part = roster.members[index].share;
        total += part = entered[index].value_or(basis > 0 ? std::max(0.0, 1 - taken) * part / basis : 0);
    }
    for (Member& member : roster.members)
        member.share = total > 0 ? member.share / total : 1.0 / static_cast<double>(entered.size());
}

} // namespace

Community communityOf(const Record& study) {
    return communityTable().read(study.part("community"));
}

std::vector<Candidate> candidatesOf(const Study& study) {
    const Community settings = communityOf(study);
    std::vector<Candidate> candidates;
    if (settings.source == MemberSource::MatrixRows) {
        candidates = matrixRows(study);
    } else {
        for (int index = 0; index < householdCount(study); ++index)
            candidates.push_back(
                {householdName(study, index), {index, study.record().part("households", index)}, {}, false});
        for (const int index : householdsNamed(study, settings.households))
            candidates[index].isMember = true;
    }
    for (const MemberSettings& own : settings.members) {
        if (settings.source == MemberSource::MatrixRows && own.row > static_cast<double>(candidates.size()))
            throw fault("community.members", Text::tr("name row %1, but the matrix has %2")
                                                 .arg(own.row.value_or(0))
                                                 .arg(static_cast<double>(candidates.size())));
    }
    for (Candidate& candidate : candidates) {
        bool hasSems = settings.haveSems;
        for (const MemberSettings& own : settings.members) {
            if (candidate.row ? own.row == *candidate.row : own.household == candidate.name) {
                hasSems = own.hasSems.value_or(hasSems);
                candidate.share = own.share ? own.share : candidate.share;
                candidate.isMember = candidate.isMember && own.takesPart;
            }
        }
        candidate.variant.control = hasSems ? Control::Sems : Control::Rules;
    }
    return candidates;
}

Roster plainRosterOf(const Study& study, ResultCache& cache) {
    Roster roster{communityOf(study), timeOf(study), candidatesOf(study)};
    const Community& settings = roster.settings;
    std::erase_if(roster.modelled, [](const Candidate& candidate) { return !candidate.isMember; });
    if (const std::size_t count = roster.modelled.size() + settings.meters.size(); count > mostMembers)
        throw fault("community", Text::tr("has %1 members, and the most is %2. Name those that take part")
                                     .arg(static_cast<double>(count))
                                     .arg(mostMembers));

    roster.site = pricesOf(tariffTable().read(study.record().part("tariff")), roster.axis);
    for (const Candidate& candidate : roster.modelled)
        roster.members.push_back({candidate.name});
    roster.billsAlone.resize(roster.members.size());
    for (const MeasuredMember& meter : settings.meters) {
        const std::string name =
            meter.name.empty() ? "meter-" + std::to_string(&meter - settings.meters.data() + 1) : meter.name;
        Member& member =
            roster.members.emplace_back(Member{name, meter.importKwh.on(roster.axis, Quantity::Amount),
                                               meter.exportKwh.on(roster.axis, Quantity::Amount), roster.site});
        roster.billsAlone.push_back(std::inner_product(member.importKwh.begin(), member.importKwh.end(),
                                                       roster.site->electricityPerKwh.begin(), 0.0) -
                                    std::inner_product(member.exportKwh.begin(), member.exportKwh.end(),
                                                       roster.site->feedInPerKwh.begin(), 0.0));
        // What goes in and out within one step is no trade with a neighbour.
        for (std::size_t step = 0; step < member.importKwh.size(); ++step) {
            const double bothKwh = std::min(member.importKwh[step], member.exportKwh[step]);
            member.importKwh[step] -= bothKwh;
            member.exportKwh[step] -= bothKwh;
        }
    }

    roster.plantKwh.resize(roster.axis.stepCount());
    for (const PvArray& array : settings.pv)
        addInto(roster.plantKwh, cache.conditionsOf(study)->pvKwh(array));
    roster.store = {settings.batteryKwh, {}, settings.chargeEfficiency, settings.dischargeEfficiency};
    if (settings.batteryKw)
        roster.store.mostKwhPerStep = *settings.batteryKw * roster.axis.stepHours();
    return roster;
}

Roster rosterOf(FigureWork& work) {
    const Study& study = work.study();
    Roster roster = plainRosterOf(study, work.cache());
    const std::size_t stepCount = roster.axis.stepCount();
    if (roster.settings.controlsMemberBatteries)
        roster.store.spareKwh.resize(stepCount);

    std::vector<Figures> meters = metersOf(work, roster.modelled);
    std::map<std::uint64_t, std::shared_ptr<const GridPrices>> tariffs;
    for (std::size_t index = 0; index < meters.size(); ++index) {
        const Figures figures = std::move(meters[index]);
        Member& member = roster.members[index];
        roster.billsAlone[index] = figures.at(2 * stepCount);
        for (const double netKwh : std::span(figures).first(stepCount)) {
            member.importKwh.push_back(std::max(0.0, netKwh));
            member.exportKwh.push_back(std::max(0.0, -netKwh));
        }
        addInto(roster.store.spareKwh, std::span(figures).subspan(stepCount));

        const Record tariff = roster.modelled[index].variant.entered.part("tariff");
        std::shared_ptr<const GridPrices>& prices = tariffs[tariff.digest()];
        if (!prices)
            prices = pricesOf(tariffTable().read(tariff.over(study.record().part("tariff"))), roster.axis);
        member.prices = prices;
    }
    assignShares(roster);
    return roster;
}

} // namespace hearthplan
