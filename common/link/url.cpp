#include "common/link/url.hpp"

#include <arpa/inet.h>
#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "common/core/input_error.hpp"
#include "common/core/text.hpp"

namespace navgauge {
namespace {

void read_query(std::string_view query, Url& url) {
  for (const auto pair : split(query, '&')) {
    const std::string key = to_lower(pair.substr(0, pair.find('=')));
    if (key == "password" || key == "pass" || key == "passwd" || key == "pwd") {
      throw InputError{
          "{}: a password is no option. Write user:password@host, or use password-file=PATH.",
          url.shown.substr(0, url.shown.find('?'))};
    }
  }
  for (const auto pair : split(query, '&')) {
    const auto equals = pair.find('=');
    if (equals == std::string_view::npos) {
      throw InputError{"{}: the option {} has no value. Write key=value.", url.shown,
                       excerpt(pair)};
    }
    if (!url.query.emplace(pair.substr(0, equals), pair.substr(equals + 1)).second) {
      throw InputError{"{}: the option {} is given twice. Keep one.", url.shown,
                       excerpt(pair.substr(0, equals))};
    }
  }
}

}  // namespace

std::optional<std::string> Url::option(std::string_view key) const {
  const auto found = query.find(key);
  return found == query.end() ? std::nullopt : std::optional{found->second};
}

void Url::allow_only(const std::vector<std::string_view>& keys) const {
  for (const auto& [key, value] : query) {
    if (std::ranges::find(keys, key) != keys.end()) continue;
    throw InputError{"{}: there is no option {}. Here {}:// takes {}.", shown, excerpt(key), scheme,
                     keys.empty() ? "none" : fmt::format("{}", fmt::join(keys, ", "))};
  }
}

Url parse_url(std::string_view text) {
  Url url{.scheme = "serial", .shown = printable(text)};
  if (const auto mark = text.find("://"); mark != std::string_view::npos) {
    url.scheme = to_lower(text.substr(0, mark));
    text.remove_prefix(mark + 3);
    const bool names_a_path = url.scheme == "serial" || url.scheme == "file";
    // The path of a password file may hold an @, as that of a systemd template unit does.
    const auto host_part = text.substr(0, text.find("-file=/"));
    if (const auto at = host_part.rfind('@'); !names_a_path && at != std::string_view::npos) {
      url.credentials = text.substr(0, at);
      text.remove_prefix(at + 1);
      url.shown = printable(url.scheme + "://" + std::string{text});
    }
  } else if (!text.starts_with('/') && text.find('@') != std::string_view::npos) {
    throw InputError{
        "...{}: the URL lacks its start. Write it like ntrip://user:password@host/MOUNT.",
        printable(text.substr(text.rfind('@')))};
  } else if (text.find('/') == std::string_view::npos) {
    throw InputError{
        "{} is neither a URL nor the path of a serial port. Write it like /dev/ttyUSB0, "
        "tcp://host:port or file://log.nmea.",
        excerpt(text)};
  }
  const auto question = text.find('?');
  url.target = text.substr(0, question);
  if (question != std::string_view::npos) read_query(text.substr(question + 1), url);
  return url;
}

HostPort host_and_port(const Url& url) {
  std::string_view text = url.target;
  if (text.ends_with('/')) text.remove_suffix(1);
  const auto colon = text.rfind(':');
  const auto port =
      colon == std::string_view::npos ? std::nullopt : parse_integer(text.substr(colon + 1));
  if (!port || *port < 0 || *port > UINT16_MAX) {
    throw InputError{"{}: it needs a port of at most 65535. Write it like {}://127.0.0.1:2101.",
                     url.shown, url.scheme};
  }
  std::string_view host = text.substr(0, colon);
  if (host.starts_with('[') && host.ends_with(']')) host = host.substr(1, host.size() - 2);
  return {host.empty() ? "127.0.0.1" : std::string{host}, static_cast<std::uint16_t>(*port)};
}

HostPort server_of(const Url& url) {
  HostPort server = host_and_port(url);
  if (server.port == 0)
    throw InputError{"{}: give the port on which the server listens.", url.shown};
  return server;
}

std::string numeric_host(const HostPort& address) {
  return address.host == "localhost" ? "127.0.0.1" : address.host;
}

bool is_loopback(const std::string& host) {
  in_addr address{};
  if (::inet_pton(AF_INET, host.c_str(), &address) == 1) return host.starts_with("127.");
  return host == "localhost" || host == "::1";
}

std::string percent_decoded(std::string_view text) {
  std::string decoded;
  for (std::size_t i = 0; i < text.size(); ++i) {
    std::uint8_t byte = 0;
    const bool escaped =
        text[i] == '%' && i + 2 < text.size() &&
        std::from_chars(&text[i + 1], &text[i + 2] + 1, byte, 16).ptr == &text[i + 2] + 1;
    decoded += escaped ? static_cast<char>(byte) : text[i];
    if (escaped) i += 2;
  }
  return decoded;
}

}  // namespace navgauge
