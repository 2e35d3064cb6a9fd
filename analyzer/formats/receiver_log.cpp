// What a receiver sends: NMEA, u-blox, NovAtel, Unicore or Septentrio, in any mix.

#include <algorithm>

#include "analyzer/formats/log_builder.hpp"
#include "analyzer/formats/log_formats.hpp"
#include "analyzer/formats/nmea_tail.hpp"
#include "common/core/input_error.hpp"
#include "common/gnss/receiver_decoder.hpp"
#include "common/gnss/rtcm_framer.hpp"

namespace navgauge {
namespace {

/// With no message in this much, the file is something else.
constexpr std::uint64_t kLongestSilenceBytes = 64'000'000;

std::string format_name(const ReceiverDecoder& decoder) {
  switch (decoder.native_protocol().value_or(Protocol::kNmea)) {
    case Protocol::kNmea:
      return "nmea";
    case Protocol::kUbx:
      return "ubx";
    case Protocol::kUnicoreBinary:
      return "unicore";
    case Protocol::kSbf:
      return "sbf";
    default:
      return "novatel";
  }
}

std::string what_to_turn_on(std::string_view format) {
  const std::string_view messages = format == "nmea"  ? "GGA, RMC"
                                    : format == "ubx" ? "NAV-PVT"
                                    : format == "sbf" ? "PVTGeodetic"
                                                      : "BESTPOS";
  return tr("The receiver had no fix, or sends no message with a position: turn on {}.", messages);
}

bool holds_corrections(const InputFile& file) {
  std::size_t frames = 0;
  RtcmFramer framer{[&](Bytes) { ++frames; }};
  framer.push(as_bytes(file.head()));
  return frames > 1;
}

[[noreturn]] void refuse_unknown(const InputFile& file, const ReceiverDecoder& decoder) {
  if (holds_corrections(file)) {
    throw InputError{
        "{}: it holds RTCM 3 corrections, which a base sends, and no track. Give the rover's log.",
        file.name()};
  }
  if (decoder.damaged() > 0 && file.is_text()) {
    throw InputError{
        "{}: every message in it ({}) is cut short or lacks a right checksum. Check the logger's "
        "baud rate, and that the file was not edited.",
        file.name(), decoder.damaged()};
  }
  if (file.head().starts_with("\xD0\xCF\x11\xE0")) {
    throw InputError{"{}: it is an old or a locked workbook. Save it as .xlsx or CSV, unlocked.",
                     file.name()};
  }
  throw InputError{
      "{}: its format is not recognised. NavGauge reads .navg recordings, receivers' logs, RTKLIB "
      ".pos, GPX, KML, GeoJSON, ROS bags, TUM, KITTI, EuRoC, and tables (CSV or .xlsx) under a "
      "header "
      "such as time,lat,lon or t,x,y.",
      file.name()};
}

/// u-blox's NAV-RELPOSNED as a track around the base's antenna.
class BaselineTrack {
 public:
  explicit BaselineTrack(const InputFile& file) : builder_{file} {}

  bool is_empty() { return builder_.log().samples.empty(); }

  void add(const Baseline& baseline) {
    constexpr std::chrono::weeks kWeek{1};
    if (baseline.moving_base) return;
    UtcTime time{baseline.gps_time_of_week + weeks_};
    if (!is_empty() && builder_.log().samples.back().time - time > Microseconds{kWeek} / 2) {
      weeks_ += kWeek;
      time = time + kWeek;
    }
    builder_.add(Sample{.time = time,
                        .position = SitePoint{baseline.east_m, baseline.north_m},
                        .quality = baseline.quality});
  }

  LogBuilder& builder() {
    builder_.log().clock = Clock::kRelative;
    builder_.log().notes = {
        tr("The log has only NAV-RELPOSNED: x and y are metres east and north of the base's "
           "antenna, and there is no date.")};
    return builder_;
  }

 private:
  LogBuilder builder_;
  std::chrono::weeks weeks_{};
};

/// `decoder` fills `fixes`, unless the tail's has done so.
void decode_file(const InputFile& file, ReceiverDecoder& decoder, LogBuilder& fixes) {
  NmeaTail tail{file};
  const Pieces pieces = file.bytes();
  std::uint64_t bytes = 0;
  for (auto piece = pieces(); !piece.empty(); piece = pieces()) {
    decoder.push(as_bytes(piece));
    bytes += piece.size();
    if (bytes == tail.start_bytes() && decoder.native_messages() == 0 && tail.append_to(fixes))
      return;
    if (bytes > kLongestSilenceBytes && decoder.messages() == 0) break;
  }
  decoder.flush();
}

}  // namespace

bool is_receiver_log(const InputFile& file) {
  const std::string_view start = file.head().substr(0, 8192);
  ReceiverDecoder decoder{[](const Fix&) {}};
  decoder.push(as_bytes(start));
  // A table may quote a sentence in a remark.
  const auto lines = static_cast<std::uint64_t>(std::ranges::count(start, '\n'));
  return decoder.messages() > 2 || (decoder.messages() + decoder.damaged()) * 2 > lines;
}

Log read_receiver_log(const InputFile& file, const ReadOptions& /*options*/) {
  LogBuilder fixes{file};
  BaselineTrack baselines{file};
  ReceiverDecoder decoder{[&](const Fix& fix) { fixes.add(fix); }};
  decoder.on_baseline([&](const Baseline& baseline) {
    if (fixes.log().samples.empty()) baselines.add(baseline);
  });
  decode_file(file, decoder, fixes);
  if (decoder.messages() == 0) refuse_unknown(file, decoder);

  LogBuilder& builder =
      fixes.log().samples.empty() && !baselines.is_empty() ? baselines.builder() : fixes;
  Log& log = builder.log();
  log.format = format_name(decoder);
  log.simulated = log.simulated || decoder.simulated();
  log.damaged += decoder.damaged();
  return std::move(builder).finish(what_to_turn_on(log.format));
}

}  // namespace navgauge
