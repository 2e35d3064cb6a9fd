#include <nlohmann/json.hpp>

#include "analyzer/report/outputs.hpp"

namespace navgauge {
namespace {

using Json = nlohmann::ordered_json;

struct ToJson {
  Json operator()(std::monostate /*undefined*/) const { return nullptr; }
  Json operator()(Figures::EmptyList /*list*/) const { return Json::array(); }

  template <typename Plain>
  Json operator()(const Plain& value) const {
    return value;
  }
};

}  // namespace

std::string render_json(const Report& report) {
  Json json{{"schema", report.schema},
            {"software", report.software},
            {"simulated", report.simulated},
            {"warnings", report.warnings}};
  for (const auto& [key, value] : report.figures.entries())
    json[Json::json_pointer{key}] = std::visit(ToJson{}, value);
  // A file name need not be UTF-8.
  return json.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

}  // namespace navgauge
