// How much memory the process may use, and how the stack and the heap share it. A program that
// wants more gets Out_of_memory, where the kernel would otherwise kill it.
#pragma once

#include <cstddef>
#include <string>

namespace zinc {

// In bytes; SIZE_MAX where there is no limit.
struct Allowance {
  size_t memory;     // that can be touched: the machine's, or a container's
  size_t mapped;     // that can be made writable, touched or not: `ulimit -d`
  size_t addresses;  // that can be reserved: `ulimit -v`

  [[nodiscard]] size_t stack_bytes() const;
  [[nodiscard]] size_t heap_bytes() const;
  // The addresses to reserve for code, of the `most` that the engine could use.
  [[nodiscard]] size_t code_bytes(size_t most) const;
};

// As it was when first asked for.
const Allowance& process_allowance();

// The least memory limit of this process's control group and of those above it, or SIZE_MAX.
// `root` is put before the names of the files in /proc and /sys.
size_t control_group_limit(const std::string& root);

}  // namespace zinc
