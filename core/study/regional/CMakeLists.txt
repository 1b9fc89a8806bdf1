target_sources(hearthplan_study PRIVATE
    regional_analysis.cpp
    regional_inputs.cpp
    regional_output.cpp
    regional_results.cpp
    renovation_views.cpp
    system_views.cpp
)
