navgauge_tests(formats SOURCES formats/laser_estimate_test.cpp formats/nmea_tail_test.cpp
  formats/read_log_test.cpp formats/table_log_test.cpp
  USES navgauge::formats navgauge::gnss navgauge::recording)
navgauge_tests(metrics SOURCES metrics/motion_test.cpp metrics/statistics_test.cpp USES navgauge::metrics)
navgauge_tests(paths SOURCES paths/fit_test.cpp  USES navgauge::paths)
navgauge_tests(analysis SOURCES analysis/lever_arm_test.cpp analysis/point_test_test.cpp
  analysis/runs_test.cpp analysis/track_test_test.cpp USES navgauge::analysis)
navgauge_tests(compare SOURCES compare/calibration_test.cpp USES navgauge::trajectories)
navgauge_tests(report SOURCES report/outputs_test.cpp USES navgauge::report)
if(NAVGAUGE_GUI)
  navgauge_tests(print SOURCES report/print_test.cpp USES navgauge::pdf Qt6::PrintSupport)
endif()
navgauge_tests(standards SOURCES standards/coverage_test.cpp standards/equations_test.cpp USES navgauge::standards)
navgauge_tests(campaign SOURCES campaign/editing_test.cpp USES navgauge::campaign)
target_compile_definitions(campaign_tests PRIVATE NAVGAUGE_MANUAL="${PROJECT_SOURCE_DIR}/docs/campaigns.md")
navgauge_tests(desktop_model SOURCES desktop/model_test.cpp USES navgauge::desktop_model)

if(NAVGAUGE_GUI)
  navgauge_library(desktop_driver SOURCES ../support/desktop_driver.cpp
    PUBLIC navgauge::desktop navgauge::display_driver)
  target_compile_options(navgauge_desktop_driver PRIVATE -O0)
  target_compile_definitions(navgauge_desktop_driver PUBLIC NAVGAUGE_BIN="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
  add_dependencies(navgauge_desktop_driver navgauge)
  navgauge_tests(desktop SOURCES desktop/campaign_view_test.cpp desktop/field_day_test.cpp
    desktop/tour_test.cpp desktop/window_test.cpp
    USES navgauge::desktop_driver)
endif()
navgauge_tests(indoor SOURCES indoor/localizability_test.cpp indoor/localizer_test.cpp
  USES navgauge::indoor_filter navgauge::indoor_sim)
