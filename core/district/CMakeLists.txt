hearthplan_core_library(district
    SOURCES
        building_hub.cpp
        central_hub.cpp
        demand.cpp
        design.cpp
        indicators.cpp
        network.cpp
        scheme.cpp
    USES household hub
)
