# hearthplan_embed(LIBRARY catalogues/name.csv FUNCTION)
# Compiles a file of resources/ into a core library. Its sources include "name.csv.h" and call
# `std::string_view hearthplan::embedded::FUNCTION()`.
function(hearthplan_embed library resource function)
    set(input "${PROJECT_SOURCE_DIR}/resources/${resource}")
    set(folder "${CMAKE_CURRENT_BINARY_DIR}/embedded")
    get_filename_component(name "${resource}" NAME)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${input}")

    # An array of bytes, because MSVC limits the length of a string literal.
    file(READ "${input}" hex HEX)
    string(REPEAT "." 64 line)
    string(REGEX REPLACE "(${line})" "\\1\n" hex "${hex}")
    string(REGEX REPLACE "([0-9a-f][0-9a-f])" "0x\\1," bytes "${hex}")

    # Written while configuring, so that clang-tidy finds the header before anything is built.
    file(CONFIGURE OUTPUT "${folder}/${name}.h" @ONLY CONTENT [[
#pragma once
#include <string_view>
namespace hearthplan::embedded {
std::string_view @function@();
}
]])
    file(CONFIGURE OUTPUT "${folder}/${name}.cpp" @ONLY CONTENT [[
#include "@name@.h"
std::string_view hearthplan::embedded::@function@() {
    static const unsigned char bytes[] = {
@bytes@0};
    return {reinterpret_cast<const char*>(bytes), sizeof bytes - 1};
}
]])
    target_sources(hearthplan_${library} PRIVATE "${folder}/${name}.cpp")
    target_include_directories(hearthplan_${library} PRIVATE "${folder}")
endfunction()
