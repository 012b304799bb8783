// Every benchmark runs once. That shows what each costs, so the time that is left can be shared out
// as further repetitions.
#include "bench/dispatch/experiment.hpp"

#include <benchmark/benchmark.h>

#include <algorithm>
#include <chrono>
#include <map>
#include <numeric>
#include <set>

#include "bench/dispatch/counter.hpp"
#include "bench/dispatch/engines.hpp"
#include "bench/dispatch/parallel.hpp"
#include "bench/dispatch/probes.hpp"
#include "bench/dispatch/profiles.hpp"
#include "bench/dispatch/schedule.hpp"

namespace bench {
namespace {

using Clock = std::chrono::steady_clock;

// Of the budget, for sampling the instructions of one kind of code.
constexpr double kSampledShare = 0.04;

// zinc has one status for every build that it refuses, so these words of its error tell a scheme
// that the C compiler cannot honour. tests/commands/via_c.sh holds zinc to them.
constexpr std::string_view kUnsound = "is unsound";

double seconds_since(Clock::time_point start) {
  return std::chrono::duration<double>(Clock::now() - start).count();
}

struct Silence : benchmark::BenchmarkReporter {
  bool ReportContext(const Context& /*context*/) override { return true; }
  void ReportRuns(const std::vector<Run>& /*runs*/) override {}
};

// One workload on one engine.
struct Trial {
  std::string name;
  size_t row;
  size_t engine;
  bool selected = false;
  Command command{};
  double cost = 0;  // on the wall clock, as the budget is
  size_t reported = 0;
  std::string error{};
  bool is_refused = false;  // then the error is zinc's reason, and no failure
};

// Drops the engines and the workloads that have no times.
Results without_gaps(Results results) {
  for (size_t engine = results.engines.size(); engine-- > 0;) {
    const auto ran = [&](const Row& row) { return !row.cells[engine].seconds.empty(); };
    if (std::ranges::any_of(results.rows, ran)) continue;
    results.engines.erase(results.engines.begin() + engine);
    for (Row& row : results.rows) row.cells.erase(row.cells.begin() + engine);
  }
  std::erase_if(results.rows, [](const Row& row) {
    return std::ranges::all_of(row.cells, [](const Cell& cell) { return cell.seconds.empty(); });
  });
  return results;
}

class Experiment {
 public:
  explicit Experiment(Plan plan)
      : plan_(std::move(plan)), results_(find_engines(plan_, scratch_.path)) {
    for (size_t index = 0; index < results_.builds.size(); index++) {
      const Build& build = results_.builds[index];
      benchmark::AddCustomContext("build " + std::to_string(index + 1),
                                  build.compiler + ": " + build.flags);
    }
    for (const Workload& workload : plan_.workloads) add_row(workload);
  }

  Outcome run() {
    select();
    if (trials_.empty()) return {};
    if (plan_.schemes) build_through_c();
    Progress progress("first runs", trials_.size());
    for (Trial* trial : first_order_) {
      if (trial->error.empty()) sample(*trial);
      progress.advance();
    }
    if (!plan_.schemes) profile();
    repeat();
    bool failed = false;
    for (const Trial& trial : trials_) {
      if (trial.error.empty()) continue;
      failed |= !trial.is_refused;
      cell(trial) = {};
      results_.notes.push_back(trial.name + (trial.is_refused ? " was refused: " : " failed: ") +
                               trial.error);
    }
    return {without_gaps(std::move(results_)), failed};
  }

 private:
  Cell& cell(const Trial& trial) { return results_.rows[trial.row].cells[trial.engine]; }

