#include <array>
#include <utility>

#include <boost/asio/io_context.hpp>
#include <boost/asio/ip/udp.hpp>

#include "common/core/input_error.hpp"
#include "common/link/stream_kinds.hpp"

namespace navgauge {
namespace {

using namespace std::chrono_literals;
using boost::system::error_code;
using Udp = boost::asio::ip::udp;

/// Sends each message as one datagram, also to a broadcast address.
class UdpOutput final : public Stream {
 public:
  explicit UdpOutput(StreamRequest request)
      : request_{std::move(request)},
        server_{server_of(request_.url)},
        resolver_{request_.loop.context()},
        socket_{request_.loop.context()},
        timer_{request_.loop} {
    error_code not_numeric;
    const auto address = boost::asio::ip::make_address(numeric_host(server_), not_numeric);
    if (not_numeric) {
      resolve();
    } else {
      request_.loop.post([this, address] { aim({address, server_.port}); });
    }
  }

  void write(Bytes message) override {
    if (!socket_.is_open()) return;
    error_code error;
    socket_.send_to(boost::asio::buffer(message.data(), message.size()), peer_, 0, error);
    if (error != boost::asio::error::would_block) report(error);
  }

 private:
  /// Nothing tells a sender that the name has moved, so it is looked up every minute.
  void resolve() {
    resolver_.async_resolve(
        server_.host, std::to_string(server_.port), Udp::resolver::numeric_service,
        [this](const error_code& error, const Udp::resolver::results_type& found) {
          error ? report(error) : aim(*found.begin());
          timer_.after(error ? 2s : 60s, [this] { resolve(); });
        });
  }

  void aim(const Udp::endpoint& peer) {
    try {
      socket_ = Udp::socket{request_.loop.context(), peer.protocol()};
      socket_.non_blocking(true);
      socket_.set_option(Udp::socket::broadcast{true});
      peer_ = peer;
      report({});
    } catch (const boost::system::system_error& error) {
      report(error.code());
    }
  }

  void report(const error_code& error) const {
    request_.handlers.on_state({!error, error ? error.message() : "sending"});
  }

  StreamRequest request_;
  HostPort server_;
  Udp::resolver resolver_;
  Udp::socket socket_;
  Udp::endpoint peer_;
  Timer timer_;
};

/// Takes datagrams from anybody, and writes to whoever sent the last.
class UdpInput final : public Stream {
 public:
  explicit UdpInput(StreamRequest request)
      : request_{std::move(request)}, socket_{request_.loop.context()} {
    const HostPort address = host_and_port(request_.url);
    try {
      const Udp::endpoint local{boost::asio::ip::make_address(numeric_host(address)), address.port};
      socket_ = Udp::socket{request_.loop.context(), local};
      socket_.non_blocking(true);
    } catch (const boost::system::system_error& error) {
      throw InputError{
          "{}: cannot receive there: {}. Give an IP address of this computer and a free port.",
          request_.url.shown, error.code().message()};
    }
    request_.loop.post([this] {
      request_.handlers.on_state(
          {true, fmt::format("listening on port {}", socket_.local_endpoint().port())});
      receive();
    });
  }

  void write(Bytes message) override {
    error_code lost;
    if (peer_)
      socket_.send_to(boost::asio::buffer(message.data(), message.size()), *peer_, 0, lost);
  }

 private:
  void receive() {
    socket_.async_receive_from(boost::asio::buffer(received_), sender_,
                               [this](const error_code& error, std::size_t size) {
                                 if (!error) {
                                   peer_ = sender_;
                                   request_.handlers.on_bytes(Bytes{received_}.first(size));
                                 }
                                 receive();
                               });
  }

  StreamRequest request_;
  Udp::socket socket_;
  Udp::endpoint sender_;
  std::optional<Udp::endpoint> peer_;
  std::array<std::uint8_t, 65'536> received_{};
};

}  // namespace

std::unique_ptr<Stream> open_udp(const StreamRequest& request) {
  request.url.allow_only({});
  if (request.role == StreamRole::kCorrectionsOut) return std::make_unique<UdpOutput>(request);
  return std::make_unique<UdpInput>(request);
}

}  // namespace navgauge
