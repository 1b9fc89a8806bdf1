hearthplan_core_library(store
    SOURCES
        database.cpp
        project.cpp
        project_lock.cpp
        stored_results.cpp
    USES household io
    PRIVATE SQLite::SQLite3
)
