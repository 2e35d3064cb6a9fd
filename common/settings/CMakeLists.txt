navgauge_library(settings SOURCES settings.cpp toml_file.cpp
  PUBLIC navgauge::link navgauge::program PRIVATE tomlplusplus::tomlplusplus)
