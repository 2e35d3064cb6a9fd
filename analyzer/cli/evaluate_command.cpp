#include <memory>

#include "analyzer/campaign/evaluate_campaign.hpp"
#include "analyzer/campaign/report/campaign_report.hpp"
#include "analyzer/cli/commands.hpp"
#include "analyzer/cli/report_flags.hpp"
#include "common/core/input_error.hpp"
#include "common/program/program_main.hpp"

namespace navgauge {
namespace {

constexpr int kExitLimitNotMet = 1;

struct EvaluateArguments {
  std::vector<std::string> campaigns;
  FlagText junit;
  ReportFlags output;
};

int run_evaluate(const EvaluateArguments& given) {
  if (given.campaigns.size() > 2)
    throw InputError{"Give one campaign, or two to compare. {} were given.",
                     given.campaigns.size()};
  given.output.check(given.campaigns, given.junit);
  Mistakes mistakes;
  std::vector<CampaignResult> results;
  std::vector<std::string> inputs;
  for (const std::string& campaign : given.campaigns) {
    for (const CampaignInput& input :
         results.emplace_back(evaluate_campaign(campaign, mistakes)).inputs)
      inputs.push_back(input.path);
  }
  mistakes.throw_any();
  given.output.check(inputs);
  const CampaignResult& judged = results.back();
  if (given.junit) {
    refuse_to_replace_input(*given.junit, inputs);
    refuse_to_replace_other_kind(*given.junit, "<testsuite");
    OutputFile file{*given.junit};
    file.write(render_junit(judged));
    file.commit();
  }
  if (results.size() == 2) {
    given.output.deliver(make_comparison_report(results[0], judged));
  } else {
    given.output.deliver(make_campaign_report(judged, given.output.with_plots()),
                         make_campaign_digest(judged));
  }
  return judged.verdict().value_or(Verdict::kPass) == Verdict::kPass ? kExitDone : kExitLimitNotMet;
}

}  // namespace

Action declare_evaluate(CommandLine& command) {
  const auto given = std::make_shared<EvaluateArguments>();
  command.required(
      {"CAMPAIGN", "FILE", "A campaign.toml or its folder; give two, A and B, to compare them"},
      given->campaigns);
  command.optional({"--junit", "FILE.xml", "Also write each limit as a JUnit test case"},
                   given->junit);
  given->output.declare(command);
  command.footer(
      "Exit status: 1 if a limit failed or was inconclusive. Of two campaigns, B's limits count.");
  return [given] { return run_evaluate(*given); };
}

}  // namespace navgauge
