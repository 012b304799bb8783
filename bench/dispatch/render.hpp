// The formats in which results are shown.
#pragma once

#include <string>

#include "bench/dispatch/figures.hpp"

namespace bench {

std::string terminal_table(const Table& table);
std::string terminal_report(const Results& results);

// The figures that docs/dispatch.md quotes.
std::string markdown_report(const Results& results);

// One file, with no script and nothing to fetch.
std::string html_page(const Results& results);

std::string svg_headline(const Results& results);

}  // namespace bench
