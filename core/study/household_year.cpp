#include "study/household_year.h"

#include "study/wording.h"

#include <algorithm>
#include <functional>

namespace hearthplan {
namespace {

constexpr double noticeableKwh = 0.01;

bool occurs(const HouseholdResult& result, double Flows::*member) {
    return result.simulation.summary.year.*member >= noticeableKwh ||
           (result.sems && result.sems->summary.year.*member >= noticeableKwh);
}

/// Turns totals into a Sankey diagram. Both modes get the same nodes.
class EnergyFlows {
public:
    EnergyFlows(const Household& household, const HouseholdResult& result, const Totals& year)
        : year_(year), sankey_{{}, QStringLiteral("kWh"), nodesOf(household)},
          use_(occurs(result, &Flows::batteryChargeKwh) ? InUse : Electricity),
          heat_(occurs(result, &Flows::elementHeatKwh) ? Heat : Generator) {
        linkElectricity();
        linkHeat();
        for (const Node store : {Battery, Vehicle})
            close(store, Stored);
        for (const Node device : {Generator, Element, BufferTank, HotWaterTank})
            close(device, Ambient);
        std::erase_if(sankey_.links, [](const Sankey::Link& link) { return link.value < noticeableKwh; });
    }

    [[nodiscard]] const Sankey& sankey() const { return sankey_; }

private:
    enum Node {
        Pv,
        Grid,
        PublicCharging,
        Stored,
        Fuel,
        Ambient,
        Electricity,
        Battery,
        InUse,
        Vehicle,
        Generator,
        Element,
        Heat,
        BufferTank,
        HotWaterTank,
        Export,
        Appliances,
        Cooling,
        Driving,
        SpaceHeating,
        HotWater,
        Losses
    };

    /// In the order of Node.
    static std::vector<Sankey::Node> nodesOf(const Household& household) {
        const auto node = [](const Text& name, Hue hue) { return Sankey::Node{translated(name), hue}; };
        return {
            node(Text::tr("PV"), Hue::Pv),
            node(Text::tr("Grid"), Hue::Grid),
            node(Text::tr("Public charging"), Hue::Vehicle),
            node(Text::tr("Stored before"), Hue::Neutral),
            node(Text::tr("Fuel"), Hue::Fuel),
            node(Text::tr("Ambient heat"), Hue::Outdoor),
            node(Text::tr("Electricity"), Hue::Grid),
            node(Text::tr("Battery"), Hue::Battery),
            node(Text::tr("In use"), Hue::Grid),
            node(Text::tr("Vehicle"), Hue::Vehicle),
            node(household.heating.isHeatPump() ? Text::tr("Heat pump") : Text::tr("Heat generator"), Hue::Generator),
            node(Text::tr("Heating element"), Hue::Element),
            node(Text::tr("Heat"), Hue::Generator),
            node(Text::tr("Buffer tank"), Hue::SpaceHeating),
            node(Text::tr("Hot water tank"), Hue::HotWater),
            node(Text::tr("Export"), Hue::Export),
            node(Text::tr("Appliances"), Hue::Appliances),
            node(Text::tr("Cooling"), Hue::Cooling),
            node(Text::tr("Driving"), Hue::Vehicle),
            node(Text::tr("Space heating"), Hue::SpaceHeating),
            node(Text::tr("Hot water"), Hue::HotWater),
            node(Text::tr("Losses"), Hue::Neutral)};
    }

    void link(Node from, Node to, double kwh) {
        if (from != to && kwh > 0)
            sankey_.links.push_back({from, to, kwh});
    }

    [[nodiscard]] double surplusKwh(Node node) const {
        double kwh = 0;
        for (const Sankey::Link& link : sankey_.links)
            kwh += (link.to == node ? link.value : 0) - (link.from == node ? link.value : 0);
        return kwh;
    }

