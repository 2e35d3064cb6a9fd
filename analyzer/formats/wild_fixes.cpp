#include "analyzer/formats/wild_fixes.hpp"

#include <algorithm>
#include <array>
#include <ranges>

#include "analyzer/formats/log_builder.hpp"
#include "analyzer/formats/sample_step.hpp"
#include "common/core/text.hpp"
#include "common/core/translate.hpp"

namespace navgauge {
namespace {

using Samples = std::span<const Sample>;

/// Fewer cannot outvote one.
constexpr std::size_t kFewestFixes = 8;

double seconds_between(const Sample& a, const Sample& b) {
  return std::abs(to_seconds(b.time - a.time));
}

/// How many samples at the start of `inward` lie apart in time. A receiver's date holds for all
/// fixes until it sends the next, so a wrong date spoils several.
template <typename Range>
std::ptrdiff_t count_apart(const Range& inward) {
  constexpr double kLoneGapS = 600;
  constexpr double kWrongDateGapS = 12 * 3600;
  constexpr double kLongestDateHoldS = 10;
  // Rows that come more seldom are trials, and the last may well be made on another day.
  constexpr double kLongestPeriodS = 2;
  constexpr double kLongestTestS = 365 * 86'400.0;
  const std::ptrdiff_t most = std::max<std::ptrdiff_t>(1, std::ssize(inward) / 10);
  for (std::ptrdiff_t count = 1; count <= most; ++count) {
    if (seconds_between(inward[0], inward[count - 1]) > kLongestDateHoldS) break;
    const bool is_track = seconds_between(inward[count], inward[count + 4]) <= 4 * kLongestPeriodS;
    const double least_gap_s = !is_track ? kLongestTestS : count == 1 ? kLoneGapS : kWrongDateGapS;
    if (seconds_between(inward[count - 1], inward[count]) > least_gap_s) return count;
  }
  return 0;
}

/// `indices` are in order.
template <typename Value>
void erase_at(std::vector<Value>& values, std::span<const std::size_t> indices) {
  std::erase_if(values, [&, first = values.data()](const Value& value) {
    return std::ranges::binary_search(indices, static_cast<std::size_t>(&value - first));
  });
}

void leave_out(Log& log, std::span<const std::size_t> indices) {
  erase_at(log.samples, indices);
  erase_at(log.poses, indices);
}

/// Anything less may be a robot's own jolt.
constexpr double kLeastSpikeM = 0.3;

/// A fix that stands out from a track which is smooth without it.
struct Spike {
  std::size_t index = 0;
  double off_m = 0;
  /// The product of the times to its two neighbours.
  double spans_s2 = 0;

