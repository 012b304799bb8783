// Most variants only run a program differently, so they share its image.
#pragma once

#include <map>
#include <mutex>
#include <string>

#include "tests/harness/process.hpp"

namespace zinc::harness {

class Images {
 public:
  // The image that `command` builds. Until `make(file)` has once returned, each caller tries it,
  // so every case of a program that does not compile shows the error.
  Path find_or_make(const Words& command, const auto& make) {
    Image& image = entry(command);
    const std::lock_guard lock(image.mutex);
    if (!image.made) make(image.file);
    image.made = true;
    return image.file;
  }

 private:
  struct Image {
    std::mutex mutex;
    Path file;
    bool made = false;
  };

  Image& entry(const Words& command) {
    const std::lock_guard lock(mutex_);
    const auto [place, is_new] = images_.try_emplace(command);
    if (is_new) place->second.file = folder_.path() / ("image" + std::to_string(images_.size()));
    return place->second;
  }

  TemporaryFolder folder_;
  std::mutex mutex_;
  std::map<Words, Image> images_;
};

}  // namespace zinc::harness
