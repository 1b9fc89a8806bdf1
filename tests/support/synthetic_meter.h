#pragma once

#include "household/conditions.h"
#include "model/random.h"
#include "model/study.h"
#include "study/runner.h"

namespace hearthplan::test {

inline Series seriesOf(Profile values) {
    return Series(std::make_shared<const SeriesData>("synthetic", std::move(values)));
}

/// The study's generated temperatures, entered as if they had been measured.
inline Study withMeasuredWeather(const Study& study) {
    Record record = study;
    const Series outdoorC = seriesOf(ResultCache().conditionsOf(study)->outdoorC());
    record.setParts("weather", {Record{{"temperature_c", outdoorC}}.over(record.part("weather"))});
    return Study(record);
}

/// Each hour is off by about `share`, and each day by a third of that.
inline Profile withNoise(Profile kwh, double share, std::uint64_t seed) {
    Random random(seed);
    double ofDay = 0;
    for (std::size_t hour = 0; hour < kwh.size(); ++hour) {
        ofDay = hour % 24 == 0 ? random.normal() / 3 : ofDay;
        kwh[hour] *= std::max(0.0, 1 + share * (random.normal() + ofDay));
    }
    return kwh;
}

inline Study metered(const Study& study, Profile kwh) {
    Record record = study;
    record.setParts("calibration",
                    {Record{{"readings_kwh", seriesOf(std::move(kwh))}}.over(record.part("calibration"))});
    return Study(record);
}

/// What the first household's simulation buys in each step.
inline Profile simulatedKwh(const Study& study, double Flows::*meter) {
    ResultCache cache;
    return columnOf(*runHousehold(study, {0, false, true}, cache)->simulation.schedule, meter);
}

} // namespace hearthplan::test
