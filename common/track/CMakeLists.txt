navgauge_library(track SOURCES quality.cpp track.cpp PUBLIC navgauge::geo)
