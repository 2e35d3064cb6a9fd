# One static library a folder: navgauge_library(NAME SOURCES … [PUBLIC …] [PRIVATE …]).
function(navgauge_library name)
  cmake_parse_arguments(ARG "" "" "SOURCES;PUBLIC;PRIVATE" ${ARGN})
  add_library(navgauge_${name} STATIC ${ARG_SOURCES})
  add_library(navgauge::${name} ALIAS navgauge_${name})
  target_include_directories(navgauge_${name} PUBLIC ${PROJECT_SOURCE_DIR})
  target_link_libraries(navgauge_${name} PUBLIC ${ARG_PUBLIC} PRIVATE ${ARG_PRIVATE})
endfunction()

# A program for users, in build/bin: navgauge_program(NAME LIBRARY), with main.cpp as its source.
function(navgauge_program name library)
  add_executable(${name} main.cpp)
  target_link_libraries(${name} PRIVATE ${library})
  add_dependencies(programs ${name})
endfunction()
