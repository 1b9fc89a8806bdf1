add_library(hearthplan_report_pages STATIC
    chapter_blocks.cpp
    cover.cpp
    figure_cards.cpp
    logo.cpp
    map_block.cpp
    page_style.cpp
    pagination.cpp
    paragraph.cpp
    pdf_writer.cpp
    picture_blocks.cpp
    report_pages.cpp
    report_preview.cpp
    summary_blocks.cpp
    table_blocks.cpp
    text_blocks.cpp
)
set_target_properties(hearthplan_report_pages PROPERTIES AUTOMOC ON)
target_link_libraries(hearthplan_report_pages
    PUBLIC hearthplan_report hearthplan_charts
    PRIVATE hearthplan_map_painting hearthplan_options Qt6::Svg)
