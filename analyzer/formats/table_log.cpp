// Tables with a place in each row: loggers' CSV files, spreadsheets, and TUM's and EuRoC's poses.

#include <algorithm>

#include "analyzer/formats/last_number_watch.hpp"
#include "analyzer/formats/log_columns.hpp"
#include "analyzer/formats/log_formats.hpp"
#include "analyzer/formats/orientation.hpp"
#include "analyzer/formats/table_qualities.hpp"
#include "analyzer/formats/table_times.hpp"
#include "analyzer/formats/table_yaws.hpp"
#include "common/core/text.hpp"
#include "common/table/position_columns.hpp"

namespace navgauge {
namespace {

std::string format_name(const TableReader& table) {
  if (is_tum_table(table)) return "tum";
  if (const TableColumn* x = table.find_column("x"); x != nullptr && x->title.starts_with("p_RS_R"))
    return "euroc";
  return table.layout().separator == '\0' ? "xlsx" : "csv";
}

class TableLogReader {
 public:
  TableLogReader(const InputFile& file, TableReader& table)
      : table_{table},
        builder_{file},
        times_{table},
        places_{table},
        qualities_{table},
        yaws_{table} {
    // No figure rests on the height, so it is not worth a question.
    const TableColumn* const height = table.find_column(places_.is_geodetic() ? "height" : "z");
    if (height != nullptr && height->rival.empty()) height_ = table.use(height->role->key);
    constexpr std::array kParts{"qx", "qy", "qz", "qw"};
    if (std::ranges::all_of(kParts, [&](const char* key) { return table.has(key); })) {
      for (const char* key : kParts) quaternion_.push_back(table.use(key));
    }
    const auto& titles = table.layout().titles;
    if (const auto title = std::ranges::find(titles, plain_word("set_aside"), plain_word);
        title != titles.end())
      set_aside_ = static_cast<std::size_t>(title - titles.begin());
    Log& log = builder_.log();
    log.format = format_name(table);
    log.is_table = log.format != "tum" && log.format != "euroc";
    log.simulated = file.head().starts_with(kSimulatedTableMark);
    log.laser_estimate = find_laser_estimate(file.head(), file.name());
    if (log.laser_estimate) log.warnings = laser_estimate_warnings(*log.laser_estimate);
  }

  Log read() && {
    read_rows();
    Log& log = builder_.log();
    log.clock = times_.finish(log);
    log.may_repeat_fixes = log.is_table && log.is_timed();
    if (quaternion_.empty()) yaws_.finish(log);
    qualities_.finish(builder_);
    if (const auto resolution_m = places_.resolution_m()) builder_.add_resolution(*resolution_m);
    if (!log.samples.empty()) warn_of_mistaken_units(log);
    if (unnormalised_ > 0) {
      log.warnings.push_back(
          tr("Quaternions that were not of length 1 were scaled to it: {}. Check that their four "
             "columns are the right ones.",
             unnormalised_));
    }
    if (unoriented_ > 0 && unoriented_ < log.samples.size()) {
      log.warnings.push_back(
          tr("Quaternions that are all zeros were taken for no orientation: {}.", unoriented_));
    }
    if (!no_trials_.empty()) {
      log.warnings.push_back(
          tr("Left out for being set aside, or for stating the target: {}, from line {} on.",
             counted(no_trials_.size(), "row"), no_trials_.front()));
    }
    std::ranges::copy(table_.warnings(), std::back_inserter(log.warnings));
    log.notes = table_.notes();
    return std::move(builder_).finish(tr("No row under the header has one."));
  }

 private:
  /// A logger that loses power and starts again leaves a torn row among thousands. In a short
  /// table, or where they are many, such rows are mistakes that the user must see.
  void read_rows() {
    constexpr std::size_t kGoodRowsForOneBad = 100;
    constexpr std::size_t kMostInARow = 5;
    std::exception_ptr first_in_a_row;
    std::size_t bad = 0;
    for (std::size_t in_a_row = 0;;) {
      try {
        if (!table_.next_row()) return;
        if (is_no_trial()) continue;
        if (is_cut_off() || !read_row()) builder_.skip_line(table_.row().line);
        in_a_row = 0;
      } catch (const BadRow&) {
        if (in_a_row++ == 0) first_in_a_row = std::current_exception();
        if (in_a_row > kMostInARow || ++bad * kGoodRowsForOneBad > builder_.log().samples.size())
          std::rethrow_exception(first_in_a_row);
        builder_.skip_line(table_.row().line);
      }
    }
  }

  /// A campaign's tables have this column, and people note the target under their trials.
  bool is_no_trial() {
    const CellRow& row = table_.row();
    const std::string_view reason = set_aside_ < row.cells.size() ? row.cells[set_aside_] : "";
    const bool is_set_aside = !is_blank(reason) && parse_yes_no(reason).value_or(true);
    const bool is_target = row.line <= kMostTrials &&
                           is_one_of(plain_word(row.cells.front()), "target|目标|目标点") &&
                           builder_.log().samples.size() > 1 && !has_named_rows_;
    has_named_rows_ =
        has_named_rows_ || (row.line <= kMostTrials && !is_target && !has_digit(row.cells.front()));
    if (is_set_aside || is_target) no_trials_.push_back(row.line);
    return is_set_aside || is_target;
  }

