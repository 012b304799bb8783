#include "runtime/engine/fusion.hpp"

#include <algorithm>
#include <utility>

#include "runtime/bytecode/reraises.hpp"
#include "runtime/engine/arithmetic.hpp"
#include "runtime/engine/liveness.hpp"

namespace zinc::engine {
namespace {

using bytecode::Holds;
using bytecode::Instruction;
using bytecode::Opcode;

// The header of a block made in line is a 32-bit operand.
constexpr int32_t kMaxInlineFields = 255;
static_assert(kMaxInlineFields <= Heap::kMaxYoungWords);

// For the base instructions that only compute a result, the operation that does the same.
constexpr std::array<Op, bytecode::kInstructions.size()> kSameName = [] {
  std::array<Op, bytecode::kInstructions.size()> table{};
  for (size_t opcode = 0; opcode < table.size(); opcode++) {
    for (size_t op = 0; op < kOperations.size(); op++) {
      if (kOperations[op].name == bytecode::kInstructions[opcode].name) table[opcode] = Op(op);
    }
  }
  return table;
}();

struct BranchPair {
  Opcode test;
  Op if_true;
  Op if_false;
};

constexpr std::array<BranchPair, 7> kBranches = {{
    {Opcode::Eq, Op::JumpEq, Op::JumpNe},
    {Opcode::Ne, Op::JumpNe, Op::JumpEq},
    {Opcode::Lt, Op::JumpLt, Op::JumpGe},
    {Opcode::Le, Op::JumpLe, Op::JumpGt},
    {Opcode::Gt, Op::JumpGt, Op::JumpLe},
    {Opcode::Ge, Op::JumpGe, Op::JumpLt},
    {Opcode::Equal, Op::JumpEqual, Op::JumpUnequal},
}};

class Fuser {
 public:
  Fuser(const bytecode::Image& image, size_t function, const bytecode::FrameShapes& shapes,
        const Bindings& bindings, std::span<const CodeOffset> globals, bool fold,
        const Liveness* liveness, WideFrames& wide_frames, const bytecode::Duties& duties,
        FusedFunction& out)
      : image_(image),
        function_(image.functions[function]),
        states_(shapes.states),
        holes_(shapes.holes),
        bindings_(bindings),
        globals_(globals),
        fold_(fold),
        liveness_(liveness),
        wide_frames_(wide_frames),
        duties_(duties),
        out_(out),
        stack_(out.code) {}

  // Returns the instructions that were to spare the frames which a raise abandoned, and do not.
  std::vector<size_t> run() {
    out_.code.clear();
    if (out_.origins) out_.origins->clear();
    out_.loop_heads.clear();
    out_.labels.resize(function_.code.size());
    stack_.restart(static_cast<int32_t>(function_.arity()) + (function_.captured() > 0 ? 1 : 0));
    bool falls_in = true;
    for (at_ = 1; at_ < function_.code.size(); at_++) {
      if (!state().reached()) continue;
      const size_t first = out_.code.size();
      if (falls_in) keep_accumulator_for(at_);
      if (state().is_target) start_block(falls_in);
      if (duties_[at_].keeps()) keep_trace(duties_[at_]);
      const size_t origin = at_;
      translate(function_.code[at_]);
      falls_in = info(function_.code[at_].opcode).leaves != Holds::Stops;
      if (!fold_ && falls_in) stack_.settle_from(0);
      if (out_.origins) out_.origins->resize(out_.code.size(), origin);
      if (duties_[origin].kind == bytecode::Duty::Kind::Spare) check_spared(origin, first);
    }
    return std::move(overwriting_);
  }

 private:
  [[nodiscard]] const bytecode::State& state() const { return states_[at_]; }

  // May say yes wrongly, after a long chain of instructions that only pass the accumulator on.
  [[nodiscard]] bool needs_accumulator(size_t at) const {
    for (int steps = 0; states_[at].accumulator != Holds::Nothing; steps++) {
      const auto [opcode, x, y] = function_.code[at];
      if (opcode == Opcode::Call || opcode == Opcode::TailCall) {
        return image_.functions[x].captured() > 0;
      }
      if (opcode != Opcode::Jump && info(opcode).leaves != Holds::Same) {
        return info(opcode).reads != Holds::Nothing;
      }
      if (steps == 8) return true;
      at = opcode == Opcode::Jump ? x : at + 1;
    }
    return false;
  }

  void keep_accumulator_for(size_t at) {
    if (stack_.height() > states_[at].depth && !needs_accumulator(at)) stack_.pop();
  }

