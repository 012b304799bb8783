// The figures that docs/internals/dispatch.md quotes. Each part lies between `<!-- figures: NAME
// -->` and `<!-- end -->`.
#include <stdexcept>

#include "bench/dispatch/render.hpp"

namespace bench {
namespace {

std::string markdown_table(const Table& table) {
  std::string text = "\n" + table.caption + "\n\n";
  for (const auto& row : table.rows) {
    for (const std::string& entry : row) text += "| " + entry + " ";
    text += "|\n";
    if (&row != &table.rows.front()) continue;
    for (size_t column = 0; column < row.size(); column++) text += column == 0 ? "|---" : "|--:";
    text += "|\n";
  }
  return text;
}

std::string markdown_setting(const Results& results) {
  std::string text = "\n";
  for (const auto& [label, fact] : setting(results)) text += "- " + label + ": " += fact + '\n';
  for (const std::string& note : results.notes) text += "- " + note + '\n';
  return text;
}

void replace_part(std::string& page, const std::string& name, std::string text,
                  const std::vector<Table>& tables) {
  for (const Table& table : tables) {
    if (table.rows.size() < 2) {
      throw std::runtime_error("cannot publish: this run lacks figures for \"" + name + '"');
    }
    text += markdown_table(table);
  }
  const std::string opening = "<!-- figures: " + name + " -->\n";
  const size_t start = page.find(opening), end = page.find("<!-- end -->", start);
  if (end == std::string::npos || page.find("<!--", start + 1) != end) {
    throw std::runtime_error("cannot publish: the page has lost the markers of \"" + name + '"');
  }
  page.replace(start, end - start, opening + text + "\n");
}

}  // namespace

std::string with_figures(std::string page, const Results& results) {
  if (results.compares_schemes()) {
    replace_part(page, "schemes", markdown_setting(results),
                 {summary_table(results), thesis_table(results)});
    return page;
  }
  replace_part(page, "strategies", markdown_setting(results), {summary_table(results)});
  replace_part(page, "mispredictions", "", {jump_table(results), simulation_table(results)});
  replace_part(page, "Knuth-Bendix", "",
               {knuth_bendix_table(results), instruction_table(results, Mode::Unfused),
                instruction_table(results, Mode::Fused)});
  return page;
}

}  // namespace bench