  bool is_cut_off() {
    const CellRow& row = table_.row();
    const bool is_short = row.is_unfinished && row.cells.size() < fewest_cells_;
    fewest_cells_ = std::min(fewest_cells_ == 0 ? SIZE_MAX : fewest_cells_, row.cells.size());
    return watch_.is_cut(row.cells.back(), row.is_unfinished) || is_short;
  }

  /// False if the row lacks its place or its time.
  bool read_row() {
    const auto place = places_.read();
    if (!place) return false;
    const auto [first, second] = *place;
    if (places_.is_geodetic() && first == 0 && second == 0) {
      builder_.count_without_fix();
      return true;
    }
    const auto time = times_.read();
    if (!time) return false;
    Sample sample{.time = *time, .position = SitePoint{first, second}};
    if (places_.is_geodetic()) sample.position = LatLon{first, second};
    const auto height_m = read_height_m();
    constexpr double kHighestGroundM = 9000;
    if (height_m && std::abs(*height_m) < kHighestGroundM) sample.height.emplace(*height_m);
    if (quaternion_.empty()) {
      sample.yaw_rad = yaws_.read();
      builder_.add(sample);
    } else {
      const auto part = [&](std::size_t i) { return table_.number(*quaternion_[i]).value_or(0); };
      const auto rotation = read_rotation({part(0), part(1), part(2), part(3)});
      if (rotation) sample.yaw_rad = yaw_rad_of(*rotation);
      builder_.add(sample, {height_m.value_or(0), rotation.value_or(Quaternion{})});
    }
    qualities_.take_row();
    return true;
  }

  std::optional<Quaternion> read_rotation(const Quaternion& written) {
    if (const auto rotation = as_rotation(written)) return rotation;
    // Loggers write zeros for no orientation.
    constexpr double kShortest = 1e-3;
    const double length = length_of(written);
    if (length < kShortest || !std::isfinite(length)) {
      ++unoriented_;
      return std::nullopt;
    }
    ++unnormalised_;
    return scaled_to_one(written);
  }

  std::optional<double> read_height_m() {
    if (height_ == nullptr) return std::nullopt;
    const auto height = table_.number(*height_);
    if (!height || !places_.is_scaled() || height_->unit != nullptr) return height;
    table_.explain(*height_, "mm");
    return *height / 1000;
  }

  static void warn_of_mistaken_units(Log& log) {
    if (log.is_geodetic()) {
      // There is only sea there. Simulators start at 0, 0, and stay close to it.
      const auto [lat, lon] = std::get<LatLon>(log.samples.front().position);
      if (std::abs(lat) < kPi / 2 && std::abs(lon) < kPi && std::hypot(lat, lon) > 0.1) {
        log.warnings.push_back(tr(
            "In degrees the log lies in the Gulf of Guinea. If its angles are radians, put (rad) "
            "after their titles, or :rad after their columns in --columns."));
      }
      return;
    }
    constexpr std::size_t kMoreThanTrials = 100;
    const auto start = std::get<SitePoint>(log.samples.front().position);
    const auto is_near = [&](const Sample& sample) {
      return distance(std::get<SitePoint>(sample.position), start) < 0.005;
    };
    if (log.samples.size() > kMoreThanTrials && norm(start) > 1 && norm(start) < 200 &&
        std::ranges::all_of(log.samples, is_near)) {
      log.warnings.push_back(
          tr("In metres the robot moves less than 5 mm. If x and y are degrees, give --columns "
             "lon=x,lat=y."));
    }
  }

  TableReader& table_;
  LogBuilder builder_;
  TableTimes times_;
  PositionColumns places_;
  TableQualities qualities_;
  TableYaws yaws_;
  const TableColumn* height_ = nullptr;
  std::vector<const TableColumn*> quaternion_;
  std::size_t set_aside_ = SIZE_MAX;
  bool has_named_rows_ = false;
  std::vector<std::size_t> no_trials_;
  LastNumberWatch watch_;
  std::size_t fewest_cells_ = 0;
  std::size_t unnormalised_ = 0;
  std::size_t unoriented_ = 0;
};

}  // namespace

bool is_table_log(const InputFile& file) { return open_log_table(file, {}).has_value(); }

Log read_table_log(const InputFile& file, const ReadOptions& options) {
  TableReader table = open_log_table(file, options.columns).value();
  if (!PositionColumns::are_in(table)) {
    table.ask(
        table.layout().has_header
            ? tr("no columns are named lat and lon, or x and y. Say which they are by title or "
                 "number, like --columns time=1,lat=2,lon=3.")
            : tr("it has no header that names its columns. Add one, or list them in order, "
                 "like --columns time,lat,lon or --columns time,x,y."));
  }
  return TableLogReader{file, table}.read();
}

}  // namespace navgauge
