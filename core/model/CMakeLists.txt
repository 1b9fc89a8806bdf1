hearthplan_core_library(model
    SOURCES
        input_error.cpp
        text.cpp
        time_axis.cpp
)
