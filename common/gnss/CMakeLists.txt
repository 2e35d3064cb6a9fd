navgauge_library(gnss
  SOURCES bit_field.cpp day_tracker.cpp nmea_epochs.cpp nmea_fields.cpp nmea_framer.cpp
          nmea_writer.cpp receiver_decoder.cpp rtcm_framer.cpp rtcm_messages.cpp
  PUBLIC navgauge::track)
