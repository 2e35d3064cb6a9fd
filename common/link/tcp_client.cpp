#include <utility>

#include <boost/asio/connect.hpp>

#include "common/core/input_error.hpp"
#include "common/link/connection.hpp"
#include "common/link/stream_kinds.hpp"
#include "common/link/tcp_socket.hpp"

namespace navgauge {
namespace {

using namespace std::chrono_literals;
using boost::system::error_code;

constexpr auto kRetryDelay = 500ms;
constexpr auto kConnectTimeout = 5s;

class TcpClient final : public Stream {
 public:
  explicit TcpClient(StreamRequest request)
      : request_{std::move(request)},
        peer_{host_and_port(request_.url)},
        resolver_{request_.loop.context()},
        socket_{request_.loop.context()},
        timer_{request_.loop} {
    if (peer_.port == 0)
      throw InputError{"{}: give the port on which the server listens.", request_.url.shown};
    resolve();
  }

  void write(Bytes message) override {
    if (connection_) {
      connection_->write(message);
    } else if (first_attempt_ && early_.size() + message.size() <= kMostBacklogBytes) {
      append(early_, message);
    }
  }

  std::size_t backlog_bytes() const override {
    return connection_ ? connection_->backlog_bytes() : early_.size();
  }

 private:
  /// The name is looked up on every attempt, since its address may have changed.
  void resolve() {
    resolver_.async_resolve(
        peer_.host, std::to_string(peer_.port), Tcp::resolver::numeric_service,
        [this](const error_code& error, const Tcp::resolver::results_type& found) {
          if (error) {
            fail(error.message());
          } else {
            connect(found);
          }
        });
  }

  void connect(const Tcp::resolver::results_type& addresses) {
    timer_.after(kConnectTimeout, [this] { socket_.close(); });
    boost::asio::async_connect(
        socket_, addresses, [this](const error_code& error, const Tcp::endpoint&) {
          timer_.cancel();
          if (!socket_.is_open() || error == boost::asio::error::operation_aborted) {
            fail("no answer");
          } else if (error) {
            fail(error.message());
          } else {
            start();
          }
        });
  }

  void start() {
    tune_for_corrections(socket_);
    connection_ = Connection<Tcp::socket>::start(std::move(socket_), request_.handlers.on_bytes,
                                                 [this](const std::string& cause) { fail(cause); });
    first_attempt_ = false;
    if (!early_.empty()) connection_->write(std::exchange(early_, {}));
    request_.handlers.on_state({true, "connected"});
  }

  void fail(const std::string& cause) {
    connection_.reset();
    first_attempt_ = false;
    early_.clear();
    request_.handlers.on_state({false, cause + "; trying again"});
    timer_.after(kRetryDelay, [this] { resolve(); });
  }

  StreamRequest request_;
  HostPort peer_;
  Tcp::resolver resolver_;
  Tcp::socket socket_;
  Timer timer_;
  std::shared_ptr<Connection<Tcp::socket>> connection_;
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
