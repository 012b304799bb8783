#include "runtime/bytecode/verifier.hpp"

#include <algorithm>
#include <string>

namespace zinc::bytecode {
namespace {

bool below(int64_t n, size_t bound) { return n >= 0 && static_cast<size_t>(n) < bound; }

bool fits_value(int64_t n) { return n >= -(int64_t{1} << 62) && n < (int64_t{1} << 62); }

// Follows every path through a function, with the kinds of the slots in place of their values.
class Verifier {
 public:
  Verifier(const Image& image, size_t index, FrameShapes& shapes)
      : image_(image), index_(index), function_(image.functions[index]), shapes_(shapes) {}

  void run() {
    shapes_.states.assign(function_.code.size(), State{});
    shapes_.states[0].depth = shapes_.deepest_frame = 0;
    shapes_.widest_call = 0;
    for (work_.push_back(0); !work_.empty();) {
      at_ = work_.back();
      work_.pop_back();
      now_ = shapes_.states[at_];
      while (step(function_.code[at_])) {
        require(at_ + 1 < function_.code.size(), "control runs off the end");
        if (!merge(at_ + 1, now_)) break;
        now_ = shapes_.states[++at_];
      }
    }
  }

 private:
  [[noreturn]] void refuse(const char* problem) const {
    const std::string name = function_.name.empty() ? "" : " (" + function_.name + ")";
    throw BadImage("function " + std::to_string(index_) + name + ", instruction " +
                   std::to_string(at_) + " (" + std::string(info(function_.code[at_].opcode).name) +
                   "): " + problem);
  }

  void require(bool holds, const char* problem) const {
    if (!holds) [[unlikely]] {
      refuse(problem);
    }
  }

  [[nodiscard]] const Hole& hole(uint32_t index) const { return shapes_.holes[index]; }

  [[nodiscard]] bool same_holes(uint32_t a, uint32_t b) const {
    for (; a != b; a = hole(a).next, b = hole(b).next) {
      if (hole(a).slot != hole(b).slot || hole(a).kind != hole(b).kind) return false;
      if (hole(a).handler != hole(b).handler) return false;
    }
    return true;
  }

  // Returns whether the instruction must be looked at (again).
  bool merge(size_t target, const State& state) {
    State& known = shapes_.states[target];
    if (!known.reached()) {
      known.depth = state.depth;
      known.holes = state.holes;
      known.accumulator = state.accumulator;
      return true;
    }
    require(known.depth == state.depth && same_holes(known.holes, state.holes),
            "paths meet with different stacks");
    if (known.accumulator == state.accumulator || known.accumulator == Holds::Nothing) return false;
    known.accumulator = Holds::Nothing;
    return true;
  }

  void branch(int64_t target, Holds accumulator) {
    require(target > 0 && below(target, function_.code.size()), "no such target");
    shapes_.states[target].is_target = true;
    shapes_.states[target].is_loop_head |= static_cast<size_t>(target) <= at_;
    State state = now_;
    state.accumulator = accumulator;
    if (merge(target, state)) work_.push_back(target);
  }

  void grow(int64_t slots) {
    require(now_.depth + slots <= kMaxFrameSlots, "the frame is too large");
    now_.depth += static_cast<int32_t>(slots);
    shapes_.deepest_frame = std::max(shapes_.deepest_frame, now_.depth);
  }

  void push_hole(Hole::Kind kind, uint32_t handler = 0) {
    const Hole& top = hole(now_.holes);
    shapes_.holes.push_back(kind == Hole::Kind::Trap
                                ? Hole{now_.depth, now_.holes, kind, now_.depth, handler}
                                : Hole{now_.depth, now_.holes, kind, top.trap, top.handler});
    now_.holes = shapes_.holes.size() - 1;
    grow(1);
  }

  void pop_hole(Hole::Kind kind, const char* problem) {
    const Hole& top = hole(now_.holes);
    require(now_.depth > 0 && top.slot == now_.depth - 1 && top.kind == kind, problem);
    now_.holes = top.next;
    now_.depth--;
  }

  void pop_values(int64_t count) {
    require(count >= 0 && count <= now_.depth, "the stack is too shallow");
    now_.depth -= static_cast<int32_t>(count);
    require(hole(now_.holes).slot < now_.depth, "a slot does not hold a value");
  }

  void drop(int64_t count) {
    require(count <= now_.depth, "the stack is too shallow");
    now_.depth -= static_cast<int32_t>(count);
    for (; hole(now_.holes).slot >= now_.depth; now_.holes = hole(now_.holes).next) {
      require(hole(now_.holes).kind != Hole::Kind::Trap, "only PopTrap may drop a trap");
    }
  }

