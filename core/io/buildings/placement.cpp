#include "io/buildings/placement.h"

#include "geo/local_frame.h"
#include "io/buildings/geo_library.h"
#include "model/input_error.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <cmath>

namespace hearthplan::geodata {
namespace {

template <class Visit>
void forEachVertex(RawFeature& feature, Visit visit) {
    if (feature.position)
        visit(*feature.position);
    for (Face& face : feature.shape) {
        for (Ring& ring : face)
            std::ranges::for_each(ring, visit);
    }
}

double medianOf(std::vector<double> values) {
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::ranges::nth_element(values, middle);
    return values.empty() ? 0 : *middle;
}

/// The coordinates of all sound features, and what is typical of them.
struct Coordinates {
    std::vector<Vertex*> all;
    Vertex middle;
    double featureSize = 0;

    explicit Coordinates(RawLayer& layer) {
        std::array<std::vector<double>, 3> samples;
        for (RawFeature& feature : layer.features) {
            forEachVertex(feature, [&](const Vertex& vertex) {
                if (!std::isfinite(vertex.x + vertex.y))
                    feature.fault = Text::tr("one of its coordinates is not a number");
            });
            const std::size_t first = all.size();
            double size = 0;
            if (feature.fault.empty()) {
                forEachVertex(feature, [&](Vertex& vertex) {
                    all.push_back(&vertex);
                    size = std::max({size, std::abs(vertex.x - all[first]->x), std::abs(vertex.y - all[first]->y)});
                });
            }
            if (all.size() > first) {
                samples[0].push_back(all[first]->x);
                samples[1].push_back(all[first]->y);
                samples[2].push_back(size);
            }
        }
        middle = {medianOf(samples[0]), medianOf(samples[1])};
        featureSize = medianOf(samples[2]);
    }

    /// A site plan in metres has small numbers too, but no building spans half a degree.
    [[nodiscard]] bool mayBeDegrees() const {
        return std::max(std::abs(middle.x), std::abs(middle.y)) <= 180 &&
               std::min(std::abs(middle.x), std::abs(middle.y)) <= 90 && featureSize < 0.5;
    }

    void swapAxes() {
        for (Vertex* vertex : all)
            std::swap(vertex->x, vertex->y);
        std::swap(middle.x, middle.y);
    }
};

QString epsg(int code) {
    return QStringLiteral("EPSG:%1").arg(code);
}

/// From the many spellings of a system's name. Empty if it is none of them.
QString definitionOf(const QString& name) {
    const auto match = [&](const char* pattern) {
        return QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption).match(name.trimmed());
    };
    if (match(R"(^\w+\s*\[)").hasMatch())
        return name.trimmed();
    if (match(R"(CRS:?84|^WGS\s?84$)").hasMatch())
        return epsg(4326);
    // The German cadastre's own names.
    if (const auto zone = match(R"(ETRS89_UTM(3[1-3]))"); zone.hasMatch())
        return epsg(25800 + zone.captured(1).toInt());
    if (const auto strip = match(R"(DE_DHDN_3GK([2-5]))"); strip.hasMatch())
        return epsg(31464 + strip.captured(1).toInt());
    if (const auto code = match(R"((?:^|(EPSG|ESRI)(?:\D|[:/]\d[\d.]*[:/])*?)(\d{4,6})(?![\d.]))"); code.hasMatch())
        return (code.captured(1).toUpper() == u"ESRI" ? "ESRI:" : "EPSG:") + code.captured(2);
    return {};
}

GeoPoint inDegrees(const QString& crs, Vertex vertex) {
    const std::array<Vertex*, 1> one{&vertex};
    geoLibrary().toDegrees(crs, one);
    return {vertex.x, vertex.y};
}

bool covers(const CrsFacts& facts, GeoPoint place) {
    constexpr double marginDeg = 4; // zones are used well beyond their edges
    return place.longitudeDeg >= facts.southWest.longitudeDeg - marginDeg &&
           place.longitudeDeg <= facts.northEast.longitudeDeg + marginDeg && std::abs(place.latitudeDeg) <= 90 &&
           place.latitudeDeg >= facts.southWest.latitudeDeg - marginDeg &&
           place.latitudeDeg <= facts.northEast.latitudeDeg + marginDeg;
}

/// A grid in common use, and the coordinates that it has on land, in kilometres.
struct Grid {
    int code;
    double west, east, south, north;
    bool isDistinctive = false; ///< no other common grid has such numbers

