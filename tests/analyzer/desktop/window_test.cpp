#include <QComboBox>
#include <QDialogButtonBox>
#include <QImage>
#include <QLineEdit>
#include <QSlider>
#include <QTableWidget>
#include <QTest>
#include <QTextBrowser>
#include <QTreeWidget>

#include "tests/analyzer/desktop/desktop_fixture.hpp"
#include "tests/support/shared_data.hpp"

namespace navgauge {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

constexpr auto kMax = "/overall/deviation_m/max_abs";
constexpr auto kBias = "/overall/deviation_m/ex";

class DesktopWithLine : public Desktop {
 protected:
  void SetUp() override {
    desktop.drop({write_passes()});
    desktop.choose("path-kind", 2);
    int cell = 0;
    for (const char* text : {"0", "0", "20", "0"}) {
      desktop.type_in_cell(points(), cell / 2, cell % 2, text);
      ++cell;
    }
  }

  QTableWidget& points() { return *desktop.find("path-points")->findChild<QTableWidget*>(); }
  QTableWidget& runs() { return desktop.get<QTableWidget>("runs"); }
};

TEST_F(DesktopWithLine, FiguresFollowADragWhichIsOneStepToUndo) {
  EXPECT_EQ(flag("--path"), "line:0,0,20,0");
  EXPECT_EQ(desktop.tile_values().at(0), "0.200 m");
  desktop.press("map", {10, 0});
  desktop.hover("map", {10, -1});
  EXPECT_EQ(desktop.tile_values().at(0), "1.200 m");
  desktop.hover("map", {10, -2});
  desktop.release("map", {10, -2});
  EXPECT_EQ(flag("--path"), "line:0,-2,20,-2");
  EXPECT_EQ(points().item(1, 1)->text(), "-2");
  desktop.trigger("undo");
  EXPECT_EQ(desktop.tile_values().at(0), "0.200 m");
  desktop.trigger("redo");
  EXPECT_EQ(desktop.tile_values().at(0), "2.200 m");
}

TEST_F(DesktopWithLine, RunsAreTickedAndTrimmed) {
  ASSERT_EQ(runs().rowCount(), 3);
  runs().item(1, 0)->setCheckState(Qt::Unchecked);
  desktop.settle();
  EXPECT_NEAR(figure(kMax), 0.03, 1e-9);
  EXPECT_THAT(desktop.text("warnings"), HasSubstr("The user left"));
  EXPECT_EQ(runs().item(2, 0)->text(), "2");
  runs().item(1, 0)->setCheckState(Qt::Checked);
  desktop.settle();
  EXPECT_EQ(flag("--leave-out"), "");

  desktop.type_in_cell(runs(), 1, 1, "28,1");
  EXPECT_EQ(runs().item(1, 1)->text(), "28.10");
  EXPECT_NEAR(figure(kMax), 0.03, 1e-9);
  desktop.hover("deviation", {50, 0.03});
  desktop.trigger("trim-end");
  EXPECT_NEAR(figure("/runs/2/length_m"), 10, 0.11);
  expect_the_command_lines_figures();
}

TEST_F(DesktopWithLine, TheMapTheTracesAndTheReplayShareOneCursor) {
  desktop.hover("deviation", {28.05, -0.2});
  EXPECT_EQ(desktop.text("cursor"), "Run 2, 28.00 s:  x 12.000 m, y 0.200 m");
  EXPECT_NEAR(desktop.get<QSlider>("replay").value(), 100'000 * 28 / 60.0, 400);
  desktop.hover("map", {5, 0.03});
  EXPECT_THAT(desktop.text("cursor"), StartsWith("Run 1, 5.00 s"));
  desktop.choose("replay-speed", 7);
  desktop.click("play");
  wait_until([&] { return desktop.text("cursor").starts_with("Run 3, 60.00 s"); },
             "the replay's end");

  desktop.get<PlotWidget>("speed").zoom(4);
  EXPECT_NEAR(desktop.get<PlotWidget>("deviation").view().width(), 15, 1);
  desktop.click("overlay");
  desktop.hover("deviation", {12, -0.2});
  EXPECT_THAT(desktop.text("cursor"), StartsWith("Run 2, 28.00 s"));
}

TEST_F(DesktopWithLine, MagnifyingMovesTheTrackAndNoFigure) {
  const auto before = desktop.tile_values();
  desktop.choose("magnify", 4);
  EXPECT_NEAR(desktop.get<PlotWidget>("map").bounds().high.y, 20 * 0.2, 1e-9);
  EXPECT_NEAR(desktop.get<PlotWidget>("map").bounds().low.y, 0, 1e-9);
  EXPECT_EQ(desktop.tile_values(), before);
}

TEST_F(DesktopWithLine, ABadFileOrValueGivesTheCommandLinesMessageAndTheWorkStays) {
  const auto before = desktop.tile_values();
  const auto bad = folder.write("<b>notes.txt", "no track here\n");
  desktop.drop({bad});
  desktop.answer(QDialogButtonBox::Discard);
  EXPECT_EQ("navgauge: " + desktop.text("error") + "\n",
            run(NAVGAUGE_BIN "/navgauge", {"analyze", bad.c_str()}));
  EXPECT_EQ(desktop.tile_values(), before);
  EXPECT_TRUE(desktop.window().isWindowModified());

  desktop.type("--smooth", "wide");
  EXPECT_THAT(desktop.text("error"), StartsWith("--smooth: "));
  EXPECT_EQ(desktop.get<QLineEdit>("--smooth").text(), "");
  desktop.type("--smooth", "２");
  EXPECT_EQ(desktop.text("error"), "");
  EXPECT_EQ(figure("/smoothing_m"), 2);
}

TEST_F(DesktopWithLine, CancellingLeavesTheWorkAsItWas) {
  desktop.window().workspace().edit(
      [](Request& request) { request.set_flag("--path", "line:0,5,20,5"); });
  desktop.trigger("stop");
  QTest::qWait(200);
  desktop.settle();
  EXPECT_EQ(flag("--path"), "line:0,0,20,0");
  EXPECT_FALSE(desktop.window().workspace().can_redo());
}

TEST_F(DesktopWithLine, ASavedAnalysisOpensFromAMovedFolder) {
  create_directories(folder / "a/saved");
  rename(folder / "passes.csv", folder / "a/试验 \"1\".csv");
  desktop.window().workspace().edit(
      [&](Request& request) { request.logs = {folder / "a/试验 \"1\".csv"}; });
  desktop.settle();
  const auto before = desktop.tile_values();
  EXPECT_FALSE(desktop.window().close());
  desktop.answer(QDialogButtonBox::Save);
  desktop.pick_file(folder / "a/saved/day");
  EXPECT_FALSE(desktop.window().isVisible());

  rename(folder / "a", folder / "b");
  DesktopDriver again{folder / "home"};
  again.trigger("open");
  again.pick_file(folder / "b/saved/day.toml");
  EXPECT_EQ(again.tile_values(), before);
  DesktopDriver from_recent{folder / "home"};
  from_recent.trigger_in("recent-menu", 0);
  EXPECT_EQ(from_recent.tile_values(), before);
}

TEST_F(DesktopWithLine, ExportsHoldWhatIsBeingTypedAndNeverReplaceAnInput) {
  desktop.type("--time", "0:20", false);
  desktop.trigger("export-report");
  desktop.pick_file(folder / "report");
  EXPECT_THAT(pdf_text(folder / "report.pdf"), HasSubstr("kept within 0.030 m"));
  desktop.trigger("export-report");
  desktop.pick_file(folder / "speed 0.8");
  EXPECT_TRUE(exists(folder / "speed 0.8.pdf"));
  desktop.trigger("report-zh");
  desktop.trigger("export-report");
  desktop.pick_file(folder / "report.pdf");
  EXPECT_THAT(pdf_text(folder / "report.pdf"), HasSubstr("轨迹测试"));

  desktop.trigger_in("export-plot", 0);
  desktop.pick_file(folder / "map.png");
  EXPECT_EQ(QImage{(folder / "map.png").c_str()}.height(), 2 * desktop.find("map")->height());
  desktop.trigger_in("export-plot", 1);
  desktop.pick_file(folder / "trace.pdf");
  EXPECT_THAT(pdf_text(folder / "trace.pdf"), HasSubstr("Deviation (m)"));

  desktop.trigger_in("export-data", 0);
  desktop.pick_file(folder / "values");
  EXPECT_EQ(run_for_json("navgauge", {"info", (folder / "values.csv").c_str(), "--json"})["fixes"],
            601);

  const auto bytes = file_size(folder / "passes.csv");
  for (const char* action : {"export-report", "save-as"}) {
    desktop.trigger(action);
    desktop.pick_file(folder / "passes.csv");
    EXPECT_THAT(desktop.text("error"), HasSubstr("is also an input"));
    desktop.click("dismiss");
  }
  EXPECT_EQ(file_size(folder / "passes.csv"), bytes);
}

TEST_F(Desktop, APathTypedInDegreesStaysPutWhenOtherFixesAreSelected) {
  // Along the equator, where a degree of latitude is 110,574 m. The first fixes are float.
  std::string table = "t,lat,lon,quality\n";
  for (int i = 0; i < 200; ++i)
    table += fmt::format("{},{:.7f},{:.7f},{}\n", i, i < 5 ? 2e-5 : 1e-6, 1e-5 * i,
                         i < 5 ? "float" : "fixed");
  desktop.drop({folder.write("east.csv", table)});
  desktop.choose("path-kind", 2);
  desktop.choose("units", 1);
  auto& points = *desktop.find("path-points")->findChild<QTableWidget*>();
  int cell = 0;
  for (const char* text : {"0", "0", "0", "0.002"}) {
    desktop.type_in_cell(points, cell / 2, cell % 2, text);
    ++cell;
  }
  EXPECT_NEAR(figure(kBias), 0.1106, 2e-4);
  desktop.choose("--min-quality", 2);
  desktop.type("--time", "10:");
  EXPECT_NEAR(figure(kBias), 0.1106, 2e-4);
}

TEST_F(Desktop, TheExampleIsFittedAndMarkedAsSimulated) {
  desktop.click("welcome-example");
  EXPECT_THAT(desktop.text("warnings"), HasSubstr("SIMULATED"));
  desktop.click("fit-path");
  EXPECT_EQ(flag("--path"), "fit:quad");
  EXPECT_NEAR(figure("/path/length_m"), 16.031 + 10.050 + 16.125 + 9.055, 0.3);
  desktop.trigger_in("export-plot", 0);
  desktop.pick_file(folder / "map.pdf");
  EXPECT_THAT(pdf_text(folder / "map.pdf"), HasSubstr("SIMULATED"));
}

TEST_F(Desktop, APlanComesWithItsLogOrAfterItAndIsSavedAsAFile) {
  desktop.drop({folder.write("plan.csv", "x,y\n0,0\n20,0\n"), write_passes()});
  EXPECT_NEAR(figure(kMax), 0.2, 1e-9);
  desktop.press("map", {20, 0});
  desktop.hover("map", {20, 1});
  desktop.release("map", {20, 1});
  EXPECT_NEAR(figure(kMax), 0.2, 1e-9);
  desktop.drop({folder.write("other.csv", "x,y\n0,-1\n20,-1\n")});
  EXPECT_NEAR(figure(kMax), 1.2, 1e-9);
  expect_the_command_lines_figures();
  EXPECT_THAT(run("cat", {(folder / "saved.toml").c_str()}), HasSubstr("path = \"other.csv\""));
}

TEST_F(Desktop, AsksWhatATablesColumnsHold) {
  std::string table = "a,b,c,d\n";
  for (int i = 0; i <= 100; ++i)
    table += fmt::format("7,{},{},{}\n", 4 * i / 100.0, 100 * i, 3 * i / 100.0);
  desktop.drop({folder.write("logger.csv", table)});
  const auto roles = desktop.dialog().findChildren<QComboBox*>("column-role");
  ASSERT_EQ(roles.size(), 4);
  for (const auto& [column, role] : {std::pair{1, "y"}, {2, "time"}, {3, "x"}})
    roles[column]->setCurrentIndex(roles[column]->findData(role));
  QComboBox* unit = desktop.dialog().findChildren<QComboBox*>("column-unit")[2];
  unit->setCurrentIndex(unit->findData("ms"));
  desktop.answer(QDialogButtonBox::Ok);
  EXPECT_NEAR(figure("/overall/speed_mps/mean"), 0.5, 0.005);
  expect_the_command_lines_figures();
}

TEST_F(Desktop, OpensEveryRealLogThatTheCommandLineAnalyses) {
  if (!has_shared_data()) GTEST_SKIP() << "NAVGAUGE_SHARED names no folder";
  int opened = 0;
  for (const auto& entry :
       std::filesystem::recursive_directory_iterator{shared_folder() / "data"}) {
    if (!entry.is_regular_file()) continue;
    SCOPED_TRACE(entry.path().string());
    QStringList arguments{"analyze", entry.path().c_str(), "--json"};
    desktop.window().open_files({entry.path().c_str()});
    desktop.settle();
    if (QWidget* question = desktop.find("question")) {
      const auto* topics = question->findChild<QTreeWidget*>();
      if (topics != nullptr) arguments << "--topic" << topics->currentItem()->text(0);
      desktop.answer(topics != nullptr ? QDialogButtonBox::Ok : QDialogButtonBox::Cancel);
    }
    if (!desktop.text("error").empty()) {
      EXPECT_THAT(run(NAVGAUGE_BIN "/navgauge", arguments), HasSubstr(desktop.text("error")));
      continue;
    }
    EXPECT_EQ(figure("/overall/length_m"),
              run_for_json("navgauge", arguments)["overall"]["length_m"].toDouble());
    ++opened;
  }
  EXPECT_GE(opened, 35);
}

TEST_F(Desktop, AComparisonGivesTheCommandLinesFiguresOrNone) {
  std::string shifted = "t,x,y\n";
  for (int i = 0; i <= 200; ++i) shifted += fmt::format("{:.1f},{:.1f},0.53\n", 0.1 * i, 0.1 * i);
  desktop.drop({write_passes()});
  desktop.trigger("compare");
  desktop.click("choose-estimates");
  desktop.pick_file(folder.write("shifted.csv", shifted));
  auto& align = desktop.get<QComboBox>("--align");
  desktop.choose("--align", align.findText("none"));
  desktop.trigger("export-report");
  desktop.pick_file(folder / "compared.json");
  const auto exported =
      QJsonDocument::fromJson(run("cat", {(folder / "compared.json").c_str()}).c_str());
  EXPECT_NEAR(exported["ape_m"]["rmse"].toDouble(), 0.5, 1e-9);
  EXPECT_EQ(exported, run_for_json("navgauge", {"compare", (folder / "passes.csv").c_str(),
                                                (folder / "shifted.csv").c_str(), "--align", "none",
                                                "--json"}));
  desktop.type("--time-offset", "1000");
  EXPECT_THAT(desktop.text("mistakes"), HasSubstr("shifted.csv"));
  EXPECT_TRUE(desktop.tile_values().empty());
}

TEST_F(Desktop, AFilesNameStaysText) {
  desktop.drop({write_passes("<h1>a&amp;.csv")});
  desktop.get<QTabWidget>("views").setCurrentIndex(1);
  EXPECT_THAT(desktop.get<QTextBrowser>("tables").toPlainText().toStdString(),
              HasSubstr("<h1>a&amp;.csv"));
}

}  // namespace
}  // namespace navgauge
