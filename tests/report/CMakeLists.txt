hearthplan_test(report_test.cpp hearthplan_report QuaZip::QuaZip)
hearthplan_test(pdf_test.cpp hearthplan_report_pages)
hearthplan_test(report_page_test.cpp hearthplan_ui)
hearthplan_test(report_cli_test.cpp hearthplan_io)

target_compile_definitions(report_cli_test PRIVATE HEARTHPLAN_CLI="$<TARGET_FILE:hearthplan-cli>")
add_dependencies(report_cli_test hearthplan-cli)

add_executable(hearthplan-report-bench ../bench/report_bench.cpp)
target_link_libraries(hearthplan-report-bench PRIVATE hearthplan_test_support hearthplan_report_pages)
set_target_properties(hearthplan-report-bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests")
