#pragma once

#include "model/text.h"

#include <QString>

// Numbers with their units, as the sentences and the schematic show them.
namespace hearthplan {

/// A flow below this is not worth a word or an arrow.
inline constexpr double noticeableKw = 0.005;

Text decimalText(double value);
Text kwText(double kw);
Text kwhText(double kwh);
Text celsiusText(double celsius);
/// With two decimals, and more up to `mostDecimals` where they are not zero.
Text moneyText(double amount, const QString& currency, int mostDecimals = 3);

} // namespace hearthplan
