#include "model/fields/tables.h"

namespace hearthplan {
namespace {

struct StoreDefaults {
    double capacityKwh;
    double sliderKwh;
    double powerKw;
    double dischargeEfficiency;
};

template <class Store>
void addStoreFields(FieldTable<Store>& t, const StoreDefaults& defaults) {
    t.add(&Store::capacityKwh, "capacity_kwh", Text::tr("Capacity"), "kWh", {0, 1'000'000},
          Text::tr("The usable energy."))
        .byDefault(defaults.capacityKwh)
        .slider(0, defaults.sliderKwh);
    t.add(&Store::chargeKw, "charge_kw", Text::tr("Charging power"), "kW", powerRangeKw,
          Text::tr("The most that it takes from the house."))
        .byDefault(defaults.powerKw);
    t.add(&Store::dischargeKw, "discharge_kw", Text::tr("Discharging power"), "kW", powerRangeKw,
          Text::tr("The most that it gives to the house."))
        .byDefault(defaults.powerKw)
        .advanced();
    t.add(&Store::chargeEfficiency, "charge_efficiency", Text::tr("Charge efficiency"), "", efficiencyRange,
          Text::tr("The share that reaches the store."))
        .byDefault(0.95)
        .advanced();
    t.add(&Store::dischargeEfficiency, "discharge_efficiency", Text::tr("Discharge efficiency"), "", efficiencyRange,
          Text::tr("The share that leaves the store as electricity."))
        .byDefault(defaults.dischargeEfficiency)
        .advanced();
    t.add(&Store::wearPerKwh, "wear_per_kwh", Text::tr("Wear cost"), "¤/kWh", costRange,
          Text::tr("Counted on each kWh that it gives to the house."))
        .byDefault(0.0)
        .advanced();
}

void addElectricVehicleFields(FieldTable<Vehicle>& t) {
    const std::size_t first = t.fields.size();
    addStoreFields(t, {.capacityKwh = 60, .sliderKwh = 120, .powerKw = 11, .dischargeEfficiency = 0.9});
    t.add(&Vehicle::kwhPerKm, "kwh_per_km", Text::tr("Consumption"), "kWh/km", {0, 5},
          Text::tr("A trip takes this, divided by the discharge efficiency, from the store."))
        .byDefault(0.17);
    t.add(&Vehicle::bidirectional, "bidirectional", Text::tr("Bidirectional"),
          Text::tr("SEMS may supply the house from the vehicle while it is at home."))
        .byDefault(0.0);
    t.add(&Vehicle::gridChargeTo, "grid_charge_to", Text::tr("Charge from grid to"), "", share,
          Text::tr("Without SEMS the vehicle charges to this share at once, and beyond it only from surplus PV."))
        .byDefault(0.6)
        .advanced();
    t.add(&Vehicle::publicPricePerKwh, "public_price_per_kwh", Text::tr("Public charging"), "¤/kWh", costRange,
          Text::tr("What a trip lacks is bought on the way at this price."))
        .byDefault(0.6)
        .advanced();
    t.add(&Vehicle::atHome, "at_home", Text::tr("At home"), "", share,
          Text::tr("1 while the vehicle is plugged in at home, else 0."))
        .ifEmpty(Text::tr("built-in profile"))
        .advanced();
    for (std::size_t index = first; index < t.fields.size(); ++index)
        t.fields[index].onlyFor({"electric"});
}

} // namespace

const FieldTable<PvArray>& pvTable() {
    static const auto table = [] {
        FieldTable<PvArray> t;
        t.add(&PvArray::peakKw, "peak_kw", Text::tr("Peak power"), "kWp", powerRangeKw,
              Text::tr("The modules' rating. One kWp takes about 5 m²."))
            .byDefault(5)
            .slider(0, 30);
        t.add(&PvArray::tiltDeg, "tilt_deg", Text::tr("Tilt"), "°", {0, 90}, Text::tr("0 is flat, 90 is a façade."))
            .byDefault(30)
            .slider(0, 90);
        t.add(&PvArray::azimuthDeg, "azimuth_deg", Text::tr("Azimuth"), "°", {0, 360},
              Text::tr("Clockwise from north: 90 is east, 180 south, 270 west."))
            .byDefault(180)
            .slider(0, 360);
        t.add(&PvArray::systemLoss, "system_loss", Text::tr("System loss"), "", share,
              Text::tr("The share lost to dirt, wiring, mismatch and ageing."))
            .byDefault(0.14)
            .advanced();
        t.add(&PvArray::temperatureCoefficientPerK, "temperature_coefficient_per_k",
              Text::tr("Temperature coefficient"), "1/K", {-0.01, 0},
              Text::tr("The change in power per kelvin of cell temperature."))
            .byDefault(-0.0037)
            .advanced();
        t.add(&PvArray::inverterEfficiency, "inverter_efficiency", Text::tr("Inverter efficiency"), "", efficiencyRange,
              Text::tr("At its rated power."))
            .byDefault(0.96)
            .advanced();
        t.add(&PvArray::dcAcRatio, "dc_ac_ratio", Text::tr("DC/AC ratio"), "", {0.5, 5},
              Text::tr("The modules' rating over the inverter's."))
            .byDefault(1.2)
            .advanced();
        t.add(&PvArray::yieldKwhPerKwp, "yield_kwh_per_kwp", Text::tr("Yield"), "kWh/kWp", {0, 2},
              Text::tr("Your own series. It replaces tilt, azimuth and losses."))
            .amount()
            .ifEmpty(Text::tr("from the weather"))
            .advanced();
        return t;
    }();
    return table;
}

const FieldTable<ElectricStore>& batteryTable() {
    static const auto table = [] {
        FieldTable<ElectricStore> t;
        addStoreFields(t, {.capacityKwh = 7, .sliderKwh = 30, .powerKw = 4.5, .dischargeEfficiency = 0.95});
        return t;
    }();
    return table;
}

const FieldTable<Vehicle>& vehicleTable() {
    static const auto table = [] {
        FieldTable<Vehicle> t;
        t.add(&Vehicle::type, "type", Text::tr("Type"),
              Text::tr("A petrol car adds only its fuel bill and CO₂, for comparison."))
            .oneOf({{std::string("electric"), Text::tr("Electric")}, {std::string("petrol"), Text::tr("Petrol")}});
        t.add(&Vehicle::annualKm, "annual_km", Text::tr("Distance a year"), "km", {0, 200'000},
              Text::tr("Spread over commutes, errands and a few long trips, to fit the occupancy."))
            .byDefault(12'000);
        addElectricVehicleFields(t);
        t.add(&Vehicle::litresPer100Km, "litres_per_100_km", Text::tr("Consumption"), "l/100 km", {0, 100},
              Text::tr("Petrol burnt on the road."))
            .byDefault(7)
            .onlyFor({"petrol"});
        t.add(&Vehicle::petrolPerLitre, "petrol_per_litre", Text::tr("Petrol price"), "¤/l", costRange,
              Text::tr("At the pump."))
            .byDefault(1.75)
            .onlyFor({"petrol"});
        t.add(&Vehicle::petrolCo2KgPerLitre, "petrol_co2_kg_per_litre", Text::tr("Petrol CO₂"), "kg/l", {0, 10},
              Text::tr("From the exhaust."))
            .byDefault(2.32)
            .onlyFor({"petrol"})
            .advanced();
        t.add(&Vehicle::distanceKm, "distance_km", Text::tr("Trips"), "km", {0, 2000},
              Text::tr("The distance driven in each step. It replaces the distance a year."))
            .amount()
            .ifEmpty(Text::tr("built-in profile"))
            .advanced();
        return t;
    }();
    return table;
}

} // namespace hearthplan
