#pragma once

#include <deque>
#include <functional>
#include <map>

#include "base_station/thinning.hpp"
#include "common/diagnosis/finding.hpp"

namespace navgauge {

struct AirCounts {
  std::uint64_t epochs_sent = 0;
  std::uint64_t epochs_dropped = 0;
  /// Ephemerides, proprietary messages and the like.
  std::uint64_t others_dropped = 0;
};

/// Fits a stream of RTCM 3 into a radio's air rate. It hands on a frame only when the one before
/// has left, thins epochs as little as will do, and drops whole any that cannot leave within 2 s.
/// It has no clock and does no I/O.
class AirBudget {
 public:
  AirBudget(double bytes_per_s, std::function<void(Bytes)> send)
      : bytes_per_s_{bytes_per_s}, send_{std::move(send)} {}

  /// Call advance() after it.
  void add(Bytes frame, Instant now);

  /// Sends what is due. Returns when to call again, unless nothing waits.
  std::optional<Instant> advance(Instant now);

  double bytes_per_s() const { return bytes_per_s_; }
  const AirCounts& counts() const { return counts_; }

  /// What is being left out, in the order of thinning.
  std::vector<std::string> losses(Instant now) const;

  /// Whether not even the thinnest epoch can leave in time.
  bool is_hopeless() const { return hopeless_; }

 private:
  /// Frames that are sent all or not at all.
  struct Parcel {
    std::deque<ByteBuffer> frames;
    std::size_t size = 0;
    Instant deadline;
    bool is_epoch = false;
    bool started = false;
  };

  /// The bytes of one epoch at each step, and of the messages before it.
  struct Demand {
    Instant time;
    std::array<std::size_t, kThinningSteps> bytes{};
    std::size_t station_bytes = 0;
    std::size_t extra_bytes = 0;
  };

  void close_epoch(Instant now);
  void note_demand(Instant now);
  std::optional<std::size_t> first_step_within(double share) const;
  void choose_step(Instant now);
  void enqueue(std::vector<ByteBuffer> frames, Instant born, bool is_epoch);
  void enqueue_station_messages(Instant now);
  void enqueue_extras(Instant now);
  bool has_epochs(Instant now) const;
  void drop_extra(Instant now);
  void drop_epoch(Instant now);
  Instant finish_time(std::size_t more_bytes, Instant now) const;
  Instant::duration air_time(std::size_t bytes) const;

  double bytes_per_s_;
  std::function<void(Bytes)> send_;

  ObservationEpoch epoch_;
  Instant epoch_start_;
  /// The latest of each type that describes the station, while it waits for room.
  std::map<int, ByteBuffer> station_messages_;
  std::deque<ByteBuffer> extras_;
  std::size_t station_bytes_ = 0;
  std::size_t extra_bytes_ = 0;

  std::deque<Demand> demands_;
  double window_s_ = 1;
  std::size_t step_ = 0;
  bool overloaded_ = false;
  bool hopeless_ = false;
  Instant step_needed_at_;
  std::vector<std::string> epoch_losses_;

  std::deque<Parcel> queue_;
  Instant air_free_at_;
  Instant epoch_leaves_at_;

  AirCounts counts_;
  std::optional<Instant> last_extra_dropped_;
  std::optional<Instant> last_epoch_dropped_;
};

}  // namespace navgauge
