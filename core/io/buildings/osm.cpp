#include "io/buildings/readers.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QXmlStreamReader>

#include <algorithm>
#include <limits>

namespace hearthplan::geodata {
namespace {

using Id = OsmData::Id;
using Path = std::vector<Id>;

/// Overpass can give points in place of nodes. They get ids far below all real ones.
Id addUnnamedNode(OsmData& data, Vertex vertex) {
    const Id id = std::numeric_limits<Id>::min() + std::ssize(data.nodes);
    data.nodes[id] = vertex;
    return id;
}

Text incompleteAnswer(const QString& remark) {
    return Text::tr("The download may be incomplete. The server remarked: %1").arg(remark.trimmed().toStdString());
}

std::optional<Vertex> placeOf(const QXmlStreamAttributes& attributes) {
    bool hasLongitude = false;
    bool hasLatitude = false;
    const Vertex vertex{attributes.value("lon").toDouble(&hasLongitude),
                        attributes.value("lat").toDouble(&hasLatitude)};
    return hasLongitude && hasLatitude ? std::optional(vertex) : std::nullopt;
}

void addNode(OsmData& data, Path& path, const QXmlStreamAttributes& attributes) {
    const std::optional<Vertex> place = placeOf(attributes);
    path.push_back(place ? addUnnamedNode(data, *place) : attributes.value("ref").toLongLong());
}

OsmData::Element readElement(QXmlStreamReader& xml, OsmData& data) {
    OsmData::Element element;
    while (xml.readNextStartElement()) {
        const QXmlStreamAttributes attributes = xml.attributes();
        if (xml.name() == u"member" && attributes.value("type") == u"way") {
            const Id way = element.references.emplace_back(attributes.value("ref").toLongLong());
            Path points;
            for (; xml.readNextStartElement(); xml.skipCurrentElement())
                addNode(data, points, xml.attributes());
            if (!points.empty())
                data.ways[way].references = std::move(points);
            continue;
        }
        if (xml.name() == u"nd")
            addNode(data, element.references, attributes);
        else if (xml.name() == u"tag")
            element.tags.emplace_back(attributes.value("k").toString(), attributes.value("v").toString());
        xml.skipCurrentElement();
    }
    return element;
}

/// Overpass may list a way a second time, without its tags.
void keep(OsmData::Element& kept, OsmData::Element read) {
    if (!read.references.empty())
        kept.references = std::move(read.references);
    if (!read.tags.empty())
        kept.tags = std::move(read.tags);
}

Path pathOf(const QJsonValue& way, OsmData& data) {
    Path path;
    for (const QJsonArray points = way[u"geometry"].toArray(); const QJsonValue point : points)
        path.push_back(point.isObject() ? addUnnamedNode(data, {point[u"lon"].toDouble(), point[u"lat"].toDouble()})
                                        : 0);
    if (path.empty()) {
        for (const QJsonArray nodes = way[u"nodes"].toArray(); const QJsonValue node : nodes)
            path.push_back(node.toInteger());
    }
    return path;
}

QString tagOf(const OsmData::Element& element, QStringView key) {
    const auto tag = std::ranges::find_if(element.tags, [&](const auto& each) { return each.first == key; });
    return tag == element.tags.end() ? QString() : tag->second;
}

/// Joins the paths end to end into rings, or says why it cannot.
Text addRings(Shape& shape, const std::vector<Path>& paths, const OsmData& data) {
    std::vector<Ring> open;
    for (const Path& path : paths) {
        Ring& points = open.emplace_back();
        for (const Id node : path) {
            const auto found = data.nodes.find(node);
            if (found == data.nodes.end())
                return Text::tr("it is cut off by the edge of the extract");
            points.push_back(found->second);
        }
        if (points.size() < 2)
            return Text::tr("it has fewer than three corners");
    }
    const auto meet = [](const Vertex& a, const Vertex& b) { return a.x == b.x && a.y == b.y; };
    while (!open.empty()) {
        Ring ring = std::move(open.back());
        open.pop_back();
        while (!meet(ring.front(), ring.back())) {
            const auto next = std::ranges::find_if(open, [&](const Ring& each) {
                return meet(each.front(), ring.back()) || meet(each.back(), ring.back());
            });
            if (next == open.end())
                return Text::tr("its outline is not closed");
            if (!meet(next->front(), ring.back()))
                std::ranges::reverse(*next);
            ring.insert(ring.end(), next->begin() + 1, next->end());
            open.erase(next);
        }
        shape.push_back({std::move(ring)});
    }
    return {};
}

/// A way that leaves the extract and comes back is in pieces.
void addHighway(RawLayer& layer, const QString& kind, const Path& path, const OsmData& data) {
    for (bool isCut = true; const Id node : path) {
        const auto found = data.nodes.find(node);
        if (found != data.nodes.end() && isCut)
            layer.highways.emplace_back(kind, Ring());
        isCut = found == data.nodes.end();
        if (!isCut)
            layer.highways.back().second.push_back(found->second);
    }
}

} // namespace

OsmData readOsmXml(QXmlStreamReader& xml, std::vector<Text>& notes, const Cancellation& stop) {
    OsmData data;
    while (xml.readNextStartElement()) {
        stop.throwIfRequested();
        const QXmlStreamAttributes attributes = xml.attributes();
        const Id id = attributes.value("id").toLongLong();
        const bool isLive = attributes.value("action") != u"delete" && attributes.value("visible") != u"false";
        if (isLive && (xml.name() == u"way" || xml.name() == u"relation")) {
            auto& elements = xml.name() == u"way" ? data.ways : data.relations;
            keep(elements[id], readElement(xml, data));
        } else if (xml.name() == u"remark") {
            notes.push_back(incompleteAnswer(xml.readElementText()));
        } else {
            if (const std::optional<Vertex> place = placeOf(attributes); place && isLive && xml.name() == u"node")
                data.nodes[id] = *place;
            xml.skipCurrentElement();
        }
    }
    return data;
}

OsmData readOverpassJson(const QJsonObject& answer, std::vector<Text>& notes) {
    OsmData data;
    if (answer.contains(u"remark"))
        notes.push_back(incompleteAnswer(answer[u"remark"].toString()));
    for (const QJsonArray elements = answer[u"elements"].toArray(); const QJsonValue item : elements) {
        const QString type = item[u"type"].toString();
        const Id id = item[u"id"].toInteger();
        if (type == u"node" && item[u"lon"].isDouble() && item[u"lat"].isDouble())
            data.nodes[id] = {item[u"lon"].toDouble(), item[u"lat"].toDouble()};
        if (type != u"way" && type != u"relation")
            continue;
        OsmData::Element element{pathOf(item, data)};
        for (const QJsonArray members = item[u"members"].toArray(); const QJsonValue member : members) {
            if (member[u"type"] == QLatin1String("way"))
                keep(data.ways[element.references.emplace_back(member[u"ref"].toInteger())], {pathOf(member, data)});
        }
        const QJsonObject tags = item[u"tags"].toObject();
        for (auto tag = tags.begin(); tag != tags.end(); ++tag)
            element.tags.emplace_back(tag.key(), tag->toString());
        keep((type == u"way" ? data.ways : data.relations)[id], std::move(element));
    }
    return data;
}

RawLayer buildingsIn(const OsmData& data, const Cancellation& stop) {
    RawLayer layer;
    layer.crs = QStringLiteral("EPSG:4326");
    const auto isBuilding = [](const OsmData::Element& element) {
        const QString kind = tagOf(element, u"building");
        return !kind.isEmpty() && kind != u"no";
    };
    const auto add = [&](const Text& place, const OsmData::Element& element, const std::vector<Path>& paths) {
        stop.throwIfRequested();
        RawFeature& feature = layer.features.emplace_back(RawFeature{place, {}, Assembly::NestedRings});
        feature.fault = addRings(feature.shape, paths, data);
        for (const auto& [key, value] : element.tags)
            layer.set(feature, key, value);
    };
    for (const auto& [id, way] : data.ways) {
        if (isBuilding(way))
            add(Text::tr("way %1").arg(std::to_string(id)), way, {way.references});
        else if (const QString kind = tagOf(way, u"highway"); !kind.isEmpty())
            addHighway(layer, kind, way.references, data);
    }
    for (const auto& [id, relation] : data.relations) {
        if (!isBuilding(relation) || tagOf(relation, u"type") != u"multipolygon")
            continue;
        std::vector<Path> paths;
        for (const Id member : relation.references) {
            const auto way = data.ways.find(member);
            // No node has the id 0.
            paths.push_back(way == data.ways.end() || way->second.references.empty() ? Path{0}
                                                                                     : way->second.references);
        }
        add(Text::tr("relation %1").arg(std::to_string(id)), relation, paths);
    }
    return layer;
}

} // namespace hearthplan::geodata
