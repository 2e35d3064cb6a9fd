#include "common/plans/plan.hpp"

#include <gmock/gmock.h>

#include "common/table/table_preview.hpp"
#include "tests/support/input_error_message.hpp"
#include "tests/support/scratch_folder.hpp"
#include "tests/support/shared_data.hpp"

namespace navgauge {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

Plan plan_in(std::string_view content, const PlanOptions& options = {}) {
  const ScratchFolder folder;
  return read_plan(folder.write("plan", content), options);
}

bool is_plan(std::string_view content) {
  const ScratchFolder folder;
  return is_plan_file(folder.write("plan", content));
}

std::string fault_in(std::string_view content) {
  return input_error_of([&] { plan_in(content); });
}

TEST(Plan, EveryFormatGivesTheSamePlaces) {
  for (const char* content : {
           "52.125 -5.25\n52.126 -5.251\n",
           "Field 7\n\n52,125;-5,25;0,6\n52,125;-5,25;0,6\n52,126;-5,251;0,6\n",
           "1,52.125000,-5.250000\n2,52.126000,-5.251000\n",
           "A,52.125,-5.25\nB,52.126,-5.251\n",
           "52°07'30\"N\t5°15'00\"W\n52°07'33.6\"N\t5°15'03.6\"W\n",
           "id,Target longitude,target_lat\n1,-5.25,52.125\n2,-5.251,52.126\n",
           "序号，纬度（°），经度（°）\n1，52.125，-5.25\n2，52.126，-5.251\n",
           "QGC WPL "
           "110\n0\t1\t0\t16\t0\t0\t0\t0\t52.2\t-5.3\t9\t1\n1\t0\t3\t22\t0\t0\t0\t0\t0\t0\t9\t1\n"
           "2\t0\t3\t16\t0\t0\t0\t0\t52.125\t-5.25\t9\t1\n3\t0\t3\t201\t0\t0\t0\t0\t52.3\t-5."
           "3\t0\t1\n"
           "4\t0\t3\t16\t0\t0\t0\tnan\t52.126\t-5.251\t9\t1\n5\t0\t3\t20\t0\t0\t0\t0\t52.2\t-5."
           "3\t0\t1",
           R"({"fileType":"Plan","mission":{"plannedHomePosition":[52.2,-5.3,0],"items":[
              {"command":16,"frame":3,"params":[0,0,0,null,52.125,-5.25,5]},
              {"complexItemType":"survey","T":{"Items":[{"command":206,"frame":2,"params":[1,0,0,0,3,3,0]},
              {"params":[0,0,0,0],"coordinate":[52.126,-5.251,5],"command":16,"frame":3}]}}]}})",
           R"(<gpx><wpt lat="1" lon="2"/><rte><rtept lat="52.125" lon="-5.25"/>
              <rtept lon="-5.251" lat="52.126"></rtept></rte></gpx>)",
           R"(<kml><Placemark><Point><coordinates>2,1</coordinates></Point></Placemark><Placemark>
              <LineString><coordinates> -5.25, 52.125,0
              -5.251,52.126</coordinates></LineString></Placemark></kml>)",
           R"({"coordinates":[["-5.25",52.125,null],[-5.251,52.126,3]],"type":"LineString"})",
           R"({"type":"FeatureCollection","features":[
              {"geometry":{"type":"Point","coordinates":[-5.25,52.125]},"properties":{"coordinates":[1,2]}},
              {"geometry":{"coordinates":[-5.251,52.126],"type":"Point"},"type":"Feature"}]})",
           R"({"type":"Polygon","coordinates":[[[-5.25,52.125],[-5.251,52.126]],[[1,2],[3,4]]]})",
       }) {
    SCOPED_TRACE(content);
    EXPECT_TRUE(is_plan(content));
    const Plan plan = plan_in(content);
    ASSERT_EQ(plan.places.size(), 2U);
    EXPECT_NEAR(plan.places[0].lat_deg, 52.125, 1e-12);
    EXPECT_NEAR(plan.places[1].lon_deg, -5.251, 1e-12);
    EXPECT_THAT(plan.warnings, IsEmpty());
  }
}

TEST(Plan, PointsThatWereRecordedWithoutRtkAreCounted) {
  std::string gpx = "<gpx><trk><trkseg>";
  for (const std::string_view quality : {"single", "float", "fixed"}) {
    gpx += fmt::format(
        R"(<trkpt lat="52.{}" lon="5"><extensions><quality>{}</quality></extensions></trkpt>)",
        gpx.size(), quality);
  }
  EXPECT_THAT(plan_in(gpx + "</trkseg></trk></gpx>").warnings,
              ElementsAre(HasSubstr("2 of the plan's 3 points")));
}

TEST(Plan, NumbersThatSpanMetresAreMetres) {
  for (const char* content :
       {"0 0\n12.5 -3\n", "x_mm,y_mm\n0,0\n12500,-3000\n", "0,0,7\n12.5,-3,7\n",
        "北坐标X,东坐标Y\n0,0\n-3,12.5\n", "# x y\n0 0\n12,5 -3\n"}) {
    SCOPED_TRACE(content);
    EXPECT_THAT(plan_in(content).points, ElementsAre(SitePoint{0, 0}, SitePoint{12.5, -3}));
  }
  EXPECT_FALSE(plan_in("52.1 5.2\n52.101 5.2\n", {.columns = "x,y"}).is_geodetic());
}

