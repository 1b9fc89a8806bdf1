hearthplan_core_library(model
    SOURCES
        catalogue.cpp
        changes.cpp
        climate_catalogue.cpp
        countries.cpp
        field.cpp
        footprint.cpp
        input_error.cpp
        k_means.cpp
        lines.cpp
        random.cpp
        record.cpp
        series.cpp
        study.cpp
        text.cpp
        time_axis.cpp
        validation.cpp
        fields/building_fields.cpp
        fields/calibration_fields.cpp
        fields/community_fields.cpp
        fields/comparison_fields.cpp
        fields/district_fields.cpp
        fields/electric_fields.cpp
        fields/geometry_fields.cpp
        fields/heat_fields.cpp
        fields/household_fields.cpp
        fields/money_fields.cpp
        fields/peak_shaving_fields.cpp
        fields/plant_type_fields.cpp
        fields/report_fields.cpp
        fields/retrofit_fields.cpp
        fields/rolling_fields.cpp
        fields/site_fields.cpp
)
hearthplan_embed(model catalogues/climates.csv climatesCsv)
hearthplan_embed(model catalogues/costs.csv costsCsv)
hearthplan_embed(model catalogues/plant_types.csv plantTypesCsv)
