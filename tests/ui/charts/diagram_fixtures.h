#pragma once

#include "study/diagram.h"

#include <cmath>
#include <limits>
#include <random>

namespace hearthplan::test {

inline constexpr double gap = std::numeric_limits<double>::quiet_NaN();

inline QString longName() {
    return "Replace the gas boiler with an air-source heat pump and add a 1,500 litre buffer tank in the cellar";
}

inline XyPlot costCurve() {
    return {"PV",
            "Size (kWp)",
            "€/a",
            {{"Annual cost", Hue::Sems, PointSet::Style::DottedLine, {0, 5, 10, 15}, {2000, 1700, 1650, 1600}},
             {"Optimum", Hue::Pv, PointSet::Style::Highlight, {15}, {1600}, {"Best: 15 kWp"}}}};
}

inline XyPlot cloud() {
    std::mt19937 random(1);
    PointSet dots{"Scenarios", Hue::Grid, PointSet::Style::Dots};
    for (int index = 0; index < 400; ++index) {
        dots.x.push_back(static_cast<double>(random() % 9000));
        dots.y.push_back(dots.x.back() / 5 - 700 + static_cast<double>(random() % 900));
        dots.labels += QString("Scenario %1").arg(index);
    }
    const PointSet best{"Best",        Hue::Generator,     PointSet::Style::Highlight,
                        {0, 10, 9000}, {-700, -690, 2000}, {"Cheapest", "Cleanest", longName()}};
    return {"", "CO₂ (kg/a)", "€/a", {dots, best}};
}

inline BarList savings(BarList::Layout layout) {
    return {"",
            "€/a",
            {"PV", longName(), "Battery", "Nothing known"},
            {{"Rules", Hue::Simulation, {1200, -300, 40, gap}}, {"SEMS", Hue::Sems, {1350, 420, 180}}},
            layout,
            100};
}

inline BlockChart abatement() {
    BlockChart chart{"", "CO₂ avoided (t/a)", "€/t"};
    for (const auto& [width, height] :
         {std::pair(2.0, -120.0), {0.02, -40}, {0.03, 5}, {0.02, 30}, {3, 90}, {1, 310}}) {
        const std::size_t index = chart.blocks.size();
        chart.blocks.push_back(
            {index == 4 ? longName() : QString("Measure %1").arg(QChar('A' + static_cast<int>(index))),
             distinctHue(index), width, height});
    }
    return chart;
}

/// Negative around noon, and most so in summer.
inline HeatMap sunnyYear(const TimeAxis& axis = {}) {
    HeatMap map{"Simulation", "kW", axis, {}, Hue::Grid, Hue::Pv};
    for (int step = 0; step < axis.stepCount(); ++step) {
        const double days = static_cast<double>(step) / axis.stepsPerDay();
        map.values.push_back(std::cos(days / 58.1) + 2 * std::cos(6.2832 * days));
    }
    return map;
}

/// In the order given, its two upper ribbons cross.
inline Sankey flows(double factor = 1) {
    return {"Flows",
            "kWh",
            {{"Grid", Hue::Grid},
             {"Fuel", Hue::Fuel},
             {"Boiler", Hue::Generator},
             {"Sockets", Hue::Grid},
             {"Heating", Hue::SpaceHeating},
             {"Appliances", Hue::Appliances},
             {"Idle", Hue::Neutral}},
            {{0, 3, 300 * factor}, {1, 2, 900 * factor}, {2, 4, 900 * factor}, {3, 5, 300 * factor}}};
}

/// One of each kind, with `text` wherever there is text.
inline std::vector<Diagram> allNamed(const QString& text) {
    return {XyPlot{text, text, text, {{text, Hue::Pv, PointSet::Style::Highlight, {1}, {2}, {text}}}},
            BarList{text, text, {text}, {{text, Hue::Pv, {1}}}}, BlockChart{text, text, text, {{text, Hue::Pv, 1, 2}}},
            HeatMap{text, text, {}, {1}}, Sankey{text, text, {{text}, {text}, {text}}, {{0, 1, 5}, {1, 2, 5}}}};
}

inline std::vector<Diagram> oddDiagrams() {
    constexpr double endless = std::numeric_limits<double>::infinity();
    using Style = PointSet::Style;
    return {
        XyPlot(),
        BarList(),
        BlockChart(),
        HeatMap(),
        Sankey(),
        XyPlot{"One point", "Year", "", {{"", Hue::Pv, Style::Line, {2030}, {0}}}, true},
        XyPlot{"Gaps", "", "", {{"a", Hue::Pv, Style::Line, {1, 2, gap, 4, 5}, {gap, 1, 2, endless}}}},
        XyPlot{"Vast", "", "", {{"a", Hue::Pv, Style::Dots, {-1e308, 1e308}, {-1e308, 1e308}}}},
        BarList{"Nil", "", {"a", ""}, {{"", Hue::Pv, {0, gap, 7}, {-1}, {}}}},
        BarList{"Whiskers", "€", {"a", "b"}, {{"Mean", Hue::Pv, {-4, 6}, {-9, 2}, {1, 8}}}},
        BlockChart{"Flat", "", "", {{"a", Hue::Pv, 0, 1}, {"b", Hue::Pv, 1, 0}, {"c", Hue::Pv, -1, gap}}},
        HeatMap{"Gaps", "", {}, std::vector(8760, gap)},
        HeatMap{"Constant", "", {}, std::vector(9000, -3.0)},
        Sankey{"Circle", "", {{"a"}, {"b"}}, {{0, 1, 2}, {1, 0, 1}, {0, 0, 1}, {0, 7, 1}, {0, 1, gap}, {0, 1, -1}}}};
}

} // namespace hearthplan::test
