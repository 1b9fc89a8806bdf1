#pragma once

#include "model/field.h"

#include <QString>

// Values as users read and type them, in their own locale.
namespace hearthplan {

QString editableNumber(double number, int significantDigits = 10);

/// Takes the other decimal mark too, where the text makes no sense with the user's own.
std::optional<double> typedNumber(const QString& text);

QString valueText(const Field& field, const Value& value, int significantDigits = 10);

/// The field's help, range and key, as rich text.
QString helpText(const Field& field);

} // namespace hearthplan
