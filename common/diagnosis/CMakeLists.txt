navgauge_library(diagnosis SOURCES correction_watch.cpp finding.cpp link_watch.cpp
  PUBLIC navgauge::gnss navgauge::link navgauge::program)
