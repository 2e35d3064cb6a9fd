// The real widgets, against a real rover on the simulator.

#include <gmock/gmock.h>

#include <QJsonArray>
#include <QTest>
#include <csignal>

#include "common/plot/plot_widget.hpp"
#include "tests/support/display_driver.hpp"
#include "tests/support/scratch_folder.hpp"

namespace navgauge {
namespace {

using testing::HasSubstr;

constexpr auto kLaps = "path=circle:0,0,2&laps=500&pause=12&wait=5";
constexpr auto kRing = R"({"name": "ring", "path": "circle:0,0,2", "runs": 30,
                           "origin": {"lat_deg": 41.76, "lon_deg": 123.44, "height_m": 50}})";
constexpr auto kDash = "—";

class Display : public testing::Test {
 protected:
  void start(const QStringList& arguments) {
    rover.emplace(folder / "day", arguments);
    restart_display();
  }

  void restart_display(const QString& token = {}) {
    display.emplace(DisplayOptions{rover->address(), token, folder / "plans"});
  }

  std::string text(const QString& name) const { return display->text(name).toStdString(); }
  PlotWidget& map() const { return *dynamic_cast<PlotWidget*>(display->find("map")); }

  std::size_t count_drawn() const {
    // After the plan comes the RTK fixed line.
    const auto points = map().spec().series.at(1).points;
    return points.size() -
           static_cast<std::size_t>(std::ranges::count_if(points, &PlotPoint::is_break));
  }

  /// The maximum and the mean, as the screen would show them.
  std::vector<std::string> analyze(const QString& path, const QStringList& more = {}) const {
    const QJsonDocument result = run_for_json(
        "navgauge",
        QStringList{"analyze", QString::fromStdString(folder / "day/recording-0001.navg"), "--path",
                    path, "--origin", "41.76,123.44,50", "--json"} +
            more);
    const auto shown = [&](const char* key) {
      return QString::number(100 * result["overall"]["deviation_m"][key].toDouble(), 'f', 1)
                 .toStdString() +
             " cm";
    };
    return {shown("max_abs"), shown("mean_abs")};
  }

  std::vector<std::string> figures() const {
    return {text("max_deviation"), text("mean_deviation")};
  }

  /// The flag that selects a run of a recording that the first run began.
  static QStringList time_of(const QJsonArray& runs, int index) {
    const auto at = [&](int run, const char* key) {
      return QDateTime::fromString(runs[run][key].toString(), Qt::ISODateWithMs);
    };
    const auto seconds = [&](const char* key) {
      return static_cast<double>(at(0, "start").msecsTo(at(index, key))) / 1000;
    };
    return {
        "--time",
        QString{"%1:%2"}.arg(std::max(0.0, seconds("start") - 0.01)).arg(seconds("end") + 0.01)};
  }

  ScratchFolder folder;
  std::optional<RoverProcess> rover;
  std::optional<DisplayDriver> display;
};

TEST_F(Display, AFieldDay) {
  start(RoverProcess::simulating(kLaps));
  rover->call("PUT", "plan", kRing);
  display->wait_for_text("fix_state", "RTK FIXED");
  display->wait_for_text("title", "Next: Run 1 of 30");
  display->wait_for_text("deviation", R"(\d+\.\d cm)");
  EXPECT_EQ(text("simulated"), "SIMULATED");
  EXPECT_THAT(text("latitude"), testing::MatchesRegex(R"(41\.7(599|600)...°)"));

  display->touch("name");
  display->type("Lap 7");
  display->record_run(300);
  EXPECT_EQ(text("title"), "Run 1 of 30");
  const auto first = figures();
  display->touch("back");
  display->record_run(300);
  EXPECT_EQ(text("title"), "Run 2 of 30");
  const auto second = figures();
  display->touch("back");

  display->touch("more");
  display->touch("point_duration");
  display->type("2");
  display->touch("back");
  for (int i = 0; i < 3; ++i) display->take_point();
  display->touch("mark");
  display->touch("collision");
  display->wait_for_text("notice", "Marked: Collision");

  const QJsonArray runs = rover->call("GET", "runs").array();
  const QJsonArray points = rover->call("GET", "points").array();
  ASSERT_EQ(runs.size(), 2);
  EXPECT_EQ(runs[0]["name"], "Lap 7");
  EXPECT_EQ(runs[1]["name"], "Lap 8");
  ASSERT_EQ(points.size(), 3);
  EXPECT_EQ(points[2]["count"], 21);
  rover->stop();
  EXPECT_EQ(first, analyze("circle:0,0,2", time_of(runs, 0)));
  EXPECT_EQ(second, analyze("circle:0,0,2", time_of(runs, 1)));
}

