#include <algorithm>
#include <array>

#include "common/core/input_error.hpp"
#include "common/link/stream_kinds.hpp"

namespace navgauge {
namespace {

std::unique_ptr<Stream> open_file(const StreamRequest& request) {
  return request.role == StreamRole::kCorrectionsOut ? open_file_output(request)
                                                     : open_file_replay(request);
}

struct Kind {
  std::string_view scheme;
  std::unique_ptr<Stream> (*open)(const StreamRequest&);
};

constexpr auto kKinds = std::to_array<Kind>({
    {"serial", open_serial},
    {"tcp", open_tcp_client},
    {"tcp-listen", open_tcp_server},
    {"udp", open_udp},
    {"ntrip", open_ntrip},
    {"ntrips", open_ntrip},
    {"caster", open_caster},
    {"file", open_file},
    {"sim", open_simulator},
});

const Kind& kind_of(const Url& url) {
  const auto* const kind = std::ranges::find(kKinds, url.scheme, &Kind::scheme);
  if (kind == kKinds.end()) {
    std::string known;
    for (const Kind& each : kKinds) known += fmt::format(" {}://", each.scheme);
    throw InputError{"{}: there is no such kind of stream. Use one of{}", url.shown, known};
  }
  return *kind;
}

}  // namespace

void check_kind_and_baud(const Url& url) {
  if (kind_of(url).open == open_serial) baud_of(url);
}

std::unique_ptr<Stream> open_stream(EventLoop& loop, const Url& url, StreamRole role,
                                    StreamHandlers handlers) {
  const Kind& kind = kind_of(url);
  handlers.on_state = [report = std::move(handlers.on_state),
                       last = std::optional<LinkState>{}](const LinkState& state) mutable {
    if (last == state) return;
    last = state;
    report(state);
  };
  return kind.open({loop, url, role, std::move(handlers)});
}

}  // namespace navgauge
