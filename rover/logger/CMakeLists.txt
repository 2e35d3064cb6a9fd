navgauge_library(rover_logger SOURCES recorder.cpp rover.cpp
  PUBLIC navgauge::gnss navgauge::link navgauge::program navgauge::recording Threads::Threads)

navgauge_program(navgauge-rover navgauge::rover_logger)
