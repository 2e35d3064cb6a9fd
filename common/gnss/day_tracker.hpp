#pragma once

#include <optional>

#include "common/geo/utc_time.hpp"

namespace navgauge {

/// Gives a date to times of day. It counts midnights itself, since dates come rarely or never.
class DayTracker {
 public:
  /// The receiver says that `time` is now.
  void set(CivilTime time);

  /// The instant with this time of day that is nearest to the last one seen.
  UtcTime resolve(Microseconds time_of_day);

  /// Until a date is set, days count from 1970-01-01.
  bool dated() const { return dated_; }

 private:
  std::optional<CivilTime> last_;
  bool dated_ = false;
};

}  // namespace navgauge
