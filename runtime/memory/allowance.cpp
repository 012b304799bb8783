#include "runtime/memory/allowance.hpp"

#include <fcntl.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdint>
#include <string_view>

namespace zinc {
namespace {

constexpr size_t kMostStackBytes = size_t{640} << 20;
constexpr size_t kLeastRestBytes = size_t{24} << 20;

// Empty if it cannot be read. Every program comes here as it starts, hence no stream.
std::string small_file(const std::string& name) {
  const int descriptor = open(name.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) return {};
  std::array<char, 4096> text;
  const ssize_t length = read(descriptor, text.data(), text.size());
  close(descriptor);
  return {text.data(), static_cast<size_t>(std::max<ssize_t>(length, 0))};
}

// A group with no limit has no such file, or one that says "max".
size_t least_limit(const std::string& hierarchy, std::string_view group, const char* file) {
  size_t least = SIZE_MAX;
  if (group == "/") group = {};
  for (;; group = group.substr(0, group.rfind('/'))) {
    const std::string text = small_file(hierarchy + std::string(group) + file);
    size_t limit = SIZE_MAX;
    std::from_chars(text.data(), text.data() + text.size(), limit);
    least = std::min(least, limit);
    if (!group.starts_with('/')) return least;
  }
}

size_t resource_limit(int resource) {
  rlimit limit{};
  return getrlimit(resource, &limit) == 0 ? limit.rlim_cur : SIZE_MAX;
}

// A quarter of the addresses is left for code and globals, which reserve more than they use.
size_t usable(const Allowance& allowance) {
  return std::min({allowance.memory, allowance.mapped, allowance.addresses / 4 * 3});
}

}  // namespace

// Each line is NUMBER:CONTROLLERS:GROUP. Version 2 of the interface names no controller.
size_t control_group_limit(const std::string& root) {
  const std::string groups = small_file(root + "/proc/self/cgroup");
  const auto limit = [&](std::string_view marker, const char* hierarchy, const char* file) {
    const size_t found = groups.find(marker);
    if (found == std::string::npos) return SIZE_MAX;
    const std::string_view rest = std::string_view(groups).substr(found + marker.size());
    return least_limit(root + hierarchy, rest.substr(0, rest.find('\n')), file);
  };
  return std::min(limit("0::", "/sys/fs/cgroup", "/memory.max"),
                  limit(":memory:", "/sys/fs/cgroup/memory", "/memory.limit_in_bytes"));
}

size_t Allowance::stack_bytes() const { return std::min(kMostStackBytes, usable(*this) / 3); }

// The rest is for the nursery, the code, the collector's tables and the primitives' work.
size_t Allowance::heap_bytes() const {
  const size_t left = usable(*this) - stack_bytes();
  const size_t rest = std::max(left / 8, std::min(left / 2, kLeastRestBytes));
  return std::min(memory / 4 * 3, left - rest);
}

size_t Allowance::code_bytes(size_t most) const {
  return std::min(most, std::max(addresses / 16, kLeastRestBytes));
}

const Allowance& process_allowance() {
  static const Allowance allowance{
      .memory = std::min(static_cast<size_t>(sysconf(_SC_PHYS_PAGES)) * sysconf(_SC_PAGESIZE),
                         control_group_limit("")),
      .mapped = resource_limit(RLIMIT_DATA),
      .addresses = resource_limit(RLIMIT_AS)};
  return allowance;
}

}  // namespace zinc
