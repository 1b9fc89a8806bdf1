#include "io/series_axis.h"

namespace hearthplan {
namespace {

void widenToSeries(const Record& record, TimeAxis& axis) {
    for (const auto& [key, value] : record.values()) {
        const auto* series = std::get_if<Series>(&value);
        if (const auto own =
                series && series->data() ? axisWithStepCount(series->data()->values().size()) : std::nullopt)
            axis = {std::max(axis.year, own->year), std::min(axis.stepMinutes, own->stepMinutes)};
    }
    for (const auto& [key, parts] : record.allParts()) {
        for (const Record& part : parts)
            widenToSeries(part, axis);
    }
}

/// Where the series differ from the default axis and nothing is entered, enters theirs or the default.
Record withAxis(Record study, bool takesThatOfSeries) {
    const TimeAxis usual;
    TimeAxis ofSeries;
    widenToSeries(study, ofSeries);
    const TimeAxis& stated = takesThatOfSeries ? ofSeries : usual;
    Record time;
    if (ofSeries.year != usual.year)
        time.set("year", static_cast<double>(stated.year));
    if (ofSeries.stepMinutes != usual.stepMinutes)
        time.set("step_minutes", static_cast<double>(stated.stepMinutes));
    if (!time.values().empty())
        study.setParts("time", {study.part("time").over(time)});
    return study;
}

} // namespace

Record withAxisOfSeries(Record study) {
    return withAxis(std::move(study), true);
}

Record withAxisPinned(Record study) {
    return withAxis(std::move(study), false);
}

} // namespace hearthplan
