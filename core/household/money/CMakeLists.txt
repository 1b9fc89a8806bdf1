target_sources(hearthplan_household PRIVATE assets.cpp cash_flows.cpp finance.cpp outcome.cpp)
