#pragma once

#include <QString>

#include <optional>
#include <vector>

namespace hearthplan::series {

/// A time zone's offsets over a span of time, for converting many stamps quickly.
class Clock {
public:
    /// By an IANA name in any letter case, "CET" and its like, "UTC" or "UTC+1". None if there is no such zone.
    static std::optional<Clock> named(const QString& name, qint64 fromS, qint64 toS);

    [[nodiscard]] const QString& name() const { return name_; }
    [[nodiscard]] int standardOffsetS() const { return standardOffsetS_; }
    [[nodiscard]] bool hasSummerTime() const { return hasSummerTime_; }
    [[nodiscard]] int offsetAt(qint64 utcS) const;

    /// The moments at which the clock shows `wallS`: the same twice, or two where an hour repeats. None if it is
    /// skipped.
    [[nodiscard]] std::optional<std::pair<qint64, qint64>> momentsOf(qint64 wallS) const;

private:
    QString name_;
    int standardOffsetS_ = 0;
    bool hasSummerTime_ = false;
    std::vector<std::pair<qint64, int>> offsets_; ///< from when, and which
};

/// The zones that a heading may mean by "UTC", "CET" or "Europe/Oslo"; the likelier first.
std::vector<QString> zonesNamedIn(const QString& heading);

} // namespace hearthplan::series
