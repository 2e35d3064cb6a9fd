#pragma once

#include <iconv.h>

#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace navgauge {

/// iconv's name for the encoding if `start`, the first bytes of a file, is UTF-16 or UTF-32: by its
/// byte-order mark, or by the zero bytes between ASCII letters.
std::optional<std::string> detect_wide_encoding(std::string_view start);

/// Converts such text to UTF-8, in pieces cut anywhere. An invalid unit becomes "?".
class WideTextDecoder {
 public:
  explicit WideTextDecoder(const std::string& encoding);

  std::string decode(std::string_view piece);

 private:
  std::unique_ptr<void, int (*)(iconv_t)> converter_;
  std::string pending_;
};

}  // namespace navgauge
