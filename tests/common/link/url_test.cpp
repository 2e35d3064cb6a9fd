#include "common/link/url.hpp"

#include <gmock/gmock.h>

#include "tests/support/input_error_message.hpp"

namespace navgauge {
namespace {

using testing::HasSubstr;

TEST(Url, ABarePathIsASerialPort) {
  const Url url = parse_url("/dev/ttyUSB0?baud=9600");
  EXPECT_EQ(url.scheme, "serial");
  EXPECT_EQ(url.target, "/dev/ttyUSB0");
  EXPECT_EQ(url.option("baud"), "9600");
}

TEST(Url, APasswordIsNeverShown) {
  EXPECT_EQ(parse_url("ntrip://me:p@ss?/@127.0.0.1:2101/M").shown, "ntrip://127.0.0.1:2101/M");
  EXPECT_EQ(parse_url("file://day@site.nmea").target, "day@site.nmea");
}

TEST(Url, NoHostMeansLoopback) {
  EXPECT_EQ(host_and_port(parse_url("tcp-listen://:2101")).host, "127.0.0.1");
  EXPECT_EQ(host_and_port(parse_url("tcp://[::1]:2101")).host, "::1");
  EXPECT_EQ(host_and_port(parse_url("tcp://[::1]:2101")).port, 2101);
}

TEST(Url, MistakesAreNamed) {
  EXPECT_THAT(input_error_of([] { parse_url("COM3"); }), HasSubstr("/dev/ttyUSB0"));
  EXPECT_THAT(input_error_of([] { host_and_port(parse_url("tcp://localhost:70000")); }),
              HasSubstr("65535"));
  EXPECT_THAT(input_error_of([] { parse_url("/dev/x?buad=1").allow_only({"baud"}); }),
              HasSubstr("no option \"buad\". Here serial:// takes baud"));
}

}  // namespace
}  // namespace navgauge
