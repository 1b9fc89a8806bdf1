#include "io/buildings/city_model.h"
#include "io/buildings/readers.h"

#include <QXmlStreamReader>

#include <algorithm>
#include <array>
#include <cmath>

namespace hearthplan::geodata {
namespace {

constexpr int deepestNesting = 100;

/// What is not the building's shell, or says nothing about it.
bool isSkipped(QStringView name) {
    constexpr std::array<QStringView, 15> names{u"appearance",
                                                u"outerBuildingInstallation",
                                                u"buildingInstallation",
                                                u"interiorBuildingInstallation",
                                                u"interiorRoom",
                                                u"buildingRoom",
                                                u"buildingSubdivision",
                                                u"buildingFurniture",
                                                u"buildingConstructiveElement",
                                                u"opening",
                                                u"fillingSurface",
                                                u"externalReference",
                                                u"Envelope",
                                                u"relatedTo",
                                                u"generalizesTo"};
    return name.contains(u"TerrainIntersection") || name.endsWith(u"MultiCurve") ||
           std::ranges::find(names, name) != names.end();
}

/// Whatever its prefix.
QString attributeOf(const QXmlStreamReader& xml, QStringView name) {
    for (const QXmlStreamAttribute& attribute : xml.attributes()) {
        if (attribute.name() == name)
            return attribute.value().toString();
    }
    return {};
}

void noteSystem(const QXmlStreamReader& xml, RawLayer& layer, int& dimension) {
    if (layer.crs.isEmpty())
        layer.crs = attributeOf(xml, u"srsName");
    if (const int stated = attributeOf(xml, u"srsDimension").toInt(); stated == 2 || stated == 3)
        dimension = stated;
}

/// One building and its parts, of CityGML 1 to 3. Names are matched without their namespaces, which differ.
class ModelReader {
public:
    ModelReader(QXmlStreamReader& xml, RawLayer& layer) : xml_(xml), layer_(layer) {}

    void read() {
        const QString id = attributeOf(xml_, u"id");
        parts_.emplace_back().place = id.isEmpty() ? Text::tr("line %1").arg(static_cast<double>(xml_.lineNumber()))
                                                   : Text::verbatim(id.toStdString());
        layer_.set(parts_[0], QStringLiteral("gml:id"), id);
        readChildren({});
        // A surface may only point to its polygons, which then stand in the solid.
        const std::size_t drawn = faces_.size();
        for (const auto& [target, context] : references_) {
            const auto [first, end] = facesById_.value(target);
            for (std::size_t i = first; i < end && faces_.size() < 4 * drawn; ++i)
                faces_.push_back({faces_[i].face, context.part, context.levelOfDetail, context.surface});
        }
        addModel(layer_, std::move(parts_), faces_);
    }

private:
    struct Context {
        int part = 0;
        double levelOfDetail = 0;
        Surface surface = Surface::Unnamed;
        int dimension = 3;
        int depth = 0;
        bool isGeometry = false;
    };

    /// Returns the element's own text.
    QString readChildren(const Context& context) {
        QString text;
        while (!xml_.atEnd() && xml_.readNext() != QXmlStreamReader::EndElement) {
            if (xml_.isStartElement())
                readElement(context);
            else if (xml_.isCharacters() && !xml_.isWhitespace())
                text += xml_.text();
        }
        return text;
    }

