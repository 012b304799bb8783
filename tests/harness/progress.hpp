// What a run prints: how far it is, each failure as it is found, and the totals.
#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <vector>

namespace zinc::harness {

struct Verdict {
  std::string name;
  std::string tag;
  std::optional<std::string> failure{};
  double processor_seconds = 0;
};

class Progress {
 public:
  explicit Progress(size_t total);

  void start(const std::string& name) { running_.push_back(name); }
  void finish(const Verdict& verdict);
  [[nodiscard]] bool done() const { return verdicts_.size() == total_; }
  [[nodiscard]] bool all_passed() const { return failed_ == 0; }

  // Prints the count and what is running: on a terminal over the last such line, and elsewhere on
  // a line of its own. It is due once in each interval.
  void show() const;
  [[nodiscard]] std::chrono::milliseconds interval() const;

  // Names the failed cases again, and so many of the slowest. The last line holds the totals.
  void conclude(size_t slowest) const;

 private:
  void clear_line() const;

  size_t total_;
  bool on_terminal_;
  std::chrono::steady_clock::time_point began_ = std::chrono::steady_clock::now();
  std::vector<std::string> running_;  // the oldest first
  std::vector<Verdict> verdicts_;
  size_t failed_ = 0;
};

}  // namespace zinc::harness
