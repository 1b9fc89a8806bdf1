target_sources(hearthplan_ui PRIVATE
    change_editor.cpp
    compare_inspector.cpp
    compare_page.cpp
    costs_section.cpp
    matrix_editor.cpp
    scenario_editor.cpp
)
