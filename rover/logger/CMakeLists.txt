navgauge_library(rover_logger
  SOURCES archive.cpp logbook.cpp point_mean.cpp recorder.cpp recording_control.cpp rover.cpp
          rover_api.cpp rover_diagnosis.cpp rover_json.cpp rover_options.cpp
  PUBLIC navgauge::api navgauge::receiver_setup navgauge::recording PRIVATE navgauge::shape)

navgauge_program(navgauge-rover navgauge::rover_logger)