    /// What a device takes and does not give is lost; what it gives beyond that comes from `source`.
    void close(Node device, Node source) {
        const double kwh = surplusKwh(device);
        link(device, Losses, kwh);
        link(source, device, -kwh);
    }

    void linkElectricity() {
        // A flow back from the vehicle would close a circle, so it is set against the vehicle's charging.
        const double intoVehicleKwh = year_.vehicleChargeKwh - year_.vehicleDischargeKwh;
        const double broughtHomeKwh = std::max(0.0, -intoVehicleKwh);
        const double publicHomeKwh = std::min(broughtHomeKwh, year_.publicChargeKwh);
        link(use_, Vehicle, intoVehicleKwh);
        link(PublicCharging, Vehicle, year_.publicChargeKwh - publicHomeKwh);
        link(PublicCharging, Electricity, publicHomeKwh);
        link(Stored, Electricity, broughtHomeKwh - publicHomeKwh);
        link(Vehicle, Driving, year_.drivingKwh);

        // Export is PV's own, unless it must have passed through a store.
        const double pvKwh = year_.pvKwh - year_.pvCurtailedKwh;
        const double besideBatteryKwh = year_.gridImportKwh + pvKwh + broughtHomeKwh - year_.batteryChargeKwh;
        const double pvExportKwh = std::max(0.0, std::min({year_.gridExportKwh, pvKwh, besideBatteryKwh}));
        link(Pv, Export, pvExportKwh);
        link(Pv, Electricity, pvKwh - pvExportKwh);
        link(Grid, Electricity, year_.gridImportKwh);
        const double circlingKwh = std::max(0.0, -besideBatteryKwh); // between the battery and the vehicle
        link(Electricity, Battery, year_.batteryChargeKwh - circlingKwh);
        link(Battery, use_, year_.batteryDischargeKwh - circlingKwh);
        link(Electricity, use_, besideBatteryKwh - pvExportKwh);

        link(use_, Export, year_.gridExportKwh - pvExportKwh);
        link(use_, Appliances, year_.appliancesKwh);
        link(use_, Cooling, year_.coolingElectricityKwh);
        link(use_, Generator, year_.generatorElectricityKwh);
        link(use_, Element, year_.elementElectricityKwh);
    }

    void linkHeat() {
        link(Fuel, Generator, year_.fuelKwh);
        link(Generator, heat_, year_.generatorHeatKwh);
        link(Element, heat_, year_.elementHeatKwh);
        link(heat_, SpaceHeating, year_.spaceHeatingKwh - year_.spaceTankDischargeKwh);
        link(heat_, BufferTank, year_.spaceTankChargeKwh);
        link(BufferTank, SpaceHeating, year_.spaceTankDischargeKwh);
        link(heat_, HotWater, year_.hotWaterKwh - year_.hotWaterTankDischargeKwh);
        link(heat_, HotWaterTank, year_.hotWaterTankChargeKwh);
        link(HotWaterTank, HotWater, year_.hotWaterTankDischargeKwh);
    }

