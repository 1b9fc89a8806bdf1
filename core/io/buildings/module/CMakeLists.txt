# GDAL takes longer to load than the programs take to start, so only this module links it.
find_package(GDAL 3.5 REQUIRED)
find_package(GEOS 3.10 REQUIRED CONFIG)
find_package(ZLIB REQUIRED)
find_path(OSMIUM_INCLUDE_DIR osmium/version.hpp REQUIRED)

add_library(hearthplan-geodata MODULE
    gdal_reading.cpp
    geopackage_writing.cpp
    mending.cpp
    pbf_reading.cpp
    projection.cpp
)
target_include_directories(hearthplan-geodata SYSTEM PRIVATE "${OSMIUM_INCLUDE_DIR}")
target_link_libraries(hearthplan-geodata PRIVATE
    hearthplan_model hearthplan_options Qt6::Core GDAL::GDAL GEOS::geos_c Threads::Threads ZLIB::ZLIB)

# The programs and the tests find it in ../lib/hearthplan, built or installed.
set_target_properties(hearthplan-geodata PROPERTIES
    PREFIX "" LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib/hearthplan")
