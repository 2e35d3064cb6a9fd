navgauge_library(sim SOURCES base_model.cpp receiver_model.cpp robot_model.cpp route.cpp scenario.cpp simulation.cpp
  PUBLIC navgauge::gnss navgauge::shape)
