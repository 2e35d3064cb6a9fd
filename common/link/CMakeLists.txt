navgauge_library(link
  SOURCES asio.cpp audience.cpp caster.cpp chunks.cpp credentials.cpp dialer.cpp event_loop.cpp
          file_output.cpp file_replay.cpp http_request.cpp http_server.cpp listener.cpp
          ntrip_call.cpp ntrip_protocol.cpp ntrip_stream.cpp open_stream.cpp pacer.cpp
          serial_port.cpp serial_stream.cpp sim_stream.cpp source_table.cpp stream_clock.cpp
          tcp_client.cpp tcp_server.cpp udp_stream.cpp url.cpp worker.cpp
  PUBLIC navgauge::track Threads::Threads PRIVATE navgauge::sim Boost::headers OpenSSL::SSL)
# Asio's own code is compiled once, in asio.cpp.
target_compile_definitions(navgauge_link PRIVATE BOOST_ASIO_SEPARATE_COMPILATION)
