navgauge_library(gnss
  SOURCES bit_field.cpp checksums.cpp day_tracker.cpp epoch_assembler.cpp message_framer.cpp
          nmea_fields.cpp nmea_reader.cpp nmea_writer.cpp novatel_reader.cpp receiver_decoder.cpp
          rtcm_framer.cpp rtcm_messages.cpp rtcm_observations.cpp sbf_reader.cpp ubx_reader.cpp
  PUBLIC navgauge::track PRIVATE Boost::headers)
