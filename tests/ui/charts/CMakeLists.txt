hearthplan_test(charts_test.cpp hearthplan_charts Qt6::Svg)
hearthplan_test(diagrams_test.cpp hearthplan_charts Qt6::Svg)
