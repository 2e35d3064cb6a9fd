#include <algorithm>
#include <vector>

#include "common/core/input_error.hpp"
#include "common/core/text.hpp"
#include "common/link/connection.hpp"
#include "common/link/stream_kinds.hpp"
#include "common/link/tcp_socket.hpp"

namespace navgauge {
namespace {

using namespace std::chrono_literals;
using Client = std::shared_ptr<Connection<Tcp::socket>>;

constexpr std::size_t kMostClients = 32;

Tcp::acceptor listen(const StreamRequest& request) {
  const auto [host, port] = host_and_port(request.url);
  try {
    const auto address = boost::asio::ip::make_address(host == "localhost" ? "127.0.0.1" : host);
    return Tcp::acceptor{request.loop.context(), {address, port}};
  } catch (const boost::system::system_error& error) {
    throw InputError{
        "{}: cannot listen there: {}. Give an IP address of this computer and a free port.",
        request.url.shown, error.code().message()};
  }
}

/// As an output it serves many clients. As an input it keeps only the newest, since the bytes of
/// two would interleave and an older one may be dead.
class TcpServer final : public Stream {
 public:
  explicit TcpServer(StreamRequest request)
      : request_{std::move(request)}, acceptor_{listen(request_)}, timer_{request_.loop} {
    timer_.after(0s, [this] {
      report();
      accept();
    });
  }

  void write(Bytes message) override {
    for (const Client& client : clients_) client->write(message);
  }

  /// That of the quickest client, so that a slow one holds nothing up.
  std::size_t backlog_bytes() const override {
    std::size_t least = clients_.empty() ? 0 : kMostBacklogBytes;
    for (const Client& client : clients_) least = std::min(least, client->backlog_bytes());
    return least;
  }

 private:
  bool is_output() const { return request_.role == StreamRole::kCorrectionsOut; }

  void accept() {
    acceptor_.async_accept([this](const boost::system::error_code& error, Tcp::socket socket) {
      if (error) {
        timer_.after(1s, [this] { accept(); });
        return;
      }
      if (!is_output() && !clients_.empty()) {
        clients_.front()->close();
        report();
      }
      if (clients_.size() < kMostClients) add(std::move(socket));
      accept();
    });
  }

  void add(Tcp::socket socket) {
    tune_for_corrections(socket);
    clients_.push_back(Connection<Tcp::socket>::start(std::move(socket), request_.handlers.on_bytes,
                                                      [this](const std::string&) { report(); }));
    report();
  }

  void report() {
    std::erase_if(clients_, [](const Client& client) { return !client->is_open(); });
    request_.handlers.on_state(
        {is_output() || !clients_.empty(),
         fmt::format("listening on port {}, {}", acceptor_.local_endpoint().port(),
                     counted(clients_.size(), "client"))});
  }

  StreamRequest request_;
  Tcp::acceptor acceptor_;
  Timer timer_;
  std::vector<Client> clients_;
};

}  // namespace

std::unique_ptr<Stream> open_tcp_server(const StreamRequest& request) {
  request.url.allow_only({});
  return std::make_unique<TcpServer>(request);
}

}  // namespace navgauge
