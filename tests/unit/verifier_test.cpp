#include "runtime/bytecode/verifier.hpp"

#include <catch2/catch.hpp>

namespace verifier_test {

using namespace zinc::bytecode;
using enum Opcode;

namespace {

// The verifier's verdict on an entry function with this body; its first instruction is number 1.
std::string verdict(std::vector<Instruction> body) {
  body.insert(body.begin(), {Grab, 1, 0});
  try {
    verify({.globals = 1, .functions = {{.code = body}}});
    return "accepted";
  } catch (const BadImage& problem) {
    return problem.what();
  }
}

void refuses(const std::vector<Instruction>& body, const std::string& reason) {
  CHECK_THAT(verdict(body), Catch::EndsWith(reason));
}

}  // namespace

TEST_CASE("the verifier accepts loops, traps and code that no path reaches") {
  CHECK(verdict({{Jump, 3}, {Pop, 0}, {Local, 0}, {JumpIf, 2}, {Int, 0}, {Return}, {Add}}) ==
        "accepted");
  CHECK(verdict({{PushTrap, 4}, {Local, 0}, {PopTrap}, {Return}}) == "accepted");
}

TEST_CASE("the verifier names the function and the instruction") {
  CHECK(verdict({{Int, 1}, {Add}, {Add}}) ==
        "function 0, instruction 3 (Add): the stack is too shallow");
}

TEST_CASE("the verifier refuses numbers that refer to nothing") {
  refuses({{Local, 1}}, "no such slot");
  refuses({{Global, 1}}, "no such global");
  refuses({{Const, 0}}, "no such constant");
  refuses({{Call, 1}}, "no such function");
  refuses({{Int, 0}, {Primitive, 0}}, "no such primitive");
  refuses({{Jump, 2}}, "no such target");
  refuses({{Jump, 0}}, "no such target");
  refuses({{Int, int64_t{1} << 62}}, "the integer is too large");
  refuses({{Int, 0}, {Block, kMaxTag + 1, 1}}, "the tag is too large");
}

TEST_CASE("the verifier refuses a misshapen stack") {
  refuses({{Int, 0}}, "control runs off the end");
  refuses({{Int, 0}, {Push}, {Return}}, "the accumulator is empty");
  refuses({{Int, 0}, {Push}, {Jump, 1}}, "paths meet with different stacks");
  refuses({{Int, 0}, {Push}, {Local, 0}, {Apply, 1}}, "no mark below the arguments");
  refuses({{Mark}, {Local, 1}}, "the slot holds a mark or a trap");
  refuses({{Mark}, {Int, 0}, {Add}}, "a slot does not hold a value");
  refuses({{PushTrap, 3}, {Int, 0}, {Return}}, "paths meet with different stacks");
  refuses({{PushTrap, 4}, {Int, 0}, {Return}, {Return}}, "a trap is still open");
  refuses({{PushTrap, 3}, {Pop, 2}, {Return}}, "only PopTrap may drop a trap");
  refuses({{Local, 0}, {JumpIf, 4}, {Int, 1}, {Return}}, "the accumulator is empty");
}

TEST_CASE("the verifier keeps unboxed floats away from the collector") {
  const std::string confusion = "the accumulator confuses a value and an unboxed float";
  refuses({{Local, 0}, {Unbox}, {Return}}, confusion);
  refuses({{Local, 0}, {Unbox}, {SetLocal, 0}}, confusion);
  refuses({{Local, 0}, {Unbox}, {Push}, {Assign, 0, 1}}, "a slot changes its kind");
  refuses({{Local, 0}, {Unbox}, {Push}, {Int, 0}, {Block, 0, 2}}, "a slot does not hold a value");
}

TEST_CASE("the verifier checks the tables of an image") {
  Image image{.functions = {{.code = {{Grab, 1, 0}, {Int, 0}, {Return}}}}};
  image.constants = {{.kind = Constant::Kind::Block, .fields = {0}}};
  CHECK_THROWS_WITH(verify(image), "constant 0: a field is not earlier");
  image.constants = {};
  image.entry = 1;
  CHECK_THROWS_WITH(verify(image), Catch::StartsWith("the entry is not"));
  image.functions.push_back({});
  CHECK_THROWS_WITH(verify(image), "function 1: it does not begin with Grab");
}

}  // namespace verifier_test
