hearthplan_core_library(municipal
    SOURCES
        measures.cpp
        sectors.cpp
        supply.cpp
        two_steps.cpp
    USES stock
)
hearthplan_embed(municipal catalogues/sectors.csv sectorsCsv)
