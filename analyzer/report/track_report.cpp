#include <fmt/core.h>

#include "analyzer/report/common_sections.hpp"
#include "analyzer/report/make_report.hpp"
#include "analyzer/report/statistics_figures.hpp"
#include "analyzer/report/statistics_plots.hpp"
#include "analyzer/report/track_figures.hpp"
#include "analyzer/report/track_plots.hpp"
#include "common/core/text.hpp"
#include "common/shape/shape_text.hpp"

namespace navgauge {
namespace {

constexpr std::size_t kMostListedRuns = 200;

bool is_fitted(const TrackTest& test) {
  return std::holds_alternative<FittedPath>(test.options.path);
}

std::string km_per_h(const Figures& figures, const std::string& key) {
  const auto speed_mps = figures.number(key);
  return format_fixed(speed_mps ? std::optional{*speed_mps * 3.6} : std::nullopt, 2);
}

std::string energy(const Figures& figures, const std::string& key) {
  return format_significant(figures.number(key + "/curvature_energy_per_m2"), 3);
}

/// The words for a positive and for a negative deviation.
std::pair<std::string, std::string> sides(const TrackTest& test) {
  if (std::holds_alternative<Sine>(*test.path)) return {"above the sine", "below the sine"};
  if (!is_signed_by_side(*test.path)) return {"outside the path", "inside the path"};
  const std::string_view of =
      test.options.find_runs ? "of its direction of travel" : "of the path's direction";
  return {fmt::format("to the left {}", of), fmt::format("to the right {}", of)};
}

std::string summary(const TrackTest& test, const Figures& figures) {
  const std::string drive = fmt::format("{} m in {}", figures.fixed("/overall/length_m", 1),
                                        counted(test.runs.size(), "run"));
  if (!test.path) {
    return fmt::format(
        "The robot drove {}. No path was given, so there is no deviation: give --path to judge its "
        "tracking.",
        drive);
  }
  const double bias_m = figures.number("/overall/deviation_m/ex").value();
  const auto [positive, negative] = sides(test);
  std::string text = fmt::format(
      "Over {}, the robot kept within {} m of the {} path, and within {} m for 95 % of the fixes.",
      drive, figures.fixed("/overall/deviation_m/max_abs", 3),
      is_fitted(test) ? "fitted" : "planned", figures.fixed("/overall/deviation_m/p95_abs", 3));
  if (is_fitted(test))
    return text + " The path was fitted to the track, so this measures form and not placement.";
  if (std::abs(bias_m) >= 0.0005)
    text += fmt::format(" On average it ran {:.3f} m {}.", std::abs(bias_m),
                        bias_m > 0 ? positive : negative);
  return text;
}

std::vector<Tile> tiles(const TrackTest& test, const Figures& figures) {
  const auto deviation = [&](const char* name) {
    return figures.fixed(std::string{"/overall/deviation_m/"} + name, 3);
  };
  std::vector<Tile> all;
  if (test.path) {
    all = {{"Maximum deviation", deviation("max_abs"), "m",
            fmt::format("95 % within {} m", deviation("p95_abs"))},
           {"Mean deviation", deviation("mean_abs"), "m",
            fmt::format("Ex {} m, En {} m", deviation("ex"), deviation("en"))},
           {"Mean direction deviation", figures.fixed("/overall/direction_deg/mean_abs", 1), "°",
            fmt::format("from the {}, at most {}°", test.has_heading ? "heading" : "course",
                        figures.fixed("/overall/direction_deg/max_abs", 1))}};
  }
  const bool timed = test.is_timed();
  all.push_back({"Length", figures.fixed("/overall/length_m", 2), "m",
                 timed ? fmt::format("in {} s", figures.fixed("/overall/duration_s", 1)) : ""});
  all.push_back(
      {"Mean speed", figures.fixed("/overall/speed_mps/mean", 2), "m/s",
       timed ? km_per_h(figures, "/overall/speed_mps/mean") + " km/h" : "the file has no times"});
  all.push_back({"Curvature energy", energy(figures, "/overall"), "1/m²",
                 figures.flag("/straight_within_noise") ? "straight to within the noise"
                                                        : "lower is smoother"});
  return all;
}

Section motion_section(const TrackTest& test, const Figures& figures) {
  Table table{{"", "Noise-aware", "Raw"}, "lrr"};
  const auto add_row = [&](std::string label, const auto& format) {
    table.rows.push_back({std::move(label), format("/overall"), format("/overall/raw")});
  };
  add_row("Time (s)", [&](const std::string&) { return figures.fixed("/overall/duration_s", 1); });
  add_row("Length (m)",
          [&](const std::string& key) { return figures.fixed(key + "/length_m", 3); });
  for (const auto& [label, name] :
       {std::pair{"Minimum", "min"}, {"Mean", "mean"}, {"Maximum", "max"}}) {
    add_row(fmt::format("{} speed (m/s, km/h)", label), [&, speed = std::string{"/speed_mps/"} +
                                                                    name](const std::string& key) {
      if (!figures.number(key + speed)) return std::string{kUndefined};
      return fmt::format("{} ({})", figures.fixed(key + speed, 3), km_per_h(figures, key + speed));
    });
  }
  add_row("Curvature energy (1/m²)", [&](const std::string& key) { return energy(figures, key); });
  std::string method = fmt::format(
      "Raw figures are arithmetic on bare fixes, and largely measure the receiver's noise. "
      "Noise-aware ones come from circles "
      "fitted over {} m of track, so bends shorter than about three times that are understated; "
      "compare curvature energy only "
      "at one smoothing length.",
      format_significant(figures.number("/smoothing_m"), 3));
  if (test.is_timed())
    method +=
        fmt::format(" Speeds are averaged over up to {} s.", figures.fixed("/speed_window_s", 1));
  return {"Speed and efficiency", {std::move(table), Note{std::move(method)}}};
}

Section deviation_section(const TrackTest& test, const Figures& figures) {
  Section section{"Deviation from the path"};
  const std::vector<StatisticsColumn> columns{
      {"Position (m)", "/overall/deviation_m", 3},
      {test.has_heading ? "Heading (°)" : "Course (°)", "/overall/direction_deg", 2}};
  add_statistics_table(section, figures, columns);
  std::string method = fmt::format("Position deviation is from unsmoothed fixes, and positive {}",
                                   sides(test).first);
  if (std::holds_alternative<Sine>(*test.path)) {
    method += test.options.sine_deviation == SineDeviation::kNormal
                  ? ", along its normal"
                  : ", at right angles to its axis";
  }
  method += ". Direction deviation is positive counter-clockwise from the path's tangent.";
  if (!test.has_heading)
    method +=
        " The log has no heading, so the smoothed course over ground stands in while the robot "
        "moves.";
  section.blocks.emplace_back(Note{std::move(method)});
  return section;
}

Section distribution_section(const TrackTest& test, const Figures& figures) {
  const Histogram& histogram = *test.overall.histogram;
  Table table{{"Deviation (m)", "Probability"}, "lr"};
  for (std::size_t bin = 0; bin < kHistogramBins; ++bin) {
    const auto edge = [&](std::size_t below) {
      return fmt::format("{:.6g}", histogram.upper_edge_m(below));
    };
    std::string range = bin == 0 ? "below " + edge(0) : "above " + edge(bin - 1);
    if (bin > 0 && bin + 1 < kHistogramBins) range = edge(bin - 1) + " to " + edge(bin);
    table.rows.push_back(
        {range, figures.fixed(fmt::format("/overall/histogram/probability/{}", bin), 4)});
  }
  return {"Distribution", {std::move(table)}};
}

Section runs_section(const TrackTest& test, const Figures& figures) {
  Table table{{"Run", "Log", "From (s)", "Time (s)", "Length (m)", "Speed (m/s)", "Energy (1/m²)"},
              "lrrrrrr"};
  if (test.path) {
    table.header.insert(table.header.end(), {"Max (m)", "Mean (m)", "Ex (m)", "En (m)", "He (m)"});
    table.alignment += "rrrrr";
  }
  bool imaginary = false;
  for (std::size_t i = 0; i < test.runs.size(); ++i) {
    const std::string key = fmt::format("/runs/{}", i);
    auto& row = table.rows.emplace_back();
    row = {fmt::format("{}{}", i + 1, test.runs[i].forward ? "" : " rev."),
           std::to_string(test.runs[i].log + 1),
           figures.fixed(key + "/from_s", 1),
           figures.fixed(key + "/duration_s", 1),
           figures.fixed(key + "/length_m", 2),
           figures.fixed(key + "/speed_mps/mean", 3),
           energy(figures, key)};
    if (!test.path) continue;
    for (const char* name : {"max_abs", "mean_abs", "ex", "en"})
      row.push_back(figures.fixed(key + "/deviation_m/" + name, 3));
    row.push_back(format_he(figures, key + "/deviation_m", 3));
    imaginary = imaginary || figures.flag(key + "/deviation_m/he_imaginary");
  }
  if (test.site.selections.size() == 1) table.remove_column(1);
  Section section{"Runs"};
  add_capped_table(section, std::move(table), kMostListedRuns);
  if (imaginary) section.blocks.emplace_back(Note{std::string{kImaginaryHeNote}});
  return section;
}

Section gaps_section(const TrackTest& test, const Figures& figures) {
  std::vector<SpanGroup> groups;
  for (std::size_t i = 0; i < test.gaps.size(); ++i) {
    const Log* log = test.site.selections[test.gaps[i].log].log;
    if (groups.empty() || groups.back().log != log) groups.push_back({log, "no usable fix"});
    groups.back().keys.push_back(fmt::format("/gaps/{}", i));
  }
  Table table{.alignment = "ll"};
  add_span_rows(test.site, figures, groups, table);
  return {"Gaps in the runs", {std::move(table)}};
}

std::vector<std::vector<std::string>> settings(const TrackTest& test, const Figures& figures) {
  std::vector<std::vector<std::string>> rows;
  if (test.path) {
    rows.push_back(
        {"Path", fmt::format("{}{}; {} m along it", is_fitted(test) ? "fitted " : "",
                             describe_shape(*test.path), figures.fixed("/path/length_m", 2))});
  }
  rows.push_back(
      {"Runs",
       fmt::format("{}, of {} fixes; {}", test.runs.size(), figures.fixed("/overall/samples", 0),
                   test.options.find_runs
                       ? "found from the robot's progress, with a stop counting once for deviation"
                       : "each log is taken whole")});
  rows.push_back(
      {"Smoothing",
       fmt::format("{} m, {}", format_significant(figures.number("/smoothing_m"), 3),
                   test.options.smoothing_m ? "as given" : "chosen from the track's noise")});
  return rows;
}

}  // namespace

Report make_track_report(const TrackTest& test, WithPlots with_plots) {
  Report report = start_report("analyze", "Track test", test.site);
  set_track_figures(report.figures, test);
  const Figures& figures = report.figures;
  const bool plots = with_plots == WithPlots::kYes;
  report.summary = summary(test, figures);
  report.tiles = tiles(test, figures);
  if (plots) report.overview = track_plot(test);

  auto& sections = report.sections;
  if (test.path) {
    sections.push_back(deviation_section(test, figures));
    if (plots) {
      sections.back().blocks.emplace_back(Plots{{deviation_plot(test)}, 90});
      sections.back().blocks.emplace_back(Plots{{heading_plot(test)}, 85});
    }
    sections.push_back(distribution_section(test, figures));
    if (plots) {
      Plots pair{.plots = {histogram_plot(*test.overall.histogram)},
                 .caption = std::string{kCloudNote}};
      if (auto cloud = cloud_plot(*test.overall.deviation_m, "Normal cloud of the deviation",
                                  "Deviation (m)"))
        pair.plots.push_back(std::move(*cloud));
      sections.back().blocks.insert(sections.back().blocks.begin(), std::move(pair));
    }
  }
  sections.push_back(motion_section(test, figures));
  if (plots && test.is_timed()) sections.back().blocks.emplace_back(Plots{{speed_plot(test)}, 52});
  if (test.runs.size() > 1) sections.push_back(runs_section(test, figures));
  if (!test.gaps.empty()) sections.push_back(gaps_section(test, figures));
  sections.push_back(left_out_section(report, test.site));
  sections.push_back(setup_section(report, test.site, settings(test, figures)));
  return report;
}

}  // namespace navgauge
