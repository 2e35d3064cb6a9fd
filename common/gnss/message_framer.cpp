#include "common/gnss/message_framer.hpp"

#include <algorithm>
#include <array>
#include <optional>

#include "common/core/quick_text.hpp"
#include "common/gnss/checksums.hpp"
#include "common/gnss/little_endian.hpp"

namespace navgauge {
namespace {

/// NMEA allows 82 characters; high-precision and proprietary sentences need more.
constexpr std::size_t kLongestSentence = 512;
/// A false start holds up the stream for the length it claims, so longer messages, none of which
/// holds a position, are passed over as noise.
constexpr std::size_t kLongestFrame = 4096;
/// Each false start costs a checksum of the length it claims. After so many in a row, only frames
/// as short as those with a position are checked, until one is good.
constexpr std::size_t kManyFalseStarts = 1000;
constexpr std::size_t kLongestPositionFrame = 192;

enum class Verdict { kNoise, kDamaged, kOpen, kGood };

struct Match {
  Verdict verdict = Verdict::kNoise;
  /// For kOpen: whether enough has come to tell it from noise.
  bool convincing = false;
  Protocol protocol = Protocol::kNmea;
  std::size_t size = 0;
  Bytes message;
};

std::optional<std::uint32_t> parse_hex(std::string_view digits) {
  std::uint32_t value = 0;
  for (const char c : digits) {
    const int letter = (c | 0x20) - 'a';
    if ((c < '0' || c > '9') && (letter < 0 || letter > 5)) return std::nullopt;
    value = value << 4U | static_cast<std::uint32_t>(c <= '9' ? c - '0' : letter + 10);
  }
  return value;
}

/// Tells a broken line from a `$` or `#` that happens to occur in other data.
bool starts_with_a_name(std::string_view body) {
  constexpr std::size_t kNameChars = 5;
  return body.size() >= kNameChars && std::ranges::all_of(body.substr(0, kNameChars), [](char c) {
           return c >= 'A' && c <= 'Z';
         });
}

/// At the checksum's star, or at what cannot be in a body; the text's size if neither comes.
template <char Start>
std::size_t end_of_body(std::string_view text) {
  for (std::size_t at = 0; at < text.size(); at += kWordBytes) {
    if (const unsigned marks = marks_of_any(text, at, '*', '$', '\n', Start); marks != 0)
      return at + first_marked(marks);
  }
  return text.size();
}

template <char Start>
Match match_line(Bytes bytes) {
  const bool nmea = Start == '$';
  const Protocol protocol = nmea ? Protocol::kNmea : Protocol::kNovatelText;
  const std::size_t longest = nmea ? kLongestSentence : kLongestFrame;
  const std::size_t digits = nmea ? 2 : 8;
  const std::string_view text = as_text(bytes).substr(1);
  if (!text.empty() && (text[0] < 'A' || text[0] > 'Z')) return {};
  const std::string_view body = text.substr(0, end_of_body<Start>(text.substr(0, longest)));
  // A second start or a line end shows that two lines ran together, whatever the checksum says.
  if (body.size() < longest && (body.size() == text.size() || text[body.size()] == '*')) {
    if (text.size() < body.size() + 1 + digits) return {Verdict::kOpen, starts_with_a_name(body)};
    const std::uint32_t sum = nmea ? nmea_checksum(body) : novatel_crc(as_bytes(body));
    if (parse_hex(text.substr(body.size() + 1, digits)) == sum) {
      return {Verdict::kGood, true, protocol, body.size() + 2 + digits, as_bytes(body)};
    }
  }
  return {starts_with_a_name(body) ? Verdict::kDamaged : Verdict::kNoise};
}

template <typename Check>
Match match_frame(Bytes bytes, Protocol protocol, std::size_t size, std::size_t longest,
                  Check checksum_holds) {
  if (size > longest) return {};
  if (size > bytes.size()) return {Verdict::kOpen, true};
  const Bytes frame = bytes.first(size);
  if (!checksum_holds(frame)) return {Verdict::kDamaged};
  return {Verdict::kGood, true, protocol, size, frame};
}

Match match_ubx(Bytes bytes, std::size_t longest) {
  constexpr std::uint8_t kHighestClass = 0x29;
  if (bytes.size() > 1 && bytes[1] != 0x62) return {};
  if (bytes.size() < 6) return {Verdict::kOpen};
  if (bytes[2] > kHighestClass) return {};
  return match_frame(bytes, Protocol::kUbx, 8U + read_le<std::uint16_t>(bytes, 4), longest,
                     [](Bytes frame) {
                       return ubx_checksum(frame.subspan(2, frame.size() - 4)) ==
                              read_le<std::uint16_t>(frame, frame.size() - 2);
                     });
}

Match match_novatel(Bytes bytes, std::size_t longest) {
  if (bytes.size() > 1 && bytes[1] != 0x44) return {};
  if (bytes.size() < 10) return {Verdict::kOpen};
  const auto crc_holds = [](Bytes frame) { return novatel_crc(frame) == 0; };
  if (bytes[2] == 0x12 && bytes[3] >= 28) {
    return match_frame(bytes, Protocol::kNovatelBinary,
                       4U + bytes[3] + read_le<std::uint16_t>(bytes, 8), longest, crc_holds);
  }
  if (bytes[2] != 0xB5) return {};
  return match_frame(bytes, Protocol::kUnicoreBinary, 28U + read_le<std::uint16_t>(bytes, 6),
                     longest, crc_holds);
}

Match match_sbf(Bytes bytes, std::size_t longest) {
  if (bytes.size() < 8) return {Verdict::kOpen};
  const std::size_t size = read_le<std::uint16_t>(bytes, 6);
  if (size < 16 || size % 4 != 0) return {};
  return match_frame(bytes, Protocol::kSbf, size, longest, [](Bytes frame) {
    return sbf_crc(frame.subspan(4)) == read_le<std::uint16_t>(frame, 2);
  });
}

Match match(Bytes bytes, std::size_t longest) {
  if (bytes[0] == '$') {
    return bytes.size() > 1 && bytes[1] == '@' ? match_sbf(bytes, longest) : match_line<'$'>(bytes);
  }
  if (bytes[0] == '#') return match_line<'#'>(bytes);
  return bytes[0] == 0xB5 ? match_ubx(bytes, longest) : match_novatel(bytes, longest);
}

constexpr auto kStartsAMessage = [] {
  std::array<bool, 256> starts{};
  starts['$'] = starts['#'] = starts[0xB5] = starts[0xAA] = true;
  return starts;
}();

}  // namespace

void MessageFramer::push(Bytes bytes) {
  // Only as much is copied as the open message can need.
  while (!pending_.empty() && !bytes.empty()) {
    const std::size_t taken = std::min(bytes.size(), kLongestSentence);
    append(pending_, bytes.first(taken));
    const std::size_t open = scan(pending_, true);
    if (open <= taken) {
      pending_.clear();
      bytes = bytes.subspan(taken - open);
    } else {
      pending_.erase(pending_.begin(), pending_.end() - static_cast<std::ptrdiff_t>(open));
      bytes = bytes.subspan(taken);
    }
  }
  append(pending_, bytes.last(scan(bytes, true)));
}

void MessageFramer::flush() {
  scan(pending_, false);
  pending_.clear();
}

std::size_t MessageFramer::scan(Bytes bytes, bool more_may_come) {
  for (std::size_t at = 0; at < bytes.size();) {
    if (!kStartsAMessage[bytes[at]]) {
      in_comment_ = in_comment_ && bytes[at] != '\n';
      ++at;
      continue;
    }
    const Match found =
        match(bytes.subspan(at),
              false_starts_ < kManyFalseStarts ? kLongestFrame : kLongestPositionFrame);
    if (found.verdict == Verdict::kGood) {
      ++messages_;
      in_comment_ = false;
      false_starts_ = 0;
      on_message_(found.protocol, found.message);
      at += found.size;
      continue;
    }
    if (found.verdict == Verdict::kOpen && more_may_come) return bytes.size() - at;
    if (found.verdict == Verdict::kDamaged) ++false_starts_;
    const bool is_mention = in_comment_ && bytes[at] == '$';
    if ((found.verdict == Verdict::kDamaged || found.convincing) && !is_mention) ++damaged_;
    in_comment_ = in_comment_ || as_text(bytes.subspan(at)).starts_with("# ");
    ++at;  // nothing is escaped, so a true message may start inside a false one
  }
  return 0;
}

}  // namespace navgauge
