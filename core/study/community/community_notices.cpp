#include "study/community/community_notices.h"

#include "model/arithmetic.h"
#include "model/study.h"
#include "study/notices.h"
#include "study/wording.h"

namespace hearthplan {
namespace {

void addPriceNotices(QStringList& notices, const Study& study, const CommunityYear& year) {
    const Community& settings = year.roster.settings;
    const Pool& pool = year.pool;
    double losingKwh = 0;
    for (int step = 0; step < pool.stepCount(); ++step)
        losingKwh += settings.feePerKwh() > pool.pricePerKwh[step] - pool.feedInPerKwh[step] ? pool.tradedKwh(step) : 0;
    if (losingKwh >= 1) {
        notices += translated(Text::tr("Sharing loses money on %1 kWh, where the price is below the feed-in tariff and "
                                       "the fees and taxes on shared energy. "
                                       "The rules share in those hours too.")
                                  .arg(figureText(losingKwh)));
    }
    const Record entered = study.record().part("community");
    if (!year.hasAggregator() && !entered.find("grid_fee_per_kwh") && !entered.find("tax_per_kwh"))
        notices += translated(Text::tr("No grid fee or tax is entered, so shared energy bears none. In most countries "
                                       "it does, and the gain is smaller."));
    if (settings.sharedPricePerKwh && meanOf(settings.sharedPricePerKwh->on(year.roster.axis, Quantity::Level)) >
                                          meanOf(year.roster.site->electricityPerKwh))
        notices += translated(Text::tr("The agreed price is above the electricity price. Is it in cents?"));
}

void addMemberNotices(QStringList& notices, const Study& study, const Roster& roster) {
    if (std::ranges::any_of(roster.modelled, [&](const Candidate& member) {
            return householdWeight(study, member.variant.household) != 1;
        }))
        notices += translated(Text::tr("Weights do not count here: each building is one member."));
    std::set<std::string> names;
    for (std::size_t index = 0; index < roster.members.size(); ++index) {
        const Member& member = roster.members[index];
        if (!names.insert(member.name).second)
            notices += translated(
                Text::tr("Two members are called “%1”, so their statements could be mixed up.").arg(member.name));
        const bool isMeasured = index >= roster.modelled.size();
        if (isMeasured && sumOf(member.importKwh) + sumOf(member.exportKwh) == 0)
            notices += translated(
                Text::tr("“%1” has no meter readings yet, or the same for import and export.").arg(member.name));
        const std::optional<double> entered =
            isMeasured ? roster.settings.meters[index - roster.modelled.size()].share : roster.modelled[index].share;
        if (member.share > entered.value_or(1) + 1e-6)
            notices += translated(Text::tr("The shares add up to less than the whole, and are scaled up."));
    }
}

} // namespace

QStringList noticesOf(const Study& study, const CommunityYear& year) {
    QStringList notices = costNotices(study);
    if (sumOf(year.pool.surplusKwh) + sumOf(year.pool.plantKwh) == 0)
        notices += translated(Text::tr("Nobody has a surplus to share. Give some members PV, or add shared PV."));
    addPriceNotices(notices, study, year);
    addMemberNotices(notices, study, year.roster);
    if (year.roster.settings.rule == SharingRule::Shapley && !year.shapley.isExact) {
        notices += translated(Text::tr("The Shapley values are sampled, with a standard error of up to %1.")
                                  .arg(moneyText(std::ranges::max(year.shapley.standardErrors), year.currency)));
    }
    notices.removeDuplicates();
    return notices;
}

} // namespace hearthplan
