// Running commands for a test case, each under a time limit.
#pragma once

#include <filesystem>
#include <stdexcept>
#include <string>
#include <vector>

namespace zinc::harness {

using Path = std::filesystem::path;
using Words = std::vector<std::string>;

// Why a case failed.
struct Failure : std::runtime_error {
  using std::runtime_error::runtime_error;
};

std::string read_file(const Path& path);

struct Command {
  Words words;
  Path folder{};  // where it runs; the empty scratch folder by default
  Path input = "/dev/null";
  Words environment{};  // NAME=value
  int time_limits = 1;  // how many times the usual limit it may take
};

struct Result {
  int status;  // 128 + N after signal N
  std::string out;
  std::string err;
};

// A temporary folder that lasts as long as one case.
class Scratch {
 public:
  explicit Scratch(int time_limit_seconds);
  ~Scratch();
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;

  // A place for a file that the commands do not see in their working folder.
  [[nodiscard]] Path aside(const char* name) const { return top_ / name; }

  // Throws Failure if the time runs out.
  [[nodiscard]] Result run(const Command& command) const;

 private:
  Path top_;
  int time_limit_seconds_;
};

}  // namespace zinc::harness
