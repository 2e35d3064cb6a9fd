# plot_spec and thinning describe plots without Qt; the view draws them.
navgauge_library(plot_spec SOURCES thinning.cpp)

if(NAVGAUGE_GUI)
  navgauge_library(plot SOURCES plot_view.cpp PUBLIC navgauge::plot_spec QCustomPlotQt6::QCustomPlotQt6)
endif()
