#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace navgauge {

/// The name of a stream: scheme://[user:password@]target[?key=value&…].
struct Url {
  std::string scheme;
  /// A path, or host:port and whatever follows it.
  std::string target;
  /// Never to be logged or recorded.
  std::string credentials;
  std::map<std::string, std::string, std::less<>> query;
  /// As typed, without the credentials.
  std::string shown;

  std::optional<std::string> option(std::string_view key) const;

  /// Throws InputError if the query holds any other key.
  void allow_only(const std::vector<std::string_view>& keys) const;
};

/// A bare path is a serial port. Throws InputError.
Url parse_url(std::string_view text);

struct HostPort {
  std::string host;
  std::uint16_t port = 0;
};

/// Reads host:port or [IPv6]:port from the target. With no host it is loopback. Throws InputError.
HostPort host_and_port(const Url& url);

/// The same for a server to call, whose port cannot be 0.
HostPort server_of(const Url& url);

/// The host, with "localhost" as an address.
std::string numeric_host(const HostPort& address);

/// Whether only this computer can reach that address or "localhost".
bool is_loopback(const std::string& host);

/// Replaces each %XX by its byte. Any other % stays.
std::string percent_decoded(std::string_view text);

}  // namespace navgauge