  // `from` moves down the list of holes, so slots must be asked for from the top down.
  Holds content(int64_t slot, uint32_t& from) const {
    while (hole(from).slot > slot) from = hole(from).next;
    if (hole(from).slot != slot) return Holds::Value;
    require(hole(from).kind == Hole::Kind::Float, "the slot holds a mark or a trap");
    return Holds::Float;
  }

  [[nodiscard]] Holds content(int64_t slot) const {
    uint32_t from = now_.holes;
    return content(slot, from);
  }

  void assign(int64_t first, int64_t count) {
    require(first + 2 * count <= now_.depth, "the slots assigned overlap those popped");
    uint32_t sources = now_.holes;
    uint32_t places = now_.holes;
    for (int64_t i = count - 1; i >= 0; i--) {
      require(content(now_.depth - count + i, sources) == content(first + i, places),
              "a slot changes its kind");
    }
    drop(count);
  }

  void leave() const { require(hole(now_.holes).trap < 0, "a trap is still open"); }

  void pop_arguments(int64_t count, bool tail) {
    require(count <= kMaxArity, "too many arguments");
    shapes_.widest_call = std::max(shapes_.widest_call, count);
    pop_values(count);
    if (tail) return leave();
    pop_hole(Hole::Kind::Mark, "no mark below the arguments");
  }

  void check_operand(OperandKind kind, int64_t n) const {
    switch (kind) {
      case OperandKind::None:
      case OperandKind::Target:
        return;
      case OperandKind::Integer:
        return require(fits_value(n), "the integer is too large");
      case OperandKind::Count:
        return require(below(n, kMaxFrameSlots), "the count is too large");
      case OperandKind::Slot:
        return require(below(n, now_.depth), "no such slot");
      case OperandKind::Tag:
        return require(below(n, kMaxTag + 1), "the tag is too large");
      case OperandKind::Constant:
        return require(below(n, image_.constants.size()), "no such constant");
      case OperandKind::Global:
        return require(below(n, image_.globals), "no such global");
      case OperandKind::Function:
        return require(below(n, image_.functions.size()), "no such function");
      case OperandKind::Primitive:
        return require(below(n, image_.primitives.size()), "no such primitive");
      case OperandKind::Targets:
        return require(below(n, function_.tables.size()) && !function_.tables[n].empty(),
                       "the table of targets is empty");
    }
  }

  void require_accumulator(Holds wanted) const {
    if (wanted == Holds::Nothing) return;
    require(now_.accumulator != Holds::Nothing, "the accumulator is empty");
    require(wanted == Holds::Either || wanted == now_.accumulator,
            "the accumulator confuses a value and an unboxed float");
  }

  // The stack effects and conditions that the instruction table cannot express.
  void step_particulars(const Instruction& instruction) {
    const auto [opcode, x, y] = instruction;
    switch (opcode) {
      case Opcode::Grab:
        require(at_ == 0, "not at the start of the function");
        shapes_.widest_call = std::max(shapes_.widest_call, x);
        return grow(x + (y > 0 ? 1 : 0));
      case Opcode::Local:
        now_.accumulator = content(x);
        return;
      case Opcode::SetLocal:
        return require_accumulator(content(x));
      case Opcode::Push:
        return now_.accumulator == Holds::Float ? push_hole(Hole::Kind::Float) : grow(1);
      case Opcode::Pop:
        return drop(x);
      case Opcode::Assign:
        return assign(x, y);
      case Opcode::Mark:
        return push_hole(Hole::Kind::Mark);
      case Opcode::Apply:
      case Opcode::TailApply:
        require(x > 0, "no argument");
        return pop_arguments(x, opcode == Opcode::TailApply);
      case Opcode::Call:
      case Opcode::TailCall:
        if (image_.functions[x].captured() > 0) require_accumulator(Holds::Value);
        return pop_arguments(image_.functions[x].arity(), opcode == Opcode::TailCall);
      case Opcode::Return:
        return leave();
      case Opcode::Closure:
        require(image_.functions[x].captured() > 0, "the function captures nothing");
        return pop_values(image_.functions[x].captured() - 1);
      case Opcode::Primitive:
        return pop_values(image_.primitives[x].arity - 1);
      case Opcode::Next:
        require(x == 1 || x == -1, "the step is neither 1 nor -1");
        pop_values(2);
        return grow(2);
      case Opcode::PopTrap:
        pop_hole(Hole::Kind::Trap, "no trap on top of the stack");
        return pop_hole(Hole::Kind::Trap, "no trap on top of the stack");
      case Opcode::Block:
        require(y > 0, "a block of no field is a constant");
        return pop_values(y - 1);
      default:
        return;
    }
  }

