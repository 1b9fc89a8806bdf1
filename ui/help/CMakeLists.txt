target_sources(hearthplan_ui PRIVATE lesson_bar.cpp manual.cpp)

file(GLOB pages CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/docs/*.md" "${PROJECT_SOURCE_DIR}/docs/images/*.png")
set(manual_files "${PROJECT_SOURCE_DIR}/README.md" ${pages} PARENT_SCOPE)
