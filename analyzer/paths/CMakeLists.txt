navgauge_library(paths
  SOURCES fit_circle.cpp fit_line.cpp fit_quad.cpp fit_shape.cpp fit_sine.cpp least_squares.cpp
          polygon.cpp project_polyline.cpp project_sine.cpp projection.cpp runs.cpp segment_index.cpp
  PUBLIC navgauge::metrics navgauge::shape PRIVATE Boost::headers Eigen3::Eigen)
