#include "analyzer/desktop/main_window.hpp"

#include <QCloseEvent>
#include <QFileInfo>
#include <QMessageBox>
#include <QMimeData>
#include <QScreen>
#include <QSettings>

#include <QStandardPaths>
#include <QStatusBar>
#include <QTabWidget>

#include "analyzer/desktop/analysis_page.hpp"
#include "analyzer/desktop/busy_bar.hpp"
#include "analyzer/desktop/campaign/campaign_page.hpp"
#include "analyzer/desktop/compare_page.hpp"
#include "analyzer/desktop/message_bar.hpp"
#include "analyzer/desktop/model/example.hpp"
#include "analyzer/desktop/model/opening.hpp"
#include "analyzer/desktop/questions.hpp"
#include "analyzer/desktop/welcome_page.hpp"
#include "analyzer/desktop/widgets.hpp"
#include "common/core/input_error.hpp"

namespace navgauge {
namespace {

constexpr const char* kGeometryKey = "geometry";

/// A saved analysis and the recent files must not depend on the folder that the program started in.
std::vector<std::string> whole_names(const QStringList& files) {
  std::vector<std::string> names;
  for (const QString& file : files) names.push_back(std::filesystem::absolute(to_native(file)));
  return names;
}

QStringList dropped_files(const QMimeData& dropped) {
  QStringList files;
  for (const QUrl& url : dropped.urls()) {
    if (url.isLocalFile()) files.append(url.toLocalFile());
  }
  return files;
}

}  // namespace

MainWindow::MainWindow()
    : error_{new MessageBar{MessageBar::Kind::kError}},
      pages_{new QTabWidget},
      analysis_{
          new AnalysisPage{workspace_, exporter_, [this] { action("open-plan")->trigger(); }}},
      campaign_{new CampaignPage{exporter_}},
      comparison_{new ComparePage{exporter_}} {
  make_file_menu();
  make_edit_menu();
  make_view_menu();
  make_help_menu();
  make_toolbar();
  setCentralWidget(new QWidget);
  for (WorkPage* each : std::initializer_list<WorkPage*>{analysis_, campaign_, comparison_}) {
    each->setParent(centralWidget());
    each->hide();
  }
  pages_->setDocumentMode(true);
  pages_->setTabBarAutoHide(true);
  pages_->addTab(new WelcomePage{{action("open"), action("fetch-recording"), action("new-campaign"),
                                  action("compare"), action("example")},
                                 recent_files(),
                                 [this](const QString& file) { open_files({file}); }},
                 {});
  auto* layout = new QVBoxLayout{centralWidget()};
  layout->setContentsMargins({});
  layout->setSpacing(0);
  layout->addWidget(error_);
  layout->addWidget(pages_, 1);
  statusBar()->addPermanentWidget(
      make_busy_bar(workspace_.jobs(), [this] { workspace_.cancel(); }));
  for (JobRunner* jobs : {&exporter_.jobs(), &campaign_->jobs(), &comparison_->jobs()})
    statusBar()->addPermanentWidget(make_busy_bar(*jobs, [jobs] { jobs->cancel(); }));
  listen_to_pages();

  setAcceptDrops(true);
  setMinimumSize(960, 600);
  constexpr QSize kFramePx{10, 50};
  if (!restoreGeometry(QSettings{}.value(kGeometryKey).toByteArray()))
    resize(QSize{1400, 880}.boundedTo(screen()->availableSize() - kFramePx));
  show_state();
}

void MainWindow::listen_to_pages() {
  connect(pages_, &QTabWidget::currentChanged, this, [this] { show_state(); });
  for (auto* changed : {&workspace_.changed, &campaign_->changed, &comparison_->changed})
    changed->listen([this] { show_state(); });
  for (auto* success : {&workspace_.accepted, &campaign_->opened, &campaign_->stored})
    success->listen([this] { error_->show_lines({}); });
  for (auto* failed : {&exporter_.failed, &campaign_->failed})
    failed->listen([this](const std::exception& error) { show_error(error); });
  workspace_.failed.listen([this](const std::exception& error, const auto& try_again) {
    show_error(error);
    ask_to_settle(*this, error, [try_again](const Answer& answer) {
      try_again([&](Request& request) { answer.apply_to(request); });
    });
  });
  workspace_.opened.listen([this] {
    show_page(*analysis_, qtr("Analysis"));
    remember_file(from_native(workspace_.name()));
  });
  campaign_->opened.listen([this] {
    show_page(*campaign_, qtr("Campaign"));
    remember_file(from_native(campaign_->file()));
  });
  exporter_.written.listen([this](const QString& file) {
    error_->show_lines({});
    statusBar()->showMessage(qtr("Wrote {}", file.toStdString()));
  });
}

WorkPage* MainWindow::page() const { return dynamic_cast<WorkPage*>(pages_->currentWidget()); }

void MainWindow::show_page(WorkPage& shown, const QString& title) {
  if (page() == nullptr) {
    pages_->currentWidget()->deleteLater();
    pages_->clear();
  }
  if (pages_->indexOf(&shown) < 0) pages_->addTab(&shown, title);
  pages_->setCurrentWidget(&shown);
}

void MainWindow::open_comparison() {
  show_page(*comparison_, qtr("Comparison"));
  if (const Outcome* outcome = workspace_.outcome())
    comparison_->suggest_reference(outcome->request.logs.front());
}

MainWindow::~MainWindow() {
  // A field that loses the focus as it goes would edit a workspace that has gone before it.
  for (QWidget* widget : findChildren<QWidget*>()) widget->blockSignals(true);
  delete takeCentralWidget();
}

bool MainWindow::is_busy() {
  return exporter_.jobs().is_busy() || analysis_->is_busy() || campaign_->is_busy() ||
         comparison_->is_busy();
}

void MainWindow::open_files(const QStringList& files, bool may_be_a_plan) {
  if (files.isEmpty()) return;
  try {
    const Opening opening = plan_opening(
        whole_names(files), may_be_a_plan && page() == analysis_ && workspace_.track() != nullptr);
    if (!opening.campaign.empty()) {
      campaign_->open(opening.campaign);
    } else if (opening.request.logs.empty()) {
      open_plan(from_native(*opening.request.flag("--path")));
    } else {
      protect_work([this, opening] { workspace_.open(opening.request, opening.saved_analysis); });
    }
  } catch (const std::exception& error) {
    show_error(error);
  }
}

void MainWindow::open_plan(const QString& file) {
  workspace_.edit([&](Request& request) {
    request.kind = TestKind::kTrack;
    request.set_flag("--path", whole_names({file}).front());
    for (const char* of_the_old_path : {"--path-columns", "--path-time", "--along"})
      request.set_flag(of_the_old_path, std::nullopt);
  });
}

void MainWindow::add_logs(const QStringList& files) {
  workspace_.edit([&](Request& request) {
    for (const std::string& log : whole_names(files)) {
      if (std::ranges::count(request.logs, log) == 0) request.logs.push_back(log);
    }
  });
}

void MainWindow::open_example() {
  protect_work([this] {
    try {
      workspace_.open(write_example(
          to_native(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation))));
    } catch (const InputError& error) {
      show_error(error);
    }
  });
}

