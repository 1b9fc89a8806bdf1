add_library(hearthplan_charts STATIC
    chart_export.cpp
    chart_painter.cpp
    chart_row_view.cpp
    date_text.cpp
    domain_axis.cpp
    export_actions.cpp
    flat_button.cpp
    hues.cpp
    legend.cpp
    readout.cpp
    row_layout.cpp
    row_renderer.cpp
    samples.cpp
    series_canvas.cpp
    shapes.cpp
    time_navigator.cpp
    time_window.cpp
    value_scale.cpp
    year_strip.cpp
    diagrams/axes.cpp
    diagrams/bar_list.cpp
    diagrams/block_chart.cpp
    diagrams/diagram_painter.cpp
    diagrams/diagram_view.cpp
    diagrams/drawing.cpp
    diagrams/flow_graph.cpp
    diagrams/heat_map.cpp
    diagrams/radar_chart.cpp
    diagrams/row_drawing.cpp
    diagrams/sankey.cpp
    diagrams/sankey_layout.cpp
    diagrams/sketch.cpp
    diagrams/xy_plot.cpp
)
set_target_properties(hearthplan_charts PROPERTIES AUTOMOC ON)
target_include_directories(hearthplan_charts PUBLIC "${PROJECT_SOURCE_DIR}")
target_link_libraries(hearthplan_charts PUBLIC hearthplan_study Qt6::Widgets PRIVATE hearthplan_options Qt6::Charts Qt6::Svg)
