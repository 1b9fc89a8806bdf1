find_package(Eigen3 3.3 REQUIRED NO_MODULE)

hearthplan_core_library(calibration
    SOURCES
        agreement.cpp
        estimates.cpp
        fit.cpp
        least_squares.cpp
        meter_model.cpp
        readings.cpp
    USES household
    PRIVATE Eigen3::Eigen
)
