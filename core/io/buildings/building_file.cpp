#include "io/buildings/building_file.h"

#include "geo/local_frame.h"
#include "io/buildings/attribute_mapping.h"
#include "io/buildings/column_names.h"
#include "io/buildings/outlines.h"
#include "io/buildings/placement.h"
#include "io/buildings/source.h"
#include "io/files.h"
#include "model/input_error.h"

#include <algorithm>

namespace hearthplan {
namespace {

using namespace geodata;

const SourceLayer& chosenLayer(const Source& source, const BuildingOptions& options, BuildingFile& file) {
    const bool hasShapes = std::ranges::any_of(
        source.layers, [](const SourceLayer& layer) { return layer.entry.kind != LayerKind::Table; });
    std::vector<const SourceLayer*> offered;
    for (const SourceLayer& layer : source.layers) {
        if (hasShapes && layer.entry.kind == LayerKind::Table)
            continue;
        offered.push_back(&layer);
        if (!layer.entry.name.isEmpty())
            file.layers.append(layer.entry.name);
    }
    if (offered.empty())
        throw InputError("", {}, Text::tr("holds no layer that could be buildings"));
    if (!options.layer) {
        const SourceLayer* best = std::ranges::max(offered, {}, [](const SourceLayer* layer) {
            return std::pair(layer->entry.kind == LayerKind::Areas, scoreOfLayer(layer->entry.name));
        });
        if (offered.size() > 1) {
            file.notes.push_back(Text::tr("Of the layers %1, only \"%2\" was read.")
                                     .arg(file.layers.join(u", ").toStdString())
                                     .arg(best->entry.name.toStdString()));
        }
        return *best;
    }
    const QString fileName = options.layer->section(u'/', -1);
    for (const QString& wanted : {*options.layer, fileName, fileName.section(u'.', 0, -2)}) {
        for (const SourceLayer* layer : offered) {
            if (!wanted.isEmpty() && layer->entry.name.compare(wanted, Qt::CaseInsensitive) == 0)
                return *layer;
        }
    }
    const Text cause = file.layers.isEmpty() ? Text::tr("there is no layer \"%1\"; this format has none")
                                             : Text::tr("there is no layer \"%1\"; the layers are: %2");
    throw InputError("", Text::verbatim("layer"),
                     cause.arg(options.layer->toStdString()).arg(file.layers.join(u", ").toStdString()));
}

/// An export from OpenStreetMap may hold roads and parks too.
void keepTaggedBuildings(RawLayer& layer) {
    const int column = layer.find(QStringLiteral("building"));
    if (std::ranges::none_of(layer.features, [&](const RawFeature& each) { return each.value(column) == u"yes"; }))
        return;
    const std::size_t dropped = std::erase_if(layer.features, [&](const RawFeature& each) {
        return each.value(column).isEmpty() || each.value(column) == u"no";
    });
    if (dropped > 0)
        layer.notes.push_back(Text::tr("Left out, because they are not tagged as buildings: %1 features.")
                                  .arg(static_cast<double>(dropped)));
}

/// Buildings without an outline get rectangles.
class Collector {
public:
    Collector(const RawLayer& layer, AttributeMapping& mapping, BuildingFile& file)
        : mapping_(mapping), file_(file), hasPlaces_(std::ranges::any_of(layer.features, [](const RawFeature& each) {
              return each.fault.empty() && (each.position || !each.shape.empty());
          })) {}

    void add(const RawFeature& feature) {
        CheckedOutline checked{{}, feature.fault};
        if (feature.fault.empty())
            checked = feature.shape.empty() ? rectangleFor(feature) : outlineOf(feature);
        if (checked.outline.empty()) {
            file_.rejected.push_back({feature.place, checked.remark});
            return;
        }
        if (!checked.remark.empty())
            file_.repaired.push_back({feature.place, checked.remark});
        file_.buildings.push_back(mapping_.read(feature));
        file_.buildings.back().outline = std::move(checked.outline);
        if (checked.isMarker)
            file_.buildings.back().use = Use::Unheated;
    }

