#include "base_station/base.hpp"

#include <algorithm>
#include <filesystem>

#include "common/core/input_error.hpp"
#include "common/program/console_log.hpp"

namespace navgauge {
namespace {

using namespace std::chrono_literals;

/// A replay waits for outputs that are this far behind, well before they would drop a frame.
constexpr std::size_t kReplayBacklogBytes = 16'384;

void refuse_loop(const Url& receiver, const Url& output) {
  std::error_code absent;
  if (receiver.scheme == output.scheme && (output.scheme == "file" || output.scheme == "serial") &&
      weakly_canonical(std::filesystem::absolute(receiver.target), absent) ==
          weakly_canonical(std::filesystem::absolute(output.target), absent)) {
    throw InputError{"{}: that is also the input. Choose another.", output.shown};
  }
}

}  // namespace

Base::Base(EventLoop& loop, const BaseOptions& options)
    : loop_{loop},
      link_{"receiver", options.receiver},
      framer_{[this](Bytes frame) { forward(frame); }},
      decoder_{[](const Fix& /*fix*/) {}},
      started_{Timer::Clock::now()},
      supervisor_{loop},
      drain_timer_{loop},
      position_{loop, options.position, decoder_.ubx_status(),
                [this](Bytes command) { receiver_->write(command); }} {
  const auto has_room = [](const Output& output) {
    return output.backlog_bytes() < kReplayBacklogBytes;
  };
  receiver_ =
      open_stream(loop, options.receiver, StreamRole::kCorrectionsIn,
                  {.on_bytes = [this](Bytes bytes) { on_bytes(bytes); },
                   .on_state = [this](const LinkState& state) { on_state(state); },
                   .on_end =
                       [this] {
                         framer_.flush();
                         stop_when_drained();
                       },
                   .can_take_more = [=, this] { return std::ranges::all_of(outputs_, has_room); }});
  for (const OutputOptions& output : options.outputs) {
    refuse_loop(options.receiver, output.url);
    outputs_.emplace_back(loop, output);
  }
  supervisor_.after(1s, [this] { supervise(); });
}

void Base::on_bytes(Bytes bytes) {
  link_.on_bytes(bytes.size(), Timer::Clock::now());
  framer_.push(bytes);
  const std::uint64_t before = decoder_.messages();
  decoder_.push(bytes);
  if (decoder_.messages() > before) link_.on_message();
  position_.on_bytes(bytes);
}

void Base::on_state(const LinkState& state) {
  link_.on_state(state, Timer::Clock::now());
  if (!state.up) framer_.flush();
  position_.on_link(state.up);
}

void Base::forward(Bytes frame) {
  const Instant now = Timer::Clock::now();
  for (Output& output : outputs_) output.write(frame, now);
  link_.on_message();
  if (counts().frames == 1)
    log_info(fmt::format("forwarding RTCM 3, from message {} on", rtcm_type(frame)));
  corrections_.on_frame(frame, now);
  if (corrections_.station() && read_base_station(frame)) {
    position_.on_station(corrections_.station()->antenna, now);
  }
}

void Base::supervise() {
  const Instant now = Timer::Clock::now();
  position_.supervise(corrections_.is_flowing(now), now);
  log_.update(diagnose(now));
  supervisor_.after(1s, [this] { supervise(); });
}

Findings Base::diagnose(Instant now) const {
  Findings findings;
  const bool surveying = position_.survey(now).has_value();
  // Some receivers say nothing while they survey.
  if (!surveying || !link_.state().up) add(findings, link_.diagnose(now));
  if (findings.empty() && !surveying && !corrections_.is_flowing(now) && now - started_ > 3s) {
    const auto silence_s = corrections_.silence_s(now);
    findings.push_back(
        silence_s
            ? Finding{"corrections_old",
                      fmt::format("The receiver has sent no observations for {:.0f} s. Check its "
                                  "antenna, and whether it has lost its settings.",
                                  *silence_s)}
            : Finding{"no_corrections",
                      "The receiver sends no RTCM 3 observations. Set it up as a base, or use "
                      "--configure, and check its antenna."});
  }
  position_.diagnose(now, findings);
  corrections_.diagnose(now, findings);
  if (surveying) std::erase_if(findings, [](auto& each) { return each.key == "no_base_position"; });
  for (const Output& output : outputs_) add(findings, output.diagnose(now));
  return findings;
}

void Base::stop_when_drained() {
  if (std::ranges::all_of(outputs_, &Output::is_drained)) {
    log_.update(diagnose(Timer::Clock::now()));
    loop_.stop();
  } else {
    drain_timer_.after(10ms, [this] { stop_when_drained(); });
  }
}

}  // namespace navgauge
