target_sources(hearthplan_study PRIVATE
    calibrated_building.cpp
    calibration.cpp
    calibration_analysis.cpp
    calibration_notices.cpp
    calibration_views.cpp
    shaving_analysis.cpp
    shaving_views.cpp
    shaving_year.cpp
)
