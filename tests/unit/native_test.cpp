// What native expansion promises about memory. Its meaning is tested in fusion_test.cpp.

#include "runtime/native/native.hpp"

#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include <catch2/catch.hpp>

#include "tests/harness/forbid.hpp"
#include "tests/unit/random_code.hpp"

namespace native_test {

#ifdef __x86_64__

namespace {

enum Outcome { kRan, kRefused, kOther };

// Runs random programs, adapters included, in a child process whose kernel refuses any mapping
// that has all of these rights.
int run_without(unsigned rights) {
  const pid_t child = fork();
  if (child != 0) {
    int status = 0;
    waitpid(child, &status, 0);
    return WIFEXITED(status) ? WEXITSTATUS(status) : kOther;
  }
  using namespace zinc::harness;
  if (!forbid(Calls::MmapToo, rights, Penalty::Error)) _exit(kOther);
  try {
    for (unsigned seed = 0; seed < 20; seed++) {
      const auto machine = zinc::native::make_machine({}, {});
      const auto result = machine->run(machine->load(zinc::testing::RandomCode(seed).image()));
      if (!result || !result->is_int()) _exit(kOther);
    }
    _exit(kRan);
  } catch (const zinc::Unavailable& reason) {
    const std::string_view words = reason.what();
    _exit(words.starts_with("the system refuses executable memory") ? kRefused : kOther);
  }
}

}  // namespace

TEST_CASE("native code needs no page that is both writable and executable") {
  CHECK(run_without(PROT_WRITE | PROT_EXEC) == kRan);
}

TEST_CASE("native expansion says so when executable memory is refused") {
  CHECK(run_without(PROT_EXEC) == kRefused);
}

TEST_CASE("native code verifies a function at its first call, and not before") {
  using enum zinc::bytecode::Opcode;
  const auto run_if = [](bool calls) {
    const zinc::bytecode::Function faulty = {{{Grab, 0, 0}, {Local, 9}, {Return}}};
    const zinc::bytecode::Function entry = {{{Grab, 1, 0},
                                             {Int, calls ? 1 : 0},
                                             {JumpIfNot, 5},
                                             {Mark},
                                             {Call, 1},
                                             {Int, 0},
                                             {Return}}};
    const auto machine = zinc::native::make_machine({}, {});
    return machine->run(machine->load({.functions = {entry, faulty}})).has_value();
  };
  CHECK_FALSE(run_if(false));
  CHECK_THROWS_AS(run_if(true), zinc::bytecode::BadImage);
}

#else

TEST_CASE("native expansion says so on another processor") {
  CHECK_THROWS_AS(zinc::native::make_machine({}, {}), zinc::Unavailable);
}

#endif

}  // namespace native_test
