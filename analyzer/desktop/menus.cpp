#include <QActionGroup>
#include <QApplication>
#include <QCoreApplication>
#include <QFileInfo>
#include <QKeyEvent>
#include <QMenuBar>

#include <QStyle>
#include <QTabWidget>
#include <QToolBar>

#include "analyzer/desktop/analysis_page.hpp"
#include "analyzer/desktop/campaign/campaign_page.hpp"
#include "analyzer/desktop/campaign/new_campaign.hpp"
#include "analyzer/desktop/fetch_dialog.hpp"
#include "analyzer/desktop/main_window.hpp"
#include "analyzer/desktop/map_view.hpp"
#include "analyzer/desktop/replay_bar.hpp"
#include "analyzer/desktop/runs_panel.hpp"
#include "analyzer/desktop/widgets.hpp"
#include "common/core/version.hpp"

namespace navgauge {
namespace {

/// Under X11 a text field takes Ctrl+E for "end of line", before any menu can.
class ExportKeyGuard : public QObject {
 public:
  using QObject::QObject;

  bool eventFilter(QObject* /*watched*/, QEvent* event) override {
    return event->type() == QEvent::ShortcutOverride &&
           static_cast<QKeyEvent*>(event)->keyCombination() == (Qt::CTRL | Qt::Key_E);
  }
};

/// Its items are made each time that it opens.
void add_live_menu(QMenu& parent, const char* name, const QString& title,
                   const std::function<void(QMenu&)>& fill) {
  QMenu* menu = parent.addMenu(title);
  menu->setObjectName(name);
  QObject::connect(menu, &QMenu::aboutToShow, [menu, fill] {
    menu->clear();
    fill(*menu);
    if (menu->isEmpty()) menu->addAction(qtr("None"))->setEnabled(false);
  });
}

/// In a menu, "&" would underline the next letter.
QString menu_text(QString text) { return text.replace('&', "&&"); }

}  // namespace

QAction* MainWindow::add_action(QMenu& menu, const char* name, const QString& text,
                                const QKeySequence& keys, Needs needs, std::function<void()> act) {
  auto* added = new QAction{text, this};
  added->setObjectName(name);
  added->setShortcut(keys);
  connect(added, &QAction::triggered, this, std::move(act));
  menu.addAction(added);
  actions_.emplace_back(added, needs);
  return added;
}

QAction* MainWindow::action(const char* name) const {
  return findChild<QAction*>(name, Qt::FindDirectChildrenOnly);
}

void MainWindow::make_file_menu() {
  QMenu& menu = *menuBar()->addMenu(qtr("&File"));
  add_action(menu, "open", qtr("&Open a log…"), QKeySequence::Open, Needs::kNothing, [this] {
    ask_for_files(*this, qtr("Open logs, a saved analysis or a campaign"), true,
                  [this](const QStringList& files) { open_files(files); });
  })->setStatusTip(qtr("A recording, a receiver's log, a table, a ROS bag or a saved analysis"));
  add_live_menu(menu, "recent-menu", qtr("Open &recent"), [this](QMenu& recent) {
    for (const QString& file : recent_files())
      recent.addAction(menu_text(file), [this, file] { open_files({file}); });
  });
  add_action(
      menu, "fetch-recording", qtr("Fetch from a ro&ver…"), {"Ctrl+R"}, Needs::kNothing,
      [this] {
        (new FetchDialog{*this, [this](const QString& file) { open_files({file}); }})->open();
      })
      ->setStatusTip(qtr("Copy a recording over Ethernet, and open it"));
  add_action(menu, "new-campaign", qtr("&New campaign…"), QKeySequence::New, Needs::kNothing,
             [this] {
               ask_for_new_campaign(
                   *this, [this](const std::filesystem::path& folder) { campaign_->open(folder); });
             })
      ->setStatusTip(qtr("Test a robot by ISO 18646-2 or T/AIIA 001, up to a signed report"));
  add_action(menu, "compare", qtr("&Compare with a reference"), {"Ctrl+K"}, Needs::kNothing,
             [this] { open_comparison(); })
      ->setStatusTip(qtr("How well the robot knew where it was"));
  add_action(menu, "example", qtr("Open the e&xample"), {}, Needs::kNothing, [this] {
    open_example();
  })->setStatusTip(qtr("A simulated robot drives three laps of a yard"));
  menu.addSeparator();
  add_action(menu, "add-logs", qtr("A&dd logs…"), {}, Needs::kTrackTest, [this] {
    ask_for_files(*this, qtr("Add logs"), true,
                  [this](const QStringList& files) { add_logs(files); });
  });
  add_action(menu, "open-plan", qtr("Open a p&lan…"), {"Ctrl+L"}, Needs::kAnalysis, [this] {
    ask_for_files(*this, qtr("Open a plan, or an earlier log as the plan"), false,
                  [this](const QStringList& files) { open_plan(files.front()); });
  });
  add_action(menu, "open-map", qtr("Put a &map under the track…"), {}, Needs::kAnalysis, [this] {
    ask_for_files(*this, qtr("Open a map's YAML file"), false, [this](const QStringList& files) {
      workspace_.edit(
          [&](Request& request) { request.set_flag("--map", to_native(files.front())); });
    });
  });
  add_action(menu, "reload", qtr("Read the files a&gain"), {"F5"}, Needs::kPage,
             [this] { page()->reload(); });
  menu.addSeparator();
  add_action(menu, "save", qtr("&Save the analysis"), QKeySequence::Save, Needs::kAnalysis,
             [this] { when_settled([this] { save(false); }); });
  add_action(menu, "save-as", qtr("Save it &as…"), {"Ctrl+Shift+S"}, Needs::kAnalysis,
             [this] { when_settled([this] { save(true); }); });
  menu.addSeparator();
  add_export_actions(menu);
  menu.addSeparator();
  add_action(menu, "quit", qtr("&Quit"), {"Ctrl+Q"}, Needs::kNothing, [this] { close(); });
}

void MainWindow::add_export_actions(QMenu& menu) {
  const auto with_report = [this](void (Exporter::*act)(const ReportSource&)) {
    return [this, act] {
      when_settled([this, act] {
        if (const auto source = current_report()) (exporter_.*act)(*source);
      });
    };
  };
  QCoreApplication::instance()->installEventFilter(new ExportKeyGuard{this});
  add_action(menu, "export-report", qtr("&Export the report…"), {"Ctrl+E"}, Needs::kReport,
             with_report(&Exporter::export_report));
  add_live_menu(menu, "export-plot", qtr("Export a plo&t"), [this](QMenu& plots) {
    if (!current_report()) return;
    for (PlotWidget* plot : page()->plots()) {
      plots.addAction(menu_text(plot->accessibleName()) + "…",
                      [this, plot] { exporter_.export_plot(*plot, *current_report()); });
    }
  });
  add_live_menu(menu, "export-data", qtr("Export t&he data"), [this](QMenu& choices) {
    if (page() != analysis_) return;
    const std::shared_ptr<const Outcome> outcome = workspace_.shared_outcome();
    if (outcome->track() != nullptr) {
      choices.addAction(qtr("The values of each fix…"),
                        [this, outcome] { exporter_.export_fixes(outcome, *current_report()); });
    }
    for (std::size_t log = 0; log < outcome->logs->size(); ++log) {
      const QString name = QFileInfo{from_native(outcome->request.logs[log])}.fileName();
      choices.addAction(qtr("{} in another format…", menu_text(name).toStdString()),
                        [this, outcome, log] { exporter_.export_log(outcome, log); });
    }
  });
  QMenu& languages = *menu.addMenu(qtr("Language of the report"));
  auto* group = new QActionGroup{this};
  for (const auto& [language, name, text] : {std::tuple{Language::kEnglish, "report-en", "English"},
                                             {Language::kChinese, "report-zh", "简体中文"}}) {
    QAction* choice =
        add_action(languages, name, text, {}, Needs::kNothing,
                   [this, chosen = language] { exporter_.set_report_language(chosen); });
    group->addAction(choice)->setCheckable(true);
    choice->setChecked(language == exporter_.report_language());
  }
  add_action(menu, "print", qtr("&Print…"), QKeySequence::Print, Needs::kReport,
             with_report(&Exporter::print));
}

void MainWindow::make_edit_menu() {
  QMenu& menu = *menuBar()->addMenu(qtr("&Edit"));
  add_action(menu, "undo", qtr("&Undo"), QKeySequence::Undo, Needs::kAnalysis,
             [this] { workspace_.undo(); });
  add_action(menu, "redo", qtr("&Redo"), {}, Needs::kAnalysis, [this] {
    workspace_.redo();
  })->setShortcuts({{"Ctrl+Shift+Z"}, {"Ctrl+Y"}});
  menu.addSeparator();
  const auto add_test = [&](const char* name, const QString& text, const char* keys,
                            TestKind kind) {
    add_action(menu, name, text, {keys}, Needs::kAnalysis, [this, kind] {
      update_actions();
      workspace_.edit([kind](Request& request) { request.kind = kind; });
    })->setCheckable(true);
  };
  add_test("track-test", qtr("&Track test"), "Ctrl+T", TestKind::kTrack);
  add_test("point-test", qtr("&Point test"), "Ctrl+Shift+T", TestKind::kPoint);
  menu.addSeparator();
  add_action(menu, "trim-start", qtr("&Start the run at the cursor"), {"["}, Needs::kTrackTest,
             [this] { analysis_->runs().trim_at_cursor(&Interval::from); });
  add_action(menu, "trim-end", qtr("&End the run at the cursor"), {"]"}, Needs::kTrackTest,
             [this] { analysis_->runs().trim_at_cursor(&Interval::to); });
  add_action(menu, "stop", qtr("&Cancel"), {"Esc"}, Needs::kNothing, [this] {
    analysis_->map().editor().start_drawing(nullptr);
    workspace_.cancel();
  });
}

void MainWindow::make_view_menu() {
  QMenu& menu = *menuBar()->addMenu(qtr("&View"));
  QTabWidget& tabs = analysis_->tabs();
  for (int tab = 0; tab < tabs.count(); ++tab) {
    add_action(menu, "", tabs.tabText(tab), {QString{"Ctrl+%1"}.arg(tab + 1)},
               tab == 0 ? Needs::kAnalysis : Needs::kReport,
               [&tabs, tab] { tabs.setCurrentIndex(tab); });
  }
  menu.addSeparator();
  PlotWidget& map = analysis_->map().plot();
  add_action(menu, "zoom-in", qtr("Zoom &in"), {}, Needs::kAnalysis, [&map] {
    map.zoom(1.5);
  })->setShortcuts({{"Ctrl++"}, {"Ctrl+="}});
  add_action(menu, "zoom-out", qtr("Zoom &out"), QKeySequence::ZoomOut, Needs::kAnalysis,
             [&map] { map.zoom(1 / 1.5); });
  add_action(menu, "fit-view", qtr("Show &all"), {"Ctrl+0"}, Needs::kPage, [this] {
    for (PlotWidget* plot : page()->plots()) plot->fit_for_user();
  });
  menu.addSeparator();
  add_action(menu, "toggle-replay", qtr("&Replay or pause"), {"Ctrl+Space"}, Needs::kTrackTest,
             [this] { analysis_->replay().toggle(); });
  add_action(menu, "full-screen", qtr("&Full screen"), {"F11"}, Needs::kNothing,
             [this] { setWindowState(windowState() ^ Qt::WindowFullScreen); });
}

void MainWindow::make_help_menu() {
  QMenu& menu = *menuBar()->addMenu(qtr("&Help"));
  const auto add_page = [&](const char* name, const QString& title, const QKeySequence& keys,
                            const QString& text) {
    add_action(menu, name, title, keys, Needs::kNothing,
               [this, title, text] { show_message(*this, title, text); });
  };
  add_page("help", qtr("How to use it"), {"F1"},
           qtr("1. Open a log, or drop it on the window.\n"
               "2. Give the planned path: draw it, type it, fit it, or open a plan.\n"
               "3. Untick any run that should not count.\n"
               "4. Print, or export the report.\n\n"
               "Drag a plot to move it, turn the wheel to zoom, and double-click to see all. With "
               "Ctrl, the wheel zooms a trace's height. Point at the track or at a trace to move "
               "the cursor. Drag a square handle to change the path."));
  add_page("about", qtr("About NavGauge"), {},
           qtr("NavGauge {}\nTells how well a mobile robot navigates.\n\nFree software under the "
               "GNU General Public License, version 3 or later. It uses Qt and QCustomPlot.",
               version()));
}

void MainWindow::make_toolbar() {
  struct Tool {
    const char* action;
    QString text;
    std::optional<QStyle::StandardPixmap> icon;
  };
  QToolBar& bar = *addToolBar(qtr("Toolbar"));
  bar.setMovable(false);
  bar.setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
  bar.setIconSize({18, 18});
  bar.toggleViewAction()->setVisible(false);
  const std::vector<std::vector<Tool>> groups{
      {{"open", qtr("Open"), QStyle::SP_DialogOpenButton},
       {"fetch-recording", qtr("From a rover"), QStyle::SP_DriveNetIcon},
       {"save", qtr("Save"), QStyle::SP_DialogSaveButton}},
      {{"undo", qtr("Undo"), QStyle::SP_ArrowBack}, {"redo", qtr("Redo"), QStyle::SP_ArrowForward}},
      {{"track-test", qtr("Track test")}, {"point-test", qtr("Point test")}},
      {{"export-report", qtr("Export the report"), QStyle::SP_FileIcon},
       {"print", qtr("Print"), QStyle::SP_FileDialogContentsView}}};
  for (const std::vector<Tool>& group : groups) {
    if (&group != groups.data()) bar.addSeparator();
    for (const auto& [name, text, icon] : group) {
      action(name)->setIconText(text);
      if (icon) action(name)->setIcon(style()->standardIcon(*icon));
      bar.addAction(action(name));
    }
  }
}

void MainWindow::update_actions() {
  const Outcome* outcome = page() == analysis_ ? workspace_.outcome() : nullptr;
  const bool open = outcome != nullptr;
  const bool has_report = current_report().has_value();
  for (const auto& [each, needs] : actions_) {
    each->setEnabled(needs == Needs::kNothing || (needs == Needs::kPage && page() != nullptr) ||
                     (needs == Needs::kAnalysis && open) ||
                     (needs == Needs::kTrackTest && open && outcome->track() != nullptr) ||
                     (needs == Needs::kReport && has_report));
  }
  action("undo")->setEnabled(open && workspace_.can_undo());
  action("redo")->setEnabled(open && workspace_.can_redo());
  action("track-test")->setChecked(open && outcome->request.kind == TestKind::kTrack);
  action("point-test")->setChecked(open && outcome->request.kind == TestKind::kPoint);
}

}  // namespace navgauge
