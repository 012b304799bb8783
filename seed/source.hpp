// Files, places in them, and errors.
#pragma once

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace zinc::seed {

// Why the input is refused, ready to be printed.
struct Error : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// `# 12 "file"`: the line that begins at `offset` has that number, in that file.
struct LineDirective {
  size_t offset;
  int64_t line;
  std::string file;
};

struct Source {
  std::string path;
  std::string text;
  std::vector<LineDirective> directives{};
};

// A range of bytes; with no source, it stands for the command line.
struct Place {
  const Source* source = nullptr;
  size_t start = 0;
  size_t stop = 0;
};

[[noreturn]] void fail(const Place& at, std::string_view message);

// As above, with `name` quoted in place of the `%` in the message.
[[noreturn]] void fail(const Place& at, std::string_view message, std::string_view name);

// Every recursion on the input holds one of these, so that it cannot overflow the C++ stack.
class Nesting {
 public:
  explicit Nesting(const Place& at);
  Nesting(const Nesting&) = delete;
  Nesting& operator=(const Nesting&) = delete;
  ~Nesting() { --depth_; }

 private:
  static inline int depth_ = 0;
};

bool file_exists(const std::string& path);
std::string read_file(const std::string& path);

// Writes the file whole or not at all.
void write_file(const std::string& path, std::string_view contents);

// A path up to its last slash, which may be nothing, and the rest of it.
inline std::string folder_of(const std::string& path) {
  return path.substr(0, path.rfind('/') + 1);
}
inline std::string base_name(const std::string& path) { return path.substr(path.rfind('/') + 1); }

}  // namespace zinc::seed
