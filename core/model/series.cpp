#include "model/series.h"

#include "model/digest.h"

#include <numeric>

namespace hearthplan {
namespace {

Profile scheduled(const WeeklySchedule& schedule, const TimeAxis& axis, double factor) {
    Profile values;
    values.reserve(axis.stepCount());
    for (int day = 0, days = axis.dayCount(); day < days; ++day) {
        for (const double value : axis.weekdayOfDay(day) < 5 ? schedule.weekday : schedule.weekend)
            values.insert(values.end(), axis.stepsPerHour(), value * factor);
    }
    return values;
}

} // namespace

SeriesData::SeriesData(std::string name, Profile values)
    : name_(std::move(name)), values_(std::move(values)), digest_(Digest().add(values_).value()) {}

std::optional<double> Series::plainNumber() const {
    const double* number = std::get_if<double>(&source);
    return number && !annualTotal && scale == 1 && offset == 0 ? std::optional(*number) : std::nullopt;
}

const SeriesData* Series::data() const {
    const auto* shared = std::get_if<SharedSeriesData>(&source);
    return shared ? shared->get() : nullptr;
}

Profile Series::on(const TimeAxis& axis, Quantity quantity) const {
    const double perHour = quantity == Quantity::Amount ? axis.stepHours() : 1;
    Profile values;
    if (const auto* number = std::get_if<double>(&source))
        values.assign(axis.stepCount(), *number * perHour);
    else if (const auto* schedule = std::get_if<WeeklySchedule>(&source))
        values = scheduled(*schedule, axis, perHour);
    else
        values = resample(data()->values(), quantity, axis);

    double factor = scale;
    if (annualTotal) {
        const double hoursPerValue = quantity == Quantity::Amount ? 1 : axis.stepHours();
        factor *= *annualTotal == 0 ? 0 : *annualTotal / (hoursPerValue * std::reduce(values.begin(), values.end()));
    }
    if (factor != 1 || offset != 0) {
        for (double& value : values)
            value = value * factor + offset * perHour;
    }
    return values;
}

std::uint64_t Series::digest() const {
    Digest digest;
    if (const auto* number = std::get_if<double>(&source))
        digest.add(*number);
    else if (const auto* schedule = std::get_if<WeeklySchedule>(&source))
        digest.add(schedule->weekday).add(schedule->weekend);
    else
        digest.addBits(data()->digest());
    return digest.addBits(annualTotal ? 1 : 0).add(annualTotal.value_or(0)).add(scale).add(offset).value();
}

bool Series::operator==(const Series& other) const {
    const bool sameData =
        data() && other.data() && data()->name() == other.data()->name() && data()->digest() == other.data()->digest();
    return (source == other.source || sameData) && annualTotal == other.annualTotal && scale == other.scale &&
           offset == other.offset;
}

} // namespace hearthplan
