target_sources(hearthplan_ui PRIVATE
    calibrate_inspector.cpp
    calibrate_page.cpp
)
