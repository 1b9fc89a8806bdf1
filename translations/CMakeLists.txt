find_package(Qt6 REQUIRED COMPONENTS LinguistTools)

set(sources "${CMAKE_CURRENT_SOURCE_DIR}/hearthplan_de.ts" "${CMAKE_CURRENT_SOURCE_DIR}/hearthplan_fr.ts")
foreach(source IN LISTS sources)
    get_filename_component(name "${source}" NAME_WE)
    add_custom_command(OUTPUT "${CMAKE_CURRENT_BINARY_DIR}/${name}.qm" DEPENDS "${source}"
        COMMAND Qt6::lrelease -silent "${source}" -qm "${name}.qm")
    list(APPEND compiled "${CMAKE_CURRENT_BINARY_DIR}/${name}.qm")
endforeach()

qt_add_resources(hearthplan_study translations
    PREFIX /translations BASE "${CMAKE_CURRENT_BINARY_DIR}" FILES ${compiled})

# Adds the code's new texts to the translations, and drops those that are gone.
add_custom_target(texts
    COMMAND Qt6::lupdate -silent -locations none -no-obsolete -I core -I . core ui app -ts ${sources}
    WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
