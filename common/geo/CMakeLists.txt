navgauge_library(geo SOURCES site_frame.cpp utc_time.cpp
  PUBLIC navgauge::core PRIVATE PkgConfig::GeographicLib)
