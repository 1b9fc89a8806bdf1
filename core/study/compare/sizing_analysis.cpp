#include "study/compare/comparisons.h"

#include "model/fields/planning_tables.h"
#include "model/fields/tables.h"
#include "study/compare/appraisal_output.h"
#include "study/compare/size_study.h"
#include "study/notices.h"
#include "study/wording.h"

#include <cmath>

namespace hearthplan {
namespace {

/// How a size is named and shown.
struct Dimension {
    std::string key;
    Text label;
    std::string unit;
    int decimals = 0;
    Hue hue = Hue::Neutral;

    [[nodiscard]] QString heading() const { return headingOf(translated(label), QString::fromStdString(unit)); }
    [[nodiscard]] Text amount(double size) const { return Text::tr("%1 %2").arg(figureText(size, decimals)).arg(unit); }
};

Dimension dimensionOf(std::optional<Sized> device, const Household& household) {
    if (!device)
        return {"insulation_cm", Text::tr("Insulation"), "cm", 0, Hue::Fuel};
    const std::array<Dimension, sizedCount> all{
        {{"pv_kw", Text::tr("PV"), "kWp", 1, Hue::Pv},
         {"battery_kwh", Text::tr("Battery"), "kWh", 1, Hue::Battery},
         {"space_heating_tank_l", Text::tr("Buffer tank"), "l", 0, Hue::Element},
         {"hot_water_tank_l", Text::tr("Hot water tank"), "l", 0, Hue::HotWater},
         {"heating_kw", household.heating.isHeatPump() ? Text::tr("Heat pump") : Text::tr("Heating"), "kW", 1,
          Hue::Generator}}};
    return all[static_cast<std::size_t>(*device)];
}

XyPlot plotOf(const CostCurve& curve, const Dimension& dimension, const std::string& currency) {
    PointSet line{translated(dimension.label), dimension.hue, PointSet::Style::DottedLine};
    for (const SizedHouse& point : curve.points) {
        line.x.push_back(curve.sizeOf(point));
        line.y.push_back(point.annualCost);
    }
    const double size = curve.sizeOf(curve.optimum);
    const PointSet best{translated(Text::tr("Cheapest")),
                        Hue::Sems,
                        PointSet::Style::Highlight,
                        {size},
                        {curve.optimum.annualCost},
                        {size == 0 ? translated(Text::tr("none")) : translated(dimension.amount(size))}};
    return {line.name, dimension.heading(), unitWith("¤/a", currency), {line, best}};
}

Section curvesSection(const SizeStudy& sizes, const Household& household, const std::string& currency) {
    Section section{
        .title = translated(Text::tr("Cost curves")),
        .text = sizes.settings.others == OtherSizes::Optimal
                    ? translated(Text::tr("Along each curve the other sizes are those of the joint optimum. A curve "
                                          "starts where the rooms can be kept warm."))
                    : translated(
                          Text::tr("Along each curve the other sizes are as entered, so its cheapest point can differ "
                                   "from the joint optimum. A curve starts where the rooms can be kept warm."))};
    for (const CostCurve& curve : sizes.curves) {
        if (section.diagrams.empty() || section.diagrams.back().diagrams.size() == 2)
            section.diagrams.push_back({translated(Text::tr("Full annual cost against size"))});
        section.diagrams.back().diagrams.emplace_back(plotOf(curve, dimensionOf(curve.device, household), currency));
    }
    return section;
}

Section optimumSection(const SizeStudy& sizes, const Household& household, const std::string& currency) {
    Table table{translated(Text::tr("All sizes chosen together")),
                {QString(), translated(Text::tr("As entered")), translated(Text::tr("Optimum")),
                 translated(Text::tr("Largest on offer"))}};
    table.note =
        translated(Text::tr("Both are bought new and run by a perfect SEMS, within the same band of comfort."));
    for (const CostCurve& curve : sizes.curves) {
        const Dimension dimension = dimensionOf(curve.device, household);
        const auto cell = [&](const SizedHouse& house) {
            return curve.device || house.insulationCm ? Cell(Number{curve.sizeOf(house), dimension.decimals})
                                                      : Cell(Number{std::nan("")});
        };
        table.rows.push_back(
            {dimension.heading(), cell(sizes.asEntered), cell(sizes.optimum), cell(curve.points.back())});
    }
    const auto add = [&](const Text& label, const char* unit, double (*valueOf)(const SizedHouse&)) {
        const auto cell = [&](const SizedHouse& house) {
            return Number{house.result.keepsComfort ? valueOf(house) : std::nan("")};
        };
        table.rows.push_back({headingOf(translated(label), unitWith(unit, currency)), cell(sizes.asEntered),
                              cell(sizes.optimum), Number{std::nan("")}});
    };
    add(Text::tr("Investment"), "¤", [](const SizedHouse& house) { return house.investment; });
    add(Text::tr("Running cost"), "¤/a", [](const SizedHouse& house) { return house.result.runningCost; });
    add(Text::tr("Full annual cost"), "¤/a", [](const SizedHouse& house) { return house.annualCost; });
    add(Text::tr("Grid import"), "kWh/a", [](const SizedHouse& house) { return house.result.gridImportKwh; });
    add(Text::tr("CO₂"), "kg/a", [](const SizedHouse& house) { return house.result.co2Kg; });
    return {translated(Text::tr("Joint optimum")), {}, {table}};
}

QStringList noticesOf(const SizeStudy& sizes, const Household& household) {
    QStringList notices;
    const SizingResult& optimum = sizes.optimum.result;
    if (!optimum.keepsComfort)
        return notices;
    if (!sizes.asEntered.result.keepsComfort)
        notices += translated(Text::tr(
            "The heating as entered cannot keep the rooms warm, so curves that hold it at that size have gaps."));
    if (sizes.asEntered.result.overImportLimitKwh >= 1)
        notices += translated(Text::tr("The sizes as entered break the import limit. Keeping it comes before the cost, "
                                       "and curves leave out sizes that break it further."));
    if (optimum.isOnlyBound)
        notices += translated(Text::tr("Where the price is below the feed-in tariff or zero, these costs are a lower "
                                       "bound that no meter would show."));
    if (!optimum.isProven)
        notices += translated(Text::tr("The solver could not prove these sizes optimal."));
    const auto generator = static_cast<std::size_t>(Sized::Generator);
    if (optimum.sizes[generator] < 0.8 * sizes.asEntered.result.sizes[generator] && household.heating.capacityKw > 0)
        notices += translated(Text::tr("The optimal heating is just enough for this weather year, with perfect "
                                       "foresight. Add a reserve, or a heating element, for a colder one."));
    return notices;
}

void writeHouse(JsonWriter& json, const SizedHouse& house, const Household& household) {
    json.beginObject();
    for (std::size_t index = 0; index < sizedCount; ++index)
        json.key(dimensionOf(static_cast<Sized>(index), household).key).figure(house.result.sizes[index]);
    json.key("insulation_cm")
        .figure(house.insulationCm.value_or(std::nan("")))
        .key("investment")
        .figure(house.investment);
    json.key("running_cost")
        .figure(house.result.runningCost)
        .key("annual_cost")
        .figure(house.annualCost)
        .key("co2_kg")
        .figure(house.result.co2Kg);
    json.key("keeps_comfort")
        .flag(house.result.keepsComfort)
        .key("proven_optimal")
        .flag(house.result.isProven)
        .endObject();
}

void writeSizes(JsonWriter& json, const SizeStudy& sizes, const Household& household) {
    writeHouse(json.key("household").text(household.name).key("as_entered"), sizes.asEntered, household);
    writeHouse(json.key("optimum"), sizes.optimum, household);
    json.key("curves").beginList();
    for (const CostCurve& curve : sizes.curves) {
        const Dimension dimension = dimensionOf(curve.device, household);
        const PointSet line = plotOf(curve, dimension, {}).sets.front();
        json.beginObject()
            .key("name")
            .text(dimension.key)
            .key("sizes")
            .figures(line.x)
            .key("annual_costs")
            .figures(line.y);
        json.key("best_size")
            .figure(curve.sizeOf(curve.optimum))
            .key("best_annual_cost")
            .figure(curve.optimum.annualCost)
            .endObject();
    }
    json.endList();
}

Text verdictOn(double shareOfMost) {
    if (shareOfMost < 0.05)
        return shareOfMost == 0 ? Text::tr("does not pay") : Text::tr("hardly any pays");
    return shareOfMost > 0.999 ? Text::tr("the most on offer") : Text::tr("optimum");
}

AnalysisResult run(const Study& study, ResultCache& cache, const RunOptions& options) {
    JsonWriter json;
    json.beginObject();
    if (householdCount(study) == 0)
        return {{translated(Text::tr("There is no building to size."))}, finished(json, {})};

    FigureWork work(study, cache, options);
    const SizeStudy sizes = studySizes(work);
    const Household household = study.household(sizes.household);
    const std::string currency = currencyOf(study);
    Presentation view{.notices = costNotices(study) + noticesOf(sizes, household)};
    writeSizes(json, sizes, household);
    if (!sizes.optimum.result.keepsComfort) {
        view.headline =
            translated(Text::tr("No size on offer keeps “%1” warm. Give it a heating, or offer a larger one.")
                           .arg(household.name));
        return {view, finished(json, {view.headline})};
    }

    const Text headline = sizes.asEntered.result.keepsComfort
                              ? Text::tr("With all sizes chosen together, “%1” costs %2 a year in all. Its present "
                                         "sizes, bought new and with a SEMS too, cost %3.")
                              : Text::tr("With all sizes chosen together, “%1” costs %2 a year in all.");
    view.headline = translated(headline.arg(household.name)
                                   .arg(moneyText(sizes.optimum.annualCost, currency))
                                   .arg(moneyText(sizes.asEntered.annualCost, currency)));
    for (const CostCurve& curve : sizes.curves) {
        const Dimension dimension = dimensionOf(curve.device, household);
        const double size = curve.sizeOf(sizes.optimum);
        const bool isAsEntered = !curve.device && !sizes.optimum.insulationCm;
        view.keyFigures.push_back(
            {translated(dimension.label),
             QString::fromStdString(dimension.unit),
             {isAsEntered ? std::nan("") : size, dimension.decimals},
             {},
             translated(Text::tr("In the joint optimum.")),
             translated(isAsEntered ? Text::tr("as entered") : verdictOn(size / curve.sizeOf(curve.points.back())))});
    }
    if (!sizes.curves.empty())
        view.sections.push_back(curvesSection(sizes, household, currency));
    view.sections.push_back(optimumSection(sizes, household, currency));
    return {view, finished(json, view.notices)};
}

} // namespace

Analysis sizingAnalysis() {
    return {"sizing",
            Text::tr("Sizes"),
            {Text::tr("The sizes of PV, battery, tanks and heat generator are chosen together with a year of their "
                      "operation, in one linear programme for each level of insulation. "
                      "Everything counts as bought today. The rooms stay in a fixed band from the set point up, so "
                      "that a cold house cannot win. A battery's power and a "
                      "tank's losses grow in proportion to its size. Price growth and the CO₂ price enter as the "
                      "constant prices that are worth the same."),
             moneyMethod()},
            {"economics", "costs"},
            run};
}

} // namespace hearthplan
