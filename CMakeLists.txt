cmake_minimum_required(VERSION 3.25)
project(NavGauge VERSION 0.1.0 LANGUAGES CXX)

option(NAVGAUGE_GUI "Build the parts that need Qt" ON)
option(NAVGAUGE_ANALYZER "Build the analyzer; a base or rover board needs none" ON)
option(NAVGAUGE_TESTS "Build tests and benchmarks" OFF)
option(NAVGAUGE_WERROR "Treat warnings as errors" OFF)
option(NAVGAUGE_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

include(cmake/Toolchain.cmake)
include(cmake/Targets.cmake)
include(cmake/Dependencies.cmake)

add_custom_target(programs)

add_subdirectory(common)
add_subdirectory(base_station)
add_subdirectory(rover/logger)
if(NAVGAUGE_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
