hearthplan_test(municipal_test.cpp hearthplan_study)

add_executable(hearthplan-municipal-bench ../bench/municipal_bench.cpp)
target_link_libraries(hearthplan-municipal-bench PRIVATE hearthplan_test_support hearthplan_study)
