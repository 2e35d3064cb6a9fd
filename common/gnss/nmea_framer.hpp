#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

#include "common/core/bytes.hpp"

namespace navgauge {

/// The XOR of the text between `$` and `*`.
std::uint8_t nmea_checksum(std::string_view body);

/// Finds the NMEA 0183 sentences with a good checksum in a byte stream, however it is cut into
/// pieces and whatever lies between them.
class NmeaFramer {
 public:
  /// Gets the text between `$` and `*`, which lasts only for the call.
  using SentenceHandler = std::function<void(std::string_view)>;

  explicit NmeaFramer(SentenceHandler on_sentence) : on_sentence_{std::move(on_sentence)} {}

  void push(Bytes bytes);

  /// Says that the stream ended or broke: a sentence left open is damaged.
  void flush();

  std::uint64_t sentences() const { return sentences_; }

  /// Texts that began like a sentence but were cut short or failed the checksum.
  std::uint64_t damaged() const { return damaged_; }

 private:
  /// Returns the sentence that is still open at the end of `text`, if any.
  std::string_view scan(std::string_view text);

  SentenceHandler on_sentence_;
  std::string pending_;
  std::uint64_t sentences_ = 0;
  std::uint64_t damaged_ = 0;
};

}  // namespace navgauge
