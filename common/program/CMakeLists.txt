navgauge_library(program SOURCES command_line.cpp console_log.cpp late_clock.cpp late_file_times.cpp
  program_main.cpp
  PUBLIC navgauge::core PRIVATE navgauge::toml CLI11::CLI11 spdlog::spdlog)
if(CMAKE_SIZEOF_VOID_P EQUAL 4)
  # Links the late_ files even if only shared libraries call them.
  target_link_options(navgauge_program INTERFACE LINKER:--undefined=stat64,--undefined=clock_gettime)
endif()
