// Catch2 runs one test at a time. The pool runs the chosen cases ahead of it, on every core, and
// each Catch2 test only collects its verdict.
#pragma once

#include <atomic>
#include <future>
#include <map>
#include <string>
#include <thread>
#include <vector>

#include "tests/harness/cases.hpp"

namespace zinc::harness {

class Pool {
 public:
  Pool(std::vector<Case> cases, unsigned jobs, int time_limit_seconds);
  ~Pool();
  Pool(const Pool&) = delete;
  Pool& operator=(const Pool&) = delete;

  // Waits for the named case. Empty if it passed, otherwise why it did not.
  std::string failure(const std::string& name) { return verdicts_.at(name).get(); }

 private:
  std::vector<std::packaged_task<std::string()>> tasks_;
  std::map<std::string, std::future<std::string>> verdicts_;
  std::atomic<size_t> next_ = 0;
  std::vector<std::jthread> workers_;
};

}  // namespace zinc::harness
