#include "common/link/ntrip_protocol.hpp"

#include <gmock/gmock.h>

#include "tests/support/input_error_message.hpp"
#include "tests/support/property.hpp"

namespace navgauge {
namespace {

using namespace std::chrono_literals;
using testing::HasSubstr;
using testing::Not;

struct Listening {
  void push(Bytes bytes) {
    going = going && reply.push(bytes, [this](Bytes data) { body += as_text(data); });
  }
  static void flush() {}

  NtripReply reply;
  std::string body;
  bool going = true;
};

Listening heard(std::string_view text) {
  Listening listening;
  listening.push(as_bytes(text));
  return listening;
}

TEST(NtripReply, UnderstandsBothVersions) {
  for (const auto& [text, answer] : std::vector<std::pair<std::string, NtripAnswer>>{
           {"ICY 200 OK\r\n", NtripAnswer::kGranted},
           {"OK\r\n", NtripAnswer::kGranted},
           {"HTTP/1.1 200 OK\nContent-Type: gnss/data\n\n", NtripAnswer::kGranted},
           {"SOURCETABLE 200 OK\r\n", NtripAnswer::kSourceTable},
           {"HTTP/1.1 200 OK\r\ncontent-type: gnss/sourcetable\r\n\r\n", NtripAnswer::kSourceTable},
           {"HTTP/1.1 404 Not Found\r\n\r\n", NtripAnswer::kUnknownMount},
           {"HTTP/1.0 401 Unauthorized\r\n\r\n", NtripAnswer::kLoginRefused},
           {"ERROR - Bad Password\r\n", NtripAnswer::kLoginRefused},
           {"ERROR - Mount Point Taken or Invalid\r\n", NtripAnswer::kMountTaken},
           {"HTTP/1.1 409 Conflict\r\n\r\n", NtripAnswer::kMountTaken},
           {"HTTP/1.1 200 OK\r\nContent-Type: text/html\r\n\r\n", NtripAnswer::kOther},
           {"SSH-2.0-OpenSSH\r\n", NtripAnswer::kOther},
           {std::string(9000, 'x'), NtripAnswer::kOther},
       }) {
    EXPECT_EQ(heard(text).reply.answer(), answer) << text.substr(0, 60);
  }
  EXPECT_FALSE(heard("HTTP/1.1 200 OK\r\n").reply.answer());
  EXPECT_EQ(heard("ICY 200 OK\r\n\xD3\x01").body, "\xD3\x01");
}

TEST(NtripReply, AnySplitOfAChunkedBodyGivesItsData) {
  expect_property([](const std::vector<std::string>& pieces) {
    std::string stream = "HTTP/1.1 200 OK\r\nTransfer-Encoding: Chunked\r\n\r\n";
    std::string data;
    for (const std::string& piece : pieces) {
      if (!piece.empty()) stream += fmt::format("{:x};note\r\n{}\r\n", piece.size(), piece);
      data += piece;
    }
    Listening listening;
    push_in_pieces(listening, as_bytes(stream));
    RC_ASSERT(listening.going);
    RC_ASSERT(listening.body == data);
    listening.push(
        as_bytes(*rc::gen::element("0\r\n\r\n", "nonsense\r\n", "fffffffffffffffff\r\n")));
    RC_ASSERT(!listening.going);
  });
}

TEST(NtripBackoff, WaitsLongestAfterAWrongPassword) {
  const auto waits_s = [](std::optional<NtripAnswer> answer) {
    NtripBackoff backoff;
    std::vector<std::int64_t> waits(100);
    for (auto& wait : waits) wait = backoff.after(answer).count();
    return std::tuple{waits[0], waits[1], waits[99]};
  };
  EXPECT_EQ(waits_s(std::nullopt), std::tuple(1, 2, 15));
  EXPECT_EQ(waits_s(NtripAnswer::kUnknownMount), std::tuple(15, 30, 300));
  EXPECT_EQ(waits_s(NtripAnswer::kLoginRefused), std::tuple(60, 120, 900));
}

TEST(NtripTarget, HasDefaultPortsAndAnyPassword) {
  const NtripTarget target =
      ntrip_target_of(parse_url("ntrip://Aladdin:open%20sesame@caster.example/BASE"));
  EXPECT_EQ(target.server.port, 2101);
  EXPECT_EQ(target.credentials.basic(),
            "Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==");  // RFC 7617's example
  EXPECT_EQ(ntrip_target_of(parse_url("ntrips://[::1]/BASE")).server.port, 443);
  EXPECT_EQ(credentials_of(parse_url("ntrip://me@work.example:p@ss/w?rd:100%@host/M")).password,
            "p@ss/w?rd:100%");
}

TEST(NtripTarget, NoMistakeShowsThePasswordOrReachesAHeader) {
  for (const char* url :
       {"me:sesame@host:2101/M", "ntrip://host/M?password=sesame", "ntrip://me:sesame@host:x/M",
        "ntrip://:sesame%0D%0AX@host/M", "ntrip://me:sesame@host/M HTTP/1.0\r\nX: y",
        "ntrip://me:sesame@host/M?password-env=HOME"}) {
    const std::string error = input_error_of([&] { ntrip_target_of(parse_url(url)); });
    EXPECT_THAT(error, Not(HasSubstr("sesame")));
    EXPECT_THAT(error, Not(HasSubstr("nothing was thrown"))) << url;
  }
}

}  // namespace
}  // namespace navgauge
