#include "base_station/relay.hpp"

#include <algorithm>
#include <filesystem>

#include "common/core/input_error.hpp"
#include "common/gnss/rtcm_messages.hpp"
#include "common/program/console_log.hpp"

namespace navgauge {
namespace {

using namespace std::chrono_literals;

/// A replay waits for outputs that are this far behind, well before they would drop a frame.
constexpr std::size_t kReplayBacklogBytes = 16'384;

void log_state(const Url& url, const LinkState& state) {
  (state.up ? log_info : log_warning)(fmt::format("{}: {}", url.shown, state.detail));
}

void refuse_loop(const Url& receiver, const Url& output) {
  std::error_code absent;
  if (receiver.scheme == "file" && output.scheme == "file" &&
      std::filesystem::equivalent(receiver.target, output.target, absent)) {
    throw InputError{"{}: that file is also the input. Choose another name.", output.shown};
  }
}

}  // namespace

Relay::Relay(EventLoop& loop, const Url& receiver, const std::vector<Url>& outputs)
    : loop_{loop}, framer_{[this](Bytes frame) { forward(frame); }}, drain_timer_{loop} {
  receiver_ = open_stream(
      loop, receiver, StreamRole::kCorrectionsIn,
      {.on_bytes = [this](Bytes bytes) { framer_.push(bytes); },
       .on_state =
           [this, receiver](const LinkState& state) {
             log_state(receiver, state);
             if (!state.up) framer_.flush();
           },
       .on_end =
           [this] {
             framer_.flush();
             stop_when_drained();
           },
       .can_take_more = [this] { return largest_backlog_bytes() < kReplayBacklogBytes; }});
  for (const Url& output : outputs) {
    refuse_loop(receiver, output);
    outputs_.push_back(
        open_stream(loop, output, StreamRole::kCorrectionsOut,
                    {.on_state = [output](const LinkState& state) { log_state(output, state); }}));
  }
}

void Relay::forward(Bytes frame) {
  for (const auto& output : outputs_) output->write(frame);
  if (counts().frames == 1)
    log_info(fmt::format("forwarding RTCM 3, from message {} on", rtcm_type(frame)));
}

void Relay::stop_when_drained() {
  if (largest_backlog_bytes() == 0) {
    loop_.stop();
  } else {
    drain_timer_.after(10ms, [this] { stop_when_drained(); });
  }
}

std::size_t Relay::largest_backlog_bytes() const {
  std::size_t largest = 0;
  for (const auto& output : outputs_) largest = std::max(largest, output->backlog_bytes());
  return largest;
}

}  // namespace navgauge
