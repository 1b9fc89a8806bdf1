target_sources(hearthplan_study PRIVATE
    comparison_views.cpp
    design_views.cpp
    district_analysis.cpp
    district_cases.cpp
    district_map.cpp
    district_output.cpp
    district_site.cpp
    street_edits.cpp
)
