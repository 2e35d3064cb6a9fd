#include <algorithm>

#include "analyzer/indoor/flags/number_flags.hpp"
#include "analyzer/indoor/logs/people_table.hpp"
#include "analyzer/indoor/people/person_detector.hpp"
#include "common/core/input_error.hpp"
#include "common/core/output_file.hpp"
#include "common/core/text.hpp"
#include "common/language/language.hpp"
#include "common/program/command_line.hpp"
#include "common/program/program_main.hpp"
#include "common/table/small_table.hpp"

namespace navgauge {
namespace {

struct Arguments {
  std::vector<std::string> files;
  std::string out;
  std::optional<std::string> camera;
  std::optional<std::string> depth_scale;
  std::optional<std::string> height;
  std::optional<std::string> mount;
  std::optional<std::string> language;
};

struct Frame {
  Microseconds stamp{};
  std::string colour;
  std::string depth;
};

std::vector<Frame> read_frames(const std::vector<std::string>& files) {
  if (files.size() == 2) return {{{}, files[0], files[1]}};
  if (files.size() > 2)
    throw InputError{"Give one table of frames, or a colour image and its depth image."};
  static constexpr std::array kRoles{
      kFrameTimeRole,
      ColumnRole{"color", translatable("colour image"), Quantity::kText, "color|colour|rgb|彩色图"},
      ColumnRole{"depth", translatable("depth image"), Quantity::kText, "depth|深度图"}};
  const SmallTable table = read_small_table(files[0], kRoles);
  const auto folder = std::filesystem::path{files[0]}.parent_path();
  std::vector<Frame> frames;
  for (const SmallTable::Record& row : table.rows) {
    const auto time_s = row.number("time");
    if (!time_s || std::abs(*time_s) > 1e10 || row.text("color").empty() ||
        row.text("depth").empty()) {
      throw InputError{"{}, line {}: it is no frame. Give the columns time_s, color and depth.",
                       table.name, row.line};
    }
    frames.push_back(
        {from_seconds(*time_s), folder / row.text("color"), folder / row.text("depth")});
  }
  return frames;
}

DepthCamera read_camera(const Arguments& given) {
  DepthCamera camera;
  camera.depth_steps_per_m = read_number(given.depth_scale, "--depth-scale", 10, 65'535)
                                 .value_or(camera.depth_steps_per_m);
  if (const auto height_m = read_number(given.height, "--height", 0.05, 5))
    camera.floor = {.camera_height_m = *height_m};
  if (!given.camera) return camera;
  const auto numbers = parse_number_list(*given.camera, "--camera");
  if (numbers.size() != 4 ||
      !std::ranges::all_of(numbers, [](double each) { return each >= 10 && each < 1e5; })) {
    throw InputError{"--camera: {} is not FX,FY,CX,CY. Give pixels, like 525,525,319.5,239.5.",
                     excerpt(*given.camera)};
  }
  camera.pinhole = {numbers[0], numbers[1], numbers[2], numbers[3]};
  return camera;
}

int write_people(const Arguments& given) {
  DepthCamera camera = read_camera(given);
  const PlanarPose mount = read_pose(given.mount, "--mount", 20).value_or(PlanarPose{});
  const auto frames = read_frames(given.files);
  refuse_to_replace_input(given.out, given.files);
  refuse_to_replace_other_kind(given.out, trim(kPeopleHeader));
  OutputFile table{given.out};
  table.write(kPeopleHeader);
  std::size_t rows = 0;
  std::size_t floorless = 0;
  for (const auto& [stamp, colour, depth] : frames) {
    refuse_to_replace_input(given.out, std::array{colour, depth});
    const auto people = detect_people(colour, depth, camera);
    floorless += people ? 0 : 1;
    for (const auto& [position, width_m] : people.value_or(std::vector<Person>{})) {
      table.write(people_row(stamp, {mount * position, width_m}));
      ++rows;
    }
  }
  if (floorless == frames.size()) {
    throw InputError{
        "{}: no frame shows the floor. Check --depth-scale, or give a level camera's --height.",
        printable(given.files.back())};
  }
  table.commit();
  std::string text = tr("Wrote {} in {} to {}.", counted(rows, "detection"),
                        counted(frames.size() - floorless, "frame"), printable(given.out));
  if (floorless > 0)
    text = tr("{} Left out before the floor first showed: {}.", text, counted(floorless, "frame"));
  write_standard_output(text + '\n');
  return kExitDone;
}

int run(int argc, const char* const* argv) {
  CommandLine program{"navgauge-people",
                      "Finds people in RGB-D frames, for navgauge indoor localize --people."};
  Arguments given;
  program.required({"FRAMES", "FILE", "A table of time_s, color and depth; or one pair of images"},
                   given.files);
  program.required({"--out", "FILE.csv", "A row for each person in each frame"}, given.out);
  program.optional({"--camera", "FX,FY,CX,CY", "In pixels (default: a Kinect's)"}, given.camera);
  program.optional({"--depth-scale", "N", "Depth steps in a metre (default 1000)"},
                   given.depth_scale);
  program.optional({"--height", "M", "Of a level camera, for use until the floor shows"},
                   given.height);
  program.optional({"--mount", "X,Y,YAW_DEG", "The camera on the robot (default 0,0,0)"},
                   given.mount);
  program.optional({"--lang", "en|zh", "The language of messages (default en)"}, given.language);
  if (!program.parse(argc, argv)) return kExitDone;
  const auto language = parse_language(given.language.value_or("en"));
  if (!language) throw InputError{"--lang: give en or zh."};
  set_translator(translator_for(*language));
  return write_people(given);
}

}  // namespace
}  // namespace navgauge

int main(int argc, char** argv) {
  return navgauge::program_main("navgauge-people", [&] { return navgauge::run(argc, argv); });
}
