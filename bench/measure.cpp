#include "bench/measure.hpp"

#include <benchmark/benchmark.h>

#include <algorithm>
#include <exception>
#include <utility>
#include <vector>

namespace bench {
namespace {

struct Record {
  std::map<std::string, std::vector<double>> samples;
  bool failed = false;
};

// Google Benchmark's own list of benchmarks is global too.
Record record;

}  // namespace

void add_trial(const std::string& name, std::function<double()> trial, std::size_t bytes,
               int repetitions) {
  const auto body = [name, trial = std::move(trial), bytes](benchmark::State& state) {
    while (state.KeepRunning()) {
      try {
        const double seconds = trial();
        state.SetIterationTime(seconds);
        record.samples[name].push_back(seconds);
      } catch (const std::exception& error) {
        record.failed = true;
        state.SkipWithError(error.what());
      }
    }
    if (bytes > 0) state.SetBytesProcessed(state.iterations() * static_cast<std::int64_t>(bytes));
  };
  auto* added = benchmark::RegisterBenchmark(name.c_str(), body);
  added->UseManualTime()->Iterations(1)->Unit(benchmark::kMillisecond);
  if (repetitions > 0) added->Repetitions(repetitions);
}

Results run_trials(int argc, char** argv) {
  std::vector<std::string> defaults = {"--benchmark_repetitions=7",
                                       "--benchmark_enable_random_interleaving=true",
                                       "--benchmark_display_aggregates_only=true"};
  std::vector<char*> words = {argv[0]};
  for (std::string& flag : defaults) words.push_back(flag.data());
  words.insert(words.end(), argv + 1, argv + argc);
  int count = static_cast<int>(words.size());
  benchmark::Initialize(&count, words.data());
  if (benchmark::ReportUnrecognizedArguments(count, words.data())) return {{}, true};
  benchmark::RunSpecifiedBenchmarks();
  benchmark::Shutdown();

  Results results{{}, record.failed};
  for (auto& [name, samples] : record.samples) {
    std::ranges::sort(samples);
    results.seconds[name] = (samples[samples.size() / 2] + samples[(samples.size() - 1) / 2]) / 2;
  }
  return results;
}

}  // namespace bench
