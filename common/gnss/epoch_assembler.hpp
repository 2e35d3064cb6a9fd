#pragma once

#include <cstdint>
#include <functional>
#include <optional>

#include "common/gnss/day_tracker.hpp"
#include "common/track/fix.hpp"

namespace navgauge {

using FixHandler = std::function<void(const Fix&)>;

/// NMEA, or the receiver's own protocol.
enum class Dialect : std::uint8_t { kNmea, kNative };

/// What one dialect has said about an epoch.
struct Account {
  /// How much of the position has been told; a later message never replaces a better one.
  enum class Detail : std::uint8_t { kNone, kBrief, kFull };

  Fix fix;
  Detail detail = Detail::kNone;
  bool has_position = false;
  /// Whether the receiver said if it has a solution, and of what quality.
  bool judged = false;
  bool solved = false;
};

struct Epoch {
  Microseconds time_of_day{};
  std::optional<Day> day;
  Dialect timed_by = Dialect::kNmea;
  Account nmea;
  std::optional<Account> native;
};

/// Gathers the messages of each epoch into one Fix, which it hands on when the next epoch begins.
/// Once one dialect has been seen to lag, it waits one epoch longer.
class EpochAssembler {
 public:
  explicit EpochAssembler(FixHandler on_fix) : on_fix_{std::move(on_fix)} {}

  /// The epoch of that time, begun if need be. One that has been handed on gives a dummy.
  Epoch& at(Microseconds time_of_day, Dialect dialect);

  /// The native account of the epoch at that time.
  Account& native_at(Microseconds time_of_day, std::optional<Day> day);
  Account& native_at(GpsTime time);

  /// The epoch that NMEA last named, to which sentences without a time belong.
  Epoch* latest_nmea();
  void forget_latest_nmea() { nmea_time_.reset(); }

  void set_date(CivilTime time) { days_.set(time); }

  /// Hands on what is open.
  void flush();

  /// Of the last epoch handed on, even one without a position.
  std::optional<int> satellites() const { return satellites_; }

 private:
  Epoch* find(Microseconds time_of_day, Dialect dialect);
  void hand_on(std::optional<Epoch>& epoch);

  FixHandler on_fix_;
  DayTracker days_;
  std::optional<Epoch> open_;
  std::optional<Epoch> held_;
  Epoch dummy_;
  std::optional<Microseconds> nmea_time_;
  bool native_seen_ = false;
  bool holds_ = false;
  std::optional<int> satellites_;
};

}  // namespace navgauge
