#include "analyzer/campaign/trials/trial_table.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "analyzer/formats/log.hpp"
#include "common/core/text.hpp"
#include "common/language/language.hpp"
#include "common/table/column_names.hpp"
#include "common/table/sheet_rows.hpp"
#include "common/table/table.hpp"
#include "common/toml/nearest_word.hpp"

namespace navgauge {
namespace {

constexpr std::size_t kMostRows = 5000;
/// More in one table are likely one mistake, made throughout.
constexpr std::size_t kMostMistakes = 20;

constexpr ColumnRole kClockRole{"clock", "t", Quantity::kTime,
                                "t|time|timestamp|stamp|utc|时间|时刻"};

struct Measure {
  Quantity quantity = Quantity::kNumber;
  /// The field's unit, in the quantity's.
  double worth = 1;
};

Measure measure_of(const Field& field) {
  if (field.type == FieldType::kYesNo) return {Quantity::kYesNo};
  if (field.type != FieldType::kNumber && field.type != FieldType::kWhole) return {Quantity::kText};
  if (field.unit == "m") return {Quantity::kLength};
  if (field.unit == "m/s") return {Quantity::kSpeed};
  if (field.unit == "°") return {Quantity::kAngle, to_radians(1)};
  if (field.unit == "s" || field.unit == "min")
    return {Quantity::kDuration, field.unit == "s" ? 1.0 : 60.0};
  return {};
}

std::string names_of(const Field& field) {
  for (const ColumnRole& shared : {kXRole, kYRole}) {
    if (field.key == shared.key) return std::string{shared.names};
  }
  std::string_view stem = field.key;
  if (const auto unit = stem.rfind('_');
      unit != std::string_view::npos &&
      find_unit(measure_of(field).quantity, stem.substr(unit + 1)) != nullptr)
    stem = stem.substr(0, unit);
  std::string names = fmt::format("{}|{}|{}", plain_word(stem), plain_word(field.label),
                                  plain_word(translator_for(Language::kChinese)(field.label)));
  if (field.key == "time_s") names += "|时间|耗时";
  if (field.key == "yaw_deg") names += fmt::format("|{}", kYawRole.names);
  return names;
}

class TrialTableReader {
 public:
  TrialTableReader(TableReader& table, std::string name, std::span<const Field> fields,
                   Mistakes& mistakes)
      : table_{table}, name_{std::move(name)}, fields_{fields}, mistakes_{mistakes} {}

  /// False if the rows cannot be read as meant.
  bool find_columns(bool whole, std::vector<std::string>& warnings) {
    const std::size_t before = mistakes_.messages().size();
    for (const Field& field : fields_) mistakes_.attempt([&] { use(field); });
    std::vector<std::string_view> absent;
    for (const Field& field : fields_) {
      if (!table_.has(field.key)) absent.push_back(field.key);
    }
    const std::vector<std::string>& titles = table_.layout().titles;
    const FieldRoles roles{fields_};
    for (std::size_t i = 0; i < titles.size(); ++i) {
      const auto is_it = [&](const auto& each) { return each.second->index == i; };
      if (std::ranges::any_of(used_, is_it) || parse_number(titles[i]) ||
          is_known(titles[i], roles))
        continue;
      if (const auto meant = nearest_word(to_lower(titles[i]), absent);
          meant && plain_word(titles[i]).size() > 2) {
        mistakes_.add(tr("{}: this test has no column {}. {}", header_place(), excerpt(titles[i]),
                         suggest(*meant, absent)));
        std::erase(absent, *meant);
      } else {
        warnings.push_back(tr("{}: the column {} is not used.", name_, excerpt(titles[i])));
      }
    }
    for (const std::string_view key : absent) {
      if (whole && find_field(fields_, key)->need != Need::kOptional)
        mistakes_.add(
            tr("{}: the column {} is missing. Add it to the header.", header_place(), key));
    }
    return mistakes_.messages().size() == before;
  }

  std::vector<TrialRow> read_rows() {
    std::vector<TrialRow> rows;
    const std::size_t before = mistakes_.messages().size();
    for (bool more = true; more && mistakes_.messages().size() < before + kMostMistakes;) {
      const std::size_t known = mistakes_.messages().size();
      if (mistakes_.attempt([&] { more = table_.next_row(); })) {
        if (more) rows.push_back(read_row());
      } else {
        more = mistakes_.messages().size() > known;
      }
      if (rows.size() > kMostRows)
        table_.fail(tr("it has more than {} rows. Check that it is the right file.", kMostRows));
    }
    return rows;
  }

 private:
  std::string header_place() const {
    return fmt::format("{}:{}", name_, table_.layout().header_line);
  }

  /// A second column of one field is reported when the field is used.
  bool is_known(const std::string& title, const FieldRoles& roles) const {
    const auto columns = name_columns({&title, 1}, roles.roles().first(fields_.size()));
    return !columns.empty() &&
           std::ranges::count(used_, columns[0].role->key,
                              [](const auto& each) { return each.first->key; }) == 0;
  }

