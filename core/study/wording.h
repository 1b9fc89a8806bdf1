#pragma once

#include "model/text.h"
#include "study/presentation.h"

#include <exception>

namespace hearthplan {

QString translated(const Text& text);

/// In the user's locale; a dash where the figure does not apply.
QString formatted(const Number& number);
QString formatted(const Cell& cell);

/// For use in a sentence.
Text figureText(double value, int decimals = 0);
/// "1,550 €", or with cents if it is small.
Text moneyText(double amount, const std::string& currency);

/// A cell for pasting into a spreadsheet: a number without grouping, and text that is never taken for a formula.
QString spreadsheetText(const Cell& cell);

/// A field's unit, with the study's currency in place of "¤".
QString unitWith(const std::string& unit, const std::string& currency);

/// "Label (unit)"
QString headingOf(const QString& label, const QString& unit);

/// What to tell the user about a failure, a line for each problem.
QStringList explain(const std::exception& error);

} // namespace hearthplan
