add_subdirectory(charts)
add_subdirectory(map)
add_subdirectory(report)

add_library(hearthplan_ui STATIC
    autosave.cpp
    computation.cpp
    document.cpp
    keyboard.cpp
    main_window.cpp
    project_files.cpp
    rail.cpp
    theme.cpp
    waiting.cpp
    work_status.cpp
    editors/analysis_inspector.cpp
    editors/component_form.cpp
    editors/field_editor.cpp
    editors/household_inspector.cpp
    editors/inspector.cpp
    editors/names_editor.cpp
    editors/panel.cpp
    editors/part_section.cpp
    editors/schedule_table.cpp
    editors/series_dialog.cpp
    editors/subject.cpp
    editors/typed_editor.cpp
    importing/building_import_dialog.cpp
    importing/finding_form.cpp
    importing/importer.cpp
    importing/outline_plan.cpp
    importing/place_dialog.cpp
    importing/series_import_dialog.cpp
    importing/series_import_panel.cpp
    importing/series_preview.cpp
    importing/service_settings.cpp
    importing/weather_import_dialog.cpp
    map/backdrop.cpp
    map/map_toolbar.cpp
    map/map_view.cpp
    map/tools/corner_tool.cpp
    map/tools/draw_tool.cpp
    map/tools/map_tool.cpp
    map/tools/plan_tool.cpp
    map/tools/select_tool.cpp
    map/tools/snapping.cpp
    pages/analysis_page.cpp
    pages/analysis_view.cpp
    pages/buildings_page.cpp
    pages/page.cpp
    pages/pathway_page.cpp
    pages/region_page.cpp
    pages/report_page.cpp
    pages/results_page.cpp
    pages/site_page.cpp
    pages/start_page.cpp
    table/building_model.cpp
    table/building_table.cpp
    table/column_menu.cpp
    table/filter_dialog.cpp
    views/key_figure_row.cpp
    views/map_card.cpp
    views/presentation_view.cpp
    views/table_view.cpp
)
set_target_properties(hearthplan_ui PROPERTIES AUTOMOC ON)
target_link_libraries(hearthplan_ui PUBLIC hearthplan_map_painting hearthplan_online hearthplan_report_pages PRIVATE hearthplan_options Qt6::Svg)

file(GLOB icons CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/resources/icons/*.svg")
qt_add_resources(hearthplan_ui icons PREFIX / BASE "${PROJECT_SOURCE_DIR}/resources" FILES ${icons})
add_subdirectory(hour)
add_subdirectory(calibrate)
add_subdirectory(community)
add_subdirectory(compare)
add_subdirectory(district)
add_subdirectory(help)
qt_add_resources(hearthplan_ui manual PREFIX /manual BASE "${PROJECT_SOURCE_DIR}" FILES ${manual_files})
