#include "study/hub/hub_views.h"

#include "model/arithmetic.h"
#include "study/wording.h"

#include <set>

namespace hearthplan {
namespace {

/// `units` go up by thousands, and the first is `firstFactor` of the base.
Magnitude fitting(double largest, double firstFactor, std::initializer_list<Text> units) {
    double factor = firstFactor;
    const Text* unit = units.begin();
    for (; unit + 1 != units.end() && factor * std::abs(largest) >= 10'000; ++unit)
        factor /= 1000;
    return {translated(*unit), factor, factor * std::abs(largest) < 300 ? 1 : 0};
}

} // namespace

Hue hueOf(Fuel fuel) {
    constexpr std::array hues{Hue::Grid,     Hue::Fuel,       Hue::Biomass,    Hue::Element,
                              Hue::Hydrogen, Hue::Appliances, Hue::ExcessHeat, Hue::Neutral};
    return hues[static_cast<int>(fuel)];
}

Text labelOf(Fuel fuel) {
    return fuel < Fuel::Heat ? plantTypeTable().field("fuel")->choices[static_cast<int>(fuel)].label
                             : Text::tr("Excess heat");
}

Hue hueOf(const PlantType& type) {
    switch (type.kind) {
    case PlantKind::Boiler:
        return hueOf(type.fuel);
    case PlantKind::WaterHeater:
    case PlantKind::AbsorptionChiller:
        return Hue::HotWater;
    case PlantKind::Chp:
        return type.fuel == Fuel::Gas ? Hue::Element : type.fuel == Fuel::Biomass ? Hue::Battery : hueOf(type.fuel);
    case PlantKind::AirHeatPump:
        return Hue::Generator;
    case PlantKind::WaterHeatPump:
        return Hue::SpaceHeating;
    case PlantKind::AbsorptionHeatPump:
        return Hue::Vehicle;
    case PlantKind::Chiller:
        return Hue::Cooling;
    case PlantKind::Exchanger:
        return type.scale == PlantScale::Central ? Hue::ExcessHeat : Hue::DistrictHeat;
    case PlantKind::Collector:
        return Hue::Pv;
    case PlantKind::Pit:
        return Hue::Wind;
    case PlantKind::RooftopPv:
        return Hue::Pv;
    case PlantKind::FieldPv:
        return Hue::Export;
    case PlantKind::Wind:
        return Hue::Wind;
    case PlantKind::OffshoreWind:
        return Hue::HotWater;
    case PlantKind::Hydro:
    case PlantKind::PumpedHydro:
        return Hue::Cooling;
    case PlantKind::Battery:
    case PlantKind::Inverter:
        return Hue::Battery;
    case PlantKind::FuelCell:
    case PlantKind::Nuclear:
        return Hue::Vehicle;
    case PlantKind::Geothermal:
    case PlantKind::Orc:
        return Hue::Geothermal;
    case PlantKind::Electrolyser:
        return Hue::Hydrogen;
    case PlantKind::Walls:
        return Hue::SpaceHeating;
    case PlantKind::Biogas:
        return Hue::Biomass;
    default:
        return type.fuel < Fuel::Heat && type.kind != PlantKind::DryCooler ? hueOf(type.fuel) : Hue::Neutral;
    }
}

Hue hueOf(const hub::Item& item) {
    return item.type ? hueOf(*item.type) : hueOf(item.fuel);
}

std::vector<Trace> withoutTraces(std::vector<Trace> traces) {
    double largest = 0;
    for (const Trace& trace : traces)
        largest = std::max(largest, sumOf(trace.values));
    std::erase_if(traces, [&](const Trace& trace) { return sumOf(trace.values) <= 1e-3 * largest; });
    std::vector spare{Hue::Indoor,  Hue::Simulation,   Hue::Sems,       Hue::SpaceHeating,
                      Hue::Outdoor, Hue::DistrictHeat, Hue::ExcessHeat, Hue::Appliances};
    std::erase_if(spare, [&](Hue hue) { return std::ranges::count(traces, hue, &Trace::hue) > 0; });
    for (auto trace = traces.begin(); trace != traces.end() && !spare.empty(); ++trace) {
        if (std::any_of(traces.begin(), trace,
                        [&](const Trace& other) { return other.hue == trace->hue && other.name != trace->name; })) {
            trace->hue = spare.back();
            spare.pop_back();
        }
    }
    return traces;
}

Chart scaledChart(std::variant<TimeAxis, QStringList> domain, std::vector<Trace> traces,
                  const std::function<Magnitude(double)>& magnitudeOf) {
    Profile pile(traces.empty() ? 1 : traces.front().values.size());
    for (const Trace& trace : traces)
        addInto(pile, trace.values, trace.mark == Mark::StackDown ? 0 : 1);
    const Magnitude magnitude = magnitudeOf(std::ranges::max(pile));
    for (Trace& trace : traces)
        trace.values = magnitude.of(std::move(trace.values));
    return {{}, magnitude.unit, std::move(domain), std::move(traces)};
}

Table technologyTable(const QString& title, const std::vector<PlantType>& types, const std::string& currency) {
    Table table{title,
                {translated(Text::tr("Technology")), translated(Text::tr("Price (%1)").arg(currency)),
                 translated(Text::tr("Per")), translated(Text::tr("Upkeep (%/a)")),
                 translated(Text::tr("Running (%1/MWh)").arg(currency)), translated(Text::tr("Lifetime (a)")),
                 translated(Text::tr("Efficiency"))},
                {},
                translated(Text::tr("The efficiency of a compression machine is its share of the ideal COP, and that "
                                    "of CHP the electric one."))};
    std::set<std::string> listed;
    for (const PlantType& type : types) {
        const Text name = type.scale == PlantScale::House   ? Text::tr("%1, in a house")
                          : type.scale == PlantScale::Block ? Text::tr("%1, in a block")
                                                            : Text::tr("%1");
        if (listed.insert(type.id()).second) {
            table.rows.push_back({translated(name.arg(type.label)),
                                  Number{type.investment, type.investment < 50 ? 1 : 0}, QString::fromUtf8(type.unit()),
                                  Number{100 * type.upkeepShare, 1}, Number{type.variablePerMwh, 1},
                                  Number{type.lifetimeYears}, Number{type.efficiency, 2}});
        }
    }
    return table;
}

std::vector<double> Magnitude::of(std::vector<double> values) const {
    for (double& value : values)
        value *= factor;
    return values;
}

QString Magnitude::heading(const Text& label) const {
    return headingOf(translated(label), unit);
}

Text Magnitude::text(double value) const {
    return Text::tr("%1 %2").arg(figureText(factor * value, decimals)).arg(unit.toStdString());
}

Magnitude Magnitude::ofPower(double largestMw) {
    return fitting(largestMw, 1000, {Text::tr("kW"), Text::tr("MW"), Text::tr("GW")});
}

Magnitude Magnitude::ofEnergy(double largestMwh) {
    return fitting(largestMwh, 1, {Text::tr("MWh"), Text::tr("GWh"), Text::tr("TWh")});
}

Magnitude Magnitude::ofCo2(double largestT) {
    return fitting(largestT, 1, {Text::tr("t"), Text::tr("kt"), Text::tr("Mt")});
}

Magnitude Magnitude::ofMoney(double largest, const std::string& currency) {
    return fitting(largest, 1e-3,
                   {Text::tr("k%1").arg(currency), Text::tr("M%1").arg(currency), Text::tr("bn %1").arg(currency)});
}

void addToTrace(std::vector<Trace>& traces, const Trace& part) {
    const auto same = std::ranges::find_if(
        traces, [&](const Trace& trace) { return trace.name == part.name && trace.mark == part.mark; });
    if (same == traces.end())
        traces.push_back(part);
    else
        addInto(same->values, part.values);
}

} // namespace hearthplan