  bool needs_more_than(double slack_m, double acceleration_mps2) const {
    return off_m > slack_m + acceleration_mps2 * spans_s2 / 2;
  }
};

double distance_from_segment(SitePoint point, SitePoint from, SitePoint to) {
  const double length_m2 = squared_norm(to - from);
  const double share = length_m2 > 0 ? dot(point - from, to - from) / length_m2 : 0;
  return distance(point, from + std::clamp(share, 0.0, 1.0) * (to - from));
}

bool stands_out(double off_m, double roughness_m, double step_m) {
  return off_m > std::max(8 * roughness_m, 2 * step_m);
}

/// Only shapes are compared, since a logger's time stamps may come in bursts.
std::optional<Spike> spike_within(Samples samples, std::size_t index) {
  const auto at = [&](std::size_t other) { return step_between(samples[index], samples[other]); };
  const SitePoint before = at(index - 1);
  const SitePoint after = at(index + 1);
  const double off_m = distance_from_segment({}, before, after);
  if (off_m < kLeastSpikeM) return std::nullopt;
  const SitePoint earlier = index > 1 ? at(index - 2) : before;
  const SitePoint later = index + 2 < samples.size() ? at(index + 2) : after;
  const double roughness_m = std::max(distance_from_segment(before, earlier, after),
                                      distance_from_segment(after, before, later));
  if (!stands_out(off_m, roughness_m, std::max(distance(earlier, before), distance(after, later))))
    return std::nullopt;
  return Spike{index, off_m,
               seconds_between(samples[index - 1], samples[index]) *
                   seconds_between(samples[index], samples[index + 1])};
}

/// The first or the last fix, against how far the next three let one expect it to be.
std::optional<Spike> spike_at_end(Samples samples, std::size_t index) {
  const auto inward = [&](std::size_t steps) -> const Sample& {
    return samples[index == 0 ? steps : index - steps];
  };
  const auto at = [&](std::size_t steps) { return step_between(inward(0), inward(steps)); };
  const double span_s = seconds_between(inward(0), inward(1));
  const double step_m = std::max(distance(at(1), at(2)), distance(at(2), at(3))) *
                        std::max(1.0, 2 * span_s / seconds_between(inward(1), inward(3)));
  const double off_m = norm(at(1));
  if (!stands_out(off_m - step_m, distance_from_segment(at(2), at(1), at(3)), step_m))
    return std::nullopt;
  return Spike{index, off_m, span_s * span_s};
}

/// Cheap, and false for nearly every step of a robot.
bool may_be_long(const Sample& from, const Sample& to) {
  constexpr double kLeastSpikeDeg = kLeastSpikeM / 112'000;
  const auto* const start = std::get_if<LatLon>(&from.position);
  if (start == nullptr) return squared_norm(step_between(from, to)) > kLeastSpikeM * kLeastSpikeM;
  const auto& end = std::get<LatLon>(to.position);
  return std::abs(end.lat_deg - start->lat_deg) + std::abs(end.lon_deg - start->lon_deg) >
         kLeastSpikeDeg;
}

std::vector<Spike> find_spikes(const Log& log) {
  constexpr double kHardestDriveMps2 = 4;
  // A solution below RTK fixed may be off by this much without any fault.
  constexpr double kWorstSolutionM = 200;
  const Samples samples = log.samples;
  std::vector<Spike> spikes;
  for (std::size_t i = 0; i < samples.size(); ++i) {
    if (!may_be_long(samples[i], samples[i == 0 ? 1 : i - 1])) continue;
    const bool is_end = i == 0 || i + 1 == samples.size();
    const auto spike = is_end ? spike_at_end(samples, i) : spike_within(samples, i);
    const bool is_rough = log.states_quality && samples[i].quality < Quality::kFixed;
    if (spike &&
        spike->needs_more_than(is_rough ? kWorstSolutionM : kLeastSpikeM, kHardestDriveMps2))
      spikes.push_back(*spike);
  }
  return spikes;
}

bool is_impossible(const Log& log, const Spike& spike) {
  constexpr double kBeyondTyresMps2 = 20;
  constexpr double kSlackM = 1;
  constexpr double kOffTheSiteM = 10'000;
  // Rows that are trials or waypoints may lie anywhere on the site, and a failed trial must count.
  const bool may_be_no_track =
      !log.is_timed() ||
      (log.is_table && log.samples.size() <= kMostTrials && spike.spans_s2 > 0.8);
  return spike.needs_more_than(may_be_no_track ? kOffTheSiteM : kSlackM, kBeyondTyresMps2);
}

bool has_wild_height(Samples samples, std::size_t index, const std::array<std::size_t, 2>& others) {
  // An error of this much moves a fix by 1 mm for each 130 m that it lies from the origin.
  constexpr double kLeastLeapM = 50;
  const auto& own = samples[index].height;
  const auto& first = samples[others[0]].height;
  const auto& second = samples[others[1]].height;
  return own && first && second &&
         std::abs(own->metres() - first->metres()) >
             kLeastLeapM + 8 * std::abs(second->metres() - first->metres());
}

}  // namespace

void leave_out_wild_times(Log& log) {
  const Samples samples = log.samples;
  if (samples.size() < kFewestFixes) return;
  const auto early = static_cast<std::size_t>(count_apart(samples));
  const auto late = static_cast<std::size_t>(count_apart(std::views::reverse(samples)));
  if (early + late == 0) return;
  const double apart_s =
      std::max(seconds_between(samples.front(), samples[early]),
               seconds_between(samples.back(), samples[samples.size() - 1 - late]));
  log.warnings.push_back(
      tr("Left out for a wild time stamp, {:.0f} s from the rest of the log: {}.", apart_s,
         counted(early + late, "fix", "fixes")));
  std::vector<std::size_t> wild(early + late);
  for (std::size_t i = 0; i < wild.size(); ++i)
    wild[i] = i < early ? i : samples.size() - (wild.size() - i);
  leave_out(log, wild);
}

void leave_out_wild_positions(Log& log) {
  if (log.samples.size() < kFewestFixes) return;
  std::vector<Spike> impossible;
  std::vector<Spike> doubtful;
  for (const Spike& spike : find_spikes(log))
    (is_impossible(log, spike) ? impossible : doubtful).push_back(spike);
  if (!doubtful.empty()) {
    const Spike worst = std::ranges::max(doubtful, {}, &Spike::off_m);
    log.warnings.push_back(
        tr("The position jumps away and back, which may be a false fix: {}, by up to {:.2f} m at "
           "fix {}. That is in the figures.",
           counted(doubtful.size(), "time"), worst.off_m, worst.index + 1));
  }
  if (impossible.empty()) return;
  const Spike worst = std::ranges::max(impossible, {}, &Spike::off_m);
  log.warnings.push_back(tr(
      "Left out for a wild position, a jump that no robot can make: {}, by up to {:.2f} m at fix "
      "{}.",
      counted(impossible.size(), "fix", "fixes"), worst.off_m, worst.index + 1));
  std::vector<std::size_t> wild(impossible.size());
  std::ranges::transform(impossible, wild.begin(), &Spike::index);
  leave_out(log, wild);
}

void level_wild_heights(Log& log) {
  std::vector<Sample>& samples = log.samples;
  if (samples.size() < kFewestFixes || !log.is_geodetic()) return;
  std::size_t count = 0;
  std::size_t first = 0;
  for (std::size_t i = 0; i < samples.size(); ++i) {
    const std::array others{i == 0 ? 2 : i - 1, i + 1 == samples.size() ? i - 2 : i + 1};
    if (!has_wild_height(samples, i, others)) continue;
    samples[i].height = samples[others[0]].height;
    if (count++ == 0) first = i;
  }
  if (count == 0) return;
  log.warnings.push_back(tr("A wild height was replaced by a neighbour's: {}, from fix {} on.",
                            counted(count, "time"), first + 1));
}

}  // namespace navgauge
