hearthplan_core_library(household
    SOURCES
        accounting.cpp
        assembly.cpp
        assumptions.cpp
        conditions.cpp
        flows.cpp
        plant.cpp
        simulation.cpp
        study.cpp
        summary.cpp
        profiles/attendance.cpp
        profiles/demand_shapes.cpp
        profiles/diary.cpp
        profiles/driving.cpp
        sems/replay.cpp
        sems/sems.cpp
        sems/sems_programme.cpp
    USES building climate geo lp
)
hearthplan_embed(household catalogues/day_shapes.csv dayShapesCsv)
add_subdirectory(explanation)
add_subdirectory(money)
