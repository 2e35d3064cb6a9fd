#include "common/shape/shape_text.hpp"

#include <gmock/gmock.h>

#include "tests/support/input_error_message.hpp"

namespace navgauge {
namespace {

using testing::HasSubstr;

std::string fault_in(std::string_view text) {
  return input_error_of([&] { parse_shape(text, "--path"); });
}

TEST(ShapeText, WritesWhatItReads) {
  for (const char* text : {"circle:-3.66,3.47,5.29", "line:500000.1234,4600000,1,2",
                           "sine:1,2,3,4,5,90", "quad:0,0,1,0,1,1,0,1", "polyline:0,0,1,0,1,1"}) {
    EXPECT_EQ(format_shape(parse_shape(text, "")), text);
  }
}

TEST(ShapeText, TakesSpacesCapitalsAndRepeatedPoints) {
  EXPECT_EQ(format_shape(parse_shape("Circle: 1, +2, 3 ", "")), "circle:1,2,3");
  EXPECT_EQ(format_shape(parse_shape("polyline:0,0,0,0,5,0", "")), "line:0,0,5,0");
}

TEST(ShapeText, NamesTheFaultAndTheForm) {
  EXPECT_THAT(fault_in("circle:1,2"), HasSubstr("it has 2 values. Write circle:CX,CY,R"));
  EXPECT_THAT(fault_in("circle:1,2,-3"), HasSubstr("radius"));
  EXPECT_THAT(fault_in("circle:1,nan,3"), HasSubstr("value 2, \"nan\", is not a number"));
  EXPECT_THAT(fault_in("line:1,1,1,1"), HasSubstr("same point"));
  EXPECT_THAT(fault_in("sine:0,0,1,0,5"), HasSubstr("half the period"));
  EXPECT_THAT(fault_in("quad:0,0,1,1,1,0,0,1"), HasSubstr("sides cross"));
  EXPECT_THAT(fault_in("quad:0,0,0,0,1,1,0,1"), HasSubstr("not distinct"));
  EXPECT_THAT(fault_in("polyline:0,0,1,1,2"), HasSubstr("it has 5 values"));
  EXPECT_THAT(fault_in("ellipse:1"), HasSubstr("line:X1,Y1,X2,Y2"));
}

}  // namespace
}  // namespace navgauge
