#include "base_station/base_options.hpp"

#include <algorithm>
#include <cstdlib>

#include "common/core/input_error.hpp"
#include "common/core/text.hpp"

namespace navgauge {
namespace {

using Kind = SettingSpec::Kind;

constexpr std::uint16_t kApiPort = 8471;

constexpr auto kSettings = std::to_array<SettingSpec>({
    {"receiver", "URL", "The base's receiver", Kind::kUrl},
    {"out", "URL", "Where the corrections go; repeat it for several", Kind::kUrls},
    {"air-rate", "BYTES_PER_S", "What the radio carries, or a preset"},
    {"configure", "MAKE", "Set the receiver up as a base: f9p, novatel or unicore"},
    {"site", "NAME", "Save the base position under this name, or reuse it"},
    {"sites-dir", "FOLDER", "Where sites are kept", Kind::kPath},
    {"position", "LAT,LON,H", "The antenna's known position; H is ellipsoid height"},
    {"survey-time", "S", "The least time for a survey-in (default 120)"},
    {"survey-accuracy", "M", "The accuracy that ends an F9P's survey-in (default 2)"},
    {"listen", "ADDRESS:PORT", "The status API, or off (default 127.0.0.1:8471)"},
    kTokenFileSetting,
});

struct RadioPreset {
  std::string_view name;
  double bytes_per_s;
};

/// What is left of the air rate after error correction and framing, less some headroom.
constexpr auto kRadios = std::to_array<RadioPreset>({
    {"pdl-4800", 350},
    {"pdl-9600", 700},
    {"satel-9600", 750},
    {"satel-19200", 1500},
    {"sik", 3000},
});

std::string preset_names() {
  std::string names;
  for (const RadioPreset& radio : kRadios)
    names += fmt::format("{}{}", names.empty() ? "" : ", ", radio.name);
  return names;
}

double read_air_rate(const SettingValue& value) {
  const auto* const preset = std::ranges::find(kRadios, to_lower(value.text), &RadioPreset::name);
  if (preset != kRadios.end()) return preset->bytes_per_s;
  const auto rate = parse_number(value.text);
  if (!rate || *rate < 20 || *rate > 1e6) {
    throw InputError{"{}: {} is neither bytes a second, from 20 to 1000000, nor one of {}.",
                     value.origin, excerpt(value.text), preset_names()};
  }
  return *rate;
}

/// --air-rate is for the serial outputs. With none, the radio must be behind one of the others.
std::vector<OutputOptions> read_outputs(const Settings& settings) {
  std::vector<OutputOptions> outputs;
  for (const SettingValue& value : settings.required("out")) outputs.push_back({value.url()});
  const auto is_serial = [](const OutputOptions& output) { return output.url.scheme == "serial"; };
  const bool any_serial = std::ranges::any_of(outputs, is_serial);
  const auto common = settings.find("air-rate");
  for (OutputOptions& output : outputs) {
    auto& [url, rate] = output;
    if (common && (is_serial(output) || !any_serial)) rate = read_air_rate(*common);
    if (const auto own = url.query.extract("air-rate"))
      rate = read_air_rate({own.mapped(), url.shown});
    // A byte takes ten bits on the wire.
    if (const auto baud = is_serial(output) ? baud_of(url) : std::nullopt; rate && baud) {
      rate = std::min(*rate, *baud / 10.0);
    }
  }
  return outputs;
}

std::filesystem::path sites_folder(const Settings& settings) {
  if (const auto folder = settings.find("sites-dir")) return folder->text;
  const char* const data = std::getenv("XDG_DATA_HOME");
  if (data != nullptr && *data != '\0') return std::filesystem::path{data} / "navgauge/sites";
  const char* const home = std::getenv("HOME");
  if (home == nullptr)
    throw InputError{"there is no home folder to keep sites in. Give --sites-dir."};
  return std::filesystem::path{home} / ".local/share/navgauge/sites";
}

PositionOptions read_position_options(const Settings& settings) {
  PositionOptions options;
  if (const auto make = settings.find("configure")) {
    options.make = parse_receiver_make(make->text, make->origin);
  }
  if (const auto position = settings.find("position")) {
    if (split(position->text, ',').size() != 3) {
      throw InputError{"{}: give latitude, longitude and ellipsoid height, like 41.76,123.44,50.",
                       position->origin};
    }
    options.given = to_ecef(parse_geodetic(position->text, position->origin, 0));
  }
  const auto time = settings.find("survey-time");
  const auto accuracy = settings.find("survey-accuracy");
  if (time) options.survey.duration = std::chrono::seconds{std::lround(time->number(1, 86'400))};
  if (accuracy) options.survey.accuracy_m = accuracy->number(0.001, 100);
  if ((time || accuracy) && !options.make) {
    throw InputError{
        "{}: a survey needs the receiver's make. Add --configure f9p, novatel or unicore.",
        (time ? time : accuracy)->origin};
  }
  if (const auto site = settings.find("site")) {
    const std::string& name = site->text;
    if (name.empty() || name.size() > 200 || name.starts_with('.') || printable(name) != name ||
        name.find('/') != std::string::npos) {
      throw InputError{"{}: {} cannot name a file. Use no slash and no leading dot.", site->origin,
                       excerpt(name)};
    }
    options.site_file = sites_folder(settings) / (name + ".toml");
  }
  return options;
}

}  // namespace

std::optional<BaseOptions> read_base_options(int argc, const char* const* argv) {
  CommandLine command{
      "navgauge-base",
      "Forwards a base receiver's RTCM 3 corrections to radios, casters and files."};
  command.footer(fmt::format(
      "A URL is /dev/ttyUSB0, serial:///dev/ttyUSB0?baud=9600, tcp://HOST:PORT, udp://HOST:PORT,\n"
      "tcp-listen://ADDRESS:PORT, ntrip://USER:PASSWORD@HOST:PORT/MOUNT, ntrips://...,\n"
      "caster://USER:PASSWORD@ADDRESS:PORT/MOUNT, file://PATH or sim://.\n"
      "Presets for --air-rate: {}.",
      preset_names()));
  const auto settings = Settings::read(command, kSettings, argc, argv);
  if (!settings) return std::nullopt;
  BaseOptions options{.receiver = settings->required("receiver").front().url(),
                      .outputs = read_outputs(*settings),
                      .position = read_position_options(*settings),
                      .api = read_api_options(*settings, kApiPort)};
  if (settings->print_if_asked()) return std::nullopt;
  return options;
}

}  // namespace navgauge
