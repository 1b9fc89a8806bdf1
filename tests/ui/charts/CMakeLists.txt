hearthplan_test(charts_test.cpp hearthplan_charts Qt6::Svg)
hearthplan_test(diagrams_test.cpp hearthplan_charts Qt6::Svg)
hearthplan_test(household_year_test.cpp hearthplan_charts hearthplan_household_support)
hearthplan_test(presentation_view_test.cpp hearthplan_ui)
