hearthplan_core_library(building
    SOURCES
        solar_gain.cpp
        zone.cpp
    USES model
)
