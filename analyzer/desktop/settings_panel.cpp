#include "analyzer/desktop/settings_panel.hpp"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>

#include "analyzer/desktop/widgets.hpp"

namespace navgauge {
namespace {

struct Choice {
  const char* value;
  QString label;
};

struct Setting {
  const char* flag;
  QString label;
  /// What it means to leave the flag out.
  QString unset;
  /// For a field, how to write it.
  QString tip;
  std::vector<Choice> choices;
};

std::vector<Setting> settings() {
  return {
      {"--min-quality",
       qtr("Use fixes"),
       qtr("the best in the log"),
       {},
       {{"fixed", qtr("RTK fixed only")},
        {"float", qtr("float or better")},
        {"dgps", qtr("DGPS or better")},
        {"single", qtr("single or better")},
        {"other", qtr("of any quality")}}},
      {"--runs",
       qtr("Runs"),
       qtr("find them"),
       {},
       {{"both", qtr("find them, there and back")}, {"all", qtr("each log whole")}}},
      {"--arrivals",
       qtr("Arrivals"),
       qtr("automatic"),
       {},
       {{"rows", qtr("each row")},
        {"points", qtr("the rover's points")},
        {"stops", qtr("the stops")}}},
      {"--radius", qtr("Within (m)"), qtr("automatic"),
       qtr("How near the target a stop counts as an arrival")},
      {"--time", qtr("Time (s)"), qtr("all, or like 10:95"),
       qtr("FROM:TO, in seconds after the log's first position")},
      {"--along", qtr("Along (m)"), qtr("all, or like 2:28"),
       qtr("FROM:TO, in metres along the path")},
      {"--path-time", qtr("Path's time (s)"), qtr("all, or like 10:95"),
       qtr("FROM:TO, the seconds of the earlier log that are the path")},
      {"--lever-arm", qtr("Antenna (m)"), qtr("forward,left"),
       qtr("Where the antenna sits on the robot: metres forward and left of the point judged")},
      {"--origin", qtr("Origin"), qtr("automatic"),
       qtr("Where x = 0, y = 0 is: latitude,longitude and perhaps ellipsoid height")},
      {"--map", qtr("Map"), qtr("none"), qtr("The YAML file of a map to show under the track")},
      {"--smooth", qtr("Smoothing (m)"), qtr("from the noise"),
       qtr("The length over which speed and curvature are smoothed")},
      {"--bin-width", qtr("Bin width (m)"), qtr("automatic"),
       qtr("The width of the histogram's bins")},
      {"--sine-deviation",
       qtr("Sine deviation"),
       qtr("vertical"),
       {},
       {{"normal", qtr("along the normal")}}},
  };
}

void set_flag(Workspace& workspace, const char* flag, const QString& typed) {
  // Full-width digits and commas become plain ones, except in the name of a file.
  const QString text =
      typed.contains('/') ? typed : typed.normalized(QString::NormalizationForm_KC).trimmed();
  workspace.edit([&](Request& request) {
    request.set_flag(flag, text.isEmpty() ? std::nullopt : std::optional{text.toStdString()});
  });
}

QString flag_text(const Workspace& workspace, const char* flag) {
  return workspace.outcome() == nullptr
             ? QString{}
             : to_qt(workspace.outcome()->request.flag(flag).value_or(""));
}

std::optional<QString> recorded_lever_arm(const Workspace& workspace) {
  const Outcome* const outcome = workspace.outcome();
  if (outcome == nullptr || !outcome->report || outcome->request.flag("--lever-arm"))
    return std::nullopt;
  const auto& arm = outcome->site().selections.front().lever_arm;
  if (!arm) return std::nullopt;
  return qtr("{},{} as recorded", arm->offset.x_m, arm->offset.y_m);
}

QWidget* make_field(Workspace& workspace, const Setting& setting) {
  QLineEdit* field = make_line(setting.flag);
  field->setPlaceholderText(setting.unset);
  field->setToolTip(setting.tip);
  on_edited(*field,
            [&workspace, field, flag = setting.flag] { set_flag(workspace, flag, field->text()); });
  workspace.changed.listen([&workspace, field, flag = setting.flag, unset = setting.unset] {
    if (std::string_view{flag} == "--lever-arm")
      field->setPlaceholderText(recorded_lever_arm(workspace).value_or(unset));
    if (field->isModified()) return;
    field->setText(flag_text(workspace, flag));
    field->setCursorPosition(0);
  });
  return field;
}

QWidget* make_choice(Workspace& workspace, const Setting& setting) {
  QComboBox* combo = make_combo(setting.flag);
  combo->addItem(setting.unset, "");
  for (const auto& [value, label] : setting.choices) combo->addItem(label, value);
  QObject::connect(combo, &QComboBox::activated, [&workspace, combo, flag = setting.flag] {
    set_flag(workspace, flag, combo->currentData().toString());
  });
  workspace.changed.listen([&workspace, combo, flag = setting.flag] {
    combo->setCurrentIndex(std::max(0, combo->findData(flag_text(workspace, flag).toLower())));
  });
  return combo;
}

bool applies(const Workspace& workspace, std::string_view name) {
  const auto flag = std::ranges::find(test_flags(), name, &TestFlag::name);
  if (workspace.outcome() == nullptr || flag == test_flags().end()) return false;
  const TestKind kind = workspace.outcome()->request.kind;
  if (flag->only.value_or(kind) != kind) return false;
  if (name == "--map") return workspace.outcome()->request.flag(name).has_value();
  if (name == "--path-time") return workspace.track()->path_is_earlier_log;
  return name != "--sine-deviation" ||
         (workspace.track()->path && std::holds_alternative<Sine>(*workspace.track()->path));
}

}  // namespace

QGroupBox* make_settings_panel(Workspace& workspace) {
  auto* panel = new QGroupBox{qtr("Settings")};
  auto* form = new QFormLayout{panel};
  for (const Setting& setting : settings()) {
    QWidget* input = (setting.choices.empty() ? make_field : make_choice)(workspace, setting);
    form->addRow(setting.label, input);
    workspace.changed.listen([&workspace, form, input, flag = setting.flag] {
      form->setRowVisible(input, applies(workspace, flag));
    });
  }
  return panel;
}

}  // namespace navgauge
