#include "analyzer/compare/compare_report.hpp"

#include <algorithm>

#include "analyzer/compare/traps.hpp"
#include "analyzer/report/common_sections.hpp"
#include "common/core/text.hpp"

namespace navgauge {
namespace {

using Rows = std::vector<std::vector<std::string>>;

std::string key_of(std::size_t estimate) { return fmt::format("/estimates/{}", estimate); }

/// Millimetres, or tenths of them where the errors are that small.
int decimals_for(const Figures& figures, const std::string& key) {
  return figures.number(key + "/rmse").value_or(1) < 0.1 ? 4 : 3;
}

std::string length_of(const Figures& figures, const std::string& key, const char* statistic) {
  return figures.fixed(key + statistic, decimals_for(figures, key));
}

struct SummaryRow {
  std::string label;
  const char* key = nullptr;
};

void add_summaries(Section& section, const Figures& figures, const std::string& estimate,
                   std::initializer_list<SummaryRow> rows) {
  Table table{{"", tr("Count"), "RMSE", tr("Mean"), tr("Median"), tr("Std"), tr("Min"), tr("Max")},
              "lrrrrrrr"};
  for (const auto& [label, name] : rows) {
    const std::string key = estimate + name;
    if (!figures.number(key + "/n")) continue;
    auto& row = table.rows.emplace_back(std::vector{label, figures.fixed(key + "/n", 0)});
    for (const char* statistic : {"/rmse", "/mean", "/median", "/std", "/min", "/max"})
      row.push_back(figures.fixed(key + statistic, key.ends_with("_deg") ? 3 : 4));
  }
  section.blocks.emplace_back(std::move(table));
}

std::string describe_step(const RelativeStep& step) {
  if (step.unit == StepUnit::kFrames)
    return counted(static_cast<std::size_t>(std::min(step.size, 1e15)), "frame");
  return fmt::format("{} {}", step.size, step.unit == StepUnit::kMetres ? "m" : "s");
}

/// The longest segment that has a figure.
std::optional<std::string> longest_drift(const Comparison& comparison, const std::string& key) {
  for (std::size_t i = comparison.drift.size(); i-- > 0;) {
    if (comparison.drift[i].percent) return fmt::format("{}/drift/{}", key, i);
  }
  return std::nullopt;
}

std::string summary(const CompareTest& test, const Figures& figures) {
  if (test.comparisons.size() > 1) {
    // One that gave up early has had little time to err.
    const double fullest =
        std::ranges::max_element(test.comparisons, {}, &Comparison::time_share)->time_share;
    const auto is_partial = [&](const Comparison& each) {
      return each.time_share < kEnoughShare * fullest;
    };
    const auto best = std::ranges::min_element(test.comparisons, {}, [&](const Comparison& each) {
      return std::pair{is_partial(each), each.ape_m->rmse};
    });
    const std::string key = key_of(static_cast<std::size_t>(best - test.comparisons.begin()));
    std::string text =
        tr("Of {} estimates, {} is nearest to the reference: {} m (RMSE) over {} % of its time.",
           test.comparisons.size(), best->name, length_of(figures, key + "/ape_m", "/rmse"),
           figures.fixed(key + "/coverage/time_percent", 0));
    if (std::ranges::none_of(test.comparisons, is_partial)) return text;
    return fmt::format("{} {}", text, tr("Those that cover far less of it are not ranked."));
  }
  std::string text = tr(
      "The estimate lay {} m from the reference (RMSE), and at worst {} m, over {} m of travel and "
      "{} % of the reference's time.",
      length_of(figures, "/ape_m", "/rmse"), length_of(figures, "/ape_m", "/max"),
      figures.fixed("/length_m", 1), figures.fixed("/coverage/time_percent", 0));
  if (!test.comparisons.front().split) return text;
  return fmt::format(
      "{} {}", text,
      tr("The robot was {} m off the plan (RMS): {} m through not knowing where it was, and {} m "
         "through steering.",
         figures.fixed("/path/deviation_m/rmse", 3), figures.fixed("/path/localization_m/rmse", 3),
         figures.fixed("/path/control_m/rmse", 3)));
}

std::vector<Tile> tiles(const CompareTest& test, const Figures& figures) {
  const Comparison& only = test.comparisons.front();
  const auto drift = longest_drift(only, "");
  const std::string no_angle =
      only.relative_in_body_frame ? tr("cannot be observed") : tr("needs a heading in both logs");
  return {
      {tr("Position error"), length_of(figures, "/ape_m", "/rmse"), "m",
       only.horizontal ? tr("RMSE, seen from above") : tr("RMSE in 3D")},
      {tr("Maximum error"), length_of(figures, "/ape_m", "/max"), "m",
       tr("mean {} m", length_of(figures, "/ape_m", "/mean"))},
      {tr("Angle error"), figures.fixed("/ape_deg/rmse", 2), "°", only.ape_deg ? "RMSE" : no_angle},
      {tr("Relative error"), length_of(figures, "/rpe_m", "/rmse"), "m",
       tr("RMSE over {}", describe_step(test.options.step))},
      {tr("Drift"), drift ? figures.fixed(*drift + "/percent", 2) : std::string{kUndefined}, "%",
       drift ? tr("over {} m", *figures.number(*drift + "/length_m")) : tr("needs a longer run")},
      {tr("Coverage"), figures.fixed("/coverage/time_percent", 0), "%",
       counted(only.pairs.size(), "pair")}};
}

Section ranking_section(const CompareTest& test, const Figures& figures) {
  Table table{{tr("Estimate"), tr("Pairs"), tr("Coverage (%)"), tr("Alignment"), "RMSE (m)",
               tr("Max (m)"), tr("Angle (°)"), tr("Relative (m)")},
              "lrrlrrrr"};
  for (std::size_t i = 0; i < test.comparisons.size(); ++i) {
    const Comparison& comparison = test.comparisons[i];
    const std::string key = key_of(i);
    table.rows.push_back(
        {comparison.name, figures.fixed(key + "/pairs", 0),
         figures.fixed(key + "/coverage/time_percent", 0),
         std::string{kAlignKeys.at(static_cast<std::size_t>(comparison.align))},
         figures.fixed(key + "/ape_m/rmse", 4), figures.fixed(key + "/ape_m/max", 4),
         figures.fixed(key + "/ape_deg/rmse", 3), figures.fixed(key + "/rpe_m/rmse", 4)});
  }
  return {
      tr("Estimates"),
      {std::move(table), Note{tr("Each is judged over its own pairs, so compare the coverage as "
                                 "well as the error.")}}};
}

void add_drift(Section& section, const Figures& figures, const Comparison& comparison,
               const std::string& key) {
  if (comparison.drift.empty()) return;
  Table table{{tr("Segment (m)"), tr("Count"), tr("Drift (%)"), tr("Angle drift (°/m)")}, "lrrr"};
  for (std::size_t i = 0; i < comparison.drift.size(); ++i) {
    const std::string item = fmt::format("{}/drift/{}", key, i);
    table.rows.push_back({fmt::format("{}", comparison.drift[i].length_m),
                          figures.fixed(item + "/segments", 0), figures.fixed(item + "/percent", 3),
                          figures.fixed(item + "/deg_per_m", 4)});
  }
  if (!comparison.relative_in_body_frame) table.remove_column(3);
  section.blocks.emplace_back(std::move(table));
}

std::string titled(const CompareTest& test, const Comparison& comparison, std::string title) {
  return test.comparisons.size() > 1 ? fmt::format("{}: {}", title, comparison.name)
                                     : std::move(title);
}

Section errors_section(const CompareTest& test, std::size_t index, const Figures& figures) {
  const Comparison& comparison = test.comparisons[index];
  const std::string step = describe_step(test.options.step);
  Section section{titled(test, comparison, tr("Errors"))};
  add_summaries(section, figures, key_of(index),
                {{tr("Absolute position (m)"), "/ape_m"},
                 {tr("Absolute angle (°)"), "/ape_deg"},
                 {tr("Along, ahead (m)"), "/along_m"},
                 {tr("Across, left (m)"), "/across_m"},
                 {tr("Up (m)"), "/up_m"},
                 {tr("Relative over {} (m)", step), "/rpe_m"},
                 {tr("Relative over {} (°)", step), "/rpe_deg"}});
  add_drift(section, figures, comparison, key_of(index));
  section.blocks.emplace_back(Note{
      comparison.relative_in_body_frame
          ? tr("An error is the estimate less the reference. For relative errors and drift, the "
               "estimate is laid on the reference at the start of each step.")
          : tr("An error is the estimate less the reference. One log has no heading, so relative "
               "errors and drift compare displacements in the aligned frame, and hold the error of "
               "heading that had built up before each step.")});
  return section;
}

Section split_section(const CompareTest& test, std::size_t index, const Figures& figures,
                      WithPlots with_plots) {
  const Comparison& comparison = test.comparisons[index];
  Section section{titled(test, comparison, tr("Deviation from the plan"))};
  add_summaries(section, figures, key_of(index),
                {{tr("Total (m)"), "/path/deviation_m"},
                 {tr("Localization (m)"), "/path/localization_m"},
                 {tr("Control (m)"), "/path/control_m"}});
  section.blocks.emplace_back(Note{
      tr("The total is the reference's deviation during the runs. The control error is the "
         "estimate's: what the robot knew of and did not steer out. The localization error is the "
         "rest. They add up in each pair, and their RMSEs do not.")});
  if (with_plots == WithPlots::kYes) add_plots(section, {split_plot(comparison)});
  return section;
}

Section plots_section(const CompareTest& test) {
  Section section{tr("Errors over the run")};
  add_plots(section, {error_plot(test, ErrorPart::kPosition)});
  if (test.comparisons.size() == 1) add_plots(section, {parts_plot(test.comparisons.front())});
  add_plots(section, {error_plot(test, ErrorPart::kAngle)});
  add_plots(section, {relative_plot(test)});
  add_plots(section, {drift_plot(test)});
  return section;
}

std::string describe_alignment(const CompareTest& test, const Comparison& comparison,
                               const Figures& figures, const std::string& key) {
  constexpr std::array kKinds{
      translatable("none: the positions as they stand"),
      translatable("se2: a shift in the plane and a turn about the vertical"),
      translatable("yaw: a shift in space and a turn about the vertical"),
      translatable("se3: a shift and a rotation in space"),
      translatable("sim3: a shift, a rotation and a scale"),
      translatable("first: the first pose is laid on the reference's")};
  std::string text{translate(kKinds.at(static_cast<std::size_t>(comparison.align)))};
  if (const auto count = test.options.align_poses)
    text = tr("{}, fitted to the first {}", text,
              counted(std::min(*count, comparison.pairs.size()), "pair"));
  if (comparison.align == AlignKind::kNone || !figures.number(key + "/alignment/x_m")) return text;
  return tr("{}. Shift {}, {}, {} m; yaw {}°; scale {}", text,
            figures.fixed(key + "/alignment/x_m", 3), figures.fixed(key + "/alignment/y_m", 3),
            figures.fixed(key + "/alignment/z_m", 3), figures.fixed(key + "/alignment/yaw_deg", 2),
            format_significant(figures.number(key + "/scale"), 6));
}

std::string describe_value(const CalibratedValue& found, std::optional<double> value,
                           const char* unit) {
  if (!value) return tr("cannot be observed");
  if (!found.uncertainty) return fmt::format("{} {}", *value, unit);
  // Rounded up, so that it never reads as zero.
  return tr("{} ± {} {} (estimated, 95 %)", format_fixed(value, 4),
            format_fixed(std::ceil(*found.uncertainty * 1e4 + 1e-9) / 1e4, 4), unit);
}

Section fit_section(const CompareTest& test, std::size_t index, const Figures& figures) {
  const Comparison& comparison = test.comparisons[index];
  const std::string key = key_of(index);
  const CalibratedValue& lag_s = comparison.calibration.lag_s;
  Rows rows{{tr("Alignment"), describe_alignment(test, comparison, figures, key)}};
  if (!comparison.by_rows)
    rows.push_back(
        {tr("Time offset"), describe_value(lag_s, figures.number(key + "/time_offset_s"), "s")});
  std::ranges::move(match_rows(test, comparison, figures, key), std::back_inserter(rows));
  return {titled(test, comparison, tr("How the tracks were matched")),
          {Table{.alignment = "ll", .rows = std::move(rows)}}};
}

}  // namespace

void add_plots(Section& section, std::vector<PlotSpec> plots) {
  std::erase_if(plots, [](const PlotSpec& plot) { return plot.series.empty(); });
  if (!plots.empty()) section.blocks.emplace_back(Plots{std::move(plots), 50});
}

Rows match_rows(const CompareTest& test, const Comparison& comparison, const Figures& figures,
                const std::string& key) {
  const auto& [lag_s, forward_m, left_m] = comparison.calibration;
  const auto within_s = test.options.nearest_within_s;
  const std::string rule = within_s ? tr("by the nearest stamps within {} s", *within_s)
                                    : tr("with the reference interpolated");
  return {{tr("Antenna forward"),
           describe_value(forward_m, figures.number(key + "/lever_arm_m/0"), "m")},
          {tr("Antenna left"), describe_value(left_m, figures.number(key + "/lever_arm_m/1"), "m")},
          {tr("Pairs"), tr("{} {}: {} % of the estimate's poses, over {} % of the reference's time",
                           comparison.pairs.size(), comparison.by_rows ? tr("row by row") : rule,
                           format_fixed(100 * comparison.pose_share, 1),
                           format_fixed(100 * comparison.time_share, 1))}};
}

void set_warnings(Site& site, std::vector<Doubt> doubts) {
  std::ranges::stable_partition(doubts, &Doubt::is_grave);
  for (Doubt& doubt : doubts) {
    site.warnings.push_back(std::move(doubt.text));
    site.grave_warnings += doubt.is_grave ? 1 : 0;
  }
}

Report start_compare_report(std::string_view command, std::string title, const CompareTest& test,
                            std::vector<Doubt> doubts) {
  const std::string& reference = test.reference.track.name;
  Site all{.frame = test.site.frame,
           .path_inputs = test.site.path_inputs,
           .path_simulated = test.site.path_simulated};
  for (const Log& log : test.logs) all.selections.push_back({&log});
  for (std::size_t i = 0; i < test.site.warnings.size(); ++i)
    doubts.push_back({tr("Reference: {}", test.site.warnings[i]), i < test.site.grave_warnings});
  for (std::size_t i = 0; i < test.comparisons.size(); ++i) {
    const Comparison& comparison = test.comparisons[i];
    for (const auto& [text, is_grave] : comparison.doubts) {
      doubts.push_back(
          {test.comparisons.size() > 1 ? fmt::format("{}: {}", comparison.name, text) : text,
           is_grave});
    }
    for (const std::string& warning : test.logs[i + 1].warnings)
      doubts.push_back({fmt::format("{}: {}", comparison.name, warning)});
  }
  set_warnings(all, std::move(doubts));
  all.selections.front().lever_arm = test.site.selections.front().lever_arm;
  Report report = start_test_report(command, std::move(title), all);
  report.subject = tr("{} against {}",
                      test.comparisons.size() > 1 ? counted(test.comparisons.size(), "estimate")
                                                  : test.comparisons.front().name,
                      reference);
  if (const auto start = start_of(test.logs.front()))
    report.subject = tr("{}, recorded from {}", report.subject, *start);
  return report;
}

Section compare_setup_section(const Report& report, const CompareTest& test, const Rows& settings) {
  Table estimates;
  for (std::size_t i = 1; i < test.logs.size(); ++i) {
    const std::size_t first = estimates.rows.size();
    add_input_rows(test.logs[i], estimates);
    estimates.rows[first][0] = tr("Estimate");
  }
  estimates.rows.insert(estimates.rows.end(), settings.begin(), settings.end());
  Section section = setup_section(report, test.site, std::move(estimates.rows));
  Rows& rows = std::get<Table>(section.blocks.front()).rows;
  rows[0][0] = tr("Reference");
  // The row after the files' counts the log's samples, and those are gone.
  Table files;
  add_input_rows(test.logs.front(), files);
  rows[files.rows.size()][1] =
      tr("{}, of which {} count", test.reference_fixes, test.reference.track.trajectory.size());
  return section;
}

Report make_compare_report(const CompareTest& test, WithPlots with_plots) {
  Report report = start_compare_report("compare", tr("Localization test"), test);
  Figures& figures = report.figures;
  const std::size_t count = test.comparisons.size();
  set_comparison(figures, "", test, test.comparisons.front());
  for (std::size_t i = 0; i < count; ++i)
    set_comparison(figures, key_of(i), test, test.comparisons[i]);
  report.summary = summary(test, figures);
  std::vector<Section>& sections = report.sections;
  if (count == 1) {
    report.tiles = tiles(test, figures);
  } else {
    sections.push_back(ranking_section(test, figures));
  }
  for (std::size_t i = 0; i < count; ++i) {
    sections.push_back(errors_section(test, i, figures));
    if (test.comparisons[i].split) sections.push_back(split_section(test, i, figures, with_plots));
    sections.push_back(fit_section(test, i, figures));
  }
  if (with_plots == WithPlots::kYes) {
    report.overview = tracks_plot(test);
    sections.push_back(plots_section(test));
  }
  sections.push_back(left_out_section(report, test.site));
  sections.back().title = tr("Left out of the reference");
  sections.push_back(compare_setup_section(report, test, {}));
  return report;
}

}  // namespace navgauge
