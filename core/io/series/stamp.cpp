#include "io/series/stamp.h"

#include "io/series/finding.h"
#include "io/series/vocabulary.h"

#include <QHash>
#include <QRegularExpression>

#include <cmath>

namespace hearthplan::series {
namespace {

int fullYear(int year) {
    return year >= 100 ? year : year + (year < 70 ? 2000 : 1900);
}

class Scanner {
public:
    explicit Scanner(const QString& cell) : text_(cell.toLower().simplified()) {}

    std::optional<StampRange> range() {
        static const QRegularExpression dash(R"( ?(?:[-–—/~]|to|bis|tot|à|a) ?)");
        static const QRegularExpression hours(R"((\d\d?) ?[-–] ?(\d\d?)$)");
        if (take(hours)) {
            if (number(1) > 23 || (number(1) + 1) % 24 != number(2) % 24 || number(2) > 24)
                return std::nullopt;
            return StampRange{{.timeS = number(1) * 3600}, Stamp{.timeS = (number(1) + 1) * 3600}};
        }
        const std::optional<Stamp> start = stamp(false);
        if (!start)
            return std::nullopt;
        if (isDone())
            return StampRange{*start};
        const std::optional<Stamp> end = take(dash) ? stamp(true) : std::nullopt;
        return end && isDone() ? std::optional(StampRange{*start, end}) : std::nullopt;
    }

private:
    [[nodiscard]] bool isDone() const { return at_ == text_.size(); }
    [[nodiscard]] int number(int group) const { return match_.capturedView(group).toInt(); }
    [[nodiscard]] bool has(int group) const { return match_.capturedLength(group) > 0; }

    bool take(const QRegularExpression& pattern) {
        if (isDone())
            return false;
        match_ =
            pattern.match(text_, at_, QRegularExpression::NormalMatch, QRegularExpression::AnchorAtOffsetMatchOption);
        if (match_.hasMatch())
            at_ = match_.capturedEnd();
        return match_.hasMatch();
    }

    /// Groups count from 1; `day` 0 stands for the first of the month.
    bool takeDate(Stamp& stamp, const QRegularExpression& pattern, int year, int month, int day) {
        const qsizetype before = at_;
        if (!take(pattern))
            return false;
        const int monthNumber = number(month) > 0 ? number(month) : monthNamed(match_.captured(month));
        const std::array fields{fullYear(number(year)), monthNumber, day == 0 ? 1 : number(day)};
        if (!QDate::isValid(fields[0], fields[1], fields[2])) {
            at_ = before;
            return false;
        }
        stamp.form = Stamp::Date::YearFirst;
        stamp.fields = fields;
        return true;
    }

    bool date(Stamp& stamp) {
        static const QRegularExpression numeric(R"((\d{4}|\d\d?)([-./]) ?(\d\d?)\2 ?(\d{4}|\d\d?)(?!\d)\.?)");
        static const QRegularExpression compact(
            R"(((?:19|20)\d\d)(\d\d)(\d\d)(?:[t:_ ]?([0-2]\d)(?:([0-5]\d)([0-5]\d)?)?(?!:))?(?![\d.,]))");
        static const QRegularExpression dayFirst(
            R"((\d\d?)(?:st|nd|rd|th|er)?[-./ ]*(?:de )?(\p{L}{3,})[-./, ]*(?:de )?(\d{4}|\d\d)(?![\d:]))");
        static const QRegularExpression nameFirst(R"((\p{L}{3,})[-./ ]*(\d\d?)(?:st|nd|rd|th)?[-,/ ]+(\d{4})(?!\d))");
        static const QRegularExpression yearFirst(R"((\d{4})[-./ ]+(\p{L}{3,})[-./ ]+(\d\d?)(?!\d)\.?)");
        static const QRegularExpression yearAndMonth(R"(((?:19|20)\d\d)[-/](\d\d)$)");
        static const QRegularExpression monthAndYear(R"((\d\d?(?=[-/])|\p{L}{3,})[-./ ]+((?:19|20)\d\d)$)");
        if (take(numeric)) {
            stamp.fields = {number(1), number(3), number(4)};
            stamp.isDotted = match_.capturedView(2) == u".";
            stamp.form = match_.capturedLength(1) == 4   ? Stamp::Date::YearFirst
                         : match_.capturedLength(4) == 4 ? Stamp::Date::YearLast
                                                         : Stamp::Date::ShortYear;
            return true;
        }
        if (takeDate(stamp, compact, 1, 2, 3)) {
            if (has(4))
                stamp.timeS = number(4) * 3600 + number(5) * 60 + number(6);
            return true;
        }
        return takeDate(stamp, dayFirst, 3, 2, 1) || takeDate(stamp, nameFirst, 3, 1, 2) ||
               takeDate(stamp, yearFirst, 1, 2, 3) || takeDate(stamp, yearAndMonth, 1, 2, 0) ||
               takeDate(stamp, monthAndYear, 2, 1, 0);
    }

    void skipWeekday() {
        static const QRegularExpression word(R"([ ,(]*(\p{L}{2,})[.,)]* ?)");
        const qsizetype before = at_;
        if (take(word) && !isWeekdayName(match_.captured(1)))
            at_ = before;
    }

