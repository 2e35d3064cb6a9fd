#pragma once

#include <stop_token>

#include "analyzer/formats/log_builder.hpp"
#include "common/core/side_thread.hpp"

namespace navgauge {

/// The last third of a long NMEA log, decoded on a second core while the rest is read. The digest
/// has that core for about as long again.
///
/// NMEA's decoder remembers only the open epoch and the date. This one starts a piece early, so by
/// start_bytes() it knows both, and its last fix shows whether it agrees with the reader of the
/// rest.
class NmeaTail {
 public:
  /// Does nothing for a file that is short, packed or converted.
  explicit NmeaTail(const InputFile& file);
  NmeaTail(const NmeaTail&) = delete;
  NmeaTail& operator=(const NmeaTail&) = delete;
  ~NmeaTail() { stop_.request_stop(); }

  /// Where a piece of the file ends; 0 if there is no tail.
  std::uint64_t start_bytes() const { return start_bytes_; }

  /// Adds the tail to the fixes of only NMEA up to start_bytes(). False if the two do not join, as
  /// when an undated log has passed midnight: the caller must then read on by itself.
  bool append_to(LogBuilder& before);

 private:
  void read(const InputFile& file);

  std::uint64_t start_bytes_;
  LogBuilder fixes_;
  /// Nothing unless all of the tail was read, and was NMEA.
  std::optional<LogBuilder::Seam> seam_;
  std::stop_source stop_;
  std::optional<SideThread> worker_;
};

}  // namespace navgauge