    const Totals& year_;
    Sankey sankey_;
    Node use_;  ///< where electricity is handed out
    Node heat_; ///< and heat
};

struct Mode {
    QString name;
    Hue hue;
    const Operation* operation; ///< null while it is being computed
};

using Modes = std::array<Mode, 2>;
using StepValue = std::function<double(const Flows&)>;

Profile profileOf(const Mode& mode, const StepValue& valueIn) {
    if (mode.operation == nullptr || !mode.operation->schedule)
        return {};
    Profile values(mode.operation->schedule->size());
    std::ranges::transform(*mode.operation->schedule, values.begin(), std::cref(valueIn));
    return values;
}

DiagramRow flowRow(const Household& household, const HouseholdResult& result, const Modes& modes) {
    DiagramRow row{translated(Text::tr("Where the year's energy comes from and goes")), {}, {}, true};
    for (const Mode& mode : modes) {
        Sankey sankey =
            mode.operation ? EnergyFlows(household, result, mode.operation->summary.year).sankey() : Sankey();
        sankey.title = mode.name;
        row.diagrams.emplace_back(std::move(sankey));
    }
    QStringList notes(translated(Text::tr("Losses include what is left in the stores at the end of the year.")));
    if (occurs(result, &Flows::pvCurtailedKwh))
        notes += translated(Text::tr("PV is shown after curtailment."));
    if (occurs(result, &Flows::vehicleDischargeKwh))
        notes += translated(Text::tr("What the vehicle gives back is set against its charging."));
    if (occurs(result, &Flows::petrolLitres))
        notes += translated(Text::tr("Petrol is not shown."));
    row.note = notes.join(u' ');
    return row;
}

/// A mode that is still being computed has a set without points.
XyPlot durationCurves(const Text& title, const Modes& modes, const TimeAxis& axis, const StepValue& kwIn) {
    XyPlot plot{translated(title), translated(Text::tr("Hours of the year")), QStringLiteral("kW")};
    for (const Mode& mode : modes)
        plot.sets.push_back(durationCurve(mode.name, mode.hue, profileOf(mode, kwIn), axis));
    if (std::ranges::all_of(plot.sets, [](const PointSet& curve) { return curve.y.empty(); }))
        plot.sets.clear();
    return plot;
}

DiagramRow heatMapRow(const Text& title, const Modes& modes, HeatMap map, const StepValue& valueIn) {
    DiagramRow row{translated(title), {}, {}, true};
    for (const Mode& mode : modes) {
        map.title = mode.name;
        map.values = profileOf(mode, valueIn);
        row.diagrams.emplace_back(map);
    }
    return row;
}

} // namespace

PointSet durationCurve(const QString& name, Hue hue, Profile kw, const TimeAxis& axis) {
    std::ranges::sort(kw, std::greater());
    Profile hours(kw.size());
    for (int step = 0; step < std::ssize(hours); ++step)
        hours[step] = (step + 1) * axis.stepHours();
    return {name, hue, PointSet::Style::Line, std::move(hours), std::move(kw)};
}

std::vector<DiagramRow> yearDiagrams(const Household& household, const HouseholdResult& result, const TimeAxis& axis) {
    const Modes modes{{{translated(Text::tr("Simulation")), Hue::Simulation, &result.simulation},
                       {translated(Text::tr("SEMS")), Hue::Sems, result.sems ? &*result.sems : nullptr}}};
    const double stepHours = axis.stepHours();
    const auto netGridKw = [=](const Flows& step) { return (step.gridImportKwh - step.gridExportKwh) / stepHours; };
    const auto generatorKw = [=](const Flows& step) { return step.generatorHeatKwh / stepHours; };

    DiagramRow durations{
        translated(Text::tr("Duration curves")),
        {},
        translated(Text::tr("For how many hours the power is at least this high. Export is negative."))};
    durations.diagrams.emplace_back(durationCurves(Text::tr("Net grid power"), modes, axis, netGridKw));
    if (occurs(result, &Flows::generatorHeatKwh))
        durations.diagrams.emplace_back(durationCurves(Text::tr("Heat from the generator"), modes, axis, generatorKw));

    std::vector<DiagramRow> rows;
    rows.push_back(flowRow(household, result, modes));
    rows.push_back(std::move(durations));
    rows.push_back(heatMapRow(Text::tr("Net grid power by day and hour: import above zero, export below"), modes,
                              {{}, QStringLiteral("kW"), axis, {}, Hue::Grid, Hue::Pv}, netGridKw));
    rows.push_back(heatMapRow(Text::tr("Indoor temperature by day and hour"), modes,
                              {{}, QStringLiteral("°C"), axis, {}, Hue::Indoor, Hue::Outdoor}, &Flows::indoorC));
    return rows;
}

} // namespace hearthplan
