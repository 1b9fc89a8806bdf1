#include "io/numbers.h"

#include <QVarLengthArray>

#include <charconv>
#include <cmath>

namespace hearthplan {
namespace {

bool isDigit(QChar letter) {
    return letter >= u'0' && letter <= u'9';
}

/// A group mark stands after one to three digits that do not start with zero, and before exactly three.
bool separatesThousands(QStringView text, qsizetype at) {
    qsizetype start = at;
    while (start > 0 && isDigit(text[start - 1]))
        --start;
    qsizetype end = at + 1;
    while (end < text.size() && isDigit(text[end]))
        ++end;
    const bool isFirstGroup = start == 0 || (start == 1 && !isDigit(text[0]));
    return end - at == 4 && at > start && at - start <= 3 && !(isFirstGroup && text[start] == u'0');
}

struct Evidence {
    int forPoint = 0;
    int forComma = 0;
    bool isInDoubt = false;

    void add(QStringView cell) {
        if (!cell.contains(u'.') && !cell.contains(u','))
            return;
        const bool asPoint = parseNumber(cell, DecimalMark::Point).has_value();
        const bool asComma = parseNumber(cell, DecimalMark::Comma).has_value();
        forPoint += asPoint && !asComma ? 1 : 0;
        forComma += asComma && !asPoint ? 1 : 0;
        isInDoubt = isInDoubt || (asPoint && asComma);
    }

    [[nodiscard]] std::optional<DecimalMark> verdict() const {
        if (forPoint + forComma == 0)
            return std::nullopt;
        return forComma > forPoint ? DecimalMark::Comma : DecimalMark::Point;
    }
};

} // namespace

std::optional<double> parseNumber(QStringView text, DecimalMark mark) {
    const QChar decimal = mark == DecimalMark::Point ? u'.' : u',';
    QVarLengthArray<char, 40> plain;
    bool inFraction = false;
    text = text.trimmed();
    for (qsizetype at = 0; at < text.size(); ++at) {
        const QChar letter = text[at];
        if (letter == decimal) {
            plain.append('.');
            inFraction = true;
        } else if (letter == u'−' || letter == u'-') {
            plain.append('-');
        } else if (isDigit(letter) || letter == u'e' || letter == u'E' || (letter == u'+' && at > 0)) {
            plain.append(letter.toLatin1());
        } else if (letter != u'+') {
            const bool isGroupMark = letter.isSpace() || QStringView(u".,'’").contains(letter);
            if (!isGroupMark || inFraction || !separatesThousands(text, at))
                return std::nullopt;
        }
    }
    double number = 0;
    const auto [end, error] = std::from_chars(plain.cbegin(), plain.cend(), number);
    return error == std::errc() && end == plain.cend() && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

QString unmistakableNumber(double number) {
    const QString digits = QString::number(number, 'g', 15);
    return digits.contains(u'.') && parseNumber(digits, DecimalMark::Comma) ? digits + u'0' : digits;
}

std::optional<DecimalMark> markShownIn(std::span<const TextTable::Row> rows) {
    Evidence evidence;
    for (const TextTable::Row& row : rows) {
        for (const QString& cell : row.cells)
            evidence.add(cell);
    }
    return evidence.verdict();
}

std::optional<DecimalMark> decimalMarkOf(std::span<const TextTable::Row> rows, int column, QChar separator) {
    Evidence own;
    for (const TextTable::Row& row : rows)
        own.add(row.cell(column));
    if (own.verdict() || !own.isInDoubt)
        return own.verdict().value_or(DecimalMark::Point);

    const std::optional<DecimalMark> others = markShownIn(rows);
    return !others && separator == u',' ? DecimalMark::Point : others;
}

} // namespace hearthplan
