hearthplan_core_library(building
    SOURCES
        archetypes.cpp
        device_catalogue.cpp
        envelope.cpp
        heat_load.cpp
        retrofit.cpp
        solar_gain.cpp
        suggestion.cpp
        two_node.cpp
        typical_body.cpp
        uses.cpp
        zone.cpp
    USES model
)
hearthplan_embed(building catalogues/archetype_bodies.csv archetypeBodiesCsv)
hearthplan_embed(building catalogues/archetypes.csv archetypesCsv)
hearthplan_embed(building catalogues/business_shapes.csv businessShapesCsv)
