// Results as plain text.
#include "bench/dispatch/render.hpp"

namespace bench {
namespace {

// A control character in a file's name must not reach the terminal.
std::string printable(std::string text) {
  std::ranges::replace_if(
      text, [](unsigned char c) { return c < ' ' || c == 0x7f; }, '?');
  return text;
}

size_t characters(const std::string& utf8) {
  return std::ranges::count_if(utf8, [](unsigned char c) { return (c & 0xc0) != 0x80; });
}

}  // namespace

std::string terminal_table(const Table& table) {
  std::vector<size_t> widths(table.rows[0].size());
  for (const auto& row : table.rows) {
    for (size_t i = 0; i < row.size(); i++) widths[i] = std::max(widths[i], characters(row[i]));
  }
  std::string text = "\n" + table.title + ". " + table.caption + "\n";
  for (const auto& row : table.rows) {
    for (size_t i = 0; i < row.size(); i++) {
      const std::string padding(widths[i] - characters(row[i]), ' ');
      text += "  " + (i == 0 ? printable(row[i]) + padding : padding + row[i]);
    }
    text += '\n';
  }
  return text;
}

// In reverse, so that the summary is what stays on the screen.
std::string terminal_report(const Results& results) {
  std::string text;
  for (const Table& table : tables(results)) text.insert(0, terminal_table(table));
  text += '\n';
  for (const auto& [label, fact] : setting(results)) text += label + ": " += fact + '\n';
  for (const std::string& note : results.notes) text += printable(note) + '\n';
  return text;
}

}  // namespace bench
