target_sources(hearthplan_study PRIVATE
    grid_reasons.cpp
    heat_reasons.cpp
    hour.cpp
    moment.cpp
    price_table.cpp
    quantities.cpp
    schematic.cpp
    store_reasons.cpp
)
