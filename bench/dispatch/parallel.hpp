// Work that is not timed, on every core.
#pragma once

#include <algorithm>
#include <atomic>
#include <future>
#include <mutex>
#include <thread>
#include <vector>

#include "bench/dispatch/progress.hpp"

namespace bench {

// Calls `work` on each item, and shows progress under the name `step`.
template <typename Item, typename Work>
void in_parallel(const char* step, const std::vector<Item>& items, Work work) {
  Progress progress(step, items.size());
  std::mutex printing;
  std::atomic<size_t> next = 0;
  const auto take_turns = [&] {
    for (size_t index; (index = next++) < items.size();) {
      work(items[index]);
      const std::scoped_lock lock(printing);
      progress.advance();
    }
  };
  std::vector<std::future<void>> workers(std::max(1U, std::thread::hardware_concurrency()));
  for (auto& worker : workers) worker = std::async(std::launch::async, take_turns);
  for (auto& worker : workers) worker.get();
}

}  // namespace bench
