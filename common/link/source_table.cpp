#include "common/link/source_table.hpp"

#include "common/core/input_error.hpp"
#include "common/link/ntrip_call.hpp"

namespace navgauge {
namespace {

using namespace std::chrono_literals;

constexpr std::string_view kLastLine = "ENDSOURCETABLE";
constexpr std::size_t kMostBytes = 16'000'000;

std::string fetch_table(const Url& url) {
  NtripTarget target = ntrip_target_of(url);
  target.mount.clear();
  EventLoop loop;
  std::string table;
  std::string failure = "interrupted";
  bool whole = false;
  std::optional<NtripCall> call;
  const auto on_body = [&](Bytes bytes) {
    const std::size_t from = table.size() - std::min(table.size(), kLastLine.size());
    table += as_text(bytes);
    whole = table.find(kLastLine, from) != std::string::npos;
    if (table.size() > kMostBytes) failure = "it is larger than 16 MB";
    if (whole || table.size() > kMostBytes) loop.stop();
  };
  call.emplace(loop, url, target,
               NtripCall::Handlers{
                   .on_accepted = [&] { call->expect_within(60s, "it did not end in a minute"); },
                   .on_body = on_body,
                   .on_end =
                       [&](const std::string& cause, auto /*answer*/) {
                         failure = cause;
                         loop.stop();
                       }});
  call->start(ntrip_download_request(target), NtripAnswer::kSourceTable);
  loop.run();
  if (!whole) throw InputError{"{}: cannot get the source table: {}.", url.shown, failure};
  return table;
}

}  // namespace

std::string list_mounts(const Url& url) {
  if (url.scheme != "ntrip" && url.scheme != "ntrips") {
    throw InputError{"{}: that is not a caster. Write it like ntrip://host:2101.", url.shown};
  }
  constexpr std::string_view kRow = "{:<20} {:<10} {:>8} {:>9}  {:<5} {:<5} {:<24} {}\n";
  std::string text =
      fmt::format(kRow, "MOUNT", "FORMAT", "LAT", "LON", "GGA", "LOGIN", "SYSTEMS", "PLACE");
  for (const MountPoint& mount : parse_source_table(fetch_table(url))) {
    text += fmt::format(kRow, mount.name, mount.format, mount.latitude, mount.longitude,
                        mount.needs_position ? "yes" : "no", mount.needs_login ? "yes" : "no",
                        mount.systems, mount.place);
  }
  return text;
}

}  // namespace navgauge
