// The samples of a run, in bounded space. Adding one allocates nothing, as a signal handler must.
#pragma once

#include <array>
#include <chrono>
#include <memory>
#include <span>
#include <vector>

#include "runtime/profile/probe.hpp"

namespace zinc::profile {

using Microseconds = std::chrono::microseconds;

struct Sample {
  Microseconds time;
  std::span<const Place> places;  // innermost first, each once
};

class Samples final : public PlaceVisitor {
 public:
  // A sample is begun, and then shown its places.
  void begin(Microseconds time);
  void visit(Place place) override;

  // The time that a sample should stand for, at least. It grows when the space runs out.
  [[nodiscard]] Microseconds least_time() const { return least_time_; }

  [[nodiscard]] std::vector<Sample> all() const;

 private:
  static constexpr size_t kWords = size_t{1} << 20;
  static constexpr size_t kMostPlaces = 4096;  // of one sample
  // A sample is the number of its places, its time, and the places.
  static constexpr size_t kHeaderWords = 2;

  using Words = std::array<uint32_t, kWords>;

  struct Seen {
    Place place;
    uint32_t sample;
  };

  [[nodiscard]] size_t after(size_t sample) const { return sample + kHeaderWords + words_[sample]; }
  void halve();

  // Not cleared, so that only the part in use takes memory.
  std::unique_ptr<Words> store_ = std::make_unique_for_overwrite<Words>();
  Words& words_ = *store_;
  size_t latest_ = 0;
  size_t end_ = 0;
  uint32_t begun_ = 0;
  Microseconds least_time_{0};
  std::vector<Seen> seen_ = std::vector<Seen>(2 * kMostPlaces);  // a hash table
};

}  // namespace zinc::profile
