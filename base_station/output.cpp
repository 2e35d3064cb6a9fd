#include "base_station/output.hpp"

#include <fmt/format.h>

namespace navgauge {
namespace {

/// A port holds 4 KiB itself, so one that leaves this much more waiting is seconds behind.
constexpr std::size_t kCloggedBytes = 4096;

}  // namespace

Output::Output(EventLoop& loop, const OutputOptions& options)
    : link_{"output", options.url},
      stream_{open_stream(
          loop, options.url, StreamRole::kCorrectionsOut,
          {.on_state =
               [this](const LinkState& state) { link_.on_state(state, Timer::Clock::now()); }})},
      timer_{loop} {
  if (options.air_rate_bytes_per_s) {
    budget_.emplace(*options.air_rate_bytes_per_s, [this](Bytes frame) { send(frame); });
  }
}

void Output::write(Bytes frame, Instant now) {
  if (!budget_) {
    send(frame);
  } else if (backlog_bytes() < kCloggedBytes) {  // a stuck port must not collect stale epochs
    budget_->add(frame, now);
    advance(now);
  }
}

void Output::send(Bytes frame) {
  stream_->write(frame);
  if (link_.state().up) link_.on_bytes(frame.size(), Timer::Clock::now());
}

void Output::advance(Instant now) {
  const auto next = budget_->advance(now);
  waiting_ = next.has_value();
  if (next) {
    timer_.at(*next, [this] { advance(Timer::Clock::now()); });
  } else {
    timer_.cancel();
  }
}

std::optional<Finding> Output::diagnose(Instant now) const {
  if (!link_.state().up) {
    return Finding{"output_down", fmt::format("No corrections go to {}.", link_.describe())};
  }
  if (link_.is_serial() && backlog_bytes() >= kCloggedBytes) {
    return Finding{"radio_too_slow",
                   fmt::format("{} cannot keep up, so its corrections are late or lost. Give the "
                               "radio's --air-rate, or raise the baud rate.",
                               link_.name())};
  }
  if (!budget_) return std::nullopt;
  if (budget_->is_hopeless()) {
    return Finding{
        "radio_too_slow",
        fmt::format("At {:g} bytes/s not even one constellation leaves {} within 2 s, so no "
                    "observations are sent. Use a faster radio setting.",
                    budget_->bytes_per_s(), link_.name())};
  }
  const auto losses = budget_->losses(now);
  if (losses.empty()) return std::nullopt;
  return Finding{"radio_thinning",
                 fmt::format("To fit {:g} bytes/s, {} goes without: {}.", budget_->bytes_per_s(),
                             link_.name(), fmt::join(losses, ", "))};
}

}  // namespace navgauge
