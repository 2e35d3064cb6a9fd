#pragma once

#include "common/diagnosis/correction_watch.hpp"
#include "common/diagnosis/link_watch.hpp"

namespace navgauge {

/// All that the rover has seen of its two links.
struct RoverView {
  LinkWatch receiver;
  /// Nothing if the receiver gets its own corrections.
  std::optional<LinkWatch> corrections_link;
  CorrectionWatch corrections;
  /// The latest, and when it came.
  std::optional<Fix> fix;
  Instant fix_at;
  std::optional<int> satellites;
  /// A u-blox receiver has said that it takes none of the corrections.
  bool corrections_refused = false;

  /// Nothing if the latest is more than 3 s old.
  const Fix* live_fix(Instant now) const;
};

/// Why there is no RTK fix, or soon will be none. Causes come before their effects.
Findings diagnose_rover(const RoverView& view, Instant now);

}  // namespace navgauge
