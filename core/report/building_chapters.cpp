#include "report/chapters.h"

#include "study/household_view.h"
#include "study/measures.h"
#include "study/notices.h"
#include "study/wording.h"

#include <cmath>
#include <numeric>

namespace hearthplan {
namespace {

constexpr std::size_t mostBars = 10;
constexpr std::size_t mostNotices = 6;

/// What is known of every building. The overview shows SEMS for all of them or for none.
struct Stock {
    const Study& study;
    std::vector<SharedResult> results;
    std::vector<QStringList> notices;
    bool hasSems = false;

    [[nodiscard]] int count() const { return static_cast<int>(results.size()); }
    [[nodiscard]] QString name(int index) const { return QString::fromStdString(householdName(study, index)); }

    [[nodiscard]] double figure(int index, double Totals::*member, bool withSems = false) const {
        return (withSems ? *results[index]->sems : results[index]->simulation).summary.year.*member;
    }

    [[nodiscard]] double total(double Totals::*member, bool withSems = false) const {
        double sum = 0;
        for (int index = 0; index < count(); ++index)
            sum += householdWeight(study, index) * figure(index, member, withSems);
        return sum;
    }

    [[nodiscard]] std::vector<double> weights() const {
        std::vector<double> all(count());
        for (int index = 0; index < count(); ++index)
            all[index] = householdWeight(study, index);
        return all;
    }

