hearthplan_core_library(community
    SOURCES
        coordination.cpp
        participant.cpp
        pool.cpp
        settlement.cpp
        shapley.cpp
        store.cpp
        transformer.cpp
    USES household
)
