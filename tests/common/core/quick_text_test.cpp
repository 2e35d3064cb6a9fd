#include "common/core/quick_text.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <random>
#include <string>

namespace navgauge {
namespace {

std::string random_text(std::mt19937& dice, std::string_view letters, std::size_t longest) {
  std::string text(dice() % (longest + 1), ' ');
  for (char& letter : text) letter = letters[dice() % letters.size()];
  return text;
}

TEST(QuickText, FindsWhatTheStandardLibraryFinds) {
  std::mt19937 dice{1};
  for (int trial = 0; trial < 5000; ++trial) {
    // Each of the others differs from a comma in one bit.
    const std::string text = random_text(dice, "\xAC\xAC\xAC---...(((llll,\n", 30);
    const std::size_t from = dice() % 10;
    ASSERT_EQ(find_either(',', '\n', text, from),
              std::min(text.find_first_of(",\n", from), text.size()));
  }
}

TEST(QuickText, EightDigitsAreOnlyDigits) {
  EXPECT_EQ(value_of_eight_digits("90817263"), 90'817'263);
  for (std::size_t place = 0; place < 8; ++place) {
    for (int byte = 0; byte < 256; ++byte) {
      std::string text = "99999999";
      text[place] = static_cast<char>(byte);
      ASSERT_EQ(value_of_eight_digits(text.c_str()) >= 0, byte >= '0' && byte <= '9') << byte;
    }
  }
}

TEST(QuickText, APlainDecimalIsWhatStrtodGives) {
  std::mt19937 dice{2};
  int plain = 0;
  for (int trial = 0; trial < 20'000; ++trial) {
    const std::string text = random_text(dice, "0123456789012345678901234567899..-e", 21);
    const auto [value, has_point] = parse_plain_decimal(text);
    if (std::isnan(value)) continue;
    ++plain;
    char* end = nullptr;
    // An x87 rounds the quotient twice.
    ASSERT_DOUBLE_EQ(value, std::strtod(text.c_str(), &end)) << text;
    ASSERT_EQ(*end, '\0') << text;
    ASSERT_EQ(has_point, text.find('.') != std::string::npos);
  }
  EXPECT_GT(plain, 5000);
}

}  // namespace
}  // namespace navgauge
