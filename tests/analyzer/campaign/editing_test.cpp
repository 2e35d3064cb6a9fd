#include <fmt/format.h>
#include <gmock/gmock.h>

#include "analyzer/campaign/campaign_editing.hpp"
#include "common/core/small_text_file.hpp"
#include "tests/support/input_error_message.hpp"
#include "tests/support/scratch_folder.hpp"

namespace navgauge {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class Editing : public testing::Test {
 protected:
  std::string after_setting(std::string_view text, const FieldAddress& address,
                            std::string_view value) const {
    const auto file = folder.write("campaign.toml", text);
    set_campaign_value(file, address, value);
    return read_small_text_file(file);
  }

  ScratchFolder folder;
  std::vector<Field> columns = find_kind("escape")->all_columns();
};

TEST_F(Editing, ReplacesAValueAndKeepsAllElse) {
  EXPECT_EQ(after_setting("# 甲\r\n[robot]\r\nName='小车'  # mine\r\nwidth_m = 1\r\n",
                          {"", "robot", "name"}, "A \"B\""),
            "# 甲\r\n[robot]\r\nName=\"A \\\"B\\\"\"  # mine\r\nwidth_m = 1\r\n");
  EXPECT_EQ(
      after_setting("robot = { name = \"车\", width_m = 1 }", {"", "robot", "width_m"}, " 0.50"),
      "robot = { name = \"车\", width_m = 0.5 }");
}

TEST_F(Editing, AddsAKeyOrASection) {
  EXPECT_EQ(after_setting("[robot]\nname = \"A\" # mine\n\n# Next\n[lab]\n",
                          {"", "robot", "width_m"}, "1"),
            "[robot]\nname = \"A\" # mine\nwidth_m = 1\n\n# Next\n[lab]\n");
  EXPECT_EQ(after_setting("[lab]\n", {"", "robot", "width_m"}, "1"),
            "[lab]\n\n[robot]\nwidth_m = 1\n");
  EXPECT_EQ(after_setting("[[test]]\nkind = \"escape\"\n", {"", "", "title"}, "T"),
            "title = \"T\"\n[[test]]\nkind = \"escape\"\n");
}

TEST_F(Editing, SetsALimitHoweverTheLimitsAreWritten) {
  const auto set = [&](std::string_view limits) {
    const std::string start = "[[test]]\nkind = \"falls\"\n[[test]]\nkind = \"escape\"\n";
    return after_setting(start + std::string{limits}, {"escape", "limits", "success_rate"}, "0.9")
        .substr(start.size());
  };
  EXPECT_EQ(set(""), "limits = { success_rate = 0.9 }\n");
  EXPECT_EQ(set("limits = {}\n"), "limits = { success_rate = 0.9 }\n");
  EXPECT_EQ(set("limits = { speed_efficiency = 0.5 }\n"),
            "limits = { speed_efficiency = 0.5, success_rate = 0.9 }\n");
  EXPECT_EQ(set("limits.speed_efficiency = 0.5\n"),
            "limits.speed_efficiency = 0.5\nlimits.success_rate = 0.9\n");
  EXPECT_EQ(set("[test.limits]\n"), "[test.limits]\nsuccess_rate = 0.9\n");
}

TEST_F(Editing, RefusesABadValue) {
  EXPECT_THAT(input_error_of([&] { after_setting("", {"", "robot", "width_m"}, "620"); }),
              HasSubstr("out of range"));
  EXPECT_EQ(read_small_text_file(folder / "campaign.toml"), "");
}

TEST_F(Editing, ADecimalCommaInALimitIsNoRange) {
  for (const char* typed : {"0,02", "0,5", "1,25"}) {
    EXPECT_THAT(input_error_of([&] {
                  after_setting("[[test]]\nkind = \"pose\"\n",
                                {"pose", "limits", "position_accuracy_m"}, typed);
                }),
                HasSubstr("decimals or a range"));
  }
}

std::string some_value(const FormField& each) {
  if (each.address.section == "limits")
    return each.field.key.ends_with("success") ? "yes" : "0.25, 0.5";
  switch (each.field.type) {
    case FieldType::kChoice:
      return std::string{each.field.choices[0].key};
    case FieldType::kPose:
      return "1, 2, 3";
    case FieldType::kDate:
      return "2026-05-04";
    case FieldType::kFiles:
      return "a.csv; b.csv";
    default:
      return "2";
  }
}

TEST_F(Editing, EveryFieldOfATemplateReadsBackAsItWasSet) {
  write_template({Standard::kIso, folder / "iso", 0.6, 0.9, 0.8});
  for (const std::string_view test : {"", "pose-straight-no-load", "avoidance-2"}) {
    const auto forms = [&] {
      return test.empty() ? campaign_forms(folder / "iso") : test_forms(folder / "iso", test);
    };
    for (const Form& form : forms()) {
      for (const FormField& each : form.fields)
        set_campaign_value(folder / "iso", each.address, some_value(each));
    }
    for (const Form& form : forms()) {
      for (const FormField& each : form.fields)
        EXPECT_EQ(each.value, some_value(each)) << each.address.key;
    }
  }
}

TEST_F(Editing, ATableKeepsItsCommentsAndUnknownColumns) {
  TableCells table = read_table_cells(
      folder.write("t.csv", "# Day 1\nSuccess;Wind;Time (ms)\nyes;calm;1,5\n"), columns);
  EXPECT_THAT(table.titles,
              ElementsAre("Success", "Wind", "Time (ms)", "trial", "set_aside", "note"));
  EXPECT_FALSE(table.fields[1]);
  EXPECT_EQ(table.fields[2]->key, "time_s");
  table.rows.push_back({"no", "=a;b", "", "", "cat", ""});
  write_table_cells(table);
  EXPECT_EQ(read_small_text_file(table.file),
            "# Day 1\nSuccess;Wind;Time (ms);set_aside\nyes;calm;1,5;\nno;\"'=a;b\";;cat\n");
  EXPECT_EQ(read_table_cells(table.file, columns).rows[1][1], "=a;b");
}

TEST_F(Editing, ATableIsNotWrittenOverAnothersChange) {
  TableCells table = read_table_cells(folder / "new.csv", columns);
  write_table_cells(table);
  write_table_cells(table);
  folder.write("new.csv", "success\nno\n");
  EXPECT_THAT(input_error_of([&] { write_table_cells(table); }), HasSubstr("another program"));
}

TEST_F(Editing, ProgressFollowsTheTablesAndSurvivesAMistake) {
  write_template({Standard::kGeneral, folder / "own", 0.6, 0.9, 0.8});
  const auto fill = [&](std::string x) {
    const TestProgress point = open_campaign(folder / "own", WithPlots::kNo).tests.at(1);
    TableCells table = read_table_cells(point.tables.at(0), point.columns);
    table.rows[0][1] = std::move(x);
    table.rows[0][2] = "0";
    write_table_cells(table);
    return open_campaign(folder / "own", WithPlots::kNo);
  };
  const CampaignState mistaken = fill("4.5o");
  EXPECT_FALSE(mistaken.report);
  EXPECT_THAT(mistaken.mistakes, ElementsAre(HasSubstr("4.5o")));
  const CampaignState state = fill("4.6");
  EXPECT_EQ(state.tests[1].done, 1);
  EXPECT_NEAR(*state.report->figures.number("/tests/point/figures/position_accuracy_m/value"), 0.1,
              1e-9);
}

template <typename Item>
std::string listed(const std::vector<Item>& items) {
  std::vector<std::string> keys;
  for (const Item& item : items) {
    bool needed = false;
    if constexpr (std::is_same_v<Item, Field>) needed = item.need != Need::kOptional;
    keys.push_back(needed ? fmt::format("**`{}`**", item.key) : fmt::format("`{}`", item.key));
  }
  return fmt::format("{}", fmt::join(keys, " "));
}

TEST(Manual, ListsEveryKindAsItDescribesItself) {
  constexpr std::array kFromLogs{"", "arrivals", "runs", "trips", "marks", "its figures"};
  std::string table;
  for (const Kind& kind : kinds()) {
    std::vector<std::string> clauses;
    constexpr std::array kNames{"ISO", "AIIA", "", "VSLAM"};
    for (const auto& [standard, number, trials] : kind.clauses) {
      if (standard != Standard::kGeneral)
        clauses.push_back(fmt::format("{} {} ({})", kNames.at(static_cast<std::size_t>(standard)),
                                      number, trials));
    }
    table +=
        fmt::format("| {} | `{}` | {} | {} | {} | {} |\n", fmt::join(clauses, ", "), kind.key,
                    listed(kind.settings), listed(kind.columns),
                    kFromLogs.at(static_cast<std::size_t>(kind.from_logs)), listed(kind.figures));
  }
  EXPECT_TRUE(read_small_text_file(NAVGAUGE_MANUAL).find(table) != std::string::npos)
      << "The manual's table should be:\n"
      << table;
}

}  // namespace
}  // namespace navgauge
