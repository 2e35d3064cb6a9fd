navgauge_library(base_station SOURCES relay.cpp
  PUBLIC navgauge::gnss navgauge::link navgauge::program)

navgauge_program(navgauge-base navgauge::base_station)
