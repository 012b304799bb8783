// One of the kernel's performance counters, over the child processes that run while it exists.
#pragma once

#include <linux/perf_event.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <cstdint>
#include <optional>

namespace bench {

class ChildCounter {
 public:
  explicit ChildCounter(uint32_t type = PERF_TYPE_HARDWARE,
                        uint64_t event = PERF_COUNT_HW_BRANCH_MISSES) {
    perf_event_attr request{};
    request.size = sizeof request;
    request.type = type;
    request.config = event;
    // It stays off in this process. A child's copy starts at `exec`, and is added in at `exit`.
    request.disabled = request.inherit = request.enable_on_exec = 1;
    request.exclude_kernel = request.exclude_hv = 1;
    descriptor_ = syscall(SYS_perf_event_open, &request, 0, -1, -1, PERF_FLAG_FD_CLOEXEC);
  }
  ChildCounter(const ChildCounter&) = delete;
  ChildCounter& operator=(const ChildCounter&) = delete;
  ~ChildCounter() {
    if (descriptor_ >= 0) close(descriptor_);
  }

  // Nothing if the kernel does not offer this counter.
  [[nodiscard]] std::optional<double> count() const {
    uint64_t events = 0;
    if (read(descriptor_, &events, sizeof events) != sizeof events) return std::nullopt;
    return events;
  }

 private:
  int descriptor_;
};

}  // namespace bench
