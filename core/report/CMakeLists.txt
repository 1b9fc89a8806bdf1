hearthplan_core_library(report
    SOURCES
        assumptions_chapter.cpp
        building_chapters.cpp
        composition.cpp
        csv_export.cpp
        method_chapter.cpp
        sheets.cpp
        site_chapter.cpp
        statements.cpp
        worksheet.cpp
        xlsx_export.cpp
    USES study
)
