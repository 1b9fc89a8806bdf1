#include "model/fields/tables.h"

#include "model/climate_catalogue.h"

namespace hearthplan {
namespace {

constexpr const char* defaultClimate = "Potsdam";
constexpr Range irradianceRangeWm2{0, 2000};

const FieldTable<Faces<std::optional<Series>>>& facadeTable() {
    static const auto table = [] {
        auto t = facesTable<std::optional<Series>>("W/m²", irradianceRangeWm2, Text::tr("Sun on this face."));
        for (Field& field : t.fields)
            field.ifEmpty(Text::tr("computed"));
        return t;
    }();
    return table;
}

void addSiteFields(FieldTable<Weather>& t) {
    const auto ofClimate = [](double Site::*member) {
        return [member](const Record& record) {
            return findClimate(wordsIn(record, "climate", defaultClimate))->site.*member;
        };
    };
    const Text help = Text::tr("Where your own irradiance was measured. A built-in climate keeps its own position.");
    const Text assumption = Text::tr("the climate's");
    t.add(&Weather::latitudeDeg, "latitude", Text::tr("Latitude"), "° N", {-90, 90}, help)
        .derived(assumption, ofClimate(&Site::latitudeDeg))
        .advanced();
    t.add(&Weather::longitudeDeg, "longitude", Text::tr("Longitude"), "° E", {-180, 180}, help)
        .derived(assumption, ofClimate(&Site::longitudeDeg))
        .advanced();
    t.add(&Weather::elevationM, "elevation_m", Text::tr("Elevation"), "m", {-500, 9000}, help)
        .derived(assumption, ofClimate(&Site::elevationM))
        .advanced();
    t.add(&Weather::utcOffsetH, "utc_offset_h", Text::tr("Time zone"), "h", {-12, 14},
          Text::tr("Hours that the standard time of your own irradiance is ahead of UTC."))
        .derived(assumption, ofClimate(&Site::utcOffsetH))
        .advanced();
    t.add(&Weather::sunOffsetH, "sun_offset_h", Text::tr("Sampling offset"), "h", {-1, 1},
          Text::tr("How long after the middle of each step your own irradiance was sampled."))
        .byDefault(0.0)
        .advanced();
}

} // namespace

const FieldTable<TimeAxis>& timeTable() {
    static const auto table = [] {
        FieldTable<TimeAxis> t;
        t.add(&TimeAxis::year, "year", Text::tr("Year"), "", {1900, 2200},
              Text::tr("Sets the weekdays and the leap day. All times are local standard time."))
            .byDefault(TimeAxis().year);
        t.add(&TimeAxis::stepMinutes, "step_minutes", Text::tr("Time step"),
              Text::tr("Shorter steps show peaks better and take longer to optimise."))
            .oneOf({{60.0, Text::tr("60 minutes")}, {30.0, Text::tr("30 minutes")}, {15.0, Text::tr("15 minutes")}});
        return t;
    }();
    return table;
}

const FieldTable<Weather>& weatherTable() {
    static const auto table = [] {
        std::vector<Choice> places;
        for (const Climate& climate : climates())
            places.push_back({climate.name, Text::verbatim(climate.name + " (" + climate.country + ")")});
        std::ranges::sort(places, {}, [](const Choice& place) { return std::get<std::string>(place.value); });

        FieldTable<Weather> t;
        t.add(&Weather::climate, "climate", Text::tr("Climate"),
              Text::tr("A year of weather is generated from this place's monthly figures."))
            .oneOf(std::move(places))
            .byDefault(defaultClimate);
        t.add(&Weather::seed, "seed", Text::tr("Weather seed"), "", seedRange,
              Text::tr("Another number gives another year with the same monthly figures."))
            .byDefault(1);
        t.add(&Weather::albedo, "albedo", Text::tr("Ground reflectance"), "", share,
              Text::tr("The share of sunlight that the ground reflects."))
            .byDefault(0.2)
            .advanced();
        t.add(&Weather::designOutdoorC, "design_outdoor_c", Text::tr("Design temperature"), "°C", {-70, 30},
              Text::tr("The outdoor temperature for the design heat load. Enter the national standard's value if you "
                       "have it."))
            .ifEmpty(Text::tr("estimated from the weather"));
        t.add(&Weather::temperatureC, "temperature_c", Text::tr("Outdoor temperature"), "°C", {-90, 60},
              Text::tr("Your own series, in place of the climate's."))
            .ifEmpty(Text::tr("from the climate"))
            .advanced();
        t.add(&Weather::ghiWm2, "ghi_w_m2", Text::tr("Global irradiance"), "W/m²", irradianceRangeWm2,
              Text::tr("On the horizontal. Your own series, in place of the climate's."))
            .ifEmpty(Text::tr("from the climate"))
            .advanced();
        t.add(&Weather::dhiWm2, "dhi_w_m2", Text::tr("Diffuse irradiance"), "W/m²", irradianceRangeWm2,
              Text::tr("On the horizontal. Goes with your own global irradiance."))
            .ifEmpty(Text::tr("computed"))
            .advanced();
        t.add(&Weather::dniWm2, "dni_w_m2", Text::tr("Direct irradiance"), "W/m²", irradianceRangeWm2,
              Text::tr("Facing the sun. Goes with your own global and diffuse irradiance."))
            .ifEmpty(Text::tr("computed"))
            .advanced();
        t.add(&Weather::windMs, "wind_m_s", Text::tr("Wind speed"), "m/s", {0, 100}, Text::tr("Cools PV modules."))
            .ifEmpty(Text::tr("from the climate"))
            .advanced();
        addSiteFields(t);
        t.addPart(&Weather::facadeWm2, "facade_w_m2", Text::tr("Sun on the façades"), Presence::Always, facadeTable(),
                  Text::tr("Your own series, in place of what is computed from the irradiance."))
            .isAdvanced = true;
        t.addRule({"dhi_w_m2"}, [](const Weather& weather) {
            return weather.dhiWm2 && !weather.ghiWm2 ? Text::tr("needs the global irradiance too") : Text();
        });
        t.addRule({"dni_w_m2"}, [](const Weather& weather) {
            return weather.dniWm2 && !weather.dhiWm2 ? Text::tr("needs the global and diffuse irradiance too") : Text();
        });
        return t;
    }();
    return table;
}

const FieldTable<Tariff>& tariffTable() {
    static const auto table = [] {
        FieldTable<Tariff> t;
        t.add(&Tariff::electricityPerKwh, "electricity_per_kwh", Text::tr("Electricity price"), "¤/kWh", priceRange,
              Text::tr("With taxes and grid fees: flat, by time of use, or a series."))
            .byDefault(0.33);
        t.add(&Tariff::feedInPerKwh, "feed_in_per_kwh", Text::tr("Feed-in tariff"), "¤/kWh", priceRange,
              Text::tr("Paid for exported PV electricity."))
            .byDefault(0.07);
        t.add(&Tariff::fuelPerKwh, "fuel_per_kwh", Text::tr("Fuel price"), "¤/kWh", priceRange,
              Text::tr("For the boiler's fuel or district heat."))
            .ifEmpty(Text::tr("by fuel"));
        t.add(&Tariff::peakPerKwYear, "peak_per_kw_year", Text::tr("Peak charge"), "¤/(kW a)", {0, 10'000'000},
              Text::tr("Paid once a year on the largest import of any step."))
            .byDefault(0.0);
        t.add(&Tariff::importLimitKw, "import_limit_kw", Text::tr("Import limit"), "kW", powerRangeKw,
              Text::tr("The simulation reports where it breaks this limit. SEMS breaks it as little as it can."))
            .ifEmpty(Text::tr("none"))
            .advanced();
        t.add(&Tariff::exportLimitKw, "export_limit_kw", Text::tr("Export limit"), "kW", powerRangeKw,
              Text::tr("PV output beyond this limit is curtailed."))
            .ifEmpty(Text::tr("none"))
            .advanced();
        t.add(&Tariff::gridCo2KgPerKwh, "grid_co2_kg_per_kwh", Text::tr("Grid CO₂"), "kg/kWh", {0, 5},
              Text::tr("Counted on imports and public charging; exports earn no credit. The default is an assumption "
                       "near the German mix of the early 2020s."))
            .byDefault(0.38)
            .advanced();
        return t;
    }();
    return table;
}

} // namespace hearthplan
