#include "common/link/stream_clock.hpp"

#include "common/gnss/rtcm_messages.hpp"

namespace navgauge {

StreamClock::StreamClock()
    : decoder_{[this](const Fix& fix) { see(Source::kFixes, to_seconds(fix.time.elapsed)); }},
      framer_{[this](Bytes frame) {
        if (const auto time = read_time_of_week(frame))
          see(Source::kObservations, to_seconds(*time));
      }} {}

void StreamClock::push(Bytes bytes) {
  if (source_ != Source::kObservations) decoder_.push(bytes);
  if (source_ != Source::kFixes) framer_.push(bytes);
}

void StreamClock::see(Source source, double time_s) {
  // A longer step is a new week, a date that became known, or two logs joined: no time to sit out.
  constexpr double kLongestStepS = 60;
  const double step_s = time_s - latest_s_;
  if (source_ && std::abs(step_s) <= kLongestStepS) {
    if (step_s < 0) return;
    elapsed_s_ += step_s;
  }
  source_ = source;
  latest_s_ = time_s;
}

}  // namespace navgauge
