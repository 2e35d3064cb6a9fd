navgauge_tests(rover SOURCES point_mean_test.cpp rover_diagnosis_test.cpp USES navgauge::rover_logger)