  void start_block(bool falls_in) {
    if (falls_in) stack_.settle_from(0);
    stack_.restart(state().depth + (needs_accumulator(at_) ? 1 : 0));
    out_.labels[at_] = out_.code.size();
    if (state().is_loop_head) out_.loop_heads.push_back(out_.code.size());
  }

  // Where a jump ends up, past blocks that only drop slots and jump on. Each block that is skipped
  // must leave the accumulator behind, since dropping slots would move it.
  [[nodiscard]] int64_t destination(int64_t target) const {
    for (int64_t at = target, steps = 0; fold_ && steps < 8 && !needs_accumulator(at); steps++) {
      if (duties_[at].keeps()) break;
      const Instruction& instruction = function_.code[at];
      if (instruction.opcode != Opcode::Pop && instruction.opcode != Opcode::Jump) break;
      at = instruction.opcode == Opcode::Pop ? at + 1 : target = instruction.x;
    }
    return target;
  }

  // What the collector must know of the slots below `depth`, during this instruction.
  Site site(int32_t depth) {
    Site site{.is_rough = liveness_ == nullptr};
    if (depth > kNearSlots) {
      site.wide = site.is_rough ? wide_frames_.add(depth, state().holes)
                                : wide_frames_.add(depth, state().holes, *liveness_, at_);
      return site;
    }
    const SlotSet live = site.is_rough ? ~SlotSet{0} : liveness_->before(at_);
    const SlotSet operands = ~slots_below(state().depth);
    site.values = stack_.slots_needed(depth, live | operands);
    for (uint32_t hole = state().holes; hole != 0; hole = holes_[hole].next) {
      site.values &= ~slot_bit(holes_[hole].slot);
    }
    return site;
  }

  void push_constant(Value value) { stack_.push(Operand::constant(value)); }

  // Drops slots from under the accumulator.
  void drop_slots(int32_t count) {
    if (stack_.height() == state().depth) return stack_.drop(count);
    const Operand accumulator = stack_.pop();
    stack_.drop(count);
    stack_.push(accumulator);
  }

  // Control leaves the block, so nothing may stay pending but the inputs of the branch itself.
  Fused& branch(Op op, int32_t inputs, std::initializer_list<Operand> rest) {
    Operands operands{};
    for (int32_t i = 0; i < inputs; i++) operands[i] = stack_.pop();
    std::ranges::copy(rest, operands.begin() + inputs);
    for (Operand& operand : operands) {
      if (operand.kind != Kind::Target) continue;
      operand.number = destination(operand.number);
      // Skipping a block can turn a jump backwards that the verifier saw as two.
      if (std::cmp_less_equal(operand.number, at_) && !states_[operand.number].is_loop_head) {
        out_.loop_heads.push_back(out_.labels[operand.number]);
      }
    }
    stack_.settle_from(0);
    return stack_.emit(op, operands);
  }

  void branch_on_truth(Op op, int64_t target) {
    branch(op, 1, {Operand::constant(Value::boolean(false)), Operand::label(target)});
  }

  void switch_on(Op op, int64_t table, std::optional<int64_t> low) {
    const std::vector<uint32_t>& targets = function_.tables[table];
    const Operand count = Operand::count(std::ssize(targets));
    Fused& fused =
        low ? branch(op, 1, {Operand::constant(Value::integer(*low)), count, Operand::next()})
            : branch(op, 1, {count, Operand::next()});
    fused.table = &targets;
  }

  // Takes a test, any Not after it, and a conditional jump as one operation.
  bool fuse_with_jump(Opcode test) {
    const auto* pair = std::ranges::find(kBranches, test, &BranchPair::test);
    if (!fold_ || pair == kBranches.end()) return false;
    size_t at = at_ + 1;
    const bool negated = function_.code[at].opcode == Opcode::Not && !states_[at].is_target;
    if (negated) at++;
    const auto [opcode, target, unused] = function_.code[at];
    if (states_[at].is_target || (opcode != Opcode::JumpIf && opcode != Opcode::JumpIfNot)) {
      return false;
    }
    const bool on_true = (opcode == Opcode::JumpIf) != negated;
    branch(on_true ? pair->if_true : pair->if_false, 2, {Operand::label(target)});
    at_ = at;
    return true;
  }

  // Adding a small constant makes an operand, not an operation.
  bool fold_addition(bool subtracts) {
    const bool on_right = stack_.peek(1).kind == Kind::Small;
    if (!fold_ || (!on_right && (subtracts || stack_.peek(0).kind != Kind::Small))) return false;
    const int64_t twice = stack_.peek(on_right ? 1 : 0).number - 1;
    int64_t addend = subtracts ? -twice : twice;
    Operand term = stack_.peek(on_right ? 0 : 1);
    if (term.kind == Kind::Offset) {
      addend += std::exchange(term.number, 0);
      term.kind = Kind::Slot;
    }
    if (addend != static_cast<int32_t>(addend)) return false;
    stack_.drop(2);
    stack_.push(term);
    Operand sum = stack_.pop_slot();
    sum.kind = Kind::Offset;
    sum.number = addend;
    stack_.push(sum);
    return true;
  }

