#pragma once

#include <functional>
#include <optional>

#include "common/core/bytes.hpp"
#include "common/geo/site_frame.hpp"
#include "common/gnss/epoch_assembler.hpp"

namespace navgauge {

/// NAV-RELPOSNED: from the base's antenna to the rover's. Alone it gives no place and no date.
struct Baseline {
  Microseconds gps_time_of_week{};
  double north_m = 0;
  double east_m = 0;
  double down_m = 0;
  Quality quality = Quality::kOther;
  /// The base is a second antenna on the robot, so the vector is a heading and not a position.
  bool moving_base = false;
};

/// NAV-SVIN.
struct SurveyState {
  std::chrono::seconds elapsed{};
  double accuracy_m = 0;
  Ecef mean;
  bool valid = false;
  bool active = false;
};

/// What a u-blox receiver has said besides its fixes.
struct UbxStatus {
  std::optional<SurveyState> survey;
  std::uint64_t survey_reports = 0;
  /// From RXM-RTCM.
  std::uint64_t corrections_taken = 0;
  std::uint64_t corrections_refused = 0;
};

/// Reads u-blox UBX frames into their epochs.
class UbxReader {
 public:
  explicit UbxReader(EpochAssembler& epochs) : epochs_{epochs} {}

  /// Takes a whole frame. False if its fields make no sense.
  bool read(Bytes frame);

  void on_baseline(std::function<void(const Baseline&)> handler) {
    on_baseline_ = std::move(handler);
  }
  const UbxStatus& status() const { return status_; }

 private:
  bool read_pvt(Bytes payload);
  bool read_high_precision(Bytes payload);
  bool read_baseline(Bytes payload);
  void read_survey(Bytes payload);
  Account& account_at(std::chrono::milliseconds time_of_week);

  EpochAssembler& epochs_;
  std::function<void(const Baseline&)> on_baseline_;
  UbxStatus status_;
  /// Only NAV-PVT tells UTC; the others are placed by their distance in GPS time from the last one.
  /// Until then GPS time is taken to be 18 s ahead, as it has been since 2017.
  std::chrono::milliseconds known_time_of_week_{18'000};
  Microseconds known_time_of_day_{};
};

}  // namespace navgauge