  void use(const Field& field) {
    try {
      const TableColumn* column = table_.use(field.key);
      if (column == nullptr) return;
      if (column->unit == nullptr && measure_of(field).worth != 1) {
        throw InputError{"{}: the column {} states no unit. Name it {}.", header_place(),
                         excerpt(column->title), field.key};
      }
      used_.emplace_back(&field, column);
    } catch (const AmbiguousTable&) {
      throw InputError{"{}: two columns could be {}. Rename one.", header_place(), field.key};
    }
  }

  std::string cell_text(const Field& field, const TableColumn& column) {
    const auto [quantity, worth] = measure_of(field);
    const std::string_view text = table_.text(column);
    if (field.key == "set_aside" && parse_yes_no(text) == false) return {};
    // "none" is blank in a column of numbers, and a choice here.
    if (quantity == Quantity::kText) return std::string{plain_word(text).empty() ? "" : text};
    if (quantity == Quantity::kYesNo)
      return std::string{is_blank(text) && !parse_yes_no(text) ? "" : text};
    const auto value = table_.number(column);
    return value ? fmt::format("{:.14g}", *value / worth) : "";
  }

  TrialRow read_row() {
    TrialRow row{.place = fmt::format("{}:{}", name_, table_.row().line)};
    const auto success =
        std::ranges::find(used_, "success", [](const auto& each) { return each.first->key; });
    const bool failed =
        success != used_.end() && parse_yes_no(table_.text(*success->second)) == false;
    // A failed trial needs no measurement, and people write "timeout" or ">35" in its place.
    Mistakes harmless;
    std::string_view dashes;
    for (const auto& each : used_) {
      const Field& field = *each.first;
      (failed && field.need == Need::kOnSuccess ? harmless : mistakes_).attempt([&] {
        row.cells.set(field.key, normal_value(field, cell_text(field, *each.second),
                                              fmt::format("{}: {}", row.place, field.key)));
      });
      const std::string_view text = table_.text(*each.second);
      if (!failed && field.need != Need::kOptional && !row.cells.has(field.key) && !text.empty())
        dashes = text;
    }
    // A dash shows that the trial was made, so the row must not pass for a blank one.
    if (!dashes.empty() && !row.cells.has("note")) row.cells.set("note", std::string{dashes});
    return row;
  }

  TableReader& table_;
  std::string name_;
  std::span<const Field> fields_;
  Mistakes& mistakes_;
  std::vector<std::pair<const Field*, const TableColumn*>> used_;
};

}  // namespace

FieldRoles::FieldRoles(std::span<const Field> fields) {
  for (const Field& field : fields) {
    roles_.push_back(
        {field.key, field.label, measure_of(field).quantity, names_.emplace_back(names_of(field))});
  }
  for (const ColumnRole& role : {kXRole, kYRole, kLatitudeRole, kLongitudeRole, kClockRole}) {
    if (find_field(fields, role.key) == nullptr) roles_.push_back(role);
  }
}

bool is_trial_table(const std::filesystem::path& path, const TestEntry& test) {
  if (test.kind->from_logs == FromLogs::kNothing) return true;
  std::error_code unreadable;
  if (is_directory(path, unreadable)) return false;
  const InputFile file{path};
  if (!file.is_text() && !is_workbook(file)) return false;
  const std::vector<Field> columns = test.kind->all_columns();
  const FieldRoles roles{columns};
  const auto table = TableReader::find(file, roles.roles());
  if (!table) return false;
  const bool takes_poses = find_field(columns, "x") != nullptr;
  if (table->has("lat") || (!takes_poses && table->has("x"))) return false;
  if (table->has("trial") || table->has("set_aside")) return true;
  if (test.settings.has("columns") || (takes_poses && table->has(kClockRole.key))) return false;
  return std::ranges::any_of(columns, [&](const Field& column) { return table->has(column.key); });
}

TrialTable read_trial_table(const std::filesystem::path& path, std::span<const Field> columns,
                            bool whole, Mistakes& mistakes) {
  const InputFile file{path};
  const FieldRoles roles{columns};
  auto table = TableReader::find(file, roles.roles());
  if (!table || !table->layout().has_header) {
    throw InputError{"{}: no row names its columns. Save it as CSV or .xlsx under a header of: {}.",
                     file.name(), fmt::format("{}", fmt::join(keys_of(columns), ", "))};
  }
  TrialTable result{.simulated = file.head().find(kSimulatedTableMark) != std::string_view::npos};
  TrialTableReader reader{*table, file.name(), columns, mistakes};
  if (reader.find_columns(whole, result.warnings)) result.rows = reader.read_rows();
  for (const auto& warnings : {table->warnings(), file.warnings()}) {
    for (const std::string& warning : warnings)
      result.warnings.push_back(fmt::format("{}: {}", file.name(), warning));
  }
  return result;
}

}  // namespace navgauge
