target_sources(hearthplan_study PRIVATE
    homes_on_map.cpp
    hub_views.cpp
    hub_work.cpp
)
