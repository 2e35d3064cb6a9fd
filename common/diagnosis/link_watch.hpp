#pragma once

#include <cstdint>

#include "common/diagnosis/finding.hpp"
#include "common/link/stream.hpp"

namespace navgauge {

/// Keeps and logs the state of one link, and tells why an input brings no messages.
class LinkWatch {
 public:
  /// `role` is "receiver", "corrections" or "output".
  LinkWatch(std::string_view role, const Url& url);

  void on_state(const LinkState& state, Instant now);

  /// Call before the bytes are decoded.
  void on_bytes(std::size_t count, Instant now);
  void on_message() { noise_since_.reset(); }

  /// Down, or without a byte for 3 s.
  bool is_silent(Instant now) const;
  /// Bytes have come for 2 s, and no message among them.
  bool is_noisy(Instant now) const;

  /// For a receiver: "no_bytes", "wrong_baud" or "unknown_data".
  std::optional<Finding> diagnose(Instant now) const;

  std::string_view role() const { return role_; }
  const std::string& name() const { return name_; }
  const LinkState& state() const { return state_; }
  std::uint64_t bytes() const { return bytes_; }
  bool is_serial() const { return is_serial_; }

  /// "/dev/ttyUSB0: open at 9600 baud"
  std::string describe() const;

 private:
  std::string_view role_;
  std::string name_;
  bool is_serial_;
  LinkState state_{false, "connecting"};
  std::uint64_t bytes_ = 0;
  Instant last_sign_;
  std::optional<Instant> noise_since_;
};

}  // namespace navgauge