TEST_F(Display, AgreesWithTheAnalyzerOnAPolylineWithStopsAnOutageAndALeverArm) {
  const QString path = "polyline:0,0,6,0,6,2,0,2";
  start(RoverProcess::simulating("laps=500&pause=4&wait=5&outage=20:36&path=" + path)
        << "--lever-arm" << "0.3,-0.2");
  rover->call("PUT", "plan", QByteArray{kRing}.replace("circle:0,0,2", path.toUtf8()));
  display->record_run(600);
  rover->stop();
  EXPECT_EQ(figures(), analyze(path));
}

TEST_F(Display, OneTouchStrikesOutARunAndRepeatsIt) {
  start(RoverProcess::simulating(kLaps));
  rover->call("PUT", "plan", kRing);
  display->record_run(20);
  display->touch("repeat");
  display->wait_for_text("record", ".*Stop");
  display->wait_for_text("title", "Run 1 of 30");
  const QJsonArray runs = rover->call("GET", "runs").array();
  ASSERT_EQ(runs.size(), 2);
  EXPECT_EQ(runs[0]["discarded"], true);
  EXPECT_EQ(runs[1]["discarded"], false);
  EXPECT_EQ(runs[1]["name"], runs[0]["name"]);

  display->touch("more");
  display->touch("run_list");
  display->touch("strike_2");
  display->wait_for_text("title", ".*: 2");
}

TEST_F(Display, AsksBeforeRecordingWithoutRtk) {
  start({"--receiver", "sim://?speed=10&laps=500"});
  display->wait_for_text("fix_state", "SINGLE POINT");
  display->wait_for_text("notice", ".*no source of corrections.*");
  for (const char* button : {"record", "point"}) {
    display->touch(button);
    display->wait_for_text("title", ".*without an RTK fix.");
    display->touch("back");
  }
  EXPECT_TRUE(rover->call("GET", "status")["recording"].isNull());

  rover->call("PUT", "plan", kRing);
  display->touch("record");
  display->touch("yes");
  display->wait_for_text("recording", ".*REC .*[1-9].*");
  EXPECT_EQ(text("deviation"), kDash);
  display->touch("record");
  display->wait_for_text("remark", "Only 0 of .* too few for figures.");
  EXPECT_EQ(text("max_deviation"), kDash);
}

TEST_F(Display, NothingLooksLiveWhileTheRoverIsAwayAndItComesBack) {
  start(RoverProcess::simulating(kLaps));
  rover->call("PUT", "plan", kRing);
  const auto expect_stale = [this] {
    display->wait_for_text("fix_state", "NO ROVER");
    for (const char* name :
         {"deviation", "speed", "heading", "satellites", "sigma", "correction_age", "disk",
          "latitude", "longitude", "clock", "recording"})
      EXPECT_EQ(text(name), kDash) << name;
    EXPECT_FALSE(display->find("record")->isEnabled());
    EXPECT_THAT(text("notice"), HasSubstr(rover->address().authority().toStdString()));
  };
  display->wait_for_text("deviation", ".* cm");
  rover->signal(SIGSTOP);  // as with a pulled cable, the connection stays open
  expect_stale();
  rover->signal(SIGCONT);
  display->wait_for_text("deviation", ".* cm");

  rover->stop();
  expect_stale();
  const QString address = rover->address().authority();
  rover.emplace(
      folder / "day",
      QStringList{"--receiver", QString::fromStdString(folder / "no-port"), "--listen", address});
  display->wait_for_text("fix_state", "NO FIX");
  display->wait_for_text("notice", "Nothing comes from the receiver.*");
  display->wait_for_text("deviation_caption", ".*no plan is loaded");
  EXPECT_EQ(display->find("simulated"), nullptr);
}

