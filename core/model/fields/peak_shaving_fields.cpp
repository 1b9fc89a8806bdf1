#include "model/fields/calibration_fields.h"

#include "model/fields/tables.h"

namespace hearthplan {
namespace {

constexpr Range storeRangeKwh{0, 1e7};

template <class Settings>
void addConnectionFields(FieldTable<Settings>& t, const Text& measuredHelp) {
    t.add(&Settings::limitKw, "limit_kw", Text::tr("Limit"), "kW", powerRangeKw,
          Text::tr("The rules discharge the store above this power."))
        .ifEmpty(Text::tr("the lowest that holds"));
    t.add(&Settings::peakChargePerKw, "peak_charge_per_kw", Text::tr("Peak charge"), "¤/kW", {0, 1e7},
          Text::tr("Paid on the highest quarter of an hour of each period."))
        .byDefault(0.0);
    t.add(&Settings::chargePeriod, "peak_charge_period", Text::tr("Charged each"),
          Text::tr("The period of the peak charge."))
        .oneOf({{std::string("month"), Text::tr("Month")}, {std::string("year"), Text::tr("Year")}});
    t.add(&Settings::measuredKwh, "measured_kwh", Text::tr("Measured load"), "kWh", {0, 1e6}, measuredHelp)
        .amount()
        .ifEmpty(Text::tr("the building's"));
}

template <class Settings>
void addStoreFields(FieldTable<Settings>& t, double efficiency, double lossSharePerDay) {
    t.add(&Settings::storeKw, "store_kw", Text::tr("Store power"), "kW", powerRangeKw,
          Text::tr("For charging and for discharging."))
        .byDefault(powerRangeKw.max)
        .ifEmpty(Text::tr("no limit"));
    t.add(&Settings::chargeEfficiency, "charge_efficiency", Text::tr("Charge efficiency"), "", efficiencyRange,
          Text::tr("The share that reaches the store."))
        .byDefault(efficiency)
        .advanced();
    t.add(&Settings::dischargeEfficiency, "discharge_efficiency", Text::tr("Discharge efficiency"), "", efficiencyRange,
          Text::tr("The share that comes out of it."))
        .byDefault(efficiency)
        .advanced();
    t.add(&Settings::lossSharePerDay, "loss_share_per_day", Text::tr("Loss a day"), "", {0, 0.9},
          Text::tr("The share of its content that the store loses in a day."))
        .byDefault(lossSharePerDay)
        .advanced();
    t.add(&Settings::initialShare, "initial_share", Text::tr("Full at the start"), "", share,
          Text::tr("The share of its capacity on 1 January."))
        .byDefault(1)
        .advanced();
}

const FieldTable<ConnectionSettings>& electricityTable() {
    static const auto table = [] {
        FieldTable<ConnectionSettings> t;
        addConnectionFields(t, Text::tr("Takes the place of the building's electricity, its own PV included. What is "
                                        "listed here comes on top."));
        t.add(&ConnectionSettings::storeKwh, "store_kwh", Text::tr("Battery"), "kWh", storeRangeKwh,
              Text::tr("Its usable capacity. The building's own battery is not used here."))
            .byDefault(0.0);
        addStoreFields(t, 0.95, 0);
        return t;
    }();
    return table;
}

const FieldTable<HeatConnectionSettings>& heatTable() {
    static const auto table = [] {
        using Settings = HeatConnectionSettings;
        FieldTable<Settings> t;
        addConnectionFields(t, Text::tr("Takes the place of the building's demand for space heat and hot water."));
        t.add(&Settings::pricePerKwh, "price_per_kwh", Text::tr("Heat price"), "¤/kWh", costRange,
              Text::tr("Of district heat."))
            .byDefault(0.13);
        t.add(&Settings::storeType, "type", Text::tr("Store"),
              Text::tr("A latent store is given by its energy, a water store by its volume."))
            .oneOf({{std::string("latent"), Text::tr("Latent")}, {std::string("water"), Text::tr("Water")}});
        t.add(&Settings::storeKwh, "store_kwh", Text::tr("Capacity"), "kWh", storeRangeKwh,
              Text::tr("The heat that it holds."))
            .byDefault(0.0)
            .onlyFor({"latent"});
        t.add(&Settings::volumeL, "volume_l", Text::tr("Volume"), "l", {0, 1e8}, Text::tr("The water in the store."))
            .byDefault(1000)
            .onlyFor({"water"});
        t.add(&Settings::spreadK, "spread_k", Text::tr("Spread"), "K", {1, 100},
              Text::tr("Between the full and the empty store."))
            .byDefault(20)
            .onlyFor({"water"});
        addStoreFields(t, 1, 0.02);
        t.add(&Settings::chargesFromNetwork, "charges_from_network", Text::tr("Charge from the network"),
              Text::tr("Besides what the heat pumps and the sun have to spare. Without heat pumps it always does."))
            .byDefault(0.0);
        return t;
    }();
    return table;
}

const FieldTable<ScheduledLoad>& loadTable() {
    static const auto table = [] {
        FieldTable<ScheduledLoad> t;
        t.add(&ScheduledLoad::name, "name", Text::tr("Name"), Text::tr("Names the load in the report."))
            .ifEmpty(Text::tr("by its position"));
        t.add(&ScheduledLoad::powerKw, "power_kw", Text::tr("Power"), "kW", powerRangeKw, Text::tr("While it is on."))
            .byDefault(10);
        t.add(&ScheduledLoad::fromH, "from_h", Text::tr("From"), "h", {0, 24},
              Text::tr("The time of day, in standard time."))
            .byDefault(17);
        t.add(&ScheduledLoad::toH, "to_h", Text::tr("Until"), "h", {0, 24},
              Text::tr("On the next day, unless it is later than the start."))
            .byDefault(22);
        t.add(&ScheduledLoad::days, "days", Text::tr("Days"), Text::tr("On which it starts."))
            .oneOf({{std::string("all"), Text::tr("Every day")},
                    {std::string("weekdays"), Text::tr("Weekdays")},
                    {std::string("weekends"), Text::tr("Weekends")}});
        t.add(&ScheduledLoad::onMinutes, "on_minutes", Text::tr("On for"), "min", {1, 1440},
              Text::tr("At a stretch, as under a thermostat."))
            .byDefault(15);
        t.add(&ScheduledLoad::offMinutes, "off_minutes", Text::tr("Then off for"), "min", {0, 1440},
              Text::tr("0 if it runs through."))
            .byDefault(0.0);
        return t;
    }();
    return table;
}

const FieldTable<CascadePump>& pumpTable() {
    static const auto table = [] {
        FieldTable<CascadePump> t;
        t.add(&CascadePump::capacityKw, "capacity_kw", Text::tr("Capacity"), "kW", powerRangeKw,
              Text::tr("The largest heat output."))
            .byDefault(10);
        t.add(&CascadePump::source, "type", Text::tr("Source"), Text::tr("Where it takes its heat from."))
            .oneOf({{std::string("ground"), Text::tr("Ground")}, {std::string("air"), Text::tr("Air")}});
        t.add(&CascadePump::supplyC, "supply_c", Text::tr("Supply temperature"), "°C", {20, 100},
              Text::tr("The temperature of its heat."))
            .byDefault(45);
        t.add(&CascadePump::carnotFactor, "carnot_factor", Text::tr("Carnot factor"), "", {0.05, 1},
              Text::tr("The share of the ideal COP that the heat pump reaches."))
            .byDefault(0.4)
            .advanced();
        t.add(&CascadePump::groundC, "ground_c", Text::tr("Ground temperature"), "°C", {-20, 50},
              Text::tr("The source temperature, all year."))
            .byDefault(10)
            .onlyFor({"ground"})
            .advanced();
        return t;
    }();
    return table;
}

const FieldTable<SolarCollector>& collectorTable() {
    static const auto table = [] {
        FieldTable<SolarCollector> t;
        t.add(&SolarCollector::areaM2, "area_m2", Text::tr("Area"), "m²", {0, 1e6},
              Text::tr("The aperture of the collectors."))
            .byDefault(10);
        t.add(&SolarCollector::tiltDeg, "tilt_deg", Text::tr("Tilt"), "°", {0, 90}, Text::tr("0 is flat."))
            .byDefault(45);
        t.add(&SolarCollector::azimuthDeg, "azimuth_deg", Text::tr("Azimuth"), "°", {0, 360},
              Text::tr("90 is east and 180 south."))
            .byDefault(180);
        t.add(&SolarCollector::opticalEfficiency, "optical_efficiency", Text::tr("Optical efficiency"), "",
              efficiencyRange, Text::tr("The efficiency without heat loss."))
            .byDefault(0.75)
            .advanced();
        t.add(&SolarCollector::lossWM2K, "loss_w_m2k", Text::tr("Heat loss"), "W/(m² K)", {0, 30},
              Text::tr("About 4 for flat plates and 1.5 for vacuum tubes."))
            .byDefault(4)
            .advanced();
        t.add(&SolarCollector::fluidC, "fluid_c", Text::tr("Fluid"), "°C", {10, 150},
              Text::tr("The mean temperature in the collector."))
            .byDefault(50)
            .advanced();
        return t;
    }();
    return table;
}

} // namespace

const FieldTable<PeakShavingSettings>& peakShavingTable() {
    static const auto table = [] {
        using Settings = PeakShavingSettings;
        FieldTable<Settings> t;
        t.add(&Settings::household, "household", Text::tr("Building"),
              Text::tr("Whose load is shaved, unless it is measured."))
            .ofHouseholds()
            .ifEmpty(Text::tr("the first"));
        t.addPart(&Settings::electricity, "electricity", Text::tr("Grid and battery"), Presence::Always,
                  electricityTable());
        t.addPart(&Settings::loads, "loads", Text::tr("Scheduled loads"), Presence::List, loadTable(),
                  Text::tr("Electricity by the clock, on top of the building's."));
        t.addPart(&Settings::pv, "pv", Text::tr("More PV"), Presence::OneOrMore, pvTable(),
                  Text::tr("Besides the building's own."));
        t.addPart(&Settings::heat, "heat", Text::tr("District heat and store"), Presence::Always, heatTable(),
                  Text::tr("With anything entered here, or heat pumps or collectors below, these replace the "
                           "building's own heating."));
        t.addPart(&Settings::heatPumps, "heat_pumps", Text::tr("Heat pumps"), Presence::List, pumpTable(),
                  Text::tr("In order of priority. District heat covers the rest."));
        t.addPart(&Settings::collectors, "solar_thermal", Text::tr("Solar thermal"), Presence::OneOrMore,
                  collectorTable(), Text::tr("Its heat is used first."));
        return t;
    }();
    return table;
}

} // namespace hearthplan
