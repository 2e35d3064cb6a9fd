#include "common/gnss/day_tracker.hpp"

namespace navgauge {

using namespace std::chrono_literals;
using std::chrono::days;

void DayTracker::set(CivilTime time) {
  // A receiver that mishandles the GPS week rollover falls back by 1024 weeks in mid-stream.
  constexpr std::chrono::weeks kRollover{1024};
  if (dated_ && std::chrono::abs(time.day + kRollover - last_->day) <= days{1}) {
    time.day += kRollover;
  }
  last_ = time;
  dated_ = true;
}

UtcTime DayTracker::resolve(Microseconds time_of_day) {
  CivilTime now{Day{}, time_of_day};
  if (last_) {
    const auto step = time_of_day - last_->time_of_day;
    now.day = last_->day;
    if (step < -12h) now.day += days{1};
    if (step > 12h) now.day -= days{1};
  }
  last_ = now;
  return to_utc(now);
}

}  // namespace navgauge
