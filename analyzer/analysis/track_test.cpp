#include "analyzer/analysis/track_test.hpp"

#include <algorithm>

#include "analyzer/analysis/track_test_steps.hpp"

namespace navgauge {

bool TrackTest::is_timed() const {
  return std::ranges::all_of(site.selections,
                             [](const Selection& each) { return each.log->is_timed(); });
}

TrackTest run_track_test(std::span<const Log> logs, const TrackTestOptions& options) {
  constexpr std::size_t kFewestFixes = 3;
  SelectionOptions selection = options.selection;
  selection.only_marked_runs = options.find_runs;
  TrackTest test{.options = options, .site = select_fixes(logs, selection, kFewestFixes)};
  // Without times there is no telling a wait from a drive.
  test.options.find_runs = options.find_runs && test.is_timed();
  select_runs(test);
  measure_runs(test);
  warn_of_doubts(test);
  return test;
}

}  // namespace navgauge
