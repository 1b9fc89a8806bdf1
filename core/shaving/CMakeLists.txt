hearthplan_core_library(shaving
    SOURCES
        connection.cpp
        limits.cpp
        optimal.cpp
        supply.cpp
    USES household
)
