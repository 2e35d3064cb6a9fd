#include <memory>

#include "analyzer/campaign/campaign_editing.hpp"
#include "analyzer/cli/commands.hpp"
#include "analyzer/cli/pdf_loader.hpp"
#include "analyzer/report/outputs.hpp"
#include "analyzer/request/flag_values.hpp"
#include "common/core/input_error.hpp"
#include "common/core/output_file.hpp"
#include "common/core/text.hpp"
#include "common/program/program_main.hpp"

namespace navgauge {
namespace {

struct TemplateArguments {
  std::string standard;
  std::string folder;
  FlagText width;
  FlagText length;
  FlagText speed;
  FlagText pass_width;
  FlagText origin;
  FlagText yaw;
  FlagText sheet;
  bool example = false;
};

/// The robot's sizes are held to their own ranges when the campaign is planned.
std::optional<double> read_number(const FlagText& text, std::string_view flag, double most = 1e9) {
  return text ? parse_number(normal_value(number_field("", "", "", -most, most), *text, flag))
              : std::nullopt;
}

TemplateOptions template_options(const TemplateArguments& given) {
  const auto standard = find_standard(normal_value(standard_field(), given.standard, "STANDARD"));
  if (!standard || (!given.example && !(given.width && given.length && given.speed))) {
    throw InputError{
        "The tests are sized by the robot. Give the standard, --width, --length and --speed, or "
        "else --example."};
  }
  return {.standard = *standard,
          .folder = given.folder,
          .width_m = read_number(given.width, "--width").value_or(0.6),
          .length_m = read_number(given.length, "--length").value_or(0.9),
          .speed_mps = read_number(given.speed, "--speed").value_or(0.8),
          .pass_width_m = read_number(given.pass_width, "--pass-width"),
          .origin = given.origin,
          .yaw_deg = read_number(given.yaw, "--yaw", 360).value_or(0),
          .example = given.example};
}

int run_template(const TemplateArguments& given) {
  const TemplateOptions options = template_options(given);
  const std::string_view format = read_choice(given.sheet, "--sheet", {"pdf", "html", "xlsx"});
  std::filesystem::path path = options.folder / fmt::format("field-sheet.{}", format);
  if (std::error_code unknown; exists(path, unknown)) {
    throw InputError{"{}: it exists already, and may hold results. Give another folder.",
                     printable(path.string())};
  }
  const Report sheet = write_template(options);
  std::string bytes;
  try {
    bytes = render_report(sheet, path, load_and_render_pdf);
  } catch (const InputError& error) {
    // The campaign is written by now, and a build without Qt can still make a sheet to print.
    std::fprintf(stderr, "%s\n", tr("warning: {}", error.what()).c_str());
    path.replace_extension(".html");
    bytes = render_html(sheet);
  }
  OutputFile file{path};
  file.write(bytes);
  file.commit();
  const std::string campaign = printable((options.folder / "campaign.toml").string());
  write_standard_output(options.example ? tr("A simulated example is in {0}. Next:\n  navgauge "
                                             "evaluate {0} --report report.pdf\n",
                                             campaign)
                                        : tr("Print {0}, and fill in {1} and the trial tables "
                                             "beside it. At any time:\n  navgauge evaluate {1}\n",
                                             printable(path.string()), campaign));
  return kExitDone;
}

}  // namespace

Action declare_template(CommandLine& command) {
  const auto given = std::make_shared<TemplateArguments>();
  command.required(
      {"STANDARD", "NAME",
       "iso-18646-2, t-aiia-001, vslam, or general for the tests that no standard has"},
      given->standard);
  command.required(
      {"FOLDER", "FOLDER", "Where to write the campaign; no file of it may be there already"},
      given->folder);
  command.optional({"--width", "M", "The robot's width, with all that sticks out"}, given->width);
  command.optional({"--length", "M", "The robot's length"}, given->length);
  command.optional({"--speed", "M_PER_S", "The robot's rated speed"}, given->speed);
  command.optional({"--pass-width", "M", "Its minimum pass width (default: the width and 0.2 m)"},
                   given->pass_width);
  command.optional(
      {"--origin", "LAT,LON[,H]", "Where x = 0, y = 0 is; the paths are then written as GPX too"},
      given->origin);
  command.optional({"--yaw", "DEG", "Turn the paths counter-clockwise from east, or from +x"},
                   given->yaw);
  command.optional({"--sheet", "pdf|html|xlsx", "The field sheet's format (default pdf)"},
                   given->sheet);
  command.flag("--example", "Fill every test with simulated trials", given->example);
  return [given] { return run_template(*given); };
}

}  // namespace navgauge
