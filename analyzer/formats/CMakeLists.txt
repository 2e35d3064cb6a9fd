navgauge_library(formats
  SOURCES bag_log.cpp bag_tracks.cpp carmen_log.cpp digest.cpp kitti_log.cpp laser_estimate.cpp
          log_builder.cpp log_columns.cpp
          map_log.cpp module_log.cpp module_records.cpp navg_log.cpp nmea_tail.cpp orientation.cpp
          pos_log.cpp read_log.cpp receiver_log.cpp ros_messages.cpp table_log.cpp table_qualities.cpp table_times.cpp
          table_yaws.cpp transform_tree.cpp wild_fixes.cpp
  PUBLIC navgauge::table navgauge::track
  PRIVATE navgauge::bag navgauge::gnss navgauge::plans navgauge::recording OpenSSL::Crypto
          Threads::Threads)
