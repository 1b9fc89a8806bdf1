hearthplan_core_library(hub
    SOURCES
        assembly.cpp
        formulation.cpp
        outcome.cpp
        stepped_year.cpp
        system.cpp
        thermal.cpp
        timeline.cpp
        yields.cpp
    USES household
)
