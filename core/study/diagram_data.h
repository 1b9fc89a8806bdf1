#pragma once

#include "study/presentation.h"

namespace hearthplan {

/// The numbers that a row draws, for the clipboard, CSV and workbooks.
/// Diagrams stand side by side, and share the names, times or x values that they have in common.
Table tableOf(const DiagramRow& row);

const QString& titleOf(const Diagram& diagram);

/// Still being computed: a plot without sets, a heat map without values, or a Sankey diagram without nodes.
bool isPending(const Diagram& diagram);

/// NaN where there is no finite value.
double valueAt(const std::vector<double>& values, int index);

/// "2019-01-14 08:00", which spreadsheets read in any locale.
QString timeStampOf(const TimeAxis& axis, int step);

} // namespace hearthplan
