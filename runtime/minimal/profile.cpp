// In place of runtime/profile/. The checked runtimes have it too.
#include "runtime/profile/profile.hpp"

namespace zinc::profile {

const engine::Strategy* sampled_strategy() { return nullptr; }

std::string measure(const std::function<void()>& run) {
  run();
  return "";
}

const engine::Strategy* timed_strategy() { return nullptr; }

std::string time_instructions(const std::function<void()>& run) { return measure(run); }

}  // namespace zinc::profile
