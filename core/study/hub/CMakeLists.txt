target_sources(hearthplan_study PRIVATE
    hub_views.cpp
    hub_work.cpp
)
