#include <algorithm>

#include "analyzer/indoor/report/indoor_report.hpp"
#include "analyzer/indoor/report/laser_track.hpp"
#include "analyzer/report/track_plots.hpp"
#include "common/core/text.hpp"

namespace navgauge {
namespace {

void set_figures(Figures& figures, const LaserTrack& track) {
  const LaserEstimate& estimate = track.estimate;
  figures.set_text("/method", track.options.method == LocalizerMethod::kClassical
                                  ? "classical"
                                  : "localizability");
  figures.set_count("/seed", track.options.seed);
  figures.set_count("/scans", track.poses.size());
  figures.set_count("/lost_scans", estimate.lost_scans);
  figures.set_number("/sigma_m", estimate.sigma_m);
  figures.set_number("/worst_sigma_m", estimate.worst_sigma_m);
  figures.set_number("/sigma_deg", estimate.sigma_deg);
  figures.set_number("/on_wall_percent", 100 * track.on_wall_share);
  figures.set_number("/through_wall_percent", 100 * track.through_wall_share);
  figures.start_list("/lost");
  for (std::size_t i = 0; i < estimate.lost_s.size(); ++i) {
    figures.set_number(fmt::format("/lost/{}/from_s", i), estimate.lost_s[i].first);
    figures.set_number(fmt::format("/lost/{}/to_s", i), estimate.lost_s[i].second);
  }
  figures.start_list("/jumps_s");
  for (std::size_t i = 0; i < track.jumps.size(); ++i)
    figures.set_number(fmt::format("/jumps_s/{}", i), track.seconds_at(track.jumps[i]));
}

void add_warnings(Report& report, const LaserTrack& track) {
  // This report tells of each jump, so it does without their count.
  LaserEstimate estimate = track.estimate;
  estimate.jumps = 0;
  auto& warnings = report.warnings = laser_estimate_warnings(estimate);
  report.simulated = track.log.simulated;
  if (report.simulated) {
    warnings.insert(warnings.begin(), tr("SIMULATED DATA: these figures describe no real robot."));
    report.grave_warnings = 1;
  }
  for (const std::size_t scan : track.jumps) {
    warnings.push_back(
        tr("At {:.1f} s the robot was found far from where its wheels had taken it. It was "
           "carried, or it slipped, or one of the two places is wrong.",
           track.seconds_at(scan)));
  }
  const PoseEstimate& first = track.poses.front();
  if (const auto& start = track.options.initial;
      start && !first.lost && distance(start->position, first.pose.position) > 1) {
    warnings.push_back(tr("The scans put the start at {:.2f}, {:.2f}, and not at --initial.",
                          first.pose.position.x_m, first.pose.position.y_m));
  }
  if (const auto& start = track.options.initial;
      start && !first.lost &&
      std::abs(wrap_rad(start->yaw_rad - first.pose.yaw_rad)) > to_radians(45)) {
    warnings.push_back(tr("The scans put the first yaw at {:.0f}°, and not at that of --initial.",
                          to_degrees(wrap_rad(first.pose.yaw_rad))));
  }
  if (track.on_wall_share < 0.6) {
    warnings.push_back(
        tr("Only {:.0f} % of the beams met a wall of the map. Unless the place was crowded, the "
           "map is out of date.",
           100 * track.on_wall_share));
  }
  std::ranges::copy(track.map.warnings, std::back_inserter(warnings));
  std::ranges::copy(track.log.warnings, std::back_inserter(warnings));
}

void add_plots(Report& report, const LaserTrack& track) {
  Series line{.name = tr("Track")};
  Series lost{.name = tr("Lost"), .mark = Mark::kDots, .ink = Ink::kAlert, .sets_range = false};
  Series sigma;
  for (std::size_t i = 0; i < track.poses.size(); ++i) {
    const PoseEstimate& each = track.poses[i];
    if (std::ranges::binary_search(track.jumps, i)) line.points.push_back(kPlotBreak);
    line.points.push_back(each.lost ? kPlotBreak : on_map(each.pose.position));
    sigma.points.push_back(each.lost ? kPlotBreak : PlotPoint{track.seconds_at(i), each.sigma_m});
    if (each.lost) lost.points.push_back(on_map(each.pose.position));
  }
  report.overview = floor_plot(tr("Track on the map"), track.map.backdrop);
  report.overview->series = {
      std::move(line),
      std::move(lost),
      {tr("Start"), Mark::kCross, Ink::kPlan, {on_map(track.poses[0].pose.position)}}};
  report.sections.push_back({tr("Uncertainty"),
                             {Plots{{{.title = tr("Estimated uncertainty"),
                                      .x_label = tr("Time (s)"),
                                      .y_label = tr("Uncertainty (m)"),
                                      .series = {std::move(sigma)},
                                      .y_from_zero = true}}}}});
}

std::vector<std::vector<std::string>> settings(const LaserTrack& track) {
  std::vector<std::vector<std::string>> rows;
  rows.reserve(track.log.notes.size());
  for (const std::string& note : track.log.notes)
    rows.push_back({rows.empty() ? tr("Scans") : "", note});
  const auto& start = track.options.initial;
  rows.push_back({tr("Start"), start ? fmt::format("{} m, {} m, {:.1f}°", start->position.x_m,
                                                   start->position.y_m, to_degrees(start->yaw_rad))
                                     : tr("searched for on the whole map")});
  rows.push_back(
      {tr("Method"), track.options.method == LocalizerMethod::kClassical
                         ? tr("classical Monte Carlo localization, seed {}", track.options.seed)
                         : tr("Monte Carlo localization weighted by localizability, seed {}",
                              track.options.seed)});
  return rows;
}

}  // namespace

Report make_laser_track_report(const LaserTrack& track, WithPlots with_plots) {
  std::vector<SiteInput> inputs;
  inputs.reserve(track.log.inputs.size());
  for (const InputRecord& file : track.log.inputs) inputs.push_back({file, track.log.format});
  if (track.log.people_input) inputs.push_back({*track.log.people_input, "table"});
  inputs = with_map_files(std::move(inputs), track.map);
  Report report = start_indoor_report("localize", tr("Laser localization"), inputs);
  set_figures(report.figures, track);
  add_warnings(report, track);
  const Figures& figures = report.figures;
  const std::string scans = counted(track.poses.size(), "scan");
  report.summary = track.estimate.lost_scans == 0
                       ? tr("The robot was placed on the map at {}, and was never lost.", scans)
                       : tr("The robot was lost for {} of {}.", track.estimate.lost_scans, scans);
  report.tiles = {{tr("Estimated uncertainty"), figures.fixed("/sigma_m", 3), "m",
                   tr("{} m at worst", figures.fixed("/worst_sigma_m", 3))},
                  {tr("Lost"), figures.fixed("/lost_scans", 0), "", tr("of {}", scans)},
                  {tr("Fit to the map"), figures.fixed("/on_wall_percent", 0), "%",
                   tr("of the beams met a wall")}};
  if (with_plots == WithPlots::kYes) add_plots(report, track);
  report.sections.push_back(indoor_setup(report, inputs, settings(track)));
  return report;
}

}  // namespace navgauge
