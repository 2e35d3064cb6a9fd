#include <fmt/format.h>

#include <algorithm>

#include "analyzer/campaign/campaign_editing.hpp"
#include "analyzer/campaign/editing/toml_text.hpp"
#include "common/core/input_error.hpp"
#include "common/core/output_file.hpp"
#include "common/core/text.hpp"

namespace navgauge {
namespace {

/// A form must open on a campaign with mistakes, since it is the way to mend them.
Campaign read_leniently(const std::filesystem::path& path) {
  Mistakes shown_elsewhere;
  return read_campaign(path, shown_elsewhere);
}

const TestEntry& find_test(const Campaign& campaign, std::string_view name) {
  const auto test = std::ranges::find(campaign.tests, name, &TestEntry::name);
  if (test == campaign.tests.end())
    throw InputError{"{}: it has no test {}. Open it again.", printable(campaign.file.string()),
                     excerpt(name)};
  return *test;
}

Form make_form(std::string title, const FieldAddress& where, std::span<const Field> fields,
               const Values& values) {
  Form form{std::move(title)};
  for (const Field& field : fields) {
    form.fields.push_back({{where.test, where.section, std::string{field.key}},
                           std::string{translate(field.label)},
                           field,
                           values.text(field.key)});
  }
  return form;
}

std::vector<Form> forms_of(const Campaign& campaign) {
  std::vector<Form> forms;
  for (const FieldGroup& group : campaign_groups()) {
    forms.push_back(make_form(std::string{translate(group.label)}, {"", std::string{group.key}},
                              group.fields, campaign.groups.at(group.key)));
  }
  return forms;
}

std::vector<Form> forms_of(const TestEntry& test) {
  std::vector<Field> fields;
  Values limits;
  for (const FigureSpec& figure : test.kind->figures) {
    Field& field = fields.emplace_back(text_field(figure.key, figure.label));
    field.unit = figure.type == FigureType::kShare ? "0–1" : figure.unit;
    if (const auto limit = test.limits.find(figure.key); limit != test.limits.end())
      limits.set(figure.key, format_limit(figure, limit->second));
  }
  return {make_form(tr("Test settings"), {test.name}, test.kind->all_settings(), test.settings),
          make_form(tr("Limits"), {test.name, "limits"}, fields, limits)};
}

std::string limit_literal(const TestEntry& test, const FormField& form, std::string_view value) {
  const FigureSpec& figure =
      *std::ranges::find(test.kind->figures, form.field.key, &FigureSpec::key);
  if (trim(value).empty()) return toml_string("");
  if (const std::string_view typed = trim(value);
      typed.find(',') != std::string_view::npos &&
      typed.find_first_not_of("0123456789,") == std::string_view::npos)
    refuse_decimal_comma(typed, form.label);
  const std::string text = format_limit(figure, parse_limit(figure, value, form.label));
  if (figure.type == FigureType::kYesNo) return "true";
  return text.find(',') == std::string::npos ? text : fmt::format("[{}]", text);
}

}  // namespace

std::vector<Form> campaign_forms(const std::filesystem::path& campaign) {
  return forms_of(read_leniently(campaign));
}

std::vector<Form> test_forms(const std::filesystem::path& campaign, std::string_view test) {
  const Campaign whole = read_leniently(campaign);
  return forms_of(find_test(whole, test));
}

void set_campaign_value(const std::filesystem::path& campaign, const FieldAddress& address,
                        std::string_view value) {
  const Campaign whole = read_leniently(campaign);
  const TestEntry* test = address.test.empty() ? nullptr : &find_test(whole, address.test);
  std::optional<std::string> literal;
  for (const Form& form : test != nullptr ? forms_of(*test) : forms_of(whole)) {
    for (const FormField& each : form.fields) {
      if (each.address.section != address.section || each.address.key != address.key) continue;
      literal = test != nullptr && address.section == "limits"
                    ? limit_literal(*test, each, value)
                    : toml_literal(each.field, normal_value(each.field, value, each.label));
    }
  }
  if (!literal) throw InputError{"{}: there is no such field.", excerpt(address.key)};
  const std::string text =
      with_value(whole.file, test != nullptr ? std::optional{test->index} : std::nullopt,
                 address.section, address.key, *literal);
  OutputFile file{std::filesystem::weakly_canonical(whole.file)};
  file.write(text);
  file.commit();
}

}  // namespace navgauge
