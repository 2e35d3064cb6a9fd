#include "rover/logger/rover.hpp"

#include <fmt/core.h>

#include <utility>

#include "common/core/text.hpp"
#include "common/program/console_log.hpp"

namespace navgauge {

Rover::Rover(EventLoop& loop, const RoverOptions& options)
    : decoder_{[this](const Fix& fix) { on_fix(fix); }},
      corrections_framer_{[this](Bytes frame) { on_correction(frame); }},
      receiver_{open_receiver(loop, options.receiver)},
      corrections_{options.corrections ? open_corrections(loop, *options.corrections) : nullptr},
      recorder_{options.recording} {
  recorder_.set_setup(setup_key::kReceiver, options.receiver.shown);
  if (options.corrections) {
    recorder_.set_setup(setup_key::kCorrections, options.corrections->shown);
  } else {
    log_info("no --corrections: the receiver must get its own for an RTK fix");
  }
  log_info(fmt::format("recording to {}", options.recording.string()));
}

std::unique_ptr<Stream> Rover::open_receiver(EventLoop& loop, const Url& url) {
  return open_stream(loop, url, StreamRole::kRoverReceiver,
                     {.on_bytes = [this](Bytes bytes) { on_receiver_bytes(bytes); },
                      .on_state =
                          [this, url](const LinkState& state) {
                            if (!state.up) decoder_.flush();
                            on_link(url, state);
                          },
                      .on_end = [&loop] { loop.stop(); },
                      .can_take_more = [this] { return !recorder_.is_behind(); }});
}

std::unique_ptr<Stream> Rover::open_corrections(EventLoop& loop, const Url& url) {
  const auto on_state = [this, url](const LinkState& state) {
    if (!state.up) corrections_framer_.flush();
    on_link(url, state);
  };
  return open_stream(
      loop, url, StreamRole::kCorrectionsIn,
      {.on_bytes =
           [this](Bytes bytes) {
             corrections_framer_.push(bytes);
             recorder_.add_raw(RawSource::kCorrections, bytes);
           },
       .on_state = on_state,
       .on_end = [on_state] { on_state({false, "the replay has ended"}); },
       .can_take_more =
           [this] { return !recorder_.is_behind() && receiver_->backlog_bytes() == 0; }});
}

void Rover::on_receiver_bytes(Bytes bytes) {
  recorder_.add_raw(RawSource::kReceiver, bytes);
  decoder_.push(bytes);
  note_decoder_state();
}

void Rover::on_fix(const Fix& fix) {
  recorder_.add_fix(fix);
  ++fixes_;
  if (fix.quality == Quality::kFixed) ++rtk_fixes_;
  if (std::exchange(quality_, fix.quality) != fix.quality) {
    log_info(fmt::format("solution: {} at {} UTC", quality_label(fix.quality),
                         format_time_of_day(fix.time)));
  }
}

void Rover::on_correction(Bytes frame) {
  receiver_->write(frame);
  if (const auto station = read_base_station(frame)) on_base_station(*station);
  if (is_simulator_frame(frame)) mark_simulated();
}

void Rover::on_base_station(const BaseStation& station) {
  constexpr double kSamePlaceM = 0.001;
  const double moved_m = base_ ? distance(base_->antenna, station.antenna) : 0;
  if (base_ && moved_m < kSamePlaceM) return;
  const Geodetic place = to_geodetic(station.antenna);
  const std::string position =
      fmt::format("{:.9f},{:.9f},{:.4f}", place.lat_deg, place.lon_deg, place.ellipsoid_height_m);
  if (base_) {
    const std::string detail =
        fmt::format("by {:.3f} m, to station {} at {}", moved_m, station.id, position);
    log_warning("the base position changed " + detail);
    recorder_.add_event(event_kind::kBaseMoved, detail);
  } else {
    log_info(fmt::format("base station {} is at {}", station.id, position));
    recorder_.set_setup(setup_key::kBaseId, std::to_string(station.id));
    recorder_.set_setup(setup_key::kBasePosition, position);
  }
  base_ = station;
}

void Rover::on_link(const Url& url, const LinkState& state) {
  const std::string detail = fmt::format("{}: {}", url.shown, state.detail);
  (state.up ? log_info : log_warning)(detail);
  recorder_.add_event(state.up ? event_kind::kLinkUp : event_kind::kLinkLost, detail);
}

void Rover::note_decoder_state() {
  if (decoder_.simulated()) mark_simulated();
  if (std::exchange(damaged_, decoder_.damaged()) != decoder_.damaged()) {
    recorder_.set_setup(setup_key::kDamagedMessages, std::to_string(damaged_));
  }
}

void Rover::mark_simulated() {
  if (!std::exchange(simulated_, true)) recorder_.set_setup(setup_key::kSimulated, "1");
}

void Rover::finish() {
  decoder_.flush();
  note_decoder_state();
  recorder_.close();
  log_info(fmt::format(
      "recording closed: {}, {} RTK fixed, {} skipped; {} passed on",
      counted(fixes_, "fix", "fixes"), rtk_fixes_,
      counted(static_cast<std::size_t>(damaged_), "damaged message"),
      counted(static_cast<std::size_t>(corrections_framer_.counts().frames), "correction")));
}

}  // namespace navgauge
