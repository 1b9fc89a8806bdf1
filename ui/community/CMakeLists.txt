target_sources(hearthplan_ui PRIVATE
    community_inspector.cpp
    community_page.cpp
    member_edits.cpp
    member_table.cpp
    member_tool.cpp
)
