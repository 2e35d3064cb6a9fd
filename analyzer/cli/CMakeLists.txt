navgauge_library(cli
  SOURCES analyze_command.cpp flag_values.cpp info_command.cpp output_file.cpp pdf_loader.cpp
          point_command.cpp report_flags.cpp selection_flags.cpp simulate_command.cpp
  PUBLIC navgauge::program
  PRIVATE navgauge::recording navgauge::report navgauge::sim ${CMAKE_DL_LIBS})

navgauge_program(navgauge navgauge::cli)
if(NAVGAUGE_GUI)
  add_dependencies(navgauge navgauge-pdf)
endif()
