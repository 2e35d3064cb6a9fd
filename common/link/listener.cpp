#include "common/link/listener.hpp"

#include <utility>

#include <boost/asio/ip/tcp.hpp>

#include "common/core/input_error.hpp"
#include "common/link/asio_channel.hpp"

namespace navgauge {
namespace {

using namespace std::chrono_literals;
using Tcp = boost::asio::ip::tcp;

Tcp::acceptor listen(EventLoop& loop, const HostPort& address, std::string_view what) {
  try {
    const auto ip = boost::asio::ip::make_address(numeric_host(address));
    return Tcp::acceptor{loop.context(), {ip, address.port}};
  } catch (const boost::system::system_error& error) {
    throw InputError{
        "{}: cannot listen there: {}. Give an IP address of this computer and a free port.", what,
        error.code().message()};
  }
}

}  // namespace

struct Listener::Parts {
  Tcp::acceptor acceptor;
  Timer timer;
  std::function<void(ChannelPtr)> on_channel;
};

Listener::Listener(EventLoop& loop, const HostPort& address, std::string_view what,
                   std::function<void(ChannelPtr)> on_channel)
    : parts_{std::make_unique<Parts>(
          Parts{listen(loop, address, what), Timer{loop}, std::move(on_channel)})} {
  accept();
}

Listener::~Listener() = default;

std::uint16_t Listener::port() const { return parts_->acceptor.local_endpoint().port(); }

void Listener::accept() {
  parts_->acceptor.async_accept([this](const boost::system::error_code& error, Tcp::socket socket) {
    if (error == boost::asio::error::operation_aborted) return;
    if (error) {
      parts_->timer.after(1s, [this] { accept(); });
      return;
    }
    tune_socket(socket.native_handle());
    parts_->on_channel(std::make_unique<AsioChannel<Tcp::socket>>(
        std::make_shared<Tcp::socket>(std::move(socket))));
    accept();
  });
}

}  // namespace navgauge
