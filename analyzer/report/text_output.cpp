#include <fmt/format.h>

#include <algorithm>

#include "analyzer/report/outputs.hpp"
#include "common/core/text.hpp"

namespace navgauge {
namespace {

constexpr std::size_t kColumns = 100;
constexpr std::size_t kIndent = 2;

/// Columns on a terminal. fmt knows that Chinese characters take two.
std::size_t width_of(std::string_view text) {
  const std::size_t field = 2 * text.size();
  return text.empty() ? 0 : field - (fmt::formatted_size("{:<{}}", text, field) - text.size());
}

/// Breaks between words. The first line is taken to start at `indent` too.
std::string wrapped(std::string_view text, std::size_t indent) {
  std::string lines;
  std::size_t column = indent;
  for (const std::string_view word : split(text, ' ')) {
    if (column > indent && column + 1 + width_of(word) > kColumns) {
      lines += '\n' + std::string(indent, ' ');
      column = indent;
    } else if (column > indent) {
      lines += ' ';
      ++column;
    }
    lines += word;
    column += width_of(word);
  }
  return lines;
}

/// A unit in brackets goes on a line of its own, to keep columns narrow.
std::vector<std::vector<std::string>> header_rows(const Table& table) {
  if (table.header.empty()) return {};
  if (table.header.size() <= 8) return {table.header};
  std::vector<std::vector<std::string>> rows(2);
  for (const std::string& title : table.header) {
    const auto unit = std::min(title.find(" ("), title.size());
    rows[0].push_back(title.substr(0, unit));
    rows[1].emplace_back(trim(std::string_view{title}.substr(unit)));
  }
  return rows;
}

void add_table(std::string& out, const Table& table) {
  auto rows = header_rows(table);
  rows.insert(rows.end(), table.rows.begin(), table.rows.end());
  std::vector<std::size_t> widths(table.alignment.size());
  for (const auto& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], width_of(row[i]));
  }
  for (const auto& row : rows) {
    std::string line;
    for (std::size_t i = 0; i < row.size(); ++i) {
      line.append(kIndent, ' ');
      const std::string padding(widths[i] - width_of(row[i]), ' ');
      if (table.alignment[i] == 'r') {
        line += padding + row[i];
      } else {
        line += i + 1 == row.size() ? wrapped(row[i], width_of(line)) : row[i] + padding;
      }
    }
    out += line.erase(line.find_last_not_of(' ') + 1) + '\n';
  }
}

void add_heading(std::string& out, std::string_view title) { out += fmt::format("\n{}\n", title); }

}  // namespace

std::string render_text(const Report& report) {
  std::string out =
      fmt::format("{}: {}\n\n{}\n", report.title, report.subject, wrapped(report.summary, 0));
  if (!report.tiles.empty()) {
    Table tiles{.alignment = "lrll"};
    for (const Tile& tile : report.tiles) {
      tiles.rows.push_back(
          {tile.label, tile.value, tile.value == kUndefined ? "" : tile.unit, tile.detail});
    }
    out += '\n';
    add_table(out, tiles);
  }
  if (!report.warnings.empty()) add_heading(out, "Warnings");
  for (const std::string& warning : report.warnings)
    out += fmt::format("  ! {}\n", wrapped(warning, 2 * kIndent));
  for (const Section& section : report.sections) {
    add_heading(out, section.title);
    for (const Block& block : section.blocks) {
      if (const auto* table = std::get_if<Table>(&block)) add_table(out, *table);
      if (const auto* note = std::get_if<Note>(&block))
        out += fmt::format("  {}\n", wrapped(note->text, kIndent));
    }
  }
  return out;
}

}  // namespace navgauge
