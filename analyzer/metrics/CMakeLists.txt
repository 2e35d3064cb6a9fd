navgauge_library(metrics
  SOURCES clusters.cpp error_statistics.cpp histogram.cpp local_circle.cpp motion.cpp noise_level.cpp
          pose_figures.cpp quantile.cpp raw_motion.cpp rest.cpp skeleton.cpp smooth_track.cpp
          smoothing_length.cpp speed_profile.cpp stops.cpp
  PUBLIC navgauge::track)
