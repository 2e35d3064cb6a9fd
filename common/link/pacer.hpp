#pragma once

#include <functional>
#include <optional>

#include "common/link/stream_kinds.hpp"

namespace navgauge {

/// Runs the steps of a replay or a simulation in time, at the URL's `speed`: a factor, or "max".
class Pacer {
 public:
  /// Does one step and returns the stream time, in seconds from the start, at which the next is
  /// due. Nothing means the end.
  using Step = std::function<std::optional<double>()>;

  /// Throws InputError for a bad speed. `activity` is reported as the link's state.
  Pacer(const StreamRequest& request, std::string_view activity, Step step);

 private:
  void run();

  StreamHandlers handlers_;
  std::optional<double> speed_;
  Step step_;
  Timer timer_;
  Timer::Clock::time_point start_;
};

}  // namespace navgauge
