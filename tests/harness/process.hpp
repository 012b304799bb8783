// Running commands for a test case, each under a time limit.
#pragma once

#include <filesystem>
#include <stdexcept>
#include <string>
#include <vector>

#include "tests/harness/temporary_folder.hpp"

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

  // A place for a file that the commands do not see in their working folder.
  [[nodiscard]] Path aside(const char* name) const { return top_.path() / name; }

  // Throws Failure if the time runs out.
  [[nodiscard]] Result run(const Command& command) const;

  // The processor time of the commands so far, and of all that they waited for.
  [[nodiscard]] double processor_seconds() const { return processor_seconds_; }

 private:
  TemporaryFolder top_;
  int time_limit_seconds_;
  mutable double processor_seconds_ = 0;
};

}  // namespace zinc::harness
