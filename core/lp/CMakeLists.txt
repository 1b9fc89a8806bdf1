find_package(Eigen3 3.3 REQUIRED NO_MODULE)

hearthplan_core_library(lp
    SOURCES
        bordered/bordered_solver.cpp
        bordered/bordered_system.cpp
        bordered/scaled_form.cpp
        bordered/step_factor.cpp
        bordered/step_plan.cpp
        expression.cpp
        glpk_solver.cpp
        programme.cpp
        solution.cpp
        solve.cpp
        sparse_form.cpp
        staged/front.cpp
        staged/interior_point.cpp
        staged/iterate.cpp
        staged/newton_system.cpp
        staged/normal_equations.cpp
        staged/rank_one_update.cpp
        staged/standard_form.cpp
    USES model
    PRIVATE Eigen3::Eigen GLPK::GLPK
)

# The solver's loops vectorise only if a division may run in lanes whose result is then discarded.
if(NOT MSVC)
    target_compile_options(hearthplan_lp PRIVATE -fopenmp-simd -fno-trapping-math -fno-math-errno $<$<NOT:$<CONFIG:Debug>>:-O3>)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
    target_compile_options(hearthplan_lp PRIVATE -mprefer-vector-width=512)
endif()
