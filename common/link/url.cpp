#include "common/link/url.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "common/core/input_error.hpp"
#include "common/core/text.hpp"

namespace navgauge {
namespace {

void read_query(std::string_view query, Url& url) {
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
    if (const auto at = text.rfind('@'); !names_a_path && at != std::string_view::npos) {
      url.credentials = text.substr(0, at);
      text.remove_prefix(at + 1);
      url.shown = printable(url.scheme + "://" + std::string{text});
    }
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

}  // namespace navgauge