    void readElement(Context context) {
        const QString name = xml_.name().toString();
        noteSystem(xml_, layer_, context.dimension);
        if (isSkipped(name) || ++context.depth > deepestNesting)
            return xml_.skipCurrentElement();
        if (name == u"posList" || name == u"pos" || name == u"coordinates")
            return readPositions(name == u"pos" ? 0 : context.dimension);
        if (name.endsWith(u"Attribute") && name != u"genericAttribute")
            return readGenericAttribute(context);

        enter(name, context);
        const QString id = attributeOf(xml_, u"id");
        const std::size_t first = faces_.size();
        if (name == u"Polygon" || name == u"PolygonPatch" || name == u"Triangle" || name == u"Rectangle")
            faces_.push_back({{}, context.part, context.levelOfDetail, context.surface});
        else if (name == u"LinearRing" && !faces_.empty())
            faces_.back().face.emplace_back();
        isInRing_ = isInRing_ || (name == u"LinearRing" && !faces_.empty());

        const QString text = readChildren(context);
        isInRing_ = isInRing_ && name != u"LinearRing";
        if (!id.isEmpty())
            facesById_[id] = {first, faces_.size()};
        // In CityGML 3 a height is the "value" of a "Height".
        if (!text.isEmpty() && !context.isGeometry)
            layer_.set(parts_[context.part], name == u"value" ? QStringLiteral("height") : name, text);
    }

    void enter(const QString& name, Context& context) {
        if (name == u"BuildingPart") {
            context.part = static_cast<int>(parts_.size());
            parts_.emplace_back();
        } else if (name.startsWith(u"lod") && name.size() > 3) {
            context.levelOfDetail = name[3].digitValue();
            context.isGeometry = true;
            if (name == u"lod0FootPrint")
                context.surface = Surface::Ground;
        } else if (surfaceNamed(name) != Surface::Unnamed) {
            context.surface = surfaceNamed(name);
            context.isGeometry = true;
        }
        if (const QString target = attributeOf(xml_, u"href"); !target.isEmpty() && context.surface != Surface::Unnamed)
            references_.emplace_back(target.section(u'#', -1), context);
    }

    /// `dimension` is 0 for a single position.
    void readPositions(qsizetype dimension) {
        const QString text = xml_.readElementText(QXmlStreamReader::SkipChildElements).replace(u',', u' ').simplified();
        if (!isInRing_ || faces_.back().face.empty())
            return;
        std::vector<double> numbers;
        for (const QStringView word : QStringView(text).split(u' ')) {
            bool isNumber = false;
            const double number = word.toDouble(&isNumber);
            numbers.push_back(isNumber ? number : std::nan(""));
        }
        const qsizetype count = std::ssize(numbers);
        const qsizetype step = dimension == 0 ? std::max<qsizetype>(count, 2) : count % 3 != 0 ? 2 : dimension;
        if (count % step != 0)
            parts_[0].fault = Text::tr("a list of its coordinates is incomplete");
        for (qsizetype at = 0; at + step <= count; at += step)
            faces_.back().face.back().push_back({numbers[at], numbers[at + 1], step > 2 ? numbers[at + 2] : 0});
    }

    /// Its name is an XML attribute up to CityGML 2, and an element in 3.
    void readGenericAttribute(const Context& context) {
        QString name = attributeOf(xml_, u"name");
        QString value;
        while (xml_.readNextStartElement()) {
            QString& target = xml_.name() == u"name" ? name : value;
            target = xml_.readElementText(QXmlStreamReader::SkipChildElements);
        }
        if (!context.isGeometry && !name.isEmpty())
            layer_.set(parts_[context.part], name, value);
    }

    QXmlStreamReader& xml_;
    RawLayer& layer_;
    std::vector<RawFeature> parts_;
    std::vector<ModelFace> faces_;
    QHash<QString, std::pair<std::size_t, std::size_t>> facesById_;
    std::vector<std::pair<QString, Context>> references_;
    bool isInRing_ = false;
};

} // namespace

RawLayer readCityGml(QXmlStreamReader& xml, const Cancellation& stop) {
    RawLayer layer;
    layer.isLatitudeFirst = true;
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        stop.throwIfRequested();
        if (xml.name() == u"Building" || xml.name() == u"BuildingPart")
            ModelReader(xml, layer).read();
        else if (xml.name() == u"Envelope" && layer.crs.isEmpty())
            layer.crs = attributeOf(xml, u"srsName");
    }
    return layer;
}

} // namespace hearthplan::geodata
