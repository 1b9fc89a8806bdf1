#include "study/compare/comparisons.h"

#include "household/money/finance.h"
#include "model/changes.h"
#include "model/fields/planning_tables.h"
#include "study/compare/appraisal_output.h"
#include "study/compare/sensitivity.h"
#include "study/notices.h"
#include "study/wording.h"

#include <cmath>
#include <numeric>

namespace hearthplan {
namespace {

using Kind = CashFlows::Kind;

/// The buildings as they are come first.
struct Comparison {
    std::vector<int> households;
    QStringList names;
    std::vector<Course> courses;
    std::vector<Inventory> inventories;
    std::vector<Appraisal> appraisals;
    QStringList notices;
    std::string currency;

    [[nodiscard]] Text quoted(std::size_t index) const {
        return Text::tr("“%1”").arg(names[static_cast<qsizetype>(index)].toStdString());
    }
    [[nodiscard]] QString heading(const Text& label, const char* unit = "¤") const {
        return headingOf(translated(label), unitWith(unit, currency));
    }
};

/// Every course covers all buildings that any scenario changes, so that the totals can be compared.
Comparison coursesOf(const Study& study) {
    const std::span<const Record> records = study.record().parts("scenarios");
    std::vector<Change> changes;
    std::vector<std::vector<int>> targets;
    std::set<int> concerned;
    for (const Record& record : records) {
        targets.push_back(householdsNamed(study, changes.emplace_back(scenarioTable().read(record)).households));
        concerned.insert(targets.back().begin(), targets.back().end());
    }
    checkRunCount("scenarios", static_cast<double>(concerned.size() * (records.size() + 1)));

    Comparison all{.households = {concerned.begin(), concerned.end()},
                   .names = {translated(Text::tr("As it is"))},
                   .courses = {{}},
                   .notices = costNotices(study),
                   .currency = currencyOf(study)};
    for (const int index : concerned) {
        const Record today = study.record().part("households", index);
        all.courses[0].push_back({{index, today}, today});
    }
    for (int position = 0; position < std::ssize(records); ++position) {
        all.names += QString::fromStdString(nameIn(records[position], "scenario", position));
        const Text name = all.quoted(position + 1);
        Course course = all.courses[0];
        for (auto& [variant, today, lumps] : course) {
            if (std::ranges::binary_search(targets[position], variant.household)) {
                variant = {variant.household,
                           withGeneratorKept(study, variant.household, today, withChange(today, records[position])),
                           changes[position].control, Text::tr("scenario %1").arg(name)};
                lumps = lumpsOf(changes[position]);
            }
        }
        all.courses.push_back(std::move(course));
        all.notices += noticesOf(name, records[position], study, targets[position]);
        if (all.names.count(all.names.back()) == 2)
            all.notices += translated(Text::tr("Two scenarios are called %1.").arg(name));
        if (targets[position].empty())
            all.notices += translated(Text::tr("%1 applies to no building.").arg(name));
    }
    return all;
}

Table sideBySide(const Comparison& all) {
    Table table{translated(Text::tr("Side by side")), QStringList(QString()) + all.names};
    table.note =
        translated(Text::tr("Gains are against the buildings as they are. Bills and CO₂ are those of the first year."));
    const auto add = [&](const Text& label, const char* unit, int decimals, bool isGain,
                         double (*valueOf)(const Appraisal&)) {
        std::vector<Cell> cells{all.heading(label, unit)};
        bool applies = false;
        for (const Appraisal& appraisal : all.appraisals) {
            const double value = isGain && cells.size() == 1 ? std::nan("") : valueOf(appraisal);
            applies |= std::abs(value) > 1e-3;
            cells.emplace_back(Number{value, decimals});
        }
        if (applies)
            table.rows.push_back(std::move(cells));
    };
    add(Text::tr("Investment"), "¤", 0, true, [](const Appraisal& a) { return a.investment; });
    add(Text::tr("Subsidy"), "¤", 0, true, [](const Appraisal& a) { return a.subsidy; });
    add(Text::tr("Energy bills"), "¤/a", 0, false, [](const Appraisal& a) { return a.year.cost; });
    add(Text::tr("Lower bills"), "¤/a", 0, true,
        [](const Appraisal& a) { return shownSaving(a.year.cost + a.saving, a.year.cost); });
    add(Text::tr("Full annual cost"), "¤/a", 0, false, [](const Appraisal& a) { return a.annualCost; });
    add(Text::tr("Net present value"), "¤", 0, true, [](const Appraisal& a) { return a.returns.netPresentValue; });
    add(Text::tr("Internal rate of return"), "%", 1, true,
        [](const Appraisal& a) { return 100 * a.returns.internalRate; });
    add(Text::tr("Payback"), "a", 1, true, [](const Appraisal& a) { return a.returns.paybackYears; });
    add(Text::tr("Payback with interest"), "a", 1, true,
        [](const Appraisal& a) { return a.returns.discountedPaybackYears; });
    add(Text::tr("CO₂"), "kg/a", 0, false, [](const Appraisal& a) { return a.year.co2Kg; });
    add(Text::tr("Cost of avoided CO₂"), "¤/t", 0, true, [](const Appraisal& a) { return a.abatementCostPerT; });
    add(Text::tr("Cost of saved heat"), "¤/kWh", 3, true, [](const Appraisal& a) { return a.savedHeatCostPerKwh; });
    add(Text::tr("Grid import"), "kWh/a", 0, false, [](const Appraisal& a) { return a.year.gridImportKwh; });
    add(Text::tr("Grid export"), "kWh/a", 0, false, [](const Appraisal& a) { return a.year.gridExportKwh; });
    add(Text::tr("Fuel"), "kWh/a", 0, false, [](const Appraisal& a) { return a.year.fuelKwh; });
    add(Text::tr("Space heating"), "kWh/a", 0, false, [](const Appraisal& a) { return a.year.spaceHeatingKwh; });
    return table;
}

struct CostGroup {
    Text label;
    Hue hue;
    std::vector<Kind> kinds;
};

std::array<CostGroup, 4> costGroups() {
    return {{{Text::tr("Energy"), Hue::Grid, {Kind::Energy}},
             {Text::tr("CO₂ price"), Hue::Fuel, {Kind::Co2}},
             {Text::tr("Upkeep and ageing"), Hue::Pv, {Kind::Upkeep, Kind::BatteryAgeing}},
             {Text::tr("Capital"),
              Hue::Battery,
              {Kind::Investment, Kind::Subsidy, Kind::Replacement, Kind::ResidualValue}}}};
}

DiagramRow annualCosts(const Comparison& all) {
    BarList bars{.unit = unitWith("¤/a", all.currency), .names = all.names, .layout = BarList::Layout::Stacked};
    for (const CostGroup& group : costGroups()) {
        BarSet set{translated(group.label), group.hue};
        for (const Appraisal& appraisal : all.appraisals) {
            double& cost = set.values.emplace_back();
            for (const Kind kind : group.kinds)
                cost += appraisal.flows.annualCost(kind);
        }
        if (std::ranges::any_of(set.values, [](double cost) { return cost != 0; }))
            bars.sets.push_back(std::move(set));
    }
    return {translated(Text::tr("Full annual cost")),
            {bars},
            translated(Text::tr("Capital is what is bought and replaced, less subsidy and residual value, spread over "
                                "the period with interest."))};
}

DiagramRow runningGains(const Comparison& all) {
    XyPlot plot{.xLabel = translated(Text::tr("Years from today")),
                .yUnit = QString::fromStdString(all.currency),
                .hasWholeX = true};
    for (int index = 1; index < all.names.size(); ++index) {
        const Appraisal& appraisal = all.appraisals[index];
        PointSet line{all.names[index],
                      distinctHue(index - 1),
                      PointSet::Style::Line,
                      {},
                      discounted(appraisal.returns.gains, appraisal.flows.economics().discountRate)};
        std::partial_sum(line.y.begin(), line.y.end(), line.y.begin());
        line.x.resize(line.y.size());
        std::iota(line.x.begin(), line.x.end(), 0.0);
        plot.sets.push_back(std::move(line));
    }
    return {translated(Text::tr("Gains so far, discounted")),
            {plot},
            translated(Text::tr("Each line ends at its net present value. Steps are replacements that are made or "
                                "avoided, and at the end the residual value."))};
}

Table purchases(const Comparison& all, const Costs& costs) {
    Table table{translated(Text::tr("What is bought")),
                {translated(Text::tr("Scenario")), translated(Text::tr("Item")), translated(Text::tr("Size")),
                 translated(Text::tr("Unit")), all.heading(Text::tr("Price")), all.heading(Text::tr("Subsidy")),
                 all.heading(Text::tr("Lifetime"), "a")}};
    for (int index = 1; index < all.names.size(); ++index) {
        std::map<std::optional<Technology>, std::pair<double, Purchase>> items;
        for (const Inventory::Building& building : all.inventories[index].buildings) {
            const auto add = [&](std::optional<Technology> technology, double size, const Purchase& purchase) {
                auto& [sizeSum, sum] = items[technology];
                sizeSum += building.weight * size;
                sum = {sum.price + building.weight * purchase.price, sum.subsidy + building.weight * purchase.subsidy,
                       0, purchase.lifetimeYears};
            };
            for (const Asset& asset : building.assets) {
                if (asset.isNew)
                    add(asset.technology, asset.size, purchaseOf(asset, costs));
            }
            for (const Purchase& lump : building.lumps)
                add({}, 1, lump);
        }
        for (const auto& [technology, item] : items) {
            table.rows.push_back(
                {all.names[index], translated(technology ? partOf(*technology).label : Text::tr("Other")),
                 Number{item.first, 1}, QString::fromStdString(technology ? sizeUnitOf(*technology) : ""),
                 Number{item.second.price}, Number{item.second.subsidy}, Number{1.0 * item.second.lifetimeYears}});
        }
    }
    return table;
}

Table gainsByYear(const Comparison& all, std::size_t best) {
    const Appraisal& appraisal = all.appraisals[best];
    Table table{translated(Text::tr("Gains of %1 by year (%2)").arg(all.quoted(best)).arg(all.currency)),
                {translated(Text::tr("Year"))}};
    for (const CostGroup& group : costGroups())
        table.headings += translated(group.label);
    table.headings << translated(Text::tr("Sum")) << translated(Text::tr("Discounted"));
    const std::vector<double> today = discounted(appraisal.returns.gains, appraisal.flows.economics().discountRate);
    for (int year = 0; year < std::ssize(today); ++year) {
        std::vector<Cell>& cells = table.rows.emplace_back(1, Number{1.0 * year});
        for (const CostGroup& group : costGroups()) {
            double gain = 0;
            for (const Kind kind : group.kinds)
                gain += all.appraisals[0].flows.of(kind)[year] - appraisal.flows.of(kind)[year];
            cells.emplace_back(Number{gain});
        }
        cells.insert(cells.end(), {Number{appraisal.returns.gains[year]}, Number{today[year]}});
    }
    return table;
}

QString headlineOf(const Comparison& all, std::size_t best) {
    if (all.appraisals[best].isColder())
        return translated(Text::tr("No scenario keeps the rooms as warm as they are."));
    const double gain = all.appraisals[best].returns.netPresentValue;
    const bool isAlone = all.names.size() == 2;
    const Text sentence = std::abs(gain) < 0.5 ? Text::tr("%1 neither gains nor loses over %3 years.")
                          : gain > 0           ? (isAlone ? Text::tr("%1 pays: it gains %2 over %3 years.")
                                                          : Text::tr("%1 pays best: it gains %2 over %3 years."))
                          : isAlone            ? Text::tr("%1 does not pay: it loses %2 over %3 years.")
                                               : Text::tr("No scenario pays. %1 loses the least, %2 over %3 years.");
    return translated(sentence.arg(all.quoted(best))
                          .arg(moneyText(std::abs(gain), all.currency))
                          .arg(all.appraisals[best].flows.economics().years));
}

AnalysisResult run(const Study& study, ResultCache& cache, const RunOptions& options) {
    FigureWork work(study, cache, options);
    const Economics economics = economicsTable().read(study.record().part("economics"));
    const Costs costs = costsOf(study);
    Comparison all = coursesOf(study);
    all.inventories = inventoriesOf(work, all.courses);
    const auto rankOf = [&](std::size_t index) {
        return std::pair(all.appraisals[index].isColder(), all.appraisals[index].annualCost);
    };
    std::size_t best = 1;
    for (std::size_t index = 0; index < all.courses.size(); ++index) {
        all.appraisals.push_back(appraise(all.inventories[index], all.inventories[0], economics, costs));
        all.notices += noticesOf(all.quoted(index), all.appraisals[index], all.currency);
        if (index > 1 && rankOf(index) < rankOf(best))
            best = index;
    }
    const std::vector<Sensitivity> sensitivities = all.appraisals[best].isColder()
                                                       ? std::vector<Sensitivity>()
                                                       : sensitivitiesOf(work, all.courses[best], all.courses[0]);

    Presentation view{(headlineOf(all, best) + u' ' + scopeOf(study, all.households)).trimmed(), {}, all.notices};
    if (!all.appraisals[best].isColder())
        view.keyFigures = keyFiguresOf(all.appraisals[best], all.currency);
    view.sections.push_back(
        {.title = translated(Text::tr("Side by side")), .tables = {sideBySide(all)}, .diagrams = {annualCosts(all)}});
    view.sections.push_back({.title = translated(Text::tr("Cash flow")),
                             .tables = {purchases(all, costs), gainsByYear(all, best)},
                             .diagrams = {runningGains(all)}});
    std::erase_if(view.sections.back().tables, [](const Table& table) { return table.rows.empty(); });
    if (!sensitivities.empty())
        view.sections.push_back(tornadoSection(sensitivities, all.quoted(best),
                                               all.appraisals[best].returns.netPresentValue, all.currency));

    JsonWriter json;
    writeOutcome(json.beginObject().key("baseline").beginObject(), all.appraisals[0].year);
    json.key("annual_cost").figure(all.appraisals[0].annualCost).endObject().key("scenarios").beginList();
    for (int index = 1; index < all.names.size(); ++index) {
        writeAppraisal(json.beginObject().key("name").text(all.names[index].toStdString()), all.appraisals[index]);
        json.key("gains").figures(all.appraisals[index].returns.gains).endObject();
    }
    json.endList().key("best");
    if (all.appraisals[best].isColder())
        json.verbatim("null");
    else
        json.text(all.names[static_cast<qsizetype>(best)].toStdString());
    writeSensitivities(json, sensitivities);
    return {view, finished(json, all.notices)};
}

} // namespace

std::string nameIn(const Record& record, const char* kind, int index) {
    return wordsIn(record, "name", std::string(kind) + '-' + std::to_string(index + 1));
}

Text moneyMethod() {
    return Text::tr(
        "Money is counted without general inflation. Investment and subsidy fall today, and all else at the end of its "
        "year. What wears out is "
        "bought again at today's price, without subsidy; the life that is left at the end is credited in proportion. "
        "Devices that are there today are "
        "paid for, but need upkeep and replacement too. The capacity that a battery loses by age and use is made good "
        "at its price. "
        "The envelope is priced by area and thickness (Kleinebrahm et al. 2023, eq. 5). Default prices are from the "
        "Danish Energy Agency and others, as "
        "compiled in technology-data (doi:10.5281/zenodo.3994163), or are assumptions. They are not quotations.");
}

Analysis scenarioAnalysis() {
    return {"scenarios",
            Text::tr("Scenarios"),
            {Text::tr("Each scenario is operated for a year, and compared with the buildings as they are under plain "
                      "rules. That year stands for every year of the period."),
             moneyMethod()},
            {"economics", "costs"},
            run};
}

} // namespace hearthplan