TEST_F(Display, StartedInMidRunItShowsAllOfTheRunAndEarlierFigures) {
  start(RoverProcess::simulating(kLaps));
  rover->call("PUT", "plan", kRing);
  display->record_run(200);
  const auto first = figures();
  display->touch("back");
  display->touch("record");
  display->wait_for_text("recording", ".*REC (0:[3-5]|[1-9]).*");

  restart_display();
  display->wait_for_text("title", "Run 2 of 30");
  display->wait_for_text("record", ".*Stop");
  // Each fix since the run began is drawn, once. The clock shows whole seconds.
  wait_until(
      [&] {
        const QStringList elapsed = display->text("recording").section(' ', -1).split(':');
        return count_drawn() > 300 &&
               (count_drawn() - 1) / 10 == 60 * elapsed.first().toUInt() + elapsed.last().toUInt();
      },
      "the whole run on the map");
  display->touch("more");
  display->touch("run_list");
  display->wait_for_text("figures_2",
                         QString::fromStdString("max " + first[0] + ", mean " + first[1] + ".*"));
}

TEST_F(Display, MakesAPlanFromCornersAndKeepsIt) {
  start(RoverProcess::simulating("path=line:0,0,6,8&laps=500&pause=15&robot-error=0"));
  display->touch("plan");
  display->touch("from_corners");
  // Wherever the robot is when the button is touched, a corner is taken only where it stands.
  display->touch("take");
  display->wait_for_text("taken", "1");
  display->wait_for_fixes(160);
  display->touch("take");
  display->wait_for_text("taken", "2");
  display->touch("finish");
  display->wait_for_text("title", "Plan: corners-1");
  const QJsonDocument plan = rover->call("GET", "plan");
  const QStringList numbers = plan["path"].toString().section(':', 1).split(',');
  ASSERT_EQ(numbers.size(), 4);
  EXPECT_NEAR(std::abs(numbers[2].toDouble()), 6, 0.2);
  EXPECT_NEAR(std::abs(numbers[3].toDouble()), 8, 0.2);
  EXPECT_TRUE(rover->call("GET", "status")["recording"].isNull()) << "corners are not test points";

  display->touch("unload");
  display->wait_for_text("title", "No plan");
  display->touch("load_file");
  display->touch("file_1");
  display->wait_for_text("title", "Plan: corners-1");
  EXPECT_EQ(rover->call("GET", "plan"), plan);
  display->touch("runs");
  display->type("12");
  display->touch("back");
  display->wait_for_text("title", "Next: Run 1 of 12");
  display->wait_for_text("deviation", R"(\d\.\d cm)");
}

