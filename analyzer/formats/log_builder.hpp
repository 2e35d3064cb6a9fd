#pragma once

#include "analyzer/formats/log.hpp"
#include "common/table/input_file.hpp"
#include "common/track/fix.hpp"

namespace navgauge {

/// Eleven days at 20 Hz.
constexpr std::size_t kMostFixes = 20'000'000;

/// A longer table is a track, and no list of trials.
constexpr std::size_t kMostTrials = 300;

/// What every format's reader fills, and the checks that they share.
class LogBuilder {
 public:
  /// `name` is for messages; `file_bytes` only hints at the number of fixes.
  LogBuilder(std::string name, std::uint64_t file_bytes, std::size_t most_fixes = kMostFixes);
  explicit LogBuilder(const InputFile& file) : LogBuilder{file.name(), file.stored_bytes()} {}

  /// For the reader to set all but the samples.
  Log& log() { return log_; }

  /// Throws InputError past the most fixes that a log may hold.
  void add(const Sample& sample);

  /// For all the samples of a log, or for none.
  void add(const Sample& sample, const SpatialPose& pose);

  /// Dates earlier fixes once the receiver tells the date, and notes changes of base.
  void add(const Fix& fix);

  /// Counts a row that holds no usable fix.
  void skip_line(std::size_t number);

  /// Counts a row that says that there was no fix.
  void count_without_fix() { ++without_fix_; }

  /// Takes such rows out again. `unfixed` has an entry for each sample.
  void remove_without_fix(const std::vector<bool>& unfixed);

  /// Notes the step of a sample's last digit.
  void add_resolution(double resolution_m);

  /// What the next fix is read against.
  struct Seam {
    UtcTime time;
    bool dated = false;
    std::optional<int> base_id;
  };

  /// Forgets the samples so far, of which there is at least one, and all that was counted of them.
  Seam cut();

  /// Adds what `later` got after its cut. False, with nothing added, unless that gives the same as
  /// adding its fixes here.
  bool append(const Seam& seam, const LogBuilder& later);

  /// Puts the samples in order and adds the common warnings. With no samples it throws an
  /// InputError that ends in `if_empty`.
  Log finish(std::string_view if_empty) &&;

 private:
  void date_earlier_samples(UtcTime first_dated);
  void separate_restarts();
  void order_by_time();
  std::size_t remove(const std::vector<bool>& unwanted);

  std::string name_;
  std::size_t most_fixes_;
  Log log_;
  std::optional<std::size_t> first_skipped_line_;
  bool dated_ = false;
  std::optional<int> base_id_;
  std::size_t base_changes_ = 0;
  std::size_t without_fix_ = 0;
};

}  // namespace navgauge
