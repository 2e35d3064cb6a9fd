#include "analyzer/campaign/evaluate_campaign.hpp"

#include <algorithm>

#include "analyzer/campaign/conditions.hpp"
#include "analyzer/campaign/trials/gather_trials.hpp"
#include "analyzer/report/report.hpp"
#include "common/core/input_error.hpp"
#include "common/core/small_text_file.hpp"
#include "common/core/text.hpp"
#include "common/table/input_file.hpp"

namespace navgauge {
namespace {

void count_trials(Evaluation& test) {
  TestResult& result = test.result;
  const Kind& kind = *result.entry.kind;
  const Field* column = find_field(kind.columns, kind.group_column);
  const std::size_t wanted = std::ranges::max(result.entry.clauses, {}, &Clause::trials).trials;
  result.done = result.required = test.trials.size();
  for (const std::string& group : groups_of(result)) {
    const std::size_t done = trials_with(test.trials, kind.group_column, group).size();
    if (done >= wanted) continue;
    result.required += wanted - done;
    if (test.trials.empty()) continue;
    const auto about_group = [&](const std::string& text) {
      if (group.empty()) return text;
      const bool is_number = column->type == FieldType::kWhole;
      return tr("{}: {}",
                is_number ? fmt::format("{} {}", column->title(), group) : column->shown(group),
                text);
    };
    result.to_do.push_back(about_group(tr("Trials still to do: {}.", wanted - done)));
    for (const Clause& clause : result.entry.clauses) {
      if (done < clause.trials)
        test.depart(clause.standard, clause.number,
                    about_group(tr("Trials: {}, where {} are asked for.", done, clause.trials)));
    }
  }
  if (test.trials.empty()) result.to_do.push_back(tr("Trials still to do: {}.", result.required));
}

/// One time that was typed in minutes, or that lost a digit, would lift a mean past its limit.
void doubt_quick_trials(Evaluation& test) {
  constexpr double kMostOverRated = 1.5;
  if (std::ranges::count(test.result.figures, "speed_efficiency",
                         [](const FigureResult& each) { return each.spec->key; }) == 0)
    return;
  const auto is_too_quick = [&](const Trial* trial) {
    const auto time_s = trial->cells.number("time_s");
    return time_s && trial->cells.yes("success").value_or(true) &&
           *time_s * kMostOverRated * test.rated_speed_mps() < test.distance_m();
  };
  const auto first = std::ranges::find_if(test.trials, is_too_quick);
  if (first == test.trials.end()) return;
  test.result.void_figures = true;
  test.result.warnings.push_back(
      tr("{}: this time would take over {} times the rated speed. Check it and its unit, the "
         "distance and the rated speed. Trials that are so quick: {}.",
         (*first)->place, kMostOverRated, std::ranges::count_if(test.trials, is_too_quick)));
}

TestResult evaluate_test(const Campaign& campaign, const TestEntry& entry, Mistakes& mistakes) {
  TestResult result{.entry = entry};
  for (const FigureSpec& spec : entry.kind->figures) result.figures.push_back({&spec});
  Evaluation test{campaign, result, mistakes};
  mistakes.attempt([&] { gather_trials(test); });
  for (Trial& trial : result.trials) {
    if (trial.counts()) test.trials.push_back(&trial);
  }
  count_trials(test);
  if (!test.trials.empty()) {
    mistakes.attempt([&] {
      entry.kind->evaluate(test);
      doubt_quick_trials(test);
    });
  }
  for (FigureResult& figure : result.figures) {
    if (const auto limit = result.entry.limits.find(figure.spec->key);
        limit != result.entry.limits.end()) {
      figure.limit = limit->second;
      figure.judgement = judge(figure.estimate, limit->second, campaign.rule());
      if (result.void_figures && figure.judgement->verdict == Verdict::kPass)
        figure.judgement = {Verdict::kInconclusive, Remedy::kFitLog};
      if (figure.estimate.is_maximum && figure.judgement->verdict == Verdict::kFail) {
        result.notes.push_back(
            tr("A maximum that was measured beyond its limit by more than the equipment's "
               "uncertainty fails, since more trials could only raise it."));
      }
      if (figure.spec->type == FigureType::kShare && limit->second.least == 1 &&
          campaign.rule() == DecisionRule::kGuardBand) {
        result.warnings.push_back(
            tr("No number of trials can prove 100 %. Lower the limit on {}, or set decision_rule = "
               "\"plain\".",
               figure.spec->key));
      }
    }
  }
  return result;
}

void read_logo(CampaignResult& result) {
  constexpr std::size_t kMostBytes = 10'000'000;
  const std::filesystem::path path = result.campaign.locate(result.campaign.lab().text("logo"));
  const Pieces pieces = read_stored_bytes(path);
  for (auto piece = pieces(); !piece.empty() && result.logo.size() <= kMostBytes; piece = pieces())
    result.logo += piece;
  if (result.logo.size() > kMostBytes || image_type(result.logo).empty())
    throw InputError{"{}: a logo must be a PNG or JPEG file of at most 10 MB.",
                     printable(path.string())};
  result.inputs.push_back(digest_input(path, "logo"));
}

}  // namespace

CampaignResult evaluate_campaign(const std::filesystem::path& path, Mistakes& mistakes,
                                 const CampaignProgress& on_progress) {
  CampaignResult result{.campaign = read_campaign(path, mistakes)};
  const Campaign& campaign = result.campaign;
  result.inputs.push_back(digest_input(campaign.file, "campaign"));
  result.simulated = campaign.top().yes("simulated").value_or(false);
  if (!is_utf8(read_small_text_file(campaign.file))) {
    result.warnings.push_back(
        tr("{}: it is not UTF-8, so its encoding was guessed. Check the names in this report, or "
           "save it as UTF-8.",
           printable(campaign.file.string())));
  }
  if (campaign.lab().has("logo")) mistakes.attempt([&] { read_logo(result); });
  for (const TestEntry& entry : campaign.tests) {
    if (on_progress)
      on_progress(static_cast<double>(result.tests.size()) /
                  static_cast<double>(campaign.tests.size()));
    const TestResult& test = result.tests.emplace_back(evaluate_test(campaign, entry, mistakes));
    result.simulated = result.simulated || test.simulated;
    for (const CampaignInput& input : test.inputs) {
      if (std::ranges::count(result.inputs, input.path, &CampaignInput::path) == 0)
        result.inputs.push_back(input);
    }
  }
  check_conditions(result);
  return result;
}

}  // namespace navgauge