  void divide(bool remainder) {
    const Operand divisor = stack_.peek(1);
    const bool fixed = divisor.is_constant() && divisor.number > 3 && divisor.number < (1L << 32);
    if (!fixed) {
      stack_.compute(remainder ? Op::Mod : Op::Div, 2);
      return;
    }
    const Reciprocal reciprocal(divisor.number / 2);
    stack_.emit(remainder ? Op::ModBy : Op::DivBy,
                {Operand::result(divisor.home), stack_.peek(0),
                 Operand::of(Kind::Pointer, static_cast<int64_t>(reciprocal.multiplier)),
                 Operand::count(reciprocal.shift),
                 remainder ? Operand::count(divisor.number / 2) : Operand{}});
    stack_.drop(2);
    stack_.push_written();
  }

  void take_field(int64_t index) {
    Operand field = stack_.pop_slot();
    field.kind = Kind::Field;
    field.number = index;
    stack_.push(field);
  }

  void unbox() {
    const Operand& top = stack_.peek(0);
    if (const Value constant = Value::from_bits(top.number);
        top.kind == Kind::Wide && constant.is_float()) {
      stack_.pop();
      return stack_.push(Operand::of(Kind::Wide, std::bit_cast<int64_t>(constant.as_float())));
    }
    Operand boxed = top.kind == Kind::Field ? stack_.pop() : stack_.pop_slot();
    boxed.kind = boxed.kind == Kind::Field ? Kind::UnboxedField : Kind::UnboxedSlot;
    stack_.push(boxed);
  }

  void box() {
    const Operand number = stack_.pop_slot();
    stack_.prepare_site();
    Fused& fused = stack_.emit(Op::Box, {Operand::result(number.home), number});
    fused.site = site(stack_.height());
    stack_.push_written();
  }

  void store(Op op, int32_t inputs, std::optional<Operand> before, std::optional<Operand> after) {
    Operands operands{};
    size_t count = 0;
    if (before) operands[count++] = *before;
    for (int32_t i = 0; i < inputs; i++) operands[count++] = stack_.pop();
    if (after) operands[count] = *after;
    stack_.settle_memory_reads(stack_.height());
    stack_.emit(op, operands);
    push_constant(Value::unit());
  }

  // The first field is on top. One operation allocates and sets up to three; more follow by threes.
  void make_block(Tag tag, int32_t size) {
    const int32_t first = stack_.height() - size;
    stack_.prepare_site();
    if (size > kMaxInlineFields) {
      stack_.settle_from(first);
      const Operand top = Operand::slot_address(stack_.height() - 1);
      stack_
          .emit(Op::LargeBlock,
                {Operand::result(first), Operand::count(tag), top, Operand::count(size)})
          .site = site(stack_.height());
    } else {
      fill_block(Header(tag, size), first);
    }
    stack_.drop(size);
    stack_.push_written();
  }

  void fill_block(Header header, int32_t first) {
    constexpr std::array kHeads = {Op::Block1, Op::Block2, Op::Block3};
    constexpr std::array kFills = {Op::Fill1, Op::Fill2, Op::Fill3};
    const auto size = static_cast<int32_t>(header.size());
    for (int32_t i = 0; i < size; i++) {
      const Operand& field = stack_.peek(i);
      if (field.kind == Kind::Offset || field.kind == Kind::Global) stack_.settle(field.home);
    }
    for (int32_t done = 0; done < size; done += 3) {
      const int32_t count = std::min(size - done, 3);
      Operands operands{Operand::result(done + count == size ? first : stack_.height()),
                        Operand::count(done == 0 ? static_cast<int64_t>(header.bits()) : done)};
      for (int32_t i = 0; i < count; i++) operands[2 + i] = stack_.peek(done + i);
      Fused& fused = stack_.emit((done == 0 ? kHeads : kFills)[count - 1], operands);
      if (done == 0) fused.site = site(stack_.height());
    }
  }

  void call_primitive(int64_t index) {
    const auto arity = static_cast<int32_t>(image_.primitives[index].arity);
    const int32_t top = stack_.height() - 1;
    stack_.prepare_site();
    stack_.settle_memory_reads(stack_.height() - arity);
    stack_.drop(arity);
    const auto function = reinterpret_cast<int64_t>(bindings_.primitives[index]);
    stack_
        .emit(Op::Primitive, {Operand::result(stack_.height()), Operand::slot_address(top),
                              Operand::of(Kind::Pointer, function)})
        .site = site(stack_.height());
    stack_.push_written();
  }

