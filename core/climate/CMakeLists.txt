hearthplan_core_library(climate
    SOURCES
        atmosphere.cpp
        decomposition.cpp
        generated_irradiance.cpp
        generated_temperature.cpp
        pv.cpp
        shaded_sky.cpp
        sky.cpp
        sun.cpp
        weather_generator.cpp
        wind_power.cpp
    USES model
)
