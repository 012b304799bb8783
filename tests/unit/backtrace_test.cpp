// The folding of frames, and line tables that cannot be believed.
#include <catch2/catch.hpp>
#include <random>

#include "runtime/bytecode/line_tables.hpp"
#include "runtime/report/folding.hpp"

namespace zinc::backtrace_test {
namespace {

using Items = std::vector<uint32_t>;

report::Folded fold(const Items& items) {
  report::Folder folder;
  for (const uint32_t item : items) folder.add(item);
  return folder.finish();
}

template <class Groups>
Items unfold(const Groups& groups) {
  Items items;
  for (const report::Group& group : groups) {
    for (uint64_t round = 0; round < group.rounds; round++) {
      for (const auto [item, times] : group.runs) items.insert(items.end(), times, item);
    }
  }
  return items;
}

TEST_CASE("folding keeps both ends as they were, and counts the rest") {
  std::mt19937 random(GENERATE(range(1U, 200U)));
  Items items;
  for (size_t parts = random() % 40; parts > 0; parts--) {
    Items part(1 + random() % 20);
    for (uint32_t& item : part) item = random() % 4;
    for (size_t i = 0, length = random() % 80; i < length; i++) {
      items.push_back(part[i % part.size()]);
    }
  }
  const report::Folded folded = fold(items);
  const Items first = unfold(folded.first);
  const Items last = unfold(folded.last);
  REQUIRE(first.size() + folded.omitted + last.size() == items.size());
  CHECK(std::equal(first.begin(), first.end(), items.begin()));
  CHECK(std::equal(last.rbegin(), last.rend(), items.rbegin()));
  CHECK(folded.first.size() <= report::Folder::kFirstRuns);
  CHECK(folded.last.size() <= report::Folder::kLastRuns);
}

TEST_CASE("a cycle of any length up to the limit is one group") {
  const size_t period = GENERATE(range(size_t{2}, report::Folder::kLongestCycle + 1));
  Items items(1000 * period);
  for (size_t i = 0; i < items.size(); i++) items[i] = i % period;
  const report::Folded folded = fold(items);
  REQUIRE(folded.first.size() == 1);
  CHECK(folded.first[0].runs.size() == period);
  CHECK(folded.first[0].rounds == 1000);
}

TEST_CASE("line tables that are cut short or point nowhere say nothing") {
  // One file, one scope, and one function, whose instruction 3 is on line 7.
  const std::string sound = {1, 1, 'a', 1, 0, 1, 'f', 4, 3, 1, 0, 7};
  const auto place_in = [](const std::string& lines) {
    const bytecode::Image image{.functions = {{}}, .lines = lines};
    bytecode::LineTables tables(image);
    std::string text;
    for (const auto& [file, function, line] : tables.place(0, 3)) {
      text += std::string(file) + ":" + std::to_string(line) + " " + std::string(function);
    }
    return text;
  };
  CHECK(place_in(sound) == "a:7 f");
  for (size_t size = 0; size < sound.size(); size++) CHECK(place_in(sound.substr(0, size)).empty());
  for (const size_t index : {4, 10}) {
    std::string wrong = sound;
    wrong[index] = 1;
    CHECK(place_in(wrong).empty());
  }
}

}  // namespace
}  // namespace zinc::backtrace_test
