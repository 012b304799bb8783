// Random, well-typed base code that stirs the stack: assignments to slots that pending operands
// read, permuted tail calls, stores, traps, closures applied to too few and too many arguments.
#pragma once

#include <random>

#include "runtime/bytecode/image.hpp"

namespace zinc::testing {

class RandomCode {
 public:
  explicit RandomCode(unsigned seed) : random_(seed) {}

  // The entry raises its result, so that the machine hands it over. Function i calls only earlier
  // ones; all take integers and give one.
  bytecode::Image image() {
    image_.globals = 1;
    for (int i = 0; i < 5; i++) add_function(1 + pick(pick(6) == 0 ? 14 : 5), i % 2, false);
    add_function(1, 0, true);
    image_.entry = std::ssize(image_.functions) - 1;
    return image_;
  }

 private:
  using enum bytecode::Opcode;
  enum class Type { Integer, Cells, Real, Hidden };  // Cells: a block of at least two integers

  int pick(size_t bound) { return static_cast<int>(random_() % bound); }
  int64_t here() { return std::ssize(code_); }
  int64_t emit(bytecode::Opcode opcode, int64_t x = 0, int64_t y = 0) {
    code_.push_back({opcode, x, y});
    return here() - 1;
  }
  void land(int64_t jump) { code_[jump].x = here(); }
  void push(Type type, int size) {
    make(type, size);
    emit(Push);
    slots_.push_back(type);
  }
  void forget(size_t count) { slots_.resize(slots_.size() - count); }
  void hide(size_t count) { slots_.insert(slots_.end(), count, Type::Hidden); }
  // A slot that is about to be consumed cannot be named.
  void push_operand(Type type, int size) {
    push(type, size);
    slots_.back() = Type::Hidden;
  }

  int some_slot(Type type) {
    for (int tries = 0; tries < 8; tries++) {
      if (const int slot = pick(slots_.size()); slots_[slot] == type) return slot;
    }
    return -1;
  }

  void add_function(int arity, int captured, bool entry) {
    code_ = {{Grab, arity, captured}};
    slots_.assign(arity, Type::Integer);
    hide(captured);
    if (captured > 0) {
      code_.insert(code_.end(), {{Local, arity}, {Field, 1}, {Push}});
      slots_.push_back(Type::Integer);
    }
    for (const Type type : {Type::Cells, Type::Real}) push(type, 2);
    // Sometimes more variables than there are registers, or than native code keeps track of.
    for (int n = pick(4) == 0 ? pick(2) * 40 + pick(30) : 0; n > 0; n--)
      push(static_cast<Type>(pick(3)), 0);
    if (entry || image_.functions.empty() || pick(2) == 0) {
      make(Type::Integer, 6);
      emit(entry ? Raise : Return);
    } else {
      call(3, true);
    }
    image_.functions.push_back({.code = code_});
  }

  void operate(bytecode::Opcode opcode, Type inputs, int size) {
    push_operand(inputs, size);
    make(inputs, size);
    emit(opcode);
    forget(1);
  }

  void call(int size, bool tail) {
    const int callee = pick(image_.functions.size());
    const auto arity = static_cast<int>(image_.functions[callee].arity());
    const bool captures = image_.functions[callee].captured() > 0;
    const int first = captures ? pick(arity + 1) : 0;  // arguments given in a partial application
    const auto open = [&](int count, bool marked) {
      if (marked) emit(Mark);
      hide(marked ? 1 : 0);
      for (int i = 0; i < count; i++) push_operand(Type::Integer, pick(size));
    };
    const bool split = first > 0 && first < arity;
    open(split ? arity - first : arity, !tail);
    if (split) open(first, true);
    if (captures) {
      make(Type::Integer, 0);
      emit(Closure, callee);
    }
    if (split) emit(Apply, first);
    if (first > 0) emit(tail ? TailApply : Apply, split ? arity - first : arity);
    if (first == 0) emit(tail ? TailCall : Call, callee);
    forget(arity + (tail ? 0 : 1) + (split ? 1 : 0));
  }

  void loop(int size) {
    const int step = 2 * pick(2) - 1;
    code_.insert(code_.end(), {{Int, 0}, {Push}, {Int, int64_t{step} * pick(3)}, {Push}});
    hide(2);
    const int64_t turn = emit(Local, std::ssize(slots_) - 2);
    emit(Push);
    slots_.push_back(Type::Integer);
    for (int n = pick(3); n >= 0; n--) effect(size);
    code_.insert(code_.end(), {{Pop, 1}, {Next, step, turn}});
    if (pick(4) == 0) code_.insert(code_.end(), {{Local, std::ssize(slots_) - 3}, {SetGlobal, 0}});
    emit(Pop, 2);
    forget(3);
  }

