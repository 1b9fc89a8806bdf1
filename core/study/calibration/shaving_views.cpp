#include "study/calibration/shaving_views.h"

#include "model/arithmetic.h"
#include "study/diagram_data.h"
#include "study/household_charts.h"
#include "study/wording.h"

namespace hearthplan {
namespace {

QString labelOf(Controller controller) {
    const std::array labels{Text::tr("Without a store"), Text::tr("Rules"), Text::tr("Optimal")};
    return translated(labels[static_cast<std::size_t>(controller)]);
}

Hue hueOf(Controller controller) {
    constexpr std::array hues{Hue::Appliances, Hue::Grid, Hue::Sems};
    return hues[static_cast<std::size_t>(controller)];
}

Profile drawnKw(const ShavedConnection& shaved, Controller controller) {
    Profile kw = shaved.under(controller).netKw;
    if (shaved.isHeat)
        std::ranges::for_each(kw, [](double& value) { value = std::max(0.0, value); });
    return kw;
}

Chart monthlyPeaks(const ShavedConnection& shaved) {
    Chart chart{{}, QStringLiteral("kW"), monthNames()};
    for (const Controller controller : controllers)
        chart.traces.push_back(
            {labelOf(controller), hueOf(controller), Mark::Bar, shaved.under(controller).monthlyPeaksKw});
    return chart;
}

Chart heatSupply(const ShavingYear& year, const ShavedConnection& heat) {
    const Profile& storeKw = heat.under(Controller::Rules).storeKw;
    const Cascade::Output output = year.cascade.dispatch(storeKw);
    Chart chart{{}, QStringLiteral("kW"), year.axis};
    if (sumOf(output.solarKw) > 0)
        chart.traces.push_back({translated(Text::tr("Solar heat")), Hue::Pv, Mark::StackUp, output.solarKw});
    constexpr std::array pumpHues{Hue::Vehicle, Hue::Generator, Hue::Cooling};
    for (std::size_t pump = 0; pump < output.pumpKw.size(); ++pump)
        chart.traces.push_back({translated(Text::tr("Heat pump %1").arg(static_cast<double>(pump + 1))),
                                pumpHues[pump % pumpHues.size()], Mark::StackUp, output.pumpKw[pump]});
    chart.traces.push_back(
        {translated(Text::tr("District heat")), Hue::Fuel, Mark::StackUp, drawnKw(heat, Controller::Rules)});
    for (const double sign : {-1, 1}) {
        Trace& trace = chart.traces.emplace_back(
            Trace{translated(Text::tr("Store")), Hue::Battery, sign < 0 ? Mark::StackUp : Mark::StackDown, storeKw});
        std::ranges::for_each(trace.values, [sign](double& kw) { kw = std::max(0.0, sign * kw); });
    }
    return chart;
}

/// The three days that end with the first failure's, or else with the year's peak (Korpela et al., figures 5 and 7).
DiagramRow hardestDays(const ShavingYear& year, const ShavedConnection& shaved) {
    constexpr int dayCount = 3;
    const Profile& loadKw = shaved.connection.loadKw;
    const int hardest = shaved.failures.empty() ? static_cast<int>(std::ranges::max_element(loadKw) - loadKw.begin())
                                                : std::ranges::max(shaved.failures, {}, &Failure::overKwh).firstStep;
    const int stepsPerDay = year.axis.stepsPerDay();
    const int first = stepsPerDay * std::clamp(hardest / stepsPerDay - 1, 0, year.axis.dayCount() - dayCount);
    const auto line = [&](const QString& name, Hue hue, const Profile& values) {
        PointSet set{name, hue};
        for (int step = 0; step < dayCount * stepsPerDay; ++step) {
            set.x.push_back(step * year.axis.stepHours());
            set.y.push_back(values[first + step]);
        }
        return set;
    };
    const QString hours = translated(Text::tr("Hours from %1").arg(timeStampOf(year.axis, first).toStdString()));
    XyPlot power{translated(Text::tr("Power")), hours, QStringLiteral("kW")};
    for (const Controller controller : {Controller::None, Controller::Rules})
        power.sets.push_back(line(labelOf(controller), hueOf(controller), drawnKw(shaved, controller)));
    const XyPlot level{
        translated(Text::tr("In the store")),
        hours,
        QStringLiteral("kWh"),
        {line(labelOf(Controller::Rules), hueOf(Controller::Rules), shaved.under(Controller::Rules).levelKwh)}};
    return {shaved.failures.empty() ? translated(Text::tr("Around the year's peak"))
                                    : translated(Text::tr("Around the worst failure")),
            {power, level}};
}

DiagramRow storeCurveOf(const ShavedConnection& shaved) {
    PointSet curve{translated(Text::tr("Needed")), Hue::Battery, PointSet::Style::DottedLine};
    for (const NeededStore& point : shaved.curve) {
        curve.x.push_back(point.limitKw);
        curve.y.push_back(point.capacityKwh);
    }
    XyPlot plot{{}, translated(Text::tr("Limit (kW)")), QStringLiteral("kWh"), {curve}};
    if (shaved.hasStore()) {
        plot.sets.push_back({translated(Text::tr("This store")),
                             Hue::Sems,
                             PointSet::Style::Highlight,
                             {shaved.lowestLimitKw},
                             {shaved.connection.store.capacityKwh},
                             {translated(Text::tr("holds %1 kW").arg(figureText(shaved.lowestLimitKw, 1)))}});
    }
    return {translated(Text::tr("The store that a limit needs")),
            {plot},
            translated(Text::tr("The store must also deliver the difference between the limit and the peak of %1 kW. "
                                "One that lies above the curve lacks power, not capacity.")
                           .arg(figureText(shaved.connection.peakKw(), 1)))};
}

Table failureTable(const ShavingYear& year, const ShavedConnection& shaved) {
    constexpr std::size_t mostListed = 10;
    std::vector<Failure> worst = shaved.failures;
    std::ranges::stable_sort(worst, std::greater(), &Failure::overKwh);
    worst.resize(std::min(worst.size(), mostListed));
    std::ranges::sort(worst, {}, &Failure::firstStep);
    Table table{translated(Text::tr("When %1 kW is not held").arg(figureText(shaved.limitKw, 1))),
                {translated(Text::tr("From")), translated(Text::tr("Over it (h)")), translated(Text::tr("Peak (kW)")),
                 translated(Text::tr("Excess (kWh)")), translated(Text::tr("Outdoors (°C)")),
                 translated(Text::tr("Why"))}};
    for (const Failure& failure : worst) {
        const Text why = !shaved.hasStore()    ? Text::tr("no store")
                         : !failure.wasTooWeak ? Text::tr("store empty")
                         : failure.wasEmpty    ? Text::tr("store empty and too weak")
                                               : Text::tr("store too weak");
        table.rows.push_back({timeStampOf(year.axis, failure.firstStep), Number{failure.hoursOver, 2},
                              Number{failure.peakKw, 1}, Number{failure.overKwh, 1},
                              Number{meanOutdoorC(year, failure), 1}, translated(why)});
    }
    if (worst.size() < shaved.failures.size())
        table.note =
            translated(Text::tr("These are the worst of %1.").arg(static_cast<double>(shaved.failures.size())));
    return table;
}

} // namespace

Text nameOf(const ShavedConnection& shaved) {
    return shaved.isHeat ? Text::tr("District heat") : Text::tr("Grid");
}

double meanOutdoorC(const ShavingYear& year, const Failure& failure) {
    return meanOf(
        std::span(year.cascade.outdoorC).subspan(failure.firstStep, failure.lastStep - failure.firstStep + 1));
}

Section overviewSection(const ShavingYear& year, const std::string& currency) {
    Section section{translated(Text::tr("Peaks"))};
    Table table{translated(Text::tr("The year")),
                {QString(), labelOf(Controller::None), labelOf(Controller::Rules), labelOf(Controller::Optimal)}};
    const auto addRow = [&](const Text& heading, int decimals, const std::function<double(Controller)>& figureOf) {
        std::vector<Cell>& cells = table.rows.emplace_back(1, translated(heading));
        for (const Controller controller : controllers)
            cells.emplace_back(Number{figureOf(controller), decimals});
    };
    const auto addConnection = [&](const ShavedConnection& shaved) {
        section.charts.push_back(
            {translated(Text::tr("%1: the peak of each month").arg(nameOf(shaved))), {monthlyPeaks(shaved)}});
        const auto add = [&](const Text& heading, int decimals, double ShavedYear::*member) {
            addRow(heading.arg(nameOf(shaved)).arg(currency), decimals,
                   [&](Controller controller) { return shaved.under(controller).*member; });
        };
        add(Text::tr("%1: peak (kW)"), 1, &ShavedYear::peakKw);
        add(Text::tr("%1: bought (kWh)"), 0, &ShavedYear::drawnKwh);
        add(Text::tr("%1: peak charges (%2)"), 0, &ShavedYear::peakCost);
        add(Text::tr("%1: energy (%2)"), 0, &ShavedYear::energyCost);
    };
    addConnection(year.electricity);
    if (year.heat)
        addConnection(*year.heat);
    addRow(Text::tr("Bills (%1)").arg(currency), 0, [&](Controller controller) { return year.costUnder(controller); });
    table.note = translated(
        Text::tr("The rules hold one limit all year. The optimal controller knows the whole year and seeks the "
                 "lowest bill, so its saving is a bound. "
                 "The stores' own cost is not counted."));
    section.tables.push_back(std::move(table));
    return section;
}

Section operationSection(const ShavingYear& year, const ShavedConnection& shaved) {
    Chart power{{}, QStringLiteral("kW"), year.axis};
    Chart level{{}, QStringLiteral("kWh"), year.axis};
    for (const Controller controller : controllers) {
        if (controller != Controller::None && !shaved.hasStore())
            continue;
        power.traces.push_back({labelOf(controller), hueOf(controller), Mark::Steps, drawnKw(shaved, controller)});
        if (controller != Controller::None)
            level.traces.push_back(
                {labelOf(controller), hueOf(controller), Mark::EndLine, shaved.under(controller).levelKwh});
    }
    power.traces.push_back({translated(Text::tr("Limit")), Hue::Neutral, Mark::DashedLine,
                            Profile(year.axis.stepCount(), shaved.limitKw)});

    Section section{translated(shaved.isHeat ? Text::tr("Heat") : nameOf(shaved)),
                    {{translated(Text::tr("Power taken")), {power}}}};
    if (shaved.hasStore())
        section.charts.push_back({translated(Text::tr("In the store")), {level}});
    if (shaved.isHeat)
        section.charts.push_back({translated(Text::tr("Heat under the rules")), {heatSupply(year, shaved)}});
    else
        section.charts.push_back(
            {translated(Text::tr("Outdoor temperature")),
             {{{},
               QStringLiteral("°C"),
               year.axis,
               {{translated(Text::tr("Outdoors")), Hue::Outdoor, Mark::Line, year.cascade.outdoorC}}}}});
    return section;
}

Section limitSection(const ShavingYear& year, const ShavedConnection& shaved) {
    Section section{shaved.isHeat ? translated(Text::tr("Heat limit")) : translated(Text::tr("Grid limit"))};
    if (shaved.isLimitEntered) {
        const NeededStore& needed = shaved.needed;
        const Text need = needed.powerKw == 0 ? Text::tr("The load stays under %1 kW without a store.")
                          : std::isnan(needed.capacityKwh)
                              ? Text::tr("No store would hold %1 kW: there is too little headroom to charge it.")
                              : Text::tr("To hold %1 kW all year takes a store of %2 kWh and %3 kW.");
        section.text = translated(need.arg(figureText(shaved.limitKw, 1))
                                      .arg(figureText(std::ceil(10 * needed.capacityKwh) / 10, 1))
                                      .arg(figureText(needed.powerKw, 1)));
    }
    if (shaved.curve.empty())
        return section;
    if (shaved.hasStore())
        section.diagrams.push_back(hardestDays(year, shaved));
    section.diagrams.push_back(storeCurveOf(shaved));
    if (!shaved.failures.empty())
        section.tables.push_back(failureTable(year, shaved));
    return section;
}

} // namespace hearthplan
