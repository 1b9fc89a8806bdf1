#include "io/buildings/module/library.h"

#include <osmium/io/pbf_input.hpp>
#include <osmium/osm/node.hpp>
#include <osmium/osm/relation.hpp>
#include <osmium/osm/way.hpp>

#include <unordered_set>

namespace hearthplan::geodata {
namespace {

template <class Element, class Visit>
void forEach(const QByteArray& pbf, const Cancellation& stop, Visit visit) {
    osmium::thread::Pool pool(2);
    osmium::io::Reader reader(osmium::io::File(pbf.constData(), pbf.size(), "pbf"), pool,
                              osmium::osm_entity_bits::from_item_type(Element::itemtype), osmium::io::read_meta::no);
    while (const osmium::memory::Buffer buffer = reader.read()) {
        stop.throwIfRequested();
        for (const Element& element : buffer.select<Element>())
            visit(element);
    }
    reader.close();
}

OsmData::Tags tagsOf(const osmium::OSMObject& element) {
    OsmData::Tags tags;
    for (const osmium::Tag& tag : element.tags())
        tags.emplace_back(QString::fromUtf8(tag.key()), QString::fromUtf8(tag.value()));
    return tags;
}

} // namespace

// Three passes, so that only what buildings and streets need is ever held.
OsmData Library::readPbf(const QByteArray& pbf, const Cancellation& stop) const {
    OsmData data;
    std::unordered_set<OsmData::Id> neededWays;
    std::unordered_set<OsmData::Id> neededNodes;
    forEach<osmium::Relation>(pbf, stop, [&](const osmium::Relation& relation) {
        if (!relation.tags().has_key("building"))
            return;
        OsmData::Element& kept = data.relations[relation.id()] = {{}, tagsOf(relation)};
        for (const osmium::RelationMember& member : relation.members()) {
            if (member.type() == osmium::item_type::way)
                kept.references.push_back(member.ref());
        }
        neededWays.insert(kept.references.begin(), kept.references.end());
    });
    forEach<osmium::Way>(pbf, stop, [&](const osmium::Way& way) {
        if (!way.tags().has_key("building") && !way.tags().has_key("highway") && !neededWays.contains(way.id()))
            return;
        OsmData::Element& kept = data.ways[way.id()] = {{}, tagsOf(way)};
        for (const osmium::NodeRef& node : way.nodes()) {
            kept.references.push_back(node.ref());
            neededNodes.insert(node.ref());
            if (node.location().valid())
                data.nodes[node.ref()] = {node.lon(), node.lat()};
        }
    });
    forEach<osmium::Node>(pbf, stop, [&](const osmium::Node& node) {
        if (neededNodes.contains(node.id()) && node.location().valid())
            data.nodes[node.id()] = {node.location().lon(), node.location().lat()};
    });
    return data;
}

} // namespace hearthplan::geodata
