// Reads and writes files, and lays out errors.
#include "seed/source.hpp"

#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>

namespace zinc::seed {
namespace {

constexpr int kMaxNesting = 2000;
constexpr size_t kLongestLineShown = 200;

[[noreturn]] void fail_on_file(const std::string& path, const char* action, int cause) {
  throw Error(path + ": error: cannot " + action + " the file: " + std::strerror(cause));
}

struct Close {
  void operator()(std::FILE* file) const { std::fclose(file); }
};

}  // namespace

void fail(const Place& at, std::string_view message) {
  if (at.source == nullptr) throw Error("zinc0: error: " + std::string(message));
  LineDirective origin{0, 1, at.source->path};
  for (const LineDirective& directive : at.source->directives) {
    if (directive.offset <= at.start) origin = directive;
  }
  const std::string& text = at.source->text;
  size_t line_start = origin.offset;
  std::string margin;  // a blank for each character before the place
  for (size_t i = origin.offset; i < at.start; ++i) {
    if (text[i] == '\n') {
      ++origin.line;
      line_start = i + 1;
      margin.clear();
    } else if ((text[i] & 0xC0) != 0x80) {
      margin += text[i] == '\t' ? '\t' : ' ';
    }
  }
  std::string report = origin.file + ":" + std::to_string(origin.line) + ":" +
                       std::to_string(margin.size() + 1) + ": error: " + std::string(message);
  const std::string line = text.substr(line_start, text.find('\n', line_start) - line_start);
  if (!line.empty() && line.size() <= kLongestLineShown) {
    report += "\n  " + line + "\n  " + margin + "^";
  }
  throw Error(report);
}

void fail(const Place& at, std::string_view message, std::string_view name) {
  fail(at, std::string(message).replace(message.find('%'), 1, "`" + std::string(name) + "`"));
}

Nesting::Nesting(const Place& at) {
  if (depth_ == kMaxNesting) {
    fail(at, "nested more than " + std::to_string(kMaxNesting) + " deep, the seed's limit");
  }
  ++depth_;
}

bool file_exists(const std::string& path) { return access(path.c_str(), F_OK) == 0; }

std::string read_file(const std::string& path) {
  const std::unique_ptr<std::FILE, Close> file(std::fopen(path.c_str(), "rb"));
  if (!file) fail_on_file(path, "read", errno);
  std::string text;
  std::array<char, BUFSIZ> chunk{};
  while (const size_t size = std::fread(chunk.data(), 1, chunk.size(), file.get())) {
    text.append(chunk.data(), size);
  }
  if (std::ferror(file.get()) != 0) fail_on_file(path, "read", errno);
  if (text.find('\0') != std::string::npos) throw Error(path + ": error: this is not a text file");
  return text;
}

void write_file(const std::string& path, std::string_view contents) {
  // Renaming onto a device such as /dev/null would replace it.
  struct stat status {};
  const bool in_place = stat(path.c_str(), &status) == 0 && !S_ISREG(status.st_mode);
  const std::string draft = in_place ? path : path + "." + std::to_string(getpid()) + ".tmp";
  std::FILE* file = std::fopen(draft.c_str(), "wb");
  if (file == nullptr) fail_on_file(path, "write", errno);
  const bool whole = std::fwrite(contents.data(), 1, contents.size(), file) == contents.size();
  if (std::fclose(file) == 0 && whole && (in_place || rename(draft.c_str(), path.c_str()) == 0)) {
    return;
  }
  const int cause = errno;
  if (!in_place) std::remove(draft.c_str());
  fail_on_file(path, "write", cause);
}

}  // namespace zinc::seed