  // The top `count` entries, above a mark, become the frame of the function called.
  void call(Op op, int32_t count, Operands operands) {
    const int32_t mark = stack_.height() - count - 1;
    stack_.prepare_site();
    stack_.settle_memory_reads(mark);
    stack_.drop(count + 1);
    const size_t last = operation(op).count - 1;
    operands[last - 1] = Operand::count((mark + 1) * int64_t{sizeof(Value)});
    operands[last] = Operand::next();
    stack_.emit(op, operands).site = site(mark);
    stack_.push_written();
  }

  // With the closure, if the function has use for one.
  [[nodiscard]] int32_t frame_size(int64_t function) const {
    const bytecode::Function& callee = image_.functions[function];
    return static_cast<int32_t>(callee.arity()) + (callee.captured() > 0 ? 1 : 0);
  }

  static Operand entry_of(int64_t function, Kind kind = Kind::Target) {
    return Operand::of(kind, function, Operand::Link::Function);
  }

  void tail_apply(int32_t count) {
    Operand closure = stack_.peek(0);
    if (closure.slot >= 0 && closure.slot < count) {
      stack_.assign(0, count + 1);
      closure = Operand::in_slot(count);
    } else {
      stack_.pop();
      stack_.assign(0, count, closure.slot);
    }
    stack_.emit(Op::TailApply, {closure, Operand::count(count)});
  }

  // The marks of the abandoned frames lie above the two slots that were the trap.
  void check_spared(size_t at, size_t first_operation) {
    for (const Fused& fused : std::span(out_.code).subspan(first_operation)) {
      const Operand& result = fused.operands[0];
      if (result.kind == Kind::Result && result.slot > duties_[at].slot + 1) {
        overwriting_.push_back(at);
      }
    }
  }

  void keep_trace(bytecode::Duty duty) {
    const bool by_value = duty.kind == bytecode::Duty::Kind::KeepForValue;
    stack_.emit(Op::KeepTrace, {stack_.fetch(duty.slot), Operand::count(duty.slot),
                                Operand::count(by_value ? 1 : 0)});
  }

  void raise() {
    const bytecode::Duty duty = duties_[at_];
    if (duty.kind == bytecode::Duty::Kind::Resume) {
      stack_.emit(Op::RaiseKept, {stack_.pop(), Operand::count(duty.slot)});
    } else if (duty.kind == bytecode::Duty::Kind::Spare) {
      stack_.emit(Op::Reraise, {stack_.pop()});
    } else {
      const bool fresh = raises_afresh(function_, states_, at_);
      stack_.emit(fresh ? Op::Raise : Op::RaiseValue, {stack_.pop()});
    }
  }

