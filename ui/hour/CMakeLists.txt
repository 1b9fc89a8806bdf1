target_sources(hearthplan_ui PRIVATE
    hour_panel.cpp
    house_layout.cpp
    house_painter.cpp
    house_view.cpp
    pictograms.cpp
    year_source.cpp
)
