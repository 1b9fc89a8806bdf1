#include "model/fields/calibration_fields.h"

namespace hearthplan {
namespace {

constexpr Range billRangeKwh{0, 1e10};

const FieldTable<MonthlyBills>& monthlyTable() {
    static const auto table = [] {
        const std::array<std::pair<const char*, Text>, 12> months{{{"jan", Text::tr("January")},
                                                                   {"feb", Text::tr("February")},
                                                                   {"mar", Text::tr("March")},
                                                                   {"apr", Text::tr("April")},
                                                                   {"may", Text::tr("May")},
                                                                   {"jun", Text::tr("June")},
                                                                   {"jul", Text::tr("July")},
                                                                   {"aug", Text::tr("August")},
                                                                   {"sep", Text::tr("September")},
                                                                   {"oct", Text::tr("October")},
                                                                   {"nov", Text::tr("November")},
                                                                   {"dec", Text::tr("December")}}};
        FieldTable<MonthlyBills> t;
        for (std::size_t month = 0; month < months.size(); ++month) {
            t.add(MonthlyBills::all()[month], months[month].first, months[month].second, "kWh", billRangeKwh,
                  Text::tr("The month's bill."))
                .ifEmpty(Text::tr("unknown"));
        }
        return t;
    }();
    return table;
}

const FieldTable<BoxSettings>& boxTable() {
    static const auto table = [] {
        constexpr Range sizeRange{0.1, 1e8};
        FieldTable<BoxSettings> t;
        t.add(&BoxSettings::innerAreaM2, "inner_area_m2", Text::tr("Inner area"), "m²", sizeRange,
              Text::tr("Walls and roof, from the inside. h1 refers to it."))
            .ifEmpty(Text::tr("the outer area"));
        t.add(&BoxSettings::outerAreaM2, "outer_area_m2", Text::tr("Outer area"), "m²", sizeRange,
              Text::tr("Walls and roof, from the outside. h2 refers to it."))
            .ifEmpty(Text::tr("the building's"));
        t.add(&BoxSettings::airVolumeM3, "air_volume_m3", Text::tr("Air volume"), "m³", sizeRange,
              Text::tr("Of all heated rooms."))
            .ifEmpty(Text::tr("the building's"));
        t.add(&BoxSettings::wallVolumeM3, "wall_volume_m3", Text::tr("Wall volume"), "m³", sizeRange,
              Text::tr("Of the walls and the roof."))
            .ifEmpty(Text::tr("by the thermal mass"));
        t.add(&BoxSettings::wallDensityKgM3, "wall_density_kg_m3", Text::tr("Wall density"), "kg/m³", {10, 10'000},
              Text::tr("About 500 for timber and 2300 for concrete."))
            .byDefault(2000)
            .advanced();
        t.add(&BoxSettings::wallCapacityJKgK, "wall_capacity_j_kgk", Text::tr("Wall heat capacity"), "J/(kg K)",
              {100, 10'000}, Text::tr("About 1600 for timber and 900 for masonry."))
            .byDefault(900)
            .advanced();
        return t;
    }();
    return table;
}

} // namespace

const FieldTable<CalibrationSettings>& calibrationTable() {
    static const auto table = [] {
        using Settings = CalibrationSettings;
        FieldTable<Settings> t;
        t.add(&Settings::household, "household", Text::tr("Building"), Text::tr("The one that the meter belongs to."))
            .ofHouseholds()
            .ifEmpty(Text::tr("the first"));
        t.add(&Settings::meter, "meter", Text::tr("The meter counts"),
              Text::tr("Fuel and electricity become heat by the efficiency or the COP of the building's heating."))
            .oneOf({{std::string("by_heating"), Text::tr("What the heating buys")},
                    {std::string("fuel"), Text::tr("Gas or other fuel")},
                    {std::string("heat"), Text::tr("Heat")},
                    {std::string("electricity"), Text::tr("Electricity")}});
        t.add(&Settings::readingsKwh, "readings_kwh", Text::tr("Readings"), "kWh", {0, 1e7},
              Text::tr("The use in each step of the year. They go before the bills."))
            .amount()
            .ifEmpty(Text::tr("none"));
        t.add(&Settings::annualKwh, "annual_kwh", Text::tr("Annual bill"), "kWh", billRangeKwh,
              Text::tr("Used where there are neither readings nor monthly bills."))
            .ifEmpty(Text::tr("none"));
        t.add(&Settings::extraHeatKw, "extra_heat_kw", Text::tr("Extra heat"), "kW", {0, 100'000},
              Text::tr("Heat that the meter does not see, as from a fireplace. A weekly schedule says when it burns."))
            .byDefault(0.0);
        t.add(&Settings::extraHeatBelowC, "extra_heat_below_c", Text::tr("Extra heat below"), "°C", {-50, 50},
              Text::tr("There is extra heat only while it is colder than this outdoors."))
            .ifEmpty(Text::tr("always"));
        t.add(&Settings::fitsSetPoints, "fit_set_points", Text::tr("Fit the set points"),
              Text::tr("With a setback at night and at weekends. Switch it off where the building's own are known."))
            .byDefault(1);
        t.add(&Settings::nightFromH, "night_from_h", Text::tr("Night from"), "h", {0, 24},
              Text::tr("When the setback begins, in standard time. In an office, that is when it closes."))
            .byDefault(22)
            .advanced();
        t.add(&Settings::nightToH, "night_to_h", Text::tr("Night until"), "h", {0, 24},
              Text::tr("When the setback ends."))
            .byDefault(6)
            .advanced();
        t.add(&Settings::zeroIsMissing, "zero_is_missing", Text::tr("Skip days without use"),
              Text::tr("For meters that write zero where they have no reading."))
            .byDefault(0.0);
        t.add(&Settings::resolution, "resolution", Text::tr("Compare by"),
              Text::tr("Never finer than the readings. Automatic is as fine as they are, but by month where the "
                       "weather is generated."))
            .oneOf({{std::string("auto"), Text::tr("Automatic")},
                    {std::string("hourly"), Text::tr("Hour")},
                    {std::string("daily"), Text::tr("Day")},
                    {std::string("monthly"), Text::tr("Month")},
                    {std::string("annual"), Text::tr("Year")}})
            .advanced();
        t.addPart(&Settings::monthlyKwh, "monthly_kwh", Text::tr("Monthly bills"), Presence::Always, monthlyTable(),
                  Text::tr("Used where there are no readings. Months may be missing."))
            .isAdvanced = true;
        t.addPart(&Settings::box, "two_node", Text::tr("Two-node model"), Presence::Always, boxTable(),
                  Text::tr("The building as a box with its true areas and volumes."));
        return t;
    }();
    return table;
}

} // namespace hearthplan
