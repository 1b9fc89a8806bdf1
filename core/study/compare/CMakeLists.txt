target_sources(hearthplan_study PRIVATE
    appraisal.cpp
    appraisal_output.cpp
    control_analysis.cpp
    matrix.cpp
    matrix_analysis.cpp
    matrix_effects.cpp
    matrix_output.cpp
    pathway.cpp
    pathway_view.cpp
    scenario_analysis.cpp
    sensitivity.cpp
    size_study.cpp
    sizing_analysis.cpp
    typical_measures.cpp
    variant.cpp
)
