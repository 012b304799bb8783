// What a program that fails says on standard error as it ends, and its status. They are the same
// whether it is a process of its own (report/ending.hpp) or runs in the debugger's.
#pragma once

#include <cstdio>
#include <string>

namespace zinc {

inline constexpr int kFailedStatus = 2;

// `what` is "output" or "the picture".
inline void report_loss(const char* what, const std::string& reason) {
  std::fprintf(stderr, "Fatal error: %s was lost: %s\n", what, reason.c_str());
}

inline void report_uncaught(const std::string& exception) {
  std::fprintf(stderr, "Uncaught exception: %s\n", exception.c_str());
}

}  // namespace zinc
