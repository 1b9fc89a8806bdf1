#pragma once

#include "io/buildings/osm_data.h"
#include "io/text_table.h"
#include "model/cancellation.h"

class QJsonObject;
class QXmlStreamReader;

// One reader for each text format. They throw InputError, without a file name.
namespace hearthplan::geodata {

/// A document, or a sequence of them with one on each line.
using JsonObjects = std::vector<QJsonObject>;

JsonObjects parseJsonObjects(const QString& text);
/// Sets each member that is a text, number or flag, and those of the objects within.
void setValues(RawLayer& layer, RawFeature& feature, const QJsonObject& members);

RawLayer readGeoJson(const JsonObjects& objects, const Cancellation& stop);
RawLayer readCityJson(const JsonObjects& objects, const Cancellation& stop);
OsmData readOverpassJson(const QJsonObject& answer, std::vector<Text>& notes);

/// Both start within the root element.
RawLayer readCityGml(QXmlStreamReader& xml, const Cancellation& stop);
OsmData readOsmXml(QXmlStreamReader& xml, std::vector<Text>& notes, const Cancellation& stop);

/// The ways and multipolygons that are tagged as buildings, and the highways beside them.
RawLayer buildingsIn(const OsmData& data, const Cancellation& stop);

RawLayer readBuildingTable(const TextTable& table, const Cancellation& stop);
/// Whether some row names a geometry or a building's area.
bool hasBuildingHeader(const TextTable& table);

} // namespace hearthplan::geodata
