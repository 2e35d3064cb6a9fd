#pragma once

#include <filesystem>
#include <memory>
#include <optional>

#include "common/gnss/receiver_decoder.hpp"
#include "common/gnss/rtcm_framer.hpp"
#include "common/gnss/rtcm_messages.hpp"
#include "common/link/stream.hpp"
#include "rover/logger/recorder.hpp"

namespace navgauge {

struct RoverOptions {
  Url receiver;
  std::optional<Url> corrections;
  std::filesystem::path recording;
};

/// Passes good RTCM 3 frames to the receiver and records what the receiver says. It stops the loop
/// when a replayed or simulated receiver ends.
class Rover {
 public:
  /// Throws InputError for a bad URL, before it makes any file, or if the recording exists.
  Rover(EventLoop& loop, const RoverOptions& options);
  Rover(const Rover&) = delete;
  Rover& operator=(const Rover&) = delete;

  /// Call after the loop has stopped. Throws InputError if anything could not be saved.
  void finish();

 private:
  std::unique_ptr<Stream> open_receiver(EventLoop& loop, const Url& url);
  std::unique_ptr<Stream> open_corrections(EventLoop& loop, const Url& url);
  void on_receiver_bytes(Bytes bytes);
  void on_fix(const Fix& fix);
  void on_correction(Bytes frame);
  void on_base_station(const BaseStation& station);
  void on_link(const Url& url, const LinkState& state);
  void note_decoder_state();
  void mark_simulated();

  ReceiverDecoder decoder_;
  RtcmFramer corrections_framer_;
  std::unique_ptr<Stream> receiver_;
  std::unique_ptr<Stream> corrections_;
  Recorder recorder_;

  std::size_t fixes_ = 0;
  std::size_t rtk_fixes_ = 0;
  std::uint64_t damaged_ = 0;
  std::optional<Quality> quality_;
  std::optional<BaseStation> base_;
  bool simulated_ = false;
};

}  // namespace navgauge
