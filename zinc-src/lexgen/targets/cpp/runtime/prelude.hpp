// The part of a generated C++ lexer that does not depend on its rules. Each lexer has its own copy,
// under its own name, so that lexers from different releases can share a program.
//
// Templates take the lexer's `Options`: its number of `registers`, and whether it has asked for
// `lines`, `inputs` and `pieces`.

#pragma once
#include <algorithm>
#include <array>
#include <cerrno>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <functional>
#include <iosfwd>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#ifdef __GNUC__
#define zinc_lex_unique_noinline __attribute__((noinline))
#else
#define zinc_lex_unique_noinline
#endif

#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
#define zinc_lex_unique_exceptions
#define zinc_lex_unique_if_it_throws(work, rescue) \
  try {                                            \
    work;                                          \
  } catch (...) {                                  \
    rescue;                                        \
    throw;                                         \
  }
#else
#define zinc_lex_unique_if_it_throws(work, rescue) work;
#endif

namespace zinc_lex_unique {

[[gnu::always_inline]] inline bool rarely(bool condition) {
#ifdef __GNUC__
  return __builtin_expect(condition, false);
#else
  return condition;
#endif
}

struct NoMatch : std::runtime_error {
  using std::runtime_error::runtime_error;
};

template <class Error>
[[noreturn]] void fail(const std::string& message) {
#ifdef zinc_lex_unique_exceptions
  throw Error(message);
#else
  std::fprintf(stderr, "%s\n", message.c_str());
  std::abort();
#endif
}

inline std::string_view text(const char* first, const char* past) {
  return {first, static_cast<std::size_t>(past - first)};
}

}  // namespace zinc_lex_unique
