#include "io/weather/inspection.h"

#include "climate/pv.h"
#include "io/weather/weather_rows.h"
#include "model/arithmetic.h"

#include <cmath>

namespace hearthplan {
namespace {

using weather_io::missingValue;

constexpr double assumedWindMs = 2;

/// Of the values that are there; all NaN if none is.
struct Statistics {
    double sum = missingValue;
    double mean = missingValue;
    double lowest = missingValue;
    double highest = missingValue;

    explicit Statistics(const Profile& values) {
        int count = 0;
        for (const double value : values) {
            if (std::isnan(value))
                continue;
            sum = ++count == 1 ? value : sum + value;
            lowest = std::fmin(lowest, value);
            highest = std::fmax(highest, value);
        }
        if (count > 0)
            mean = sum / count;
    }
};

double irradiationKwhM2(const Profile& valuesWm2, int stepMinutes) {
    return Statistics(valuesWm2).sum * stepMinutes / 60 / 1000;
}

double pvKwh(const WeatherFile& file) {
    return Statistics(file.asRead.pvKw).sum * file.stepMinutes / 60;
}

} // namespace

double referencePvKwhPerKwp(const WeatherFile& file) {
    if (!file.year || !file.isLocated || file.year->ghiWm2.empty() || file.year->temperatureC.empty())
        return missingValue;
    WeatherYear year = *file.year;
    year.windMs.resize(year.ghiWm2.size(), assumedWindMs);
    return Statistics(pvYieldKwhPerKwp(year, Sky(year).onPlane({30, year.site.latitudeDeg >= 0 ? 180.0 : 0.0}))).sum;
}

void writeInspection(JsonWriter& json, const WeatherFile& file) {
    const auto write = [&](const char* key, std::optional<double> value) {
        json.key(key).number(rounded(value.value_or(missingValue), 6));
    };
    const auto writeIrradiation = [&](const auto& series, int stepMinutes) {
        write("ghi_kwh_m2", irradiationKwhM2(series.ghiWm2, stepMinutes));
        write("dni_kwh_m2", irradiationKwhM2(series.dniWm2, stepMinutes));
        write("dhi_kwh_m2", irradiationKwhM2(series.dhiWm2, stepMinutes));
    };
    json.key("format").text(file.format.english());
    json.key("place").text(file.place);
    write("latitude", file.position ? file.position->latitudeDeg : missingValue);
    write("longitude", file.position ? file.position->longitudeDeg : missingValue);
    write("elevation_m", file.elevationM);
    write("utc_offset_h", file.utcOffsetH);
    write("rows", file.rowCount);
    write("step_minutes", file.stepMinutes);
    const Statistics temperatureC(file.asRead.temperatureC);
    write("mean_temperature_c", temperatureC.mean);
    write("min_temperature_c", temperatureC.lowest);
    write("max_temperature_c", temperatureC.highest);
    write("mean_wind_m_s", Statistics(file.asRead.windMs).mean);
    writeIrradiation(file.asRead, file.stepMinutes);
    write("plane_of_array_kwh_m2", irradiationKwhM2(file.asRead.planeWm2, file.stepMinutes));
    write("array_tilt_deg", file.plane ? file.plane->tiltDeg : missingValue);
    write("array_azimuth_deg", file.plane ? file.plane->azimuthDeg : missingValue);
    write("array_kwp", file.pvPeakKw);
    write("array_kwh", pvKwh(file));
    write("array_kwh_per_kwp", pvKwh(file) / file.pvPeakKw.value_or(missingValue));
    write("array_peak_kw", Statistics(file.asRead.pvKw).highest);
    write("pv_kwh_per_kwp", referencePvKwhPerKwp(file));

    json.key("whole_year").flag(file.year.has_value());
    if (file.year) {
        json.key("study_year").beginObject();
        write("year", file.calendarYear);
        write("steps", file.year->axis.stepCount());
        write("sun_offset_h", file.year->sunOffsetH);
        write("mean_temperature_c", Statistics(file.year->temperatureC).mean);
        writeIrradiation(*file.year, file.year->axis.stepMinutes);
        json.endObject();
    } else {
        json.key("refusal").text(file.refusal.text().english());
    }
    json.key("notes").beginList();
    for (const Text& note : file.notes)
        json.text(note.english());
    json.endList();
}

std::vector<std::pair<Text, Text>> describe(const WeatherFile& file) {
    std::vector<std::pair<Text, Text>> lines{{Text::tr("Format"), file.format}};
    const auto add = [&](const Text& label, const Text& withUnit, std::optional<double> value, int decimals = 1) {
        if (value && !std::isnan(*value))
            lines.emplace_back(label, withUnit.arg(rounded(*value, decimals)));
    };
    if (!file.place.empty())
        lines.emplace_back(Text::tr("Place"), Text::verbatim(file.place));
    lines.emplace_back(Text::tr("Position"), file.position ? Text::tr("%1° N, %2° E")
                                                                 .arg(rounded(file.position->latitudeDeg, 4))
                                                                 .arg(rounded(file.position->longitudeDeg, 4))
                                                           : Text::tr("not in the file"));
    add(Text::tr("Elevation"), Text::tr("%1 m"), file.elevationM, 0);
    add(Text::tr("Time zone"), Text::tr("%1 h ahead of UTC"), file.utcOffsetH, 2);
    lines.emplace_back(Text::tr("Rows"), Text::tr("%1 of %2 minutes").arg(file.rowCount).arg(file.stepMinutes));
    add(Text::tr("Year"), Text::tr("%1"), file.calendarYear);

    const WeatherSeries& series = file.asRead;
    if (const Statistics temperatureC(series.temperatureC); !std::isnan(temperatureC.mean)) {
        lines.emplace_back(Text::tr("Mean temperature"), Text::tr("%1 °C (%2 to %3)")
                                                             .arg(rounded(temperatureC.mean, 2))
                                                             .arg(rounded(temperatureC.lowest, 1))
                                                             .arg(rounded(temperatureC.highest, 1)));
    }
    add(Text::tr("Mean wind speed"), Text::tr("%1 m/s"), Statistics(series.windMs).mean);
    const Text kwhM2 = Text::tr("%1 kWh/m²");
    add(Text::tr("Global irradiation"), kwhM2, irradiationKwhM2(series.ghiWm2, file.stepMinutes));
    if (series.ghiWm2.empty() && file.year) {
        add(Text::tr("Global irradiation, derived"), kwhM2,
            irradiationKwhM2(file.year->ghiWm2, file.year->axis.stepMinutes));
    }
    add(Text::tr("Direct normal irradiation"), kwhM2, irradiationKwhM2(series.dniWm2, file.stepMinutes));
    add(Text::tr("Diffuse irradiation"), kwhM2, irradiationKwhM2(series.dhiWm2, file.stepMinutes));
    add(Text::tr("Irradiation on the file's array"), kwhM2, irradiationKwhM2(series.planeWm2, file.stepMinutes));
    const Text kwhKwp = Text::tr("%1 kWh/kWp");
    add(Text::tr("Yield of the file's array"), kwhKwp, pvKwh(file) / file.pvPeakKw.value_or(missingValue));
    add(Text::tr("PV yield at 30°, facing the equator"), kwhKwp, referencePvKwhPerKwp(file), 0);
    if (!file.year)
        lines.emplace_back(Text::tr("Not fit for a study"), Problem{{}, file.refusal.place, file.refusal.cause}.text());
    return lines;
}

} // namespace hearthplan
