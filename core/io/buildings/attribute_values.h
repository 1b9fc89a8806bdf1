#pragma once

#include "model/construction.h"

#include <QString>

#include <optional>

// Values as people write them. Each gives none for what it does not understand.
namespace hearthplan::geodata {

/// A number with or without a unit; the largest of several, as in "3;4". Feet become metres.
std::optional<double> quantityIn(const QString& text);

/// The first year named; the middle of a decade, century or range; the year next to a "before" or an "after".
std::optional<double> yearIn(const QString& text);

/// From a word, or from a code of the list that the column's name implies.
std::optional<Use> useIn(const QString& text, const QString& column);

std::optional<bool> isFlatRoof(const QString& text);

} // namespace hearthplan::geodata
