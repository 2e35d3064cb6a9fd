#include <utility>

#include "common/link/dialer.hpp"
#include "common/link/stream_kinds.hpp"

namespace navgauge {
namespace {

using namespace std::chrono_literals;

constexpr auto kRetryDelay = 500ms;

class TcpClient final : public Stream {
 public:
  explicit TcpClient(StreamRequest request)
      : request_{std::move(request)},
        dialer_{request_.loop, server_of(request_.url), std::nullopt,
                [this](ChannelPtr channel, const std::string& cause) {
                  channel ? start(std::move(channel)) : fail(cause);
                }},
        timer_{request_.loop} {
    dialer_.dial();
  }

  void write(Bytes message) override {
    if (channel_) {
      channel_->offer(message);
    } else if (first_attempt_ && early_.size() + message.size() <= kMostBacklogBytes) {
      append(early_, message);
    }
  }

  std::size_t backlog_bytes() const override {
    return channel_ ? channel_->backlog_bytes() : early_.size();
  }

 private:
  void start(ChannelPtr channel) {
    channel_ = std::move(channel);
    channel_->set_handlers({.on_bytes = request_.handlers.on_bytes,
                            .on_loss = [this](const std::string& cause) { fail(cause); }});
    first_attempt_ = false;
    channel_->write(std::exchange(early_, {}));
    request_.handlers.on_state({true, "connected"});
  }

  void fail(const std::string& cause) {
    channel_.reset();
    first_attempt_ = false;
    early_.clear();
    request_.handlers.on_state({false, cause + "; trying again"});
    timer_.after(kRetryDelay, [this] { dialer_.dial(); });
  }

  StreamRequest request_;
  Dialer dialer_;
  Timer timer_;
  ChannelPtr channel_;
  /// What is written during the first attempt is kept, so that a replay loses no start.
  bool first_attempt_ = true;
  ByteBuffer early_;
};

}  // namespace

std::unique_ptr<Stream> open_tcp_client(const StreamRequest& request) {
  request.url.allow_only({});
  return std::make_unique<TcpClient>(request);
}

}  // namespace navgauge