    /// A bare hour or "13.45" passes for a time only where `isExpected`. Returns whether it is spelt as machines do.
    bool time(Stamp& stamp, bool isExpected) {
        static const QRegularExpression clock(
            R"((t|[ ,_]*(?:- |klo |kl\.? |at |um )?)(\d\d?)[ab]?[:h](\d\d)(?::(\d\d)(?:[.,]\d+)?)?(?!\d))");
        static const QRegularExpression loose(
            R"((t|[ ,]*(?:klo |kl\.? )?)(\d\d?)(?:\.(\d\d)(?:\.(\d\d))?)?(?![\d.:/]))");
        static const QRegularExpression hourOfHalfDay(R"(()(\d\d?)(?= ?[ap]m))");
        static const QRegularExpression suffix(R"( ?(?:([ap])\.? ?m\.?|uhr|h)(?!\p{L}))");
        const qsizetype before = at_;
        if (!take(clock) && !take(isExpected ? loose : hourOfHalfDay))
            return false;
        const bool isFormal = match_.capturedView(1) == u"t" || has(4);
        int hour = number(2);
        const int restS = number(3) * 60 + number(4);
        const bool isPossible = number(3) < 60 && number(4) < 60 && hour * 3600 + restS <= secondsPerDay;
        if (take(suffix) && has(1))
            hour = hour % 12 + (match_.capturedView(1) == u"p" ? 12 : 0);
        if (isPossible)
            stamp.timeS = hour * 3600 + restS;
        else
            at_ = before;
        return isFormal;
    }

    /// A minus starts an offset only after a formal time: "08:00-09:00" is a range.
    void zone(Stamp& stamp, bool isFormal) {
        static const QRegularExpression numeric(
            R"( ?\(?(utc|gmt)?([-+])([01]?\d)(?::?([0-5]\d))?(?![\d:./-])\)?(?:\[[\w/]+\])?)");
        static const QRegularExpression named(R"( ?\(?(z|utc|gmt|bst|[cew]es?t|mes?z)(?!\p{L})\)?)");
        static const QHash<QString, int> hours{{"cet", 1},  {"mez", 1},  {"bst", 1}, {"west", 1},
                                               {"cest", 2}, {"mesz", 2}, {"eet", 2}, {"eest", 3}};
        const qsizetype before = at_;
        if (take(numeric)) {
            const bool isWest = match_.capturedView(2) == u"-";
            if (!isWest || has(1) || (isFormal && stamp.hasDate()))
                stamp.offsetS = (isWest ? -1 : 1) * (number(3) * 3600 + number(4) * 60);
            else
                at_ = before;
        } else if (take(named)) {
            stamp.offsetS = hours.value(match_.captured(1)) * 3600;
        }
    }

    std::optional<Stamp> stamp(bool isEnd) {
        Stamp result;
        const qsizetype before = at_;
        if (!date(result)) {
            skipWeekday();
            if (at_ == before || !date(result))
                at_ = before;
        }
        bool isFormal = !result.timeS && time(result, result.hasDate() || isEnd);
        if (result.hasDate() && !result.timeS) {
            skipWeekday();
            isFormal = time(result, false);
        }
        if (result.timeS)
            zone(result, isFormal);
        // "13:45 31.01.2024"
        if (!result.hasDate() && result.timeS && QStringView(text_).sliced(at_).startsWith(u' ')) {
            const qsizetype afterTime = at_++;
            if (!date(result))
                at_ = afterTime;
        }
        return result.hasDate() || result.timeS ? std::optional(result) : std::nullopt;
    }

    QString text_;
    qsizetype at_ = 0;
    QRegularExpressionMatch match_;
};

Stamp stampAfter(QDate dayZero, double seconds) {
    const qint64 whole = std::llround(seconds);
    const QDate date = dayZero.addDays(whole / secondsPerDay);
    return {.form = Stamp::Date::YearFirst,
            .fields = {date.year(), date.month(), date.day()},
            .timeS = static_cast<int>(whole % secondsPerDay)};
}

} // namespace

QDate Stamp::date(DateOrder order) const {
    const auto [first, second, third] = fields;
    if (form == Date::YearFirst || (form == Date::ShortYear && order == DateOrder::YearMonthDay))
        return {fullYear(first), second, third};
    if (order == DateOrder::YearMonthDay)
        return {};
    return order == DateOrder::DayMonthYear ? QDate(fullYear(third), second, first)
                                            : QDate(fullYear(third), first, second);
}

Stamp Stamp::onDayOf(const Stamp& other) const {
    return hasDate() ? *this : Stamp{other.form, other.fields, other.isDotted, timeS, offsetS};
}

std::optional<StampRange> parseStamp(const QString& cell, Notation notation) {
    constexpr qsizetype longestStamp = 100;
    if (cell.isEmpty() || cell.size() > longestStamp)
        return std::nullopt;
    if (notation == Notation::Written)
        return Scanner(cell).range();

    // Only the years from about 1990 to 2100 count, so that few other numbers pass for stamps.
    const double number = parseNumber(QString(cell).replace(u',', u'.'), DecimalMark::Point).value_or(0);
    if (notation == Notation::Serial) {
        if (number < 33'000 || number > 73'000)
            return std::nullopt;
        return StampRange{stampAfter({1899, 12, 30}, std::round(number * 24 * 60) * 60)};
    }
    const double seconds = number > 1e11 ? number / 1000 : number;
    if (seconds < 6.3e8 || seconds > 4.1e9)
        return std::nullopt;
    Stamp stamp = stampAfter({1970, 1, 1}, seconds);
    stamp.offsetS = 0;
    return StampRange{stamp};
}

} // namespace hearthplan::series
