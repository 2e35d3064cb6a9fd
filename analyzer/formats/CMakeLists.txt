navgauge_library(formats
  SOURCES digest.cpp input_file.cpp log_builder.cpp navg_log.cpp pos_log.cpp read_log.cpp
          receiver_log.cpp table_columns.cpp table_log.cpp table_row.cpp time_text.cpp wide_text.cpp
  PUBLIC navgauge::track
  PRIVATE navgauge::gnss navgauge::recording OpenSSL::Crypto Threads::Threads)
