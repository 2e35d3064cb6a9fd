#include "common/receiver_setup/acknowledgement.hpp"

#include <fmt/core.h>

#include "common/core/text.hpp"
#include "common/gnss/checksums.hpp"
#include "common/gnss/message_framer.hpp"

namespace navgauge {
namespace {

constexpr auto kAbsent = std::string_view::npos;

/// ACK-ACK and ACK-NAK name only the class and id of what they answer.
std::optional<Acknowledgement> find_ubx(const ReceiverCommand& command, Bytes heard) {
  std::optional<Acknowledgement> answer;
  MessageFramer framer{[&](Protocol protocol, Bytes frame) {
    if (protocol == Protocol::kUbx && frame.size() == 10 && frame[2] == 0x05 &&
        frame[6] == command.bytes[2] && frame[7] == command.bytes[3]) {
      answer = {frame[3] == 0x01, "NAK"};
    }
  }};
  framer.push(heard);
  framer.flush();
  return answer;
}

std::optional<Acknowledgement> find_novatel(std::string_view heard) {
  if (heard.find("<OK\r") != kAbsent) return Acknowledgement{true};
  const auto start = heard.find("<ERROR");
  const auto end = heard.find('\r', start);
  if (end == kAbsent) return std::nullopt;
  return Acknowledgement{false, excerpt(heard.substr(start + 1, end - start - 1))};
}

/// "$command,MODE ROVER,response: OK*hh", where unlike in NMEA the checksum covers the `$`.
std::optional<Acknowledgement> find_unicore(const ReceiverCommand& command,
                                            std::string_view heard) {
  const std::string echo = to_lower(fmt::format("$command,{},response:", command.label));
  const auto start = to_lower(heard).rfind(echo);
  const auto star = heard.find('*', start);
  if (star == kAbsent) return std::nullopt;
  const std::string_view line = heard.substr(start, star - start);
  if (to_lower(heard.substr(star + 1, 2)) != fmt::format("{:02x}", nmea_checksum(line))) {
    return std::nullopt;
  }
  const std::string_view verdict = trim(line.substr(echo.size()));
  return Acknowledgement{verdict == "OK", excerpt(verdict)};
}

}  // namespace

std::optional<Acknowledgement> find_acknowledgement(ReceiverMake make,
                                                    const ReceiverCommand& command, Bytes heard) {
  if (make == ReceiverMake::kF9p) return find_ubx(command, heard);
  return make == ReceiverMake::kNovatel ? find_novatel(as_text(heard))
                                        : find_unicore(command, as_text(heard));
}

}  // namespace navgauge
