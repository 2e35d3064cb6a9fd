#pragma once

#include <chrono>
#include <cmath>
#include <optional>
#include <string>

namespace navgauge {

using Microseconds = std::chrono::microseconds;
using Day = std::chrono::sys_days;

inline double to_seconds(Microseconds span) { return static_cast<double>(span.count()) / 1e6; }
inline Microseconds from_seconds(double span_s) { return Microseconds{std::llround(span_s * 1e6)}; }

/// An instant, counted from 1970-01-01 UTC with leap seconds, so a difference is a true duration.
struct UtcTime {
  Microseconds elapsed{};

  friend auto operator<=>(UtcTime, UtcTime) = default;
  friend Microseconds operator-(UtcTime a, UtcTime b) { return a.elapsed - b.elapsed; }
  friend UtcTime operator+(UtcTime time, Microseconds span) { return {time.elapsed + span}; }
};

/// Counted from 1980-01-06, with no leap seconds.
struct GpsTime {
  Microseconds elapsed{};
};

/// POSIX time, which repeats 23:59:59 during a leap second.
struct UnixTime {
  Microseconds elapsed{};
  bool in_leap_second = false;
};

/// A date and the time since its midnight, which passes 24 hours during a leap second.
struct CivilTime {
  Day day;
  Microseconds time_of_day{};
};

constexpr Day kGpsEpoch{std::chrono::year{1980} / 1 / 6};

/// Nothing if there is no such date between 1970 and 2200.
std::optional<Day> make_day(int year, int month, int day);

UtcTime to_utc(CivilTime time);
UtcTime to_utc(GpsTime time);
UtcTime to_utc(UnixTime time);
CivilTime to_civil(UtcTime time);
GpsTime to_gps(UtcTime time);
UnixTime to_unix(UtcTime time);

struct ClockReading {
  int hour = 0;
  int minute = 0;
  int second = 0;  ///< 60 during a leap second
  int millisecond = 0;
};

ClockReading read_clock(Microseconds time_of_day);

/// "23:59:40.200"
std::string format_time_of_day(UtcTime time);

/// "2026-05-04T23:59:40.200Z"
std::string format_iso(UtcTime time);

}  // namespace navgauge
