#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>

#include "common/gnss/day_tracker.hpp"
#include "common/gnss/nmea_fields.hpp"
#include "common/track/fix.hpp"

namespace navgauge {

using FixHandler = std::function<void(const Fix&)>;

/// The address of the sentence by which the simulator marks its output.
constexpr std::string_view kSimulatorAddress = "PNVGSIM";

/// Gathers the sentences of each epoch into one Fix, which it hands on when the next epoch begins.
/// VTG, HDT and THS carry no time and belong to the GGA or RMC before them.
class NmeaEpochs {
 public:
  explicit NmeaEpochs(FixHandler on_fix) : on_fix_{std::move(on_fix)} {}

  /// Takes the text between `$` and `*` of a sentence with a good checksum.
  void add(std::string_view body);

  /// Hands on the open epoch.
  void flush();

  /// Sentences whose checksum held but whose fields make no sense.
  std::uint64_t malformed() const { return malformed_; }
  bool simulated() const { return simulated_; }

 private:
  enum class Source { kNone, kRmc, kGga };

  struct Epoch {
    Microseconds time_of_day{};
    std::optional<Day> day;
    Source source = Source::kNone;
    bool has_position = false;
    Fix fix;
  };

  struct Sigmas {
    Microseconds time_of_day{};
    std::optional<double> north_m;
    std::optional<double> east_m;
    std::optional<double> up_m;
  };

  void read_gga(NmeaFields& fields);
  void read_rmc(NmeaFields& fields);
  void read_gst(NmeaFields& fields);
  void read_vtg(NmeaFields& fields);
  void read_zda(NmeaFields& fields);
  void read_hdt(NmeaFields& fields);
  void read_ths(NmeaFields& fields);

  Epoch& epoch_at(Microseconds time_of_day);
  void attach_sigmas();

  FixHandler on_fix_;
  DayTracker days_;
  std::optional<Epoch> open_;
  std::optional<Sigmas> sigmas_;
  std::uint64_t malformed_ = 0;
  bool simulated_ = false;
};

}  // namespace navgauge
