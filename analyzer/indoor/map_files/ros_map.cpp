#include "analyzer/indoor/map_files/ros_map.hpp"

#include <yaml-cpp/yaml.h>

#include <algorithm>

#include "analyzer/formats/digest.hpp"
#include "analyzer/indoor/map_files/image_file.hpp"
#include "analyzer/indoor/map_files/map_backdrop.hpp"
#include "common/core/input_error.hpp"
#include "common/core/output_file.hpp"
#include "common/core/text.hpp"
#include "common/table/cell_text.hpp"
#include "common/table/input_file.hpp"
#include "common/table/line_reader.hpp"

namespace navgauge {
namespace {

constexpr double kUsualOccupiedAbove = 0.65;
constexpr double kUsualFreeBelow = 0.196;
constexpr std::int16_t kSavedUnknown = 205;
constexpr std::int16_t kSavedFree = 254;

class MapDescription {
 public:
  explicit MapDescription(const InputFile& file) : name_{file.name()} {
    constexpr std::size_t kMostBytes = 100'000;
    if (file.is_text()) {
      std::string text;
      LineReader lines{file.text(), name_};
      while (const auto line = lines.next()) {
        if (text.append(*line).append("\n").size() > kMostBytes) {
          throw InputError{
              "{}: it is over {} kB, too long to describe a map. Give the .yaml file of a ROS map.",
              name_, kMostBytes / 1000};
        }
      }
      try {
        root_ = YAML::Load(text);
      } catch (const YAML::Exception& error) {
        throw InputError{"{}: line {} is not YAML ({}). Give the .yaml file of a ROS map.", name_,
                         error.mark.line + 1, printable(error.msg)};
      }
    }
    if (!root_.IsMap())
      throw InputError{"{}: it describes no map. Give the .yaml file of a ROS map.", name_};
  }

  std::string text(const char* key, const char* fallback = nullptr) const {
    const YAML::Node node = root_[key];
    if (node && node.IsScalar()) return node.Scalar();
    if (fallback == nullptr || node)
      throw InputError{"{}: it gives no value for \"{}\". Add one.", name_, key};
    return fallback;
  }

  double number(const char* key, double least, double most,
                std::optional<double> fallback = {}) const {
    if (fallback && !root_[key]) return *fallback;
    const auto value = parse_number(text(key));
    if (!value || *value < least || *value > most) {
      throw InputError{"{}: \"{}\" is {}. Give a number from {} to {}, with a decimal point.",
                       name_,
                       key,
                       excerpt(text(key)),
                       least,
                       most};
    }
    return *value;
  }

  PlanarPose origin() const {
    std::vector<double> parts;
    if (const YAML::Node node = root_["origin"]; node && node.IsSequence()) {
      for (const auto& part : node) parts.push_back(parse_number(part.Scalar()).value_or(NAN));
    }
    const auto is_usable = [](double part) { return std::abs(part) <= kLargestCoordinateM; };
    if (parts.size() != 3 || !std::ranges::all_of(parts, is_usable) ||
        std::abs(parts[2]) > 2.01 * kPi) {
      throw InputError{
          "{}: \"origin\" is not [x, y, yaw]. Give metres and radians, like [-10, -10, 0].", name_};
    }
    return {{parts[0], parts[1]}, parts[2]};
  }

  /// What each grey level means.
  std::array<Occupancy, 256> meanings() const {
    const double occupied_above = number("occupied_thresh", 0, 1, kUsualOccupiedAbove);
    const double free_below = number("free_thresh", 0, occupied_above, kUsualFreeBelow);
    const auto negated = parse_yes_no(text("negate", "0"));
    if (!negated) throw InputError{"{}: \"negate\" is neither 0 nor 1. Give one of those.", name_};
    const std::string mode = to_lower(text("mode", "trinary"));
    if (!is_one_of(mode, "trinary|scale|raw"))
      throw InputError{"{}: \"mode\" is {}. Give trinary, scale or raw.", name_, excerpt(mode)};
    std::array<Occupancy, 256> all{};
    for (int level = 0; auto& meaning : all) {
      const double chance =
          mode == "raw" ? level / 100.0 : (*negated ? level : 255 - level) / 255.0;
      meaning = chance > occupied_above && chance <= 1 ? Occupancy::kOccupied
                : chance < free_below                  ? Occupancy::kFree
                                                       : Occupancy::kUnknown;
      ++level;
    }
    return all;
  }

