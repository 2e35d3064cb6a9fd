navgauge_library(analysis
  SOURCES inspection.cpp track_warnings.cpp point_test.cpp repeated_rows.cpp run_figures.cpp run_selection.cpp
          selection.cpp track_test.cpp
  PUBLIC navgauge::formats navgauge::metrics navgauge::paths)
