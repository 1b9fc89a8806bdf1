find_package(Qt6 REQUIRED COMPONENTS Network)

hearthplan_core_library(online
    SOURCES
        http.cpp
        overpass.cpp
        tile_cache.cpp
        tile_source.cpp
        typical_year.cpp
    USES io
    PRIVATE Qt6::Network
)
set_target_properties(hearthplan_online PROPERTIES AUTOMOC ON)
set_source_files_properties(http.cpp PROPERTIES COMPILE_DEFINITIONS HEARTHPLAN_VERSION="${PROJECT_VERSION}")
