navgauge_library(program SOURCES command_line.cpp console_log.cpp program_main.cpp
  PUBLIC navgauge::core PRIVATE CLI11::CLI11 spdlog::spdlog)
