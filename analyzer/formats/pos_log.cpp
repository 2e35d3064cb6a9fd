// RTKLIB's solution files: "%" comments, a line that names the columns, then one epoch a line.

#include <algorithm>
#include <array>
#include <span>

#include "analyzer/formats/log_builder.hpp"
#include "analyzer/formats/log_formats.hpp"

#include "common/core/input_error.hpp"
#include "common/core/text.hpp"
#include "common/table/line_reader.hpp"
#include "common/table/time_text.hpp"

namespace navgauge {
namespace {

using namespace std::chrono_literals;
using Words = std::span<const std::string_view>;

enum class Form { kDegrees, kDegreesMinutesSeconds, kEcef, kBaseline };

constexpr std::array<std::pair<std::string_view, Form>, 4> kFirstColumns{{
    {"latitude(deg)", Form::kDegrees},
    {"latitude(d'", Form::kDegreesMinutesSeconds},
    {"x-ecef(m)", Form::kEcef},
    {"e-baseline(m)", Form::kBaseline},
}};

constexpr std::size_t kTimeWords = 2;

bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

std::optional<Form> form_named_in(std::string_view line) {
  if (!trim(line).starts_with('%')) return std::nullopt;
  for (const auto& [name, form] : kFirstColumns) {
    if (contains(line, name)) return form;
  }
  return std::nullopt;
}

void split_words(std::string_view line, std::vector<std::string_view>& words) {
  constexpr std::size_t kMostNeeded = 12;
  const auto separates = [](char c) { return c == ' ' || c == ',' || c == ';' || c == '\t'; };
  words.clear();
  for (const auto* at = line.begin(); words.size() < kMostNeeded;) {
    const auto* const start = std::find_if_not(at, line.end(), separates);
    if (start == line.end()) break;
    at = std::find_if(start, line.end(), separates);
    words.emplace_back(start, at);
  }
}

std::optional<double> read_angle_deg(Words words) {
  double angle_deg = 0;
  double unit_deg = 1;
  for (const std::string_view word : words) {
    const auto part = parse_number(word);
    if (!part) return std::nullopt;
    angle_deg += std::abs(*part) * unit_deg;
    unit_deg /= 60;
  }
  return words[0].starts_with('-') ? -angle_deg : angle_deg;  // "-0 30 00" is negative too
}

/// Latitude, longitude and height in three words, or in seven with minutes and seconds.
std::optional<Geodetic> read_geodetic(Words words) {
  const std::size_t parts = words.size() / 2;
  const auto lat_deg = read_angle_deg(words.first(parts));
  const auto lon_deg = read_angle_deg(words.subspan(parts, parts));
  const auto height_m = parse_number(words.back());
  if (!lat_deg || !lon_deg || !height_m) return std::nullopt;
  return Geodetic{*lat_deg, *lon_deg, *height_m};
}

std::optional<Quality> read_quality(std::string_view word) {
  // From 1: fixed, float, SBAS, DGPS, single, PPP, dead reckoning.
  constexpr std::array kQualities{Quality::kFixed,  Quality::kFloat, Quality::kDgps, Quality::kDgps,
                                  Quality::kSingle, Quality::kOther, Quality::kOther};
  const double code = parse_number(word).value_or(0);
  if (code < 1 || code > kQualities.size()) return std::nullopt;
  return kQualities.at(static_cast<std::size_t>(code) - 1);
}

class PosReader {
 public:
  explicit PosReader(const InputFile& file) : file_{file}, builder_{file} {}

  Log read() && {
    builder_.log().format = "pos";
    LineReader lines{file_.text(), file_.name()};
    while (const auto untrimmed = lines.next()) {
      const std::string_view line = trim(*untrimmed);
      if (line.starts_with('%')) {
        read_comment(line, lines.number());
      } else if (!line.empty()) {
        read_epoch(line, lines.number(), lines.is_unfinished());
      }
    }
    return std::move(builder_).finish(
        tr("RTKLIB found no solution, or the rows do not match the header."));
  }

 private:
  void read_comment(std::string_view line, std::size_t number) {
    if (contains(line, "=Tokyo")) {
      throw InputError{"{}, line {}: it is on the Tokyo datum. Write it again on WGS 84.",
                       file_.name(), number};
    }
    if (const auto colon = line.find(':'); contains(line.substr(0, colon), "ref pos")) {
      read_reference(line.substr(colon + 1));
    }
    const auto form = form_named_in(line);
    if (!form) return;
    form_ = form;
    split_words(line.substr(1), words_);
    time_system_ = words_.front();
    if (time_system_ != "GPST" && time_system_ != "UTC" && time_system_ != "JST") {
      throw InputError{"{}, line {}: the time system {} is unknown. Write the file in GPST or UTC.",
                       file_.name(), number, excerpt(time_system_)};
    }
    if (form == Form::kBaseline && !reference_) {
      throw InputError{
          "{}, line {}: it holds baselines but no \"% ref pos\" line. Write it with its header, or "
          "as latitude and longitude.",
          file_.name(), number};
    }
  }

