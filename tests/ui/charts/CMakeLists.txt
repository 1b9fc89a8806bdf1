hearthplan_test(charts_test.cpp hearthplan_charts Qt6::Svg)