  // The right operand is from 1 to 31, or a constant.
  void divide_or_shift(int size) {
    if (pick(2) == 0) {
      emit(Int, 1 + pick(31));
    } else {
      code_.insert(code_.end(), {{Int, 1}, {Push}, {Int, 31}, {Push}});
      hide(2);
      make(Type::Integer, size);
      code_.insert(code_.end(), {{And}, {Or}});
      forget(2);
    }
    emit(Push);
    hide(1);
    make(Type::Integer, size);
    if (pick(4) == 0) emit(Neg);
    emit(std::array{Div, Mod, Lsl, Lsr, Asr}[pick(5)]);
    forget(1);
  }

  void effect(int size) {
    const Type type = static_cast<Type>(pick(3));
    const int slot = some_slot(type);
    if (size > 0 && pick(4) == 0) {
      loop(size - 1);
    } else if (slot < 0 || pick(5) == 0) {
      make(Type::Integer, size);
      emit(SetGlobal, 0);
    } else if (pick(3) == 0) {
      push_operand(Type::Integer, size);
      make(Type::Cells, 0);
      emit(SetField, pick(2));
      forget(1);
    } else if (pick(2) == 0) {
      make(type, size);
      emit(SetLocal, slot);
    } else {
      int count = 0;
      const size_t depth = slots_.size();
      for (size_t at = slot; at < depth && slots_[at] != Type::Hidden; at++, count++) {
        push_operand(slots_[at], pick(2));
      }
      emit(Assign, slot, count);
      forget(count);
    }
  }

  void choice(Type type, int size) {
    operate(std::array{Eq, Ne, Lt, Le, Gt, Ge, Equal}[pick(7)], Type::Integer, pick(size + 1));
    if (pick(4) == 0) emit(Not);
    const int64_t test = emit(pick(2) == 0 ? JumpIf : JumpIfNot);
    make(type, size);
    const int64_t leave = emit(Jump);
    land(test);
    make(type, size);
    land(leave);
  }

  void trap(int size) {
    const int64_t handler = emit(PushTrap);
    hide(2);
    make(Type::Integer, size);
    emit(pick(2) == 0 ? Raise : PopTrap);
    forget(2);
    land(handler);
  }

  void make_integer(int size) {
    const int way = pick(size < 0 ? 3 : 11);
    if (way == 0) {
      emit(Global, 0);
    } else if (way == 1) {
      emit(Int, pick(4) == 0 ? static_cast<int64_t>(random_()) - pick(2) * 0xC0000000 : pick(9));
    } else if (way < 4) {
      make(Type::Cells, size);
      emit(Field, pick(2));
    } else if (way == 4) {
      trap(size);
    } else if (way == 5) {
      operate(std::array{FloatLt, FloatGe, FloatEq}[pick(3)], Type::Real, size);
    } else if (way == 10) {
      divide_or_shift(size);
    } else if (way == 6 && !image_.functions.empty()) {
      call(size + 1, false);
    } else {
      operate(std::array{Add, Add, Sub, Sub, Mul, Xor, And, Lt}[pick(8)], Type::Integer, size);
    }
  }

  void make_cells(int size) {
    const int fields = 2 + (pick(20) == 0 ? 25 : pick(6));
    for (int i = 1; i < fields; i++) {
      if (size < 0) emit(Int, i);
      if (size >= 0) make(Type::Integer, pick(2) * pick(size + 1));
      emit(Push);
      hide(1);
    }
    emit(Int, pick(100));
    emit(Block, 0, fields);
    forget(fields - 1);
  }

  void make_real(int size) {
    if (size < 0 || pick(3) == 0) {
      make(Type::Integer, 0);
      emit(FloatOfInt);
    } else if (pick(2) == 0) {
      operate(std::array{FloatAdd, FloatSub, FloatMul, FloatMul}[pick(4)], Type::Real, size);
    } else {
      make(Type::Real, size);
      emit(Box);
      if (pick(2) == 0) code_.insert(code_.end(), {{Block, 0, 1}, {Field, 0}});
      emit(Unbox);
    }
  }

  // Leaves a value of that type in the accumulator.
  void make(Type type, int size) {
    const int way = pick(size <= 0 ? 2 : 8);
    if (const int slot = some_slot(type); way == 0 && slot >= 0) {
      emit(Local, slot);
    } else if (way == 2) {
      push(static_cast<Type>(pick(3)), pick(size));
      make(type, size - 1);
      emit(Pop, 1);
      forget(1);
    } else if (way == 3) {
      effect(pick(size));
      make(type, size - 1);
    } else if (way == 4) {
      choice(type, size - 1);
    } else if (type == Type::Integer) {
      make_integer(size - 1);
    } else if (type == Type::Cells) {
      make_cells(size - 1);
    } else {
      make_real(size - 1);
    }
  }

  std::mt19937 random_;
  bytecode::Image image_;
  std::vector<bytecode::Instruction> code_;
  std::vector<Type> slots_;
};

}  // namespace zinc::testing
