hearthplan_core_library(regional
    SOURCES
        design.cpp
        envelopes.cpp
        region.cpp
        weather_years.cpp
    USES district
)
