// Google Benchmark for things that are timed from outside.
#pragma once

#include <functional>
#include <map>
#include <string>

namespace bench {

// Registers a benchmark. `trial` does the work once and gives its time in seconds, or throws. With
// `bytes`, the report shows a throughput; with `repetitions`, the command line's number is ignored.
void add_trial(const std::string& name, std::function<double()> trial, std::size_t bytes = 0,
               int repetitions = 0);

struct Results {
  std::map<std::string, double> seconds;  // the median, by name, of each benchmark that ran
  bool failed = false;
};

// Takes Google Benchmark's flags. By default there are 7 repetitions, interleaved at random.
Results run_trials(int argc, char** argv);

}  // namespace bench
