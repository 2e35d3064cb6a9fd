#pragma once

#include <cstdint>

#include "common/core/bytes.hpp"
#include "common/gnss/nmea_epochs.hpp"
#include "common/gnss/nmea_framer.hpp"

namespace navgauge {

/// Turns a receiver's bytes into one Fix an epoch. The live rover and the file importer both use
/// it, so a recording and its raw log cannot disagree.
class ReceiverDecoder {
 public:
  explicit ReceiverDecoder(FixHandler on_fix);
  ReceiverDecoder(const ReceiverDecoder&) = delete;
  ReceiverDecoder& operator=(const ReceiverDecoder&) = delete;

  void push(Bytes bytes);

  /// Says that the stream ended or broke, which completes the last epoch.
  void flush();

  /// Messages of any type whose checksum held.
  std::uint64_t messages() const;

  /// Messages that were cut short, failed their checksum or made no sense.
  std::uint64_t damaged() const;

  /// Whether the stream has said that it comes from a simulator.
  bool simulated() const;

 private:
  NmeaEpochs epochs_;
  NmeaFramer framer_;
};

}  // namespace navgauge
