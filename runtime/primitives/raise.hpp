// How a primitive raises an exception of the language: it throws a Raise, or returns one. A throw
// takes some 17,000 instructions, so the exceptions that programs catch in loops are returned.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <variant>

namespace zinc {

struct Raise {
  std::string_view key;  // of the exception's symbol
  std::optional<std::string> argument;
};

template <class Result>
using OrRaise = std::variant<Result, Raise>;

Raise invalid_argument(std::string_view message);
Raise failure(std::string_view message);
Raise not_found();
Raise end_of_file();

[[noreturn]] void raise_invalid_argument(std::string_view message);
[[noreturn]] void raise_failure(std::string_view message);
[[noreturn]] void raise_end_of_file();
[[noreturn]] void raise_break();
// Sys_error, with the system's message for `error`, after the file's name if one is given.
[[noreturn]] void raise_system_error(int error);
[[noreturn]] void raise_system_error(int error, std::string_view file);

// Start and length have 63 bits, so that their sum cannot overflow.
inline bool in_range(size_t size, int64_t start, int64_t length) {
  return start >= 0 && length >= 0 && static_cast<size_t>(start + length) <= size;
}

// Raises Invalid_argument `name` unless the range lies within `size` items.
inline void require_range(size_t size, int64_t start, int64_t length, std::string_view name) {
  if (!in_range(size, start, length)) [[unlikely]] {
    raise_invalid_argument(name);
  }
}

}  // namespace zinc
