#include <fmt/core.h>

#include "analyzer/analysis/point_test.hpp"
#include "analyzer/report/common_sections.hpp"
#include "analyzer/report/make_report.hpp"
#include "analyzer/report/statistics_figures.hpp"
#include "analyzer/report/statistics_plots.hpp"
#include "common/core/text.hpp"
#include "common/shape/shape.hpp"

namespace navgauge {
namespace {

constexpr std::size_t kMostListedArrivals = 200;

void set_pose(Figures& figures, const std::string& key, const Pose& pose) {
  figures.set_number(key + "/x_m", pose.position.x_m);
  figures.set_number(key + "/y_m", pose.position.y_m);
  figures.set_number(key + "/yaw_deg",
                     pose.yaw ? std::optional{to_degrees(pose.yaw->rad)} : std::nullopt);
}

void set_figures(Figures& figures, const PointTest& test) {
  const PoseFigures& found = test.figures;
  const Pose& target = test.options.target;
  set_pose(figures, "/target", target);
  figures.set_text("/arrivals_from", kArrivalSourceKeys.at(static_cast<std::size_t>(test.source)));
  figures.set_count("/n", test.arrivals.size());
  figures.set_number("/position_accuracy_m", found.position_accuracy_m);
  figures.set_number("/position_repeatability_m", found.position_repeatability_m);
  figures.set_number("/orientation_accuracy_deg", found.orientation_accuracy_deg);
  figures.set_number("/orientation_repeatability_deg", found.orientation_repeatability_deg);
  set_statistics(figures, "/error_m/x", found.x_m);
  set_statistics(figures, "/error_m/y", found.y_m);
  set_statistics(figures, "/error_m/radial", found.radial_m);
  const bool timed = test.site.selections[0].log->is_timed();
  for (std::size_t i = 0; i < test.arrivals.size(); ++i) {
    const Arrival& arrival = test.arrivals[i];
    const std::string key = fmt::format("/arrivals/{}", i);
    figures.set_number(key + "/time_s", timed ? std::optional{arrival.time_s} : std::nullopt);
    figures.set_count(key + "/fixes", arrival.fixes);
    set_pose(figures, key, arrival.pose);
    figures.set_number(key + "/error_m", distance(arrival.pose.position, target.position));
  }
}

std::string summary(const PointTest& test, const Figures& figures) {
  if (test.arrivals.size() == 1) {
    return fmt::format("In its one arrival the robot stopped {} m from the target.",
                       figures.fixed("/position_accuracy_m", 3));
  }
  return fmt::format(
      "Over {}, the centre of the robot's stops lay {} m from the target, and it repeated that "
      "place to within {} m. "
      "Its worst stop was {} m from the target.",
      counted(test.arrivals.size(), "arrival"), figures.fixed("/position_accuracy_m", 3),
      figures.fixed("/position_repeatability_m", 3), figures.fixed("/error_m/radial/max_abs", 3));
}

std::vector<Tile> tiles(const Figures& figures) {
  const bool has_heading = figures.number("/orientation_repeatability_deg") ||
                           figures.number("/orientation_accuracy_deg");
  const auto detail = [&](const std::string& key, const char* meaning, const char* lack) {
    return figures.number(key) ? meaning : lack;
  };
  return {
      {"Position accuracy", figures.fixed("/position_accuracy_m", 3), "m", "barycentre to target"},
      {"Position repeatability", figures.fixed("/position_repeatability_m", 3), "m",
       detail("/position_repeatability_m", "radius about the barycentre", "needs two arrivals")},
      {"Maximum error", figures.fixed("/error_m/radial/max_abs", 3), "m",
       fmt::format("mean {} m", figures.fixed("/error_m/radial/mean_abs", 3))},
      {"Orientation accuracy", figures.fixed("/orientation_accuracy_deg", 2), "°",
       detail("/orientation_accuracy_deg", "mean yaw to target",
              has_heading ? "needs the target's yaw" : "needs a heading")},
      {"Orientation repeatability", figures.fixed("/orientation_repeatability_deg", 2), "°",
       detail("/orientation_repeatability_deg", "three standard deviations", "needs two headings")},
      {"Arrivals", figures.fixed("/n", 0), "", "ISO 18646-2 asks for 30"}};
}

PlotSpec arrivals_plot(const PointTest& test) {
  const auto offset = [&](SitePoint point) {
    const SitePoint error = point - test.options.target.position;
    return PlotPoint{error.x_m, error.y_m};
  };
  Series arrivals{.name = "Arrivals", .mark = Mark::kDiscs};
  for (const Arrival& arrival : test.arrivals)
    arrivals.points.push_back(offset(arrival.pose.position));
  Series circle{.name = "Repeatability", .mark = Mark::kDashedLine, .ink = Ink::kAlert};
  if (const auto radius_m = test.figures.position_repeatability_m) {
    for (const SitePoint point : outline(Circle{test.figures.barycentre, *radius_m}))
      circle.points.push_back(offset(point));
  }
  return {
      .title = "Arrivals about the target",
      .x_label = "X error (m)",
      .y_label = "Y error (m)",
      .series = {std::move(arrivals),
                 std::move(circle),
                 {.name = "Barycentre",
                  .mark = Mark::kRing,
                  .ink = Ink::kAlert,
                  .points = {offset(test.figures.barycentre)}},
                 {.name = "Target", .mark = Mark::kCross, .ink = Ink::kPlan, .points = {{0, 0}}}},
      .equal_scale = true};
}

Section errors_section(const PointTest& test, const Figures& figures, WithPlots with_plots) {
  Section section{"Errors"};
  const std::vector<StatisticsColumn> columns{
      {"X (m)", "/error_m/x"}, {"Y (m)", "/error_m/y"}, {"Total (m)", "/error_m/radial"}};
  add_statistics_table(section, figures, columns);
  section.blocks.emplace_back(Note{
      "An error is the arrival less the target. Accuracy and repeatability follow ISO 18646-2, "
      "clause 5: "
      "repeatability is the mean distance from the barycentre plus three standard deviations."});
  if (with_plots == WithPlots::kNo) return section;
  Plots clouds{.height_mm = 44, .caption = std::string{kCloudNote}};
  for (const auto& [name, errors_m] : {std::pair{"X", test.figures.x_m},
                                       {"Y", test.figures.y_m},
                                       {"total", test.figures.radial_m}}) {
    if (auto cloud =
            cloud_plot(errors_m, fmt::format("Cloud of the {} error", name), "Error (m)")) {
      for (Series& series : cloud->series) series.name.clear();
      clouds.plots.push_back(std::move(*cloud));
    }
  }
  if (!clouds.plots.empty()) section.blocks.emplace_back(std::move(clouds));
  return section;
}

Section arrivals_section(const PointTest& test, const Figures& figures) {
  Table table{{"Arrival", "Time (s)", "Fixes", "x (m)", "y (m)", "Yaw (°)", "Error (m)"},
              "lrrrrrr"};
  for (std::size_t i = 0; i < test.arrivals.size(); ++i) {
    const std::string key = fmt::format("/arrivals/{}", i);
    table.rows.push_back({std::to_string(i + 1), figures.fixed(key + "/time_s", 1),
                          figures.fixed(key + "/fixes", 0), figures.fixed(key + "/x_m", 3),
                          figures.fixed(key + "/y_m", 3), figures.fixed(key + "/yaw_deg", 2),
                          figures.fixed(key + "/error_m", 3)});
  }
  if (test.source == ArrivalSource::kRows) table.remove_column(2);
  if (!test.site.selections[0].log->is_timed()) table.remove_column(1);
  Section section{"Arrivals"};
  add_capped_table(section, std::move(table), kMostListedArrivals);
  return section;
}

std::vector<std::vector<std::string>> settings(const PointTest& test, const Figures& figures) {
  std::string target = fmt::format("x {} m, y {} m", figures.fixed("/target/x_m", 3),
                                   figures.fixed("/target/y_m", 3));
  if (test.options.target.yaw)
    target += fmt::format(", yaw {}°", figures.fixed("/target/yaw_deg", 2));
  if (test.source == ArrivalSource::kRows)
    return {{"Target", target}, {"Arrivals", "each row of the file"}};
  const std::string_view each = test.source == ArrivalSource::kPoints
                                    ? "each point that the operator took"
                                    : "the last stop of each visit";
  return {{"Target", target},
          {"Arrivals", fmt::format("{} within {} m of the target, as the mean of its fixes; the "
                                   "driving between them counts for nothing",
                                   each, test.radius_m)}};
}

}  // namespace

Report make_point_report(const PointTest& test, WithPlots with_plots) {
  Report report = start_report("point", "Point test", test.site);
  set_figures(report.figures, test);
  const Figures& figures = report.figures;
  report.summary = summary(test, figures);
  report.tiles = tiles(figures);
  if (with_plots == WithPlots::kYes) report.overview = arrivals_plot(test);
  report.sections = {errors_section(test, figures, with_plots), arrivals_section(test, figures),
                     left_out_section(report, test.site),
                     setup_section(report, test.site, settings(test, figures))};
  return report;
}

}  // namespace navgauge
