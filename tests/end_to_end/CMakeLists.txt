# In a cross build the tests start each program through a script that emulates it.
set(bin ${CMAKE_RUNTIME_OUTPUT_DIRECTORY})
if(CMAKE_CROSSCOMPILING_EMULATOR)
  set(bin ${PROJECT_BINARY_DIR}/emulated)
  list(JOIN CMAKE_CROSSCOMPILING_EMULATOR "' '" emulator)
  foreach(program navgauge-base navgauge-rover)
    file(GENERATE OUTPUT ${bin}/${program}
      CONTENT "#!/bin/sh\nexec '${emulator}' '$<TARGET_FILE:${program}>' \"$@\"\n"
      FILE_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE)
  endforeach()
endif()

set(sanitized $<OR:$<BOOL:${NAVGAUGE_SANITIZE}>,$<BOOL:${NAVGAUGE_THREADS}>>)

# Each *_test.py drives the built programs as a user would. Status 77 means that all was skipped.
function(navgauge_end_to_end)
  foreach(name ${ARGN})
    add_test(NAME EndToEnd.${name} COMMAND ${PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/${name}_test.py)
    set_tests_properties(EndToEnd.${name} PROPERTIES TIMEOUT 600 SKIP_RETURN_CODE 77 ENVIRONMENT
      "NAVGAUGE_BIN=${bin};NAVGAUGE_GUI=$<BOOL:${NAVGAUGE_GUI}>;NAVGAUGE_SANITIZED=${sanitized}")
  endforeach()
endfunction()

navgauge_end_to_end(configuration crash field_rig links ntrip receiver_setup rover_api)
navgauge_end_to_end(base rover late_dates)
set_property(TEST EndToEnd.late_dates APPEND PROPERTY ENVIRONMENT NAVGAUGE_LATE_CLOCK=${late_clock})

# For `./run threads`: these reach the recorder, the link's worker and the readers' threads.
set_tests_properties(EndToEnd.base EndToEnd.crash EndToEnd.links EndToEnd.ntrip EndToEnd.rover
                     EndToEnd.rover_api PROPERTIES LABELS threads)

if(NAVGAUGE_GUI)
  navgauge_end_to_end(display)
endif()

if(NAVGAUGE_GUI AND NAVGAUGE_ANALYZER)
  navgauge_end_to_end(install manual)
endif()

if(NAVGAUGE_ANALYZER)
  navgauge_end_to_end(compare vslam)
  navgauge_end_to_end(analyzer analyzer_export analyzer_real_logs analyzer_report analyzer_request rig demo)
  navgauge_end_to_end(campaign campaign_equations)
  navgauge_end_to_end(formats field_days tables)
  navgauge_end_to_end(output_files version_1 wild_records damaged_files slips)
  navgauge_end_to_end(indoor indoor_real_data)
  set_tests_properties(EndToEnd.compare PROPERTIES LABELS threads)
endif()
