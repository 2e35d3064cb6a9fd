#include "analyzer/formats/log_builder.hpp"

#include <algorithm>
#include <numeric>
#include <span>
#include <utility>

#include "analyzer/formats/wild_fixes.hpp"
#include "common/core/input_error.hpp"
#include "common/core/large_vector.hpp"
#include "common/core/text.hpp"

namespace navgauge {
namespace {

using namespace std::chrono_literals;

/// Rounding to this step adds 6 mm of noise, a third of RTK's own.
constexpr double kCoarsestStepM = 0.02;

bool is_at_same_place(const Sample& a, const Sample& b) {
  const auto* const place = std::get_if<LatLon>(&a.position);
  if (place == nullptr) return std::get<SitePoint>(a.position) == std::get<SitePoint>(b.position);
  const auto& [lat_deg, lon_deg] = std::get<LatLon>(b.position);
  return place->lat_deg == lat_deg && place->lon_deg == lon_deg;
}

template <typename Value>
void rearrange(std::vector<Value>& values, const std::vector<std::uint32_t>& order) {
  if (values.empty()) return;
  std::vector<Value> arranged;
  arranged.reserve(order.size());
  for (const std::uint32_t index : order) arranged.push_back(values[index]);
  values = std::move(arranged);
}

/// Trials that are noted by the minute may share one, and each must count. `samples` are in order.
void spread_over_minutes(std::span<Sample> samples) {
  const UtcTime first = samples.front().time;
  if (samples.size() > kMostTrials || samples.back().time == first ||
      std::ranges::any_of(samples,
                          [&](const Sample& each) { return (each.time - first) % 1min != 0s; }))
    return;
  for (auto begin = samples.begin(); begin != samples.end();) {
    const auto end = std::ranges::upper_bound(begin, samples.end(), begin->time, {}, &Sample::time);
    const Microseconds step = Microseconds{1min} / (end - begin);
    // A row that is there twice keeps its twin's time, and so counts once.
    for (auto row = begin + 1; row != end; ++row)
      row->time = row[-1].time + (is_at_same_place(*row, row[-1]) ? 0s : step);
    begin = end;
  }
}

}  // namespace

LogBuilder::LogBuilder(std::string name, std::uint64_t file_bytes, std::size_t most_fixes)
    : name_{std::move(name)}, most_fixes_{most_fixes} {
  // Pages that are never touched cost nothing, and growing would copy them all.
  constexpr std::uintmax_t kShortFixBytes = 60;
  const std::uintmax_t likely = file_bytes / kShortFixBytes;
  reserve_large(log_.samples,
                static_cast<std::size_t>(std::min<std::uintmax_t>(likely, kMostFixes / 4)));
}

void LogBuilder::add(const Sample& sample) {
  if (log_.samples.size() == most_fixes_) {
    throw InputError{"{}: it holds more than {} fixes. Split it into shorter logs.", name_,
                     most_fixes_};
  }
  log_.samples.push_back(sample);
}

void LogBuilder::add(const Sample& sample, const SpatialPose& pose) {
  add(sample);
  if (log_.poses.empty()) reserve_large(log_.poses, log_.samples.capacity());
  log_.poses.push_back(pose);
}

void LogBuilder::add(const Fix& fix) {
  if (!is_on_earth({fix.lat_deg, fix.lon_deg, fix.height_m.value_or(0)})) {
    ++log_.damaged;
    return;
  }
  if (!dated_ && fix.dated) date_earlier_samples(fix.time);
  dated_ = dated_ || fix.dated;
  log_.clock = dated_ ? Clock::kUtc : Clock::kTimeOfDay;

  Sample sample{
      .time = fix.time, .position = LatLon{fix.lat_deg, fix.lon_deg}, .quality = fix.quality};
  if (fix.height_m) sample.height.emplace(*fix.height_m);
  if (fix.heading) sample.yaw_rad = static_cast<float>(to_yaw(*fix.heading).rad);
  add(sample);
  add_resolution(fix.resolution_m);
  if (fix.quality >= Quality::kFloat && fix.base_id) {
    if (base_id_ && base_id_ != fix.base_id) ++base_changes_;
    base_id_ = fix.base_id;
  }
}

void LogBuilder::skip_line(std::size_t number) {
  ++log_.damaged;
  if (!first_skipped_line_) first_skipped_line_ = number;
}

void LogBuilder::add_resolution(double resolution_m) {
  // The finest counts, since writers drop trailing zeros.
  log_.resolution_m = std::min(log_.resolution_m.value_or(resolution_m), resolution_m);
}

LogBuilder::Seam LogBuilder::cut() {
  const Seam seam{log_.samples.back().time, dated_, base_id_};
  log_.samples.clear();
  log_.resolution_m.reset();
  log_.damaged = base_changes_ = 0;
  return seam;
}

bool LogBuilder::append(const Seam& seam, const LogBuilder& later) {
  if (log_.samples.empty() || log_.samples.back().time != seam.time || base_id_ != seam.base_id ||
      dated_ != seam.dated || dated_ != later.dated_)
    return false;
  for (const Sample& sample : later.log_.samples) add(sample);
  if (later.log_.resolution_m) add_resolution(*later.log_.resolution_m);
  log_.damaged += later.log_.damaged;
  log_.simulated = log_.simulated || later.log_.simulated;
  base_changes_ += later.base_changes_;
  base_id_ = later.base_id_;
  return true;
}

void LogBuilder::date_earlier_samples(UtcTime first_dated) {
  if (log_.samples.empty()) return;
  const CivilTime before = to_civil(log_.samples.back().time);
  const CivilTime after = to_civil(first_dated);
  const bool passed_midnight = before.time_of_day > after.time_of_day + 12h;
  const auto shift = after.day - before.day - std::chrono::days{passed_midnight ? 1 : 0};
  for (Sample& sample : log_.samples) {
    const CivilTime undated = to_civil(sample.time);
    sample.time = to_utc(CivilTime{undated.day + shift, undated.time_of_day});
  }
}

std::size_t LogBuilder::remove(const std::vector<bool>& unwanted) {
  const auto remove_from = [&](auto& values) {
    return std::erase_if(values, [&, first = values.data()](const auto& value) {
      return unwanted[static_cast<std::size_t>(&value - first)];
    });
  };
  remove_from(log_.poses);
  return remove_from(log_.samples);
}

void LogBuilder::remove_without_fix(const std::vector<bool>& unfixed) {
  without_fix_ += remove(unfixed);
}

/// Undated logs that were joined end to end may each have the same times. Sorting would shuffle
/// them into one track, so the later one is moved behind the earlier.
void LogBuilder::separate_restarts() {
  constexpr std::size_t kShortestPart = 20;
  constexpr auto kPause = 60s;
  std::vector<Sample>& samples = log_.samples;
  const auto by_time = [](const Sample& a, const Sample& b) { return a.time < b.time; };
  auto end = std::ranges::is_sorted_until(samples, by_time);
  std::size_t restarts = 0;
  for (auto start = samples.begin();
       end != samples.end() && std::cmp_greater_equal(end - start, kShortestPart);) {
    const auto next_end = std::is_sorted_until(end, samples.end(), by_time);
    if (std::cmp_less(next_end - end, kShortestPart)) break;
    // One wrong time is no restart, nor is a stretch that both files have.
    const auto overlap = std::lower_bound(start, end, end[1], by_time);
    const bool repeats = overlap != end && overlap->time == end[1].time &&
                         std::equal(end + 1, end + std::min(end - overlap, next_end - end), overlap,
                                    is_at_same_place);
    if (std::cmp_greater_equal(end - overlap, kShortestPart / 2) &&
        (next_end - 1)->time > start->time && !repeats) {
      const Microseconds behind = (end - 1)->time - end->time;
      const Microseconds shift = log_.clock == Clock::kTimeOfDay
                                     ? std::chrono::ceil<std::chrono::days>(behind)
                                     : behind + kPause;
      for (Sample& sample : std::ranges::subrange{end, next_end}) sample.time = sample.time + shift;
      ++restarts;
    }
    start = std::exchange(end, next_end);
  }
  if (restarts == 0) return;
  log_.warnings.push_back(
      tr("The clock starts again {}, as where files were joined. The parts were put one after "
         "another, with gaps of unknown length between them.",
         counted(restarts, "time")));
}

void LogBuilder::order_by_time() {
  std::vector<Sample>& samples = log_.samples;
  if (const auto back = std::ranges::is_sorted_until(samples, {}, &Sample::time);
      back != samples.end()) {
    log_.warnings.push_back(
        tr("Time runs backwards, first at fix {}. The fixes were put in order of time.",
           back - samples.begin() + 1));
    std::vector<std::uint32_t> order(samples.size());
    std::iota(order.begin(), order.end(), 0U);
    std::ranges::stable_sort(order, {}, [&](std::uint32_t index) { return samples[index].time; });
    rearrange(samples, order);
    rearrange(log_.poses, order);
  }
  if (log_.is_table) spread_over_minutes(samples);
  if (std::ranges::adjacent_find(samples, {}, &Sample::time) != samples.end()) {
    std::vector<bool> repeats(samples.size());
    for (std::size_t i = 1; i < samples.size(); ++i)
      repeats[i] = samples[i].time == samples[i - 1].time;
    log_.warnings.push_back(tr("Left out for repeating an earlier time: {}.",
                               counted(remove(repeats), "fix", "fixes")));
  }
}

Log LogBuilder::finish(std::string_view if_empty) && {
  if (log_.samples.empty()) throw InputError{"{}: it holds no position. {}", name_, if_empty};
  if (log_.clock != Clock::kUtc) separate_restarts();
  order_by_time();
  leave_out_wild_times(log_);
  level_wild_heights(log_);

  if (const auto damaged = static_cast<std::size_t>(log_.damaged); first_skipped_line_) {
    log_.warnings.push_back(tr("Skipped as incomplete or damaged: {}, from line {} on.",
                               counted(damaged, "row"), *first_skipped_line_));
  } else if (damaged > 0) {
    log_.warnings.push_back(tr("Skipped as damaged: {}.", counted(damaged, "message")));
  }
  if (log_.resolution_m > kCoarsestStepM) {
    log_.warnings.push_back(
        tr("The coordinates are written in steps of {:.2f} m, too coarse for centimetre "
           "figures. Set the receiver or the logger to more decimals.",
           *log_.resolution_m));
  }
  if (without_fix_ > 0)
    log_.notes.push_back(tr("Left out for having no fix: {}.", counted(without_fix_, "row")));
  // A recording's events and its fixes may tell of the same change.
  log_.base_changes = std::max(log_.base_changes, base_changes_);
  if (base_changes_ > 0) {
    log_.warnings.push_back(
        tr("The base station changed {} during the log. Positions before and after may "
           "not share one frame.",
           counted(base_changes_, "time")));
  }
  return std::move(log_);
}

}  // namespace navgauge
