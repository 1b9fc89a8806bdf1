#include "study/community/member_views.h"

#include "model/arithmetic.h"
#include "study/compare/appraisal_output.h"
#include "study/household_charts.h"
#include "study/wording.h"

namespace hearthplan {
namespace {

QString textOf(Advice advice) {
    const std::array texts{Text::tr("staying"), Text::tr("no difference"), Text::tr("leaving"),
                           Text::tr("a SEMS instead")};
    return translated(texts[static_cast<std::size_t>(advice)]);
}

MapColours giversAndTakers(const Study& study, const CommunityYear& year) {
    MapColours map{translated(Text::tr("In the community")),
                   std::vector<Cell>(householdCount(study), translated(Text::tr("No member"))),
                   {{translated(Text::tr("Giver")), Hue::Pv},
                    {translated(Text::tr("Taker")), Hue::Grid},
                    {translated(Text::tr("No member")), Hue::Appliances}}};
    for (std::size_t index = 0; index < year.roster.modelled.size(); ++index)
        map.cells[year.roster.modelled[index].variant.household] = map.legend[year.isGiver(index) ? 0 : 1].first;
    return map;
}

QString nameOf(const CommunityYear& year, std::size_t member) {
    const Roster& roster = year.roster;
    const Text name = member >= roster.modelled.size()                           ? Text::tr("%1 (measured)")
                      : roster.modelled[member].variant.control == Control::Sems ? Text::tr("%1 (SEMS)")
                                                                                 : Text();
    return name.empty() ? QString::fromStdString(roster.members[member].name)
                        : translated(name.arg(roster.members[member].name));
}

Table accountTable(const CommunityYear& year, std::size_t member) {
    const Account& account = year.chosen().accounts[member];
    const double none = std::nan("");
    Table table{translated(Text::tr("Your year")),
                {QString(), QStringLiteral("kWh"), QString::fromStdString(year.currency)}};
    double bill = 0;
    const auto add = [&](const QString& label, double kwh, double amount) {
        table.rows.push_back({label, Number{kwh}, Number{rounded(amount, 2), 2}});
        bill += rounded(amount, 2);
    };
    add(translated(Text::tr("Bills for electricity and fuel without the community")), none,
        year.roster.billsAlone[member]);
    add(translated(Text::tr("Not bought from your supplier")), sumOf(account.receivedKwh), -account.supplierSaving);
    add(translated(Text::tr("Received from the community, with fees")), sumOf(account.receivedKwh), account.paid);
    add(translated(Text::tr("Not sold to your supplier")), sumOf(account.givenKwh), account.feedInLost);
    add(translated(Text::tr("Given to the community")), sumOf(account.givenKwh), -account.earned);
    const double plantCost = year.hasAggregator() ? 0 : year.roster.members[member].share * year.plantCost;
    if (plantCost > 0)
        add(translated(Text::tr("Your part in the shared plant's cost")), none, plantCost);
    if (std::abs(account.dividend + plantCost) >= 0.005) {
        add(year.roster.settings.rule == SharingRule::Shapley
                ? translated(Text::tr("Settlement to your Shapley value, with any shared plant's income"))
                : translated(Text::tr("Your part in the shared plant's income")),
            none, -account.dividend - plantCost);
    }
    const double inside = rounded(year.roster.billsAlone[member] - account.gain(), 2);
    if (std::abs(inside - bill) > 0.005)
        add(translated(Text::tr("Rounding")), none, inside - bill);
    table.rows.push_back({translated(Text::tr("The same in the community")), Number{none}, Number{inside, 2}});
    return table;
}

/// The rule in a member's words, and the mean prices that come of it.
Text termsOf(const CommunityYear& year, std::size_t member) {
    const std::array rules{
        Text::tr("An aggregator buys the members' surplus and sells it to the others."),
        Text::tr("Each member may take a fixed share of the surplus, at an agreed price."),
        Text::tr("The surplus goes to those who need it at the time, at an agreed price."),
        Text::tr("The surplus goes to those who need it at the time, at a price halfway between buying and selling."),
        Text::tr("Each member gains what it adds to the community's gain on average, its Shapley value.")};
    Text terms = rules[static_cast<std::size_t>(year.roster.settings.rule)];
    if (year.roster.settings.rule == SharingRule::Shapley && !year.shapley.isExact)
        terms = Text::tr("%1 Yours is estimated, to about %2.")
                    .arg(terms)
                    .arg(moneyText(2 * year.shapley.standardErrors[member], year.currency));
    const Account& account = year.chosen().accounts[member];
    const auto addPrice = [&](const Text& sentence, double amount, double kwh) {
        if (kwh >= 1)
            terms = sentence.arg(terms).arg(figureText(amount / kwh, 3)).arg(year.currency);
    };
    addPrice(Text::tr("%1 You pay %2 %3/kWh on average."), account.paid, sumOf(account.receivedKwh));
    addPrice(Text::tr("%1 You get %2 %3/kWh."), account.earned, sumOf(account.givenKwh));
    return terms;
}

ChartRow monthlyEnergy(const CommunityYear& year, std::size_t member) {
    const Account& account = year.chosen().accounts[member];
    const auto rest = [&](const Profile& meterKwh, const std::array<double, 12>& sharedKwh) {
        Profile kwh = monthlySums(meterKwh, year.roster.axis);
        addInto(kwh, sharedKwh, -1);
        return kwh;
    };
    const Member& own = year.roster.members[member];
    Chart chart{{},
                QStringLiteral("kWh"),
                monthNames(),
                {{translated(Text::tr("From the community")),
                  Hue::Battery,
                  Mark::StackUp,
                  {account.receivedKwh.begin(), account.receivedKwh.end()}},
                 {translated(Text::tr("From your supplier")), Hue::Grid, Mark::StackUp,
                  rest(own.importKwh, account.receivedKwh)}}};
    if (sumOf(own.exportKwh) > 0) {
        chart.traces.push_back({translated(Text::tr("To the community")),
                                Hue::Pv,
                                Mark::StackDown,
                                {account.givenKwh.begin(), account.givenKwh.end()}});
        chart.traces.push_back({translated(Text::tr("To your supplier")), Hue::Export, Mark::StackDown,
                                rest(own.exportKwh, account.givenKwh)});
    }
    return {translated(Text::tr("Electricity through your meter")), {chart}};
}

} // namespace

Section membersSection(const Study& study, const CommunityYear& year) {
    const Roster& roster = year.roster;
    Table table{headingOf(translated(Text::tr("Each member's year")), QString::fromStdString(year.currency)),
                {translated(Text::tr("Member")), translated(Text::tr("Receives (kWh)")),
                 translated(Text::tr("Gives (kWh)")), translated(Text::tr("Bills alone")),
                 translated(Text::tr("Bills inside")), translated(Text::tr("Gain")),
                 translated(Text::tr("Gain with a SEMS instead")), translated(Text::tr("Best off by"))}};
    table.note = translated(Text::tr("Bills include fuel, where it is known. The gain with a SEMS is that outside the "
                                     "community, with perfect foresight and after the SEMS's cost."));
    for (std::size_t index = 0; index < roster.members.size(); ++index) {
        const Account& account = year.chosen().accounts[index];
        const double alone = std::round(roster.billsAlone[index]);
        const double inside = std::round(roster.billsAlone[index] - account.gain());
        table.rows.push_back({nameOf(year, index), Number{sumOf(account.receivedKwh)}, Number{sumOf(account.givenKwh)},
                              Number{alone}, Number{inside}, Number{alone - inside}, Number{year.semsGains[index]},
                              textOf(year.adviceFor(index, roster.settings.rule))});
    }
    Section section{.title = translated(Text::tr("Members"))};
    if (!table.rows.empty())
        section.tables.push_back(std::move(table));
    if (study.hasMap() && roster.settings.source == MemberSource::Households)
        section.map = giversAndTakers(study, year);
    return section;
}

Section rulesSection(const CommunityYear& year) {
    const QString money = QString::fromStdString(year.currency);
    const std::size_t count = year.roster.members.size();
    Table totals{translated(Text::tr("The same community under each rule")),
                 {translated(Text::tr("Rule")), translated(Text::tr("Shared (kWh)")),
                  headingOf(translated(Text::tr("Members gain")), money),
                  headingOf(translated(Text::tr("Aggregator gains")), money),
                  headingOf(translated(Text::tr("Lowest gain")), money), translated(Text::tr("Would leave")),
                  translated(Text::tr("Would get a SEMS"))}};
    totals.note = translated(Text::tr("After the cost of the shared PV and battery."));
    Table each{headingOf(translated(Text::tr("Each member's gain")), money), {translated(Text::tr("Member"))}};
    for (const SharingRule rule : sharingRules) {
        const Settlement& settlement = year.under(rule);
        std::map<Advice, double> counts;
        for (std::size_t index = 0; index < count; ++index)
            ++counts[year.adviceFor(index, rule)];
        each.headings += translated(labelOf(rule));
        totals.rows.push_back({each.headings.back(), Number{sumOf(settlement.sharedKwh)},
                               Number{settlement.membersGain()},
                               Number{rule == SharingRule::Aggregator ? settlement.aggregatorProfit : std::nan("")},
                               Number{std::ranges::min(settlement.accounts, {}, &Account::gain).gain()},
                               Number{counts[Advice::Leave]}, Number{counts[Advice::SemsInstead]}});
    }
    if (!year.shapley.isExact) {
        each.headings += translated(Text::tr("Its standard error"));
        each.note = translated(Text::tr("The Shapley values are sampled from %1 orders of joining.")
                                   .arg(figureText(2.0 * year.roster.settings.shapleyPairs)));
    }
    for (std::size_t index = 0; index < count; ++index) {
        std::vector<Cell>& cells = each.rows.emplace_back(1, nameOf(year, index));
        for (const SharingRule rule : sharingRules)
            cells.emplace_back(
                Number{shownSaving(year.roster.billsAlone[index],
                                   year.roster.billsAlone[index] - year.under(rule).accounts[index].gain())});
        if (!year.shapley.isExact)
            cells.emplace_back(Number{year.shapley.standardErrors[index], 1});
    }
    return {.title = translated(Text::tr("Rules")), .tables = {totals, each}};
}

Presentation statementOf(const CommunityYear& year, std::size_t member) {
    const Roster& roster = year.roster;
    const Account& account = year.chosen().accounts[member];
    const QString money = QString::fromStdString(year.currency);
    const double gain = rounded(roster.billsAlone[member], 2) - rounded(roster.billsAlone[member] - account.gain(), 2);
    const Text headline = gain >= 0.005 ? Text::tr("The community saves you %1 %2 a year.")
                          : gain <= -0.005
                              ? Text::tr("The community costs you %1 %2 a year more than being on your own.")
                              : Text::tr("The community leaves your bills as they are.");
    Presentation statement{translated(headline.arg(figureText(std::abs(gain), 2)).arg(year.currency)),
                           {{translated(Text::tr("Your gain")), money, {gain}, {}, {}, translated(Text::tr("a year"))},
                            {translated(Text::tr("Received")),
                             QStringLiteral("kWh"),
                             {sumOf(account.receivedKwh)},
                             {},
                             {},
                             translated(Text::tr("from the community"))},
                            {translated(Text::tr("Given")),
                             QStringLiteral("kWh"),
                             {sumOf(account.givenKwh)},
                             {},
                             {},
                             translated(Text::tr("to the community"))}}};
    if (!year.hasAggregator() && (year.plantCost > 0 || roster.settings.rule == SharingRule::Static))
        statement.keyFigures.push_back(
            {translated(Text::tr("Your share")),
             QStringLiteral("%"),
             {100 * roster.members[member].share, 1},
             {},
             {},
             translated(year.plantCost > 0 ? Text::tr("of the shared plant") : Text::tr("of what is shared"))});

    Table table = accountTable(year, member);
    table.note = translated(
        (member < roster.modelled.size()
             ? Text::tr("%1 This is a simulated year, for planning, and not an invoice.")
             : Text::tr("%1 Your meter's readings are set against a simulated community. This is not an invoice."))
            .arg(termsOf(year, member)));
    if (year.adviceFor(member, roster.settings.rule) == Advice::SemsInstead)
        table.note +=
            u' ' +
            translated(
                Text::tr("On your own, a smart energy management system could save you up to %1 a year after its cost.")
                    .arg(moneyText(year.semsGains[member], year.currency)));
    statement.sections.push_back({.charts = {monthlyEnergy(year, member)}, .tables = {table}});
    return statement;
}

} // namespace hearthplan
