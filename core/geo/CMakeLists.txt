hearthplan_core_library(geo
    SOURCES
        local_frame.cpp
        neighbourhood.cpp
        routing.cpp
        shading.cpp
        shapes.cpp
    USES model
    PRIVATE Boost::headers
)

target_compile_definitions(hearthplan_geo PRIVATE BOOST_ALLOW_DEPRECATED_HEADERS)
