#include <algorithm>
#include <memory>

#include "analyzer/cli/indoor_flags.hpp"
#include "analyzer/cli/report_flags.hpp"
#include "analyzer/indoor/report/localizability_report.hpp"
#include "common/core/input_error.hpp"
#include "common/core/text.hpp"

namespace navgauge {
namespace {

struct Arguments {
  std::string map;
  FlagText path;
  FlagText spacing;
  FlagText limit;
  FlagText places;
  LaserFlags laser;
  ReportFlags output;
};

int study_map(const Arguments& given) {
  const Laser laser = given.laser.read();
  const double spacing_m = read_metres(given.spacing, "--spacing", {0.02, 5}).value_or(0.2);
  const double limit_m = read_metres(given.limit, "--limit", {0.001, 10}).value_or(0.05);
  const RosMap map = read_ros_map(given.map);
  const std::array inputs{given.map, map.inputs.back().path, given.path.value_or("")};
  given.output.check(inputs, given.places);
  std::optional<OutputFile> places;
  if (given.places) {
    refuse_to_replace_input(*given.places, inputs);
    refuse_to_replace_other_kind(*given.places, "weak_direction_deg");
    places.emplace(*given.places);
  }
  const Walls walls{map.map};
  LocalizabilityStudy study{map, laser, limit_m};
  if (given.path) {
    FloorPath path = read_floor_path(*given.path);
    study.path = survey_path(walls, laser, path.points, spacing_m);
    study.path_inputs = std::move(path.inputs);
    study.warnings = std::move(path.warnings);
    if (std::ranges::none_of(study.path,
                             [](const PathPlace& each) { return each.accuracy.has_value(); })) {
      throw InputError{
          "--path: none of it lies on the free floor of {}. Give it in the map's metres.",
          printable(given.map)};
    }
  }
  study.floor = survey_floor(walls, laser, spacing_m);
  if (places) {
    places->write(places_table(study.floor));
    places->commit();
  }
  return given.output.deliver(make_localizability_report(study, given.output.with_plots()));
}

}  // namespace

Action declare_indoor_localizability(CommandLine& command) {
  const auto given = std::make_shared<Arguments>();
  command.required({"MAP", "FILE.yaml", "A ROS map"}, given->map);
  command.optional({"--path", "PATH", "A shape or a plan file, in the map's metres"}, given->path);
  command.optional({"--limit", "M", "A place is weak beyond this accuracy (default 0.05)"},
                   given->limit);
  command.optional({"--spacing", "M", "Between the places that are judged (default 0.2)"},
                   given->spacing);
  command.optional({"--places", "FILE.csv", "Also write the values of each place"}, given->places);
  given->laser.declare(command);
  given->output.declare(command);
  return [given] { return study_map(*given); };
}

}  // namespace navgauge
