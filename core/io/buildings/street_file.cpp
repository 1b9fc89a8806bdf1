#include "io/buildings/street_file.h"

#include "geo/routing.h"
#include "io/buildings/placement.h"
#include "io/buildings/source.h"
#include "io/files.h"
#include "model/input_error.h"

namespace hearthplan {
namespace {

using namespace geodata;

bool canCarryPipe(const QString& highway) {
    return !highway.isEmpty() &&
           !QStringList{"motorway", "motorway_link", "steps", "proposed", "corridor", "elevator", "platform", "raceway"}
                .contains(highway);
}

/// One feature for each line.
RawLayer streetsIn(const RawLayer& layer) {
    RawLayer streets;
    streets.crs = layer.crs;
    streets.isLatitudeFirst = layer.isLatitudeFirst;
    const auto add = [&](const Text& place, const Ring& line) {
        if (line.size() > 1)
            streets.features.push_back({place, {{line}}});
    };
    for (const auto& [highway, line] : layer.highways) {
        if (canCarryPipe(highway))
            add(Text::tr("a way"), line);
    }
    const int highway = layer.find(QStringLiteral("highway"));
    for (const RawFeature& feature : layer.features) {
        const bool isStreet = highway >= 0 ? canCarryPipe(feature.value(highway))
                                           : feature.value(layer.find(QStringLiteral("building"))).isEmpty();
        for (const Ring& line : isStreet ? feature.lines : std::vector<Ring>())
            add(feature.place, line);
    }
    return streets;
}

StreetFile read(const QString& path, const BuildingOptions& options, const Cancellation& stop) {
    const Source source = openSource(path, stop);
    StreetFile file{source.format};
    QStringList withLines;
    RawLayer layer;
    for (const SourceLayer& candidate : source.layers) {
        if (candidate.entry.kind == LayerKind::Table || (options.layer && *options.layer != candidate.entry.name))
            continue;
        RawLayer found = streetsIn(candidate.read());
        if (!found.features.empty())
            withLines.insert(found.features.size() > layer.features.size() ? 0 : withLines.size(),
                             candidate.entry.name);
        if (found.features.size() > layer.features.size())
            layer = std::move(found);
    }
    if (withLines.isEmpty())
        throw InputError("", {},
                         options.layer ? Text::tr("has no layer \"%1\" with streets").arg(options.layer->toStdString())
                                       : Text::tr("holds no streets: it needs lines, or ways tagged as highway"));
    if (withLines.size() > 1)
        file.notes.push_back(Text::tr("Of the layers with lines (%1), the first has the most and was read.")
                                 .arg(withLines.join(u", ").toStdString()));

    BuildingFile placement;
    placeOnEarth(layer, options, placement);
    if (placement.crs.isEmpty() &&
        std::ranges::any_of(layer.features, [](const RawFeature& feature) { return feature.fault.empty(); }))
        throw InputError("", {},
                         Text::tr("does not say where on Earth its coordinates are; name their system with the option "
                                  "crs, such as EPSG:25832"));
    file.notes.insert(file.notes.end(), placement.notes.begin(), placement.notes.end());
    for (const RawFeature& feature : layer.features) {
        if (!feature.fault.empty()) {
            file.notes.push_back(Text::tr("%1 is left out: %2").arg(feature.place).arg(feature.fault));
            continue;
        }
        GeoLine& street = file.streets.emplace_back();
        for (const Vertex& vertex : feature.shape.front().front())
            street.push_back({vertex.x, vertex.y});
    }
    if (file.streets.empty())
        throw InputError("", layer.features.front().place, layer.features.front().fault);
    return file;
}

} // namespace

double StreetFile::lengthM() const {
    double sum = 0;
    for (const GeoLine& street : streets) {
        for (std::size_t index = 1; index < street.size(); ++index)
            sum += distanceM({}, LocalFrame(street[index - 1]).toMetres(street[index]));
    }
    return sum;
}

StreetFile readStreets(const QString& path, const BuildingOptions& options, const Cancellation& stop) {
    try {
        return read(path, options, stop);
    } catch (const InputError& error) {
        throw error.inFile(shownPath(path));
    } catch (const std::runtime_error& error) {
        throw InputError(shownPath(path), {}, Text::tr("is damaged or cut short: %1").arg(error.what()));
    }
}

} // namespace hearthplan
