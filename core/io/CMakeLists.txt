hearthplan_core_library(io
    SOURCES
        epw.cpp
        files.cpp
        json.cpp
        json_writer.cpp
        numbers.cpp
        series_file.cpp
        study_reader.cpp
        study_writer.cpp
        text_table.cpp
        weather_file.cpp
    USES climate geo
    PUBLIC Qt6::Core
    PRIVATE nlohmann_json::nlohmann_json
)
