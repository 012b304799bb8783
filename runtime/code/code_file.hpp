// A file in memory that holds machine code. Its pages are mapped executable and never writable:
// the code is changed by writing to the file, which is much quicker than changing protections.
#pragma once

#include <sys/types.h>

#include <span>

namespace zinc {

class CodeFile {
 public:
  CodeFile() = default;
  ~CodeFile() { close(); }
  CodeFile(const CodeFile&) = delete;
  CodeFile& operator=(const CodeFile&) = delete;

  // Takes the place of these pages, with the same contents. Stays closed if the system refuses.
  void open(std::span<std::byte> pages);
  // Takes the place of the empty pages that follow. Closes if the system refuses.
  void extend(std::span<std::byte> pages);
  // Closes if another process shares the file, or if the program has taken its descriptor.
  void close_if_unsafe();
  [[nodiscard]] bool is_open() const { return descriptor_ >= 0; }

  // Throws Unavailable.
  void write(size_t offset, std::span<const std::byte> bytes) const;

 private:
  // The pages remain. They are mapped privately, so a page that is made writable gets copied.
  void close();
  [[nodiscard]] bool has_descriptor() const;
  [[nodiscard]] bool map_over(std::span<std::byte> pages, std::span<const std::byte> contents);

  int descriptor_ = -1;
  dev_t device_ = 0;
  ino_t inode_ = 0;
  size_t size_ = 0;
  size_t forks_ = 0;  // of the process, when the file was made
};

}  // namespace zinc
