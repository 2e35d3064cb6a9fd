#pragma once

#include "analyzer/compare/comparison.hpp"

namespace navgauge {

/// Less of either log than this must not pass for the whole run.
constexpr double kEnoughShare = 0.8;

struct CompareInputs {
  const Reference& reference;
  const ComparedTrack& estimate;
  const CompareOptions& options;
};

/// Whatever suggests that the figures do not mean what the reader will think. `shapes` is of the
/// pairs before they were aligned.
std::vector<Doubt> find_traps(const CompareInputs& inputs, const ShapeAgreement& shapes,
                              const Comparison& result);

}  // namespace navgauge
