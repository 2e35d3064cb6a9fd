#include "analyzer/analysis/selection.hpp"

#include <algorithm>

#include "analyzer/analysis/lever_arm.hpp"
#include "analyzer/analysis/repeated_rows.hpp"
#include "analyzer/indoor/map_files/ros_map.hpp"
#include "common/core/in_parallel.hpp"
#include "common/core/input_error.hpp"
#include "common/core/large_vector.hpp"
#include "common/core/text.hpp"

namespace navgauge {
namespace {

Quality best_quality(const Log& log) {
  if (std::ranges::find(log.samples, Quality::kFixed, &Sample::quality) != log.samples.end())
    return Quality::kFixed;
  return std::ranges::max(log.samples, {}, &Sample::quality).quality;
}

std::optional<Quality> admitted_quality(const Log& log, const SelectionOptions& options) {
  if (!log.states_quality) return std::nullopt;
  return options.min_quality.value_or(best_quality(log));
}

/// A log that states no quality is trusted.
Quality worst_quality(const Selection& selection) {
  Quality worst = Quality::kFixed;
  for (const Sample& sample : selection.log->samples) {
    if (selection.min_quality && sample.quality >= selection.min_quality)
      worst = std::min(worst, sample.quality);
  }
  return worst;
}

/// With digits this fine no receiver repeats itself, but a file converted from a logger's does.
bool may_repeat_fixes(const Log& log) {
  const bool is_fine =
      log.resolution_m.value_or(0) < 0.0002 && (log.is_geodetic() || !log.poses.empty());
  return log.may_repeat_fixes || (log.is_timed() && is_fine);
}

/// A pose file must have an orientation, so one made from bare positions has "no rotation".
bool has_dummy_orientation(const Log& log) {
  return !log.poses.empty() && std::ranges::all_of(log.samples, [](const Sample& sample) {
    return sample.yaw_rad == 0.0F;
  });
}

/// The first sample that is good enough for the test, with a height if one is needed.
const Sample* first_usable(const Log& log, const SelectionOptions& options, bool needs_height) {
  const Quality least =
      std::min(admitted_quality(log, options).value_or(Quality::kOther), best_quality(log));
  const auto found = std::ranges::find_if(log.samples, [&](const Sample& sample) {
    return sample.quality >= least && (sample.height || !needs_height);
  });
  return found == log.samples.end() ? nullptr : &*found;
}

std::optional<double> ground_height_m(std::span<const Log> logs, const SelectionOptions& options) {
  const auto log = std::ranges::find_if(logs, &Log::is_geodetic);
  const Sample* sample = log == logs.end() ? nullptr : first_usable(*log, options, true);
  return sample == nullptr ? std::nullopt : std::optional{sample->height->metres()};
}

std::optional<OmissionReason> operator_reason(const Log& log, UtcTime time) {
  const auto run = std::ranges::lower_bound(log.marked_runs, time, {}, &MarkedRun::end);
  if (run == log.marked_runs.end() || time < run->start) return OmissionReason::kOutsideMarkedRuns;
  return run->struck_out ? std::optional{OmissionReason::kStruckOut} : std::nullopt;
}

std::optional<OmissionReason> reason_to_omit(const Selection& selection, const Sample& sample,
                                             const SelectionOptions& options) {
  const Log& log = *selection.log;
  if (!options.time_s.contains(log.seconds_at(sample))) return OmissionReason::kOutsideTime;
  if (log.laser_estimate && log.laser_estimate->is_lost_at(log.seconds_at(sample)))
    return OmissionReason::kLocalizationLost;
  if (options.only_marked_runs && !log.marked_runs.empty()) {
    if (const auto reason = operator_reason(log, sample.time)) return reason;
  }
  return sample.quality < selection.min_quality ? std::optional{too_low(sample.quality)}
                                                : std::nullopt;
}

Track place_all(const Log& log, const std::optional<SiteFrame>& frame) {
  constexpr std::size_t kPartFixes = 8192;
  Track track;
  reserve_large(track, log.samples.size());
  track.resize(log.samples.size());
  in_parallel(track.size() / kPartFixes + 1, [&](std::size_t part) {
    const std::size_t end = std::min((part + 1) * kPartFixes, track.size());
    for (std::size_t i = part * kPartFixes; i < end; ++i)
      track[i] = place(log, log.samples[i], frame);
  });
  return track;
}

Selection select(const Log& log, const std::optional<SiteFrame>& frame,
                 const SelectionOptions& options) {
  Selection selection{
      .log = &log, .log_fixes = log.samples.size(), .min_quality = admitted_quality(log, options)};
  Track& track = selection.track = place_all(log, frame);
  std::size_t kept = 0;
  bool omitting = false;
  for (std::size_t i = 0; i < track.size(); ++i) {
    const TrackPoint point = track[i];
    const auto reason = reason_to_omit(selection, log.samples[i], options);
    if (!reason) {
      track[kept++] = point;
    } else {
      if (!omitting || reason != selection.omissions.back().reason)
        selection.omissions.push_back({*reason, {point.time_s}});
      selection.omissions.back().time_s.to = point.time_s;
      ++selection.omissions.back().fixes;
      selection.omitted.push_back(point);
    }
    omitting = reason.has_value();
  }
  track.resize(kept);
  return selection;
}

[[noreturn]] void refuse_too_few(const Selection& selection, std::size_t fewest_fixes,
                                 const SelectionOptions& options) {
  const Log& log = *selection.log;
  std::string remedy = tr("Record a longer log.");
  const auto in_time = std::ranges::count_if(
      log.samples, [&](const Sample& s) { return options.time_s.contains(log.seconds_at(s)); });
  if (static_cast<std::size_t>(in_time) >= fewest_fixes && selection.min_quality) {
    remedy = tr("The others are worse than {}: lower --min-quality to use them.",
                quality_label(*selection.min_quality));
  } else if (log.samples.size() >= fewest_fixes) {
    remedy = tr("Widen --time: the log lasts {:.1f} s.", log.seconds_at(log.samples.back()));
  }
  if (options.only_marked_runs && !log.marked_runs.empty())
    remedy += ' ' + tr("Only the operator's runs count; --runs all takes the whole recording.");
  throw InputError{"{}: too few fixes: the test needs {}, and {} of {} can be used. {}",
                   printable(log.path()),
                   fewest_fixes,
                   selection.track.size(),
                   log.samples.size(),
                   remedy};
}

void warn_of_quality(Site& site, const Selection& selection, const SelectionOptions& options) {
  const Log& log = *selection.log;
  if (!selection.min_quality) return;
  std::size_t below_fixed = 0;
  std::size_t dropped = 0;
  for (const Sample& sample : log.samples) {
    if (sample.quality == Quality::kFixed) continue;
    const auto reason = reason_to_omit(selection, sample, options);
    if (!reason) ++below_fixed;
    if (reason && is_for_quality(*reason)) ++dropped;
  }
  if (best_quality(log) != Quality::kFixed) {
    site.warn_gravely(log, tr("NO RTK FIX: the best solution in the log is {}. Its errors, of "
                              "decimetres to metres, are "
                              "in every figure, so the figures do not describe the robot alone.",
                              quality_label(best_quality(log))));
  } else if (below_fixed > 0) {
    site.warn(log, tr("--min-quality admits {} below RTK fixed. Their errors, of decimetres or "
                      "more, are in the figures.",
                      counted(below_fixed, "fix", "fixes")));
  }
  if (dropped > 0) {
    site.warn(log,
              tr("Left out for being worse than {}: {} of {} fixes.",
                 quality_label(*selection.min_quality), dropped, dropped + selection.track.size()));
  }
}

void warn_if_off_the_map(Site& site, const Selection& selection) {
  const auto off = std::ranges::count_if(selection.track, [&](const TrackPoint& point) {
    return site.map->map.at(point.position) != Occupancy::kFree;
  });
  if (5 * off <= std::ssize(selection.track)) return;
  site.warn(*selection.log,
            tr("{} of {} fixes lie off the map's free floor, so the map may be of another place or "
               "in another frame. It changes no figure.",
               off, selection.track.size()));
}

}  // namespace

std::optional<SiteFrame> choose_frame(std::span<const Log> logs, const SelectionOptions& options) {
  const auto log = std::ranges::find_if(logs, &Log::is_geodetic);
  if (log == logs.end() && !options.needs_frame) return std::nullopt;
  const bool origin_is_known = options.origin && options.origin->source == OriginSource::kUser;
  if (!origin_is_known && !std::ranges::all_of(logs, &Log::is_geodetic)) {
    throw InputError{
        "Some positions are in latitude and longitude and others in x and y. Give --origin, the "
        "place of x = 0, y = 0."};
  }
  const double height_m = ground_height_m(logs, options).value_or(0);
  if (!options.origin) return SiteFrame{first_usable(*log, options, false)->geodetic(height_m)};

  const GivenOrigin& given = *options.origin;
  const Geodetic origin{given.place.lat_deg, given.place.lon_deg,
                        given.height_m.value_or(height_m)};
  if (log == logs.end()) return SiteFrame{origin};
  const Geodetic first = first_usable(*log, options, false)->geodetic(height_m);
  if (const double apart_m = distance(to_ecef(origin), to_ecef(first));
      apart_m > kFarthestFromOriginM) {
    throw InputError{
        "--origin: it is {:.0f} km from {}, which starts at {:.6f},{:.6f}. Check the signs, and "
        "that the latitude comes first.",
        apart_m / 1000, printable(log->path()), first.lat_deg, first.lon_deg};
  }
  return SiteFrame{origin};
}

TrackPoint place(const Log& log, const Sample& sample, const std::optional<SiteFrame>& frame) {
  TrackPoint point{.time_s = log.seconds_at(sample)};
  if (sample.yaw_rad) point.yaw = Yaw{*sample.yaw_rad};
  if (const auto* planar = std::get_if<SitePoint>(&sample.position)) {
    point.position = *planar;
    return point;
  }
  const Geodetic position = sample.geodetic(frame->origin().ellipsoid_height_m);
  point.position = frame->to_site(position);
  if (point.yaw) point.yaw = frame->to_site_yaw(to_compass(*point.yaw), position);
  return point;
}

void Selection::omit(IndexRange fixes, OmissionReason reason) {
  if (fixes.size() == 0) return;
  const TrackView points = slice(track, fixes);
  omissions.push_back({reason, {points.front().time_s, points.back().time_s}, points.size()});
  omitted.insert(omitted.end(), points.begin(), points.end());
}

std::vector<SiteInput> Site::inputs() const {
  std::vector<SiteInput> all;
  for (const Selection& selection : selections) {
    for (const InputRecord& file : selection.log->inputs)
      all.push_back({file, selection.log->format});
  }
  all.insert(all.end(), path_inputs.begin(), path_inputs.end());
  std::ranges::move(map_inputs(), std::back_inserter(all));
  return all;
}

std::vector<SiteInput> Site::map_inputs() const {
  std::vector<SiteInput> all;
  if (!map) return all;
  for (const InputRecord& file : map->inputs) all.push_back({file, std::string{kRosMapFormat}});
  return all;
}

bool Site::is_simulated() const {
  return path_simulated ||
         std::ranges::any_of(selections, [](const Selection& each) { return each.log->simulated; });
}

SitePoint Site::to_site(LatLon place) const {
  return frame->to_site({place.lat_deg, place.lon_deg, height_m});
}

void Site::warn(const Log& log, std::string_view warning) {
  warnings.push_back(selections.size() > 1 ? fmt::format("{}: {}", printable(log.path()), warning)
                                           : std::string{warning});
}

void Site::warn_gravely(const Log& log, std::string_view warning) {
  warn(log, warning);
  std::rotate(warnings.begin() + static_cast<std::ptrdiff_t>(grave_warnings++), warnings.end() - 1,
              warnings.end());
}

Site select_fixes(std::span<const Log> logs, const SelectionOptions& options,
                  std::size_t fewest_fixes) {
  Site site{.frame = choose_frame(logs, options), .map = options.map};
  if (site.frame)
    site.height_m =
        ground_height_m(logs, options).value_or(site.frame->origin().ellipsoid_height_m);
  if (options.origin) site.origin_source = options.origin->source;
  if (options.origin && !site.frame)
    site.warnings.emplace_back(tr("--origin was not used: the positions are x and y already."));
  for (const Log& log : logs) site.selections.push_back(select(log, site.frame, options));
  for (Selection& selection : site.selections) {
    const Log& log = *selection.log;
    for (const std::string& warning : log.warnings) site.warn(log, warning);
    warn_of_quality(site, selection, options);
    if (site.map) warn_if_off_the_map(site, selection);
    if (const auto struck = std::ranges::count_if(log.marked_runs, &MarkedRun::struck_out);
        struck > 0) {
      const std::size_t runs = log.marked_runs.size();
      site.warn(
          log,
          options.only_marked_runs
              ? tr("The operator struck out {} of {} runs. Their fixes are left out.", struck, runs)
              : tr("The operator struck out {} of {} runs. Their fixes are used all the same.",
                   struck, runs));
    }
    if (has_dummy_orientation(log)) {
      for (TrackPoint& point : selection.track) point.yaw.reset();
      site.warn(log, tr("Every pose has a yaw of exactly zero, which is taken for no heading."));
    }
    if (const std::size_t merged =
            may_repeat_fixes(log) ? merge_repeated_rows(selection.track) : 0) {
      site.warn(log, tr("Rows were written faster than fixes came: {} that only repeat a "
                        "position were merged.",
                        merged));
    }
    if (selection.track.size() < fewest_fixes) refuse_too_few(selection, fewest_fixes, options);
    const Quality worst = worst_quality(selection);
    selection.noise = estimate_noise(selection.track, worst);
    remove_lever_arm(site, selection, options);
    if (!selection.lever_arm) continue;
    if (selection.track.size() < fewest_fixes) refuse_too_few(selection, fewest_fixes, options);
    selection.noise = estimate_noise(selection.track, worst);
  }
  return site;
}

}  // namespace navgauge
