#include "analyzer/campaign/figure_text.hpp"

#include <array>

#include "analyzer/report/figures.hpp"

namespace navgauge {
namespace {

double paper_scale(const FigureSpec& spec) { return spec.type == FigureType::kShare ? 100 : 1; }

}  // namespace

std::string value_text(const FigureSpec& spec, std::optional<double> value) {
  if (!value) return std::string{kUndefined};
  if (spec.type == FigureType::kYesNo) return *value > 0 ? tr("yes") : tr("no");
  return format_fixed(*value * paper_scale(spec), spec.decimals);
}

std::string uncertainty_text(const FigureSpec& spec, const Estimate& estimate) {
  if (!estimate.value || estimate.exact) return std::string{kUndefined};
  if (!estimate.uncertainty()) return "∞";
  const double steps = std::pow(10, spec.decimals);
  return format_fixed(std::ceil(*estimate.uncertainty() * paper_scale(spec) * steps - 1e-6) / steps,
                      spec.decimals);
}

std::string estimate_text(const FigureSpec& spec, const Estimate& estimate) {
  if (!estimate.value || estimate.exact) return value_text(spec, estimate.value);
  return fmt::format("{} ± {}", value_text(spec, estimate.value), uncertainty_text(spec, estimate));
}

std::string limit_text(const FigureSpec& spec, const Limit& limit) {
  if (spec.type == FigureType::kYesNo) return tr("yes");
  const auto end = [&](double value) { return fmt::format("{:.10g}", value * paper_scale(spec)); };
  if (!limit.least) return fmt::format("≤ {}", end(*limit.most));
  if (!limit.most) return fmt::format("≥ {}", end(*limit.least));
  return *limit.least == -*limit.most ? fmt::format("± {}", end(*limit.most))
                                      : fmt::format("{} … {}", end(*limit.least), end(*limit.most));
}

std::string_view verdict_key(Verdict verdict) {
  constexpr std::array kKeys{translatable("pass"), translatable("inconclusive"),
                             translatable("fail")};
  return kKeys[static_cast<std::size_t>(verdict)];
}

std::string verdict_text(Verdict verdict) { return std::string{translate(verdict_key(verdict))}; }

Tone verdict_tone(Verdict verdict) {
  constexpr std::array kTones{Tone::kPass, Tone::kInconclusive, Tone::kFail};
  return kTones[static_cast<std::size_t>(verdict)];
}

std::string judgement_text(const Judgement& judgement) {
  switch (judgement.remedy) {
    case Remedy::kMoreTrials:
      return tr("inconclusive: more trials could settle it");
    case Remedy::kBetterInstrument:
      return tr("inconclusive: only a better instrument could settle it");
    case Remedy::kMeasureIt:
      return tr("inconclusive: not measured");
    case Remedy::kFitLog:
      return tr("inconclusive: a log or a table is unfit for the test");
    default:
      return verdict_text(judgement.verdict);
  }
}

std::string outcome_text(const TestResult& test) {
  if (test.done == 0) return tr("not tested");
  return test.verdict() ? verdict_text(*test.verdict()) : tr("no limit");
}

Tone outcome_tone(const TestResult& test) {
  return test.verdict() ? verdict_tone(*test.verdict()) : Tone::kPlain;
}

std::string clause_text(Standard standard, std::string_view number) {
  return number.empty() ? standard_name(standard)
                        : fmt::format("{}, {}", standard_name(standard), number);
}

std::string test_title(const TestEntry& test) {
  std::string title{translate(test.kind->title)};
  for (const Field& field : test.kind->settings) {
    if (field.type == FieldType::kChoice && test.settings.has(field.key))
      title = fmt::format("{} · {}", title, field.shown(test.settings.text(field.key)));
  }
  return title;
}

}  // namespace navgauge
