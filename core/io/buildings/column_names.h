#pragma once

#include "io/buildings/building_options.h"

namespace hearthplan::geodata {

/// Letters and digits only, in lower case and without accents, so that "Höhe", "HOEHE" and "hohe" are one word.
QString folded(QStringView text);

/// How well a column's name suits an attribute: 0 is best, and none is not at all.
std::optional<int> rankOfColumn(const QString& name, BuildingAttribute attribute);

/// Whether the name is too common, as "type" and "year" are, to mean the attribute unless its values agree.
bool isVague(int rank);

enum class GeometryColumn { None, Text, X, Y };

GeometryColumn geometryColumnNamed(const QString& name);

/// 0 for a name that says nothing; more for a likelier layer of buildings.
int scoreOfLayer(const QString& name);

} // namespace hearthplan::geodata
