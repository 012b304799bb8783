// The formats in which results are shown.
#pragma once

#include <string>

#include "bench/dispatch/figures.hpp"

namespace bench {

std::string terminal_table(const Table& table);
std::string terminal_report(const Results& results);

// The text of docs/internals/dispatch.md, with these results between its markers. Throws if the
// results lack some of the figures, or the page a marker.
std::string with_figures(std::string page, const Results& results);

// One file, with no script and nothing to fetch.
std::string html_page(const Results& results);

std::string svg_headline(const Results& results);

}  // namespace bench
