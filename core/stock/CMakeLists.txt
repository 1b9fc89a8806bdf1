hearthplan_core_library(stock
    SOURCES
        accounts.cpp
        heating_changes.cpp
        initial_stock.cpp
        loads.cpp
        representatives.cpp
        sampling.cpp
        scenarios.cpp
        stock.cpp
        transformation.cpp
    USES district
)
hearthplan_embed(stock catalogues/heating_stock.csv heatingStockCsv)
