#include "study/value_text.h"

#include "io/numbers.h"
#include "study/wording.h"

#include <QLocale>

namespace hearthplan {
namespace {

QString seriesText(const Series& series, int significantDigits) {
    if (const auto number = series.plainNumber())
        return editableNumber(*number, significantDigits);
    if (const SeriesData* data = series.data())
        return QString::fromStdString(data->name());
    const auto [lowest, highest] = std::ranges::minmax(series.on({}, Quantity::Level));
    if (lowest == highest)
        return editableNumber(lowest, 4);
    return translated(
        Text::tr("%1 – %2").arg(editableNumber(lowest, 3).toStdString()).arg(editableNumber(highest, 3).toStdString()));
}

} // namespace

QString editableNumber(double number, int significantDigits) {
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return locale.toString(QString::number(number, 'g', significantDigits).toDouble(), 'f',
                           QLocale::FloatingPointShortest);
}

std::optional<double> typedNumber(const QString& text) {
    const bool usesComma = QLocale().decimalPoint() == u",";
    if (const auto number = parseNumber(text, usesComma ? DecimalMark::Comma : DecimalMark::Point))
        return number;
    return parseNumber(text, usesComma ? DecimalMark::Point : DecimalMark::Comma);
}

double shownScale(const Field& field) {
    return field.unit == "1/a" || field.key == "subsidy_share" ? 100 : 1;
}

QString shownUnit(const Field& field, const std::string& currency) {
    return unitWith(shownScale(field) == 1 ? field.unit : field.unit.empty() ? "%" : "%/a", currency);
}

Text shownRange(const Field& field) {
    Field shown = field;
    shown.range = {shownScale(field) * field.range.min, shownScale(field) * field.range.max};
    return shown.allowed();
}

QString valueText(const Field& field, const Value& value, int significantDigits) {
    if (const int choice = field.choiceIndex(value); choice >= 0)
        return translated(field.choices[choice].label);
    if (const auto* flag = std::get_if<bool>(&value))
        return translated(*flag ? Text::tr("yes") : Text::tr("no"));
    if (const auto* words = std::get_if<std::string>(&value))
        return QString::fromStdString(*words);
    if (const auto* names = std::get_if<Names>(&value)) {
        constexpr int mostListed = 4;
        if (field.namesHouseholds && std::ssize(*names) > mostListed)
            return translated(Text::tr("%1 buildings").arg(static_cast<double>(names->size())));
        QStringList labels;
        for (const std::string& name : *names)
            labels += valueText(field, name);
        return labels.isEmpty() ? translated(Text::tr("none")) : labels.join(QLatin1String(", "));
    }
    if (std::holds_alternative<Footprint>(value) || std::holds_alternative<Lines>(value))
        return {};
    const auto* series = std::get_if<Series>(&value);
    return series ? seriesText(*series, significantDigits)
                  : editableNumber(shownScale(field) * std::get<double>(value), significantDigits);
}

QString helpText(const Field& field) {
    QStringList lines{translated(field.help)};
    if (field.range.max > field.range.min)
        lines += translated(Text::tr("Allowed: %1.").arg(shownRange(field)));
    if (!field.assumption.empty())
        lines += translated(Text::tr("If left empty: %1.").arg(field.assumption));
    return QStringLiteral("<p>%1</p><p><code>%2</code></p>")
        .arg(lines.join(u'\n').toHtmlEscaped().replace(u'\n', QLatin1String("<br>")),
             QString::fromStdString(field.key));
}

} // namespace hearthplan
