#pragma once

#include <filesystem>

#include "common/gnss/ubx_reader.hpp"
#include "common/link/worker.hpp"
#include "common/receiver_setup/configurator.hpp"

namespace navgauge {

struct PositionOptions {
  /// With it the receiver is configured; without, it is only checked.
  std::optional<ReceiverMake> make;
  std::optional<Ecef> given;
  SurveyGoal survey;
  std::optional<std::filesystem::path> site_file;
};

struct SurveyProgress {
  std::chrono::seconds elapsed{};
  std::optional<double> accuracy_m;
  SurveyGoal goal;
};

/// Settles where the base says it is: as given, as saved for the site, or by a survey-in whose
/// result it saves. It then checks that the receiver sends just that.
class BasePosition {
 public:
  /// Throws InputError if the site cannot be read or saved, or contradicts the given position.
  BasePosition(EventLoop& loop, PositionOptions options, const UbxStatus& ubx,
               std::function<void(Bytes)> write);

  void on_link(bool up);
  void on_bytes(Bytes bytes);

  /// The receiver has sent this position.
  void on_station(const Ecef& antenna, Instant now);

  /// Call about once a second.
  void supervise(bool corrections_are_flowing, Instant now);

  /// Nothing unless a survey is under way.
  std::optional<SurveyProgress> survey(Instant now) const;

  /// "configuration_failed", "surveying", "wrong_base_position" and "site_not_saved".
  void diagnose(Instant now, Findings& findings) const;

 private:
  bool survey_is_complete(Instant now) const;
  void save();

  PositionOptions options_;
  const UbxStatus& ubx_;
  std::optional<Ecef> wanted_;
  std::optional<double> error_m_;
  std::optional<Configurator> configurator_;
  /// Counts of NAV-SVIN: when the commands were last being sent, and at the last supervision.
  std::uint64_t stale_reports_ = 0;
  std::uint64_t seen_reports_ = 0;
  Instant next_log_;
  std::optional<std::string> save_failure_;
  Timer retry_;
  Worker worker_;
};

}  // namespace navgauge
