#include "common/core/input_error.hpp"
#include "common/gnss/rtcm_framer.hpp"
#include "common/gnss/rtcm_messages.hpp"
#include "common/link/pacer.hpp"
#include "common/sim/base_model.hpp"
#include "common/sim/simulation.hpp"

namespace navgauge {
namespace {

Scenario read_scenario(const Url& url) {
  Scenario scenario;
  std::vector<std::string_view> keys{"speed"};
  for (const ScenarioSetting& setting : scenario_settings()) {
    keys.push_back(setting.name);
    if (const auto value = url.option(setting.name)) {
      setting.apply(scenario, *value, fmt::format("sim:// option {}", setting.name));
    }
  }
  url.allow_only(keys);
  return scenario;
}

/// A base's receiver, which never ends.
class SimulatedBase final : public Stream {
 public:
  explicit SimulatedBase(const StreamRequest& request)
      : on_bytes_{request.handlers.on_bytes},
        scenario_{read_scenario(request.url)},
        pacer_{request, "simulating a base", [this] { return step(); }} {}

  void write(Bytes /*message*/) override {}

 private:
  std::optional<double> step() {
    if (!scenario_.in_outage(to_seconds(elapsed_)))
      on_bytes_(simulate_base_epoch(scenario_, elapsed_));
    return to_seconds(++elapsed_);
  }

  std::function<void(Bytes)> on_bytes_;
  Scenario scenario_;
  std::chrono::seconds elapsed_{0};
  Pacer pacer_;
};

/// A receiver on a driving robot. It holds its RTK fix only while observations are written to it.
class SimulatedRover final : public Stream {
 public:
  explicit SimulatedRover(const StreamRequest& request)
      : on_bytes_{request.handlers.on_bytes},
        simulation_{read_scenario(request.url)},
        framer_{[this](Bytes frame) {
          if (read_time_of_week(frame)) simulation_.receive_corrections();
        }},
        pacer_{request, "simulating a robot", [this] { return step(); }} {}

  void write(Bytes message) override { framer_.push(message); }

 private:
  std::optional<double> step() {
    if (simulation_.finished()) return std::nullopt;
    on_bytes_(as_bytes(simulation_.next_epoch().sentences));
    return simulation_.time_s();
  }

  std::function<void(Bytes)> on_bytes_;
  Simulation simulation_;
  RtcmFramer framer_;
  Pacer pacer_;
};

}  // namespace

std::unique_ptr<Stream> open_simulator(const StreamRequest& request) {
  const Url& url = request.url;
  if (request.role == StreamRole::kCorrectionsOut) {
    throw InputError{"{}: the simulator is no output. Give it as the --receiver.", url.shown};
  }
  const bool is_rover = request.role == StreamRole::kRoverReceiver;
  const std::string_view part = is_rover ? "rover" : "base";
  if (!url.target.empty() && url.target != part) {
    throw InputError{
        "{}: here the simulator plays a {}. Write sim:// or sim://{}, then ?key=value&key=value.",
        url.shown, part, part};
  }
  if (is_rover) return std::make_unique<SimulatedRover>(request);
  return std::make_unique<SimulatedBase>(request);
}

}  // namespace navgauge
