// The tables and charts that are drawn from the results, apart from any format.
#pragma once

#include <array>
#include <span>
#include <string>
#include <vector>

#include "bench/dispatch/entries.hpp"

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

// The processor, then each compiler with its flags: a label and a text for each.
std::vector<std::pair<std::string, std::string>> setting(const Results& results);

// Each engine's mean speed, in one chart.
Section headline(const Results& results);

// By workload, fused against unfused, the peers, mispredictions, the hottest instructions: those
// with data.
std::vector<Section> details(const Results& results);

// Those with data. The summary comes first.
std::vector<Table> tables(const Results& results);

// Some of them, one by one. A table without data has no rows but perhaps its headings.
Table summary_table(const Results& results);
Table jump_table(const Results& results);
Table simulation_table(const Results& results);
// Tables A.2 and A.3 of the ZINC report, and Table 10.1 of Pettersson's thesis, beside ours.
Table knuth_bendix_table(const Results& results);
Table instruction_table(const Results& results, Mode mode);
Table thesis_table(const Results& results);

struct Predictor {
  const char* name;
  double SimulatedMisses::*misses;
};

inline constexpr std::array<Predictor, 2> kPredictors = {
    {{"target buffer", &SimulatedMisses::target_buffer}, {"history", &SimulatedMisses::history}}};

// The total for these workloads. Nothing if zincrun has no model of the engine.
std::optional<double> simulated_misses(std::span<const Row> rows, const Engine& engine,
                                       const Predictor& predictor);
std::string simulation_caption(const Results& results);

}  // namespace bench
