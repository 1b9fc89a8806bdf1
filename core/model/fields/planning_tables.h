#pragma once

#include "model/comparison.h"
#include "model/economics.h"
#include "model/field_table.h"

// The field tables of what is compared, and of its money.
namespace hearthplan {

struct RollingSettings;
struct ReportSettings;

const FieldTable<Economics>& economicsTable();
/// Its parts are in the order of Technology.
const Component& costsTable();
/// The record under "costs", with the catalogue's figures for its year and currency wherever nothing is entered.
Record effectiveCosts(const Record& costs);
Costs costsOf(const Record& study);
const Part& partOf(Technology technology);
/// What its price is per, such as "kWh"; empty if it has only a fixed price.
std::string sizeUnitOf(Technology technology);

const FieldTable<Change>& scenarioTable();
const FieldTable<Change>& optionTable();
const FieldTable<MatrixSettings>& matrixTable();
const FieldTable<SizingSettings>& sizingTable();
const FieldTable<RollingSettings>& rollingTable();
const FieldTable<ReportSettings>& reportTable();

} // namespace hearthplan
