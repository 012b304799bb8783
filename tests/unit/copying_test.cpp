// The proof that a handler can be moved. What moved code computes is tested in fusion_test.cpp.

#include <unistd.h>

#include <catch2/catch.hpp>
#include <cstdio>

#include "runtime/engine/copying/catalogue.hpp"
#include "runtime/engine/copying/copying.hpp"
#include "runtime/engine/handlers.hpp"

namespace copying_test {

using namespace zinc::engine::copying;

namespace {

using Bytes = std::vector<uint8_t>;

Bytes operator+(Bytes a, const Bytes& b) {
  a.insert(a.end(), b.begin(), b.end());
  return a;
}

const Bytes kStep = {0x48, 0x83, 0xC7, 16};              // add rdi, 16
const Bytes kDispatch = {0x48, 0x8B, 0x07, 0xFF, 0xE0};  // mov rax, [rdi]; jmp rax
const Bytes kLoadTarget = {0x8B, 0x47, 12};              // mov eax, [rdi + 12]
const Bytes kGoToTarget = {0x49, 0x8D, 0x3C, 0x00};      // lea rdi, [r8 + rax]

// For an instruction of 16 bytes.
std::optional<Body> prove(const Bytes& code) {
  return prove_movable(std::as_bytes(std::span(code)).data(), 16);
}

Body proved(const Bytes& code) {
  Body body = prove(code).value_or(Body{});
  REQUIRE_FALSE(body.blocks.empty());
  return body;
}

bool holds(const Block& block, const Bytes& code) {
  return std::ranges::equal(block.code, std::as_bytes(std::span(code)));
}

}  // namespace

TEST_CASE("a handler is moved without its dispatch") {
  const Body body = proved(kStep + kDispatch);
  REQUIRE(body.blocks.size() == 1);
  CHECK(holds(body.blocks[0], kStep));
  CHECK(body.blocks[0].exit == Exit{Exit::To::Next});
}

TEST_CASE("the two ways of a branch are told apart, though they share a jump") {
  const Bytes skip_if_odd = {0xF6, 0xC2, 1, 0x75, 4};  // test dl, 1; jne
  const Body body = proved(kLoadTarget + kStep + skip_if_odd + kGoToTarget + kDispatch);
  const Block& entry = body.blocks[0];
  CHECK(body.blocks[entry.taken].exit == Exit{Exit::To::Next});
  CHECK(body.blocks[entry.not_taken].exit == Exit{Exit::To::Target, 12});
  CHECK(body.blocks[entry.not_taken].only_jumps());
}

TEST_CASE("a handler keeps its indirect jump unless its destination is certain") {
  const auto exit_after = [](const Bytes& code) { return proved(code + kDispatch).blocks[0].exit; };
  const Exit anywhere{Exit::To::Anywhere};
  CHECK(exit_after(kStep + kStep) == anywhere);
  CHECK(exit_after({0x83, 0xC7, 16}) == anywhere);                            // add edi, 16
  CHECK(exit_after(kStep + Bytes{0x48, 0x0F, 0x44, 0xF8}) == anywhere);       // cmove rdi, rax
  CHECK(exit_after(kStep + Bytes{0xE8, 0, 0, 0, 0}) == anywhere);             // call
  CHECK(exit_after(kLoadTarget + Bytes{0xB4, 1} + kGoToTarget) == anywhere);  // mov ah, 1
  CHECK(exit_after(kLoadTarget + Bytes{0x48, 0xF7, 0xE1} + kGoToTarget) == anywhere);  // mul rcx
}

TEST_CASE("a call out of a handler is relocated") {
  const Bytes code = Bytes{0xE8, 100, 0, 0, 0} + kDispatch;
  const Body body = proved(code);
  REQUIRE(body.blocks[0].calls.size() == 1);
  CHECK(std::bit_cast<uintptr_t>(body.blocks[0].calls[0].callee) ==
        std::bit_cast<uintptr_t>(code.data()) + 105);
  CHECK(body.blocks[0].code.empty());
  CHECK(body.needs_alignment);
}

TEST_CASE("a handler is not moved if any of its paths cannot be") {
  const Bytes fault = GENERATE(Bytes{0x48, 0x8B, 0x15, 0, 0, 0, 0},        // mov rdx, [rip]
                               Bytes{0x48, 0x8D, 0x15, 0, 0, 0, 0},        // lea rdx, [rip]
                               Bytes{0x66, 0x0F, 0x57, 0x05, 0, 0, 0, 0},  // xorpd xmm0, [rip]
                               Bytes{0xFF, 0x15, 0, 0, 0, 0},              // call [rip]
                               Bytes{0xFF, 0x24, 0xC2},                    // jmp [rdx + rax * 8]
                               Bytes{0xFF, 0x67, 8},                       // jmp [rdi + 8]
                               Bytes{0xE3, 0},                             // jrcxz
                               Bytes{0xC5, 0xF8, 0x77},                    // vzeroupper
                               Bytes{0xEB, 0xFE},                          // a jump to itself
                               Bytes{0xC3});                               // ret
  const Bytes usual = kStep + kDispatch;
  const Bytes rarely = {0x70, static_cast<uint8_t>(usual.size())};  // jo
  CHECK(prove(rarely + usual + usual).has_value());
  CHECK_FALSE(prove(fault + usual).has_value());
  CHECK_FALSE(prove(rarely + usual + fault + usual).has_value());
}

#ifdef __x86_64__

TEST_CASE("nearly all of the real handlers can be moved, and not the one that returns") {
  using namespace zinc::engine;
  const std::vector<bool> moved = moved_handlers();
  CHECK(std::ranges::count(moved, true) > kHandlers.count * 9 / 10);
  CHECK_FALSE(moved.at(handler_of(Op::Stop)));
}

TEST_CASE("the decoder agrees with objdump about the handlers' instructions") {
  // Prints each instruction's length, whether it mentions rip, and its bytes.
  const std::string command =
      "objdump -d --insn-width=15 /proc/" + std::to_string(getpid()) +
      R"(/exe | awk -F '\t' '/^[0-9a-f]+ </ { inside = /tailcall_dispatch/ })"
      R"( inside && NF == 3 { print split($2, bytes, " "), ($3 ~ /%rip/), $2 }')";
  const std::unique_ptr<FILE, int (*)(FILE*)> pipe(popen(command.c_str(), "r"), pclose);
  size_t accepted = 0;
  for (int length = 0, relative = 0; std::fscanf(pipe.get(), "%d %d", &length, &relative) == 2;) {
    Bytes code(32);
    for (int i = 0; i < length; i++) {
      if (std::fscanf(pipe.get(), "%hhx", &code[i]) != 1) FAIL("the listing is cut short");
    }
    const auto decoded = decode_instruction(std::as_bytes(std::span(code)).data());
    if (!decoded) continue;
    accepted++;
    if (decoded->length != length || relative != 0) FAIL(Catch::Detail::stringify(code));
  }
  CHECK(accepted > zinc::engine::kHandlers.count * 5);
}

#endif

}  // namespace copying_test
