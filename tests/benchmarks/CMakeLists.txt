# `./run bench` builds this target.
add_custom_target(benchmarks)

if(NAVGAUGE_ANALYZER)
  add_custom_target(analysis_benchmark
    COMMAND ${PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/analysis_speed.py ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}
    DEPENDS navgauge USES_TERMINAL)
  add_dependencies(benchmarks analysis_benchmark)
endif()
