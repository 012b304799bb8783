// The tables and charts that are drawn from the results, apart from any format.
#pragma once

#include <string>
#include <vector>

#include "bench/dispatch/results.hpp"
#include "bench/dispatch/statistics.hpp"

namespace bench {

struct Table {
  std::string title;
  std::string caption;
  std::vector<std::vector<std::string>> rows;  // the headings first
  bool wide = false;
};

struct Bar {
  std::string label;  // empty if it goes with the bar above
  Mode mode;
  Estimate value;
};

struct Chart {
  std::string title;
  std::string unit;
  std::vector<Bar> bars;
};

struct Section {
  std::string title;
  std::string caption;
  std::vector<Chart> charts;
};

std::string fixed(double number, int decimals);

// The processor, then each compiler with its flags: a label and a text for each.
std::vector<std::pair<std::string, std::string>> setting(const Results& results);

// Each engine's mean speed, in one chart.
Section headline(const Results& results);

// By workload, fused against unfused, the peers, the hottest instructions: those with data.
std::vector<Section> details(const Results& results);

// The summary comes first.
std::vector<Table> tables(const Results& results);

Table jump_table(const Results& results);

// Table A.2 of the ZINC report, beside ours. Nothing unless its benchmark ran on the plain switch.
std::optional<Table> knuth_bendix_table(const Results& results);

}  // namespace bench
