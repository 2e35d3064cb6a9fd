#include "common/following/quantile.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <random>

namespace navgauge {
namespace {

TEST(Quantile, IsWhatSortingGives) {
  std::mt19937 dice{1};
  for (int trial = 0; trial < 600; ++trial) {
    std::vector<double> values(2 + dice() % 300);
    const auto kinds = trial % 2 == 0 ? 1 + dice() % 4 : 1'000'000;
    for (double& value : values) value = static_cast<double>(dice() % kinds);
    std::vector<double> sorted = values;
    std::ranges::sort(sorted);
    if (trial % 3 == 0) values = sorted;
    const std::size_t below = dice() % (values.size() - 1);
    const double share =
        (static_cast<double>(below) + 0.25) / static_cast<double>(values.size() - 1);
    ASSERT_NEAR(quantile(values, share), 0.75 * sorted[below] + 0.25 * sorted[below + 1], 1e-6);
    ASSERT_EQ(quantile(values, 0), sorted.front());
    ASSERT_EQ(quantile(values, 1), sorted.back());
  }
}

}  // namespace
}  // namespace navgauge
