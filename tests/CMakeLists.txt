find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_program(PYTHON python3 REQUIRED)
include(GoogleTest)

# One test program a folder, so that an edit relinks little: navgauge_tests(NAME SOURCES … USES …).
function(navgauge_tests name)
  cmake_parse_arguments(ARG "" "" "SOURCES;USES" ${ARGN})
  add_executable(${name}_tests ${ARG_SOURCES})
  target_link_libraries(${name}_tests PRIVATE ${ARG_USES} GTest::gmock_main rapidcheck)
  target_compile_options(${name}_tests PRIVATE -O0)
  set_target_properties(${name}_tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
  gtest_discover_tests(${name}_tests DISCOVERY_MODE PRE_TEST PROPERTIES TIMEOUT 300)
endfunction()

add_subdirectory(common)
add_subdirectory(end_to_end)
