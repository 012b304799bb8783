// The few x86-64 instructions that join moved handlers, written to a buffer. They use the handlers'
// own registers: rdi is the code pointer, and r8 is the Core.
#pragma once

#include <bit>
#include <span>
#include <vector>

#include "runtime/engine/core.hpp"

namespace zinc::engine::copying {

class Emitter {
 public:
  enum class Label : uint32_t {};

  // Several, numbered from 0.
  struct Labels {
    size_t first;

    Label operator[](size_t number) const { return static_cast<Label>(first + number); }
  };

  // Starts afresh, on code that is to lie there.
  void begin(Code origin) {
    origin_ = origin;
    code_.clear();
    places_.clear();
    uses_.clear();
  }

  // Every label that was used must have been bound.
  std::span<const std::byte> finish() {
    for (const auto& [end, label] : uses_) {
      const auto distance = static_cast<int32_t>(address(label) - (origin_ + end));
      std::memcpy(&code_[end - sizeof distance], &distance, sizeof distance);
    }
    return code_;
  }

  [[nodiscard]] Code here() const { return origin_ + code_.size(); }
  [[nodiscard]] Code address(Label label) const { return places_[static_cast<size_t>(label)]; }
  Label label(Code place) {
    places_.push_back(place);
    return static_cast<Label>(places_.size() - 1);
  }
  Labels labels(size_t count) {
    places_.resize(places_.size() + count);
    return {places_.size() - count};
  }
  [[nodiscard]] bool is_bound(Label label) const { return address(label) != nullptr; }
  void bind(Label label) { places_[static_cast<size_t>(label)] = here(); }

  void copy(std::span<const std::byte> code) {
    code_.insert(code_.end(), code.begin(), code.end());
  }
  template <class T>
  void datum(T value) {
    copy(std::bit_cast<std::array<std::byte, sizeof value>>(value));
  }
  // The gap is never run.
  void align(size_t bytes) {
    while (std::bit_cast<Word>(here()) % bytes != 0) put({0xCC});
  }

  void jump(Label to) { refer({0xE9}, to); }
  void jump_if(uint8_t condition, Label to) {
    refer({0x0F, static_cast<uint8_t>(0x80 | condition)}, to);
  }
  void jump_unless(uint8_t condition, Label to) { jump_if(condition ^ 1, to); }
  void call(Label to) { refer({0xE8}, to); }
  void call_through(Label word) { refer({0xFF, 0x15}, word); }
  void ret() { put({0xC3}); }
  void grow_stack() { put({0x48, 0x83, 0xEC, 8}); }    // sub rsp, 8
  void shrink_stack() { put({0x48, 0x83, 0xC4, 8}); }  // add rsp, 8

  void dispatch() { put({0xFF, 0x27}); }  // jmp [rdi]
  void set_pc(CodeOffset to) {
    put({0x49, 0x8D, 0xB8});  // lea rdi, [r8 + to]
    datum(to);
  }
  void set_pc_from(CodeOffset operand) {
    put({0x41, 0x8B, 0xB8});  // mov edi, [r8 + operand]
    datum(operand);
    put({0x4C, 0x01, 0xC7});  // add rdi, r8
  }
  // Compares only the low halves, so it may jump for another word too.
  void jump_if_handler_is(Word handler, Label to) {
    constexpr uint8_t kEqual = 4;
    put({0x81, 0x3F});  // cmp dword [rdi], handler
    datum(static_cast<uint32_t>(handler));
    jump_if(kEqual, to);
  }

 private:
  struct Use {
    size_t end;  // of a 32-bit distance
    Label label;
  };

  void put(std::initializer_list<uint8_t> bytes) { copy(std::as_bytes(std::span(bytes))); }
  void refer(std::initializer_list<uint8_t> opcode, Label to) {
    put(opcode);
    datum(int32_t{0});
    uses_.push_back({code_.size(), to});
  }

  Code origin_ = nullptr;
  std::vector<std::byte> code_;
  std::vector<Code> places_;  // by label
  std::vector<Use> uses_;
};

}  // namespace zinc::engine::copying
