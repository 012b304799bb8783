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
enum class Mode { Unfused, Fused, Translated, Peer };

// One way of running a workload.
struct Engine {
  std::string name;  // of the strategy or the peer
  Mode mode = Mode::Fused;
  size_t build = 0;

  [[nodiscard]] bool dispatches() const { return mode == Mode::Unfused || mode == Mode::Fused; }
};

struct Instruction {
  std::string name;
  double count = 0;
};

struct Profile {
  double dispatches = 0;
  std::vector<Instruction> hottest;
};

// One workload on one engine.
struct Cell {
  std::vector<double> seconds;        // empty if it did not run
  std::vector<double> branch_misses;  // empty without a counter
  double code_bytes = 0;
  double load_microseconds = 0;
};

struct Row {
  std::string workload;
  Profile unfused;
  Profile fused;
  std::vector<Cell> cells;  // one for each engine
  double image_bytes = 0;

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
};

std::string to_json_text(const Results& results);

// Throws if the text is not what `to_json_text` writes.
Results from_json_text(const std::string& text);

}  // namespace bench
