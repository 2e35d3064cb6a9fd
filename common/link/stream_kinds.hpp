#pragma once

#include "common/link/stream.hpp"

namespace navgauge {

/// What every kind of stream is opened with.
struct StreamRequest {
  EventLoop& loop;
  Url url;
  StreamRole role;
  StreamHandlers handlers;
};

std::unique_ptr<Stream> open_serial(const StreamRequest& request);
std::unique_ptr<Stream> open_tcp_client(const StreamRequest& request);
std::unique_ptr<Stream> open_tcp_server(const StreamRequest& request);
std::unique_ptr<Stream> open_udp(const StreamRequest& request);
std::unique_ptr<Stream> open_ntrip(const StreamRequest& request);
std::unique_ptr<Stream> open_caster(const StreamRequest& request);
std::unique_ptr<Stream> open_file_output(const StreamRequest& request);
std::unique_ptr<Stream> open_file_replay(const StreamRequest& request);
std::unique_ptr<Stream> open_simulator(const StreamRequest& request);

}  // namespace navgauge
