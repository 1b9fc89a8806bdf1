#pragma once

#include "model/municipality.h"

// The parts of municipalTable() that concern the supply.
namespace hearthplan {

const FieldTable<Outlook>& outlookTable();
const FieldTable<Sectors>& sectorsTable();
const FieldTable<OtherDemand>& otherDemandTable();
const FieldTable<Potentials>& potentialsTable();
const FieldTable<WasteHeat>& wasteHeatTable();
const FieldTable<ExistingPlant>& existingPlantTable();

} // namespace hearthplan
