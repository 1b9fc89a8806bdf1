#include "io/series/clock.h"

#include "io/series/finding.h"
#include "io/series/vocabulary.h"

#include <QRegularExpression>
#include <QTimeZone>

#include <algorithm>

namespace hearthplan::series {
namespace {

/// "CET" stands for the clock on the wall as often as for winter time all year.
std::vector<QString> zonesAbbreviated(const QString& word) {
    if (word.startsWith(u"ce") || word.startsWith(u"me"))
        return {"Europe/Berlin", "UTC+1"};
    if (word.startsWith(u"ee"))
        return {"Europe/Helsinki", "UTC+2"};
    return {"Europe/London", "UTC"};
}

QTimeZone zoneWithId(const QString& name) {
    const QByteArray id = name.toUtf8();
    if (QTimeZone::isTimeZoneIdAvailable(id))
        return QTimeZone(id);
    for (const QByteArray& known : QTimeZone::availableTimeZoneIds()) {
        if (known.compare(id, Qt::CaseInsensitive) == 0)
            return QTimeZone(known);
    }
    return {};
}

} // namespace

std::optional<Clock> Clock::named(const QString& name, qint64 fromS, qint64 toS) {
    static const QRegularExpression fixed(R"(^(?:utc|gmt|z)? ?(?:([-+])(1[0-4]|0?\d)(?::?([0-5]\d))?)?$)");
    static const QRegularExpression abbreviation(R"(^([cew]es?t|mes?z|bst)(/\w+)?$)");
    Clock clock;
    clock.name_ = name;
    const QString lower = name.toLower();
    if (const QRegularExpressionMatch match = fixed.match(lower); match.hasMatch()) {
        clock.standardOffsetS_ = (match.capturedView(1) == u"-" ? -1 : 1) *
                                 (match.capturedView(2).toInt() * 3600 + match.capturedView(3).toInt() * 60);
        clock.offsets_.emplace_back(fromS, clock.standardOffsetS_);
        return clock;
    }
    const QTimeZone zone = zoneWithId(abbreviation.match(lower).hasMatch() ? zonesAbbreviated(lower).front() : name);
    if (!zone.isValid())
        return std::nullopt;
    const QDateTime from = QDateTime::fromSecsSinceEpoch(fromS - 3 * secondsPerDay, QTimeZone::utc());
    const QDateTime to = QDateTime::fromSecsSinceEpoch(toS + 3 * secondsPerDay, QTimeZone::utc());
    clock.standardOffsetS_ = zone.standardTimeOffset(from);
    clock.hasSummerTime_ = zone.hasDaylightTime();
    clock.offsets_.emplace_back(from.toSecsSinceEpoch(), zone.offsetFromUtc(from));
    for (const QTimeZone::OffsetData& change : zone.transitions(from, to))
        clock.offsets_.emplace_back(change.atUtc.toSecsSinceEpoch(), change.offsetFromUtc);
    return clock;
}

int Clock::offsetAt(qint64 utcS) const {
    const auto next = std::ranges::upper_bound(offsets_, utcS, {}, &std::pair<qint64, int>::first);
    return (next == offsets_.begin() ? next : std::prev(next))->second;
}

std::optional<std::pair<qint64, qint64>> Clock::momentsOf(qint64 wallS) const {
    const qint64 early = wallS - offsetAt(wallS - secondsPerDay);
    const qint64 late = wallS - offsetAt(wallS + secondsPerDay);
    const bool isEarly = early + offsetAt(early) == wallS;
    const bool isLate = late + offsetAt(late) == wallS;
    if (!isEarly && !isLate)
        return std::nullopt;
    return std::pair(isEarly ? early : late, isLate ? late : early);
}

std::vector<QString> zonesNamedIn(const QString& heading) {
    static const QRegularExpression region(R"(\b(?:europe|america|asia|africa|australia|atlantic|pacific)/[\w/]+)",
                                           QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression abbreviation(R"(\b(?:[ce]es?t|wet|mes?z|bst)\b)");
    static const QRegularExpression universal(R"((?:utc|gmt)( ?[-+]\d\d?(?::\d\d)?)?(?!\p{L}))");
    if (const QRegularExpressionMatch match = region.match(heading); match.hasMatch())
        return {match.captured()};
    const QString plain = folded(heading);
    if (const QRegularExpressionMatch match = abbreviation.match(plain); match.hasMatch())
        return zonesAbbreviated(match.captured());
    if (const QRegularExpressionMatch match = universal.match(plain); match.hasMatch())
        return {QLatin1String("UTC") + match.captured(1).trimmed()};
    return {};
}

} // namespace hearthplan::series
