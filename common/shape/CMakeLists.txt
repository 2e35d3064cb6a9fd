navgauge_library(shape SOURCES shape.cpp shape_text.cpp PUBLIC navgauge::geo)
