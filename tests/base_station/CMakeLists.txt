navgauge_tests(base_station SOURCES air_budget_test.cpp USES navgauge::base_station)
