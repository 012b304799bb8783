#include "tests/harness/pool.hpp"

#include <condition_variable>
#include <mutex>
#include <optional>
#include <thread>

namespace zinc::harness {
namespace {

Verdict judge(const Case& one, int time_limit_seconds) {
  Verdict verdict = {one.name, one.tag};
  std::optional<Scratch> scratch;
  try {
    one.check(scratch.emplace(time_limit_seconds));
  } catch (const std::exception& failure) {
    verdict.failure = failure.what();
  }
  if (scratch) verdict.processor_seconds = scratch->processor_seconds();
  return verdict;
}

}  // namespace

void run_cases(const std::vector<Case>& cases, int jobs, int time_limit_seconds,
               Progress& progress) {
  std::mutex mutex;  // guards `progress` and `next`
  std::condition_variable ended;
  size_t next = 0;
  const auto work = [&] {
    std::unique_lock lock(mutex);
    while (next < cases.size()) {
      const Case& one = cases[next++];
      progress.start(one.name);
      lock.unlock();
      const Verdict verdict = judge(one, time_limit_seconds);
      lock.lock();
      progress.finish(verdict);
    }
    ended.notify_one();
  };

  std::vector<std::jthread> workers(std::min<size_t>(jobs, cases.size()));
  for (std::jthread& worker : workers) worker = std::jthread(work);
  std::unique_lock lock(mutex);
  while (!ended.wait_for(lock, progress.interval(), [&] { return progress.done(); })) {
    progress.show();
  }
}

}  // namespace zinc::harness