void MainWindow::save(bool ask_where, const std::function<void()>& then) {
  const auto save_as = [this, then](const QString& file) {
    try {
      workspace_.save_as(to_native(file));
    } catch (const std::exception& error) {
      show_error(error);
      return;
    }
    remember_file(file);
    exporter_.written(file);
    if (then) then();
  };
  if (ask_where || workspace_.file().empty()) {
    ask_where_to_save(*this, qtr("Save the analysis"),
                      QFileInfo{from_native(workspace_.name())}.completeBaseName(),
                      {{qtr("NavGauge analysis"), ".toml"}}, save_as);
  } else {
    save_as(from_native(workspace_.file()));
  }
}

void MainWindow::when_settled(std::function<void()> then) {
  // A toolbar or a shortcut leaves the focus in the field, whose text would then not count.
  if (QWidget* field = focusWidget()) field->clearFocus();
  workspace_.when_settled(std::move(then));
}

void MainWindow::protect_work(const std::function<void()>& proceed) {
  if (!workspace_.is_modified()) {
    proceed();
    return;
  }
  auto* question =
      new QMessageBox{QMessageBox::Question, qtr("Unsaved analysis"),
                      qtr("Save the path, the runs and the settings of this analysis?"),
                      QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, this};
  question->setAttribute(Qt::WA_DeleteOnClose);
  connect(question, &QMessageBox::finished, this, [this, proceed](int answer) {
    if (answer == QMessageBox::Save) save(false, proceed);
    if (answer == QMessageBox::Discard) proceed();
  });
  question->open();
}

void MainWindow::show_error(const std::exception& error) { error_->show_lines({error.what()}); }

std::optional<ReportSource> MainWindow::current_report() const {
  return page() == nullptr ? std::nullopt : page()->report();
}

void MainWindow::show_state() {
  const QString name = page() == nullptr ? QString{} : page()->name();
  setWindowTitle(name.isEmpty() ? "NavGauge[*]" : name + "[*] – NavGauge");
  setWindowModified(workspace_.is_modified());
  update_actions();
}

void MainWindow::closeEvent(QCloseEvent* event) {
  if (QWidget* field = focusWidget()) field->clearFocus();
  QSettings{}.setValue(kGeometryKey, saveGeometry());
  event->setAccepted(may_close_ || !workspace_.is_modified());
  if (event->isAccepted()) return;
  protect_work([this] {
    may_close_ = true;
    close();
  });
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
  if (dropped_files(*event->mimeData()).isEmpty()) return;
  event->setDropAction(Qt::CopyAction);
  event->accept();
}

void MainWindow::dropEvent(QDropEvent* event) {
  // Were it taken for a move, the file manager would delete the log.
  event->setDropAction(Qt::CopyAction);
  event->accept();
  open_files(dropped_files(*event->mimeData()), true);
}

}  // namespace navgauge
