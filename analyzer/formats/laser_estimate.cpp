#include "analyzer/formats/laser_estimate.hpp"

#include <algorithm>
#include <numeric>
#include <ranges>

#include "common/core/input_error.hpp"
#include "common/core/text.hpp"

namespace navgauge {
namespace {

constexpr std::string_view kMark = "# Localized from a laser by NavGauge:";

/// The comment must lie within the head of a file, and fit a spreadsheet's cell.
constexpr std::size_t kMostStretches = 1000;
constexpr std::size_t kMostListedStretches = 20;

using Stretches = std::vector<std::pair<double, double>>;

/// Joins those that are nearest in time, which gives up the fewest good poses.
Stretches at_most(std::size_t count, const Stretches& stretches) {
  if (stretches.size() <= count) return stretches;
  std::vector<std::size_t> starts(stretches.size() - 1);
  std::iota(starts.begin(), starts.end(), 1);
  std::ranges::stable_sort(starts, std::greater{}, [&](std::size_t i) {
    return stretches[i].first - stretches[i - 1].second;
  });
  starts.resize(count - 1);
  std::ranges::sort(starts);
  Stretches joined{{stretches.front().first, stretches.back().second}};
  for (const std::size_t start : starts) {
    joined.back().second = stretches[start - 1].second;
    joined.emplace_back(stretches[start].first, stretches.back().second);
  }
  return joined;
}

}  // namespace

bool LaserEstimate::is_lost_at(double time_s) const {
  // The comment rounds its times.
  constexpr double kSlackS = 0.006;
  return std::ranges::any_of(lost_s, [&](const auto& stretch) {
    return time_s > stretch.first - kSlackS && time_s < stretch.second + kSlackS;
  });
}

std::string laser_estimate_comment(const LaserEstimate& estimate) {
  std::string text = fmt::format(
      "{} sigma_m={:.4f} worst_sigma_m={:.4f} sigma_deg={:.3f} lost_scans={}", kMark,
      estimate.sigma_m, estimate.worst_sigma_m, estimate.sigma_deg, estimate.lost_scans);
  if (estimate.jumps > 0) text += fmt::format(" jumps={}", estimate.jumps);
  if (estimate.fits_poorly) text += " fit=poor";
  for (const auto& [from_s, to_s] : at_most(kMostStretches, estimate.lost_s))
    text += fmt::format(" lost_s={:.2f}:{:.2f}", from_s, to_s);
  return text + '\n';
}

std::optional<LaserEstimate> find_laser_estimate(std::string_view head, std::string_view name) {
  const std::size_t start = head.find(kMark);
  if (start == std::string_view::npos) return std::nullopt;
  head.remove_prefix(start + kMark.size());
  const auto number = [&](std::string_view text) {
    const auto value = parse_number(text);
    if (!value || *value < 0 || *value > 1e12) {
      throw InputError{"{}: the comment that gives its uncertainty is damaged. Localize it again.",
                       name};
    }
    return *value;
  };
  // A spreadsheet pads the line with separators.
  const auto words = split(head.substr(0, head.find_first_of("\r\n,;\t\"")), ' ');
  const auto value_of = [&](std::string_view key) {
    const auto word =
        std::ranges::find_if(words, [&](std::string_view each) { return each.starts_with(key); });
    return number(word == words.end() ? "" : word->substr(key.size()));
  };
  LaserEstimate estimate{value_of("sigma_m="), value_of("worst_sigma_m="), value_of("sigma_deg="),
                         static_cast<std::size_t>(value_of("lost_scans="))};
  constexpr std::string_view kLost = "lost_s=";
  for (const std::string_view word : words) {
    if (word == "fit=poor") estimate.fits_poorly = true;
    if (word.starts_with("jumps=")) estimate.jumps = static_cast<std::size_t>(value_of("jumps="));
    if (!word.starts_with(kLost)) continue;
    const auto ends = split(word.substr(kLost.size()), ':');
    estimate.lost_s.emplace_back(number(ends.front()), number(ends.back()));
  }
  return estimate;
}

std::vector<std::string> laser_estimate_warnings(const LaserEstimate& estimate) {
  std::vector<std::string> warnings{
      tr("This track was estimated from a laser and a map, and is not a calibrated measurement. "
         "Its estimated standard uncertainty is {:.3f} m ({:.3f} m at worst) and {:.2f}°, without "
         "the errors of the map itself.",
         estimate.sigma_m, estimate.worst_sigma_m, estimate.sigma_deg)};
  if (estimate.fits_poorly) {
    warnings.push_back(
        tr("The scans fit the map poorly, so the error may be far above that uncertainty. Check "
           "the map's resolution, that it is up to date, and the laser's mounting."));
  }
  if (estimate.jumps > 0) {
    warnings.push_back(
        tr("Jumps of the track that the wheels do not explain: {}.", estimate.jumps));
  }
  if (estimate.lost_scans == 0) return warnings;
  std::string stretches;
  for (const auto& [from_s, to_s] : std::views::take(estimate.lost_s, kMostListedStretches))
    stretches += fmt::format("{}{:.1f}–{:.1f}", stretches.empty() ? "" : ", ", from_s, to_s);
  if (estimate.lost_s.size() > kMostListedStretches) stretches += ", …";
  warnings.push_back(
      tr("The localization was lost for {}, at {} s after the first scan. The poses there may be "
         "wrong by any amount, so no test measures the robot by them.",
         counted(estimate.lost_scans, "scan"), stretches));
  return warnings;
}

}  // namespace navgauge
