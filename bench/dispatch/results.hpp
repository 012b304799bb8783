// What the laboratory measures. The rest of this folder fills it in, or shows it.
#pragma once

#include <string>
#include <vector>

namespace bench {

struct Jumps {
  std::string strategy;
  int jumps = 0;  // indirect ones, as are the calls
  int calls = 0;
};

// A zincrun, and how it was made.
struct Build {
  std::string name;
  std::string compiler;
  std::string flags;
  std::vector<Jumps> jumps;
};

// `Translated` is a strategy that runs code of its own making, with no handlers to dispatch.
// `ViaC` is an executable from `zinc build --via-c`.
enum class Mode { Unfused, Fused, ViaC, Translated, Peer };

// One way of running a workload.
struct Engine {
  std::string name;  // of the strategy, the scheme or the peer
  Mode mode = Mode::Fused;
  size_t build = 0;

  [[nodiscard]] bool dispatches() const { return mode == Mode::Unfused || mode == Mode::Fused; }
};

struct Instruction {
  std::string name;
  double count = 0;
};

// What zincrun's models of two predictors make of one strategy. No processor counted these.
struct SimulatedMisses {
  std::string strategy;
  double branches = 0;  // indirect ones
  double target_buffer = 0;
  double history = 0;
};

// In one run.
struct InstructionTime {
  std::string name;
  double seconds = 0;
  double collector_seconds = 0;  // of the collections that it set off, and not part of `seconds`
};

struct Profile {
  double dispatches = 0;
  std::vector<Instruction> hottest;
  std::vector<SimulatedMisses> simulated_misses{};
  std::vector<InstructionTime> times{};  // the longest first; for few workloads
  double time_samples = 0;
};

// One workload on one engine.
struct Cell {
  std::vector<double> seconds;        // empty if it did not run
  std::vector<double> branch_misses;  // empty without a counter
  double code_bytes = 0;
  double load_microseconds = 0;
  double build_seconds = 0;  // through C
};

struct Row {
  std::string workload;
  Profile unfused;
  Profile fused;
  std::vector<Cell> cells;  // one for each engine
  double image_bytes = 0;
  bool is_rml = false;

  Profile& profile(Mode mode) { return mode == Mode::Unfused ? unfused : fused; }
  [[nodiscard]] const Profile& profile(Mode mode) const {
    return mode == Mode::Unfused ? unfused : fused;
  }
};

struct Results {
  std::string processor;
  int handlers = 0;
  std::vector<Build> builds;
  std::vector<Engine> engines;  // speeds are relative to the first
  std::vector<Row> rows;
  std::vector<std::string> notes;  // what could not be measured, and why

  // Otherwise it compares the dispatch strategies.
  [[nodiscard]] bool compares_schemes() const { return engines.at(0).mode == Mode::ViaC; }
};

// The workload that the ZINC report measured too.
inline const std::string kKnuthBendix = "knuth_bendix";

std::string to_json_text(const Results& results);

// Throws if the text is not what `to_json_text` writes.
Results from_json_text(const std::string& text);

}  // namespace bench
