#include "common/link/dialer.hpp"

#include <utility>

#include <boost/asio/ip/tcp.hpp>
#include <boost/asio/ssl/context.hpp>
#include <boost/asio/ssl/stream.hpp>

#include "common/core/input_error.hpp"
#include "common/core/text.hpp"
#include "common/link/asio_channel.hpp"

namespace navgauge {
namespace {

using namespace std::chrono_literals;
namespace ssl = boost::asio::ssl;
using boost::system::error_code;
using Tcp = boost::asio::ip::tcp;
using TlsSocket = ssl::stream<Tcp::socket>;

constexpr auto kPatience = 5s;

ssl::context make_tls_context(const TlsSettings& settings) {
  ssl::context context{ssl::context::tls_client};
  SSL_CTX_set_min_proto_version(context.native_handle(), TLS1_2_VERSION);
  context.set_verify_mode(ssl::verify_peer);
  try {
    if (settings.ca_file) {
      context.load_verify_file(*settings.ca_file);
    } else {
      context.set_default_verify_paths();
    }
  } catch (const boost::system::system_error&) {
    throw InputError{"{}: cannot read certificates from it. Give a readable PEM file as ca-file.",
                     printable(settings.ca_file.value_or("the system's store"))};
  }
  return context;
}

bool expect_name(SSL* session, const std::string& host) {
  if (X509_VERIFY_PARAM_set1_ip_asc(SSL_get0_param(session), host.c_str()) == 1) return true;
  return SSL_set1_host(session, host.c_str()) == 1 &&
         SSL_set_tlsext_host_name(session, host.c_str()) == 1;
}

std::string explain_handshake(SSL* session, const error_code& error) {
  const long result = SSL_get_verify_result(session);
  if (result == X509_V_OK) {
    return fmt::format("TLS failed: {}. A server without TLS needs ntrip://", error.message());
  }
  const bool dates =
      result == X509_V_ERR_CERT_NOT_YET_VALID || result == X509_V_ERR_CERT_HAS_EXPIRED;
  return fmt::format("the server's certificate is refused: {}. {}",
                     X509_verify_cert_error_string(result),
                     dates ? "Check this computer's clock"
                           : "Check the host name, or name its authority with ca-file=");
}

}  // namespace

class Dialer::Parts {
 public:
  Parts(EventLoop& loop, HostPort server, const std::optional<TlsSettings>& tls, Handler handler)
      : server_{std::move(server)},
        handler_{std::move(handler)},
        resolver_{loop.context()},
        socket_{loop.context()},
        timer_{loop} {
    if (tls) tls_.emplace(make_tls_context(*tls));
  }

  void resolve() {
    resolver_.async_resolve(
        server_.host, std::to_string(server_.port), Tcp::resolver::numeric_service,
        [this](const error_code& error, const Tcp::resolver::results_type& found) {
          if (error) {
            handler_(nullptr, "cannot look up its name: " + error.message());
          } else {
            connect(found, found.begin());
          }
        });
  }

 private:
  /// Each address gets its own time, or a dead IPv6 route would hide a working IPv4 one.
  void connect(const Tcp::resolver::results_type& all,
               const Tcp::resolver::results_type::const_iterator& address) {
    timer_.after(kPatience, [this] { socket_.close(); });
    socket_.close();
    socket_.async_connect(*address, [this, all, address](const error_code& error) {
      timer_.cancel();
      const bool timed_out =
          error == boost::asio::error::operation_aborted || (!error && !socket_.is_open());
      if (!error && !timed_out) {
        start();
      } else if (std::next(address) != all.end()) {
        connect(all, std::next(address));
      } else {
        handler_(nullptr, timed_out ? "no answer" : error.message());
      }
    });
  }

  void start() {
    tune_socket(socket_.native_handle());
    if (tls_) {
      shake_hands(std::make_shared<TlsSocket>(std::move(socket_), *tls_));
    } else {
      auto socket = std::make_shared<Tcp::socket>(std::move(socket_));
      handler_(std::make_unique<AsioChannel<Tcp::socket>>(std::move(socket)), {});
    }
  }

  void shake_hands(const std::shared_ptr<TlsSocket>& socket) {
    if (!expect_name(socket->native_handle(), server_.host)) {
      handler_(nullptr, "no certificate can have that host name");
      return;
    }
    timer_.after(2 * kPatience, [socket] { socket->lowest_layer().close(); });
    socket->async_handshake(TlsSocket::client, [this, socket](const error_code& error) {
      timer_.cancel();
      if (error) {
        handler_(nullptr, explain_handshake(socket->native_handle(), error));
      } else {
        handler_(std::make_unique<AsioChannel<TlsSocket>>(socket), {});
      }
    });
  }

  HostPort server_;
  Handler handler_;
  std::optional<ssl::context> tls_;
  Tcp::resolver resolver_;
  Tcp::socket socket_;
  Timer timer_;
};

Dialer::Dialer(EventLoop& loop, HostPort server, const std::optional<TlsSettings>& tls,
               Handler handler)
    : parts_{std::make_unique<Parts>(loop, std::move(server), tls, std::move(handler))} {}

Dialer::~Dialer() = default;

void Dialer::dial() { parts_->resolve(); }

}  // namespace navgauge
