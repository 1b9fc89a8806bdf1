find_package(Qt6 REQUIRED COMPONENTS Network Test)

add_library(hearthplan_test_support INTERFACE)
target_include_directories(hearthplan_test_support INTERFACE "${CMAKE_CURRENT_SOURCE_DIR}")
target_link_libraries(hearthplan_test_support INTERFACE hearthplan_options Qt6::Test)

add_library(hearthplan_household_support STATIC support/random_study.cpp support/schedule_faults.cpp)
target_link_libraries(hearthplan_household_support PUBLIC hearthplan_test_support hearthplan_household)

# hearthplan_test(path/name_test.cpp libraries...): one Qt Test program, run from the top of the source tree.
function(hearthplan_test source)
    get_filename_component(name "${source}" NAME_WE)
    add_executable(${name} "${source}")
    set_target_properties(${name} PROPERTIES AUTOMOC ON)
    target_link_libraries(${name} PRIVATE hearthplan_test_support ${ARGN})
    # The work is done in the libraries; unoptimised, the tests themselves compile in two thirds of the time.
    target_compile_options(${name} PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0>)
    add_test(NAME ${name} COMMAND ${name} WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
    set_tests_properties(${name} PROPERTIES ENVIRONMENT "QT_QPA_PLATFORM=offscreen" TIMEOUT 600)
endfunction()

# Tests against the reference data beside the checkout. CTest lists them as skipped where it is absent.
function(hearthplan_reference_test source)
    hearthplan_test("${source}" ${ARGN})
    get_filename_component(name "${source}" NAME_WE)
    set_tests_properties(${name} PROPERTIES SKIP_REGULAR_EXPRESSION "reference data is absent")
endfunction()

add_subdirectory(core/household)
add_subdirectory(ui/charts)

hearthplan_test(core/model/time_axis_test.cpp hearthplan_model)
hearthplan_test(core/model/catalogue_test.cpp hearthplan_model)
hearthplan_test(core/lp/solver_test.cpp hearthplan_lp GLPK::GLPK)
hearthplan_test(core/climate/climate_test.cpp hearthplan_climate)
hearthplan_test(core/building/archetypes_test.cpp hearthplan_household_support)
hearthplan_test(core/io/buildings_test.cpp hearthplan_io QuaZip::QuaZip)
hearthplan_test(core/io/weather_test.cpp hearthplan_io)
hearthplan_test(core/io/weather_table_test.cpp hearthplan_io)
hearthplan_test(core/online/online_test.cpp hearthplan_online Qt6::Network)
hearthplan_test(core/io/study_json_test.cpp hearthplan_household_support hearthplan_study)
hearthplan_test(core/io/series_test.cpp hearthplan_io)
hearthplan_test(core/io/series_year_test.cpp hearthplan_io)
hearthplan_test(core/io/xlsx_test.cpp hearthplan_io QuaZip::QuaZip)
hearthplan_test(core/store/project_test.cpp hearthplan_study SQLite::SQLite3)
hearthplan_test(core/geo/buildings_on_map_test.cpp hearthplan_study)
hearthplan_test(app/cli_test.cpp Qt6::Network)
hearthplan_test(ui/building_import_test.cpp hearthplan_ui)
hearthplan_test(ui/series_import_test.cpp hearthplan_ui)
hearthplan_test(ui/window_test.cpp hearthplan_ui)
hearthplan_test(ui/map_test.cpp hearthplan_ui Qt6::Network)

hearthplan_reference_test(core/climate/climate_reference_test.cpp hearthplan_io hearthplan_household)
hearthplan_reference_test(core/io/series_reference_test.cpp hearthplan_io)
hearthplan_reference_test(core/building/zone_reference_test.cpp hearthplan_household_support hearthplan_io)
hearthplan_reference_test(core/building/archetypes_reference_test.cpp hearthplan_household_support hearthplan_io)
hearthplan_reference_test(core/io/buildings_reference_test.cpp hearthplan_io)
hearthplan_reference_test(core/io/weather_reference_test.cpp hearthplan_io)

hearthplan_reference_test(ui/map_reference_test.cpp hearthplan_ui)

target_compile_definitions(cli_test PRIVATE HEARTHPLAN_CLI="$<TARGET_FILE:hearthplan-cli>")
add_dependencies(cli_test hearthplan-cli)

add_executable(hearthplan-bench bench/solver_bench.cpp)
target_link_libraries(hearthplan-bench PRIVATE hearthplan_household_support hearthplan_study)
add_executable(hearthplan-town-bench bench/town_bench.cpp)
target_link_libraries(hearthplan-town-bench PRIVATE hearthplan_test_support hearthplan_ui)
