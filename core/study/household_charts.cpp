#include "study/household_charts.h"

#include "study/wording.h"

#include <QLocale>

#include <numeric>

namespace hearthplan {
namespace {

QString simulationLabel() {
    return translated(Text::tr("Simulation"));
}

QString semsLabel() {
    return translated(Text::tr("SEMS"));
}

Trace lineOf(const Text& name, Hue hue, const Schedule& schedule, double Flows::*member, Mark mark = Mark::Line) {
    return {translated(name), hue, mark, columnOf(schedule, member)};
}

} // namespace

struct HouseholdCharts::Flow {
    Text name;
    Hue hue;
    Mark mark;
    double Flows::*member;
    double Flows::*less = nullptr;

    [[nodiscard]] double kwhIn(const Flows& flows) const { return flows.*member - (less ? flows.*less : 0); }
};

QStringList monthNames() {
    QStringList names;
    for (int month = 1; month <= 12; ++month)
        names += QLocale().standaloneMonthName(month, QLocale::ShortFormat);
    return names;
}

HouseholdCharts::HouseholdCharts(const Household& household, const HouseholdResult& result, const TimeAxis& axis,
                                 QString currency)
    : household_(household), result_(result), axis_(axis), currency_(std::move(currency)) {}

std::vector<HouseholdCharts::Flow> HouseholdCharts::occurring(std::vector<Flow> flows) const {
    constexpr double noticeableKwh = 0.05;
    std::erase_if(flows, [&](const Flow& flow) {
        return flow.kwhIn(result_.simulation.summary.year) < noticeableKwh &&
               !(result_.sems && flow.kwhIn(result_.sems->summary.year) >= noticeableKwh);
    });
    return flows;
}

std::vector<HouseholdCharts::Flow> HouseholdCharts::electricityFlows() const {
    const Text generator = household_.heating.isHeatPump() ? Text::tr("Heat pump") : Text::tr("Electric heating");
    return occurring({
        {Text::tr("Appliances"), Hue::Appliances, Mark::StackUp, &Flows::appliancesKwh},
        {generator, Hue::Generator, Mark::StackUp, &Flows::generatorElectricityKwh},
        {Text::tr("Heating element"), Hue::Element, Mark::StackUp, &Flows::elementElectricityKwh},
        {Text::tr("Cooling"), Hue::Cooling, Mark::StackUp, &Flows::coolingElectricityKwh},
        {Text::tr("Battery"), Hue::Battery, Mark::StackUp, &Flows::batteryChargeKwh},
        {Text::tr("Vehicle"), Hue::Vehicle, Mark::StackUp, &Flows::vehicleChargeKwh},
        {Text::tr("Export"), Hue::Export, Mark::StackUp, &Flows::gridExportKwh},
        {Text::tr("PV"), Hue::Pv, Mark::StackDown, &Flows::pvKwh, &Flows::pvCurtailedKwh},
        {Text::tr("Battery"), Hue::Battery, Mark::StackDown, &Flows::batteryDischargeKwh},
        {Text::tr("Vehicle"), Hue::Vehicle, Mark::StackDown, &Flows::vehicleDischargeKwh},
        {Text::tr("Grid"), Hue::Grid, Mark::StackDown, &Flows::gridImportKwh},
    });
}

template <class Describe>
ChartRow HouseholdCharts::sideBySide(const Text& title, const QString& unit, Describe tracesOf) const {
    ChartRow row{translated(title), {{simulationLabel(), unit, axis_}, {semsLabel(), unit, axis_}}};
    if (result_.simulation.schedule)
        row.charts[0].traces = tracesOf(*result_.simulation.schedule);
    if (result_.sems && result_.sems->schedule)
        row.charts[1].traces = tracesOf(*result_.sems->schedule);
    return row;
}

ChartRow HouseholdCharts::balance(const Text& title, const std::vector<Flow>& flows) const {
    return sideBySide(title, QStringLiteral("kW"), [&](const Schedule& schedule) {
        std::vector<Trace> traces;
        for (const Flow& flow : flows) {
            Profile kw(schedule.size());
            std::ranges::transform(schedule, kw.begin(),
                                   [&](const Flows& step) { return flow.kwhIn(step) / axis_.stepHours(); });
            traces.push_back({translated(flow.name), flow.hue, flow.mark, std::move(kw)});
        }
        return traces;
    });
}

std::vector<ChartRow> HouseholdCharts::electricity() const {
    std::vector<ChartRow> rows;
    if (const std::vector<Flow> flows = electricityFlows(); !flows.empty())
        rows.push_back(balance(Text::tr("Electricity: demand above, supply below"), flows));
    const bool hasBattery = household_.battery.capacityKwh > 0;
    const bool hasVehicle = household_.vehicle.type == VehicleType::Electric && household_.vehicle.capacityKwh > 0;
    if (hasBattery || hasVehicle) {
        rows.push_back(sideBySide(Text::tr("Stored electricity"), QStringLiteral("kWh"), [&](const Schedule& schedule) {
            std::vector<Trace> traces;
            if (hasBattery)
                traces.push_back(
                    lineOf(Text::tr("Battery"), Hue::Battery, schedule, &Flows::batteryKwh, Mark::EndLine));
            if (hasVehicle)
                traces.push_back(
                    lineOf(Text::tr("Vehicle"), Hue::Vehicle, schedule, &Flows::vehicleKwh, Mark::EndLine));
            return traces;
        }));
    }
    if (!household_.tariff.electricityPerKwh.plainNumber()) {
        rows.push_back(
            sideBySide(Text::tr("Electricity price"), currency_ + QLatin1String("/kWh"), [](const Schedule& schedule) {
                return std::vector{lineOf(Text::tr("Price"), Hue::Grid, schedule, &Flows::pricePerKwh, Mark::Steps)};
            }));
    }
    return rows;
}

ChartRow HouseholdCharts::temperatures() const {
    return sideBySide(Text::tr("Temperatures"), QStringLiteral("°C"), [](const Schedule& schedule) {
        return std::vector{lineOf(Text::tr("Indoors"), Hue::Indoor, schedule, &Flows::indoorC),
                           lineOf(Text::tr("Building mass"), Hue::Fuel, schedule, &Flows::massC, Mark::EndLine),
                           lineOf(Text::tr("Outdoors"), Hue::Outdoor, schedule, &Flows::outdoorC),
                           lineOf(Text::tr("Set point"), Hue::Neutral, schedule, &Flows::minC, Mark::DashedLine)};
    });
}

std::vector<ChartRow> HouseholdCharts::heat() const {
    const Text generator = household_.heating.isHeatPump() ? Text::tr("Heat pump") : Text::tr("Heat generator");
    const std::vector<Flow> flows = occurring({
        {Text::tr("Space heating"), Hue::SpaceHeating, Mark::StackUp, &Flows::spaceHeatingKwh},
        {Text::tr("Hot water"), Hue::HotWater, Mark::StackUp, &Flows::hotWaterKwh},
        {Text::tr("Cooling"), Hue::Cooling, Mark::StackUp, &Flows::coolingKwh},
        {Text::tr("Buffer tank"), Hue::Battery, Mark::StackUp, &Flows::spaceTankChargeKwh},
        {Text::tr("Hot water tank"), Hue::Vehicle, Mark::StackUp, &Flows::hotWaterTankChargeKwh},
        {generator, Hue::Generator, Mark::StackDown, &Flows::generatorHeatKwh},
        {Text::tr("Heating element"), Hue::Element, Mark::StackDown, &Flows::elementHeatKwh},
        {Text::tr("Buffer tank"), Hue::Battery, Mark::StackDown, &Flows::spaceTankDischargeKwh},
        {Text::tr("Hot water tank"), Hue::Vehicle, Mark::StackDown, &Flows::hotWaterTankDischargeKwh},
    });
    std::vector<ChartRow> rows;
    if (!flows.empty())
        rows.push_back(balance(Text::tr("Heat: demand above, supply below"), flows));
    rows.push_back(temperatures());
    const bool hasBuffer = household_.spaceHeatingTank.volumeL > 0;
    const bool hasHotWaterTank = household_.hotWaterTank.volumeL > 0;
    if (hasBuffer || hasHotWaterTank) {
        rows.push_back(sideBySide(Text::tr("Stored heat"), QStringLiteral("kWh"), [&](const Schedule& schedule) {
            std::vector<Trace> traces;
            if (hasBuffer)
                traces.push_back(
                    lineOf(Text::tr("Buffer tank"), Hue::Battery, schedule, &Flows::spaceTankKwh, Mark::EndLine));
            if (hasHotWaterTank)
                traces.push_back(
                    lineOf(Text::tr("Hot water tank"), Hue::Vehicle, schedule, &Flows::hotWaterTankKwh, Mark::EndLine));
            return traces;
        }));
    }
    return rows;
}

ChartRow HouseholdCharts::monthlyElectricity() const {
    const auto chartOf = [&](const QString& title, const Operation* operation) {
        Chart chart{title, QStringLiteral("kWh"), monthNames()};
        for (const Flow& flow : operation ? electricityFlows() : std::vector<Flow>()) {
            Profile kwh;
            for (const Totals& month : operation->summary.months)
                kwh.push_back(flow.kwhIn(month));
            chart.traces.push_back({translated(flow.name), flow.hue, flow.mark, std::move(kwh)});
        }
        return chart;
    };
    return {translated(Text::tr("Electricity by month: demand above, supply below")),
            {chartOf(simulationLabel(), &result_.simulation),
             chartOf(semsLabel(), result_.sems ? &*result_.sems : nullptr)}};
}

std::vector<ChartRow> HouseholdCharts::year() const {
    Chart monthly{{}, currency_, monthNames()};
    Chart cumulative{{}, currency_, axis_};
    const auto add = [&](const QString& name, Hue hue, const Operation& operation) {
        Profile costs;
        for (const Totals& month : operation.summary.months)
            costs.push_back(month.cost);
        monthly.traces.push_back({name, hue, Mark::Bar, std::move(costs)});
        if (operation.schedule) {
            Profile sum = columnOf(*operation.schedule, &Flows::cost);
            std::partial_sum(sum.begin(), sum.end(), sum.begin());
            cumulative.traces.push_back({name, hue, Mark::Line, std::move(sum)});
        }
    };
    add(simulationLabel(), Hue::Simulation, result_.simulation);
    if (result_.sems)
        add(semsLabel(), Hue::Sems, *result_.sems);

    std::vector<ChartRow> rows{{translated(Text::tr("Cost by month")), {std::move(monthly)}},
                               {translated(Text::tr("Cost since 1 January")), {std::move(cumulative)}}};
    if (!electricityFlows().empty())
        rows.push_back(monthlyElectricity());
    return rows;
}

} // namespace hearthplan