    void finish(GeoPoint origin) {
        if (rectangleAreasM2_.empty())
            return;
        file_.notes.push_back(Text::tr("Buildings without an outline (%1 in all) are drawn as rectangles of their "
                                       "footprint area, or else of their heated area divided by their storeys.")
                                  .arg(static_cast<double>(rectangleAreasM2_.size())));
        if (hasPlaces_)
            return;
        const std::vector<GeoPoint> centres = gridAround(origin, rectangleAreasM2_);
        for (std::size_t i = 0; i < centres.size(); ++i)
            file_.buildings[i].outline = rectangleAt(centres[i], rectangleAreasM2_[i]);
        file_.notes.push_back(
            Text::tr("The file gives no positions, so the buildings stand apart on a grid at the site."));
    }

private:
    CheckedOutline rectangleFor(const RawFeature& feature) {
        const std::optional<double> areaM2 = mapping_.footprintM2(feature);
        if (!areaM2) {
            return {{},
                    feature.position ? Text::tr("it is a point without a footprint area")
                                     : Text::tr("it has neither an outline nor a footprint area")};
        }
        if (!feature.position && hasPlaces_)
            return {{}, Text::tr("it has neither an outline nor a position")};
        if (*areaM2 <= 1)
            return {{}, Text::tr("it covers no more than 1 m²")};
        rectangleAreasM2_.push_back(*areaM2);
        const Vertex centre = feature.position.value_or(Vertex());
        return {rectangleAt({centre.x, centre.y}, *areaM2)};
    }

    AttributeMapping& mapping_;
    BuildingFile& file_;
    bool hasPlaces_;
    std::vector<double> rectangleAreasM2_;
};

void fill(BuildingFile& file, const QString& path, const BuildingOptions& options, const Cancellation& stop) {
    const Source source = openSource(path, stop);
    file.format = source.format;
    const SourceLayer& chosen = chosenLayer(source, options, file);
    file.layer = chosen.entry.name;
    RawLayer layer = chosen.read();
    if (chosen.entry.kind != LayerKind::Table)
        joinSideTables(layer, source);
    keepTaggedBuildings(layer);
    recogniseSolids(layer);
    file.attributes = layer.columns();
    file.notes.insert(file.notes.end(), layer.notes.begin(), layer.notes.end());

    AttributeMapping mapping(layer, options);
    placeOnEarth(layer, options, file);
    Collector collector(layer, mapping, file);
    for (const RawFeature& feature : layer.features) {
        stop.throwIfRequested();
        collector.add(feature);
    }
    collector.finish(options.origin);
    mapping.report(file);

    if (layer.features.empty())
        throw InputError("", {}, Text::tr("holds no buildings"));
    if (file.buildings.empty()) {
        throw InputError(
            "", file.rejected[0].feature,
            Text::tr("%1, and nothing else in the file is a usable building").arg(file.rejected[0].reason));
    }
}

void fillOrRefuse(BuildingFile& file, const QString& path, const BuildingOptions& options, const Cancellation& stop) {
    try {
        fill(file, path, options, stop);
    } catch (const InputError& error) {
        throw error.inFile(shownPath(path));
    } catch (const std::runtime_error& error) {
        throw InputError(shownPath(path), {}, Text::tr("is damaged or cut short: %1").arg(error.what()));
    }
}

} // namespace

double BuildingFile::footprintM2() const {
    double sum = 0;
    for (const ImportedBuilding& building : buildings)
        sum += areaM2(building.outline);
    return sum;
}

GeoPoint BuildingFile::centre() const {
    const LocalFrame frame(buildings.empty() ? GeoPoint() : centreOf(buildings.front().outline));
    const double totalM2 = footprintM2();
    Point mean;
    for (const ImportedBuilding& building : buildings) {
        const Point point = frame.toMetres(centreOf(building.outline));
        const double share = areaM2(building.outline) / totalM2;
        mean = {mean.x + share * point.x, mean.y + share * point.y};
    }
    return frame.toDegrees(mean);
}

BuildingFile readBuildings(const QString& path, const BuildingOptions& options, const Cancellation& stop) {
    BuildingFile file;
    fillOrRefuse(file, path, options, stop);
    return file;
}

BuildingFile previewBuildings(const QString& path, const BuildingOptions& options, const Cancellation& stop) {
    BuildingFile file;
    try {
        fillOrRefuse(file, path, options, stop);
    } catch (const InputError& error) {
        Problem problem = error.problems().front();
        problem.file = problem.file.substr(problem.file.find_last_of("/\\") + 1);
        file.obstacle = problem.text();
    }
    return file;
}

} // namespace hearthplan
