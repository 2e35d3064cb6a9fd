#include "analyzer/desktop/campaign/campaign_page.hpp"

#include <QHeaderView>
#include <QTabWidget>
#include <QTreeWidget>

#include "analyzer/desktop/campaign/forms_view.hpp"
#include "analyzer/desktop/campaign/trials_view.hpp"
#include "analyzer/desktop/message_bar.hpp"
#include "analyzer/desktop/report_preview.hpp"
#include "analyzer/desktop/widgets.hpp"
#include "analyzer/report/palette.hpp"
#include "common/core/input_error.hpp"

namespace navgauge {
namespace {

void show_progress_of(const TestProgress& test, QTreeWidgetItem& row) {
  const ToneColours colours = colours_of(test.tone);
  row.setText(0, to_qt(test.title));
  row.setToolTip(0, Qt::convertFromPlainText(to_qt(test.title + '\n' + test.name)));
  row.setText(1, QString{"%1 / %2"}.arg(test.done).arg(test.required));
  row.setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
  row.setText(2, to_qt(fmt::format("{} {}", tone_sign(test.tone), test.outcome)).trimmed());
  row.setForeground(2, QColor{colours.ink});
  row.setBackground(2, QColor{colours.shade});
}

}  // namespace

CampaignPage::CampaignPage(Exporter& exporter)
    : tests_{new QTreeWidget},
      heading_{plain_label()},
      mistakes_{new MessageBar{MessageBar::Kind::kMistakes}},
      warnings_{new MessageBar{MessageBar::Kind::kWarning}},
      to_do_{new MessageBar{MessageBar::Kind::kToDo}},
      tabs_{new QTabWidget},
      forms_{new FormsView{
          [this](const auto& address, const auto& value) { return store(address, value); }}},
      trials_{new TrialsView{[this] { take_edit(); },
                             [this](const std::exception& error) { failed(error); }}},
      preview_{new ReportPreview{exporter}} {
  tests_->setObjectName("tests");
  tests_->setHeaderLabels({qtr("Test"), qtr("Trials"), qtr("Verdict")});
  tests_->setRootIsDecorated(false);
  tests_->setTextElideMode(Qt::ElideMiddle);
  tests_->setStyleSheet("QTreeView::item {padding: 3px 2px}");
  tests_->header()->setStretchLastSection(false);
  tests_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
  tests_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
  scale_font(*heading_, 1.25, true);
  heading_->setWordWrap(true);
  tabs_->setObjectName("campaign-views");
  tabs_->addTab(forms_, qtr("Form"));
  tabs_->addTab(trials_, qtr("Trials"));
  tabs_->addTab(preview_, qtr("Report"));
  addWidget(tests_);
  QWidget* const column = make_results_column({heading_}, tabs_);
  // These change with every cell. Above the table, they would move it under the pointer.
  for (MessageBar* bar : {mistakes_, to_do_, warnings_}) column->layout()->addWidget(bar);
  addWidget(column);
  setSizes({560, 840});
  setChildrenCollapsible(false);
  connect(tests_, &QTreeWidget::currentItemChanged, this, [this] { show_chosen(); });
}

bool CampaignPage::is_busy() const { return jobs_.is_busy() || preview_->is_busy(); }

void CampaignPage::open(const std::filesystem::path& campaign) { evaluate(campaign, true); }

void CampaignPage::evaluate(const std::filesystem::path& campaign, bool afresh) {
  const auto work = [this, campaign, afresh](const OnProgress& on_progress) {
    auto state =
        std::make_shared<CampaignState>(open_campaign(campaign, WithPlots::kNo, on_progress));
    return JobRunner::Finish{[this, state, afresh] {
      const bool is_other = state->file != state_.file;
      state_ = std::move(*state);
      if (is_other) {
        const QSignalBlocker quiet{tests_};
        tests_->clear();
      }
      show_progress();
      preview_->show_report(report());
      changed();
      if (!afresh) return;
      show_chosen();
      opened();
    }};
  };
  jobs_.replace({qtr("Evaluating…"), work, [this](const std::exception& error) { failed(error); }});
}

QString CampaignPage::name() const {
  return from_native(state_.file.parent_path().filename() / state_.file.filename());
}

std::optional<ReportSource> CampaignPage::report() const {
  if (!state_.report) return std::nullopt;
  const auto make = [file = state_.file](Language language, const OnProgress& on_progress) {
    const ScopedTranslator words{translator_for(language)};
    CampaignState state = open_campaign(file, WithPlots::kYes, on_progress);
    if (!state.report) throw InputError{"{}", state.mistakes.front()};
    return std::move(*state.report);
  };
  return ReportSource{.stem = from_native(state_.file.parent_path().filename()),
                      .inputs = state_.inputs,
                      .make = make};
}

const TestProgress* CampaignPage::chosen_test() const {
  const int row = tests_->currentIndex().row();
  return row < 1 ? nullptr : &state_.tests.at(static_cast<std::size_t>(row - 1));
}

void CampaignPage::show_progress() {
  const QSignalBlocker quiet{tests_};
  const int rows = static_cast<int>(state_.tests.size()) + 1;
  while (tests_->topLevelItemCount() > rows) delete tests_->takeTopLevelItem(rows);
  while (tests_->topLevelItemCount() < rows) tests_->addTopLevelItem(new QTreeWidgetItem);
  tests_->topLevelItem(0)->setText(0, qtr("Lab, robot, equipment and conditions"));
  tests_->topLevelItem(0)->setFirstColumnSpanned(true);
  int row = 1;
  for (const TestProgress& test : state_.tests)
    show_progress_of(test, *tests_->topLevelItem(row++));
  if (tests_->currentItem() == nullptr) tests_->setCurrentItem(tests_->topLevelItem(0));
  mistakes_->show_lines(state_.mistakes);
  warnings_->show_lines(state_.report ? state_.report->warnings : std::vector<std::string>{});
  show_to_do();
  if (const TestProgress* test = chosen_test(); test != nullptr && !trials_->shows(*test))
    trials_->show_test(test);
}

void CampaignPage::show_to_do() {
  const TestProgress* test = chosen_test();
  heading_->setText(tests_->currentItem()->text(0));
  to_do_->show_lines(test == nullptr ? state_.to_do : test->to_do);
}

void CampaignPage::show_chosen() {
  const TestProgress* test = chosen_test();
  show_to_do();
  trials_->show_test(test);
  if (test == nullptr && tabs_->currentWidget() == trials_) tabs_->setCurrentWidget(forms_);
  tabs_->setTabEnabled(tabs_->indexOf(trials_), test != nullptr);
  std::vector<Form> forms;
  try {
    forms = test == nullptr ? campaign_forms(state_.file) : test_forms(state_.file, test->name);
  } catch (const InputError& error) {
    failed(error);
  }
  forms_->show_forms(forms, from_native(state_.file.parent_path()));
}

bool CampaignPage::store(const FieldAddress& address, const std::string& value) {
  try {
    set_campaign_value(state_.file, address, value);
  } catch (const InputError& error) {
    failed(error);
    return false;
  }
  take_edit();
  return true;
}

void CampaignPage::take_edit() {
  preview_->show_report(std::nullopt);
  stored();
  evaluate(state_.file, false);
}

}  // namespace navgauge
