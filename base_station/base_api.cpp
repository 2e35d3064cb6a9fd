#include "base_station/base_api.hpp"

#include <nlohmann/json.hpp>

#include "common/core/version.hpp"

namespace navgauge {
namespace {

Json output_json(const Output& output, Instant now) {
  Json json = output.link();
  json["air"] = nullptr;
  if (const auto& budget = output.budget()) {
    json["air"] = {{"bytes_per_s", budget->bytes_per_s()},
                   {"dropping", budget->losses(now)},
                   {"epochs_sent", budget->counts().epochs_sent},
                   {"epochs_dropped", budget->counts().epochs_dropped},
                   {"others_dropped", budget->counts().others_dropped}};
  }
  return json;
}

Json survey_json(const std::optional<SurveyProgress>& survey) {
  if (!survey) return nullptr;
  return {{"elapsed_s", survey->elapsed.count()},
          {"least_s", survey->goal.duration.count()},
          {"accuracy_m", nullable(survey->accuracy_m)},
          {"wanted_accuracy_m", survey->goal.accuracy_m}};
}

Json status_json(const Base& base) {
  const Instant now = Timer::Clock::now();
  Json links = Json::array({base.receiver()});
  for (const Output& output : base.outputs()) links.push_back(output_json(output, now));
  return {{"schema", 1},
          {"program", "navgauge-base"},
          {"version", version()},
          {"diagnosis", base.diagnose(now)},
          {"links", links},
          {"corrections", corrections_json(base.corrections(), now)},
          {"frames", base.counts().frames},
          {"bad_crc", base.counts().bad_crc},
          {"survey", survey_json(base.position().survey(now))}};
}

}  // namespace

std::vector<ApiRoute> base_routes(const Base& base) {
  return {{"GET", "/api/status",
           [&base](const Exchange& exchange) { reply_json(*exchange, status_json(base)); }}};
}

}  // namespace navgauge
