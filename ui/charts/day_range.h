#pragma once

namespace hearthplan::ui {

/// A part of the year, in days from the midnight that starts 1 January.
struct DayRange {
    double first = 0;
    double count = 365;

    [[nodiscard]] double end() const { return first + count; }
    [[nodiscard]] double middle() const { return first + count / 2; }

    bool operator==(const DayRange&) const = default;
};

} // namespace hearthplan::ui
