#include "io/buildings/city_model.h"
#include "io/buildings/readers.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QSet>

#include <cmath>

namespace hearthplan::geodata {
namespace {

std::vector<Vertex> verticesOf(const QJsonArray& list, const QJsonValue& transform) {
    const QJsonArray scale = transform[u"scale"].toArray();
    const QJsonArray shift = transform[u"translate"].toArray();
    std::vector<Vertex> vertices;
    for (const QJsonValue item : list) {
        const auto along = [&, position = item.toArray()](int axis) {
            return position.at(axis).toDouble(std::nan("")) * scale.at(axis).toDouble(1) + shift.at(axis).toDouble();
        };
        vertices.push_back({along(0), along(1), along(2)});
    }
    return vertices;
}

/// One building and its parts, of CityJSON 1.0 to 2.0.
class ModelReader {
public:
    ModelReader(RawLayer& layer, const QJsonObject& objects, const std::vector<Vertex>& vertices)
        : layer_(layer), objects_(objects), vertices_(vertices) {}

    void read(const QString& id) {
        QStringList ids{id};
        QSet<QString> seen{id};
        for (qsizetype next = 0; next < ids.size(); ++next) {
            const QJsonValue object = objects_[ids[next]];
            setValues(layer_, parts_.emplace_back(), object[u"attributes"].toObject());
            for (const QJsonArray geometries = object[u"geometry"].toArray(); const QJsonValue geometry : geometries) {
                levelOfDetail_ = geometry[u"lod"].toVariant().toDouble();
                surfaces_ = geometry[u"semantics"][u"surfaces"].toArray();
                addFaces(geometry[u"boundaries"].toArray(), geometry[u"semantics"][u"values"]);
            }
            for (const QJsonArray children = object[u"children"].toArray(); const QJsonValue child : children) {
                const QString childId = child.toString();
                if (objects_[childId][u"type"] == QLatin1String("BuildingPart") && !seen.contains(childId)) {
                    seen.insert(childId);
                    ids.append(childId);
                }
            }
        }
        parts_[0].place = Text::verbatim(id.toStdString());
        layer_.set(parts_[0], QStringLiteral("id"), id);
        addModel(layer_, std::move(parts_), faces_);
    }

private:
    /// Solids, shells and surfaces are lists nested to different depths, and the meanings are nested alike.
    void addFaces(const QJsonArray& boundaries, const QJsonValue& meanings) {
        if (!boundaries.at(0)[0].isDouble()) {
            for (qsizetype i = 0; i < boundaries.size(); ++i)
                addFaces(boundaries.at(i).toArray(), meanings[i]);
            return;
        }
        const Surface surface = surfaceNamed(surfaces_.at(meanings.toInt(-1))[u"type"].toString());
        ModelFace face{{}, static_cast<int>(parts_.size()) - 1, levelOfDetail_, surface};
        for (const QJsonValue indices : boundaries) {
            Ring& ring = face.face.emplace_back();
            for (const QJsonArray list = indices.toArray(); const QJsonValue item : list) {
                if (const qint64 index = item.toInteger(-1); index >= 0 && index < std::ssize(vertices_))
                    ring.push_back(vertices_[index]);
                else
                    parts_[0].fault = Text::tr("it refers to a vertex that the file does not have");
            }
        }
        faces_.push_back(std::move(face));
    }

    RawLayer& layer_;
    const QJsonObject& objects_;
    const std::vector<Vertex>& vertices_;
    std::vector<RawFeature> parts_;
    std::vector<ModelFace> faces_;
    QJsonArray surfaces_;
    double levelOfDetail_ = 0;
};

} // namespace

RawLayer readCityJson(const JsonObjects& objects, const Cancellation& stop) {
    RawLayer layer;
    layer.crs = objects.front()[u"metadata"][u"referenceSystem"].toString();
    for (const QJsonObject& object : objects) {
        const std::vector<Vertex> vertices = verticesOf(object[u"vertices"].toArray(), objects.front()[u"transform"]);
        const QJsonObject cityObjects = object[u"CityObjects"].toObject();
        for (auto item = cityObjects.begin(); item != cityObjects.end(); ++item) {
            stop.throwIfRequested();
            const QJsonValue cityObject = *item;
            const QString type = cityObject[u"type"].toString();
            const bool isOrphan =
                type == u"BuildingPart" && !cityObjects.contains(cityObject[u"parents"][0].toString());
            if (type == u"Building" || isOrphan)
                ModelReader(layer, cityObjects, vertices).read(item.key());
        }
    }
    return layer;
}

} // namespace hearthplan::geodata
