#include "runtime/native/expander.hpp"

#include <unordered_map>

namespace zinc::native {

using namespace x86;
using bytecode::Holds;

Expansion expand(const Subject& subject, Writer& out, Address base) {
  for (bool framed = subject.flow.calls;; framed = true) {
    out.begin(base);
    Expander first(subject, out, framed);
    std::optional<Expansion> done = first.run();
    if (!done) continue;
    if (const std::optional<OrderedFrame> ordered = first.better_frame()) {
      out.begin(base);
      done = Expander(subject, out, true, *ordered).run();
    }
    if (done) return std::move(*done);
  }
}

Expander::Expander(const Subject& subject, Writer& out, bool framed, OrderedFrame ordered)
    : in_(subject),
      out_(out),
      context_(out.context()),
      framed_(framed),
      ordered_(ordered),
      stack_(out, subject.shapes.deepest_frame, ordered),
      blocks_(1),
      block_at_(subject.function.code.size()) {}

std::optional<Expansion> Expander::run() {
  write_prologue();
  if (context_.sampled) record_landmark(false);
  write_block(1);
  // A block is written once some path has arrived and so fixed its layout.
  for (; !waiting_.empty();) {
    const size_t first = waiting_.top();
    waiting_.pop();
    if (blocks_[block_at_[first]].written) continue;
    stack_.restore(blocks_[block_at_[first]].layout);
    write_block(first);
  }
  for (size_t i = 0; i < rare_.size(); i++) {  // NOLINT(modernize-loop-convert): it grows
    const auto [label, instruction, write] = std::move(rare_[i]);
    at_ = instruction;
    out_.bind(label);
    write();
    record_landmark(false);
  }
  for (const auto& [table, targets] : tables_) {
    out_.align(asmjit::AlignMode::kData, 4);
    out_.bind(table);
    const Address start = out_.here();
    for (const Label& target : targets)
      out_.embedInt32(static_cast<int32_t>(out_.address_of(target) - start));
  }
  if (!framed_ && stack_.frame_words() > 0) return std::nullopt;

  // With the return address, a multiple of 16 bytes, as calls to C++ require.
  result_.frame_bytes = framed_ ? 8 * (stack_.frame_words() | 1) : 0;
  for (const size_t end : frame_size_ends_) {
    std::memcpy(&out_.bytes()[end - 4], &result_.frame_bytes, 4);
  }
  return std::move(result_);
}

// Goes on for as long as control falls through.
void Expander::write_block(size_t first) {
  for (at_ = first;; at_++) {
    const Point& point = in_.flow.points[at_];
    if (state().is_target || point.loop >= 0) {
      if (at_ != first || block_at_[at_] == 0) {
        if (block_at_[at_] != 0 && blocks_[block_at_[at_]].written) return jump(at_);
        prepare_jump(at_);
        stack_.restore(blocks_[block_at_[at_]].layout);
      }
      if (point.loop >= 0) out_.align_code(16);
      out_.bind(blocks_[block_at_[at_]].label);
      blocks_[block_at_[at_]].written = true;
      if (point.loop >= 0) poll();
    }
    const bytecode::Instruction& instruction = in_.function.code[at_];
    const bytecode::InstructionInfo& row = info(instruction.opcode);
    const bool known_call =
        instruction.opcode == Opcode::Call || instruction.opcode == Opcode::TailCall;
    const bool reads = known_call ? in_.image.functions[instruction.x].captured() > 0
                                  : row.reads != Holds::Nothing || row.leaves == Holds::Same ||
                                        instruction.opcode == Opcode::Jump;
    stack_.begin(state().depth + (reads && state().accumulator != Holds::Nothing ? 1 : 0),
                 point.live);
    if (duties_[at_].keeps()) keep_trace(duties_[at_]);
    translate(instruction);
    if (context_.sampled) record_landmark(false);
    if (row.leaves == Holds::Stops) return;
  }
}

Label Expander::out_of_line(std::function<void()> write) {
  rare_.push_back({out_.newLabel(), at_, std::move(write)});
  return rare_.back().label;
}

Label Expander::failure(Address routine) {
  return out_of_line([this, routine] { out_.call_near(routine); });
}

// The first path to arrive decides where the block expects its values. The far slots must be saved.
Expander::Block& Expander::arrive(size_t target) {
  if (block_at_[target] == 0) {
    const Point& point = in_.flow.points[target];
    const Loop* loop = point.loop < 0 ? nullptr : &in_.flow.loops[point.loop];
    block_at_[target] = blocks_.size();
    blocks_.push_back(
        {out_.newLabel(), point.ways_in == 1
                              ? stack_.layout(point.live)
                              : stack_.plan_join(point, in_.flow.pinned(target), loop)});
    const bytecode::State& there = in_.shapes.states[target];
    blocks_.back().layout.height = there.depth + (there.accumulator == Holds::Nothing ? 0 : 1);
    waiting_.push(target);
  }
  return blocks_[block_at_[target]];
}

void Expander::prepare_jump(size_t target) {
  const Point& point = in_.flow.points[target];
  stack_.begin(stack_.height(), point.live);
  stack_.save_far();
  const Block& block = arrive(target);
  if (point.ways_in > 1) stack_.conform(block.layout);
}

void Expander::jump(size_t target) {
  prepare_jump(target);
  out_.jmp(blocks_[block_at_[target]].label);
}

// Where to jump to reach the target from here: straight there, or to code that rearranges first.
Label Expander::edge_to(size_t target) {
  const Block& block = arrive(target);
  if (in_.flow.points[target].ways_in == 1 || stack_.conforms(block.layout)) return block.label;
  return out_of_line([this, target, layout = stack_.layout()] {
    stack_.restore(layout);
    jump(target);
  });
}

// The flags are set and the inputs popped. A loop is likely to go round, so it rearranges in line.
void Expander::branch(Condition condition, size_t target) {
  if (chooses(condition, target)) return;
  stack_.save_far();
  const Point& point = in_.flow.points[target];
  if (point.loop >= 0 && block_at_[target] != 0 && blocks_[block_at_[target]].written) {
    stack_.begin(stack_.height(), point.live | in_.flow.points[at_ + 1].live);
    stack_.conform(blocks_[block_at_[target]].layout);
  }
  out_.j(condition, edge_to(target));
}

// The flags hold the outcome of a test. If a conditional jump follows, no boolean is made.
void Expander::conclude_test(Condition condition) {
  const auto& code = in_.function.code;
  for (; code[at_ + 1].opcode == Opcode::Not && !state(1).is_target; at_++) {
    condition = negateCond(condition);
  }
  const auto [opcode, target, unused] = code[at_ + 1];
  if ((opcode == Opcode::JumpIf || opcode == Opcode::JumpIfNot) && !state(1).is_target) {
    at_++;
    return branch(opcode == Opcode::JumpIf ? condition : negateCond(condition), target);
  }
  stack_.unlock_all_but(0);
  const Gp truth = gp(stack_.result(0, kNoRegister));
  out_.set(condition, r11b);
  out_.movzx(r11d, r11b);
  out_.lea(truth.r32(), ptr(kScratch, kScratch, 0, 1));
}

void Expander::branch_on_tag(bool same, int64_t tag, size_t target) {
  const Gp value = stack_.general(0);
  stack_.drop(1);
  const Label known = out_.newLabel();
  out_.test(value.r8(), 1);
  out_.short_().jnz(known);
  out_.movzx(r11d, word_ptr(value, -8));
  out_.cmp(r11d, tag);
  out_.bind(known);
  branch(same ? Condition::kE : Condition::kNE, target);
}

void Expander::switch_on(const std::vector<uint32_t>& targets, std::optional<int64_t> low) {
  const Gp value = stack_.general(0);
  const Gp index = gp(stack_.result(1, static_cast<Register>(value.id())));
  stack_.drop(1);
  stack_.save_far();
  std::unordered_map<uint32_t, Label> edges;
  std::vector<Label> labels;
  for (const uint32_t target : targets) {
    const auto [edge, added] = edges.try_emplace(target);
    if (added) edge->second = edge_to(target);
    labels.push_back(edge->second);
  }
  if (low) {
    out_.mov(kScratch, 0 - Value::integer(*low).bits());
    out_.add(kScratch, value);
    out_.shr(kScratch, 1);
    out_.cmp(kScratch, labels.size() - 1);
    out_.jae(labels.front());
    labels.erase(labels.begin());
  } else {
    const Label known = out_.newLabel();
    out_.mov(kScratch, value);
    out_.shr(kScratch, 1);
    out_.short_().jc(known);
    out_.movzx(r11d, word_ptr(value, -8));
    out_.bind(known);
  }
  const Label table = tables_.emplace_back(out_.newLabel(), std::move(labels)).first;
  out_.lea(index, ptr(table));
  out_.movsxd(kScratch, dword_ptr(index, kScratch, 2));
  out_.add(kScratch, index);
  out_.jmp(kScratch);
}

// The index steps before the jump, and steps back if the loop ends and it is still wanted.
void Expander::next_turn(int64_t step, size_t target) {
  const int32_t slot = state().depth - 2;
  const auto advance = [&](int64_t by) {
    stack_.push_copy(slot, false);
    if (slot < kNearSlots) stack_.begin(stack_.height(), ~slot_bit(slot));
    const Register index = stack_.fetch(0);
    out_.lea(gp(stack_.result(1, index)), ptr(gp(index), static_cast<int32_t>(2 * by)));
    stack_.pop_into(slot, false, in_.flow.pinned(at_));
  };
  const Gp index = stack_.general(1);
  out_.emit(Inst::kIdCmp, index, stack_.source(0));
  advance(step);
  branch(Condition::kNE, target);
  if (slot >= kNearSlots || (in_.flow.points[at_ + 1].live & slot_bit(slot)) != 0) advance(-step);
}

void Expander::assign(int32_t first, int32_t count) {
  uint32_t hole = state().holes;
  for (int32_t slot = first + count - 1; slot >= first; slot--) {
    const bool is_float = in_.shapes.holes[hole].slot == stack_.height() - 1;
    if (is_float) hole = in_.shapes.holes[hole].next;
    stack_.pop_into(slot, is_float, in_.flow.pinned(at_));
  }
}

void Expander::drop_slots(int32_t count) {
  if (stack_.height() == state().depth) return stack_.drop(count);
  stack_.slide(count, state().accumulator == Holds::Float);
}

void Expander::translate(const bytecode::Instruction& instruction) {
  const auto [opcode, x, y] = instruction;
  const auto n = static_cast<int32_t>(x);
  switch (opcode) {
    case Opcode::Int:
      return stack_.push(Entry::constant(Value::integer(x).bits()));
    case Opcode::Const:
      return stack_.push(Entry::constant(in_.bindings.constants[x].bits()));
    case Opcode::Local:
      return copy_local(n);
    case Opcode::SetLocal:
      stack_.pop_into(n, state().accumulator == Holds::Float, in_.flow.pinned(at_));
      return finish_store(0);
    case Opcode::Global:
      if (loads_float(0, out_.shared(context_.globals() + x))) return;
      return out_.load(stack_.result(0, kNoRegister), out_.shared(context_.globals() + x));
    case Opcode::SetGlobal:
      store(out_.shared(context_.globals() + x), 0, true);
      return finish_store(1);
    case Opcode::Push:
      return;
    case Opcode::Pop:
      return drop_slots(n);
    case Opcode::Assign:
      return assign(n, static_cast<int32_t>(y));

    case Opcode::Mark:
      return stack_.push_hole();
    case Opcode::Apply:
    case Opcode::TailApply:
      return apply(n, opcode == Opcode::TailApply);
    case Opcode::Call:
    case Opcode::TailCall:
      return call(x, opcode == Opcode::TailCall);
    case Opcode::Return:
      return return_value();
    case Opcode::Closure:
      return make_block(kClosureTag, static_cast<int32_t>(in_.image.functions[x].captured()), x);
    case Opcode::Primitive:
      return call_primitive(x);

    case Opcode::Jump:
      return jump(x);
    case Opcode::JumpIf:
    case Opcode::JumpIfNot:
      out_.cmp(stack_.general(0), Value::boolean(false).bits());
      stack_.drop(1);
      return branch(opcode == Opcode::JumpIf ? Condition::kNE : Condition::kE, x);
    case Opcode::JumpIfBlock:
    case Opcode::JumpIfImmediate:
      out_.test(stack_.general(0).r8(), 1);
      stack_.drop(1);
      return branch(opcode == Opcode::JumpIfBlock ? Condition::kZ : Condition::kNZ, x);
    case Opcode::JumpIfTag:
    case Opcode::JumpIfNotTag:
      return branch_on_tag(opcode == Opcode::JumpIfTag, x, y);
    case Opcode::Switch:
      return switch_on(in_.function.tables[x], std::nullopt);
    case Opcode::SwitchInt:
      return switch_on(in_.function.tables[y], x);
    case Opcode::Next:
      return next_turn(x, y);

    case Opcode::PushTrap:
      return push_trap(x);
    case Opcode::PopTrap:
      out_.mov(kScratch, stack_.frame_word(state().depth - 1));
      out_.mov(out_.shared(&context_.trap), kScratch);
      return drop_slots(2);
    case Opcode::Raise:
    case Opcode::Reraise:
      return raise();

    case Opcode::Block:
      return make_block(static_cast<Tag>(x), static_cast<int32_t>(y), std::nullopt);
    case Opcode::Field:
      return take_field(n);
    case Opcode::SetField:
    case Opcode::SetFieldImmediate:
      store(qword_ptr(stack_.general(0), 8 * n), 1, opcode == Opcode::SetField);
      return finish_store(2);
    case Opcode::VectLength:
    case Opcode::StringLength:
      return take_length();
    case Opcode::VectGet:
    case Opcode::VectSet:
    case Opcode::VectSetImmediate:
    case Opcode::StringGet:
    case Opcode::StringSet:
      return access(opcode);
    case Opcode::StringSpan:
      return span_string();
    default:
      return compute(opcode);
  }
}

}  // namespace zinc::native
