// C++ compilers merge and duplicate indirect jumps as they please, so look at what was built.
#include "runtime/engine/strategy.hpp"

#include <unistd.h>

#include <catch2/catch.hpp>
#include <cstdio>
#include <set>

#include "runtime/engine/handlers.hpp"

namespace strategy_test {

using namespace zinc::engine;

namespace {

// This program is linked with the same engines as zincrun.
size_t indirect_jumps(const std::string& strategy) {
  const std::string command =
      "objdump -dC --no-show-raw-insn /proc/" + std::to_string(getpid()) +
      "/exe | awk '/^[0-9a-f]+ </ { inside = /::" + strategy +
      "_dispatch::/ } inside && /\\t(jmp +\\*|br\\t)/ { n++ } END { print n + 0 }'";
  const std::unique_ptr<FILE, int (*)(FILE*)> pipe(popen(command.c_str(), "r"), pclose);
  size_t count = 0;
  REQUIRE(std::fscanf(pipe.get(), "%zu", &count) == 1);
  return count;
}

}  // namespace

TEST_CASE("threaded code has an indirect jump for each handler, and the switch has few") {
  std::set<zinc::Word> labels;
  for (size_t id = 0; id < kHandlers.count; id++) labels.insert(strategies()[0]->handler_word(id));
  CHECK(labels.size() == kHandlers.count);
  CHECK(indirect_jumps("threaded") >= kHandlers.count);
#ifndef __clang__  // which copies the jump of a switch into every case
  const size_t shared = indirect_jumps("switch");
  CHECK(shared >= 1);
  CHECK(shared < kHandlers.count / 10);
#endif
}

}  // namespace strategy_test
