add_subdirectory(charts)

add_library(hearthplan_ui STATIC
    computation.cpp
    document.cpp
    main_window.cpp
    project_files.cpp
    rail.cpp
    theme.cpp
    waiting.cpp
    work_status.cpp
    editors/component_form.cpp
    editors/field_editor.cpp
    editors/inspector.cpp
    editors/part_section.cpp
    editors/schedule_table.cpp
    editors/series_dialog.cpp
    editors/subject.cpp
    editors/typed_editor.cpp
    editors/value_text.cpp
    pages/buildings_page.cpp
    pages/page.cpp
    pages/results_page.cpp
    pages/site_page.cpp
    pages/start_page.cpp
    views/key_figure_row.cpp
    views/presentation_view.cpp
    views/table_view.cpp
)
set_target_properties(hearthplan_ui PROPERTIES AUTOMOC ON)
target_link_libraries(hearthplan_ui PUBLIC hearthplan_charts hearthplan_study PRIVATE hearthplan_options Qt6::Svg)

file(GLOB icons CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/resources/icons/*.svg")
qt_add_resources(hearthplan_ui icons PREFIX / BASE "${PROJECT_SOURCE_DIR}/resources" FILES ${icons})
