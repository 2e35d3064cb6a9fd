#include "common/diagnosis/finding.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "common/program/console_log.hpp"

namespace navgauge {
namespace {

std::string wording_of(const Finding& finding) {
  std::string words = finding.text;
  std::erase_if(words, [](char c) { return c >= '0' && c <= '9'; });
  return words;
}

}  // namespace

Findings FindingLog::update(Findings current) {
  for (const Finding& old : last_) {
    if (std::ranges::count(current, old.key, &Finding::key) == 0) {
      log_info(fmt::format("[{}] is over", old.key));
    }
  }
  Findings fresh;
  for (const Finding& finding : current) {
    if (std::ranges::count(last_, wording_of(finding), wording_of) > 0) continue;
    log_warning(fmt::format("[{}] {}", finding.key, finding.text));
    fresh.push_back(finding);
  }
  last_ = std::move(current);
  return fresh;
}

}  // namespace navgauge