 private:
  std::string name_;
  YAML::Node root_;
};

std::filesystem::path find_image(const InputFile& file, std::string named) {
  std::ranges::replace(named, '\\', '/');
  const std::filesystem::path folder = file.path().parent_path();
  // map_saver writes the path that the image had on the robot.
  for (const auto& path : {folder / named, folder / std::filesystem::path{named}.filename()}) {
    if (std::error_code unknown; is_regular_file(path, unknown)) return path;
  }
  throw InputError{"{}: its image {} is missing. Put it beside this file, or mend \"image\".",
                   file.name(), printable((folder / named).string())};
}

/// An image that was turned or shrunk has grey walls, which the usual threshold takes for unknown.
bool has_grey_walls(const GreyImage& image, const std::array<Occupancy, 256>& meanings) {
  constexpr std::int16_t kDarkerThanUnknown = 190;
  std::array<std::size_t, 256> counts{};
  for (const std::int16_t level : image.levels) {
    if (level != GreyImage::kTransparent && level < kDarkerThanUnknown)
      ++counts.at(static_cast<std::size_t>(level));
  }
  std::size_t walls = 0;
  std::size_t greys = 0;
  for (std::size_t level = 0; level < counts.size(); ++level) {
    if (meanings.at(level) == Occupancy::kOccupied) walls += counts.at(level);
    if (meanings.at(level) == Occupancy::kUnknown) greys += counts.at(level);
  }
  // Some tools paint all that is unknown in one middle grey.
  return meanings[0] == Occupancy::kOccupied && greys > 2 * walls &&
         greys > 2 * std::ranges::max(counts);
}

/// Whether the image has the three greys of ROS's map_saver, and no other.
bool is_from_map_saver(const GreyImage& image) {
  return std::ranges::find(image.levels, kSavedUnknown) != image.levels.end() &&
         std::ranges::find(image.levels, kSavedFree) != image.levels.end() &&
         std::ranges::all_of(image.levels, [](std::int16_t level) {
           return level == 0 || level == kSavedUnknown || level >= kSavedFree;
         });
}

}  // namespace

RosMap read_ros_map(const std::filesystem::path& path) {
  const InputFile file{path};
  const MapDescription description{file};
  const auto image_path = find_image(file, description.text("image"));
  const double cell_m = description.number("resolution", 0.005, 1);
  const PlanarPose origin = description.origin();
  auto meanings = description.meanings();
  const GreyImage image = read_grey_image(image_path);
  const bool is_saved = is_from_map_saver(image);
  // ROS 2 saves a free_thresh of 0.25, which takes in its own grey for unknown.
  if (is_saved && meanings[kSavedUnknown] == Occupancy::kFree)
    meanings[kSavedUnknown] = Occupancy::kUnknown;

  OccupancyMap map{{image.width, image.height, cell_m, origin}};
  map.cells.reserve(map.grid.size());
  for (int row = image.height - 1; row >= 0; --row) {
    for (int column = 0; column < image.width; ++column) {
      const std::int16_t level = image.levels[map.grid.index(column, row)];
      map.cells.push_back(level == GreyImage::kTransparent
                              ? Occupancy::kUnknown
                              : meanings.at(static_cast<std::size_t>(level)));
    }
  }
  Backdrop backdrop = map_backdrop(map);
  RosMap read{
      std::move(map), std::move(backdrop), {BackgroundDigest{file}.get(), digest_file(image_path)}};
  if (is_saved && meanings[kSavedFree] == Occupancy::kOccupied) {
    read.warnings.push_back(
        tr("{}: its \"negate\" makes white a wall, though the image has the usual white floor. "
           "Set it to 0.",
           file.name()));
  }
  if (has_grey_walls(image, meanings)) {
    read.warnings.push_back(
        tr("{}: most of the image's dark pixels are too pale for its \"occupied_thresh\", so they "
           "count as unknown and not as walls. If they are walls, lower it to 0.25.",
           file.name()));
  }
  return read;
}

std::filesystem::path map_image_path(std::filesystem::path path) {
  return path.replace_extension(".pgm");
}

void write_ros_map(const OccupancyMap& map, const std::filesystem::path& path) {
  OutputFile image{map_image_path(path)};
  // The greys of map_saver.
  image.write(encode_pgm(*map_backdrop(map, {0xFEFEFE, 0xCDCDCD, 0x000000}).image));
  YAML::Emitter name;
  name << map_image_path(path).filename().string();
  const auto& [position, yaw_rad] = map.grid.origin;
  OutputFile description{path};
  description.write(
      fmt::format("image: {}\nresolution: {}\norigin: [{:.6f}, {:.6f}, {:.6f}]\nnegate: 0\n"
                  "occupied_thresh: {}\nfree_thresh: {}\n",
                  name.c_str(), map.grid.cell_m, position.x_m, position.y_m, yaw_rad,
                  kUsualOccupiedAbove, kUsualFreeBelow));
  image.commit();
  description.commit();
}

}  // namespace navgauge
