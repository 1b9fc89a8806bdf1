#include "io/series/units.h"

#include "io/series/vocabulary.h"

#include <QHash>
#include <QRegularExpression>

namespace hearthplan::series {
namespace {

constexpr QStringView currencies = u"euros?|eur|€|gbp|£|usd|\\$|chf|sek|nok|dkk|pln|zł|czk|kc|huf|ft|ron|bgn|kr";
constexpr QStringView hundredths = u"(?:euro?|€) ?(?:cents?|ct)|c€|cents?|cts?|c|¢|snt|rp|rappen|ore|øre|pence|p|gr";

const QHash<QString, Unit>& meterUnits() {
    using enum Unit::Measures;
    static const QHash<QString, Unit> units{
        {"wh", {Energy, 1e-3, "Wh"}},  {"kwh", {Energy, 1, "kWh"}},     {"mwh", {Energy, 1e3, "MWh"}},
        {"gwh", {Energy, 1e6, "GWh"}}, {"mj", {Energy, 1 / 3.6, "MJ"}}, {"gj", {Energy, 1e3 / 3.6, "GJ"}},
        {"w", {Power, 1e-3, "W"}},     {"watt", {Power, 1e-3, "W"}},    {"watts", {Power, 1e-3, "W"}},
        {"kw", {Power, 1, "kW"}},      {"mw", {Power, 1e3, "MW"}},      {"gw", {Power, 1e6, "GW"}}};
    return units;
}

QString currencyCode(const QString& word) {
    static const QHash<QString, QString> codes{{"€", "EUR"},  {"euro", "EUR"}, {"euros", "EUR"}, {"£", "GBP"},
                                               {"zł", "PLN"}, {"kc", "CZK"},   {"ft", "HUF"},    {"kr", "kr"}};
    return codes.value(word, word.toUpper());
}

/// The unit, and how many characters of the folded text spell it.
std::optional<std::pair<Unit, qsizetype>> findUnit(const QString& plain) {
    static const QRegularExpression price(
        QStringLiteral(R"((?:(?<!\p{L})(?:(%1)|(%2))\.? ?(?:/|per|pro|par|je| )|/|\bper) ?([km] ?wh)(?!\p{L}))")
            .arg(hundredths, currencies));
    static const QRegularExpression meter(
        QStringLiteral(R"((?<![\p{L}/])((?:[kmg] ?)?wh?|[mg]j|watts?)(?![\p{L}\d])(?! ?/ ?m[2²]))"));
    if (const QRegularExpressionMatch match = price.match(plain); match.hasMatch()) {
        const Unit& energy = *meterUnits().find(match.captured(3).remove(u' '));
        const bool inHundredths = match.capturedLength(1) > 0;
        const QString currency = currencyCode(match.captured(2));
        return std::pair(Unit{Unit::Measures::Price, (inHundredths ? 0.01 : 1) / energy.factor,
                              (inHundredths ? match.captured(1) : currency) + u'/' + energy.name, currency},
                         match.capturedLength());
    }
    // The last one, as in "W. Smith, energy (kWh)".
    std::optional<std::pair<Unit, qsizetype>> found;
    for (const QRegularExpressionMatch& match : meter.globalMatch(plain)) {
        const bool isPerHour = QStringView(plain).sliced(match.capturedEnd()).startsWith(u"/h");
        QString name = match.captured().remove(u' ');
        name.chop(isPerHour && name.endsWith(u'h') ? 1 : 0);
        found = {meterUnits().value(name), match.capturedLength()};
    }
    return found;
}

} // namespace

std::optional<Unit> unitIn(const QString& text) {
    const auto found = findUnit(folded(text));
    return found ? std::optional(found->first) : std::nullopt;
}

bool isOnlyUnit(const QString& text) {
    const QString plain = folded(text).removeIf([](QChar letter) { return QStringView(u"[]()").contains(letter); });
    const auto found = findUnit(plain);
    return found && found->second == plain.trimmed().size();
}

bool namesMoneyOrVolume(const QString& text) {
    static const QRegularExpression pattern(
        QStringLiteral(R"((?<!\p{L})(%1|ct|cents?|pence|[ns]?m3|costs?|kosten|betrag)(?!\p{L}))").arg(currencies));
    return pattern.match(folded(text)).hasMatch();
}

std::pair<QString, QString> splitOffUnit(const QString& cell) {
    const auto isNumeral = [](QChar letter) { return letter.isDigit() || QStringView(u"+-−.,").contains(letter); };
    qsizetype first = 0;
    while (first < cell.size() && (cell[first].category() == QChar::Symbol_Currency || cell[first].isSpace()))
        ++first;
    qsizetype end = cell.size();
    while (end > first && !cell[end - 1].isDigit())
        --end;
    if (first == 0 && end == cell.size())
        return {cell, {}};
    // Accounting programs write a negative number as "1,5-" or "(1.5)".
    if (cell.endsWith(u'-') && cell[0].isDigit())
        return {u'-' + cell.chopped(1), {}};
    if (cell.startsWith(u'(') && cell.endsWith(u')'))
        return {u'-' + cell.mid(1, cell.size() - 2), {}};
    const QString unit = (cell.left(first) + cell.mid(end)).trimmed();
    if (end == first || !isNumeral(cell[first]) || !(isOnlyUnit(unit) || namesMoneyOrVolume(unit)))
        return {cell, {}};
    return {cell.mid(first, end - first), unit};
}

} // namespace hearthplan::series