  void translate(const Instruction& instruction) {
    const auto [opcode, x, y] = instruction;
    const auto n = static_cast<int32_t>(x);
    switch (opcode) {
      case Opcode::Int:
        return push_constant(Value::integer(x));
      case Opcode::Const:
        return push_constant(bindings_.constants[x]);
      case Opcode::Local:
        return stack_.push(stack_.fetch(n));
      case Opcode::SetLocal:
        stack_.assign(n, 1);
        return push_constant(Value::unit());
      case Opcode::Global:
        return stack_.push(Operand::of(Kind::Global, globals_[x]));
      case Opcode::SetGlobal:
        return store(Op::SetGlobal, 1, Operand::count(globals_[x]), {});
      case Opcode::Push:
        return;
      case Opcode::Pop:
        return drop_slots(n);
      case Opcode::Assign:
        return stack_.assign(n, static_cast<int32_t>(y));

      case Opcode::Mark:
        return stack_.push_written();
      case Opcode::Apply:
        return call(Op::Apply, n, {stack_.pop(), Operand::count(x)});
      case Opcode::TailApply:
        return tail_apply(n);
      case Opcode::Call:
        return call(Op::Call, frame_size(x), {entry_of(x)});
      case Opcode::TailCall:
        stack_.assign(0, frame_size(x));
        stack_.emit(Op::Jump, {entry_of(x)});
        return;
      case Opcode::Return:
        stack_.emit(Op::Return, {stack_.pop()});
        return;
      case Opcode::Closure:
        stack_.push(entry_of(x, Kind::Wide));
        return make_block(kClosureTag, static_cast<int32_t>(image_.functions[x].captured()) + 1);
      case Opcode::Primitive:
        return call_primitive(x);

      case Opcode::Jump:
        keep_accumulator_for(x);
        branch(Op::Jump, 0, {Operand::label(x)});
        return;
      case Opcode::JumpIf:
        return branch_on_truth(Op::JumpNe, x);
      case Opcode::JumpIfNot:
        return branch_on_truth(Op::JumpEq, x);
      case Opcode::JumpIfBlock:
      case Opcode::JumpIfImmediate:
        branch(opcode == Opcode::JumpIfBlock ? Op::JumpBlock : Op::JumpImmediate, 1,
               {Operand::label(x)});
        return;
      case Opcode::JumpIfTag:
      case Opcode::JumpIfNotTag:
        branch(opcode == Opcode::JumpIfTag ? Op::JumpTag : Op::JumpNotTag, 1,
               {Operand::count(x), Operand::label(y)});
        return;
      case Opcode::Switch:
        return switch_on(Op::Switch, x, {});
      case Opcode::SwitchInt:
        return switch_on(Op::SwitchInt, y, x);
      case Opcode::Next:
        branch(x > 0 ? Op::NextUp : Op::NextDown, 0,
               {Operand::slot_address(stack_.height() - 2), Operand::label(y)});
        return;

      case Opcode::PushTrap:
        branch(Op::PushTrap, 0,
               {Operand::slot_address(stack_.height()),
                Operand::of(Kind::Number, x, Operand::Link::Label)});
        stack_.push_written();
        return stack_.push_written();
      case Opcode::PopTrap:
        stack_.emit(Op::PopTrap, {Operand::slot_address(state().depth - 2)});
        if (!fold_ || function_.code[at_ + 1].opcode != Opcode::Return ||
            states_[at_ + 1].is_target) {
          return drop_slots(2);
        }
        return translate(function_.code[++at_]);
      case Opcode::Raise:
      case Opcode::Reraise:
        return raise();

      case Opcode::Block:
        return make_block(static_cast<Tag>(x), static_cast<int32_t>(y));
      case Opcode::Field:
        return take_field(x);
      // The barrier's first test already lets an immediate through, at the cost of one instruction.
      case Opcode::SetField:
      case Opcode::SetFieldImmediate:
        return store(Op::SetField, 2, {}, Operand::count(x));
      case Opcode::VectSet:
      case Opcode::VectSetImmediate:
        return store(Op::VectSet, 3, {}, {});
      case Opcode::StringSet:
        return store(Op::StringSet, 3, {}, {});
      case Opcode::VectLength:
      case Opcode::StringLength:
        stack_.compute(Op::Length, 1);
        return;

      case Opcode::Not:
      case Opcode::Neg:
        push_constant(Value::integer(opcode == Opcode::Not ? 1 : 0));
        stack_.compute(Op::Sub, 2);
        return;
      case Opcode::Div:
      case Opcode::Mod:
        return divide(opcode == Opcode::Mod);
      case Opcode::Unbox:
        return unbox();
      case Opcode::Box:
        return box();
      default:
        if ((opcode == Opcode::Add || opcode == Opcode::Sub) &&
            fold_addition(opcode == Opcode::Sub)) {
          return;
        }
        if (fuse_with_jump(opcode)) return;
        stack_.compute(kSameName[static_cast<size_t>(opcode)], 1 + info(opcode).pops);
    }
  }

  const bytecode::Image& image_;
  const bytecode::Function& function_;
  const std::vector<bytecode::State>& states_;
  const std::vector<bytecode::Hole>& holes_;
  const Bindings& bindings_;
  std::span<const CodeOffset> globals_;
  bool fold_;
  const Liveness* liveness_;
  WideFrames& wide_frames_;
  const bytecode::Duties& duties_;
  FusedFunction& out_;
  SymbolicStack stack_;
  size_t at_ = 0;
  std::vector<size_t> overwriting_;
};

}  // namespace

void fuse(const bytecode::Image& image, size_t function, const bytecode::FrameShapes& shapes,
          const Bindings& bindings, std::span<const CodeOffset> globals, bool fold,
          const Liveness* liveness, WideFrames& wide_frames, FusedFunction& out) {
  // Which slots a handler writes is known only once it is fused.
  const auto attempt = [&](std::span<const size_t> overwriting) {
    const bytecode::Duties duties(image.functions[function], shapes.states, overwriting);
    return Fuser(image, function, shapes, bindings, globals, fold, liveness, wide_frames, duties,
                 out)
        .run();
  };
  if (const std::vector<size_t> overwriting = attempt({}); !overwriting.empty()) {
    attempt(overwriting);
  }
}

}  // namespace zinc::engine
