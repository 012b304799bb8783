// The simulated predictors, on traces short enough to count their misses by hand.
#include <catch2/catch.hpp>

#include "runtime/profile/simulation.hpp"

namespace predictors_test {

using namespace zinc::profile;
using Way = Transition::Way;

namespace {

// One branch goes to each letter in turn. Gives its letter for a miss, and a dot for a hit.
template <class Predicts>
std::string misses_on(std::string targets, Predicts predicts) {
  for (char& target : targets) target = predicts(target) ? '.' : target;
  return targets;
}

std::string buffer_misses(const std::string& targets) {
  TargetBuffer buffer(64);
  return misses_on(targets, [&](char target) { return buffer.predicts(1, target); });
}

std::string history_misses(int length, const std::string& targets) {
  TargetBuffer buffer(64);
  HistoryPredictor history(1024, length);
  return misses_on(targets, [&](char target) {
    return history.predicts(1, target, buffer.predicts(1, target));
  });
}

// Branches, and the misses of the buffer and of the history, in 10 turns of a loop that is warm.
std::array<double, 3> in_ten_turns(Branches branches,
                                   const std::vector<std::pair<Dispatched, Way>>& loop) {
  Processor processor(branches);
  Misses misses;
  for (int turn = -20; turn < 10; turn++) {
    if (turn == 0) misses = {};
    for (size_t i = 0; i < loop.size(); i++) {
      processor.run({loop[i].first, loop[(i + 1) % loop.size()].first, loop[i].second}, misses);
    }
  }
  return {misses.branches, misses.buffer, misses.history};
}

using Counts = std::array<double, 3>;

}  // namespace

TEST_CASE("a target buffer misses the first target and each change") {
  CHECK(buffer_misses("AAAA") == "A...");
  CHECK(buffer_misses("ABABAB") == "ABABAB");
  CHECK(buffer_misses("AAABAAAB") == "A..BA..B");
}

TEST_CASE("a full set forgets the branch that was used longest ago") {
  const auto misses = [](const std::string& branches) {
    TargetBuffer one_set(4);
    return misses_on(branches, [&](char branch) { return one_set.predicts(branch, 0); });
  };
  CHECK(misses("abcdabcd") == "abcd....");
  CHECK(misses("abcdeabcde") == "abcdeabcde");
  CHECK(misses("abcdaeacdb") == "abcd.e...b");
}

TEST_CASE("history learns a pattern that its path is long enough to tell") {
  CHECK(history_misses(2, "AAAA") == "A...");
  // The paths are none, A, AB and BA.
  CHECK(history_misses(2, "ABABABAB") == "ABAB....");
  // After AA comes A, then B.
  CHECK(history_misses(2, "AAABAAABAAAB") == "A..BA.AB..AB");
  // The first B has a shorter path than the others.
  CHECK(history_misses(4, "AAABAAABAAAB") == "A..BA..B....");
}

TEST_CASE("a branch that needs no prediction is on the path all the same") {
  HistoryPredictor history(1024, 2);
  CHECK(misses_on("ABBAABAB", [&](char target) {
          history.follow(0);
          history.follow(target + 1);
          return history.predicts(1, target, false);
        }) == "AB......");
}

TEST_CASE("a loop of the handlers 1 2 1 3 under each kind of strategy") {
  std::vector<std::pair<Dispatched, Way>> loop = {{{8, 1, true}, Way::Next},
                                                  {{16, 2, true}, Way::Next},
                                                  {{24, 1, true}, Way::Next},
                                                  {{32, 3, true, true}, Way::Label}};
  CHECK(in_ten_turns(Branches::Shared, loop) == Counts{40, 40, 0});
  CHECK(in_ten_turns(Branches::PerHandler, loop) == Counts{40, 20, 0});
  CHECK(in_ten_turns(Branches::Copied, loop) == Counts{0, 0, 0});
  CHECK(in_ten_turns(Branches::Called, loop) == Counts{0, 0, 0});
  // Each place jumps to a handler that is not moved, and its one branch leads back to either.
  loop[0].first.is_moved = loop[2].first.is_moved = false;
  CHECK(in_ten_turns(Branches::Copied, loop) == Counts{40, 20, 0});
}

TEST_CASE("a copied return that has two callers defeats the buffer") {
  const Dispatched returns{100, 2, true};
  const std::vector<std::pair<Dispatched, Way>> loop = {{{8, 1, true}, Way::Computed},
                                                        {returns, Way::Computed},
                                                        {{16, 1, true}, Way::Computed},
                                                        {returns, Way::Computed}};
  CHECK(in_ten_turns(Branches::Copied, loop) == Counts{40, 20, 0});
}

TEST_CASE("calls of handlers push the caller off the path") {
  std::vector<std::pair<Dispatched, Way>> loop;
  for (const uint32_t caller : {8, 16}) {
    loop.push_back({{caller, 1, true}, Way::Computed});
    for (uint32_t place = 100; place < 120; place++) loop.push_back({{place, 2, true}, Way::Next});
    loop.push_back({{120, 3, true}, Way::Computed});
  }
  CHECK(in_ten_turns(Branches::Copied, loop) == Counts{40, 20, 0});
  CHECK(in_ten_turns(Branches::Called, loop) == Counts{40, 20, 20});
}

TEST_CASE("the counted dispatches stand for all that follow the first period") {
  using enum Sampling::Part;
  constexpr uint64_t kPeriod = Sampling::kPeriod, kBurst = Sampling::kBurst;
  CHECK(Sampling::part_of(kPeriod - 1) == Exact);
  CHECK(Sampling::part_of(kPeriod + kBurst - 1) == Counted);
  CHECK(Sampling::part_of(kPeriod + kBurst) == Skipped);
  CHECK(Sampling::part_of(2 * kPeriod - kBurst) == Warming);
  CHECK(Sampling::weight(kPeriod) == 0);
  CHECK(Sampling::weight(kPeriod + 5) == 1);
  CHECK(Sampling::weight(kPeriod + 3 * kBurst) == 3);
  CHECK(Sampling::weight(9 * kPeriod) == 32);
}

}  // namespace predictors_test