  void add_row(const Workload& workload) {
    for (size_t index = 0; index < results_.engines.size(); index++) {
      const Engine& engine = results_.engines[index];
      if (engine.mode == Mode::Peer && !workload.is_ocaml_too) continue;
      std::string name = workload.name + "/" + engine.name;
      if (engine.dispatches()) name += engine.mode == Mode::Fused ? "/fused" : "/unfused";
      if (engine.mode == Mode::ViaC) name += "/c";
      if (plan_.trees.size() > 1 && engine.mode != Mode::Peer) {
        name += "/" + results_.builds[engine.build].name;
      }
      trials_.push_back({name, results_.rows.size(), index});
    }
    results_.rows.push_back({workload.name, {}, {}, std::vector<Cell>(results_.engines.size())});
    results_.rows.back().is_rml = workload.file.extension() == ".rml";
  }

  template <typename Body>
  static auto* add_benchmark(const Trial& trial, Body body) {
    auto* added = benchmark::RegisterBenchmark(trial.name.c_str(), [body](benchmark::State& state) {
      while (state.KeepRunning()) body(state);
    });
    return added->UseManualTime()->Iterations(1)->Unit(benchmark::kMillisecond);
  }

  // A dry run, to learn which benchmarks the library's filter keeps, and its shuffle of them.
  void select() {
    std::map<std::string, size_t> places;
    for (Trial& trial : trials_) {
      add_benchmark(trial, [&](benchmark::State& /*state*/) {
        places.emplace(trial.name, places.size());
        trial.selected = true;
      });
    }
    Silence silence;
    if (benchmark::RunSpecifiedBenchmarks(&silence) == 0) {
      throw std::runtime_error("--benchmark_filter leaves nothing to run");
    }
    benchmark::ClearRegisteredBenchmarks();
    std::erase_if(trials_, [](const Trial& trial) { return !trial.selected; });
    first_order_.resize(trials_.size());
    for (Trial& trial : trials_) {
      first_order_[places.at(trial.name)] = &trial;
      prepare(trial);
    }
  }

  void prepare(Trial& trial) try {
    const Workload& workload = plan_.workloads[trial.row];
    const Engine& engine = results_.engines[trial.engine];
    const Path stem = scratch_.path / ("workload" + std::to_string(trial.row));
    if (engine.mode == Mode::Peer) {
      trial.command = make_peer(workload, engine.name, stem);
      return;
    }
    if (engine.mode == Mode::ViaC) {
      trial.command = {stem.string() + "_" + engine.name};
      return;
    }
    if (!images_.contains(trial.row)) images_[trial.row] = make_image(workload, stem);
    results_.rows[trial.row].image_bytes = file_size(images_[trial.row]);
    trial.command = {zincrun_in(plan_.trees[engine.build]), "--dispatch=" + engine.name};
    if (engine.mode == Mode::Unfused) trial.command.emplace_back("--no-fuse");
    measure_load(trial.command, images_[trial.row], cell(trial));
    trial.command.push_back(images_[trial.row]);
    trial.command.insert(trial.command.end(), workload.arguments.begin(), workload.arguments.end());
  } catch (const std::exception& error) {
    throw std::runtime_error("cannot prepare " + trial.name + ": " + error.what());
  }

  void sample(Trial& trial) try {
    const auto start = Clock::now();
    const ChildCounter counter;
    cell(trial).seconds.push_back(run_checked(plan_.workloads[trial.row], trial.command));
    if (const auto misses = counter.count()) cell(trial).branch_misses.push_back(*misses);
    trial.cost = seconds_since(start);
  } catch (const std::exception& error) {
    trial.error = error.what();
  }

  // The budget is for timing, so it starts afterwards.
  void build_through_c() {
    std::vector<Trial*> wanted = first_order_;
    std::erase_if(wanted,
                  [&](Trial* it) { return results_.engines[it->engine].mode != Mode::ViaC; });
    in_parallel("building through C", wanted, [&](Trial* trial) {
      const Command command = via_c_command(plan_.trees[0], results_.engines[trial->engine].name,
                                            plan_.workloads[trial->row].file, trial->command[0]);
      const auto [refusal, seconds] = attempt(command);
      cell(*trial).build_seconds = seconds;
      trial->error = refusal;
      trial->is_refused = refusal.find(kUnsound) != std::string::npos;
    });
    start_ = Clock::now();
  }