    [[nodiscard]] bool holds(const Vertex& point) const {
        return point.x >= west * 1000 && point.x <= east * 1000 && point.y >= south * 1000 && point.y <= north * 1000;
    }
};

constexpr std::array<Grid, 26> grids{{
    {2056, 2480, 2840, 1070, 1300, true},
    {5514, -910, -160, -1340, -930, true},
    {4647, 32250, 32950, 5200, 6150, true},
    {5650, 33200, 33550, 5500, 6100, true},
    {3879, 25440, 25560, 6640, 6730, true},
    {28992, 0, 290, 300, 630},
    {21781, 480, 840, 70, 300},
    {31370, 15, 300, 20, 250},
    {27700, 0, 700, 0, 1250},
    {2154, 90, 1250, 6040, 7120},
    {2180, 140, 880, 120, 790},
    {31287, 100, 700, 270, 580},
    {31256, -120, 70, 160, 440},
    {31466, 2480, 2620, 5400, 5950},
    {31467, 3380, 3620, 5230, 6120},
    {31468, 4380, 4620, 5230, 6060},
    {31469, 5380, 5520, 5600, 6060},
    {25829, 160, 840, 3900, 6200},
    {25830, 160, 840, 3900, 6800},
    {25831, 160, 840, 4200, 6000},
    {25832, 160, 940, 4000, 7400},
    {25833, -80, 1120, 3900, 8000},
    {25834, 160, 840, 3800, 7900},
    {25835, 40, 840, 3800, 7900},
    {3035, 2500, 7400, 1300, 5500},
    {3857, -20040, 20040, -20040, 20040},
}};

bool hasDutchIds(const RawLayer& layer) {
    return std::ranges::any_of(layer.features.front().values,
                               [](const auto& value) { return value.second.startsWith(u"NL.IMBAG."); });
}

/// The system of coordinates that are not degrees, with a note on why; empty if nothing tells.
QString inferredSystem(const RawLayer& layer, const Vertex& middle, GeoPoint origin, std::vector<Text>& notes) {
    constexpr double nearbyM = 50'000;
    const auto infer = [&](int code, const Text& reason) {
        notes.push_back(Text::tr("The file names no coordinate system. %1 was taken, because %2.")
                            .arg(epsg(code).toStdString())
                            .arg(reason));
        return epsg(code);
    };
    for (const Grid& grid : grids) {
        if (grid.holds(middle) && grid.isDistinctive)
            return infer(grid.code, Text::tr("no other common system has such coordinates"));
        if (grid.holds(middle) && grid.code == 28992 && hasDutchIds(layer))
            return infer(grid.code, Text::tr("the buildings have ids of the Dutch register"));
    }
    for (const Grid& grid : grids) {
        if (!grid.holds(middle) || origin == GeoPoint{})
            continue;
        const Point offset = LocalFrame(origin).toMetres(inDegrees(epsg(grid.code), middle));
        if (std::hypot(offset.x, offset.y) < nearbyM)
            return infer(grid.code, Text::tr("it puts the buildings near the site"));
    }
    return {};
}

/// Grids keep areas, so the place alone is lost. Web Mercator does not, so what may be in it is refused.
void placeAtOrigin(const Coordinates& coordinates, GeoPoint origin, BuildingFile& file) {
    const Vertex& middle = coordinates.middle;
    if (std::abs(middle.y) > 2e6 && (middle.x < 0 || middle.x > 1e6)) {
        throw InputError("", {},
                         Text::tr("names no coordinate system, and coordinates such as %1, %2 fit several that give "
                                  "different areas; name it with the option crs, such as EPSG:3857")
                             .arg(std::round(middle.x))
                             .arg(std::round(middle.y)));
    }
    const LocalFrame frame(origin);
    for (Vertex* vertex : coordinates.all) {
        const GeoPoint place = frame.toDegrees({vertex->x - middle.x, vertex->y - middle.y});
        *vertex = {place.longitudeDeg, place.latitudeDeg, vertex->z};
    }
    file.hasPositions = false;
    file.notes.push_back(Text::tr("The coordinate system is not known. The coordinates were taken as true metres, and "
                                  "the buildings put at the site. Name the system, such as EPSG:25832, to put them in "
                                  "their own place; if it is Web Mercator, the areas are too large until then."));
}

void transform(Coordinates& coordinates, const QString& crs, const CrsFacts& facts, BuildingFile& file) {
    const Vertex middle = coordinates.middle;
    if (!covers(facts, inDegrees(crs, middle))) {
        const bool isSwapped = covers(facts, inDegrees(crs, {middle.y, middle.x}));
        if (isSwapped)
            coordinates.swapAxes();
        file.notes.push_back(isSwapped ? Text::tr("The coordinates fit only with north before east, and were read so.")
                                       : Text::tr("The buildings lie outside the area that their coordinate system "
                                                  "is meant for. Check that it is the right one."));
    }
    file.crs = facts.name;
    if (crs != epsg(4326))
        geoLibrary().toDegrees(crs, coordinates.all);
}

/// The system that the options or else the file name. Empty if there is none that fits the coordinates.
QString namedSystem(const RawLayer& layer, const BuildingOptions& options, const Coordinates& coordinates) {
    QString crs = definitionOf(options.crs.value_or(layer.crs));
    const std::optional<CrsFacts> facts = crs.isEmpty() ? std::nullopt : geoLibrary().factsOf(crs);
    const bool areDegrees = coordinates.mayBeDegrees();
    if (facts && (facts->isInDegrees ? areDegrees : !areDegrees || coordinates.featureSize > 0.01))
        return crs;
    if (!options.crs)
        return {};
    const Text cause =
        facts
            ? Text::tr("coordinates such as %1, %2 cannot be in %3").arg(coordinates.middle.x).arg(coordinates.middle.y)
            : Text::tr("\"%1\" is not a known coordinate system; give its code, such as EPSG:25832");
    throw InputError("", Text::verbatim("crs"), cause.arg(options.crs->toStdString()));
}

} // namespace

