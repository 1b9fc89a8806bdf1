# What the window's map shares with the report's.
add_library(hearthplan_map_painting STATIC colouring.cpp map_painting.cpp map_scene.cpp)
target_link_libraries(hearthplan_map_painting PUBLIC hearthplan_charts PRIVATE hearthplan_options)
