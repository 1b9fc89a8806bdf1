#include "study/household_view.h"

#include "model/arithmetic.h"
#include "model/study.h"
#include "study/building_columns.h"
#include "study/household_charts.h"
#include "study/household_year.h"
#include "study/measures.h"
#include "study/notices.h"
#include "study/result_files.h"
#include "study/wording.h"

#include <cmath>

namespace hearthplan {
namespace {

const Totals* semsYear(const HouseholdResult* result) {
    return result && result->sems ? &result->sems->summary.year : nullptr;
}

/// The headline and the key figures round all money alike, by the size of the simulation's bill.
Number shownMoney(double amount, const HouseholdResult& result) {
    const int decimals = std::abs(result.simulation.summary.year.cost) < 10 ? 2 : 0;
    return {rounded(amount, decimals), decimals};
}

/// Of the figures as they are shown, so that the three add up.
Number difference(const Number& from, const Number& less) {
    return {rounded(from.value, from.decimals) - rounded(less.value, from.decimals), from.decimals};
}

std::vector<KeyFigure> keyFiguresOf(const HouseholdResult& result, const std::string& currency) {
    const Totals& year = result.simulation.summary.year;
    std::vector<double Totals::*> members{&Totals::cost, &Totals::co2Kg, &Totals::gridImportKwh};
    members.push_back(year.pvKwh > 0 ? &Totals::selfSufficiency : &Totals::spaceHeatingKwh);
    members.push_back(&Totals::peakImportKw);
    std::vector<KeyFigure> figures;
    for (const auto member : members) {
        const Measure& shown = measure(member);
        figures.push_back({translated(shown.label), unitWith(shown.unit, currency), shown.in(&year),
                           shown.in(semsYear(&result)), translated(shown.help)});
    }
    KeyFigure& cost = figures.front();
    cost.value = shownMoney(year.cost, result);
    cost.withSems = shownMoney(result.sems ? result.sems->summary.year.cost : std::nan(""), result);
    return figures;
}

/// The measures that are not nil in both modes; cost and comfort always.
std::vector<Measure> applicableMeasures(const HouseholdResult& result) {
    std::vector<Measure> list = measures();
    std::erase_if(list, [&](const Measure& candidate) {
        const auto isNil = [&](const Totals* totals) { return !(std::abs(candidate.in(totals).value) >= 0.05); };
        return candidate.member != &Totals::cost && candidate.member != &Totals::hoursTooCold &&
               isNil(&result.simulation.summary.year) && isNil(semsYear(&result));
    });
    return list;
}

Table monthlyTable(const Text& title, const Summary& summary, const std::vector<Measure>& rows,
                   const std::string& currency) {
    Table table{translated(title), QStringList(QString()) + monthNames()};
    for (const Measure& row : rows) {
        std::vector<Cell>& cells = table.rows.emplace_back(1, row.heading(currency));
        for (const Totals& month : summary.months)
            cells.emplace_back(row.in(&month));
    }
    return table;
}

} // namespace

QString headlineOf(const Study& study, const HouseholdResult& result) {
    const auto money = [&](double amount) {
        return Text::tr("%1 %2").arg(formatted(shownMoney(amount, result)).toStdString()).arg(currencyOf(study));
    };
    const double exactCost = result.simulation.summary.year.cost;
    const Number shownCost = shownMoney(exactCost, result);
    const double cost = shownCost.value;
    const Text bill = cost < 0 ? Text::tr("With plain rules, this household earns %1 a year.").arg(money(-cost))
                               : Text::tr("With plain rules, energy costs %1 a year.").arg(money(cost));
    if (!result.sems)
        return translated(bill);
    const double exactSaving = exactCost - result.sems->summary.year.cost;
    const double saving = cost - shownMoney(result.sems->summary.year.cost, result).value;
    if (saving == 0 && std::abs(exactSaving) >= 0.005) {
        const Text little =
            exactSaving > 0 ? Text::tr("%1 Smart control (SEMS) saves less than %2.")
                            : Text::tr("%1 Smart control (SEMS) pays less than %2 more to respect the import limit.");
        return translated(little.arg(bill).arg(money(std::pow(10, -shownCost.decimals))));
    }
    if (std::abs(exactSaving) < 0.005)
        return translated(Text::tr("%1 Smart control (SEMS) has nothing to gain here.").arg(bill));
    if (saving < 0)
        return translated(Text::tr("%1 Smart control (SEMS) pays %2 more to respect the import limit.")
                              .arg(bill)
                              .arg(money(-saving)));
    if (saving >= cost)
        return translated(Text::tr("%1 Smart control (SEMS) gains %2.").arg(bill).arg(money(saving)));
    return translated(Text::tr("%1 Smart control (SEMS) saves %2, or %3 %.")
                          .arg(bill)
                          .arg(money(saving))
                          .arg(formatted(Number{100 * saving / cost, 1}).toStdString()));
}

Table annualTable(const Study& study, const HouseholdResult& result) {
    Table table{
        translated(Text::tr("The year")),
        {QString(), translated(Text::tr("Simulation")), translated(Text::tr("SEMS")), translated(Text::tr("Change"))}};
    for (const Measure& row : applicableMeasures(result)) {
        const Number simulated = row.in(&result.simulation.summary.year);
        const Number optimised = row.in(semsYear(&result));
        table.rows.push_back({row.heading(currencyOf(study)), simulated, optimised, difference(optimised, simulated)});
    }
    return table;
}

Table overviewTable(const Study& study, std::span<const SharedResult> results) {
    const std::string currency = currencyOf(study);
    const Measure& cost = measure(&Totals::cost);
    const std::array others{&measure(&Totals::co2Kg), &measure(&Totals::gridImportKwh),
                            &measure(&Totals::spaceHeatingKwh), &measure(&Totals::hoursTooCold)};
    Table table{translated(Text::tr("Households")),
                {translated(Text::tr("Household")), cost.heading(currency),
                 translated(Text::tr("With SEMS (%1)").arg(currency)),
                 translated(Text::tr("Saving (%1)").arg(currency))}};
    for (const Measure* other : others)
        table.headings += other->heading(currency);
    for (int index = 0; index < std::ssize(results); ++index) {
        const Totals* year = results[index] ? &results[index]->simulation.summary.year : nullptr;
        const Number optimised = cost.in(semsYear(results[index].get()));
        std::vector<Cell>& cells =
            table.rows.emplace_back(std::vector<Cell>{QString::fromStdString(householdName(study, index)),
                                                      cost.in(year), optimised, difference(cost.in(year), optimised)});
        for (const Measure* other : others)
            cells.emplace_back(other->in(year));
    }
    return table;
}

QString totalsLineOf(const Study& study, std::span<const SharedResult> results) {
    const std::optional<Totals> stock = stockTotals(study, results, false);
    if (!stock)
        return {};
    const Totals& sum = *stock;
    const auto figure = [](double value) { return formatted(Number{value, value < 100 ? 1 : 0}).toStdString(); };
    return translated(Text::tr("%1 MWh of space heating, %2 %3 and %4 t of CO₂ a year")
                          .arg(figure(sum.spaceHeatingKwh / 1000))
                          .arg(figure(sum.cost))
                          .arg(currencyOf(study))
                          .arg(figure(sum.co2Kg / 1000)));
}

Presentation presentHousehold(const Study& study, int index, const HouseholdResult& result) {
    const Household household = study.household(index);
    const std::string currency = currencyOf(study);
    const HouseholdCharts charts(household, result, timeOf(study), QString::fromStdString(currency));

    Section figures{translated(Text::tr("Figures")), {}, {annualTable(study, result)}};
    const std::vector<Measure> rows = applicableMeasures(result);
    figures.tables.push_back(monthlyTable(Text::tr("Simulation by month"), result.simulation.summary, rows, currency));
    if (result.sems)
        figures.tables.push_back(monthlyTable(Text::tr("SEMS by month"), result.sems->summary, rows, currency));

    figures.tables.push_back(buildingTableOf(study, index));

    Presentation view{headlineOf(study, result), keyFiguresOf(result, currency),
                      studyNotices(study) + householdNotices(study, index, result)};
    view.sections.push_back({translated(Text::tr("Electricity")), charts.electricity()});
    view.sections.push_back({translated(Text::tr("Heat")), charts.heat()});
    view.sections.push_back({translated(Text::tr("Costs")), charts.year(), {}, true});
    view.sections.push_back(
        {.title = translated(Text::tr("Year")), .diagrams = yearDiagrams(household, result, timeOf(study))});
    view.sections.push_back(std::move(figures));
    return view;
}

} // namespace hearthplan
