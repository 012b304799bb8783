// One function while its code is written: the instructions, the stack and the local variables.
#pragma once

#include <algorithm>

#include "seed/modules.hpp"

namespace zinc::seed {

using bytecode::Opcode;

// The slots of the variables that one pattern or `let` binds.
using Bindings = Table<int64_t>;

class Frame {
 public:
  // The slot above the arguments is set aside for the closure, until `finish` knows better.
  Frame(std::string name, int64_t arity, Frame* outer = nullptr)
      : function_{{{Opcode::Grab, arity}}, {}, std::move(name)},
        outer_(outer),
        depth_(arity + (outer == nullptr ? 0 : 1)) {}

  [[nodiscard]] const std::string& name() const { return function_.name; }
  [[nodiscard]] int64_t depth() const { return depth_; }
  [[nodiscard]] int64_t here() const { return std::ssize(function_.code); }

  // Returns the instruction's index, by which a jump is later given its target.
  int64_t emit(Opcode opcode, int64_t x = 0, int64_t y = 0) {
    const bool pushes = opcode == Opcode::Push || opcode == Opcode::Mark;
    return emit_popping(pushes ? -1 : info(opcode).pops, opcode, x, y);
  }

  // For the instructions whose effect on the stack is not in the table.
  int64_t emit_popping(int64_t slots, Opcode opcode, int64_t x = 0, int64_t y = 0) {
    depth_ -= slots;
    function_.code.push_back({opcode, x, y});
    return here() - 1;
  }

  // Returns the new slot.
  int64_t push() {
    emit(Opcode::Push);
    return depth_ - 1;
  }

  void pop_to(int64_t depth) {
    if (depth_ > depth) emit_popping(depth_ - depth, Opcode::Pop, depth_ - depth);
  }

  // Makes an earlier jump, which leaves `depth` slots, go to the next instruction.
  void land(int64_t jump, int64_t depth) {
    bytecode::Instruction& instruction = function_.code[jump];
    const bool first = info(instruction.opcode).operands[0] == bytecode::OperandKind::Target;
    (first ? instruction.x : instruction.y) = here();
    depth_ = depth;
  }
  void land(int64_t jump) { land(jump, depth_); }

  void enter(const Bindings& bindings) { scopes_.push_back(&bindings); }
  void leave() { scopes_.pop_back(); }
  [[nodiscard]] const Bindings& innermost() const { return *scopes_.back(); }

  // Whether this function, or one around it, binds the name.
  [[nodiscard]] bool sees(const std::string& name) const {
    return slot_of(name) >= 0 || (outer_ != nullptr && outer_->sees(name));
  }

  // Fetches a variable that it sees, capturing it if need be.
  void load(const std::string& name) {
    if (const int64_t slot = slot_of(name); slot >= 0) {
      emit(Opcode::Local, slot);
      return;
    }
    const int64_t index = std::find(captured_.begin(), captured_.end(), name) - captured_.begin();
    if (index == std::ssize(captured_)) captured_.push_back(name);
    emit(Opcode::Local, function_.arity());
    emit(Opcode::Field, index + 1);
  }

  [[nodiscard]] const std::vector<std::string>& captured() const { return captured_; }

  bytecode::Function finish() {
    emit(Opcode::Return);
    function_.code.front().y = std::ssize(captured_);
    if (outer_ != nullptr && captured_.empty()) {
      for (bytecode::Instruction& instruction : function_.code) {
        const bool is_slot = info(instruction.opcode).operands[0] == bytecode::OperandKind::Slot;
        if (is_slot && instruction.x > function_.arity()) --instruction.x;
      }
    }
    return std::move(function_);
  }

 private:
  [[nodiscard]] int64_t slot_of(const std::string& name) const {
    for (size_t i = scopes_.size(); i-- > 0;) {
      if (const auto found = scopes_[i]->find(name); found != scopes_[i]->end())
        return found->second;
    }
    return -1;
  }

  bytecode::Function function_;
  Frame* outer_;
  int64_t depth_;
  std::vector<const Bindings*> scopes_;
  std::vector<std::string> captured_;
};

}  // namespace zinc::seed
