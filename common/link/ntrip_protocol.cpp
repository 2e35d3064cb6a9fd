#include "common/link/ntrip_protocol.hpp"

#include <algorithm>

#include "common/core/input_error.hpp"
#include "common/core/text.hpp"
#include "common/core/version.hpp"

namespace navgauge {
namespace {

using namespace std::chrono_literals;

constexpr std::size_t kLongestHead = 8192;

std::string common_headers(const NtripTarget& target) {
  const bool ipv6 = target.server.host.find(':') != std::string::npos;
  std::string headers =
      fmt::format("Host: {}{}{}:{}\r\nUser-Agent: NTRIP NavGauge/{}\r\n", ipv6 ? "[" : "",
                  target.server.host, ipv6 ? "]" : "", target.server.port, version());
  if (target.version == 2) headers += "Ntrip-Version: Ntrip/2.0\r\nConnection: close\r\n";
  if (!target.credentials.empty()) {
    headers += fmt::format("Authorization: {}\r\n", target.credentials.basic());
  }
  return headers;
}

bool holds(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

/// `head` is in lower case.
std::string_view header_value(std::string_view head, std::string_view name) {
  for (const std::string_view line : split(head, '\n')) {
    if (line.starts_with(name)) return line.substr(name.size());
  }
  return {};
}

NtripAnswer answer_of_http(std::int64_t status, std::string_view content_type) {
  if (status == 401 || status == 403) return NtripAnswer::kLoginRefused;
  if (status == 404) return NtripAnswer::kUnknownMount;
  if (status == 409) return NtripAnswer::kMountTaken;
  if (status != 200 || holds(content_type, "html")) return NtripAnswer::kOther;
  const bool table = holds(content_type, "sourcetable") || holds(content_type, "text/plain");
  return table ? NtripAnswer::kSourceTable : NtripAnswer::kGranted;
}

NtripAnswer answer_of_line(std::string_view line) {
  if (line.starts_with("icy 200") || line == "ok") return NtripAnswer::kGranted;
  if (line.starts_with("sourcetable 200")) return NtripAnswer::kSourceTable;
  if (holds(line, "password") || line.starts_with("icy 401")) return NtripAnswer::kLoginRefused;
  if (holds(line, "taken") || holds(line, "already")) return NtripAnswer::kMountTaken;
  return holds(line, "mount") ? NtripAnswer::kUnknownMount : NtripAnswer::kOther;
}

}  // namespace

NtripTarget ntrip_target_of(const Url& url) {
  const auto slash = std::min(url.target.find('/'), url.target.size());
  Url server = url;
  server.target.resize(slash);
  if (server.target.ends_with(']') || !holds(server.target, ":")) {
    server.target += url.scheme == "ntrips" ? ":443" : ":2101";
  }
  NtripTarget target{.server = host_and_port(server),
                     .mount = url.target.substr(std::min(slash + 1, url.target.size())),
                     .credentials = credentials_of(url)};
  if (target.mount.ends_with('/')) target.mount.pop_back();
  const auto is_unfit = [](unsigned char c) { return c <= ' ' || c == ';' || c == 0x7F; };
  if (std::ranges::any_of(target.mount + target.server.host, is_unfit)) {
    throw InputError{"{}: a host or mount name holds no space or semicolon.", url.shown};
  }
  const std::string asked = url.option("version").value_or("2");
  if (asked != "1" && asked != "2") throw InputError{"{}: the version is 1 or 2.", url.shown};
  target.version = asked == "1" ? 1 : 2;
  return target;
}

std::string ntrip_download_request(const NtripTarget& target) {
  return fmt::format("GET /{} HTTP/1.{}\r\n{}\r\n", target.mount, target.version - 1,
                     common_headers(target));
}

std::string ntrip_upload_request(const NtripTarget& target) {
  if (target.version == 1) {
    return fmt::format("SOURCE {} /{}\r\nSource-Agent: NTRIP NavGauge/{}\r\n\r\n",
                       target.credentials.password, target.mount, version());
  }
  return fmt::format(
      "POST /{} HTTP/1.1\r\n{}Content-Type: gnss/data\r\nTransfer-Encoding: chunked\r\n\r\n",
      target.mount, common_headers(target));
}

std::optional<std::size_t> NtripReply::read_head() {
  const auto line_end = head_.find('\n');
  if (line_end == std::string::npos) return std::nullopt;
  const std::string head = to_lower(head_);
  const std::string_view line = trim(std::string_view{head}.substr(0, line_end));
  if (!line.starts_with("http/")) {
    // Some casters send headers after "ICY 200 OK" and some data at once. Those headers pass as
    // noise between frames; waiting for a blank line would swallow data.
    answer_ = answer_of_line(line);
    status_ = line.starts_with("error") ? "an NTRIP 1 error" : "something that is not NTRIP";
    return line_end + 1;
  }
  const auto blank = std::min(head.find("\n\r\n"), head.find("\n\n"));
  if (blank == std::string::npos) return std::nullopt;
  const std::string_view fields = std::string_view{head}.substr(0, blank);
  const auto words = split(line, ' ');
  const auto code = words.size() > 1 ? parse_integer(words[1]).value_or(0) : 0;
  answer_ = answer_of_http(code, header_value(fields, "content-type:"));
  status_ = code == 200 ? "a web page" : fmt::format("HTTP status {}", code);
  if (holds(header_value(fields, "transfer-encoding:"), "chunked")) unchunker_.emplace();
  return head.find('\n', blank + 1) + 1;
}

bool NtripReply::push(Bytes bytes, const std::function<void(Bytes)>& on_body) {
  if (!answer_) {
    head_ += as_text(bytes);
    const auto size = read_head();
    if (!size && head_.size() <= kLongestHead) return true;
    if (!size) {
      answer_ = NtripAnswer::kOther;
      status_ = "something that is not NTRIP";
      return false;
    }
    bytes = as_bytes(head_).subspan(*size);
  }
  if (unchunker_) return unchunker_->push(bytes, on_body);
  if (!bytes.empty()) on_body(bytes);
  return true;
}

std::vector<MountPoint> parse_source_table(std::string_view table) {
  std::vector<MountPoint> mounts;
  for (const std::string_view line : split(table, '\n')) {
    if (!line.starts_with("STR;")) continue;
    auto fields = split(trim(line), ';');
    fields.resize(16);
    mounts.push_back({printable(fields[1]), printable(fields[2]), printable(fields[3]),
                      printable(fields[6]), printable(fields[9]), printable(fields[10]),
                      fields[11] == "1", fields[15] == "B" || fields[15] == "D"});
  }
  return mounts;
}

std::chrono::seconds NtripBackoff::after(std::optional<NtripAnswer> answer) {
  const auto doubled = [](int& failures, std::chrono::seconds first, std::chrono::seconds most) {
    failures = std::min(failures + 1, 12);
    return std::min(first * (1 << (failures - 1)), most);
  };
  if (!answer) return doubled(breaks_, 1s, 15s);
  if (*answer == NtripAnswer::kLoginRefused) return doubled(refusals_, 1min, 15min);
  // A stream that was granted and brought nothing may only have met a bad moment.
  if (*answer == NtripAnswer::kGranted) return doubled(refusals_, 2s, 1min);
  return doubled(refusals_, 15s, 5min);
}

}  // namespace navgauge
