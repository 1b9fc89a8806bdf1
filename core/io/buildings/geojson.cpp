#include "io/buildings/readers.h"
#include "model/input_error.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace hearthplan::geodata {
namespace {

void addObjects(JsonObjects& objects, const QJsonDocument& document) {
    if (document.isObject())
        objects.push_back(document.object());
    for (const QJsonArray list = document.array(); const QJsonValue item : list)
        objects.push_back(item.toObject());
}

/// Mends what scripts and people write though JSON forbids it: NaN for no value, comments and a comma too many.
QString strictJson(const QString& text) {
    static const QRegularExpression stray(QStringLiteral(
        R"re("(?:[^"\\]++|\\.)*+"(*SKIP)(*FAIL)|(NaN|-?Infinity)|//[^\n]*|/\*[\s\S]*?\*/|,(?=\s*[\]}]))re"));
    QString strict;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : stray.globalMatch(text)) {
        strict += QStringView(text).sliced(done, match.capturedStart() - done);
        strict += match.hasCaptured(1) ? QStringLiteral("null") : QString(match.capturedView().count(u'\n'), u'\n');
        done = match.capturedEnd();
    }
    return strict.append(QStringView(text).sliced(done));
}

double coordinate(const QJsonValue& value) {
    bool isNumber = value.isDouble();
    const double number = isNumber ? value.toDouble() : value.toString().toDouble(&isNumber);
    return isNumber ? number : std::nan("");
}

Vertex vertexOf(const QJsonArray& position) {
    return {coordinate(position.at(0)), coordinate(position.at(1)), position.at(2).toDouble()};
}

Face faceOf(const QJsonArray& rings) {
    Face face;
    for (const QJsonValue points : rings) {
        Ring& ring = face.emplace_back();
        for (const QJsonArray positions = points.toArray(); const QJsonValue position : positions)
            ring.push_back(vertexOf(position.toArray()));
    }
    return face;
}

bool isOfType(const QJsonObject& object, const char* type) {
    return object[u"type"].toString().compare(QLatin1String(type), Qt::CaseInsensitive) == 0;
}

void collect(const QJsonObject& geometry, RawFeature& feature) {
    const QJsonArray coordinates = geometry[u"coordinates"].toArray();
    if (isOfType(geometry, "Polygon")) {
        feature.shape.push_back(faceOf(coordinates));
    } else if (isOfType(geometry, "MultiPolygon")) {
        for (const QJsonValue rings : coordinates)
            feature.shape.push_back(faceOf(rings.toArray()));
    } else if (isOfType(geometry, "Point")) {
        feature.position = vertexOf(coordinates);
    } else if (isOfType(geometry, "LineString")) {
        feature.lines.push_back(faceOf({QJsonValue(coordinates)}).front());
        if (coordinates.size() > 3 && coordinates.first() == coordinates.last())
            feature.shape.push_back(faceOf({QJsonValue(coordinates)}));
    } else if (isOfType(geometry, "MultiLineString")) {
        std::ranges::move(faceOf(coordinates), std::back_inserter(feature.lines));
    } else {
        for (const QJsonArray members = geometry[u"geometries"].toArray(); const QJsonValue member : members)
            collect(member.toObject(), feature);
    }
}

void addFeature(RawLayer& layer, const QJsonObject& object) {
    RawFeature& feature = layer.features.emplace_back();
    feature.place = Text::tr("feature %1").arg(static_cast<double>(layer.features.size()));
    collect(object.contains(u"geometry") ? object[u"geometry"].toObject() : object, feature);
    const QJsonObject properties = object[u"properties"].toObject();
    setValues(layer, feature, properties);
    if (object.contains(u"id") && !properties.contains(u"id"))
        setValues(layer, feature, {{"id", object[u"id"]}});
}

/// The member of GeoJSON 2008. A link is taken for its name, and never followed.
QString crsOf(const QJsonValue& crs) {
    const QJsonValue properties = crs[u"properties"];
    for (const QJsonValue& name : {crs, properties[u"name"], properties[u"href"]}) {
        if (name.isString())
            return name.toString();
    }
    return properties[u"code"].toVariant().toString();
}

} // namespace

JsonObjects parseJsonObjects(const QString& text) {
    JsonObjects objects;
    QJsonParseError error;
    addObjects(objects, QJsonDocument::fromJson(text.toUtf8(), &error));
    if (error.error == QJsonParseError::NoError)
        return objects;

    const QByteArray bytes = strictJson(text).replace(QChar(0x1e), u' ').toUtf8();
    addObjects(objects, QJsonDocument::fromJson(bytes, &error));
    qsizetype line = bytes.left(error.offset).count('\n') + 1;
    if (error.error == QJsonParseError::GarbageAtEnd && line > 1 &&
        bytes.left(error.offset).trimmed().count('\n') == 0) {
        error.error = QJsonParseError::NoError;
        const QByteArrayList lines = bytes.split('\n');
        for (line = 0; line < lines.size() && error.error == QJsonParseError::NoError; ++line) {
            if (!lines[line].trimmed().isEmpty())
                addObjects(objects, QJsonDocument::fromJson(lines[line], &error));
        }
    }
    if (error.error != QJsonParseError::NoError) {
        throw InputError("", Text::tr("line %1").arg(static_cast<double>(line)),
                         Text::tr("is not valid JSON: %1").arg(error.errorString().toStdString()));
    }
    return objects;
}

void setValues(RawLayer& layer, RawFeature& feature, const QJsonObject& members) {
    for (auto member = members.begin(); member != members.end(); ++member) {
        const QJsonValue value = member->isArray() ? member->toArray().at(0) : QJsonValue(*member);
        if (value.isObject())
            setValues(layer, feature, value.toObject());
        else if (value.isDouble())
            layer.set(feature, member.key(), QString::number(value.toDouble(), 'f', QLocale::FloatingPointShortest));
        else
            layer.set(feature, member.key(), value.isBool() ? value.toVariant().toString() : value.toString());
    }
}

RawLayer readGeoJson(const JsonObjects& objects, const Cancellation& stop) {
    RawLayer layer;
    for (const QJsonObject& object : objects) {
        if (layer.crs.isEmpty())
            layer.crs = crsOf(object[u"crs"]);
        if (!object.contains(u"features"))
            addFeature(layer, object);
        for (const QJsonArray features = object[u"features"].toArray(); const QJsonValue feature : features) {
            stop.throwIfRequested();
            addFeature(layer, feature.toObject());
        }
    }
    return layer;
}

} // namespace hearthplan::geodata
