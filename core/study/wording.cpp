#include "study/wording.h"

#include "io/files.h"
#include "model/input_error.h"

#include <QCoreApplication>
#include <QLocale>

#include <cmath>

namespace hearthplan {

QString translated(const Text& text) {
    return QString::fromStdString(text.render(
        [](const char* source) { return QCoreApplication::translate("hearthplan::Text", source).toStdString(); }));
}

QString formatted(const Number& number) {
    if (!std::isfinite(number.value))
        return QStringLiteral("–");
    const bool roundsToZero = std::abs(number.value) * std::pow(10.0, number.decimals) < 0.5;
    QLocale locale;
    if (!number.isGrouped)
        locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return locale.toString(roundsToZero ? 0.0 : number.value, 'f', number.decimals);
}

QString formatted(const Cell& cell) {
    const auto* number = std::get_if<Number>(&cell);
    return number ? formatted(*number) : std::get<QString>(cell);
}

Text figureText(double value, int decimals) {
    return Text::verbatim(formatted(Number{value, decimals}).toStdString());
}

Text moneyText(double amount, const std::string& currency) {
    const bool showsCents = std::abs(amount) < 10 && amount != std::round(amount);
    return Text::tr("%1 %2").arg(figureText(amount, showsCents ? 2 : 0)).arg(currency);
}

QString spreadsheetText(const Cell& cell) {
    if (const auto* number = std::get_if<Number>(&cell))
        return std::isfinite(number->value) ? formatted(*number).remove(QLocale().groupSeparator()) : QString();
    const QString text = std::get<QString>(cell).simplified();
    return !text.isEmpty() && QStringView(u"=+-@").contains(text.front()) ? u'\'' + text : text;
}

QString unitWith(const std::string& unit, const std::string& currency) {
    return QString::fromStdString(unit).replace(u'¤', QString::fromStdString(currency));
}

QString headingOf(const QString& label, const QString& unit) {
    return unit.isEmpty() ? label : translated(Text::tr("%1 (%2)").arg(label.toStdString()).arg(unit.toStdString()));
}

QStringList explain(const std::exception& error) {
    if (const auto* output = dynamic_cast<const OutputError*>(&error))
        return {translated(output->message())};
    const auto* input = dynamic_cast<const InputError*>(&error);
    if (!input)
        return {QString::fromUtf8(error.what())};

    constexpr std::size_t mostShown = 12;
    const std::vector<Problem>& problems = input->problems();
    QStringList lines;
    for (std::size_t index = 0; index < std::min(problems.size(), mostShown); ++index)
        lines += translated(problems[index].text());
    if (problems.size() > mostShown)
        lines += translated(Text::tr("… and %1 more").arg(static_cast<double>(problems.size() - mostShown)));
    return lines;
}

} // namespace hearthplan
