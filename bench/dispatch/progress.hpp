// How far a step has got, on standard error: one line that changes, or in a log every tenth.
#pragma once

#include <unistd.h>

#include <cstdio>

namespace bench {

class Progress {
 public:
  Progress(const char* step, size_t total) : step_(step), total_(total) {}

  void advance() {
    done_++;
    if (isatty(STDERR_FILENO) != 0) {
      std::fprintf(stderr, "\r%s: %zu of %zu%s", step_, done_, total_, done_ == total_ ? "\n" : "");
    } else if (done_ * 10 / total_ != (done_ - 1) * 10 / total_) {
      std::fprintf(stderr, "%s: %zu of %zu\n", step_, done_, total_);
    }
  }

 private:
  const char* step_;
  size_t total_;
  size_t done_ = 0;
};

}  // namespace bench
