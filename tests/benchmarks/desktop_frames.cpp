// How long a frame of the desktop takes while a million fixes are panned and zoomed, beside a plain
// QCustomPlot curve of the same points.

#include <qcustomplot.h>

#include <algorithm>

#include "common/program/program_main.hpp"
#include "tests/support/desktop_driver.hpp"
#include "tests/support/scratch_folder.hpp"

namespace navgauge {
namespace {

constexpr int kFrames = 60;
constexpr double kLongestFrameMs = 33;

struct Drive {
  std::string name;
  QString path;
  QString laps;
};

/// Zooms in 500 times and out again, while it pans.
PlotBox view_of_frame(const PlotBox& whole, PlotPoint goal, int frame, bool zooms_y) {
  const double share = std::pow(500, std::abs(2.0 * frame / kFrames - 1) - 1);
  const PlotPoint middle = whole.centre();
  const double shift = 0.1 * std::sin(frame) * share * whole.width();
  return PlotBox::around({goal.x + share * (middle.x - goal.x) + shift,
                          zooms_y ? goal.y + share * (middle.y - goal.y) : middle.y},
                         share * whole.width(), (zooms_y ? share : 1) * whole.height());
}

/// Sorted, in milliseconds.
std::vector<double> time_frames(int step, const std::function<void(int)>& draw) {
  std::vector<double> times_ms;
  for (int frame = 0; frame < kFrames; frame += step) {
    QElapsedTimer clock;
    clock.start();
    draw(frame);
    times_ms.push_back(static_cast<double>(clock.nsecsElapsed()) / 1e6);
  }
  std::ranges::sort(times_ms);
  return times_ms;
}

std::vector<double> time_plain_curve(const PlotWidget& map, const Track& track, PlotPoint goal) {
  QCustomPlot plot;
  plot.resize(map.size());
  plot.show();
  auto* curve = new QCPCurve{plot.xAxis, plot.yAxis};
  for (const TrackPoint& point : track) curve->addData(point.position.x_m, point.position.y_m);
  return time_frames(5, [&, whole = map.view()](int frame) {
    const PlotBox box = view_of_frame(whole, goal, frame, true);
    plot.xAxis->setRange(box.low.x, box.high.x);
    plot.yAxis->setRange(box.low.y, box.high.y);
    plot.replot(QCustomPlot::rpImmediateRefresh);
  });
}

/// Whether every frame of NavGauge's own plots was quick enough.
bool measure(const Drive& drive) {
  const ScratchFolder folder;
  DesktopDriver desktop{folder / "home"};
  const std::string log = folder / "day.nmea";
  QProcess simulator;
  simulator.start(NAVGAUGE_BIN "/navgauge", {"simulate", "--out", log.c_str(), "--path", drive.path,
                                             "--laps", drive.laps, "--rate", "20"});
  simulator.waitForFinished(-1);
  desktop.window().workspace().open(
      {.logs = {log},
       .flags = {{"--path", drive.path.toStdString()}, {"--origin", "41.76,123.44,50"}}});
  desktop.settle();
  const Track& track = desktop.outcome().site().selections.front().track;
  const TrackPoint& middle = track[track.size() / 2];
  bool all_met = true;
  const auto show = [&](const char* what, const std::vector<double>& times_ms,
                        bool is_peer = false) {
    const bool met = is_peer || times_ms.back() <= kLongestFrameMs;
    all_met = all_met && met;
    fmt::print("{}, {} fixes, {}: median {:.1f} ms, worst {:.1f} ms{}\n", drive.name, track.size(),
               what, times_ms[times_ms.size() / 2], times_ms.back(),
               met ? "" : fmt::format("  MISSED: {} ms", kLongestFrameMs));
  };
  const auto move = [&](std::initializer_list<const char*> names, PlotPoint goal) {
    std::vector<std::pair<PlotWidget*, PlotBox>> plots;
    for (const char* name : names) {
      auto& plot = desktop.get<PlotWidget>(name);
      plots.emplace_back(&plot, plot.view());
    }
    return time_frames(1, [&](int frame) {
      for (const auto& [plot, whole] : plots) {
        plot->set_view(view_of_frame(whole, goal, frame, plots.size() == 1));
        plot->draw_now();
      }
    });
  };
  const std::initializer_list<const char*> traces{"deviation", "speed", "heading", "curvature"};
  show("plain QCPCurve",
       time_plain_curve(desktop.get<PlotWidget>("map"), track, on_map(middle.position)), true);
  show("the map", move({"map"}, on_map(middle.position)));
  show("four traces", move(traces, {middle.time_s, 0}));
  desktop.click("overlay");
  show("four traces overlaid",
       move(traces, {desktop.outcome().track()->projections[0].length_m / 2, 0}));
  return all_met;
}

QString mowing_pattern() {
  QStringList corners;
  for (int row = 0; row < 200; ++row) {
    for (const int end : {row % 2, 1 - row % 2})
      corners.append(QString{"%1,%2"}.arg(200 * end).arg(row));
  }
  return "polyline:" + corners.join(',');
}

}  // namespace
}  // namespace navgauge

int main() {
  return navgauge::program_main("desktop_frames", [] {
    const bool mown = navgauge::measure({"A mown field", navgauge::mowing_pattern(), "1"});
    const bool laps = navgauge::measure({"255 laps", "circle:0,0,25", "255"});
    return mown && laps ? navgauge::kExitDone : 1;
  });
}
