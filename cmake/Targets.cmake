# What every target of the project has in common, and the order of the core libraries.

add_library(hearthplan_options INTERFACE)
target_compile_definitions(hearthplan_options INTERFACE QT_DISABLE_DEPRECATED_BEFORE=0x060400)
if(MSVC)
    target_compile_options(hearthplan_options INTERFACE /W4 /permissive- /utf-8
        $<$<BOOL:${HEARTHPLAN_WARNINGS_AS_ERRORS}>:/WX>)
else()
    target_compile_options(hearthplan_options INTERFACE
        -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wold-style-cast -Wnon-virtual-dtor
        -Woverloaded-virtual -Wimplicit-fallthrough -Wno-missing-field-initializers
        $<$<BOOL:${HEARTHPLAN_WARNINGS_AS_ERRORS}>:-Werror>)
    if(CMAKE_CXX_COMPILER_ID MATCHES "Clang")
        # It faults libstdc++ 12's stable_sort, older Boost's enumerations, and loops that it has not vectorised.
        target_compile_options(hearthplan_options INTERFACE
            -Wno-deprecated-declarations -Wno-unknown-warning-option -Wno-enum-constexpr-conversion -Wno-pass-failed)
    endif()
    # Only the solver gains from -O3, and it asks for it itself; the rest compiles faster without.
    string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
endif()

# hearthplan_core_library(NAME SOURCES files... [USES core libraries...] [PUBLIC libs...] [PRIVATE libs...])
# A library may use only libraries declared before it, and include only headers of those it uses.
function(hearthplan_core_library name)
    cmake_parse_arguments(ARG "" "" "SOURCES;USES;PUBLIC;PRIVATE" ${ARGN})
    add_library(hearthplan_${name} STATIC ${ARG_SOURCES})
    target_include_directories(hearthplan_${name} PUBLIC "${PROJECT_SOURCE_DIR}/core")
    target_link_libraries(hearthplan_${name} PUBLIC ${ARG_PUBLIC} PRIVATE hearthplan_options ${ARG_PRIVATE})

    set(reachable ${name})
    foreach(used IN LISTS ARG_USES)
        if(NOT TARGET hearthplan_${used})
            message(FATAL_ERROR "core/${name} may not use core/${used}, which comes after it")
        endif()
        target_link_libraries(hearthplan_${name} PUBLIC hearthplan_${used})
        get_target_property(inherited hearthplan_${used} HEARTHPLAN_REACHABLE)
        list(APPEND reachable ${inherited})
    endforeach()
    set_target_properties(hearthplan_${name} PROPERTIES HEARTHPLAN_REACHABLE "${reachable}")

    file(GLOB_RECURSE files *.h *.cpp)
    foreach(file IN LISTS files)
        file(STRINGS "${file}" includes REGEX "^#include \"[a-z]+/")
        foreach(include IN LISTS includes)
            string(REGEX REPLACE "^#include \"([a-z]+)/.*" "\\1" folder "${include}")
            if(NOT folder IN_LIST reachable)
                message(FATAL_ERROR "${file} includes from ${folder}/, which core/${name} does not use")
            endif()
        endforeach()
    endforeach()
endfunction()