TEST_F(Display, LoadsPlansInDegreesAndInMetres) {
  create_directories(folder / "plans");
  folder.write("plans/a.csv", "x,y\n0,0\n10,0\n10,4\n");
  folder.write(
      "plans/b.gpx",
      R"(<gpx><rte><rtept lat="41.76" lon="123.44"/><rtept lat="41.7609" lon="123.44"/></rte></gpx>)");
  folder.write("plans/c.csv", "lat,lon\n41.76,123.44\n");
  start(RoverProcess::simulating("path=line:3,4,9,4&wait=3000&origin=41.76,123.44,2000"));
  display->wait_for_text("fix_state", "RTK FIXED");
  display->touch("plan");
  display->touch("load_file");
  display->touch("file_3");
  display->wait_for_text("text", ".*c.csv.*");
  display->touch("back");

  display->touch("file_2");
  display->wait_for_text("title", "Plan: b");
  // A degree of the meridian is 111,068.6 m there at sea level, and 1 + 2000 / 6,363,800 times that
  // up here.
  EXPECT_NEAR(rover->call("GET", "plan")["path"].toString().section(',', -1).toDouble(), 99.993,
              0.002);
  display->touch("back");
  display->wait_for_text("deviation", R"((2\.9|3\.0)\d m)");

  display->touch("plan");
  display->touch("load_file");
  display->touch("file_1");
  display->touch("take");
  display->touch("finish");
  display->wait_for_text("title", "Plan: a-1");
  EXPECT_EQ(rover->call("GET", "plan")["path"], "polyline:0,0,10,0,10,4");
  display->touch("back");
  display->wait_for_text("deviation", R"(\d\.\d cm)");
}

TEST_F(Display, DoubtsAPlanOfAnotherSite) {
  create_directories(folder / "plans");
  folder.write("plans/a.csv", "lat,lon\n42.76,123.44\n42.7601,123.44\n");
  start(RoverProcess::simulating("wait=3000"));
  display->wait_for_text("fix_state", "RTK FIXED");
  display->touch("plan");
  display->touch("load_file");
  display->touch("file_1");
  display->wait_for_text("text", ".*111 km from here.*");
}

TEST_F(Display, NeedsTheToken) {
  start(RoverProcess::simulating(kLaps)
        << "--token-file" << QString::fromStdString(folder.write("token", "sesame\n")));
  display->wait_for_text("notice", ".*wants its token.*");
  restart_display("sesame");
  display->wait_for_text("fix_state", "RTK FIXED");
}

TEST_F(Display, TheMapPansZoomsFitsAndFollows) {
  start(RoverProcess::simulating(kLaps));
  rover->call("PUT", "plan", kRing);
  display->wait_for_text("deviation", ".* cm");
  const auto scale = [&] { return map().view().width() / map().plot_area().width(); };
  const double fitted = scale();
  EXPECT_NEAR(map().view().height() / map().plot_area().height(), fitted, 1e-6);
  for (int i = 0; i < 3; ++i) display->touch("zoom_in");
  EXPECT_NEAR(scale(), fitted / 8, 1e-6);

  // With fingers, which Qt treats otherwise than a mouse.
  const std::unique_ptr<QPointingDevice> glass{QTest::createTouchDevice()};
  const auto fingers = [&] {
    return QTest::touchEvent(display->window().windowHandle(), glass.get());
  };
  const QPoint middle = map().mapTo(&display->window(), map().rect().center());
  const auto beside = [&](int right_px) { return middle + QPoint{right_px, 0}; };
  const double before_m = map().view().centre().x;
  fingers().press(0, middle);
  for (const int step_px : {-40, -80}) fingers().move(0, beside(step_px));
  fingers().release(0, beside(-80));
  EXPECT_NEAR(map().view().centre().x - before_m, 80 * scale(), scale());

  fingers().press(0, beside(-50)).press(1, beside(50));
  for (int half_px = 51; half_px <= 100; ++half_px)
    fingers().move(0, beside(-half_px)).move(1, beside(half_px));
  fingers().release(0, beside(-100)).release(1, beside(100));
  EXPECT_NEAR(scale(), fitted / 16, fitted / 160);

  display->touch("follow");
  for (const double side : {1, -1})
    wait_until([&] { return side * map().view().centre().x > 1.5; }, "the view to go round");
  display->touch("fit");
  EXPECT_GT(map().view().height(), 4);
}

}  // namespace
}  // namespace navgauge
