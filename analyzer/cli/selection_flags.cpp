#include "analyzer/cli/selection_flags.hpp"

#include "common/core/text.hpp"

namespace navgauge {

void SelectionFlags::declare(CommandLine& command) {
  command.optional(
      {"--origin", "LAT,LON[,H]", "Where x = 0, y = 0 is (default: the first usable fix)"},
      origin_);
  command.optional({"--time", "FROM:TO", "Only these seconds after the log's first position"},
                   time_);
  command.optional({"--min-quality", "QUALITY", "fixed (default), float, dgps or single"},
                   min_quality_);
}

SelectionOptions SelectionFlags::read() const {
  SelectionOptions options{.time_s = read_interval(time_, "--time").value_or(Interval{})};
  if (origin_) {
    const Geodetic origin = parse_geodetic(*origin_, "--origin", 0);
    options.origin = GivenOrigin{{origin.lat_deg, origin.lon_deg}};
    if (split(*origin_, ',').size() == 3) options.origin->height_m = origin.ellipsoid_height_m;
  }
  if (min_quality_) {
    options.min_quality = parse_quality(
        read_choice(min_quality_, "--min-quality", {"fixed", "float", "dgps", "single", "other"}));
  }
  return options;
}

}  // namespace navgauge
