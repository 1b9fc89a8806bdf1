target_sources(hearthplan_ui PRIVATE
    calibrate_page.cpp
)
