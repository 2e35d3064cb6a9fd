#include "common/core/input_error.hpp"
#include "common/core/text.hpp"
#include "common/gnss/rtcm_messages.hpp"
#include "common/link/audience.hpp"
#include "common/link/http_server.hpp"
#include "common/link/ntrip_protocol.hpp"
#include "common/link/stream_kinds.hpp"

namespace navgauge {
namespace {

constexpr std::string_view kVersionHeader = "Ntrip-Version: Ntrip/2.0\r\n";

/// Serves one mount to NTRIP 1 and 2 clients.
class Caster final : public Stream {
 public:
  Caster(StreamRequest request, NtripTarget target)
      : request_{std::move(request)},
        target_{std::move(target)},
        clients_{[this] { report(); }},
        server_{request_.loop, target_.server, request_.url.shown,
                [this](const auto& exchange) { answer(*exchange); }} {
    request_.loop.post([this] { report(); });
  }

  void write(Bytes message) override {
    if (const auto station = read_base_station(message)) station_ = station->antenna;
    clients_.write(message);
  }

  std::size_t backlog_bytes() const override { return clients_.backlog_bytes(); }

 private:
  void answer(HttpExchange& exchange) {
    const HttpRequest& request = exchange.request();
    const bool second_version = to_lower(request.header("ntrip-version")) == "ntrip/2.0";
    const std::string headers{second_version ? kVersionHeader : ""};
    if (request.method != "GET") {
      exchange.reply(405, "text/plain", "This caster takes no uploads.\r\n",
                     headers + "Allow: GET\r\n");
    } else if (request.path == "/" + percent_decoded(target_.mount)) {
      admit(exchange, second_version, headers);
    } else if (!second_version) {
      const std::string table = source_table();
      exchange.reply_raw(fmt::format(
          "SOURCETABLE 200 OK\r\nContent-Type: text/plain\r\nContent-Length: {}\r\n\r\n{}",
          table.size(), table));
    } else if (request.path == "/") {
      exchange.reply(200, "gnss/sourcetable", source_table(), headers);
    } else {
      exchange.reply(404, "text/plain", "There is no such mount.\r\n", headers);
    }
  }

  void admit(HttpExchange& exchange, bool second_version, const std::string& headers) {
    if (!target_.credentials.empty() &&
        !is_same_secret(exchange.request().header("authorization"), target_.credentials.basic())) {
      exchange.reply(401, "text/plain", "The user name or password is wrong.\r\n",
                     headers + "WWW-Authenticate: Basic realm=\"NavGauge\"\r\n");
    } else if (clients_.is_full()) {
      exchange.reply(503, "text/plain", "The caster is full.\r\n", headers);
    } else if (second_version) {
      clients_.add(exchange.take_channel(),
                   http_head(200, "gnss/data", headers + "Transfer-Encoding: chunked\r\n"), true);
    } else {
      clients_.add(exchange.take_channel(), "ICY 200 OK\r\n");
    }
  }

  std::string source_table() const {
    const Geodetic place = station_ ? to_geodetic(*station_) : Geodetic{};
    return fmt::format(
        "STR;{0};{0};RTCM 3;;2;;;;{1:.2f};{2:.2f};0;0;NavGauge;none;{3};N;0;\r\nENDSOURCETABLE\r\n",
        target_.mount, place.lat_deg, place.lon_deg, target_.credentials.empty() ? 'N' : 'B');
  }

  void report() const {
    request_.handlers.on_state({true, fmt::format("listening on port {}, {}", server_.port(),
                                                  counted(clients_.size(), "rover"))});
  }

  StreamRequest request_;
  NtripTarget target_;
  std::optional<Ecef> station_;
  Audience clients_;
  HttpServer server_;
};

}  // namespace

std::unique_ptr<Stream> open_caster(const StreamRequest& request) {
  const Url& url = request.url;
  url.allow_only({"password-file", "password-env"});
  if (request.role != StreamRole::kCorrectionsOut) {
    throw InputError{"{}: a caster is an output of the base. To call one, write ntrip://.",
                     url.shown};
  }
  NtripTarget target = ntrip_target_of(url);
  if (target.mount.empty()) throw InputError{"{}: it names no mount. Add /MOUNT.", url.shown};
  if (!is_loopback(target.server.host) && target.credentials.password.empty()) {
    throw InputError{
        "{}: a caster that other computers can reach needs a password. Write "
        "caster://user:password@..., or add the option password-file=PATH.",
        url.shown};
  }
  return std::make_unique<Caster>(request, std::move(target));
}

}  // namespace navgauge
