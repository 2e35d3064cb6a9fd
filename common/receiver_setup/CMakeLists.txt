navgauge_library(receiver_setup SOURCES acknowledgement.cpp configurator.cpp receiver_commands.cpp
  PUBLIC navgauge::diagnosis)
