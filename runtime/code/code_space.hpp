// The memory that holds machine code. A page is writable or executable, never both.
// Code is written by changing the protection of its pages or, once that has been done often,
// through a CodeFile.
#pragma once

#include <span>
#include <vector>

#include "runtime/code/code_file.hpp"
#include "runtime/memory/region.hpp"

namespace zinc {

class CodeSpace {
 public:
  using Address = const std::byte*;

  CodeSpace();

  [[nodiscard]] Address start() const { return region_.begin<std::byte>(); }
  [[nodiscard]] size_t size() const { return used_; }
  [[nodiscard]] size_t capacity() const { return region_.reserved(); }
  // Where the next piece goes: four bytes short of a multiple of 16, for a function's arity.
  [[nodiscard]] Address next() const { return start() + (used_ + 19) / 16 * 16 - 4; }

  // Comes before a batch of changes, which `seal` ends. Without it no file is ever used.
  void choose_method();
  // Makes the 32-bit distance that ends there writable. No code may run until `seal`.
  void open(Address end);
  void append(std::span<const std::byte> code);
  // Of code that is open, or appended since the last `seal`: sets the 32-bit distance that ends at
  // `end`.
  void aim(Address end, Address target);
  // Makes everything executable. Throws Unavailable if the system refuses.
  void seal();

 private:
  void open_page(size_t page);
  void grow(size_t bytes);
  void write_pending();

  Region region_;
  size_t used_ = 0;
  size_t sealed_ = 0;           // a whole number of pages
  std::vector<size_t> opened_;  // writable pages before that
  size_t batches_ = 0;
  CodeFile file_;
  std::vector<std::byte> pending_;  // the end of the code, which the file does not have yet
};

}  // namespace zinc
