hearthplan_core_library(study
    SOURCES
        analysis.cpp
        archetype_choices.cpp
        building_columns.cpp
        diagram_data.cpp
        edits.cpp
        examples.cpp
        field_reference.cpp
        figure_work.cpp
        household_charts.cpp
        household_view.cpp
        household_year.cpp
        imports.cpp
        language.cpp
        lessons.cpp
        measures.cpp
        memory.cpp
        notices.cpp
        result_cache.cpp
        result_files.cpp
        runner.cpp
        site_view.cpp
        value_text.cpp
        wording.cpp
    USES calibration community municipal regional shaving store
    PRIVATE Threads::Threads
)
hearthplan_embed(study examples/house.json houseJson)
hearthplan_embed(study examples/electric-car.json electricCarJson)
hearthplan_embed(study examples/heating-systems.json heatingSystemsJson)
hearthplan_embed(study examples/neighbourhood.json neighbourhoodJson)
hearthplan_embed(study examples/community.json communityJson)
hearthplan_embed(study examples/retrofit.json retrofitJson)
hearthplan_embed(study examples/scenario-matrix.json scenarioMatrixJson)
hearthplan_embed(study examples/sports-hall.json sportsHallJson)
hearthplan_embed(study examples/district-stockholm.json districtStockholmJson)
hearthplan_embed(study examples/district-rome.json districtRomeJson)
hearthplan_embed(study examples/municipality.json municipalityJson)
hearthplan_embed(study examples/region.json regionJson)
hearthplan_embed(study lessons/thermal-mass.json thermalMassJson)
hearthplan_embed(study lessons/heat-pump.json heatPumpJson)
hearthplan_embed(study lessons/pv-battery.json pvBatteryJson)
hearthplan_embed(study lessons/hourly-prices.json hourlyPricesJson)
add_subdirectory(hour)
add_subdirectory(calibration)
add_subdirectory(community)
add_subdirectory(compare)
add_subdirectory(district)
add_subdirectory(hub)
add_subdirectory(municipal)
add_subdirectory(regional)
