// What files.cpp offers to the other primitives.
#pragma once

#include <unistd.h>

#include <utility>

#include "runtime/primitives/channel.hpp"

namespace zinc {

class Descriptor {
 public:
  explicit Descriptor(int number) : number_(number) {}
  ~Descriptor() {
    if (number_ >= 0) ::close(number_);
  }
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;

  [[nodiscard]] int number() const { return number_; }
  // Some file systems report a failed write only now.
  bool close() { return ::close(std::exchange(number_, -1)) == 0 || errno == EINTR; }

 private:
  int number_;
};

// Writes the file whole or not at all. A failure raises Sys_error, with the name in front.
void write_whole_file(std::string_view name, std::string_view contents, int64_t permissions,
                      const InterruptPoll& interrupted);

}  // namespace zinc
