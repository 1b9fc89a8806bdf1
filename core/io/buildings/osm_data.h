#pragma once

#include "io/buildings/raw_layer.h"

#include <cstdint>
#include <map>
#include <unordered_map>

namespace hearthplan::geodata {

/// The elements of an OpenStreetMap file, by their ids. A reader may leave out those that no building or street needs.
struct OsmData {
    using Id = std::int64_t;
    using Tags = std::vector<std::pair<QString, QString>>;

    /// A way's references are nodes; those of a relation are its member ways.
    struct Element {
        std::vector<Id> references;
        Tags tags;
    };

    std::unordered_map<Id, Vertex> nodes;
    std::map<Id, Element> ways;
    std::map<Id, Element> relations;
};

} // namespace hearthplan::geodata
