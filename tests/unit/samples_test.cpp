// The profiler's store of samples.
#include <catch2/catch.hpp>

#include "runtime/profile/samples.hpp"

namespace samples_test {

using namespace zinc::profile;

TEST_CASE("a sample keeps each place once, innermost first") {
  Samples samples;
  for (int turn = 0; turn < 2; turn++) {
    samples.begin(Microseconds(4000));
    for (const Place place : {70, 90, 80, 90, 80, 60}) samples.visit(place);
  }
  REQUIRE(samples.all().size() == 2);
  for (const Sample& sample : samples.all()) {
    CHECK(std::ranges::equal(sample.places, std::vector<Place>{70, 90, 80, 60}));
  }
}

TEST_CASE("samples that outgrow their space are thinned, and keep all the time") {
  constexpr Place kSamples = 3001;
  const auto size_of = [](Place first) { return 500 + first % 700; };
  Samples samples;
  for (Place first = 0; first < kSamples; first++) {
    samples.begin(Microseconds(10));
    for (Place i = 0; i < size_of(first); i++) samples.visit(first + i);
  }
  Microseconds total{0};
  bool whole = true;
  for (const auto& [time, places] : samples.all()) {
    total += time;
    whole &= places.size() == size_of(places[0]) && places.back() == places[0] + places.size() - 1;
  }
  CHECK(whole);
  CHECK(total == Microseconds(10 * kSamples));
  CHECK(samples.all().size() < kSamples / 2);
  CHECK(samples.least_time() >= Microseconds(20));
}

TEST_CASE("a sample of very many places keeps the innermost") {
  Samples samples;
  samples.begin(Microseconds(1));
  for (Place place = 0; place < 100'000; place++) samples.visit(place);
  const Sample sample = samples.all().at(0);
  CHECK(sample.places.size() == 4096);
  CHECK(sample.places.back() == 4095);
}

}  // namespace samples_test
