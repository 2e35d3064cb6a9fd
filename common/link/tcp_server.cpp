#include <fmt/core.h>

#include "common/core/text.hpp"
#include "common/link/audience.hpp"
#include "common/link/listener.hpp"
#include "common/link/stream_kinds.hpp"

namespace navgauge {
namespace {

/// As an output it serves many clients. As an input it keeps only the newest, since the bytes of
/// two would interleave and an older one may be dead.
class TcpServer final : public Stream {
 public:
  explicit TcpServer(StreamRequest request)
      : request_{std::move(request)},
        clients_{[this] { report(); }},
        listener_{request_.loop, host_and_port(request_.url), request_.url.shown,
                  [this](ChannelPtr channel) { add(std::move(channel)); }} {
    request_.loop.post([this] { report(); });
  }

  void write(Bytes message) override { clients_.write(message); }
  std::size_t backlog_bytes() const override { return clients_.backlog_bytes(); }

 private:
  bool is_output() const { return request_.role == StreamRole::kCorrectionsOut; }

  void add(ChannelPtr channel) {
    if (!is_output() && clients_.size() > 0) {
      clients_.clear();
      report();
    }
    if (!clients_.is_full())
      clients_.add(std::move(channel), {}, false, request_.handlers.on_bytes);
  }

  void report() const {
    request_.handlers.on_state({is_output() || clients_.size() > 0,
                                fmt::format("listening on port {}, {}", listener_.port(),
                                            counted(clients_.size(), "client"))});
  }

  StreamRequest request_;
  Audience clients_;
  Listener listener_;
};

}  // namespace

std::unique_ptr<Stream> open_tcp_server(const StreamRequest& request) {
  request.url.allow_only({});
  return std::make_unique<TcpServer>(request);
}

}  // namespace navgauge