  void profile() {
    using Code = std::pair<size_t, Mode>;  // of a row
    std::set<Code> wanted;
    for (const Trial& trial : trials_) {
      const Engine& engine = results_.engines[trial.engine];
      if (engine.dispatches() && trial.error.empty()) wanted.emplace(trial.row, engine.mode);
    }
    const auto subject = [&](const Code& code) {
      return Subject{zincrun_in(plan_.trees[0]), code.second, images_.at(code.first),
                     plan_.workloads[code.first].arguments};
    };
    in_parallel("counting dispatches", std::vector(wanted.begin(), wanted.end()),
                [&](const Code& code) {
                  results_.rows[code.first].profile(code.second) = profile_of(subject(code));
                });
    for (const auto& [row, mode] : wanted) {
      if (results_.rows[row].workload != kKnuthBendix) continue;
      time_instructions(subject({row, mode}), results_.rows[row].profile(mode));
    }
  }

  // One run gives few samples.
  void time_instructions(const Subject& subject, Profile& profile) const {
    const auto start = Clock::now();
    std::vector<std::string> reports;
    do {
      reports.push_back(times_report(subject));
    } while (plan_.repetitions > 0 ? std::ssize(reports) < plan_.repetitions
                                   : seconds_since(start) < plan_.seconds * kSampledShare);
    set_mean_times(profile, reports);
  }

  // The first repetition that the library asks for is the run already made.
  void report(Trial& trial, benchmark::State& state) {
    const size_t turn = trial.reported++;
    if (turn > 0 && trial.error.empty()) sample(trial);
    if (!trial.error.empty()) return state.SkipWithError(trial.error.c_str());
    const Cell& measured = cell(trial);
    const Engine& engine = results_.engines[trial.engine];
    state.SetIterationTime(measured.seconds[turn]);
    if (!measured.branch_misses.empty()) {
      state.counters["branch_misses"] = measured.branch_misses.back();
    }
    if (engine.mode == Mode::ViaC) state.counters["build_s"] = measured.build_seconds;
    if (engine.mode == Mode::Peer || engine.mode == Mode::ViaC) return;
    state.counters["code_bytes"] = measured.code_bytes;
    state.counters["load_us"] = measured.load_microseconds;
    if (!engine.dispatches() || plan_.schemes) return;
    const double dispatches = results_.rows[trial.row].profile(engine.mode).dispatches;
    state.counters["dispatches"] = dispatches;
    state.counters["ns_per_dispatch"] = measured.seconds[turn] * 1e9 / dispatches;
  }

  void repeat() {
    std::vector<int> counts(trials_.size(), plan_.repetitions);
    if (plan_.repetitions == 0) {
      std::vector<double> costs;
      for (const Trial& trial : trials_) costs.push_back(trial.cost);
      counts = share_repetitions(costs, plan_.seconds - seconds_since(start_));
    }
    Progress progress("repetitions", std::reduce(counts.begin(), counts.end()));
    for (size_t index = 0; index < trials_.size(); index++) {
      Trial& trial = trials_[index];
      add_benchmark(trial, [&](benchmark::State& state) {
        report(trial, state);
        progress.advance();
      })->Repetitions(counts[index]);
    }
    Silence silence;
    benchmark::RunSpecifiedBenchmarks(plan_.library_report ? nullptr : &silence);
  }

  Clock::time_point start_ = Clock::now();
  Scratch scratch_;
  Plan plan_;
  Results results_;
  std::vector<Trial> trials_;
  std::vector<Trial*> first_order_;
  std::map<size_t, Path> images_;  // by row
};

}  // namespace

Outcome run_experiment(Plan plan) { return Experiment(std::move(plan)).run(); }

}  // namespace bench
