target_sources(hearthplan_study PRIVATE
    battery_curve.cpp
    community_analysis.cpp
    community_notices.cpp
    community_output.cpp
    community_year.cpp
    coordination_analysis.cpp
    member_views.cpp
    roster.cpp
)
