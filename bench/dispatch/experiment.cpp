// Every benchmark runs once. That shows what each costs, so the time that is left can be shared out
// as further repetitions.
#include "bench/dispatch/experiment.hpp"

#include <benchmark/benchmark.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <future>
#include <map>
#include <mutex>
#include <numeric>
#include <thread>

#include "bench/dispatch/counter.hpp"
#include "bench/dispatch/probes.hpp"
#include "bench/dispatch/progress.hpp"
#include "bench/dispatch/schedule.hpp"

namespace bench {
namespace {

using Clock = std::chrono::steady_clock;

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
};

// `image` does nothing. The interpreting strategies all run one layout of code, so one that loads
// it to another size makes code of its own.
std::vector<Engine> engines_of(const Path& zincrun, size_t build, const Path& image,
                               std::vector<std::string>& notes) {
  std::vector<std::string> names = strategy_names(zincrun);
  std::stable_partition(names.begin(), names.end(),
                        [](const std::string& name) { return name == "switch"; });
  std::vector<Engine> engines;
  std::optional<double> interpreted_bytes;
  for (const std::string& name : names) {
    if (const std::string why = refusal(zincrun, name, image); !why.empty()) {
      notes.push_back(name + " does not run here: " += why);
      continue;
    }
    Cell cell;
    measure_load({zincrun, "--dispatch=" + name}, image, cell);
    if (!interpreted_bytes) interpreted_bytes = cell.code_bytes;
    if (cell.code_bytes == interpreted_bytes) {
      engines.insert(engines.end(), {{name, Mode::Unfused, build}, {name, Mode::Fused, build}});
    } else {
      engines.push_back({name, Mode::Translated, build});
    }
  }
  if (engines.empty()) throw std::runtime_error(zincrun.string() + ": " + notes.back());
  return engines;
}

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
  explicit Experiment(Plan plan) : plan_(std::move(plan)) {
    find_engines();
    for (const Workload& workload : plan_.workloads) add_row(workload);
  }

  Outcome run() {
    select();
    if (trials_.empty()) return {};
    Progress progress("first runs", trials_.size());
    for (Trial* trial : first_order_) {
      sample(*trial);
      progress.advance();
    }
    count_dispatches();
    repeat();
    bool failed = false;
    for (const Trial& trial : trials_) {
      if (trial.error.empty()) continue;
      failed = true;
      cell(trial) = {};
      results_.notes.push_back(trial.name + " failed: " + trial.error);
    }
    return {without_gaps(std::move(results_)), failed};
  }

 private:
  Cell& cell(const Trial& trial) { return results_.rows[trial.row].cells[trial.engine]; }

  void find_engines() {
    results_.processor = processor_name();
    results_.handlers = handler_count();
    const Path source = scratch_.path / "empty.ml";
    write_file(source, "");
    const Path empty = make_image({"empty", source}, scratch_.path / "empty");
    for (const Path& tree : plan_.trees) {
      const auto engines =
          engines_of(zincrun_in(tree), results_.builds.size(), empty, results_.notes);
      results_.engines.insert(results_.engines.end(), engines.begin(), engines.end());
      const Build& build = results_.builds.emplace_back(describe_build(tree));
      benchmark::AddCustomContext("zincrun " + std::to_string(results_.builds.size()),
                                  build.compiler + ": " + build.flags);
    }
    const std::vector<std::string> peers = installed_peers();
    for (const std::string& peer : peers) results_.engines.push_back({peer, Mode::Peer});
    if (peers.empty()) results_.notes.emplace_back("No peers: OCaml is not installed.");
    if (!ChildCounter().count()) {
      results_.notes.emplace_back("Branch misses: unavailable. The kernel offers no counter.");
    }
  }

  void add_row(const Workload& workload) {
    for (size_t index = 0; index < results_.engines.size(); index++) {
      const Engine& engine = results_.engines[index];
      if (engine.mode == Mode::Peer && !workload.is_ocaml_too) continue;
      std::string name = workload.name + "/" + engine.name;
      if (engine.dispatches()) name += engine.mode == Mode::Fused ? "/fused" : "/unfused";
      if (plan_.trees.size() > 1 && engine.mode != Mode::Peer) {
        name += "/" + results_.builds[engine.build].name;
      }
      trials_.push_back({name, results_.rows.size(), index});
    }
    results_.rows.push_back({workload.name, {}, {}, std::vector<Cell>(results_.engines.size())});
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

  // Nothing is being timed now, so every core can work.
  void count_dispatches() {
    std::map<size_t, std::map<Mode, Profile*>> wanted;
    for (const Trial& trial : trials_) {
      const Engine& engine = results_.engines[trial.engine];
      if (!engine.dispatches() || !trial.error.empty()) continue;
      Row& row = results_.rows[trial.row];
      wanted[trial.row][engine.mode] = engine.mode == Mode::Fused ? &row.fused : &row.unfused;
    }
    Progress progress("counting dispatches", wanted.size());
    std::mutex printing;
    std::atomic<size_t> next = 0;
    const auto work = [&] {
      for (size_t index; (index = next++) < wanted.size();) {
        const auto& [row, profiles] = *std::next(wanted.begin(), index);
        for (const auto& [mode, profile] : profiles) {
          *profile = profile_of(zincrun_in(plan_.trees[0]), mode, images_.at(row),
                                plan_.workloads[row].arguments);
        }
        const std::scoped_lock lock(printing);
        progress.advance();
      }
    };
    std::vector<std::future<void>> workers(std::max(1U, std::thread::hardware_concurrency()));
    for (auto& worker : workers) worker = std::async(std::launch::async, work);
    for (auto& worker : workers) worker.get();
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
    if (engine.mode == Mode::Peer) return;
    state.counters["code_bytes"] = measured.code_bytes;
    state.counters["load_us"] = measured.load_microseconds;
    if (!engine.dispatches()) return;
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