    [[nodiscard]] bool isWeighted() const { return std::ranges::count(weights(), 1.0) < count(); }
};

Stock stockOf(const Study& study, const std::vector<int>& detailed, ResultCache& cache, const RunOptions& options) {
    const int count = householdCount(study);
    std::vector<Task> tasks(count);
    for (int index = 0; index < count; ++index)
        tasks[index] = {index, count <= mostOptimisedUnasked};
    for (const int index : detailed)
        tasks[index] = {index, true, true};

    Stock stock{study, std::vector<SharedResult>(count), std::vector<QStringList>(count)};
    std::atomic<int> done = 0;
    runHouseholds(study, tasks, cache, options, [&](const Task& task, const SharedResult& result) {
        stock.results[task.household] = result;
        stock.notices[task.household] = householdNotices(study, task.household, *result);
        if (options.onProgress)
            options.onProgress(++done, count);
    });
    stock.hasSems = std::ranges::all_of(stock.results, [](const SharedResult& result) { return bool(result->sems); });
    return stock;
}

Number sumOfWeights(const Stock& stock) {
    const std::vector<double> weights = stock.weights();
    const bool areWhole = std::ranges::all_of(weights, [](double weight) { return weight == std::round(weight); });
    return {std::reduce(weights.begin(), weights.end()), areWhole ? 0 : 2};
}

QString headlineOf(const Stock& stock) {
    if (stock.count() == 1 && !stock.isWeighted())
        return hearthplan::headlineOf(stock.study, *stock.results.front());
    const auto money = [&](double amount) {
        return Text::tr("%1 %2").arg(formatted(Number{amount}).toStdString()).arg(currencyOf(stock.study));
    };
    const double cost = stock.total(&Totals::cost);
    const Text bill = (cost < 0 ? Text::tr("With plain rules, the %1 buildings earn %2 a year.")
                                : Text::tr("With plain rules, energy for the %1 buildings costs %2 a year."))
                          .arg(formatted(sumOfWeights(stock)).toStdString())
                          .arg(money(std::abs(cost)));
    const double saving = stock.hasSems ? cost - stock.total(&Totals::cost, true) : 0;
    return translated(saving < 0.5 ? bill : Text::tr("%1 Smart control (SEMS) gains %2.").arg(bill).arg(money(saving)));
}

std::vector<KeyFigure> keyFiguresOf(const Stock& stock) {
    std::vector<KeyFigure> figures;
    const auto add = [&](double Totals::*member, const char* unit, double perUnit) {
        const double value = stock.total(member) / perUnit;
        const int decimals = perUnit > 1 && value < 100 ? 1 : 0;
        figures.push_back({translated(measure(member).label),
                           unitWith(unit, currencyOf(stock.study)),
                           {value, decimals},
                           std::nullopt,
                           translated(measure(member).help)});
        if (stock.hasSems)
            figures.back().withSems = Number{stock.total(member, true) / perUnit, decimals};
    };
    add(&Totals::cost, "¤", 1);
    add(&Totals::co2Kg, "t", 1000);
    for (const auto member : {&Totals::spaceHeatingKwh, &Totals::gridImportKwh})
        add(member, "MWh", 1000);
    add(stock.total(&Totals::fuelKwh) > 0 ? &Totals::fuelKwh : &Totals::pvKwh, "MWh", 1000);
    return figures;
}

/// Each once, and first those that concern the most buildings.
QStringList noticesOf(const Stock& stock) {
    std::map<QString, std::vector<int>> byNotice;
    for (int index = 0; index < stock.count(); ++index) {
        for (const QString& notice : stock.notices[index])
            byNotice[notice].push_back(index);
    }
    std::vector<std::pair<QString, std::vector<int>>> ranked(byNotice.begin(), byNotice.end());
    std::ranges::stable_sort(ranked, std::greater<>(), [](const auto& entry) { return entry.second.size(); });
    QStringList notices = studyNotices(stock.study);
    for (const auto& [notice, concerned] : std::span(ranked).first(std::min(ranked.size(), mostNotices))) {
        Text who = Text::verbatim(householdName(stock.study, concerned.front()));
        if (concerned.size() > 1)
            who = Text::tr("%1 and %2 more").arg(who).arg(static_cast<double>(concerned.size() - 1));
        notices += translated(Text::tr("%1: %2").arg(who).arg(notice.toStdString()));
    }
    if (ranked.size() > mostNotices)
        notices += translated(Text::tr("… and %1 more").arg(static_cast<double>(ranked.size() - mostNotices)));
    return notices;
}

Table overviewOf(const Stock& stock) {
    const std::string currency = currencyOf(stock.study);
    Table table{translated(Text::tr("A year of each building")), {translated(Text::tr("Building"))}};
    for (int index = 0; index < stock.count(); ++index)
        table.rows.push_back({stock.name(index)});
    table.rows.push_back({translated(Text::tr("Total"))});
    const auto addColumn = [&](const QString& heading, Number total, const std::function<double(int)>& figureOf) {
        table.headings += heading;
        for (int index = 0; index < stock.count(); ++index)
            table.rows[index].emplace_back(Number{figureOf(index), total.decimals});
        table.rows.back().emplace_back(total);
    };
    const auto addMeasure = [&](double Totals::*member, bool withSems = false) {
        addColumn(withSems ? translated(Text::tr("With SEMS (%1)").arg(currency)) : measure(member).heading(currency),
                  {stock.total(member, withSems)}, [&](int index) { return stock.figure(index, member, withSems); });
    };

    QStringList notes{translated(Text::tr("Under plain rules, unless the heading says otherwise."))};
    if (stock.isWeighted()) {
        addColumn(translated(Text::tr("Stands for")), sumOfWeights(stock),
                  [&](int index) { return householdWeight(stock.study, index); });
        notes += translated(Text::tr("The total counts each building as often as it stands for."));
    }
    addMeasure(&Totals::cost);
    if (stock.hasSems)
        addMeasure(&Totals::cost, true);
    else
        notes += translated(Text::tr("SEMS has been run only for some of these buildings."));
    for (const auto member :
         {&Totals::co2Kg, &Totals::gridImportKwh, &Totals::pvKwh, &Totals::fuelKwh, &Totals::spaceHeatingKwh}) {
        if (stock.total(member) > 0)
            addMeasure(member);
    }
    addColumn(measure(&Totals::spaceHeatingKwhM2).heading(currency), {std::nan("")},
              [&](int index) { return stock.figure(index, &Totals::spaceHeatingKwhM2); });
    table.note = notes.join(u' ');
    return table;
}

DiagramRow costBarsOf(const Stock& stock) {
    std::vector<int> dearest(stock.count());
    std::iota(dearest.begin(), dearest.end(), 0);
    std::ranges::stable_sort(dearest, std::greater<>(), [&](int index) { return stock.figure(index, &Totals::cost); });
    dearest.resize(std::min(dearest.size(), mostBars));

    BarList bars{.unit = QString::fromStdString(currencyOf(stock.study)),
                 .sets = {{translated(Text::tr("Simulation")), Hue::Simulation}}};
    if (stock.hasSems)
        bars.sets.push_back({translated(Text::tr("SEMS")), Hue::Sems});
    for (const int index : dearest) {
        bars.names += stock.name(index);
        for (std::size_t set = 0; set < bars.sets.size(); ++set)
            bars.sets[set].values.push_back(stock.figure(index, &Totals::cost, set == 1));
    }
    return {translated(dearest.size() < stock.results.size()
                           ? Text::tr("The %1 highest annual energy costs").arg(static_cast<double>(dearest.size()))
                           : Text::tr("Annual energy cost")),
            {std::move(bars)}};
}

Chapter overviewChapter(const Stock& stock) {
    Section compared{translated(Text::tr("Side by side"))};
    if (stock.count() > 1)
        compared.diagrams.push_back(costBarsOf(stock));
    if (stock.study.hasMap()) {
        const Measure& demand = measure(&Totals::spaceHeatingKwhM2);
        compared.map = {demand.heading({})};
        for (const SharedResult& result : stock.results)
            compared.map->cells.emplace_back(demand.in(&result->simulation.summary.year));
    }
    return {translated(Text::tr("Buildings")),
            {headlineOf(stock),
             keyFiguresOf(stock),
             noticesOf(stock),
             {std::move(compared), {.title = translated(Text::tr("Figures")), .tables = {overviewOf(stock)}}}}};
}

Chapter detailChapter(const Stock& stock, int index) {
    const HouseholdResult& result = *stock.results[index];
    const TimeAxis axis = timeOf(stock.study);
    Chapter chapter{stock.name(index), presentHousehold(stock.study, index, result)};
    chapter.steps.push_back({translated(Text::tr("Simulation by step")), axis, result.simulation.schedule});
    if (result.sems)
        chapter.steps.push_back({translated(Text::tr("SEMS by step")), axis, result.sems->schedule});
    return chapter;
}

} // namespace

std::vector<Chapter> buildingChapters(const Study& study, const std::vector<int>& detailed, ResultCache& cache,
                                      const RunOptions& options) {
    const Stock stock = stockOf(study, detailed, cache, options);
    std::vector<Chapter> chapters;
    if (stock.count() > 1 || stock.count() > std::ssize(detailed) || stock.isWeighted())
        chapters.push_back(overviewChapter(stock));
    for (const int index : detailed)
        chapters.push_back(detailChapter(stock, index));
    return chapters;
}

} // namespace hearthplan
