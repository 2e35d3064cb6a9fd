navgauge_tests(core SOURCES core/quick_text_test.cpp core/side_thread_test.cpp USES navgauge::core)
navgauge_tests(geo SOURCES geo/site_frame_test.cpp geo/utc_time_test.cpp USES navgauge::geo)
navgauge_tests(gnss USES navgauge::gnss
  SOURCES gnss/native_protocols_test.cpp gnss/nmea_test.cpp gnss/real_logs_test.cpp
          gnss/rtcm_observations_test.cpp gnss/rtcm_test.cpp)
navgauge_tests(language SOURCES language/language_test.cpp USES navgauge::language)
navgauge_tests(link SOURCES link/ntrip_protocol_test.cpp link/url_test.cpp USES navgauge::link)
navgauge_tests(recording SOURCES recording/recording_test.cpp USES navgauge::recording)
navgauge_tests(plot SOURCES plot/point_tree_test.cpp plot/thinning_test.cpp USES navgauge::plot_spec)
navgauge_tests(shape SOURCES shape/shape_text_test.cpp USES navgauge::shape)
navgauge_tests(sim SOURCES sim/simulation_test.cpp USES navgauge::sim)
navgauge_tests(following SOURCES following/projection_test.cpp following/quantile_test.cpp
  USES navgauge::following)
if(NAVGAUGE_ANALYZER OR NAVGAUGE_GUI)
  navgauge_tests(table SOURCES table/small_table_test.cpp USES navgauge::table)
  navgauge_tests(plans SOURCES plans/plan_test.cpp USES navgauge::plans)
endif()