TEST(Plan, TheOrderOfUnnamedDegreesIsSettledByRangeOrByTheLogUnderAWarning) {
  const Plan by_log = plan_in("5.2 52.1\n5.201 52.1\n", {.log_place = PlanPlace{52.1, 5.2}});
  EXPECT_EQ(by_log.places.at(0), (PlanPlace{52.1, 5.2}));
  EXPECT_THAT(by_log.warnings, Contains(HasSubstr("swapped")));
  EXPECT_EQ(plan_in("123.4 41.7\n123.401 41.7\n").places.at(0), (PlanPlace{41.7, 123.4}));
  EXPECT_EQ(plan_in("X,Y\n5.2,52.1\n5.201,52.1\n").places.at(0), (PlanPlace{52.1, 5.2}));
  EXPECT_EQ(
      plan_in("lat,lon\n5.2,52.1\n5.3,52.1\n", {.log_place = PlanPlace{52.1, 5.2}}).places.at(0),
      (PlanPlace{5.2, 52.1}));
}

TEST(Plan, WhatIsDoubtfulIsRefusedOrWarnedOf) {
  EXPECT_THROW(plan_in("1 0 0\n2 5 0\n"), AmbiguousTable);
  EXPECT_THROW(plan_in("a,b\n1,2\n3,4\n"), AmbiguousTable);
  EXPECT_THAT(fault_in("1.5O 2\n3 4\n5 6\n"), HasSubstr("line 1: \"1.5O\""));
  EXPECT_THAT(fault_in("about 1.5,2,9\n3,4,9\n5,6,9\n"), HasSubstr("line 1: \"about 1.5\""));
  EXPECT_THAT(plan_in("NaN,2,9\n3,4,9\n5,6,9\n").warnings,
              Contains(HasSubstr("1 row, from line 1")));
  EXPECT_THAT(fault_in(R"({"coordinates":[[1,2],[null,2,3],[4,5]]})"),
              HasSubstr("no place on Earth"));
  EXPECT_THAT(fault_in("x,y\n1,2\n1,2\n"), HasSubstr("two different points, and it has 1"));
  EXPECT_THAT(fault_in(R"({"type":"LineString","coordinates":[[500000,5700000]]})"),
              HasSubstr("EPSG:4326"));
  EXPECT_THAT(fault_in("{\"coordinates\":" + std::string(100'000, '[')),
              HasSubstr("nested more than 100"));
  EXPECT_THAT(fault_in("<gpx>\n<rte></gpx>"), HasSubstr("line 2: the XML is malformed"));
  EXPECT_THAT(
      plan_in(R"({"type":"MultiLineString","coordinates":[[[0,0],[1,0]],[[1.001,0],[2,0]]]})")
          .warnings,
      Contains(HasSubstr(
          "2 parts were joined in the file's order, by straight lines of up to 111.3 m")));
}

TEST(Plan, LogsAreNotPlans) {
  for (const char* content :
       {"t,x,y\n0,0,0\n1,1,0\n", "1.5 0 0 0 0 0 0 1\n2.5 1 0 0 0 0 0 1\n", "Dear reader,\n",
        "$GPGGA,1,2,N*00\n$GPGGA,2,2,N*00\n",
        "%  GPST latitude(deg) longitude(deg) Q\n2270 194670.0 1.5 2.5 1\n",
        R"(<gpx><trk><trkseg><trkpt lat="1" lon="2"><time>2026-01-01T00:00:00Z</time></trkpt>
           <trkpt lat="1" lon="3"><time>2026-01-01T00:00:01Z</time></trkpt></trkseg></trk></gpx>)"}) {
    EXPECT_FALSE(is_plan(content)) << content;
  }
}

// The counts and places are those of SOURCES.tsv, which other software measured.
TEST(Plan, RealPlansHaveTheirMeasuredPoints) {
  if (!has_shared_data()) GTEST_SKIP() << "NAVGAUGE_SHARED names no folder";
  const auto data = shared_folder() / "data";
  struct Case {
    const char* file;
    std::size_t points;
    PlanPlace first;
  };
  for (const auto& [file, points, first] :
       {Case{"mission.waypoints", 3, {47.3978101, 8.545538}},
        Case{"simple.plan", 4, {47.3977507, 8.5456075}},
        Case{"survey.plan", 8, {47.397705960554916, 8.546339694155481}},
        Case{"route.gpx", 14, {30.7, -92.4}}, Case{"route.kml", 4, {35.752604, 140.615728}},
        Case{"tracks.geojson", 46, {35.826145641, -86.84413961}}}) {
    SCOPED_TRACE(file);
    EXPECT_TRUE(is_plan_file(data / "plans" / file));
    const Plan plan = read_plan(data / "plans" / file);
    EXPECT_EQ(plan.places.size(), points);
    EXPECT_EQ(plan.places.at(0), first);
  }
  EXPECT_THAT(input_error_of([&] { read_plan(data / "plans/structure-scan.plan"); }),
              HasSubstr("waypoints of its \"StructureScan\" pattern"));
  for (const auto& entry : std::filesystem::recursive_directory_iterator{data}) {
    if (entry.path().parent_path().filename() != "plans") {
      EXPECT_FALSE(is_plan_file(entry.path())) << entry.path();
    }
  }
}

}  // namespace
}  // namespace navgauge
