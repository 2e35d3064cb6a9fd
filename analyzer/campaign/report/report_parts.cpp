#include "analyzer/campaign/report/report_parts.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "analyzer/campaign/figure_text.hpp"
#include "common/core/text.hpp"
#include "common/core/version.hpp"

namespace navgauge {
namespace {

bool departs(std::span<const Departure> departures, Standard standard) {
  return std::ranges::count(departures, standard, &Departure::standard) > 0;
}

std::string departure_warning(const Departure& departure) {
  return tr("Not per {}: {}", clause_text(departure.standard, departure.clause), departure.text);
}

}  // namespace

Report start_campaign_report(std::string_view schema, std::string title, bool simulated) {
  Report report{.schema = fmt::format("navgauge.{}/1", schema),
                .title = std::move(title),
                .software = fmt::format("NavGauge {}", version()),
                .simulated = simulated};
  if (simulated) {
    report.warnings.push_back(tr("SIMULATED DATA: these figures describe no real robot."));
    ++report.grave_warnings;
  }
  return report;
}

void add_warnings(Report& report, const CampaignResult& result, std::string_view prefix) {
  const auto add = [&](std::string_view text) {
    report.warnings.push_back(fmt::format("{}{}", prefix, text));
  };
  for (const TestResult& test : result.tests) {
    if (!test.void_figures) continue;
    add(tr("{}: a log or a table of this test is unfit for it. See the warnings below.",
           test.entry.name));
    std::rotate(report.warnings.begin() + static_cast<std::ptrdiff_t>(report.grave_warnings++),
                report.warnings.end() - 1, report.warnings.end());
  }
  std::ranges::for_each(result.warnings, add);
  for (const Departure& departure : result.departures) add(departure_warning(departure));
  // What several tests have in common is said once.
  std::vector<std::pair<std::string, std::vector<std::string_view>>> shared;
  for (const TestResult& test : result.tests) {
    std::vector<std::string> texts = test.warnings;
    std::ranges::transform(test.departures, std::back_inserter(texts), departure_warning);
    for (const std::string& text : texts) {
      auto known =
          std::ranges::find_if(shared, [&](const auto& each) { return each.first == text; });
      if (known == shared.end()) known = shared.insert(known, {text, {}});
      if (std::ranges::count(known->second, test.entry.name) == 0)
        known->second.push_back(test.entry.name);
    }
  }
  for (const auto& [text, names] : shared)
    add(tr("{}: {}", fmt::format("{}", fmt::join(names, ", ")), text));
}

std::string campaign_subject(const Campaign& campaign) {
  const Values& robot = campaign.robot();
  const std::string name = robot.has("name") ? robot.text("name") : campaign.file.string();
  return printable(robot.has("firmware") ? tr("{}, firmware {}", name, robot.text("firmware"))
                                         : name);
}

std::string test_pointer(const TestResult& test) {
  std::string pointer = "/tests/";
  for (const char c : test.entry.name)
    pointer += c == '~' ? "~0" : c == '/' ? "~1" : std::string(1, c);
  return pointer;
}

void set_estimate(Figures& figures, const std::string& key, const Estimate& estimate) {
  figures.set_number(key + "/value", estimate.value);
  figures.set_number(key + "/uncertainty", estimate.uncertainty());
  const bool bounded = estimate.uncertainty().has_value();
  figures.set_number(
      key + "/sampling_uncertainty",
      bounded ? std::optional{std::max(estimate.sampling->below, estimate.sampling->above)}
              : std::nullopt);
  figures.set_number(key + "/equipment_uncertainty",
                     estimate.value ? std::optional{estimate.equipment} : std::nullopt);
}

void set_inputs(Figures& figures, std::span<const CampaignInput> inputs) {
  for (std::size_t i = 0; i < inputs.size(); ++i) {
    const std::string key = fmt::format("/inputs/{}/", i);
    figures.set_text(key + "path", inputs[i].path);
    figures.set_text(key + "format", inputs[i].format);
    figures.set_count(key + "bytes", inputs[i].bytes);
    figures.set_text(key + "sha256", inputs[i].sha256);
  }
}

Table inputs_table(std::span<const CampaignInput> inputs, const std::filesystem::path& folder) {
  Table table{{tr("File"), "SHA-256"}, "ll"};
  for (const CampaignInput& input : inputs)
    table.rows.push_back(
        {printable(std::filesystem::path{input.path}.lexically_proximate(folder).string()),
         input.sha256});
  return table;
}

std::vector<const TestResult*> find_tests(
    const CampaignResult& result, Standard standard, std::string_view kind,
    std::initializer_list<std::pair<std::string_view, std::string_view>> settings) {
  std::vector<const TestResult*> found;
  for (const TestResult& test : result.tests) {
    const auto has = [&](const auto& setting) {
      return test.entry.settings.text(setting.first) == setting.second;
    };
    if (test.entry.kind->key == kind && test.entry.follows(standard) && test.done > 0 &&
        std::ranges::all_of(settings, has))
      found.push_back(&test);
  }
  return found;
}

bool is_per_standard(const CampaignResult& result, const TestResult& test, Standard standard) {
  return !departs(test.departures, standard) && !departs(result.departures, standard);
}

std::string standard_cell(const TestResult& test, Standard standard, const FigureSpec& spec,
                          const Estimate& estimate) {
  return estimate_text(spec, estimate) + (departs(test.departures, standard) ? " *" : "");
}

Note standard_tables_note() {
  return {
      tr("Each figure is followed by its expanded uncertainty U (95 %). A star marks a test that "
         "departs "
         "from the standard, or a mean that lacks a path. Departures of the whole campaign hold "
         "for all.")};
}

}  // namespace navgauge
