// Whole files as strings, and a place for passing ones. A failure throws, naming the file.
#pragma once

#include <unistd.h>

#include <filesystem>
#include <fstream>
#include <iterator>
#include <stdexcept>
#include <string>

namespace bench {

using Path = std::filesystem::path;

// Where the laboratory keeps what it builds, from the root of a checkout.
inline const Path kWorkFolder = "build/bench/dispatch";

inline std::string read_file(const Path& path) {
  std::ifstream file(path, std::ios::binary);
  if (!file || is_directory(path)) throw std::runtime_error("cannot read " + path.string());
  return {std::istreambuf_iterator<char>(file), {}};
}

inline void write_file(const Path& path, const std::string& text) {
  if (path.has_parent_path()) create_directories(path.parent_path());
  const Path draft = path.string() + "." + std::to_string(gettid());
  if (!(std::ofstream(draft, std::ios::binary) << text << std::flush)) {
    std::filesystem::remove(draft);
    throw std::runtime_error("cannot write " + path.string());
  }
  rename(draft, path);
}

// A folder of this process's own, removed with its contents.
struct Scratch {
  Scratch() { create_directories(path); }
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch() {
    std::error_code ignored;
    remove_all(path, ignored);
  }

  const Path path = kWorkFolder / ("scratch" + std::to_string(getpid()));
};

}  // namespace bench
