target_sources(hearthplan_study PRIVATE
    municipal_analysis.cpp
    municipal_inputs.cpp
    municipal_output.cpp
    municipal_results.cpp
    stock_views.cpp
    supply_views.cpp
    town_map.cpp
)