void placeOnEarth(RawLayer& layer, const BuildingOptions& options, BuildingFile& file) {
    Coordinates coordinates(layer);
    if (coordinates.all.empty()) {
        file.hasPositions = false;
        return;
    }
    QString crs = namedSystem(layer, options, coordinates);
    if (crs.isEmpty() && !layer.crs.isEmpty()) {
        file.notes.push_back(Text::tr("The file's coordinate system is unknown or does not fit its coordinates: %1")
                                 .arg(layer.crs.left(60).simplified().toStdString()));
    }
    if (crs.isEmpty())
        crs = coordinates.mayBeDegrees() ? epsg(4326)
                                         : inferredSystem(layer, coordinates.middle, options.origin, file.notes);
    if (crs.isEmpty()) {
        placeAtOrigin(coordinates, options.origin, file);
    } else {
        const CrsFacts facts = geoLibrary().factsOf(crs).value();
        if (facts.isInDegrees && layer.isLatitudeFirst && !layer.crs.contains(u"CRS84"))
            coordinates.swapAxes();
        transform(coordinates, crs, facts, file);
    }

    for (RawFeature& feature : layer.features) {
        forEachVertex(feature, [&](const Vertex& vertex) {
            if (feature.fault.empty() && !(std::abs(vertex.x) <= 180 && std::abs(vertex.y) <= 90))
                feature.fault = Text::tr("its coordinates are not a place on Earth");
        });
    }
}

} // namespace hearthplan::geodata
