// Where instructions come from in the source. Nothing is decoded until a backtrace is printed.
#pragma once

#include <map>

#include "runtime/bytecode/image.hpp"

namespace zinc::bytecode {

struct SourceFrame {
  std::string_view file;
  std::string_view function;  // empty if it stands for inlined calls that were left out
  int64_t line = 0;           // 0 if unknown
};

class LineTables {
 public:
  // Tables that are absent or malformed say nothing. The image must outlive them.
  explicit LineTables(const Image& image);

  // The instruction's own line, then those of the inlined calls around it. May be empty.
  const std::vector<SourceFrame>& place(size_t function, size_t instruction);

 private:
  using Places = std::map<size_t, std::vector<SourceFrame>>;  // by instruction

  [[nodiscard]] Places decode(size_t function) const;

  std::vector<SourceFrame> scopes_;
  std::vector<std::string_view> tables_;  // by function
  std::map<size_t, Places> decoded_;
};

}  // namespace zinc::bytecode
