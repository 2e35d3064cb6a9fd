#pragma once

#include "analyzer/formats/log.hpp"
#include "tests/support/made_up_track.hpp"

namespace navgauge {

/// An RTK-fixed log that holds the track's own x and y.
inline Log made_up_log(const Track& track) {
  Log log{.inputs = {{"made-up"}}, .format = "made-up", .clock = Clock::kRelative};
  for (const TrackPoint& point : track) {
    log.samples.push_back({.time = {from_seconds(point.time_s)},
                           .position = point.position,
                           .quality = Quality::kFixed});
    if (point.yaw) log.samples.back().yaw_rad = static_cast<float>(point.yaw->rad);
  }
  return log;
}

}  // namespace navgauge
