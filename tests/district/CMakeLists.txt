hearthplan_test(hub_test.cpp hearthplan_hub GLPK::GLPK)
hearthplan_test(district_test.cpp hearthplan_study)
# The geodata module is looked for from there.
set_target_properties(district_test PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests")
hearthplan_test(district_window_test.cpp hearthplan_ui)

add_executable(hearthplan-district-bench ../bench/district_bench.cpp)
target_link_libraries(hearthplan-district-bench PRIVATE hearthplan_test_support hearthplan_study)
