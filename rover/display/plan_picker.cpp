#include <QBoxLayout>
#include <QDir>

#include "common/core/input_error.hpp"
#include "common/core/text.hpp"
#include "common/plans/plan.hpp"
#include "common/ui/qt_text.hpp"
#include "rover/display/corners.hpp"
#include "rover/display/dialogs.hpp"
#include "rover/display/pages.hpp"
#include "rover/display/plan_files.hpp"

namespace navgauge {
namespace {

/// Where Debian mounts a USB stick.
constexpr auto kSticksFolder = "/media";

/// A larger file is a log, and would hold the screen up.
constexpr qint64 kLargestFileBytes = 16'000'000;

constexpr double kFarthestStartKm = 5;

void load_places(Screen& screen, const Plan& plan) {
  // A plan takes the site's height: 1000 m wrong would stretch it by 16 mm in 100 m.
  const Fix* const fix = screen.session().fix();
  if (fix == nullptr)
    throw InputError{
        "It needs the height of the site. Wait until the receiver has a position, and load it "
        "again."};
  const SiteFrame frame{
      {plan.places.front().lat_deg, plan.places.front().lon_deg, fix->height_m.value_or(0)}};
  load_plan(screen, {plan.name, path_through(plan.in_frame(frame)), frame.origin()});
}

void load_file(Screen& screen, const QFileInfo& file) {
  if (file.size() > kLargestFileBytes)
    throw InputError{"{}: it has over 16 MB, too much for a plan. Choose another file.",
                     printable(file.fileName().toStdString())};
  const std::filesystem::path path = file.filesystemFilePath();
  if (to_lower(path.extension().string()) == kSavedPlanExtension) {
    load_plan(screen, read_saved_plan(path));
    return;
  }
  PlanOptions options;
  if (const Fix* const fix = screen.session().fix())
    options.log_place = {fix->lat_deg, fix->lon_deg};
  const Plan plan = read_plan(path, options);
  plan.is_geodetic() ? load_places(screen, plan)
                     : open_laying_out(screen, path.stem(), plan.points);
  QStringList warnings;
  for (const std::string& warning : plan.warnings) warnings << to_qt(warning);
  if (plan.is_geodetic() && options.log_place) {
    const auto on_ground = [](PlanPlace place) {
      return to_ecef({place.lat_deg, place.lon_deg, 0});
    };
    if (const double apart_km =
            distance(on_ground(plan.places.front()), on_ground(*options.log_place)) / 1000;
        apart_km > kFarthestStartKm)
      warnings << qtr(
          "It starts {:.0f} km from here. Check that it is of this site, with the latitude first.",
          apart_km);
  }
  if (!warnings.empty()) tell(screen, qtr("Check the plan"), warnings.join("\n\n"));
}

struct Picker {
  explicit Picker(Page& page) : pager{page} {}

  void enter(const QString& path) {
    folder.setPath(QDir::cleanPath(QDir{path}.absolutePath()));
    entries = folder.entryInfoList({"*.navplan", "*.csv", "*.tsv", "*.txt", "*.gpx", "*.kml",
                                    "*.geojson", "*.json", "*.waypoints", "*.plan"},
                                   QDir::AllDirs | QDir::Files | QDir::NoDotAndDotDot,
                                   QDir::DirsLast | QDir::Name | QDir::IgnoreCase);
    pager.rewind();
  }

  /// An empty one below the last.
  QFileInfo entry(std::size_t row) const {
    return entries.value(static_cast<qsizetype>(first) + static_cast<qsizetype>(row));
  }

  Pager pager;
  QDir folder;
  QFileInfoList entries;
  std::size_t first = 0;
  std::array<Button*, Pager::kRows> rows{};
};

}  // namespace

void open_plan_picker(Screen& screen) {
  Page& page = screen.open("picker", Page::Form::kFull, {});
  screen.add_back_button(page, qtr("Cancel"));
  const auto picker = std::make_shared<Picker>(page);
  page.add_button(
      "up", qtr("Folder up"), [picker] { picker->enter(picker->folder.filePath("..")); },
      tone::kPaper, 12);
  page.add_button(
      "sticks", qtr("USB stick"), [picker] { picker->enter(kSticksFolder); }, tone::kPaper, 12);
  picker->enter(QDir{screen.choices().plans_folder}.path());
  for (std::size_t row = 0; row < Pager::kRows; ++row) {
    const auto pick = [&screen, picker, row] {
      const QFileInfo entry = picker->entry(row);
      if (entry.isDir()) picker->enter(entry.filePath());
      if (entry.isFile())
        tell_failure(screen, qtr("The plan cannot be used"), [&] { load_file(screen, entry); });
    };
    picker->rows.at(row) = put(
        page.body(),
        new Button{QString{"file_%1"}.arg(row + 1), {}, pick, tone::kPaper, {22, kFlushLeft}}, 1);
  }
  page.refresh = [picker, &page] {
    const auto count = static_cast<std::size_t>(picker->entries.size());
    const std::string folder = picker->folder.path().toStdString();
    page.title().set_text(count == 0 ? qtr("No plans in {}", folder) : qtr("Plans in {}", folder));
    picker->first = picker->pager.first_of(count);
    std::size_t next = 0;
    for (Button* row : picker->rows) {
      show_in_row(row, picker->first + next < count);
      const QFileInfo entry = picker->entry(next++);
      row->setText(entry.isDir() ? entry.fileName() + '/' : entry.fileName());
      row->set_tone(entry.isDir() ? tone::kGround : tone::kPaper);
    }
  };
}

}  // namespace navgauge
