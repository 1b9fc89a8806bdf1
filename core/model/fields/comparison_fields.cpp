#include "model/fields/planning_tables.h"
#include "model/fields/tables.h"

namespace hearthplan {
namespace {

/// Every part of a household but its shape, each of which may be left as it is.
void addChanges(FieldTable<Change>& t) {
    std::vector<Choice> devices;
    for (Part part : householdTable().parts) {
        if (part.key == "geometry")
            continue;
        if (part.presence == Presence::Always)
            part.presence = Presence::Optional;
        else
            devices.push_back({part.key, part.label});
        part.help = {};
        part.isChange = true;
        t.parts.push_back(std::move(part));
    }
    t.add(&Change::without, "without", Text::tr("Take out"),
          Text::tr("Devices that go. One that is also given starts afresh."))
        .someOf(std::move(devices))
        .ifEmpty(Text::tr("nothing"));

    constexpr Range amountRange{0, 1e12};
    t.add(&Change::investment, "investment", Text::tr("Other investment"), "¤", amountRange,
          Text::tr("Per building, for whatever has no price under the costs: radiators, scaffolding, a changed thermal "
                   "zone."))
        .byDefault(0.0)
        .advanced();
    t.add(&Change::lifetimeYears, "lifetime_years", Text::tr("Its lifetime"), "a", {1, 200},
          Text::tr("Of the other investment."))
        .byDefault(40)
        .advanced();
    t.add(&Change::subsidy, "subsidy", Text::tr("Lump-sum subsidy"), "¤", amountRange,
          Text::tr("Per building, on top of the shares under the costs."))
        .byDefault(0.0)
        .advanced();
}

const Component& matrixComponentTable() {
    static const auto table = [] {
        Field name{"name", Text::tr("Name"), "", {}, Text::tr("What its options are options for."), FieldKind::Words};
        Field held{
            "held",
            Text::tr("Held"),
            "",
            {},
            Text::tr(
                "Pathways and the cheapest combination keep its first option, as for a comfort that nobody gives up."),
            FieldKind::Flag};
        return Component{{name.ifEmpty(Text::tr("by its position")), held.byDefault(0.0)},
                         {{"options", Text::tr("Options"), Presence::List, &optionTable(),
                           Text::tr("The first that is ticked is what is there today.")}}};
    }();
    return table;
}

} // namespace

const FieldTable<Change>& scenarioTable() {
    static const auto table = [] {
        FieldTable<Change> t;
        t.add(&Change::name, "name", Text::tr("Name"), Text::tr("Names the scenario in results."))
            .ifEmpty(Text::tr("by its position"));
        t.add(&Change::households, "households", Text::tr("Buildings"), Text::tr("Those that the scenario changes."))
            .ofHouseholds()
            .ifEmpty(Text::tr("all"));
        t.add(&Change::control, "control", Text::tr("Control"),
              Text::tr("A realistic SEMS plans on forecasts. A perfect one knows the whole year, so its saving is an "
                       "upper bound."))
            .oneOf({{std::string("rules"), Text::tr("Plain rules")},
                    {std::string("rolling"), Text::tr("Realistic SEMS")},
                    {std::string("sems"), Text::tr("Perfect SEMS")}});
        addChanges(t);
        return t;
    }();
    return table;
}

const FieldTable<Change>& optionTable() {
    static const auto table = [] {
        FieldTable<Change> t;
        t.add(&Change::name, "name", Text::tr("Name"), Text::tr("Names the option in results."))
            .ifEmpty(Text::tr("by its position"));
        t.add(&Change::isTicked, "ticked", Text::tr("Ticked"),
              Text::tr("An option that is not ticked is kept, but not run."))
            .byDefault(1)
            .hidden();
        addChanges(t);
        return t;
    }();
    return table;
}

const FieldTable<MatrixSettings>& matrixTable() {
    static const auto table = [] {
        FieldTable<MatrixSettings> t;
        t.add(&MatrixSettings::households, "households", Text::tr("Buildings"),
              Text::tr("Each combination is applied to all of them, and their results are added up by weight."))
            .ofHouseholds()
            .ifEmpty(Text::tr("all"));
        t.add(
             &MatrixSettings::order, "pathway_by", Text::tr("Pathway by"),
             Text::tr(
                 "Each step of the pathway is the change that lowers this cost the most. Both are in the JSON output."))
            .oneOf({{std::string("operating_cost"), Text::tr("Operating cost")},
                    {std::string("full_cost"), Text::tr("Full cost")}});
        t.add(&MatrixSettings::focus, "interaction_of", Text::tr("Interaction of"),
              Text::tr("The name of the component whose saving is plotted against each of the others."))
            .ifEmpty(Text::tr("the one that varies most"))
            .advanced();
        t.parts.push_back({"components", Text::tr("Components"), Presence::List, &matrixComponentTable()});
        return t;
    }();
    return table;
}

const FieldTable<SizingSettings>& sizingTable() {
    static const auto table = [] {
        FieldTable<SizingSettings> t;
        t.add(&SizingSettings::household, "household", Text::tr("Building"),
              Text::tr("The one whose devices are sized."))
            .ofHouseholds()
            .ifEmpty(Text::tr("the first"));
        t.add(&SizingSettings::others, "others", Text::tr("Other sizes"),
              Text::tr("What the other devices are, along the curve of one."))
            .oneOf({{std::string("as_entered"), Text::tr("As entered")},
                    {std::string("optimal"), Text::tr("At the joint optimum")}});
        const Text help =
            Text::tr("The largest size on offer, and the end of its curve. 0 leaves the device as it is.");
        const Text byDemand = Text::tr("by demand");
        t.add(&SizingSettings::mostPvKw, "max_pv_kw", Text::tr("PV up to"), "kWp", powerRangeKw, help)
            .ifEmpty(Text::tr("the roof"));
        t.add(&SizingSettings::mostBatteryKwh, "max_battery_kwh", Text::tr("Battery up to"), "kWh", {0, 1'000'000},
              help)
            .ifEmpty(byDemand);
        t.add(&SizingSettings::mostSpaceTankL, "max_space_heating_tank_l", Text::tr("Buffer tank up to"), "l",
              {0, 10'000'000}, help)
            .ifEmpty(byDemand);
        t.add(&SizingSettings::mostHotWaterTankL, "max_hot_water_tank_l", Text::tr("Hot water tank up to"), "l",
              {0, 10'000'000}, help)
            .ifEmpty(byDemand);
        t.add(&SizingSettings::mostGeneratorKw, "max_heating_kw", Text::tr("Heating up to"), "kW", powerRangeKw, help)
            .ifEmpty(byDemand);
        t.add(&SizingSettings::mostInsulationCm, "max_insulation_cm", Text::tr("Insulation up to"), "cm", {0, 100},
              Text::tr("On walls, roof and floor alike, in four steps. 0 leaves the envelope as it is."))
            .byDefault(24);
        t.add(&SizingSettings::points, "points", Text::tr("Points on a curve"), "", {3, 41},
              Text::tr("Each takes one optimisation of the year."))
            .byDefault(7)
            .advanced();
        return t;
    }();
    return table;
}

} // namespace hearthplan
