// A linked program, and its file format (docs/internals/bytecode.md).
#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "runtime/bytecode/instruction.hpp"
#include "runtime/bytecode/table.hpp"

namespace zinc::bytecode {

inline constexpr uint32_t kFormatVersion = 1;
inline constexpr int64_t kMaxTag = 0xFFEF;
inline constexpr int64_t kMaxArity = 0xFFFF;
inline constexpr int64_t kMaxGlobals = 1 << 24;

// Why an image is refused.
struct BadImage : std::runtime_error {
  using std::runtime_error::runtime_error;
};

struct Constant {
  enum class Kind : uint8_t { Int, Float, String, Symbol, Block, Function };
  Kind kind = Kind::Int;
  int64_t number = 0;              // the integer, the float's bits, the tag or the function
  std::string text{};              // the string's bytes or the symbol's key
  std::string shape{};             // how a symbol's arguments are printed
  std::vector<uint32_t> fields{};  // earlier constants
};

struct PrimitiveImport {
  std::string name;
  int64_t arity = 0;
};

struct Function {
  std::vector<Instruction> code{};  // begins with Grab
  std::vector<std::vector<uint32_t>> tables{};
  std::string name{};  // empty if the image has no names

  [[nodiscard]] int64_t arity() const { return code.front().x; }
  [[nodiscard]] int64_t captured() const { return code.front().y; }
};

struct Image {
  int64_t globals = 0;
  std::vector<PrimitiveImport> primitives{};
  Table<Constant> constants{};
  Table<Function> functions{};
  int64_t entry = 0;
  std::string lines{};    // still encoded: see line_tables.hpp
  bool is_added = false;  // to a running program, as by the toplevel; this is not stored

  // Only in an image that is read in place, whose tables are lazy.
  std::string_view lines_in_place{};
  std::vector<uint32_t> symbols{};  // the constants of that kind

  [[nodiscard]] std::string_view line_tables() const {
    return lines.empty() ? lines_in_place : lines;
  }
};

// The bytes of an image file, header and checksum included.
std::string encode(const Image& image);

// Checks the header, version, length and checksum, and that the payload is well formed; what the
// numbers in it refer to is left to the verifier. Throws BadImage.
Image decode(std::string_view file);

// The same, but if the image has an index, each constant and function is decoded only when it is
// first asked for. The file's bytes must outlive the image.
Image read_in_place(std::string_view file);

}  // namespace zinc::bytecode
