add_executable(hearthplan WIN32 main.cpp $<$<PLATFORM_ID:Windows>:../installer/windows/hearthplan.rc>)
target_link_libraries(hearthplan PRIVATE hearthplan_ui)

add_executable(hearthplan-cli
    cli/arguments.cpp
    cli/calibrate_command.cpp
    cli/console.cpp
    cli/download_command.cpp
    cli/explain_command.cpp
    cli/file_commands.cpp
    cli/import_commands.cpp
    cli/main.cpp
    cli/report_commands.cpp
    cli/run_command.cpp
)
target_link_libraries(hearthplan-cli PRIVATE hearthplan_online hearthplan_report_pages)

foreach(program hearthplan hearthplan-cli)
    target_link_libraries(${program} PRIVATE hearthplan_options)
    target_compile_definitions(${program} PRIVATE HEARTHPLAN_VERSION="${PROJECT_VERSION}")
    set_target_properties(${program} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
endforeach()
