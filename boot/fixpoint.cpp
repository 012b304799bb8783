// fixpoint FOLDER FOLDER NAME...: checks that two stages hold the same bytes under each name.

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>
#include <optional>
#include <span>
#include <string>

#include "runtime/bytecode/digest.hpp"

namespace {

struct CloseFile {
  void operator()(std::FILE* file) const { std::fclose(file); }
};

// Prints the file's digest and returns its bytes, or says why it cannot.
std::optional<std::string> read_and_digest(const std::string& path) {
  const std::unique_ptr<std::FILE, CloseFile> file(std::fopen(path.c_str(), "rb"));
  std::string bytes;
  std::array<char, 1 << 16> block{};
  while (file && std::feof(file.get()) == 0 && std::ferror(file.get()) == 0) {
    bytes.append(block.data(), std::fread(block.data(), 1, block.size(), file.get()));
  }
  if (!file || std::ferror(file.get()) != 0) {
    std::fprintf(stderr, "no fixpoint: cannot read %s: %s\n", path.c_str(), std::strerror(errno));
    return std::nullopt;
  }
  for (const unsigned char byte : zinc::bytecode::digest(bytes)) std::printf("%02x", byte);
  std::printf("  %s\n", path.c_str());
  std::fflush(stdout);
  return bytes;
}

bool same(const std::string& first_path, const std::string& second_path) {
  const auto first = read_and_digest(first_path);
  const auto second = read_and_digest(second_path);
  if (!first || !second) return false;
  if (*first == *second) return true;
  const auto difference =
      std::mismatch(first->begin(), first->end(), second->begin(), second->end());
  std::fprintf(stderr, "no fixpoint: %s differs from %s at offset %td\n", second_path.c_str(),
               first_path.c_str(), difference.first - first->begin());
  return false;
}

}  // namespace

int main(int argc, char** argv) {
  if (argc < 4) {
    std::fputs("usage: fixpoint FOLDER FOLDER NAME...\n", stderr);
    return 2;
  }
  const std::string first = std::string(argv[1]) + '/';
  const std::string second = std::string(argv[2]) + '/';
  bool reached = true;
  for (const char* name : std::span(argv + 3, argv + argc)) {
    if (!same(first + name, second + name)) reached = false;
  }
  if (!reached) return 1;
  std::puts("fixpoint reached");
}
