#include "base_station/air_budget.hpp"

#include <algorithm>
#include <utility>

#include "common/geo/utc_time.hpp"
#include "common/gnss/rtcm_messages.hpp"

namespace navgauge {
namespace {

using namespace std::chrono_literals;

constexpr auto kFreshness = 2s;
/// An epoch whose last message was lost is closed after this long. A slow receiver port may need
/// most of a second for a whole one.
constexpr auto kLongestEpoch = 1s;
constexpr auto kWindow = 10s;
/// A rover loses its ambiguities when constellations come and go, so thinning eases only after it
/// has been needless, by a margin, for this long.
constexpr auto kCalm = 20s;
constexpr double kCalmShare = 0.9;
/// Timers fire a little late; without this the lost air time would add up.
constexpr auto kTimerSlack = 10ms;
constexpr std::size_t kMostExtras = 64;
constexpr auto kRemembered = 60s;

/// The position, the antenna and receiver names, and the GLONASS biases.
bool describes_station(int type) {
  return (type >= 1005 && type <= 1008) || type == 1033 || type == 1230;
}

}  // namespace

void AirBudget::add(Bytes frame, Instant now) {
  if (const auto header = read_observation_header(frame)) {
    if (!epoch_.admits(*header)) close_epoch(now);
    if (epoch_.empty()) epoch_start_ = now;
    epoch_.add(frame, *header);
    if (!header->more_follow) close_epoch(now);
  } else if (const int type = rtcm_type(frame); describes_station(type)) {
    station_bytes_ += frame.size();
    station_messages_[type].assign(frame.begin(), frame.end());
    enqueue_station_messages(now);
  } else {
    extra_bytes_ += frame.size();
    extras_.emplace_back(frame.begin(), frame.end());
    if (step_ >= kStepWithoutExtras || extras_.size() > kMostExtras) drop_extra(now);
    // With no observations in the stream there is nothing for them to wait for.
    if (!has_epochs(now) && epoch_.empty()) enqueue_extras(now);
  }
}

void AirBudget::close_epoch(Instant now) {
  note_demand(now);
  choose_step(now);
  epoch_losses_ = epoch_.losses_at(step_);
  const Instant leaves_at = finish_time(epoch_.size_at(step_), now);
  // Under overload, waiting in the queue would only make every epoch that is sent older.
  if (leaves_at > epoch_start_ + kFreshness || (overloaded_ && epoch_leaves_at_ > now)) {
    drop_epoch(now);
  } else {
    epoch_leaves_at_ = leaves_at;
    enqueue(epoch_.frames_at(step_), epoch_start_, true);
  }
  epoch_ = {};
  enqueue_station_messages(now);
  while (step_ >= kStepWithoutExtras && !extras_.empty()) drop_extra(now);
  enqueue_extras(now);
}

void AirBudget::note_demand(Instant now) {
  constexpr std::size_t kMostDemands = 400;
  while (!demands_.empty() &&
         (now - demands_.front().time > kWindow || demands_.size() > kMostDemands)) {
    demands_.pop_front();
  }
  Demand& demand = demands_.emplace_back(Demand{now});
  for (std::size_t step = 0; step < kThinningSteps; ++step) {
    demand.bytes.at(step) = epoch_.size_at(step);
  }
  demand.station_bytes = std::exchange(station_bytes_, 0);
  demand.extra_bytes = std::exchange(extra_bytes_, 0);
  // N epochs span N - 1 periods. With only one, the usual period of a second is assumed.
  const auto count = static_cast<double>(demands_.size());
  window_s_ =
      std::max(1.0, seconds_between(demands_.front().time, now) * count / std::max(1.0, count - 1));
}

std::optional<std::size_t> AirBudget::first_step_within(double share) const {
  const double waited_s = seconds_between(epoch_start_, demands_.back().time);
  for (std::size_t step = 0; step < kThinningSteps; ++step) {
    double needed_bytes_per_s = 0;
    for (const Demand& demand : demands_) {
      const std::size_t rare = demand.station_bytes + (step == 0 ? demand.extra_bytes : 0);
      // Most come only every few seconds, which the first seconds of a stream cannot show.
      needed_bytes_per_s += static_cast<double>(demand.bytes.at(step)) / window_s_ +
                            static_cast<double>(rare) / std::max(window_s_, to_seconds(kWindow));
    }
    const double leaves_in_s = waited_s + static_cast<double>(epoch_.size_at(step)) / bytes_per_s_;
    if (needed_bytes_per_s <= share * bytes_per_s_ && leaves_in_s <= share * 1.8) return step;
  }
  return std::nullopt;
}

void AirBudget::choose_step(Instant now) {
  constexpr std::size_t kLastStep = kThinningSteps - 1;
  const auto needed = first_step_within(1);
  const std::size_t comfortable = first_step_within(kCalmShare).value_or(kLastStep);
  overloaded_ = !needed;
  hopeless_ = air_time(epoch_.size_at(kLastStep)) > kFreshness;
  step_ = std::max(step_, needed.value_or(kLastStep));
  if (comfortable >= step_) step_needed_at_ = now;
  if (now - step_needed_at_ > kCalm) {
    step_ = comfortable;
    step_needed_at_ = now;
  }
}

void AirBudget::enqueue(std::vector<ByteBuffer> frames, Instant born, bool is_epoch) {
  Parcel& parcel = queue_.emplace_back(Parcel{.deadline = born + kFreshness, .is_epoch = is_epoch});
  for (ByteBuffer& frame : frames) {
    parcel.size += frame.size();
    parcel.frames.push_back(std::move(frame));
  }
}

void AirBudget::enqueue_station_messages(Instant now) {
  std::erase_if(station_messages_, [&](const auto& waiting) {
    if (finish_time(waiting.second.size(), now) > now + kFreshness) return false;
    enqueue({waiting.second}, now, false);
    return true;
  });
}

/// They take only the room that is left before the next epoch is due, and the rest wait their turn.
void AirBudget::enqueue_extras(Instant now) {
  const double period_s = has_epochs(now) ? window_s_ / static_cast<double>(demands_.size()) : 2;
  std::erase_if(extras_, [&](const ByteBuffer& frame) {
    if (seconds_between(now, finish_time(frame.size(), now)) > std::min(period_s, 2.0))
      return false;
    enqueue({frame}, now, false);
    return true;
  });
}

bool AirBudget::has_epochs(Instant now) const {
  return !demands_.empty() && now - demands_.back().time <= kWindow;
}

void AirBudget::drop_extra(Instant now) {
  extras_.pop_front();
  ++counts_.others_dropped;
  last_extra_dropped_ = now;
}

void AirBudget::drop_epoch(Instant now) {
  ++counts_.epochs_dropped;
  last_epoch_dropped_ = now;
}

std::optional<Instant> AirBudget::advance(Instant now) {
  if (!epoch_.empty() && now >= epoch_start_ + kLongestEpoch) close_epoch(now);
  while (!queue_.empty() && now >= air_free_at_) {
    Parcel& parcel = queue_.front();
    // The program itself may have been held up.
    if (parcel.is_epoch && !parcel.started &&
        now + air_time(parcel.size) > parcel.deadline + kTimerSlack) {
      drop_epoch(now);
      queue_.pop_front();
      continue;
    }
    if (!std::exchange(parcel.started, true) && parcel.is_epoch) ++counts_.epochs_sent;
    const ByteBuffer& frame = parcel.frames.front();
    send_(frame);
    air_free_at_ = (now - air_free_at_ > kTimerSlack ? now : air_free_at_) + air_time(frame.size());
    parcel.size -= frame.size();
    parcel.frames.pop_front();
    if (parcel.frames.empty()) queue_.pop_front();
  }
  std::optional<Instant> next;
  if (!queue_.empty()) next = air_free_at_;
  if (!epoch_.empty()) next = std::min(next.value_or(Instant::max()), epoch_start_ + kLongestEpoch);
  return next;
}

Instant AirBudget::finish_time(std::size_t more_bytes, Instant now) const {
  for (const Parcel& parcel : queue_) more_bytes += parcel.size;
  return std::max(now, air_free_at_) + air_time(more_bytes);
}

Instant::duration AirBudget::air_time(std::size_t bytes) const {
  return std::chrono::ceil<Instant::duration>(
      std::chrono::duration<double>{static_cast<double>(bytes) / bytes_per_s_});
}

std::vector<std::string> AirBudget::losses(Instant now) const {
  const auto is_recent = [&](std::optional<Instant> time) {
    return time && now - *time < kRemembered;
  };
  std::vector<std::string> losses;
  if (is_recent(last_extra_dropped_)) losses.emplace_back("ephemerides and proprietary messages");
  if (!demands_.empty() && is_recent(demands_.back().time)) {
    losses.insert(losses.end(), epoch_losses_.begin(), epoch_losses_.end());
  }
  if (is_recent(last_epoch_dropped_)) losses.emplace_back("whole epochs");
  return losses;
}

}  // namespace navgauge
