navgauge_library(link
  SOURCES asio.cpp event_loop.cpp file_output.cpp file_replay.cpp open_stream.cpp pacer.cpp
          serial_stream.cpp sim_stream.cpp stream_clock.cpp tcp_client.cpp tcp_server.cpp url.cpp
  PUBLIC navgauge::core PRIVATE navgauge::sim Boost::headers Threads::Threads)
# Asio's own code is compiled once, in asio.cpp.
target_compile_definitions(navgauge_link PRIVATE BOOST_ASIO_SEPARATE_COMPILATION)
