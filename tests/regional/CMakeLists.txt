hearthplan_test(regional_test.cpp hearthplan_study)

add_executable(hearthplan-regional-bench ../bench/regional_bench.cpp)
target_link_libraries(hearthplan-regional-bench PRIVATE hearthplan_test_support hearthplan_study)
