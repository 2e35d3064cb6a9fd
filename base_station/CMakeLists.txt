navgauge_library(base_station
  SOURCES air_budget.cpp base.cpp base_api.cpp base_options.cpp base_position.cpp output.cpp
          site_file.cpp thinning.cpp
  PUBLIC navgauge::api navgauge::receiver_setup)

navgauge_program(navgauge-base navgauge::base_station)
