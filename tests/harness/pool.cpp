#include "tests/harness/pool.hpp"

namespace zinc::harness {

Pool::Pool(std::vector<Case> cases, unsigned jobs, int time_limit_seconds) {
  for (Case& one : cases) {
    tasks_.emplace_back([check = std::move(one.check), time_limit_seconds]() -> std::string {
      try {
        check(Scratch(time_limit_seconds));
        return "";
      } catch (const std::exception& failure) {
        return failure.what();
      }
    });
    verdicts_[one.name] = tasks_.back().get_future();
  }
  for (unsigned i = 0; i < jobs; ++i) {
    workers_.emplace_back([this] {
      for (size_t task = next_++; task < tasks_.size(); task = next_++) tasks_[task]();
    });
  }
}

// Catch2 may stop early; the workers then take no more cases.
Pool::~Pool() { next_ = tasks_.size(); }

}  // namespace zinc::harness
