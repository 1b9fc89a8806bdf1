#include "model/fields/community_fields.h"

#include "model/fields/tables.h"

namespace hearthplan {
namespace {

Text shareHelp() {
    return Text::tr(
        "Its part of the static key and of the shared plant, from 0 to 1. Those without one divide what is left.");
}

const FieldTable<MemberSettings>& memberTable() {
    static const auto table = [] {
        FieldTable<MemberSettings> t;
        t.add(&MemberSettings::household, "household", Text::tr("Building"), Text::tr("The member that this is about."))
            .ofHouseholds()
            .ifEmpty(Text::tr("none"));
        t.add(&MemberSettings::row, "row", Text::tr("Row"), "", {1, 1'000'000},
              Text::tr("Or else its row of the matrix, in the order of the JSON output."))
            .ifEmpty(Text::tr("none"))
            .kind = FieldKind::Integer;
        t.add(&MemberSettings::takesPart, "member", Text::tr("Member"), Text::tr("Whether it takes part."))
            .byDefault(1);
        t.add(&MemberSettings::hasSems, "sems", Text::tr("SEMS"), Text::tr("Whether it optimises its own bill."))
            .ifEmpty(Text::tr("the community's"))
            .kind = FieldKind::Flag;
        t.add(&MemberSettings::share, "share", Text::tr("Share"), "", share, shareHelp())
            .ifEmpty(Text::tr("by the community's rule"));
        return t;
    }();
    return table;
}

const FieldTable<MeasuredMember>& meterTable() {
    static const auto table = [] {
        constexpr Range rangeKwh{0, 1'000'000};
        FieldTable<MeasuredMember> t;
        t.add(&MeasuredMember::name, "name", Text::tr("Name"), Text::tr("Names the member in results."))
            .ifEmpty(Text::tr("by its position"));
        t.add(&MeasuredMember::importKwh, "import_kwh", Text::tr("Import"), "kWh", rangeKwh,
              Text::tr("What it takes from the grid in each step."))
            .amount()
            .byDefault(0.0);
        t.add(&MeasuredMember::exportKwh, "export_kwh", Text::tr("Export"), "kWh", rangeKwh,
              Text::tr("What it feeds in."))
            .amount()
            .byDefault(0.0);
        t.add(&MeasuredMember::share, "share", Text::tr("Share"), "", share, shareHelp())
            .ifEmpty(Text::tr("by the community's rule"));
        return t;
    }();
    return table;
}

void addSharingFields(FieldTable<Community>& t) {
    t.add(&Community::rule, "rule", Text::tr("Rule"), Text::tr("Who gets the shared energy, and who the gain."))
        .oneOf({{std::string("aggregator"), Text::tr("Aggregator")},
                {std::string("static"), Text::tr("Static key")},
                {std::string("proportional"), Text::tr("Proportional key")},
                {std::string("mid_market"), Text::tr("Mid-market price")},
                {std::string("shapley"), Text::tr("Shapley value")}});
    t.add(&Community::bidFactor, "bid_factor", Text::tr("Bid factor"), "", {0, 100},
          Text::tr("An aggregator buys at this multiple of the feed-in tariff."))
        .byDefault(1);
    t.add(&Community::askFactor, "ask_factor", Text::tr("Ask factor"), "", {0, 100},
          Text::tr("An aggregator sells at this multiple of the electricity price."))
        .byDefault(1);
    t.add(&Community::sharedPricePerKwh, "shared_price_per_kwh", Text::tr("Agreed price"), "¤/kWh", priceRange,
          Text::tr("What takers pay givers under a static or a proportional key, before fees."))
        .ifEmpty(Text::tr("the feed-in"));
    t.add(&Community::gridFeePerKwh, "grid_fee_per_kwh", Text::tr("Grid fee"), "¤/kWh", costRange,
          Text::tr("The part of the electricity price that is the grid fee. Shared energy bears it too."))
        .byDefault(0.0);
    t.add(&Community::gridFeeReduction, "grid_fee_reduction", Text::tr("Of that, waived"), "", share,
          Text::tr("The share of the grid fee that shared energy is spared."))
        .byDefault(0.0);
    t.add(&Community::taxPerKwh, "tax_per_kwh", Text::tr("Taxes"), "¤/kWh", costRange,
          Text::tr("The part of the electricity price that is taxes and levies. Shared energy bears them too."))
        .byDefault(0.0);
    t.add(&Community::taxReduction, "tax_reduction", Text::tr("Of those, waived"), "", share,
          Text::tr("The share of the taxes that shared energy is spared."))
        .byDefault(0.0);
    t.add(&Community::shareBasis, "shares_by", Text::tr("Shares by"),
          Text::tr("The static key, and the members' parts in the shared plant."))
        .oneOf(
            {{std::string("consumption"), Text::tr("Annual import")}, {std::string("equal"), Text::tr("Equal parts")}})
        .advanced();
    t.add(&Community::shapleyPairs, "shapley_samples", Text::tr("Shapley samples"), "", {2, 100'000},
          Text::tr("The random orders of joining that are tried, each with its reverse, above 14 members."))
        .byDefault(200)
        .advanced();
}

void addBatteryFields(FieldTable<Community>& t) {
    t.add(&Community::batteryKwh, "battery_kwh", Text::tr("Battery"), "kWh", {0, 1e9},
          Text::tr("The aggregator's own, or else the members' shared one."))
        .byDefault(0.0);
    t.add(&Community::controlsMemberBatteries, "controls_member_batteries", Text::tr("Uses members' batteries"),
          Text::tr("Their unused capacity may be filled too."))
        .byDefault(0.0);
    t.add(&Community::batteryKw, "battery_kw", Text::tr("Battery power"), "kW", {0, 1e9},
          Text::tr("For charging and discharging, the members' capacity included."))
        .ifEmpty(Text::tr("no limit"))
        .advanced();
    t.add(&Community::chargeEfficiency, "charge_efficiency", Text::tr("Charge efficiency"), "", efficiencyRange,
          Text::tr("The share that reaches the store."))
        .byDefault(0.95)
        .advanced();
    t.add(&Community::dischargeEfficiency, "discharge_efficiency", Text::tr("Discharge efficiency"), "",
          efficiencyRange, Text::tr("The share that leaves the store as electricity."))
        .byDefault(0.95)
        .advanced();
    t.add(&Community::curveMostKwh, "curve_max_kwh", Text::tr("Curve up to"), "kWh", {0, 1e9},
          Text::tr("The largest battery on the curve of profit against size."))
        .ifEmpty(Text::tr("by the surplus"))
        .advanced();
    t.add(&Community::curvePoints, "curve_points", Text::tr("Sizes on the curve"), "", {1, 200},
          Text::tr("In equal steps, besides no battery."))
        .byDefault(12)
        .advanced();
    t.add(&Community::otherPricePerKwh, "curve_price_per_kwh", Text::tr("Second price"), "¤/kWh", priceRange,
          Text::tr("The curve is drawn at this electricity price too."))
        .ifEmpty(Text::tr("the mean, if it varies"))
        .advanced();
}

} // namespace

const FieldTable<Community>& communityTable() {
    static const auto table = [] {
        FieldTable<Community> t;
        t.add(&Community::source, "members_from", Text::tr("Members are"),
              Text::tr("The study's buildings, or one of them in every combination of the scenario matrix."))
            .oneOf({{std::string("households"), Text::tr("Buildings")},
                    {std::string("matrix"), Text::tr("Rows of the matrix")}});
        t.add(&Community::households, "households", Text::tr("Buildings"), Text::tr("Those that are members."))
            .ofHouseholds()
            .ifEmpty(Text::tr("all"))
            .hidden();
        t.add(&Community::haveSems, "sems", Text::tr("All with SEMS"),
              Text::tr("Each member optimises its own bill, unless it says otherwise."))
            .byDefault(0.0);
        addSharingFields(t);
        addBatteryFields(t);
        t.addPart(&Community::pv, "pv", Text::tr("Shared PV"), Presence::OneOrMore, pvTable());
        t.addPart(&Community::members, "members", Text::tr("Single members"), Presence::List, memberTable(),
                  Text::tr("What holds for one member alone."));
        t.addPart(&Community::meters, "meters", Text::tr("Measured members"), Presence::List, meterTable(),
                  Text::tr("Each is a member besides the modelled ones, on the site's tariff."));
        return t;
    }();
    return table;
}

const FieldTable<CoordinationSettings>& coordinationTable() {
    static const auto table = [] {
        FieldTable<CoordinationSettings> t;
        t.add(&CoordinationSettings::transformerKw, "transformer_kw", Text::tr("Transformer"), "kW", {0, 10'000'000},
              Text::tr("The limit on the community's net import and export. Export beyond it is curtailed."))
            .ifEmpty(Text::tr("no limit"));
        t.add(&CoordinationSettings::tolerance, "tolerance", Text::tr("Tolerance"), "", {0.0001, 0.5},
              Text::tr("The search ends once the cost is proven to be within this share of the best possible."))
            .byDefault(0.01);
        return t;
    }();
    return table;
}

} // namespace hearthplan
