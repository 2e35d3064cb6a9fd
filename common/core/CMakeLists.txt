navgauge_library(core SOURCES new_file.cpp output_file.cpp output_place.cpp side_thread.cpp small_text_file.cpp
  text.cpp translate.cpp version.cpp
  PUBLIC fmt::fmt PRIVATE Threads::Threads)
set_source_files_properties(version.cpp PROPERTIES
  COMPILE_DEFINITIONS NAVGAUGE_VERSION="${PROJECT_VERSION}")
