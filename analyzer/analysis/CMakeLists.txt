navgauge_library(analysis
  SOURCES earlier_track.cpp far_places.cpp inspection.cpp lever_arm.cpp omission.cpp path_fit.cpp
          planned_path.cpp point_test.cpp position_jump.cpp repeated_rows.cpp run_figures.cpp
          run_selection.cpp selection.cpp stop_arrivals.cpp track_test.cpp track_warnings.cpp
  PUBLIC navgauge::formats navgauge::indoor_map_files
         navgauge::metrics navgauge::paths PRIVATE navgauge::plans)
