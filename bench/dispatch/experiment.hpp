// Runs workloads on engines, under Google Benchmark.
#pragma once

#include <vector>

#include "bench/dispatch/results.hpp"
#include "bench/dispatch/workloads.hpp"

namespace bench {

struct Plan {
  std::vector<Path> trees;  // the checkouts whose zincrun is measured
  std::vector<Workload> workloads;
  bool schemes = false;  // those of `zinc build --via-c`, in place of the dispatch strategies
  int repetitions = 0;   // of every benchmark; with 0, as many as fit in `seconds`
  double seconds = 0;
  bool library_report = false;  // whether Google Benchmark prints its own
};

struct Outcome {
  Results results;  // of the engines and workloads that ran, and were right every time
  bool failed = false;
};

// Google Benchmark must have been given its flags.
Outcome run_experiment(Plan plan);

}  // namespace bench
