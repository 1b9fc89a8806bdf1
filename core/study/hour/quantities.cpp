#include "study/hour/quantities.h"

#include "study/wording.h"

#include <cmath>

namespace hearthplan {
namespace {

Text numberText(double value, int decimals) {
    return Text::verbatim(formatted(Number{value, decimals}).toStdString());
}

} // namespace

Text decimalText(double value) {
    return numberText(value, 1);
}

Text kwText(double kw) {
    return Text::tr("%1\u00a0kW").arg(numberText(kw, kw < 0.095 ? 2 : 1));
}

Text kwhText(double kwh) {
    return Text::tr("%1\u00a0kWh").arg(numberText(kwh, kwh > 0.005 && kwh < 0.095 ? 2 : 1));
}

Text celsiusText(double celsius) {
    return Text::tr("%1\u00a0°C").arg(decimalText(celsius));
}

Text moneyText(double amount, const QString& currency, int mostDecimals) {
    const bool isRound = std::abs(amount * 100 - std::round(amount * 100)) < 0.05;
    return Text::tr("%1\u00a0%2").arg(numberText(amount, isRound ? 2 : mostDecimals)).arg(currency.toStdString());
}

} // namespace hearthplan
