find_package(Qt6 REQUIRED COMPONENTS Test)

add_library(hearthplan_test_support INTERFACE)
target_include_directories(hearthplan_test_support INTERFACE "${CMAKE_CURRENT_SOURCE_DIR}")
target_link_libraries(hearthplan_test_support INTERFACE hearthplan_options Qt6::Test)

# hearthplan_test(path/name_test.cpp libraries...): one Qt Test program, run from the top of the source tree.
function(hearthplan_test source)
    get_filename_component(name "${source}" NAME_WE)
    add_executable(${name} "${source}")
    set_target_properties(${name} PROPERTIES AUTOMOC ON)
    target_link_libraries(${name} PRIVATE hearthplan_test_support ${ARGN})
    add_test(NAME ${name} COMMAND ${name} WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
    set_tests_properties(${name} PROPERTIES ENVIRONMENT "QT_QPA_PLATFORM=offscreen" TIMEOUT 600)
endfunction()

# Tests against the reference data beside the checkout. CTest lists them as skipped where it is absent.
function(hearthplan_reference_test source)
    hearthplan_test("${source}" ${ARGN})
    get_filename_component(name "${source}" NAME_WE)
    set_tests_properties(${name} PROPERTIES SKIP_REGULAR_EXPRESSION "reference data is absent")
endfunction()

hearthplan_test(core/model/time_axis_test.cpp hearthplan_model)
