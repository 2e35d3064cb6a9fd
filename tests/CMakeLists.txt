find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_program(PYTHON python3 REQUIRED)
include(GoogleTest)

# Libraries that are preloaded. This computer's compiler builds the clock, even in a cross build.
set(late_clock ${CMAKE_CURRENT_BINARY_DIR}/late_clock.so)
add_custom_command(OUTPUT ${late_clock} DEPENDS support/late_clock.cpp
  COMMAND g++ -shared -fPIC -o ${late_clock} ${CMAKE_CURRENT_SOURCE_DIR}/support/late_clock.cpp)
add_custom_target(late_clock ALL DEPENDS ${late_clock})
if(CMAKE_CROSSCOMPILING_EMULATOR MATCHES "^qemu-i386")
  add_library(qemu_mends MODULE support/qemu_i386_mends.cpp)
  list(APPEND CMAKE_CROSSCOMPILING_EMULATOR -E LD_PRELOAD=${CMAKE_CURRENT_BINARY_DIR}/libqemu_mends.so)
else()
  # Never built: it gives the linter a command for these files.
  add_library(preloaded OBJECT EXCLUDE_FROM_ALL support/late_clock.cpp support/qemu_i386_mends.cpp)
endif()

# One test program a folder, so that an edit relinks little: navgauge_tests(NAME SOURCES … USES …).
function(navgauge_tests name)
  cmake_parse_arguments(ARG "" "" "SOURCES;USES" ${ARGN})
  add_executable(${name}_tests ${ARG_SOURCES})
  target_link_libraries(${name}_tests PRIVATE ${ARG_USES} GTest::gmock_main rapidcheck)
  target_compile_options(${name}_tests PRIVATE -O0)
  set_target_properties(${name}_tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
  gtest_discover_tests(${name}_tests DISCOVERY_MODE PRE_TEST PROPERTIES TIMEOUT 300)
endfunction()

if(NAVGAUGE_ANALYZER)
  add_subdirectory(analyzer)
  add_subdirectory(fuzz)
endif()
add_subdirectory(benchmarks)
add_subdirectory(common)
add_subdirectory(base_station)
add_subdirectory(rover)
add_subdirectory(end_to_end)
