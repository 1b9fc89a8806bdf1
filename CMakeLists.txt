cmake_minimum_required(VERSION 3.22)
project(Hearthplan VERSION 0.1.0 DESCRIPTION "Building and community energy planning" LANGUAGES CXX)

option(HEARTHPLAN_WARNINGS_AS_ERRORS "Fail the build on any compiler warning" OFF)
option(BUILD_TESTING "Build the tests and benchmarks" ON)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/cmake")

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER "${CCACHE}")
endif()

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Widgets Charts Svg)
find_package(Boost 1.74 REQUIRED CONFIG)
find_package(GLPK REQUIRED)
find_package(SQLite3 REQUIRED)
find_package(nlohmann_json 3.10 REQUIRED)
find_package(QuaZip-Qt6 1.3 REQUIRED)
find_package(Threads REQUIRED)

include(Embed)
include(Targets)

add_subdirectory(core)
add_subdirectory(translations)
add_subdirectory(ui)
add_subdirectory(app)
add_subdirectory(installer)

if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
