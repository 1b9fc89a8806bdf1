hearthplan_test(classroom_test.cpp hearthplan_ui)
hearthplan_test(edge_cases_test.cpp hearthplan_household_support hearthplan_study)
hearthplan_test(language_test.cpp hearthplan_report)
hearthplan_test(nothing_lost_test.cpp hearthplan_study)

# Always compiled, so that it keeps up with the parsers; it is a program only where there is libFuzzer.
add_library(hearthplan_fuzz_target OBJECT fuzz_parsers.cpp)
target_link_libraries(hearthplan_fuzz_target PUBLIC hearthplan_options hearthplan_store)
if(HEARTHPLAN_FUZZ)
    add_executable(hearthplan-fuzz)
    target_link_libraries(hearthplan-fuzz PRIVATE hearthplan_fuzz_target -fsanitize=fuzzer)
    set_target_properties(hearthplan-fuzz PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests")
endif()
