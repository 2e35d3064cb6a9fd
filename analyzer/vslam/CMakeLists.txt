navgauge_library(vslam
  SOURCES conventions.cpp covers.cpp module_accuracy.cpp module_events.cpp module_report.cpp
          module_request.cpp module_simulator.cpp module_test.cpp motion_sync.cpp serial_line.cpp
  PUBLIC navgauge::compare PRIVATE navgauge::sim)
