hearthplan_core_library(geo
    SOURCES
        local_frame.cpp
    USES model
    PRIVATE Boost::headers
)
