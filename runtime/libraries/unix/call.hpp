// One primitive, `unix_call`, makes all the system calls of the library `unix`. It is given the
// name of an operation, some texts and some numbers, and answers with numbers and texts. Stored
// images use those names, so each keeps its meaning for ever, as a primitive's does.
#pragma once

#include <cerrno>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "runtime/primitives/runtime.hpp"

namespace zinc::posix {

// Thrown for an argument that the system must not be given.
struct Refusal {
  int error;
};

// An operation must not allocate in the heap.
struct Call {
  [[nodiscard]] int64_t number(size_t index) const {
    if (index >= numbers.size()) throw Refusal{EINVAL};
    return numbers[index].as_int();
  }
  // Cut down to an int, a large number would name another process or descriptor.
  [[nodiscard]] int small(size_t index) const {
    if (!std::in_range<int>(number(index))) throw Refusal{EINVAL};
    return static_cast<int>(number(index));
  }
  // What that number stands for, where it is a constructor's.
  [[nodiscard]] int among(std::span<const int> meanings, size_t index) const {
    if (static_cast<size_t>(number(index)) >= meanings.size()) throw Refusal{EINVAL};
    return meanings[number(index)];
  }
  // The union of those, from that number to the last.
  [[nodiscard]] int flags(std::span<const int> meanings, size_t first) const {
    int all = 0;
    for (size_t i = first; i < numbers.size(); i++) all |= among(meanings, i);
    return all;
  }

  [[nodiscard]] std::span<char> bytes(size_t index) const {
    if (index >= texts.size()) throw Refusal{EINVAL};
    return texts[index].bytes();
  }
  // A zero byte would cut it short.
  [[nodiscard]] char* word(size_t index, int error = EINVAL) const {
    char* const start = bytes(index).data();
    if (std::strlen(start) != bytes(index).size()) throw Refusal{error};
    return start;
  }
  [[nodiscard]] const char* path(size_t index) const { return word(index, ENOENT); }

  Runtime& runtime;
  std::span<const Value> texts;
  std::span<const Value> numbers;
  std::vector<int64_t> figures{};  // of the answer, after the operation's result
  std::vector<std::string> words{};
};

struct Operation {
  // What a signal's handler does to it.
  enum class Waiting : uint8_t { Never, Resumes, Ends };

  std::string_view name;
  int64_t (*perform)(Call&);  // -1 for a failure, which errno tells
  Waiting waiting = Waiting::Never;
};

std::span<const Operation> file_operations();
std::span<const Operation> process_operations();

// In the order of the library's types `error` and `signal`. One that the system lacks is -1.
std::span<const int> error_numbers();
std::span<const int> signal_numbers();

}  // namespace zinc::posix
