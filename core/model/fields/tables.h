#pragma once

#include "model/field_table.h"
#include "model/household.h"
#include "model/weather.h"

#include <algorithm>

// The field tables: every input of a study, with its label, unit, range, default and help.
namespace hearthplan {

inline constexpr Range share{0, 1};
inline constexpr Range efficiencyRange{0.1, 1};
inline constexpr Range powerRangeKw{0, 100'000};
/// Wide enough for any currency.
inline constexpr Range priceRange{-100'000, 100'000};
inline constexpr Range costRange{0, 100'000};
inline constexpr Range seedRange{0, 1'000'000'000};

const FieldTable<TimeAxis>& timeTable();
const FieldTable<Weather>& weatherTable();
const FieldTable<Tariff>& tariffTable();
const FieldTable<Geometry>& geometryTable();
const FieldTable<Fabric>& fabricTable();
const FieldTable<OwnArchetype>& ownArchetypeTable();
const FieldTable<SitePlan>& sitePlanTable();
const FieldTable<Building>& buildingTable();
const FieldTable<Insulation>& insulationTable();
const FieldTable<Ventilation>& ventilationTable();
const FieldTable<Occupants>& occupantsTable();
const FieldTable<Heating>& heatingTable();
const FieldTable<HeatingElement>& heatingElementTable();
const FieldTable<Tank>& spaceHeatingTankTable();
const FieldTable<Tank>& hotWaterTankTable();
const FieldTable<Cooling>& coolingTable();
const FieldTable<PvArray>& pvTable();
const FieldTable<ElectricStore>& batteryTable();
const FieldTable<Vehicle>& vehicleTable();
const FieldTable<Household>& householdTable();

/// One field for each face of a building.
template <class T>
FieldTable<Faces<T>> facesTable(const char* unit, Range range, const Text& help) {
    FieldTable<Faces<T>> table;
    table.add(&Faces<T>::north, "north", Text::tr("North"), unit, range, help);
    table.add(&Faces<T>::east, "east", Text::tr("East"), unit, range, help);
    table.add(&Faces<T>::south, "south", Text::tr("South"), unit, range, help);
    table.add(&Faces<T>::west, "west", Text::tr("West"), unit, range, help);
    table.add(&Faces<T>::horizontal, "horizontal", Text::tr("Roof"), unit, range, help);
    return table;
}

} // namespace hearthplan
