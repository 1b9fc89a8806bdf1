target_sources(hearthplan_ui PRIVATE
    district_page.cpp
    network_map.cpp
    street_tools.cpp
)
