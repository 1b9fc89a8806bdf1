#pragma once

#include "model/field.h"

#include <QString>

// Values as users read and type them, in their own locale.
namespace hearthplan {

QString editableNumber(double number, int significantDigits = 10);

/// Takes the other decimal mark too, where the text makes no sense with the user's own.
std::optional<double> typedNumber(const QString& text);

/// 100 for the rates and subsidies, which people know in per cent while a study holds them as shares; else 1.
double shownScale(const Field& field);
QString shownUnit(const Field& field, const std::string& currency);
/// What the field allows, on that scale.
Text shownRange(const Field& field);

QString valueText(const Field& field, const Value& value, int significantDigits = 10);

/// The field's help, range and key, as rich text.
QString helpText(const Field& field);

} // namespace hearthplan
