#pragma once

#include "model/time_axis.h"

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <variant>

namespace hearthplan {

/// A year of values from a file. Immutable, so that studies, undo steps and threads can share one copy.
class SeriesData {
public:
    SeriesData(std::string name, Profile values);

    /// Where the values came from, such as "meter.csv: kwh".
    [[nodiscard]] const std::string& name() const { return name_; }
    [[nodiscard]] const Profile& values() const { return values_; }
    [[nodiscard]] std::uint64_t digest() const { return digest_; }

private:
    std::string name_;
    Profile values_;
    std::uint64_t digest_;
};

using SharedSeriesData = std::shared_ptr<const SeriesData>;

/// A value for each hour of the day: a time-of-use price or a comfort schedule.
struct WeeklySchedule {
    std::array<double, 24> weekday{};
    std::array<double, 24> weekend{};

    bool operator==(const WeeklySchedule&) const = default;
};

/// An input that may vary over the year. An amount given as a number or a schedule is per hour.
struct Series {
    std::variant<double, WeeklySchedule, SharedSeriesData> source = 0.0;
    std::optional<double> annualTotal;
    double scale = 1;
    double offset = 0;

    Series() = default;
    explicit Series(decltype(source) values) : source(std::move(values)) {}

    /// The number, if the series is nothing but one.
    [[nodiscard]] std::optional<double> plainNumber() const;
    [[nodiscard]] const SeriesData* data() const;

    /// Scaled to `annualTotal`, multiplied by `scale`, then moved by `offset` (per hour, for an amount).
    [[nodiscard]] Profile on(const TimeAxis& axis, Quantity quantity) const;

    [[nodiscard]] std::uint64_t digest() const;
    bool operator==(const Series& other) const;
};

} // namespace hearthplan
