add_subdirectory(module)

target_sources(hearthplan_io PRIVATE
    attribute_mapping.cpp
    attribute_values.cpp
    building_export.cpp
    building_file.cpp
    building_options.cpp
    building_table.cpp
    city_model.cpp
    citygml.cpp
    cityjson.cpp
    column_names.cpp
    geo_library.cpp
    geojson.cpp
    inspection.cpp
    osm.cpp
    outlines.cpp
    placement.cpp
    side_tables.cpp
    signature.cpp
    source.cpp
    street_file.cpp
)
add_dependencies(hearthplan_io hearthplan-geodata)
set_source_files_properties(geo_library.cpp TARGET_DIRECTORY hearthplan_io PROPERTIES
    COMPILE_DEFINITIONS HEARTHPLAN_GEODATA_MODULE="hearthplan-geodata${CMAKE_SHARED_MODULE_SUFFIX}")