  void read_reference(std::string_view text) {
    split_words(text, words_);
    const auto position =
        words_.size() == 3 || words_.size() == 7 ? read_geodetic(words_) : std::nullopt;
    if (!position || !is_on_earth(*position)) return;
    if (reference_ && distance(to_ecef(reference_->origin()), to_ecef(*position)) > 0.001) {
      if (++builder_.log().base_changes == 1)
        builder_.log().warnings.push_back(
            tr("The base position changed during the log. Positions before and after may not share "
               "one frame."));
    }
    reference_.emplace(*position);
  }

  void read_epoch(std::string_view line, std::size_t number, bool is_unfinished) {
    split_words(line, words_);
    const bool is_cut = is_unfinished && words_.size() < words_before_;
    words_before_ = words_.size();
    const std::size_t position_words = form_ == Form::kDegreesMinutesSeconds ? 7 : 3;
    const bool whole = form_ && !is_cut && words_.size() > kTimeWords + position_words;
    const auto time = whole ? read_time() : std::nullopt;
    const auto position =
        whole ? read_position(Words{words_}.subspan(kTimeWords, position_words)) : std::nullopt;
    const auto quality = whole ? read_quality(words_[kTimeWords + position_words]) : std::nullopt;
    if (!time || !position || !quality || !is_on_earth(*position)) {
      builder_.skip_line(number);
      return;
    }
    builder_.add(Sample{.time = *time,
                        .position = LatLon{position->lat_deg, position->lon_deg},
                        .height = PackedHeight{position->ellipsoid_height_m},
                        .quality = *quality});
    if (form_ == Form::kDegrees) {
      constexpr double kMetresPerDegree = 111'120;
      const std::string_view latitude = words_[kTimeWords];
      const auto decimals = latitude.size() - std::min(latitude.find('.'), latitude.size() - 1) - 1;
      builder_.add_resolution(kMetresPerDegree / std::pow(10, decimals));
    }
  }

  /// A date and a time of day, or a GPS week and its second, in the header's time system.
  std::optional<UtcTime> read_time() const {
    Microseconds since_gps_epoch{};
    if (const auto week = parse_integer(words_[0])) {
      const double second = parse_number(words_[1]).value_or(-1);
      if (*week < 0 || *week > 9999 || second < 0 || second > 604'800) return std::nullopt;
      since_gps_epoch = std::chrono::weeks{*week} + from_seconds(second);
    } else {
      const auto day = parse_date(words_[0]).value_or(DateReadings{}).sure();
      const auto time_of_day = parse_time_of_day(words_[1]);
      if (!day || !time_of_day) return std::nullopt;
      since_gps_epoch = *day - kGpsEpoch + *time_of_day;
    }
    if (time_system_ == "GPST") return to_utc(GpsTime{since_gps_epoch});
    return to_utc(UnixTime{kGpsEpoch.time_since_epoch() + since_gps_epoch -
                           (time_system_ == "JST" ? 9h : 0h)});
  }

  std::optional<Geodetic> read_position(Words words) const {
    if (form_ == Form::kDegrees || form_ == Form::kDegreesMinutesSeconds)
      return read_geodetic(words);
    const auto x_m = parse_number(words[0]);
    const auto y_m = parse_number(words[1]);
    const auto z_m = parse_number(words[2]);
    if (!x_m || !y_m || !z_m) return std::nullopt;
    return form_ == Form::kEcef ? to_geodetic({*x_m, *y_m, *z_m})
                                : reference_->to_geodetic({*x_m, *y_m}, *z_m);
  }

  const InputFile& file_;
  LogBuilder builder_;
  std::optional<Form> form_;
  std::string time_system_;
  std::optional<SiteFrame> reference_;
  std::vector<std::string_view> words_;
  std::size_t words_before_ = 0;
};

}  // namespace

bool is_pos_log(const InputFile& file) {
  return std::ranges::any_of(file.head_lines(),
                             [](std::string_view line) { return form_named_in(line).has_value(); });
}

Log read_pos_log(const InputFile& file, const ReadOptions& /*options*/) {
  return PosReader{file}.read();
}

}  // namespace navgauge