  void follow_targets(const Instruction& instruction, OperandKind kind, int64_t n) {
    if (kind == OperandKind::Targets) {
      for (const uint32_t target : function_.tables[n]) branch(target, Holds::Nothing);
    } else if (instruction.opcode == Opcode::PushTrap && kind == OperandKind::Target) {
      branch(n, Holds::Value);
      push_hole(Hole::Kind::Trap, n);
      push_hole(Hole::Kind::Trap, n);
    } else if (kind == OperandKind::Target) {
      branch(n, instruction.opcode == Opcode::Jump ? now_.accumulator : Holds::Nothing);
    }
  }

  // Returns whether control reaches the next instruction.
  bool step(const Instruction& instruction) {
    const InstructionInfo& row = info(instruction.opcode);
    check_operand(row.operands[0], instruction.x);
    check_operand(row.operands[1], instruction.y);
    require_accumulator(row.reads);
    if (row.pops > 0 && row.reads == Holds::Float) {
      pop_hole(Hole::Kind::Float, "a slot does not hold an unboxed float");
    } else if (row.pops > 0) {
      pop_values(row.pops);
    }
    step_particulars(instruction);
    follow_targets(instruction, row.operands[0], instruction.x);
    follow_targets(instruction, row.operands[1], instruction.y);
    if (row.leaves == Holds::Stops) return false;
    if (row.leaves != Holds::Same && row.leaves != Holds::Either) now_.accumulator = row.leaves;
    return true;
  }

  const Image& image_;
  size_t index_;
  const Function& function_;
  FrameShapes& shapes_;
  std::vector<size_t> work_;
  size_t at_ = 0;
  State now_;
};

void require(bool holds, const char* what, size_t index, const char* problem) {
  if (!holds) throw BadImage(std::string(what) + " " + std::to_string(index) + ": " + problem);
}

bool is_closed_function(const Image& image, int64_t index) {
  return below(index, image.functions.size()) && image.functions[index].captured() == 0;
}

}  // namespace

void verify_constant(const Image& image, size_t index) {
  const Constant& constant = image.constants[index];
  const auto demand = [&](bool holds, const char* problem) {
    require(holds, "constant", index, problem);
  };
  if (constant.kind == Constant::Kind::Int) {
    demand(fits_value(constant.number), "the integer is too large");
  } else if (constant.kind == Constant::Kind::Function) {
    demand(is_closed_function(image, constant.number), "not a function that captures nothing");
  } else if (constant.kind == Constant::Kind::Block) {
    demand(below(constant.number, kMaxTag + 1), "the tag is too large");
    for (const uint32_t field : constant.fields) demand(field < index, "a field is not earlier");
  }
}

void verify_tables(const Image& image) {
  if (!below(image.globals, kMaxGlobals + 1)) throw BadImage("too many globals");
  for (size_t i = 0; i < image.primitives.size(); i++) {
    const int64_t arity = image.primitives[i].arity;
    require(arity > 0 && arity <= kMaxArity, "primitive", i, "impossible arity");
  }
  // The reader of a lazy function makes these two checks itself.
  for (size_t i = 0; !image.functions.is_lazy() && i < image.functions.size(); i++) {
    const Function& function = image.functions[i];
    require(!function.code.empty() && function.code[0].opcode == Opcode::Grab, "function", i,
            "it does not begin with Grab");
    require(below(function.arity(), kMaxArity + 1), "function", i, "too many arguments");
  }
  for (size_t i = 0; !image.constants.is_lazy() && i < image.constants.size(); i++) {
    verify_constant(image, i);
  }
  if (!is_closed_function(image, image.entry) || image.functions[image.entry].arity() != 1) {
    throw BadImage("the entry is not a function of one argument that captures nothing");
  }
}

void verify_function(const Image& image, size_t function, FrameShapes& shapes) {
  Verifier(image, function, shapes).run();
}

void verify(const Image& image) {
  verify_tables(image);
  FrameShapes shapes;
  for (size_t i = 0; i < image.functions.size(); i++) {
    verify_function(image, i, shapes);
    shapes.holes.resize(1);
  }
}

}  // namespace zinc::bytecode
